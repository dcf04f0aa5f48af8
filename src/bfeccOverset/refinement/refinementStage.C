// SPDX-License-Identifier: GPL-3.0-or-later
// Refines and coarsens the background between steps.

#include "refinementStage.H"
#include "beforeFunctions.H"
#include "caseFacts.H"
#include "cellDealer.H"
#include "exchange.H"
#include "fringeFields.H"
#include "solverProfile.H"
#include "twoPhases.H"
#include "referenceCell.H"

namespace Foam::bfecc
{

refinementStage::refinementStage(fringeView& fringe)
    : stage(fringe),
      background_(
          fringe, refinementSettings::of(mesh_).value_or(refinementSettings()))
{
    fringe.attach(background_);
    takeFirstCellAsReference(mesh_);
    fillHolesBeforeFunctions(mesh_, true);
}

void refinementStage::requireStillBackground() const
{
    const std::vector<treeNode>& nodes = background_.nodes();
    const auto own = std::find_if(
        nodes.begin(),
        nodes.end(),
        [](const treeNode& node) { return node.root >= 0; });
    bool hasMoved = false;
    if (own != nodes.end() && mesh_.moving())
    {
        const label pointi =
            mesh_.faces()[mesh_.cells()[label(own - nodes.begin())][0]][0];
        hasMoved = mag(mesh_.points()[pointi] - mesh_.oldPoints()[pointi])
                   > 1e-9 * background_.roots().width(own->root);
    }
    if (returnReduce(hasMoved, orOp<bool>()))
    {
        FatalErrorInFunction
            << "adaptiveRefinement needs a background that stands still. In "
               "constant/dynamicMeshDict,\ngive each motion the cellZone of "
               "its body."
            << exit(FatalError);
    }
}

void refinementStage::renewSolverFields() const
{
    for (const auto& [name, type] :
         {std::pair("cellMask", holeCell),
          std::pair("interpolatedCells", acceptorCell)})
    {
        if (auto* mask = isSteady(mesh_)
                             ? mesh_.getObjectPtr<volScalarField>(name)
                             : nullptr)
        {
            forAll(*mask, celli)
            {
                (*mask)[celli] = fringe_.cellTypes()[celli] != type;
            }
            mask->correctBoundaryConditions();
        }
    }
    const vector* const g = findGravity(mesh_);
    auto* const gh =
        mesh_.getObjectPtr<volScalarField>(solverFields::potential);
    auto* const ghf =
        mesh_.getObjectPtr<surfaceScalarField>(solverFields::facePotential);
    if (g && gh && ghf)
    {
        const dimensionedVector gravity("g", dimAcceleration, *g);
        const dimensionedScalar reference(
            "ghRef", gh->dimensions(), referencePotential(mesh_, *g));
        *gh = (gravity & mesh_.C()) - reference;
        *ghf = (gravity & mesh_.Cf()) - reference;
    }
}

void refinementStage::report()
{
    labelList counts(background_.settings().maxLevel + 1, Zero);
    for (const treeNode& node : background_.nodes())
    {
        counts[min(label(node.level), counts.size() - 1)] += node.root >= 0;
    }
    oversetZones::sumOverRanks(counts);
    constexpr scalar much = 0.2;
    if (const scalar n = sum(counts); mag(n - nReported_) > much * nReported_)
    {
        nReported_ = n;
        Info << "bfeccOverset: the background has " << label(n)
             << " cells; by level from 0: " << flatOutput(counts) << endl;
    }
}

void refinementStage::betweenSteps()
{
    const Time& time = mesh_.time();
    if (time.value() > time.endTime().value() - time.deltaTValue() / 2)
    {
        return;
    }
    const cellDealer& dealer = fringe_.part<cellDealer>();
    if (!std::exchange(hasBegun_, true))
    {
        dealer.requireChangeable();
        background_.roots().write(mesh_);
        if (const vector* const g = findGravity(mesh_))
        {
            referencePotential(mesh_, *g);
        }
    }
    requireStillBackground();

    // decomposePar knows nothing of roots
    const bool isDue = time.timeIndex() % background_.settings().interval == 0;
    if (const auto ranks = time.timeIndex() == time.startTimeIndex()
                               ? background_.ranksForWholeRoots()
                               : std::nullopt)
    {
        dealer.redistribute(*ranks);
    }
    if (background_.adapt(
            isDue,
            true,
            [&](const mapPolyMesh& map)
            { const_cast<fvMesh&>(mesh_).updateMesh(map); }))
    {
        renewSolverFields();
        report();
    }
    dealer.endDraft();
    if (background_.nWanted() > 0 && !std::exchange(hasSaidLimit_, true))
    {
        Info << "bfeccOverset: warning: adaptiveRefinement would make "
             << label(background_.nWanted())
             << " cells, which is over maxCells. From here on the weakest "
                "vortices and gradients give way. Bodies, boxes and the free "
                "surface never do."
             << endl;
    }
}

void refinementStage::beforeSolve(scalarSolve&)
{
    fillHolesBeforeFunctions(mesh_, true);
    if (!hasBegun_ && mesh_.time().timeIndex() > mesh_.time().startTimeIndex())
    {
        FatalErrorInFunction
            << "adaptiveRefinement works between the function objects, so they "
               "cannot be switched off.\nLeave -noFunctionObjects out."
            << exit(FatalError);
    }
}

bool refinementStage::write()
{
    labelList levels(mesh_.nCells());
    std::transform(
        background_.nodes().begin(),
        background_.nodes().end(),
        levels.begin(),
        [](const treeNode& node) { return node.level; });
    return writeMarks("oversetLevel", mesh_, levels);
}

} // namespace Foam::bfecc
