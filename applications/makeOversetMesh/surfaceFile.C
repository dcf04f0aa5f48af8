// SPDX-License-Identifier: GPL-3.0-or-later
// Reads an STL or OBJ file, and mends it until it bounds a solid.

#include "surfaceFile.H"

#include "boundBox.H"
#include "mergePoints.H"
#include "IFstream.H"
#include "orientedSurface.H"
#include <map>
#include <set>

#include <cstring>
#include <sstream>

namespace meshMaker
{

namespace
{

using Foam::label;
using Foam::point;

//- Three to a triangle. OpenFOAM's reader crashes on a file that is cut short,
//  and takes a binary one for text if it begins with 'solid', as many do.
Foam::pointField stlCorners(const fs::path& file, const std::string& bytes)
{
    constexpr std::size_t headerSize = 84, facetSize = 50;

    std::uint32_t count = 0;
    if (bytes.size() >= headerSize)
    {
        std::memcpy(&count, &bytes[headerSize - sizeof count], sizeof count);
    }
    Foam::DynamicList<point> corners;
    const std::size_t binarySize = headerSize + facetSize * count;
    if (bytes.size() >= binarySize && convergence::holds(bytes, {"\0", 1}))
    {
        for (std::size_t i = 0; i < 3 * count; ++i)
        {
            float p[3];
            const std::size_t facet = headerSize + facetSize * (i / 3);
            std::memcpy(p, &bytes[facet + sizeof p * (1 + i % 3)], sizeof p);
            corners.append(point(p[0], p[1], p[2]));
        }
        return Foam::pointField(corners);
    }

    std::istringstream words(convergence::lowerCase(bytes));
    bool isEnded = false;
    for (std::string word; words >> word;)
    {
        isEnded = word == "endsolid" || (isEnded && word != "facet");
        if (word == "solid" || word == "endsolid")
        {
            std::getline(words, word);
        }
        else if (point p; word == "vertex" && words >> p[0] >> p[1] >> p[2])
        {
            corners.append(p);
        }
    }
    if (!isEnded || !words.eof() || corners.size() % 3)
    {
        throw inputError(
            file.string(),
            " is cut short or damaged after ",
            corners.size() / 3,
            " triangles, or is no STL file.");
    }
    return Foam::pointField(corners);
}

//- OpenFOAM's reader takes no index that counts back from the last point
void readObj(
    const fs::path& file,
    const std::string& bytes,
    Foam::DynamicList<point>& points,
    Foam::DynamicList<Foam::triFace>& triangles)
{
    std::vector<Foam::face> faces;
    bool isSound = true;
    std::istringstream lines(bytes);
    for (std::string line, more; std::getline(lines, line);)
    {
        while (line.find_last_of('\\') == line.find_last_not_of(" \r")
               && convergence::holds(line, "\\") && std::getline(lines, more))
        {
            line.replace(line.find_last_of('\\'), line.npos, ' ' + more);
        }
        std::istringstream words(line.substr(0, line.find('#')));
        std::string key;
        words >> key;
        if (point p(Foam::Zero); key == "v")
        {
            isSound = words >> p[0] >> p[1] >> p[2] && isSound;
            points.append(p);
        }
        Foam::DynamicList<label> corners;
        for (std::string corner; key == "f" && words >> corner;)
        {
            const label index = label(std::strtol(corner.c_str(), nullptr, 10));
            corners.append(index < 0 ? points.size() + index : index - 1);
        }
        faces.insert(faces.end(), key == "f", Foam::face(corners));
    }
    const Foam::pointField all(points);
    const auto isKnown = [&](label i)
    { return isSound && i >= 0 && i < points.size(); };
    for (const Foam::face& f : faces)
    {
        if (f.size() < 3 || !std::all_of(f.begin(), f.end(), isKnown))
        {
            throw inputError(
                file.string(), " has a face whose corners are not given.");
        }
        Foam::DynamicList<Foam::face> parts;
        f.triangles(all, parts);
        for (const Foam::face& part : parts)
        {
            triangles.append(Foam::triFace(part));
        }
    }
}

Foam::triSurface readTriangles(const fs::path& file)
{
    Foam::IFstream stream(Foam::fileName(
        (file.extension() == ".gz" ? fs::path(file).replace_extension() : file)
            .string()));
    std::ostringstream bytes;
    bytes << stream.stdStream().rdbuf();

    Foam::DynamicList<point> points;
    Foam::DynamicList<Foam::triFace> triangles;
    if (kindOf(file) == ".obj")
    {
        readObj(file, bytes.str(), points, triangles);
    }
    else
    {
        points = stlCorners(file, bytes.str());
        for (label i = 0; i < points.size(); i += 3)
        {
            triangles.append(Foam::triFace(i, i + 1, i + 2));
        }
    }
    if (triangles.size() < 4 || !(sum(mag(Foam::pointField(points))) < 1e30))
    {
        throw inputError(
            file.string(), " is damaged, or has fewer than four triangles.");
    }
    return {triangles, Foam::pointField(points)};
}

//- One region, whose triangles share their corners, have three of them, and occur once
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
    Foam::DynamicList<Foam::triFace> faces;
    std::set<std::array<label, 3>> known;
    nRepeats = 0;
    for (const Foam::labelledTri& f : loose)
    {
        std::array<label, 3> t{merged[f[0]], merged[f[1]], merged[f[2]]};
        if (t[0] != t[1] && t[1] != t[2] && t[2] != t[0])
        {
            const Foam::triFace whole(t[0], t[1], t[2]);
            std::rotate(
                t.begin(), std::min_element(t.begin(), t.end()), t.end());
            known.insert(t).second ? void(faces.append(whole))
                                   : void(++nRepeats);
        }
    }
    return {faces, corners};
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

Foam::triSurface readSurface(const fs::path& file, noteList& notes)
{
    const std::string name = file.string();
    Foam::triSurface surface = closed(readTriangles(file), name, notes);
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

polygon outlineOfPrism(const fs::path& file, int flat, noteList& notes)
{
    const Foam::triSurface surface = readSurface(file, notes);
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
