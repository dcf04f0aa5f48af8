// SPDX-License-Identifier: GPL-3.0-or-later
// Many rows of weights, numbered for a mapDistribute.

#include "rowTable.H"

#include <numeric>

namespace Foam::bfecc
{

namespace
{

struct rowEntry
{
    label cell;
    scalar weight;
    scalar convex;
};

void averageNeighbours(meshGraph& graph, label node, acceptorRow& row)
{
    for (label i = 0; i < graph.nNeighbours(node); ++i)
    {
        if (graph.role(graph.neighbour(node, i)) == cellRole::calculated)
        {
            row.weights.add(graph.neighbour(node, i), 1);
        }
    }
    row.weights.makeConvex();
    row.convex = row.weights;
}

//- Append both sets of weights on one list of cells, each cell once
void append(
    const acceptorRow& row,
    const meshGraph& graph,
    std::vector<rowEntry>& entries)
{
    thread_local std::vector<rowEntry> terms;
    terms.clear();
    for (const term& t : row.weights)
    {
        terms.push_back({graph.globalCell(t.node), t.weight, 0});
    }
    for (const term& t : row.convex)
    {
        terms.push_back({graph.globalCell(t.node), 0, t.weight});
    }
    std::sort(
        terms.begin(),
        terms.end(),
        [](const rowEntry& a, const rowEntry& b) { return a.cell < b.cell; });

    label last = -1;
    for (const rowEntry& t : terms)
    {
        if (t.cell != std::exchange(last, t.cell))
        {
            entries.push_back({t.cell, 0, 0});
        }
        entries.back().weight += t.weight;
        entries.back().convex += t.convex;
    }
}

} // namespace

rowTable::rowTable(
    const std::vector<rowRequest>& requests,
    const rowBuilder& builder,
    meshGraph& graph,
    const cellLinks& links)
    : starts_(label(requests.size()) + 1, Zero),
      degrees_(label(requests.size())),
      fallbacks_(label(requests.size()))
{
    // Rows are finished out of order: some wait for cells of other ranks
    std::vector<rowEntry> entries;
    entries.reserve(requests.size() * (links.nDims() == 3 ? 32 : 12));
    std::vector<std::size_t> firstEntry(requests.size());
    std::vector<label> waiting(requests.size());
    std::iota(waiting.begin(), waiting.end(), 0);

    acceptorRow row;
    const auto tryRow = [&](label i)
    {
        const rowRequest& request = requests[i];
        const label own =
            graph.nodeFor(links.numbering().toGlobal(request.cell));
        graph.beginRow();
        if (request.donor >= 0)
        {
            builder.build(
                graph,
                links.packed(request.position),
                graph.nodeFor(request.donor),
                own,
                row);
        }
        else
        {
            row = acceptorRow();
        }
        if (graph.complete() && row.weights.empty())
        {
            averageNeighbours(graph, own, row);
        }
        if (!graph.complete())
        {
            return false;
        }

        firstEntry[i] = entries.size();
        append(row, graph, entries);
        starts_[i + 1] = label(entries.size() - firstEntry[i]);
        degrees_[i] = row.degree;
        fallbacks_[i] = label(row.fallbacks);
        return true;
    };

    for (const rowRequest& request : requests)
    {
        graph.expect(request.donor);
    }
    do
    {
        graph.fetchMissing();
        do
        {
            waiting.erase(
                std::remove_if(waiting.begin(), waiting.end(), tryRow),
                waiting.end());
        } while (graph.fetchFromPartners());
    } while (globalSum(waiting.size()));

    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    slots_.resize(starts_.last());
    weights_.resize(starts_.last());
    convex_.resize(starts_.last());
    for (label i = 0; i < size(); ++i)
    {
        for (label j = 0; j < length(i); ++j)
        {
            const rowEntry& entry = entries[firstEntry[i] + j];
            slots_[start(i) + j] = entry.cell;
            weights_[start(i) + j] = entry.weight;
            convex_[start(i) + j] = entry.convex;
        }
    }

    List<Map<label>> remoteSlots;
    map_.reset(new mapDistribute(links.numbering(), slots_, remoteSlots));
    mapRemoteDonors(links.numbering().localSize());
}

void rowTable::mapRemoteDonors(label nCells)
{
    labelListList toSend(Pstream::nProcs()), toReceive(Pstream::nProcs());
    DynamicList<label> sent;
    forAll(toSend, rank)
    {
        if (rank != Pstream::myProcNo())
        {
            toSend[rank] = identity(map_->subMap()[rank].size(), sent.size());
            sent.append(map_->subMap()[rank]);
            toReceive[rank] = map_->constructMap()[rank];
            for (label& slot : toReceive[rank])
            {
                slot -= nCells;
            }
        }
    }
    sent_.transfer(sent);
    remoteMap_.reset(new mapDistributeBase(
        map_->constructSize() - nCells,
        std::move(toSend),
        std::move(toReceive)));
}

} // namespace Foam::bfecc
