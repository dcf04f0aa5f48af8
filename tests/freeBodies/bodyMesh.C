// SPDX-License-Identifier: GPL-3.0-or-later
// Meshes round discs, ellipses, boxes and spheres, and their backgrounds.

#include "bodyMesh.H"

#include <algorithm>
#include <cmath>
#include <sstream>

namespace
{

template<class Values>
std::string listOf(const Values& values)
{
    std::string all = std::to_string(values.size()) + '(';
    for (const auto& value : values)
    {
        all += text(value) + ' ';
    }
    return all + ")\n";
}

std::string typeOf(const std::string& patch)
{
    const auto starts = [&](const char* start)
    { return patch.rfind(start, 0) == 0; };
    return starts("fringe")  ? "overset"
           : starts("flat")  ? "empty"
           : starts("wedge") ? "wedge"
           : starts("open")  ? "patch"
                             : "wall";
}

double layerHeight(const bodyShape& body, int layer)
{
    const double ratio = std::pow(body.grading, 1.0 / (body.layers - 1));
    return body.reach
           * (ratio == 1 ? double(layer) / body.layers
                         : (std::pow(ratio, layer) - 1)
                               / (std::pow(ratio, body.layers) - 1));
}

} // namespace

std::string text(double number)
{
    std::ostringstream stream;
    stream.precision(15);
    stream << number;
    return stream.str();
}

std::string text(const triple& vector)
{
    return '(' + text(vector[0]) + ' ' + text(vector[1]) + ' ' + text(vector[2])
           + ')';
}

std::string fileHeader(const std::string& type, const std::string& path)
{
    return "FoamFile { version 2.0; format ascii; class " + type + "; object "
           + path.substr(path.rfind('/') + 1) + "; }\n";
}

triple bodyShape::pointAt(const triple& direction, double distance) const
{
    const auto [x, y, z] = direction;
    const double scale =
        isBox ? 1 / std::max({std::abs(x), std::abs(y), std::abs(z)}) : 1;
    triple p;
    for (int i = 0; i < 3; ++i)
    {
        p[i] = direction[i] * (halfSize[i] * scale + distance);
    }
    return {
        centre[0] + p[0] * std::cos(turn) - p[1] * std::sin(turn),
        centre[1] + p[0] * std::sin(turn) + p[1] * std::cos(turn),
        centre[2] + p[2]};
}

double bodyShape::firstLayer() const
{
    return layerHeight(*this, 1);
}

double bodyShape::volume(space kind) const
{
    const auto [a, b, c] = halfSize;
    return kind == space::plane   ? (isBox ? 4 : M_PI) * a * b
           : kind == space::solid ? (isBox ? 8 : 4 * M_PI / 3) * a * b * c
                                  : (isBox ? 2 : 4.0 / 3) * M_PI * a * a * b
                                        * bodyMesh::wedgeShare;
}

std::vector<double> gridLines(
    const std::array<double, 4>& limits, double spacing, double growth)
{
    const auto [low, fineLow, fineHigh, high] = limits;
    const int count = int(std::lround((fineHigh - fineLow) / spacing));
    std::vector<double> lines;
    for (int i = 0; i <= count; ++i)
    {
        lines.push_back(fineLow + (fineHigh - fineLow) * i / count);
    }
    for (const auto& [from, to] : {std::pair(fineLow, low), {fineHigh, high}})
    {
        std::vector<double> distances;
        for (double width = spacing, sum = 0; sum < std::abs(to - from);)
        {
            width *= growth;
            distances.push_back(sum += width);
        }
        for (const double distance : distances)
        {
            lines.push_back(from + (to - from) * distance / distances.back());
        }
    }
    std::sort(lines.begin(), lines.end());
    return lines;
}

void bodyMesh::addFace(std::vector<int> points, const std::string& patch)
{
    // Faces collapse on a wedge's axis
    points.erase(std::unique(points.begin(), points.end()), points.end());
    if (points.front() == points.back())
    {
        points.pop_back();
    }
    std::vector<int> key(points);
    std::sort(key.begin(), key.end());
    const int cell = int(cells_.size()) - 1;
    if (points.size() > 2)
    {
        const auto [face, isNew] =
            faces_.try_emplace(key, meshFace{points, cell, -1, patch});
        face->second.neighbour = isNew ? -1 : cell;
    }
}

void bodyMesh::addBlock(
    const std::array<int, 3>& counts,
    const std::function<triple(int, int, int)>& place,
    sideNames sides)
{
    if (kind != space::solid)
    {
        sides[4] = kind == space::plane ? "flat" : "wedgeBack";
        sides[5] = kind == space::plane ? "flat" : "wedgeFront";
    }
    const auto number = [&](int i, int j, int k)
    {
        triple p = place(i, j, k);
        if (kind != space::solid)
        {
            p[0] = std::abs(p[0]) < 1e-12 ? 0 : p[0];
            p[2] = (k - 0.5)
                   * (kind == space::plane ? 1 : 2 * M_PI * wedgeShare * p[0]);
        }
        const auto grain = [&](int d)
        { return std::lround(p[d] * 1e9 + 0.137); };
        const auto [found, isNew] = numbers_.try_emplace(
            {nZones_, {grain(0), grain(1), grain(2)}}, int(points_.size()));
        if (isNew)
        {
            points_.push_back(p);
        }
        return found->second;
    };

    constexpr std::array<std::array<int, 4>, 6> outwards{
        {{0, 4, 6, 2},
         {1, 3, 7, 5},
         {0, 1, 5, 4},
         {2, 6, 7, 3},
         {0, 2, 3, 1},
         {4, 5, 7, 6}}};
    for (int n = 0; n < counts[0] * counts[1] * counts[2]; ++n)
    {
        const int i = n % counts[0], j = n / counts[0] % counts[1];
        const int k = n / counts[0] / counts[1];
        corners& cell = cells_.emplace_back();
        zones_.push_back(nZones_);
        for (int c = 0; c < 8; ++c)
        {
            cell[c] = number(i + c % 2, j + c / 2 % 2, k + c / 4);
        }
        for (int side = 0; side < 6; ++side)
        {
            const auto [a, b, c, d] = outwards[side];
            addFace({cell[a], cell[b], cell[c], cell[d]}, sides[side]);
        }
    }
}

bodyMesh& bodyMesh::addGrid(
    const std::array<std::vector<double>, 3>& lines,
    const std::array<std::string, 4>& sides)
{
    const bool isSolid = kind == space::solid;
    const auto count = [&](int d) { return int(lines[d].size()) - 1; };
    addBlock(
        {count(0), count(1), isSolid ? count(2) : 1},
        [&](int i, int j, int k) -> triple {
            return {lines[0][i], lines[1][j], isSolid ? lines[2][k] : 0};
        },
        {sides[0], sides[1], sides[2], sides[3], sides[0], sides[0]});
    ++nZones_;
    return *this;
}

bodyMesh& bodyMesh::addBody(const bodyShape& body)
{
    const sideNames sides{body.patch, "fringe"};
    const int round = body.cellsRound;
    if (kind != space::solid)
    {
        addBlock(
            {body.layers, kind == space::wedge ? round / 2 : round, 1},
            [&](int i, int j, int)
            {
                const double angle = 2 * M_PI * j / round;
                return body.pointAt(
                    {std::sin(angle), -std::cos(angle), 0},
                    layerHeight(body, i));
            },
            sides);
    }

    // A block on each side of a cube
    for (int side = 0; kind == space::solid && side < 6; ++side)
    {
        const auto across = [&](int j)
        { return std::tan(M_PI * (2.0 * j / round - 0.25)); };
        const double sign = side < 3 ? 1 : -1;
        addBlock(
            {body.layers, round / 4, round / 4},
            [&](int i, int j, int k)
            {
                const double size = std::hypot(1, across(j), across(k));
                triple direction;
                direction[side % 3] = sign / size;
                direction[(side + 1) % 3] = sign * across(j) / size;
                direction[(side + 2) % 3] = across(k) / size;
                return body.pointAt(direction, layerHeight(body, i));
            },
            sides);
    }
    ++nZones_;
    return *this;
}

double bodyMesh::meanOver(
    std::size_t cell, const std::function<double(double)>& of) const
{
    constexpr int n = 12;
    const int count = n * n * (kind == space::solid ? n : 1);
    double sum = 0;
    for (int sample = 0; sample < count; ++sample)
    {
        const std::array<int, 3> at{sample % n, sample / n % n, sample / n / n};
        double y = 0;
        for (int c = 0; c < 8; ++c)
        {
            double weight = 1;
            for (int d = 0; d < 3; ++d)
            {
                const double part = (at[d] + 0.5) / n;
                weight *= (c >> d) % 2 ? part : 1 - part;
            }
            y += weight * points_[cells_[cell][c]][1];
        }
        sum += of(y);
    }
    return sum / count;
}

void bodyMesh::write(const scratchFolder& folder) const
{
    // OpenFOAM wants the inner faces first, and then the overset patch
    std::vector<meshFace> faces;
    faces.reserve(faces_.size());
    for (const auto& [key, face] : faces_)
    {
        faces.push_back(face);
    }
    const auto order = [](const meshFace& f)
    {
        const bool isInner = f.neighbour >= 0;
        return std::tuple(
            isInner               ? 0
            : f.patch == "fringe" ? 1
                                  : 2,
            isInner ? "" : f.patch,
            f.owner,
            f.neighbour);
    };
    std::stable_sort(
        faces.begin(),
        faces.end(),
        [&](const meshFace& a, const meshFace& b)
        { return order(a) < order(b); });

    std::string outlines, patches, zones;
    std::vector<int> owners, neighbours;
    for (std::size_t i = 0, first = 0; i < faces.size(); ++i)
    {
        const meshFace& face = faces[i];
        outlines += listOf(face.points);
        owners.push_back(face.owner);
        if (face.neighbour >= 0)
        {
            neighbours.push_back(face.neighbour);
            first = i + 1;
        }
        else if (i + 1 == faces.size() || faces[i + 1].patch != face.patch)
        {
            patches += face.patch + " { type " + typeOf(face.patch)
                       + "; startFace " + std::to_string(first) + "; nFaces "
                       + std::to_string(i + 1 - first) + "; }\n";
            first = i + 1;
        }
    }
    for (int zone = 0; zone < nZones_; ++zone)
    {
        std::vector<int> cells;
        for (int cell = 0; cell < int(zones_.size()); ++cell)
        {
            cells.insert(cells.end(), zones_[cell] == zone, cell);
        }
        zones += "zone" + std::to_string(zone)
                 + " { type cellZone; cellLabels List<label> " + listOf(cells)
                 + "; }\n";
    }

    const auto put =
        [&](const char* name, const char* type, const std::string& body)
    {
        folder.write(
            std::string("constant/polyMesh/") + name,
            fileHeader(type, name) + body);
    };
    put("points", "vectorField", listOf(points_));
    put("faces", "faceList", '(' + outlines + ')');
    put("owner", "labelList", listOf(owners));
    put("neighbour", "labelList", listOf(neighbours));
    put("boundary", "polyBoundaryMesh", '(' + patches + ')');
    put("cellZones", "regIOobject", '(' + zones + ')');
}
