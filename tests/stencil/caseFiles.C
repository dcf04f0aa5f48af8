// SPDX-License-Identifier: GPL-3.0-or-later
// Writes an overset case that has not run, from a short description of it.

#include "caseFiles.H"

#include <algorithm>
#include <map>
#include <numeric>
#include <random>
#include <sstream>

namespace
{

//- In the order of the boundary file, where overset patches must come first
std::vector<std::pair<std::string, std::string>> patchTypes()
{
    const std::string turning = "transform rotational; rotationAxis (0 0 1); "
                                "rotationCentre (0 0 0);";
    return {
        {"fringe", "overset;"},
        {"outer", "patch;"},
        {"wall", "wall;"},
        {"mirror", "symmetryPlane;"},
        {"planes", "empty;"},
        {"back", "wedge;"},
        {"front", "wedge;"},
        {"low", "cyclic; neighbourPatch high;"},
        {"high", "cyclic; neighbourPatch low;"},
        {"before", "cyclic; neighbourPatch after;" + turning},
        {"after", "cyclic; neighbourPatch before;" + turning}};
}

struct meshFace
{
    std::vector<int> points;
    int owner;
    int neighbour;
    int patch;

    //- Its zone and lowest vertex, which put the halves of a cyclic in step
    std::pair<int, vertex> rank;
};

class meshWriter
{
    const caseLayout& layout_;
    std::mt19937 random_;
    std::map<std::pair<int, vertex>, int> pointNumbers_;
    std::vector<Foam::point> points_;
    std::map<std::vector<int>, meshFace> faces_;
    std::vector<std::pair<std::string, std::string>> patches_ = patchTypes();

    int pointNumber(int zone, vertex v);
    int patchOf(const meshBlock& block, const polygon& face) const;

public:
    explicit meshWriter(const caseLayout& layout)
        : layout_(layout),
          random_(layout.seed)
    {
    }

    //- Cells must come in the order of their numbers
    void addFace(int zone, int cell, polygon face);
    void write(const scratchFolder& folder) const;
};

int meshWriter::pointNumber(int zone, vertex v)
{
    const meshBlock& block = layout_.zones[zone];
    if (v[1] == 0 && block.sides[2] == "axis")
    {
        v[2] = 0;
    }
    const auto [entry, isNew] =
        pointNumbers_.try_emplace({zone, v}, points_.size());
    if (isNew)
    {
        // Seeded by the vertex, so that neither order nor z in 2-D matters
        const unsigned z = layout_.nDims == 3 ? v[2] : 0;
        random_.seed(layout_.seed + 1009U * (v[0] + 211U * (v[1] + 211U * z)));
        Foam::point p;
        for (int d = 0; d < 3; ++d)
        {
            const bool moves =
                d < layout_.nDims && v[d] > 0 && v[d] < 4 * block.counts[d];
            const double lot = double(random_()) / std::mt19937::max();
            p[d] = v[d] / 4.0 - block.counts[d] / 2.0
                   + moves * block.jitter * (2 * lot - 1);
        }
        points_.push_back(block.place(p));
    }
    return entry->second;
}

int meshWriter::patchOf(const meshBlock& block, const polygon& face) const
{
    std::string name = block.cavity ? "wall" : block.sides[0];
    for (int side = 0; side < 6; ++side)
    {
        const int level = side % 2 * 4 * block.counts[side / 2];
        if (std::all_of(
                face.begin(),
                face.end(),
                [&](const vertex& v) { return v[side / 2] == level; }))
        {
            name = block.sides[side];
        }
    }
    return int(
        std::find_if(
            patches_.begin(),
            patches_.end(),
            [&](const auto& patch) { return patch.first == name; })
        - patches_.begin());
}

void meshWriter::addFace(int zone, int cell, polygon face)
{
    std::rotate(
        face.begin(), std::min_element(face.begin(), face.end()), face.end());
    std::vector<int> points;
    for (const vertex& v : face)
    {
        // Faces collapse on the axis of a wedge
        const int n = pointNumber(zone, v);
        if (!std::count(points.begin(), points.end(), n))
        {
            points.push_back(n);
        }
    }
    if (points.size() < 3)
    {
        return;
    }

    std::vector<int> key = points;
    std::sort(key.begin(), key.end());
    const int patch = patchOf(layout_.zones[zone], face);
    const auto [entry, isNew] = faces_.try_emplace(
        key, meshFace{points, cell, -1, patch, {zone, face[0]}});
    if (!isNew)
    {
        entry->second.neighbour = cell;
        entry->second.patch = -1;
    }
}

void meshWriter::write(const scratchFolder& folder) const
{
    std::vector<const meshFace*> faces;
    faces.reserve(faces_.size());
    for (const auto& entry : faces_)
    {
        faces.push_back(&entry.second);
    }
    std::stable_sort(
        faces.begin(),
        faces.end(),
        [](const meshFace* a, const meshFace* b)
        {
            return a->patch < 0 && b->patch < 0
                       ? std::tie(a->owner, a->neighbour)
                             < std::tie(b->owner, b->neighbour)
                       : std::tie(a->patch, a->rank)
                             < std::tie(b->patch, b->rank);
        });

    std::ostringstream points, shapes, owners, neighbours, boundary;
    points.precision(17);
    for (const Foam::point& p : points_)
    {
        points << '(' << p.x() << ' ' << p.y() << ' ' << p.z() << ")\n";
    }
    std::map<int, std::size_t> sizes;
    for (const meshFace* face : faces)
    {
        shapes << face->points.size() << '(';
        for (const int n : face->points)
        {
            shapes << n << ' ';
        }
        shapes << ")\n";
        owners << face->owner << '\n';
        if (face->patch < 0)
        {
            neighbours << face->neighbour << '\n';
        }
        ++sizes[face->patch];
    }
    std::size_t start = 0;
    for (const auto& [patch, size] : sizes)
    {
        if (patch >= 0)
        {
            boundary << patches_.at(patch).first << " { type "
                     << patches_[patch].second << " nFaces " << size
                     << "; startFace " << start << "; }\n";
        }
        start += size;
    }

    const auto writeList = [&](const std::string& type,
                               const std::string& name,
                               std::size_t size,
                               const std::ostringstream& items)
    {
        folder.write(
            "constant/polyMesh/" + name,
            foamHeader(type, name) + std::to_string(size) + "\n(\n"
                + items.str() + ")\n");
    };
    writeList("vectorField", "points", points_.size(), points);
    writeList("faceList", "faces", faces.size(), shapes);
    writeList("labelList", "owner", faces.size(), owners);
    writeList("labelList", "neighbour", sizes[-1], neighbours);
    writeList("polyBoundaryMesh", "boundary", sizes.size() - 1, boundary);
}

bool isInCavity(const polyhedron& cell, const meshBlock& block, int nDims)
{
    for (const polygon& face : cell)
    {
        for (const vertex& v : face)
        {
            for (int d = 0; d < nDims; ++d)
            {
                if (std::abs(v[d] - 2 * block.counts[d]) > 4 * block.cavity)
                {
                    return false;
                }
            }
        }
    }
    return true;
}

void writeSettings(const scratchFolder& folder)
{
    folder.write(
        "system/controlDict",
        foamHeader("dictionary", "controlDict")
            + "libs (overset); startFrom latestTime; stopAt endTime;\n"
              "endTime 1; deltaT 1; writeControl timeStep; writeInterval 1;\n"
              "writeFormat ascii; writePrecision 17;\n");
    folder.write("system/fvSolution", foamHeader("dictionary", "fvSolution"));
    writeSchemes(folder, "method inverseDistance;");
}

} // namespace

caseLayout caseLayout::mapped(const pointMap& map) const
{
    caseLayout result = *this;
    for (meshBlock& block : result.zones)
    {
        block.place = [map, first = block.place](const Foam::point& p)
        { return map(first(p)); };
    }
    return result;
}

std::string foamHeader(const std::string& type, const std::string& name)
{
    return "FoamFile { version 2.0; format ascii; class " + type + "; object "
           + name + "; }\n";
}

void writeSchemes(const scratchFolder& folder, const std::string& entries)
{
    folder.write(
        "system/fvSchemes",
        foamHeader("dictionary", "fvSchemes")
            + "ddtSchemes {} gradSchemes {} divSchemes {} laplacianSchemes {}\n"
              "interpolationSchemes {} snGradSchemes {}\n"
              "oversetInterpolation { "
            + entries + " }\n");
}

std::vector<int> writeCase(
    const scratchFolder& folder, const caseLayout& layout)
{
    std::vector<std::pair<int, polyhedron>> cells;
    for (int zone = 0; zone < int(layout.zones.size()); ++zone)
    {
        const meshBlock& block = layout.zones[zone];
        for (polyhedron& cell :
             fillBlock(block.shape, block.counts, layout.nDims))
        {
            if (!isInCavity(cell, block, layout.nDims))
            {
                cells.emplace_back(zone, std::move(cell));
            }
        }
    }
    std::vector<int> order(cells.size());
    std::iota(order.begin(), order.end(), 0);
    if (layout.isShuffled)
    {
        std::shuffle(order.begin(), order.end(), std::mt19937(layout.seed));
    }

    meshWriter mesh(layout);
    std::string zoneIDs;
    for (int cell = 0; cell < int(order.size()); ++cell)
    {
        const auto& [zone, faces] = cells[order[cell]];
        zoneIDs += std::to_string(zone) + '\n';
        for (const polygon& face : faces)
        {
            mesh.addFace(zone, cell, face);
        }
    }
    mesh.write(folder);

    folder.write(
        "0/zoneID",
        foamHeader("volScalarField", "zoneID")
            + "dimensions [0 0 0 0 0 0 0];\n"
              "internalField nonuniform List<scalar> "
            + std::to_string(order.size()) + "\n(\n" + zoneIDs
            + ");\nboundaryField\n{\n"
              "#includeEtc \"caseDicts/setConstraintTypes\"\n"
              "fringe { type overset; value uniform 0; }\n"
              "\".*\" { type zeroGradient; }\n}\n");
    writeSettings(folder);
    return order;
}
