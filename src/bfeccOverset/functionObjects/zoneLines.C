// SPDX-License-Identifier: GPL-3.0-or-later
// Samples a line across the zones, each place from the zone that solves it.

#include "zoneLines.H"
#include "exchange.H"
#include "fringeView.H"
#include "sampledSet.H"
#include "tableSwap.H"

namespace Foam::bfecc
{

namespace
{

enum class lineKind
{
    uniform,
    midPoint,
    face,
    midPointAndFace
};

std::vector<stretch> stretchesOf(
    const fringeView& fringe, const point& start, const vector& way)
{
    const fvMesh& mesh = fringe.mesh();
    scalarField from(mesh.nCells(), 0), to(mesh.nCells(), 1);

    // A line that runs along faces leans to one side of them
    const point leaned = start + 1e-9 * mag(way) * tieBreak;
    const auto clip = [&](label celli, scalar outside, scalar rate)
    {
        if (mag(rate) <= SMALL * mag(outside))
        {
            to[celli] = outside > 0 ? -1 : to[celli];
        }
        else if (rate > 0)
        {
            to[celli] = min(to[celli], -outside / rate);
        }
        else
        {
            from[celli] = max(from[celli], -outside / rate);
        }
    };
    forAll(mesh.faces(), facei)
    {
        const vector area = fringe.links().flat(mesh.faceAreas()[facei]);
        if (mag(area) < mag(mesh.faceAreas()[facei]) / 2)
        {
            continue;
        }
        const scalar outside = area & (leaned - mesh.faceCentres()[facei]);
        clip(mesh.faceOwner()[facei], outside, area & way);
        if (mesh.isInternalFace(facei))
        {
            clip(mesh.faceNeighbour()[facei], -outside, -(area & way));
        }
    }

    std::vector<stretch> found;
    forAll(from, celli)
    {
        if (to[celli] > from[celli] + 1e-7
            && fringe.donorRoles()[celli] != holeCell)
        {
            const label standing =
                fringe.zones()[celli]
                + fringe.zones().size()
                      * (fringe.cellTypes()[celli] == calculatedCell);
            found.push_back(
                {from[celli], to[celli], standing, Pstream::myProcNo(), celli});
        }
    }
    return gatherAll(found);
}

//- In order, and with no overlap
std::vector<stretch> servingStretches(std::vector<stretch> all)
{
    std::stable_sort(
        all.begin(),
        all.end(),
        [](const stretch& a, const stretch& b)
        { return a.standing > b.standing; });
    std::map<scalar, stretch> taken;
    for (const stretch& one : all)
    {
        std::vector<stretch> left{one};
        for (const auto& [from, other] : taken)
        {
            if (other.to > left.back().from && from < one.to)
            {
                left.back().to = from;
                left.push_back(one);
                left.back().from = other.to;
            }
        }
        for (const stretch& part : left)
        {
            if (part.to > part.from + 1e-7)
            {
                taken.emplace(part.from, part);
            }
        }
    }
    all.clear();
    for (const auto& entry : taken)
    {
        all.push_back(entry.second);
    }
    return all;
}

class zoneLine : public sampledSet
{
public:
    zoneLine(
        const word& name,
        const fringeView& fringe,
        const meshSearch& search,
        const dictionary& dict,
        lineKind kind)
        : sampledSet(name, fringe.mesh(), search, dict)
    {
        const auto start = dict.get<point>("start");
        const vector way = dict.get<point>("end") - start;
        const label nSpaces = kind == lineKind::uniform
                                  ? max(dict.get<label>("nPoints") - 1, 1)
                                  : 0;
        const bool hasFaces =
            kind == lineKind::face || kind == lineKind::midPointAndFace;

        DynamicList<point> points;
        DynamicList<label> cells, segments;
        DynamicList<scalar> distances;
        const std::vector<stretch> line = stretchesAlong(fringe, start, way);
        constexpr scalar slack = 1e-6;
        label next = 0;
        for (std::size_t i = 0, segment = 0; i < line.size(); ++i)
        {
            const stretch& here = line[i];
            const auto add = [&](scalar along)
            {
                if (here.rank == Pstream::myProcNo())
                {
                    points.append(start + along * way);
                    cells.append(here.cell);
                    segments.append(label(segment));
                    distances.append(along * mag(way));
                }
            };
            for (; nSpaces && next <= nSpaces
                   && scalar(next) / nSpaces <= here.to + slack;
                 ++next)
            {
                if (scalar(next) / nSpaces >= here.from - slack)
                {
                    add(scalar(next) / nSpaces);
                }
            }
            if (hasFaces)
            {
                add(here.from);
            }
            if (kind == lineKind::midPoint || kind == lineKind::midPointAndFace)
            {
                add((here.from + here.to) / 2);
            }

            // A body or the domain's end breaks it
            if (i + 1 == line.size() || line[i + 1].from > here.to + slack)
            {
                if (hasFaces)
                {
                    add(here.to);
                }
                ++segment;
            }
        }
        setSamples(
            points, cells, labelList(cells.size(), -1), segments, distances);
    }
};

template<lineKind kind>
autoPtr<sampledSet> makeLine(
    const word& name,
    const polyMesh& mesh,
    const meshSearch& search,
    const dictionary& dict);

template<lineKind kind>
using lineSwap =
    tableSwap<&sampledSet::wordConstructorTablePtr_, &makeLine<kind>>;

template<lineKind kind>
autoPtr<sampledSet> makeLine(
    const word& name,
    const polyMesh& mesh,
    const meshSearch& search,
    const dictionary& dict)
{
    const fringeView* const fringe = fringeView::find(mesh);
    return fringe && fringe->hasRows()
               ? autoPtr<sampledSet>(
                   new zoneLine(name, *fringe, search, dict, kind))
               : lineSwap<kind>::other(name, mesh, search, dict);
}

} // namespace

std::vector<stretch> stretchesAlong(
    const fringeView& fringe, const point& start, const vector& way)
{
    return servingStretches(stretchesOf(fringe, start, way));
}

std::shared_ptr<void> sampleLinesAcrossZones()
{
    struct swaps
    {
        lineSwap<lineKind::uniform> uniform{"uniform"};
        lineSwap<lineKind::midPoint> midPoint{"midPoint"};
        lineSwap<lineKind::face> face{"face"};
        lineSwap<lineKind::midPointAndFace> both{"midPointAndFace"};
    };
    return std::make_shared<swaps>();
}

} // namespace Foam::bfecc
