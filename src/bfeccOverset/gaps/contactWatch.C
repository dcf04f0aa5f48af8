// SPDX-License-Identifier: GPL-3.0-or-later
// Notices when and where a gap closes or opens.

#include "contactWatch.H"
#include "connectedParts.H"

#include <array>
#include <set>

namespace Foam::bfecc
{

namespace
{

//- Cells that have gone from one contact to another; -1 is none
struct passage
{
    //- Before, and now
    std::array<label, 2> contacts, touched;

    label zone;
    point sum;
    label count;
};

//- Closing looks back from the present contacts, and opening on from the last
void addEvents(
    const std::vector<passage>& passages,
    bool closes,
    std::vector<gapEvent>& events)
{
    struct history
    {
        std::set<label> others;
        const passage* edge = nullptr;

        //- Of the edge's cells that have changed, and of all of them
        std::array<point, 2> sums{Zero, Zero};
        std::array<label, 2> counts{};
    };
    std::map<label, history> contacts;
    for (const passage& p : passages)
    {
        if (p.contacts[closes] < 0)
        {
            continue;
        }
        history& h = contacts[p.contacts[closes]];
        const label other = p.contacts[!closes];
        if (other >= 0)
        {
            h.others.insert(other);
        }
        for (int i = other < 0 ? 0 : 1; i < 2 && p.touched[closes] >= 0; ++i)
        {
            h.edge = &p;
            h.sums[i] += p.sum;
            h.counts[i] += p.count;
        }
    }
    for (const auto& [contact, h] : contacts)
    {
        if (h.others.size() != 1 && h.edge)
        {
            const int i = h.counts[0] ? 0 : 1;
            events.push_back(
                {closes,
                 h.edge->zone,
                 h.edge->touched[closes],
                 h.sums[i] / h.counts[i]});
        }
    }
}

} // namespace

contactWatch::members contactWatch::findMembers(
    const holeCutter& cutter, const gapCells& gaps) const
{
    std::map<label, label> edge;
    for (const ghostCell& ghost : gaps.ghosts)
    {
        const wallGap& gap = cutter.gapOf(ghost.cell);
        if (gap.tracksContact())
        {
            edge[ghost.cell] = gap.zone;
        }
    }
    if (!gaps.nGhosts || !globalSum(edge.size()))
    {
        return {};
    }

    boolList isClosed(links_.mesh().nCells(), false);
    for (const dryCell& dry : gaps.dry)
    {
        isClosed[dry.cell] = true;
    }
    for (const auto& [celli, touched] : edge)
    {
        isClosed[celli] = true;
    }

    // Round a corner, the cells on a wall meet only through one that is not
    boolList isJoint(isClosed);
    const auto closedAcross = links_.acrossFaces(isClosed);
    forAll(isJoint, celli)
    {
        if (!cutter.isHole()[celli])
        {
            continue;
        }
        for (const label facei : links_.mesh().cells()[celli])
        {
            isJoint[celli] = isJoint[celli] || closedAcross(celli, facei);
        }
    }
    const labelList parts = connectedParts(links_.mesh(), isJoint);

    std::set<label> contacts;
    for (const auto& [celli, touched] : edge)
    {
        contacts.insert(parts[celli]);
    }
    contacts = unitedOverRanks(contacts);

    members found;
    forAll(parts, celli)
    {
        if (isClosed[celli] && contacts.count(parts[celli]))
        {
            found[celli] = {parts[celli], edge.count(celli) ? edge[celli] : -1};
        }
    }
    return found;
}

void contactWatch::watchBuriedWalls(const holeCutter& cutter, gapCells& gaps)
{
    if (!gaps.nDry && buried_.empty())
    {
        return;
    }
    struct meeting
    {
        std::array<label, 2> zones;
        point position;
        bool isContact;
    };
    std::vector<meeting> own;
    const auto add = [&](label celli, label other, bool isContact)
    {
        const auto [low, high] = std::minmax({zones_[celli], other});
        own.push_back(
            {{low, high}, links_.mesh().cellCentres()[celli], isContact});
    };
    for (const dryCell& dry : gaps.dry)
    {
        for (const location& place : cutter.placesOf(dry.cell))
        {
            if (place.isSolid && zones_.hasRim(place.zone)
                && zones_.hasRim(zones_[dry.cell]))
            {
                add(dry.cell, place.zone, false);
            }
        }
    }
    for (const auto& [celli, one] : last_)
    {
        if (one.touched >= 0)
        {
            add(celli, one.touched, true);
        }
    }

    std::map<std::array<label, 2>, boundBox> boxes;
    std::set<std::array<label, 2>> touching;
    for (const auto& [pair, position, isContact] : gatherAll(own))
    {
        boxes.try_emplace(pair, boundBox::invertedBox)
            .first->second.add(position);
        if (isContact)
        {
            touching.insert(pair);
        }
    }
    for (const auto& [pair, position] : std::map(buried_))
    {
        if (!boxes.count(pair))
        {
            gaps.events.push_back({false, pair[0], pair[1], position});
            buried_.erase(pair);
        }
    }
    for (const auto& [pair, box] : boxes)
    {
        if (!touching.count(pair)
            && buried_.try_emplace(pair, box.centre()).second)
        {
            gaps.events.push_back({true, pair[0], pair[1], box.centre()});
        }
    }
}

void contactWatch::update(const holeCutter& cutter, gapCells& gaps)
{
    watchContacts(cutter, gaps);
    watchBuriedWalls(cutter, gaps);
}

void contactWatch::watchContacts(const holeCutter& cutter, gapCells& gaps)
{
    if (!gaps.nGhosts && !hadContacts_)
    {
        return;
    }
    members now = findMembers(cutter, gaps);
    hadContacts_ = globalSum(now.size());

    std::map<std::array<label, 4>, passage> byKind;
    const auto add = [&](label celli, const member& from, const member& to)
    {
        const passage one{
            {from.contact, to.contact},
            {from.touched, to.touched},
            zones_[celli],
            Zero,
            0};
        passage& p =
            byKind
                .try_emplace(
                    {from.contact, to.contact, from.touched, to.touched}, one)
                .first->second;
        p.sum += links_.mesh().cellCentres()[celli];
        ++p.count;
    };
    constexpr member none{-1, -1};
    for (const auto& [celli, to] : now)
    {
        gaps.contact.push_back(celli);
        add(celli, last_.count(celli) ? last_[celli] : none, to);
    }
    for (const auto& [celli, from] : last_)
    {
        if (!now.count(celli))
        {
            add(celli, from, none);
        }
    }
    last_ = std::move(now);

    std::vector<passage> own;
    own.reserve(byKind.size());
    for (const auto& entry : byKind)
    {
        own.push_back(entry.second);
    }
    const std::vector<passage> passages = gatherAll(own);
    addEvents(passages, true, gaps.events);
    addEvents(passages, false, gaps.events);
}

} // namespace Foam::bfecc
