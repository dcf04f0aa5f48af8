// SPDX-License-Identifier: GPL-3.0-or-later
// Chooses among the zones that hold an acceptor.

#include "donorChoice.H"
#include "exchange.H"

namespace Foam::bfecc
{

namespace
{

constexpr label acceptorRank = 2, atWallRank = 3, holeRank = 4;

//- Collective. 0 for a donor among calculated cells, up to holeRank.
std::vector<label> rankDonors(
    const cellLinks& links,
    const labelUList& cellTypes,
    const std::vector<label>& donors)
{
    const globalIndex& numbering = links.numbering();
    const auto typeAcross = links.acrossFaces(cellTypes);

    perRank<label> questions(Pstream::nProcs());
    for (const label cell : donors)
    {
        questions[numbering.whichProcID(cell)].push_back(cell);
    }
    perRank<label> answers = exchange(questions);
    for (std::vector<label>& fromRank : answers)
    {
        for (label& entry : fromRank)
        {
            const label celli = numbering.toLocal(entry);
            bool nearFringe = false;
            for (const label facei : links.mesh().cells()[celli])
            {
                nearFringe =
                    nearFringe || typeAcross(celli, facei) != calculatedCell;
            }
            const label type = cellTypes[celli];
            entry = type == calculatedCell   ? label(nearFringe)
                    : type == acceptorCell   ? acceptorRank
                    : type == acceptorAtWall ? atWallRank
                                             : holeRank;
        }
    }
    answers = exchange(answers);

    std::vector<label> ranks;
    ranks.reserve(donors.size());
    std::vector<std::size_t> next(Pstream::nProcs(), 0);
    for (const label cell : donors)
    {
        const label rank = numbering.whichProcID(cell);
        ranks.push_back(answers[rank][next[rank]++]);
    }
    return ranks;
}

} // namespace

std::vector<donorChoice> chooseDonors(
    const cellLinks& links,
    const labelUList& cellTypes,
    std::size_t nAcceptors,
    const std::vector<location>& places,
    const std::vector<std::size_t>& askers)
{
    std::vector<label> candidates;
    for (const location& place : places)
    {
        if (place.cell >= 0)
        {
            candidates.push_back(place.cell);
        }
    }
    const std::vector<label> ranks = rankDonors(links, cellTypes, candidates);

    // Round-off must not choose between cells of one size
    constexpr scalar asFine = 1.01;
    std::vector<donorChoice> choices(nAcceptors);
    std::vector<std::pair<label, scalar>> toBeat(nAcceptors, {labelMax, 0});
    auto rank = ranks.begin();
    for (std::size_t i = 0; i < places.size(); ++i)
    {
        const location& place = places[i];
        if (place.cell >= 0
            && std::pair(*rank, place.width) < toBeat[askers[i]])
        {
            choices[askers[i]] = {
                place.cell, *rank < holeRank, *rank < atWallRank, place.shift};
            toBeat[askers[i]] = {*rank, asFine * place.width};
        }
        rank += place.cell >= 0;
    }
    return choices;
}

std::vector<donorChoice> chooseDonors(
    const cellLinks& links,
    const labelUList& cellTypes,
    label nZones,
    const std::vector<location>& places)
{
    std::vector<std::size_t> askers(places.size());
    for (std::size_t i = 0; i < askers.size(); ++i)
    {
        askers[i] = i / nZones;
    }
    return chooseDonors(
        links, cellTypes, places.size() / nZones, places, askers);
}

} // namespace Foam::bfecc
