// SPDX-License-Identifier: GPL-3.0-or-later
// Reads an STL or OBJ file, and checks that it bounds a solid.

#include "surfaceFile.H"

#include "caseFiles.H"

#include "MeshedSurface.H"
#include "boundBox.H"
#include "mergePoints.H"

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
Foam::pointField stlCorners(const fs::path& file)
{
    constexpr std::size_t headerSize = 84, facetSize = 50;
    const std::string bytes = gridStudy::contentsOf(file);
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

Foam::triSurface readTriangles(const fs::path& file)
{
    Foam::pointField points;
    Foam::DynamicList<Foam::triFace> triangles;
    if (convergence::lowerCase(file.extension().string()) == ".obj")
    {
        const Foam::MeshedSurface<Foam::face> surface(
            Foam::fileName(file.string()), Foam::word("obj"));
        points = surface.points();
        const auto isKnown = [&](label i)
        { return i >= 0 && i < points.size(); };
        for (const Foam::face& f : surface.surfFaces())
        {
            if (f.size() < 3 || !std::all_of(f.begin(), f.end(), isKnown))
            {
                throw inputError(
                    file.string(), " has a face whose corners are not given.");
            }
            Foam::DynamicList<Foam::face> parts;
            f.triangles(points, parts);
            for (const Foam::face& part : parts)
            {
                triangles.append(Foam::triFace(part));
            }
        }
    }
    else
    {
        points = stlCorners(file);
        for (label i = 0; i < points.size(); i += 3)
        {
            triangles.append(Foam::triFace(i, i + 1, i + 2));
        }
    }
    if (triangles.size() < 4 || !(sum(mag(points)) < 1e30))
    {
        throw inputError(
            file.string(), " is damaged, or has fewer than four triangles.");
    }

    // One region, whose triangles share their corners and have three of them
    Foam::labelList merged;
    Foam::pointField corners;
    Foam::mergePoints(
        points,
        1e-7 * Foam::boundBox(points, false).mag(),
        false,
        merged,
        corners);
    Foam::DynamicList<Foam::triFace> faces;
    for (const Foam::triFace& f : triangles)
    {
        const Foam::triFace t(merged[f[0]], merged[f[1]], merged[f[2]]);
        if (t[0] != t[1] && t[1] != t[2] && t[2] != t[0])
        {
            faces.append(t);
        }
    }
    return {faces, corners};
}

//- Each edge must be run along as often one way as the other
void checkClosed(const Foam::triSurface& surface, const std::string& name)
{
    label nOpen = 0, nTwisted = 0;
    point open(Foam::Zero), twisted(Foam::Zero);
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
            (balance % 2 ? open : twisted) = edge.centre(surface.localPoints());
        }
    }
    const auto place = [](const point& p)
    { return text('(', p[0], ' ', p[1], ' ', p[2], ')'); };
    if (nOpen)
    {
        throw inputError(
            name,
            " is open: ",
            nOpen,
            " edges lack a triangle on one side, as at ",
            place(open),
            ". Close it; surfaceCheck lists the faults.");
    }

    double volume = 0;
    const Foam::pointField& p = surface.points();
    for (const Foam::labelledTri& f : surface)
    {
        volume += (p[f[0]] - p[0]) & ((p[f[1]] - p[0]) ^ (p[f[2]] - p[0]));
    }
    if (!nTwisted
        && std::abs(volume) < 1e-9 * Foam::pow3(Foam::boundBox(p, false).mag()))
    {
        throw inputError(name, " encloses no volume. Give it a thickness.");
    }
    if (nTwisted || volume < 0)
    {
        throw inputError(
            name,
            " is inside out",
            nTwisted ? " in part, as at " + place(twisted) : "",
            ". Its triangles must face the fluid: surfaceOrient turns them.");
    }
}

} // namespace

Foam::triSurface readSurface(const fs::path& file)
{
    Foam::triSurface surface = readTriangles(file);
    checkClosed(surface, file.string());
    return surface;
}

} // namespace meshMaker
