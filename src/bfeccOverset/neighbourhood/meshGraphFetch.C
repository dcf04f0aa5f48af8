// SPDX-License-Identifier: GPL-3.0-or-later
// How the ranks ask each other for the cells that their rows touch.

#include "meshGraph.H"

#include <set>

namespace Foam::bfecc
{

namespace
{

label withNeighbours(label cell)
{
    return -1 - cell;
}

//- Ends a request, so that one for no cell still arrives
constexpr label stillAsking = labelMax;

labelList ranksInTouch(const perRank<label>& sent, const perRank<label>& got)
{
    DynamicList<label> ranks;
    for (label rank = 0; rank < Pstream::nProcs(); ++rank)
    {
        if (!sent[rank].empty() || !got[rank].empty())
        {
            ranks.append(rank);
        }
    }
    return labelList(std::move(ranks));
}

} // namespace

std::vector<scalar> meshGraph::replyTo(const std::vector<label>& request) const
{
    const globalIndex& numbering = links_.numbering();
    std::set<label> cells;
    for (const label entry : request)
    {
        if (entry >= 0)
        {
            cells.insert(entry);
            continue;
        }
        const label cell = withNeighbours(entry);
        const label celli = numbering.toLocal(cell);
        cells.insert(cell);
        for (const label facei : links_.mesh().cells()[celli])
        {
            if (links_.mesh().isInternalFace(facei))
            {
                cells.insert(links_.across(celli, facei));
            }
        }
    }
    std::vector<scalar> reply;
    for (const label cell : cells)
    {
        pack(numbering.toLocal(cell), reply);
    }
    return reply;
}

void meshGraph::serve(const perRank<label>& requests, const labelUList* ranks)
{
    perRank<scalar> replies;
    for (const std::vector<label>& request : requests)
    {
        replies.push_back(replyTo(request));
    }
    for (const std::vector<scalar>& stream : exchangeAmong(replies, ranks))
    {
        for (const scalar* at = stream.data();
             at < stream.data() + stream.size();)
        {
            at = unpack(at);
        }
    }
}

void meshGraph::expect(label cell)
{
    if (cell >= 0 && !links_.numbering().isLocal(cell) && !remote_.count(cell)
        && !expected_.count(cell))
    {
        missing_.insert(cell);
    }
}

void meshGraph::fetchMissing()
{
    const globalIndex& numbering = links_.numbering();
    perRank<label> wanted(Pstream::nProcs());
    for (const label cell : std::exchange(expected_, {}))
    {
        wanted[numbering.whichProcID(cell)].push_back(cell);
    }
    for (const label cell : std::exchange(missing_, {}))
    {
        wanted[numbering.whichProcID(cell)].push_back(withNeighbours(cell));
    }
    const perRank<label> requests = exchange(wanted);
    serve(requests, nullptr);

    labelHashSet ranks(ranksInTouch(wanted, requests));
    ranks.insert(links_.neighbourRanks());
    ranks.erase(Pstream::myProcNo());
    partners_ = ranks.sortedToc();
}

bool meshGraph::fetchFromPartners()
{
    perRank<label> wanted(Pstream::nProcs());
    bool asks = false;
    for (auto cell = missing_.begin(); cell != missing_.end();)
    {
        const label owner = links_.numbering().whichProcID(*cell);
        if (std::binary_search(partners_.begin(), partners_.end(), owner))
        {
            wanted[owner].push_back(withNeighbours(*cell));
            cell = missing_.erase(cell);
            asks = true;
        }
        else
        {
            ++cell;
        }
    }

    // What one partner sends may lead a row on to any other
    perRank<label> sent(wanted);
    for (const label rank : partners_)
    {
        if (asks)
        {
            sent[rank].push_back(stillAsking);
        }
    }
    perRank<label> requests = exchangeAmong(sent, &partners_);
    partners_ = ranksInTouch(sent, requests);
    for (std::vector<label>& request : requests)
    {
        if (!request.empty())
        {
            request.pop_back();
        }
    }

    const labelList served = ranksInTouch(wanted, requests);
    serve(requests, &served);
    return !partners_.empty();
}

} // namespace Foam::bfecc
