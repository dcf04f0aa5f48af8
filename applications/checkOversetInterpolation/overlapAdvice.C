// SPDX-License-Identifier: GPL-3.0-or-later
// Says where the overlap is too thin, and what to change.

#include "overlapAdvice.H"
#include "StringStream.H"
#include "overlapFaults.H"
#include "exchange.H"

#include <map>

namespace Foam::bfecc
{

namespace
{

//- That of one, as they may lie all round a body
problemPlace placeOf(const std::vector<faultyAcceptor>& group)
{
    const faultyAcceptor& one = *std::min_element(
        group.begin(),
        group.end(),
        [](const faultyAcceptor& a, const faultyAcceptor& b)
        { return cmptSum(a.position) < cmptSum(b.position); });
    return {one.position.x(), one.position.y(), one.position.z()};
}

//- The acceptors share their fault and their zones
void describe(
    Ostream& os,
    const std::vector<faultyAcceptor>& group,
    const oversetSettings& settings)
{
    boundBox box(boundBox::invertedBox);
    label cellsShort = 0;
    scalar lengthShort = 0;
    for (const faultyAcceptor& a : group)
    {
        box.add(a.position);
        cellsShort = max(cellsShort, a.cellsShort);
        lengthShort = max(lengthShort, a.cellsShort * a.donorSize);
    }

    const faultyAcceptor& first = group.front();
    os << label(group.size()) << " acceptors of zone " << first.zone
       << ", in the box " << box << ',' << nl;
    switch (first.kind)
    {
    case fault::orphan:
        os << "    have no donor. Extend another mesh to overlap them, or move "
           << "the body away\n    from the walls of other zones." << nl;
        break;
    case fault::thinOverlap:
        os << "    lie too near to the fringe or a hole of zone "
           << first.donorZone << ", which serves them," << nl
           << "    so their rows are one-sided or of a lower order." << nl
           << "    Widen the overlap by " << cellsShort << " cells of zone "
           << first.donorZone << " (about " << lengthShort
           << "), or refine that zone there." << nl;
        if (settings.connectivity == "native"
            && settings.holes.blanked != blanking::none)
        {
            os << "    If blanking made the hole, raise "
               << (settings.holes.overlapWidth > 0 ? "overlapWidth."
                                                   : "overlapCells.")
               << nl;
        }
        break;
    case fault::scarceDonors:
        os << "    lose an order, though the overlap is wide. Give zone "
           << first.donorZone << " three cells or more\n"
           << "    in each direction there, make its cells as small as theirs "
           << "at a boundary,\n    or raise maxWeightSum." << nl;
        break;
    case fault::junction:
    case fault::crossing:
        os << "    lie where "
           << (first.kind == fault::junction ? "two walls meet"
                                             : "a third zone's fringe crosses")
           << ". The overlap cannot be wide there, and their rows are "
              "one-sided."
           << nl;
    }
}

//- Collective. By their fault and their zones.
auto groupFaults(const bfeccStencil& stencil)
{
    std::map<std::tuple<fault, label, label>, std::vector<faultyAcceptor>>
        groups;
    for (const faultyAcceptor& a : findFaults(stencil))
    {
        groups[{a.kind, a.zone, a.donorZone}].push_back(a);
    }
    return groups;
}

} // namespace

overlapSummary summariseOverlap(const bfeccStencil& stencil)
{
    overlapSummary summary;
    OStringStream thin, orphans;
    thin.precision(4);
    orphans.precision(4);
    for (const auto& [key, group] : groupFaults(stencil))
    {
        if (group.front().kind == fault::orphan)
        {
            describe(orphans, group, stencil.settings());
            summary.orphanPlaces.push_back(placeOf(group));
        }
        else if (group.front().kind == fault::thinOverlap)
        {
            describe(thin, group, stencil.settings());
            summary.thinPlaces.push_back(placeOf(group));
            summary.nThin += long(group.size());
            for (const faultyAcceptor& a : group)
            {
                summary.cellsShort =
                    std::max<long>(summary.cellsShort, a.cellsShort);
            }
        }
    }
    summary.thinAdvice = thin.str();
    summary.orphanAdvice = orphans.str();
    return summary;
}

problemList problemsOf(const overlapSummary& summary)
{
    const auto trimmed = [](const std::string& advice)
    { return advice.substr(0, advice.size() - 1); };
    problemList problems;
    if (!summary.orphanAdvice.empty())
    {
        problems.push_back(
            {"constant/polyMesh",
             "the meshes do not overlap everywhere.",
             trimmed(summary.orphanAdvice),
             "orphans",
             summary.orphanPlaces});
    }
    if (!summary.thinAdvice.empty())
    {
        problems.push_back(
            {"constant/polyMesh",
             "the overlap is too thin.",
             trimmed(summary.thinAdvice),
             "thin overlap",
             summary.thinPlaces});
    }
    return problems;
}

std::string blendAdvice(const bfeccStencil& blended)
{
    const blendCounts blend = blended.blend();
    OStringStream text;
    text.precision(4);
    if (blend.nNarrowed)
    {
        text << "Once a zone moves, the blend is narrowed at "
             << blend.nNarrowed << " acceptors, and the forces are rougher."
             << nl << "    Widen the overlap by " << blend.shortfall
             << ": extend the mesh round the body, or raise "
             << (blended.settings().holes.overlapWidth > 0 ? "overlapWidth."
                                                           : "overlapCells.")
             << nl;
    }
    return text.str();
}

std::string overlapAdvice(const bfeccStencil& stencil)
{
    const auto groups = groupFaults(stencil);
    OStringStream text;
    text.precision(4);
    for (const auto& entry : groups)
    {
        describe(text, entry.second, stencil.settings());
    }
    return text.str();
}

} // namespace Foam::bfecc
