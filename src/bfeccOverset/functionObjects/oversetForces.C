// SPDX-License-Identifier: GPL-3.0-or-later
// The function object that sums forces, and counts each piece of wall once.

#include "oversetForces.H"
#include "addToRunTimeSelectionTable.H"
#include "cellCellStencilObject.H"
#include "choiceChecks.H"
#include "solverFields.H"
#include "sideFiles.H"
#include "junctionClosure.H"

namespace Foam::functionObjects
{

defineTypeNameAndDebug(oversetForces, 0);
addToRunTimeSelectionTable(functionObject, oversetForces, dictionary);

oversetForces::oversetForces(
    const word& name, const Time& runTime, const dictionary& dict)
    : amendedForces(name, runTime, dict),
      geometry_(bfecc::geometryOf(mesh_)),
      weights_(geometry_->links, geometry_->zones, geometry_->boundaries)
{
    readOwn(dict);
}

void oversetForces::readOwn(const dictionary& dict)
{
    patches_ = mesh_.boundaryMesh()
                   .patchSet(dict.get<wordRes>("patches"), false)
                   .sortedToc();
    counted_ = geometry_->withWalls(patches_);

    scales_.reset();
    if (!dict.found("magUInf"))
    {
        return;
    }
    const auto positive = [&](const word& key)
    { return bfecc::readAtLeast(dict, key, SMALL); };
    const vector drag = normalised(dict.get<vector>("dragDir"));
    const vector lift = normalised(dict.get<vector>("liftDir"));
    if (mag(drag ^ lift) < 1 - 1e-6)
    {
        FatalIOErrorInFunction(dict)
            << "'dragDir' and 'liftDir' must be at right angles, and not zero."
            << exit(FatalIOError);
    }
    scales_ = {
        positive("rhoInf") * sqr(positive("magUInf")) * positive("Aref") / 2,
        positive("lRef"),
        drag,
        lift ^ drag,
        lift};
}

bool oversetForces::read(const dictionary& dict)
{
    readOwn(dict);
    return forces::read(dict);
}

labelList oversetForces::cellTypes() const
{
    const auto* stencil = mesh_.findObject<cellCellStencilObject>(
        cellCellStencilObject::typeName);
    if (stencil && !postProcess)
    {
        return stencil->cellTypes();
    }

    const volScalarField stored(
        bfecc::sideFile(
            bfecc::solverFields::cellTypes,
            mesh_.time().timeName(),
            mesh_,
            IOobject::READ_IF_PRESENT),
        mesh_,
        dimensionedScalar(dimless, Zero));
    labelList types(stored.size());
    std::copy(stored.begin(), stored.end(), types.begin());
    return types;
}

std::vector<oversetForces::amendment> oversetForces::amendments()
{
    const labelList types = cellTypes();
    weights_.update(types);
    bfecc::updateNear(*counted_);

    const std::vector<symmTensorField> stress =
        directForceDensity_ ? std::vector<symmTensorField>()
                            : stresses(patches_);
    std::vector<amendment> result;
    std::vector<scalarField> pressures;
    forAll(patches_, i)
    {
        const fvPatch& patch = mesh_.boundary()[patches_[i]];
        const label patchi = patch.index();
        vectorField pressure, viscous;
        if (directForceDensity_)
        {
            const vectorField& density =
                lookupObject<volVectorField>(fDName_).boundaryField()[patchi];
            pressure = patch.nf() * (patch.Sf() & density);
            viscous = patch.magSf() * density - pressure;
        }
        else
        {
            const auto& p = lookupObject<volScalarField>(pName_);
            pressure =
                patch.Sf() * (rho(p) * p.boundaryField()[patchi] - pRef_);
            viscous = patch.Sf() & stress[i];
        }
        pressures.emplace_back((pressure & patch.Sf()) / sqr(patch.magSf()));

        // An empty patch has faces, but no values
        const scalarField excess(
            patch.size() ? scalarField(
                weights_.ofFaces(patch.patch(), types, *counted_) - 1)
                         : scalarField());
        pressure *= excess;
        viscous *= excess;
        result.push_back({patchi, pressure, viscous});
    }

    const std::vector<vectorField> closing = bfecc::junctionForces(
        *geometry_, *counted_, types, patches_, pressures);
    forAll(patches_, i)
    {
        result[i].pressure += closing[i];
    }
    return result;
}

void oversetForces::writeCoefficients(const coefficientScales& scales)
{
    const vector force = forceEff() / scales.force;
    const vector moment = momentEff() / (scales.force * scales.length);
    const std::array<std::pair<word, scalar>, 6> columns{
        {{"Cd", force & scales.drag},
         {"Cs", force & scales.side},
         {"Cl", force & scales.lift},
         {"CmRoll", moment & scales.drag},
         {"CmPitch", moment & scales.side},
         {"CmYaw", moment & scales.lift}}};
    for (const auto& [column, value] : columns)
    {
        setResult(column, value);
    }
    if (!Pstream::master() || !writeToFile())
    {
        return;
    }

    if (!coefficientFile_)
    {
        coefficientFile_ = newDataFile("coefficient");
        writeCommented(*coefficientFile_, "Time");
        for (const auto& [column, value] : columns)
        {
            writeTabbed(*coefficientFile_, column);
        }
        *coefficientFile_ << endl;
    }
    writeCurrentTime(*coefficientFile_);
    for (const auto& [column, value] : columns)
    {
        *coefficientFile_ << tab << value;
    }
    *coefficientFile_ << endl;
}

bool oversetForces::execute()
{
    const bool isDone = forces::execute();
    if (scales_)
    {
        writeCoefficients(*scales_);
    }
    return isDone;
}

} // namespace Foam::functionObjects
