// SPDX-License-Identifier: GPL-3.0-or-later
// A background that follows a tree of cells.

#include "refinedBackground.H"
#include "cellTransfer.H"
#include "exchange.H"
#include "faceTransfer.H"
#include "velocityProjection.H"

namespace Foam::bfecc
{

refinedBackground::refinedBackground(
    const fringeView& fringe, refinementSettings settings)
    : fringe_(fringe),
      mesh_(const_cast<fvMesh&>(fringe.mesh())),
      settings_(std::move(settings)),
      roots_(fringe.links(), fringe.zones()),
      tree_(roots_)
{
    if (!fringe.state().isExact)
    {
        FatalErrorInFunction
            << "adaptiveRefinement in constant/dynamicMeshDict needs "
               "'connectivity native;'\nin the block oversetInterpolation."
            << exit(FatalError);
    }
    findNodes();
}

void refinedBackground::findNodes()
{
    nodes_.assign(mesh_.nCells(), {});
    std::vector<treeNode> parents;
    label hint = -1, nFound = 0, nCells = 0;
    for (label celli = 0; celli < mesh_.nCells(); ++celli)
    {
        const bool isOwn = !fringe_.zones().hasRim(fringe_.zones()[celli]);
        const auto finest =
            isOwn ? roots_.locate(mesh_.cellCentres()[celli], hint)
                  : std::nullopt;
        nCells += isOwn;
        if (!finest)
        {
            continue;
        }
        scalar low = GREAT, high = -GREAT;
        for (const label pointi : mesh_.cells()[celli].labels(mesh_.faces()))
        {
            const scalar along =
                roots_.localOf(finest->root, mesh_.points()[pointi]).x();
            low = min(low, along);
            high = max(high, along);
        }
        const int level = std::clamp<int>(
            int(std::lround(-std::log2(high - low))), 0, finest->level);
        nodes_[celli] = finest->parent(finest->level - level);
        ++nFound;
        if (level > 0)
        {
            parents.push_back(nodes_[celli].parent());
        }
    }
    for (const treeNode& node : gatherAll(parents))
    {
        tree_.split(node);
    }
    sumOverRanks(nFound, nCells);
    if (nFound != nCells || nCells != tree_.nCells())
    {
        FatalErrorInFunction
            << "constant/backgroundRoots does not describe this mesh's "
               "background.\nRestart with the file that the run wrote, or "
               "start again from the first time."
            << exit(FatalError);
    }
}

labelList refinedBackground::rankOfRoots() const
{
    labelList ranks(roots_.size(), Pstream::nProcs());
    for (const treeNode& node : nodes_)
    {
        if (node.root >= 0)
        {
            ranks[node.root] = Pstream::myProcNo();
        }
    }
    reduce(
        ranks,
        [](const labelList& a, const labelList& b)
        { return labelList(min(a, b)()); });
    return ranks;
}

std::optional<labelList> refinedBackground::ranksForWholeRoots() const
{
    const labelList ofRoot = rankOfRoots();
    labelList ranks(mesh_.nCells(), Pstream::myProcNo());
    bool moves = false;
    forAll(ranks, celli)
    {
        ranks[celli] =
            nodes_[celli].root < 0 ? ranks[celli] : ofRoot[nodes_[celli].root];
        moves = moves || ranks[celli] != Pstream::myProcNo();
    }
    return returnReduce(moves, orOp<bool>()) ? std::optional(ranks)
                                             : std::nullopt;
}

cellTree refinedBackground::wantedTree(bool hasFlow)
{
    const std::vector<splitWish> wishes =
        refinementSigns(fringe_, settings_, roots_, nodes_).all(hasFlow);
    const scalar room =
        settings_.maxCells - globalSum(mesh_.nCells()) + tree_.nCells();
    cellTree wanted(roots_);
    std::size_t nFitting = 0;
    for (std::size_t i = 0; i < wishes.size(); ++i)
    {
        wanted.split(wishes[i].node);

        // Those of one weight go together, so that round-off and the ranks do
        // not choose among them
        constexpr scalar alike = 1 - 1e-6;
        if ((wanted.nCells() <= room
             || wishes[i].weight >= refinementSigns::needed)
            && (i + 1 == wishes.size()
                || wishes[i + 1].weight < alike * wishes[i].weight))
        {
            nFitting = i + 1;
        }
    }
    nWanted_ = wanted.nCells() > room
                   ? wanted.nCells() + settings_.maxCells - room
                   : 0;
    if (nFitting < wishes.size())
    {
        wanted = cellTree(roots_);
        std::for_each_n(
            wishes.begin(),
            nFitting,
            [&](const splitWish& wish) { wanted.split(wish.node); });
    }
    return wanted;
}

void refinedBackground::change(
    const cellTree& next, const std::function<void(const mapPolyMesh&)>& follow)
{
    const cellChange cells(next, nodes_);
    const cellTransfer cellFields(fringe_, cells);
    const faceTransfer faceFields(mesh_);
    const velocityProjection projection(fringe_);
    std::vector<faceOrigin> origins;
    const autoPtr<mapPolyMesh> map =
        remesh(mesh_, roots_, rankOfRoots(), tree_, next, cells, origins);
    tree_ = next;
    nodes_ = cells.nodes;
    isChanging_ = true;
    follow(*map);
    isChanging_ = false;

    // OpenFOAM gives each child its parent's
    if (mesh_.moving())
    {
        for (const auto* past : {&mesh_.V0(), &mesh_.V00()})
        {
            forAll(*past, celli)
            {
                const_cast<scalar&>((*past)[celli]) =
                    nodes_[celli].root < 0 ? (*past)[celli] : mesh_.V()[celli];
            }
        }
    }
    cellFields.finish();
    projection.finish(cells);
    faceFields.finish(cells, origins);
}

bool refinedBackground::adapt(
    bool isDue,
    bool hasFlow,
    const std::function<void(const mapPolyMesh&)>& follow)
{
    // Each pass changes a cell by one level. The first mesh gets all that it
    // takes to settle.
    const bool isFirst = mesh_.time().timeIndex() == 0 || !hasFlow;
    int nPasses = 0;
    for (; nPasses <= 2 * settings_.maxLevel; ++nPasses)
    {
        if (!isFirst && (nPasses > 0 || !isDue)
            && !refinementSigns(fringe_, settings_, roots_, nodes_)
                    .isUrgent(tree_))
        {
            break;
        }
        const cellTree next = tree_.towards(wantedTree(hasFlow));
        if (next == tree_)
        {
            break;
        }
        change(next, follow);
    }
    return nPasses > 0;
}

void refinedBackground::follow(const meshChange& change)
{
    if (isChanging_)
    {
        return;
    }
    labelList roots(label(nodes_.size())), places(roots.size());
    forAll(roots, celli)
    {
        roots[celli] = nodes_[celli].root;
        places[celli] = label(uint32_t(nodes_[celli].code()));
    }
    change.mapCells(roots);
    change.mapCells(places);
    nodes_.resize(roots.size());
    forAll(roots, celli)
    {
        nodes_[celli] = treeNode::of(uint64_t(places[celli]));
        nodes_[celli].root = int32_t(roots[celli]);
    }
}

} // namespace Foam::bfecc
