// SPDX-License-Identifier: GPL-3.0-or-later
// Takes gravity at the free surface, so that still water is in balance on any
// cells.

#include "balancedGravityStage.H"
#include "cellProfile.H"
#include "firstPressure.H"
#include "fringeFields.H"
#include "oversetFvPatch.H"
#include "solverProfile.H"
#include "surfaceFields.H"

namespace Foam::bfecc
{

namespace
{

//- A face's share in the gradients of the two cells beside another face
constexpr scalar shareInGradient = 0.25;

//- The weight of a face's own height, which is under that of any jump that is measured
constexpr scalar plainWeight = 1e-20;

std::optional<twoPhases> heavyPhases(const fvMesh& mesh)
{
    auto phases = findTwoPhases(mesh);
    return phases && mag(phases->gravity) > 0
                   && mesh.foundObject<surfaceScalarField>(
                       solverFields::facePotential)
               ? phases
               : std::nullopt;
}

} // namespace

bool balancedGravityStage::serves(const fringeView& fringe)
{
    // It is an overset patch that tells when the momentum equation is made
    bool hasOverset = false;
    for (const fvPatch& patch : fringe.mesh().boundary())
    {
        hasOverset = hasOverset || isA<oversetFvPatch>(patch);
    }
    return hasOverset && fringe.settings().balancedGravity
           && profileOf(fringe.mesh()).hasTwoPhases;
}

void balancedGravityStage::setFacePotential(const twoPhases& phases) const
{
    auto& ghf =
        mesh_.lookupObjectRef<surfaceScalarField>(solverFields::facePotential);
    const surfaceVectorField& skews = mesh_.nonOrthCorrectionVectors();
    const auto potentialAt =
        [&](label facei, const vector& skew, const surfaceLevels::mean& beyond)
    {
        // The non-orthogonal correction brings in the jumps at the cells' other
        // faces
        surfaceLevels::mean level = levels_.atFace(facei);
        const scalar share =
            magSqr(shareInGradient * skew) + surfaceLevels::traceShare;
        level.add(levels_.atCell(mesh_.faceOwner()[facei]), share);
        level.add(beyond, share);
        level.add({levels_.up() & mesh_.faceCentres()[facei], 1}, plainWeight);
        return phases.potentialAt(level.value() * levels_.up());
    };
    scalarField& inner = ghf.primitiveFieldRef();
    forAll(inner, facei)
    {
        inner[facei] = potentialAt(
            facei, skews[facei], levels_.atCell(mesh_.faceNeighbour()[facei]));
    }
    const List<surfaceLevels::mean> beyond = levels_.beyondFaces(mesh_);
    for (fvsPatchScalarField& values : ghf.boundaryFieldRef())
    {
        const polyPatch& patch = values.patch().patch();
        for (label i = 0; patch.coupled() && i < values.size(); ++i)
        {
            values[i] = potentialAt(
                patch.start() + i,
                skews.boundaryField()[patch.index()][i],
                beyond[patch.offset() + i]);
        }
    }
}

void balancedGravityStage::setCellPotential(
    const twoPhases& phases, volScalarField& gh) const
{
    gh.primitiveFieldRef() =
        (phases.gravity & mesh_.cellCentres()) - phases.referencePotential;
    auto& patches = gh.boundaryFieldRef();
    for (fvPatchScalarField& values : patches)
    {
        values
            == (phases.gravity
                & mesh_.C().boundaryField()[values.patch().index()])
                   - phases.referencePotential;
    }
    for (const surfaceLevels::mixedCell& mixed : levels_.mixedCells())
    {
        const scalar scale = mixed.upright
                             * mag(phases.gravity * levels_.densityJump())
                             / max(phases.density[mixed.cell], SMALL);
        const scalar depth =
            mixed.level - (levels_.up() & mesh_.cellCentres()[mixed.cell]);
        gh[mixed.cell] +=
            scale * (max(depth, scalar(0)) - mixed.liquid * depth);
        for (const label facei : mesh_.cells()[mixed.cell])
        {
            if (fringe_.links().kind(facei) == faceKind::boundary)
            {
                const polyPatch& patch =
                    mesh_
                        .boundaryMesh()[mesh_.boundaryMesh().whichPatch(facei)];
                const scalar level =
                    mixed.level - (levels_.up() & mesh_.faceCentres()[facei]);
                patches[patch.index()][patch.whichFace(facei)] +=
                    scale
                    * (cellProfile::meanDepth(mesh_, facei, levels_.up(), level)
                       - mixed.liquid * level);
            }
        }
    }
    tellOtherRanks(gh);
}

void balancedGravityStage::followDensity(
    const twoPhases& phases, bool movesPressure)
{
    std::vector<scalarField> density{phases.density.primitiveField()};
    for (const fvPatchScalarField& values : phases.density.boundaryField())
    {
        density.push_back(values);
    }

    // A compressible solver ties its densities to p_rgh
    if (movesPressure && !knownDensity_.empty()
        && !mesh_.foundObject<regIOobject>("thermophysicalProperties"))
    {
        const auto potentialAt = [&](label celli)
        {
            surfaceLevels::mean level = levels_.atCell(celli);
            level.add(
                {levels_.up() & mesh_.cellCentres()[celli], 1}, plainWeight);
            return phases.potentialAt(level.value() * levels_.up());
        };
        auto& pressure = mesh_.lookupObjectRef<volScalarField>(
            solverFields::buoyantPressure);
        scalarField& cells = pressure.primitiveFieldRef();
        forAll(cells, celli)
        {
            cells[celli] -= potentialAt(celli)
                            * (density[0][celli] - knownDensity_[0][celli]);
        }
        for (fvPatchScalarField& values : pressure.boundaryFieldRef())
        {
            const label k = values.patch().index() + 1;
            for (label i = 0; !values.fixesValue() && i < values.size(); ++i)
            {
                values[i] -= potentialAt(values.patch().faceCells()[i])
                             * (density[k][i] - knownDensity_[k][i]);
            }
        }
        tellOtherRanks(pressure);
    }
    knownDensity_ = std::move(density);
}

void balancedGravityStage::beforeMotion(const meshUpdate& update)
{
    const auto phases = heavyPhases(mesh_);
    if (!phases || (!update.beginsStep && levels_.isKnown()))
    {
        return;
    }
    levels_.measure(fringe_, *phases);
    if (!std::exchange(hasBegun_, true))
    {
        // The solver has made p with its own gh, unless it has read it
        auto& gh =
            mesh_.lookupObjectRef<volScalarField>(solverFields::potential);
        auto& p = mesh_.lookupObjectRef<volScalarField>("p");
        const volScalarField plain("plainPotential", gh);
        setCellPotential(*phases, gh);
        if (p.readOpt() == IOobject::NO_READ)
        {
            p == p + phases->density*(gh - plain);
        }
        settleFirstPressure(mesh_);
    }
    followDensity(*phases, false);
}

void balancedGravityStage::afterMeshChange(const meshChange&)
{
    levels_.forget();
    knownDensity_.clear();
}

void balancedGravityStage::afterScalarEvaluation(fvPatchScalarField& patch)
{
    fractionHasChanged_ |=
        solverFields::isPhaseFraction(patch.internalField().name());
}

void balancedGravityStage::beforeSolve(scalarSolve& solve)
{
    // In still water the residual is under any tolerance. A surface that is
    // then not moved does not push back.
    if (solverFields::isPhaseFraction(solve.name))
    {
        // Its matrix may be diagonal, at which PBiCGStab's 'minIter' divides by
        // zero
        constexpr scalar nearRoundOff = 1e-13;
        solve.controls.set(
            "tolerance",
            min(solve.controls.getOrDefault("tolerance", nearRoundOff),
                nearRoundOff));
    }
    else if (solve.isPressure())
    {
        solve.controls.set(
            "minIter",
            max(solve.controls.getOrDefault<label>("minIter", 0), label(1)));
    }
}

void balancedGravityStage::beforeEquation(const word& field)
{
    if (field != solverFields::velocity
        || !std::exchange(fractionHasChanged_, false))
    {
        return;
    }
    if (const auto phases = heavyPhases(mesh_))
    {
        levels_.measure(fringe_, *phases);
        setFacePotential(*phases);
        setCellPotential(
            *phases,
            mesh_.lookupObjectRef<volScalarField>(solverFields::potential));
        followDensity(*phases, true);
    }
}

} // namespace Foam::bfecc
