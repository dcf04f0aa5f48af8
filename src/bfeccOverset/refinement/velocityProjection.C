// SPDX-License-Identifier: GPL-3.0-or-later
// Takes out of the velocity the divergence that new cells have given it.

#include "velocityProjection.H"
#include "caseFacts.H"
#include "fringeFields.H"
#include "fvcSurfaceIntegrate.H"
#include "gaussGrad.H"
#include "gaussLaplacianScheme.H"
#include "linear.H"
#include "sideFiles.H"
#include "solverFields.H"

namespace Foam::bfecc
{

velocityProjection::velocityProjection(const fringeView& fringe)
    : fringe_(fringe)
{
    if (isSteady(mesh_) || mesh_.time().timeIndex() == 0
        || mesh_.foundObject<regIOobject>("thermophysicalProperties"))
    {
        return;
    }
    velocity_ = mesh_.getObjectPtr<volVectorField>(solverFields::velocity);
    pressure_ = mesh_.findObject<volScalarField>(solverFields::buoyantPressure);
    pressure_ = pressure_ ? pressure_ : mesh_.findObject<volScalarField>("p");
    if (velocity_ && pressure_)
    {
        outflows_ = outflows();
        volumes_ = mesh_.cellVolumes();
    }
}

scalarField velocityProjection::outflows() const
{
    scalarField perVolume(mesh_.nCells(), Zero);
    fvc::surfaceIntegrate(
        perVolume, (linearInterpolate(*velocity_) & mesh_.Sf())());
    return scalarField(perVolume * mesh_.cellVolumes());
}

vectorField velocityProjection::correction(const scalarField& excess) const
{
    const auto named = [&](const word& name) {
        return sideFile(
            name, mesh_.time().timeName(), mesh_, IOobject::NO_READ);
    };
    wordList types(mesh_.boundary().size());
    for (const fvPatch& patch : mesh_.boundary())
    {
        types[patch.index()] =
            polyPatch::constraintType(patch.type()) ? patch.type()
            : pressure_->boundaryField()[patch.index()].fixesValue()
                ? "fixedValue"
                : "zeroGradient";
    }
    volScalarField potential(
        named("refinementPotential"),
        mesh_,
        dimensionedScalar(dimless, Zero),
        types);
    const auto* const given =
        mesh_.findObject<volScalarField>(solverFields::density);
    const volScalarField density(
        given
            ? volScalarField(named("density"), *given)
            : volScalarField(
                named("density"), mesh_, dimensionedScalar("one", dimless, 1)));
    fvScalarMatrix equation(
        fv::gaussLaplacianScheme<scalar, scalar>::fvmLaplacianUncorrected(
            mesh_.magSf() / linearInterpolate(density),
            mesh_.nonOrthDeltaCoeffs(),
            potential));

    // A leak far slower than any flow gives a closed domain a solution
    equation.diag() -=
        mesh_.cellVolumes()
        / (density.primitiveField() * sqr(10 * mesh_.bounds().mag()));
    equation.source() += excess;

    // As close as the pressure, or the ranks would show in the answer
    dictionary controls(mesh_.solverDict(pressure_->name()));
    controls.set(
        "tolerance",
        std::clamp<scalar>(
            1e3 * controls.getOrDefault<scalar>("tolerance", 1e-6),
            1e-9,
            1e-2));
    controls.set("relTol", 0);
    const int level = std::exchange(messageStream::level, 0);
    equation.solve(controls);
    messageStream::level = level;
    return vectorField(
        fv::gaussGrad<scalar>::gradf(linearInterpolate(potential), "slope")()
            .primitiveField()
        / density.primitiveField());
}

void velocityProjection::finish(const cellChange& cells) const
{
    if (!velocity_ || !pressure_)
    {
        return;
    }
    const scalarField& volumes = mesh_.cellVolumes();
    scalarField before(
        scalarField(outflows_ / volumes_, cells.origins) * volumes);
    for (const auto& [celli, parts] : cells.merges)
    {
        before[celli] = sum(scalarField(outflows_, parts));
    }
    scalarField excess(outflows() - before);
    forAll(excess, celli)
    {
        excess[celli] *= cells.nodes[celli].root >= 0
                         && fringe_.cellTypes()[celli] == calculatedCell;
    }
    if (gMax(mag(excess / volumes)()) * mesh_.time().deltaTValue() < 1e-12)
    {
        return;
    }

    // All time levels have nearly the same error
    const vectorField change(correction(excess));
    for (volVectorField* level = velocity_; level;
         level = level->nOldTimes() ? &level->oldTime() : nullptr)
    {
        forAll(change, celli)
        {
            (*level)[celli] -=
                (fringe_.cellTypes()[celli] != holeCell) * change[celli];
        }
        tellOtherRanks(*level);
    }
}

} // namespace Foam::bfecc
