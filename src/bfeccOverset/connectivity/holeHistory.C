// SPDX-License-Identifier: GPL-3.0-or-later
// Remembers which cells were holes, over time steps and over a restart.

#include "holeHistory.H"
#include "meshGraph.H"
#include "oversetZones.H"
#include "solverFields.H"
#include "sideFiles.H"
#include "HashSet.H"

namespace Foam::bfecc
{

holeHistory::holeHistory(const fvMesh& mesh)
    : mesh_(mesh),
      wasHole_(mesh.nCells()),
      stored_(mesh.nCells()),
      timeIndex_(mesh.time().timeIndex())
{
    const IOobject file =
        sideFile(solverFields::cellTypes, mesh.time().timeName(), mesh);
    if (timeIndex_ > 0 && timeIndex_ == mesh.time().startTimeIndex()
        && isOnAllRanks<volScalarField>(file))
    {
        const volScalarField types(file, mesh);
        forAll(types, celli)
        {
            stored_.set(celli, roleOf(label(types[celli])) == cellRole::hole);
        }
    }
}

const labelList& holeHistory::beginUpdate()
{
    const label timeIndex = mesh_.time().timeIndex();
    if (std::exchange(timeIndex_, timeIndex) != timeIndex)
    {
        waiting_ = (stored_ - wasHole_).toc();
        wasHole_ =
            std::exchange(isRepeating_, false) ? stored_ : wasHole_ | stored_;
        stored_ = false;
        if (timeIndex > startedAt_)
        {
            startedAt_ = timeIndex;
            atStart_ = wasHole_;
        }
    }
    return waiting_;
}

const labelList& holeHistory::follow(const meshChange& change)
{
    bitSet uncovered(uncovered_), waiting(waiting_);
    for (bitSet* marks : {&wasHole_, &stored_, &atStart_, &uncovered, &waiting})
    {
        change.mapCells(*marks);
    }
    uncovered_ = uncovered.toc();
    waiting_ = waiting.toc();
    return waiting_;
}

void holeHistory::endChange(const labelUList& cellTypes, bool hasRun)
{
    if (hasRun)
    {
        stored_ |= wasHole_;
    }
    forAll(cellTypes, celli)
    {
        wasHole_.set(celli, cellTypes[celli] == holeCell);
    }
}

void holeHistory::endUpdate(
    const labelUList& cellTypes, const std::vector<label>& opened)
{
    DynamicList<label> uncovered;
    forAll(cellTypes, celli)
    {
        const bool isHole = cellTypes[celli] == holeCell;
        if (wasHole_.test(celli) && !isHole)
        {
            uncovered.append(celli);
        }
        wasHole_.set(celli, isHole);
    }
    labelHashSet waiting(waiting_);
    waiting.insert(uncovered);
    waiting.insert(opened.begin(), opened.end());
    waiting_ = waiting.sortedToc();
    uncovered_.transfer(uncovered);
}

bool holeHistory::isUnsettled() const
{
    return returnReduce(
        !waiting_.empty() || (stored_ - wasHole_).any(), orOp<bool>());
}

} // namespace Foam::bfecc
