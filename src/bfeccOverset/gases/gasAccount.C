// SPDX-License-Identifier: GPL-3.0-or-later
// Gives a sealed gas back the mass and the heat that the fringes gain or lose.

#include "gasAccount.H"
#include "localEulerDdtScheme.H"
#include "sideFiles.H"
#include "solverProfile.H"
#include "surfaceFields.H"
#include "weightField.H"

namespace Foam::bfecc
{

namespace
{

//- The step starts from the old levels, so the change takes effect in it
template<class Change>
void changeAllLevels(volScalarField& field, const Change& change)
{
    field.oldTime();
    field.storeOldTimes();
    for (volScalarField* level = &field; level;
         level = level->nOldTimes() ? &level->oldTime() : nullptr)
    {
        change(*level);
    }
}

} // namespace

gasAccount::gasAccount(const fringeView& fringe)
    : fringe_(fringe),
      record_(IOobject(
          "oversetGas",
          startTimeOf(mesh_.time()),
          "uniform",
          mesh_,
          IOobject::READ_IF_PRESENT))
{
}

const volScalarField& gasAccount::weight() const
{
    fringe_.part<weightField>().follow();
    return fringe_.part<weightField>().field();
}

scalar gasAccount::meanOf(const scalarField& values) const
{
    const scalarField volumes(weight().primitiveField() * mesh_.V().field());
    scalar total = sumProd(volumes, values), volume = sum(volumes);
    sumOverRanks(total, volume);
    return total / volume;
}

bool gasAccount::isSealed() const
{
    const auto* options = mesh_.findObject<IOdictionary>("fvOptions");
    if ((options && !options->toc().empty()) || fringe_.gaps().nDry
        || fringe_.gaps().nGhosts || !fringe_.isTwoWay()
        || !mesh_.lookupObject<volScalarField>(profileOf(mesh_).pressure)
                .needReference()
        || fv::localEulerDdt::enabled(mesh_))
    {
        return false;
    }

    const auto& flux =
        mesh_.lookupObject<surfaceScalarField>(solverFields::flux);
    const boolList isPhysical = patchesThatCanCut(mesh_.boundaryMesh());
    scalar through = 0, inside = sumMag(flux.primitiveField()), swept = 0,
           gross = 0;
    forAll(isPhysical, i)
    {
        through += isPhysical[i] * sumMag(flux.boundaryField()[i]);
        if (isPhysical[i])
        {
            swept += sum(sweptBy(i));
            gross +=
                sum(mag(velocity().boundaryField()[i])
                    * mesh_.boundary()[i].magSf());
        }
    }
    sumOverRanks(through, inside, swept, gross);
    return through <= 1e-8 * inside && mag(swept) <= 1e-6 * gross;
}

bool gasAccount::isInsulated() const
{
    const auto* radiation =
        mesh_.findObject<IOdictionary>("radiationProperties");
    bool isIt = mesh_.lookupObject<IOdictionary>("thermophysicalProperties")
                    .getOrDefault("dpdt", true)
                && (!radiation
                    || radiation->getOrDefault<word>("radiationModel", "none")
                           == "none");
    const boolList isPhysical = patchesThatCanCut(mesh_.boundaryMesh());
    for (const fvPatchScalarField& patch :
         mesh_.lookupObject<volScalarField>("T").boundaryField())
    {
        isIt = isIt
               && (!isPhysical[patch.patch().index()]
                   || patch.type() == "zeroGradient");
    }
    return isIt;
}

scalar gasAccount::due(const word& key, scalar now, scalar loss)
{
    const scalar value =
        record_.found(key) ? readScalar(record_.get<string>(key)) - loss : now;
    record_.set(key, allDigits(value));
    record_.writeOpt() = IOobject::AUTO_WRITE;
    return value;
}

void gasAccount::settle()
{
    memory_.follow(static_cast<dictionary&>(record_), mesh_.time());
    auto* const enthalpy = mesh_.getObjectPtr<volScalarField>("h");
    auto* const heat =
        enthalpy ? enthalpy : mesh_.getObjectPtr<volScalarField>("e");
    if (!heat || !isSealed())
    {
        record_.clear();
        return;
    }

    auto& density =
        mesh_.lookupObjectRef<volScalarField>(solverFields::density);
    const auto& pressure = mesh_.lookupObject<volScalarField>("p");
    const scalar mass = meanOf(density), massDue = due("density", mass);

    // Gas that comes at its own enthalpy compresses the rest with no exchange
    // of heat
    scalar warming =
        enthalpy ? 0 : (massDue / mass - 1) * meanOf(pressure) / mass;
    if (isInsulated())
    {
        scalarField specific(
            heat->primitiveField() + magSqr(velocity().primitiveField()) / 2);
        if (const auto* gh =
                mesh_.findObject<volScalarField>(solverFields::potential))
        {
            specific -= gh->primitiveField();
        }
        const scalar energy = meanOf(specific * density.primitiveField()),
                     work = enthalpy ? meanOf(pressure) : 0;

        // The walls' work in the last step
        const boolList isPhysical = patchesThatCanCut(mesh_.boundaryMesh());
        scalar power = 0,
               volume = sumProd(weight().primitiveField(), mesh_.V().field());
        for (label i = 0; mesh_.moving() && i < isPhysical.size(); ++i)
        {
            power += isPhysical[i]
                     * sum(
                         weight().boundaryField()[i]
                         * pressure.boundaryField()[i] * sweptBy(i));
        }
        sumOverRanks(power, volume);
        warming = (due("energy",
                       energy - work,
                       power * mesh_.time().deltaT0Value() / volume)
                   + work - energy * massDue / mass)
                  / massDue;
    }
    changeAllLevels(
        density,
        [&](volScalarField& level) { level == level*(massDue / mass); });
    changeAllLevels(
        *heat,
        [&](volScalarField& level)
        {
            level
                == level
                       + dimensionedScalar(
                           "warming", level.dimensions(), warming);
        });
}

} // namespace Foam::bfecc
