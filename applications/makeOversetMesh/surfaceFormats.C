// SPDX-License-Identifier: GPL-3.0-or-later
// Reads the triangles of an STL, OBJ, STEP or IGES file, as they are.

#include "surfaceFormats.H"
#include "caseFiles.H"
#include "childProcess.H"
#include "IFstream.H"
#include "textFile.H"
#include <map>
#include <cstring>
#include <sstream>

namespace meshMaker
{

namespace
{

using Foam::label;
using Foam::point;

//- The name of the region that begins at each of some triangles
using regionStarts = std::map<label, std::string>;

//- Three to a triangle. OpenFOAM's reader crashes on a file that is cut short,
//  and takes a binary one for text if it begins with 'solid', as many do.
Foam::pointField stlCorners(
    const fs::path& file, const std::string& bytes, regionStarts& starts)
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
            const std::size_t start = std::size_t(words.tellg());
            std::getline(words, word);
            starts[corners.size() / 3] =
                word.empty()
                    ? ""
                    : bytes.substr(start, word.find_last_not_of('\r') + 1);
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
    Foam::DynamicList<Foam::triFace>& triangles,
    regionStarts& starts)
{
    label nTriangles = 0;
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
        if (key == "g" || key == "o")
        {
            words >> starts[nTriangles];
        }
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
        nTriangles += std::max<label>(corners.size() - 2, 0);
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

std::string bytesOf(const fs::path& file)
{
    Foam::IFstream stream(Foam::fileName(
        (file.extension() == ".gz" ? fs::path(file).replace_extension() : file)
            .string()));
    std::ostringstream bytes;
    bytes << stream.stdStream().rdbuf();
    return bytes.str();
}

//- As an STL, with a solid for each of the model's faces
std::string facetedByGmsh(const meshRequest& request)
{
    const fs::path folder = request.scratch(),
                   copy = "model" + kindOf(request.file);
    gridStudy::writeFile(folder / copy, bytesOf(request.file));
    gridStudy::writeFile(
        folder / "model.geo",
        text(
            "Geometry.OCCSewFaces = 1;\nMerge \"",
            copy.string(),
            "\";\nMesh.MeshSizeFromCurvature = 48;\nMesh.MeshSizeMax = ",
            request.cellSize / request.scale,
            ";\nMesh.MeshSizeMin = Mesh.MeshSizeMax / "
            "16;\nMesh.StlOneSolidPerSurface = 1;\n"));
    const int status = gridStudy::runShell(
        "GMSH_HOME=/dev/null gmsh -2 model.geo -o model.stl > log.gmsh 2>&1",
        folder);
    if (status != 0 || !fs::exists(folder / "model.stl"))
    {
        throw inputError(
            "gmsh, which reads STEP and IGES, is missing or cannot read ",
            request.file.string(),
            ":\n",
            gridStudy::contentsOf(folder / "log.gmsh").substr(0, 1000));
    }
    fs::remove(folder / copy);
    return bytesOf(folder / "model.stl");
}

Foam::triSurface withRegions(
    const Foam::UList<Foam::triFace>& triangles,
    const Foam::pointField& points,
    const regionStarts& starts)
{
    nameList names;
    Foam::List<Foam::labelledTri> faces(triangles.size());
    label region = 0;
    forAll(faces, i)
    {
        if (starts.count(i) || i == 0)
        {
            std::string name(
                convergence::trimmed(starts.count(i) ? starts.at(i) : ""));
            std::replace_if(
                name.begin(),
                name.end(),
                [](unsigned char c) { return !std::isalnum(c); },
                '_');
            name = name.empty() ? text("region", names.size()) : name;
            region = label(
                std::find(names.begin(), names.end(), name) - names.begin());
            names.insert(names.end(), region == label(names.size()), name);
        }
        faces[i] = Foam::labelledTri(triangles[i], region);
    }
    Foam::geometricSurfacePatchList patches(label(names.size()));
    forAll(patches, i)
    {
        patches[i].name() = names[i];
        patches[i].index() = i;
    }
    return {faces, patches, points};
}

} // namespace

Foam::triSurface readTriangles(const meshRequest& request)
{
    const fs::path& file = request.file;
    const std::string bytes =
        request.isCad() ? facetedByGmsh(request) : bytesOf(file);
    Foam::DynamicList<point> points;
    Foam::DynamicList<Foam::triFace> triangles;
    regionStarts starts;
    if (kindOf(file) == ".obj")
    {
        readObj(file, bytes, points, triangles, starts);
    }
    else
    {
        points = stlCorners(file, bytes, starts);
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
    return withRegions(
        triangles,
        Foam::pointField(points),
        request.keepsRegions ? starts : regionStarts());
}

} // namespace meshMaker
