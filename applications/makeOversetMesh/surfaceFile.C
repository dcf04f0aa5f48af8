// SPDX-License-Identifier: GPL-3.0-or-later
// Mends a surface until it bounds a solid.

#include "surfaceFile.H"

#include "boundBox.H"
#include "mergePoints.H"
#include "orientedSurface.H"
#include "surfaceFormats.H"
#include "triSurfaceSearch.H"
#include <map>
#include <set>

namespace meshMaker
{

namespace
{

using Foam::label;
using Foam::point;

//- Its triangles share their corners, have three of them, and occur once
Foam::triSurface joined(
    const Foam::triSurface& loose, double tolerance, label& nRepeats)
{
    // v1912 sorts by the distance from the origin, which must be the centre of
    // nothing
    const Foam::boundBox box(loose.points(), false);
    const Foam::pointField shifted(
        loose.points() - box.min()
        + box.mag() * Foam::vector(0.31, 0.57, 0.83));
    Foam::labelList merged;
    Foam::pointField corners(
        Foam::mergePoints(shifted, tolerance * box.mag(), false, merged));
    corners.rmap(loose.points(), merged);
    Foam::DynamicList<Foam::labelledTri> faces;
    std::set<std::array<label, 3>> known;
    nRepeats = 0;
    for (const Foam::labelledTri& f : loose)
    {
        std::array<label, 3> t{merged[f[0]], merged[f[1]], merged[f[2]]};
        if (t[0] != t[1] && t[1] != t[2] && t[2] != t[0])
        {
            const Foam::labelledTri whole(t[0], t[1], t[2], f.region());
            std::rotate(
                t.begin(), std::min_element(t.begin(), t.end()), t.end());
            known.insert(t).second ? void(faces.append(whole))
                                   : void(++nRepeats);
        }
    }
    return {faces, loose.patches(), corners};
}

//- Each edge must be run along as often one way as the other
struct edgeSurvey
{
    label nOpen = 0, nTwisted = 0;
    point open = Foam::Zero, twisted = Foam::Zero;

    explicit edgeSurvey(const Foam::triSurface& surface)
    {
        forAll(surface.edges(), i)
        {
            const Foam::edge& edge = surface.edges()[i];
            int balance = 0;
            for (const label facei : surface.edgeFaces()[i])
            {
                balance += surface.localFaces()[facei].edgeDirection(edge);
            }
            if (balance != 0)
            {
                ++(balance % 2 ? nOpen : nTwisted);
                (balance % 2 ? open : twisted) =
                    edge.centre(surface.localPoints());
            }
        }
    }
};

std::string placeText(const point& p)
{
    return text('(', p[0], ' ', p[1], ' ', p[2], ')');
}

double volumeOf(const Foam::triSurface& surface)
{
    double volume = 0;
    const Foam::pointField& p = surface.points();
    for (const Foam::labelledTri& f : surface)
    {
        volume += (p[f[0]] - p[0]) & ((p[f[1]] - p[0]) ^ (p[f[2]] - p[0]));
    }
    return volume / 6;
}

Foam::triSurface closed(
    const Foam::triSurface& loose, const std::string& name, noteList& notes)
{
    // Over the diagonal: a float's round-off, and then a CAD program's hairline
    // seams
    constexpr double roundOff = 1e-7;
    std::optional<edgeSurvey> first;
    for (const double tolerance : {roundOff, 3e-6, 3e-5})
    {
        label nRepeats = 0;
        Foam::triSurface surface = joined(loose, tolerance, nRepeats);
        const edgeSurvey edges(surface);
        first = first.value_or(edges);
        if (edges.nOpen)
        {
            continue;
        }
        if (tolerance > roundOff)
        {
            notes.add(
                name,
                " has seams. Corners within ",
                tolerance,
                " of its size are joined.");
        }
        if (nRepeats)
        {
            notes.add(
                name,
                " repeats ",
                nRepeats,
                " of its triangles. Each is taken once.");
        }
        return surface;
    }
    throw inputError(
        name,
        " is open: ",
        first->nOpen,
        " edges lack a triangle on one side, as at ",
        placeText(first->open),
        ". Close it; surfaceCheck lists the faults.");
}

} // namespace

Foam::triSurface readSurface(const meshRequest& request, noteList& notes)
{
    const std::string name = request.file.string();
    Foam::triSurface surface = closed(readTriangles(request), name, notes);
    const Foam::boundBox box(surface.points(), false);
    if (edgeSurvey(surface).nTwisted || volumeOf(surface) < 0)
    {
        Foam::orientedSurface::orient(surface, box.max() + box.span(), true);
        surface.clearOut();
        notes.add(
            name,
            " is inside out, or part of it is. Its triangles are turned to "
            "face the fluid.");
    }
    if (const edgeSurvey edges(surface); edges.nTwisted)
    {
        throw inputError(
            name,
            " has no clear inside, as at ",
            placeText(edges.twisted),
            ". surfaceCheck lists the faults.");
    }
    if (volumeOf(surface) < 1e-10 * Foam::pow3(box.mag()))
    {
        throw inputError(name, " encloses no volume. Give it a thickness.");
    }
    return surface;
}

bool enclosesAny(
    const Foam::triSurface& surface, const Foam::pointField& points)
{
    return Foam::triSurfaceSearch(surface).calcInside(points).found(true);
}

polygon outlineOfPrism(const meshRequest& request, int flat, noteList& notes)
{
    const fs::path& file = request.file;
    const Foam::triSurface surface = readSurface(request, notes);
    const Foam::pointField& points = surface.localPoints();
    const Foam::boundBox box(points, false);

    // Its sides' edges at one end, each from its first corner
    std::map<label, label> next;
    bool isPrism = true;
    const auto isAt = [&](label pointi, const point& end)
    { return std::abs(points[pointi][flat] - end[flat]) < 1e-5 * box.mag(); };
    for (const Foam::labelledTri& f : surface.localFaces())
    {
        const double lean = std::abs(f.unitNormal(points)[flat]);
        isPrism = isPrism && (lean < 0.01 || lean > 0.99);
        for (int i = 0; i < 3 && lean < 0.5; ++i)
        {
            if (isAt(f[i], box.min()) && isAt(f[(i + 1) % 3], box.min()))
            {
                next[f[i]] = f[(i + 1) % 3];
            }
        }
    }
    polygon outline;
    for (auto edge = next.begin(); edge != next.end();)
    {
        const point& p = points[edge->first];
        outline.emplace_back(p[flat == 0], p[flat == 2 ? 1 : 2]);
        const label to = edge->second;
        next.erase(edge);
        edge = next.find(to);
    }
    if (!isPrism || !next.empty() || outline.count() < 3)
    {
        throw inputError(
            file.string(),
            " is a surface, but the background is 2-D. Give one prism along ",
            "xyz"[flat],
            ", or the body's outline, as lines of 'x y'.");
    }
    if (areaOf(outline) < 0)
    {
        std::reverse(outline.begin(), outline.end());
    }
    notes.add(
        file.string(), " is a prism, so its end is taken as the outline.");
    return outline;
}

} // namespace meshMaker
