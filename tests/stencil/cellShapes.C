// SPDX-License-Identifier: GPL-3.0-or-later
// Fills a block with cells of one shape, on whole-number coordinates.

#include "cellShapes.H"

#include <algorithm>
#include <set>

namespace
{

using cellList = std::vector<polyhedron>;

vertex operator+(const vertex& a, const vertex& b)
{
    return {a[0] + b[0], a[1] + b[1], a[2] + b[2]};
}

//- Positive if d is on the side from which a, b and c run anticlockwise
int height(const vertex& a, const vertex& b, const vertex& c, const vertex& d)
{
    int sum = 0;
    for (int i = 0; i < 3; ++i)
    {
        const int j = (i + 1) % 3, k = (i + 2) % 3;
        sum +=
            (d[i] - a[i])
            * ((b[j] - a[j]) * (c[k] - a[k]) - (b[k] - a[k]) * (c[j] - a[j]));
    }
    return sum;
}

//- The convex cell with these corners, no three of which are in line
polyhedron hull(const polygon& corners)
{
    std::set<polygon> faces;
    for (const vertex& a : corners)
    {
        for (const vertex& b : corners)
        {
            for (const vertex& c : corners)
            {
                polygon level, below;
                for (const vertex& d : corners)
                {
                    if (const int h = height(a, b, c, d); h <= 0)
                    {
                        (h < 0 ? below : level).push_back(d);
                    }
                }
                if (below.empty()
                    || level.size() + below.size() < corners.size())
                {
                    continue;
                }
                std::sort(
                    level.begin() + 1,
                    level.end(),
                    [&](const vertex& p, const vertex& q)
                    { return height(level[0], p, q, below[0]) < 0; });
                faces.insert(level);
            }
        }
    }
    return {faces.begin(), faces.end()};
}

polyhedron extruded(const std::vector<std::array<int, 2>>& outline, int depth)
{
    polygon corners;
    for (const auto& [x, y] : outline)
    {
        corners.insert(corners.end(), {{x, y, 0}, {x, y, depth}});
    }
    return hull(corners);
}

polyhedron box(int side, int depth)
{
    return extruded({{0, 0}, {side, 0}, {side, side}, {0, side}}, depth);
}

polyhedron moved(polyhedron cell, const vertex& by)
{
    for (polygon& face : cell)
    {
        for (vertex& v : face)
        {
            v = v + by;
        }
    }
    return cell;
}

//- Copy a group of cells to every step, from one corner up to another
cellList tiled(
    const cellList& tile,
    const vertex& from,
    const vertex& to,
    const vertex& step)
{
    cellList cells;
    for (int z = from[2]; z < to[2]; z += step[2])
    {
        for (int y = from[1]; y < to[1]; y += step[1])
        {
            for (int x = from[0]; x < to[0]; x += step[0])
            {
                for (const polyhedron& cell : tile)
                {
                    cells.push_back(moved(cell, {x, y, z}));
                }
            }
        }
    }
    return cells;
}

//- One tetrahedron for each path along the edges to a cube's far corner
cellList sixTetrahedra()
{
    cellList cells;
    vertex axes{0, 1, 2};
    do
    {
        polygon path{{0, 0, 0}};
        for (const int d : axes)
        {
            path.push_back(path.back());
            path.back()[d] = 4;
        }
        cells.push_back(hull(path));
    } while (std::next_permutation(axes.begin(), axes.end()));
    return cells;
}

cellList twoTruncatedOctahedra()
{
    polygon corners;
    for (vertex v : {vertex{0, 1, 2}, {-1, 0, 2}, {-2, 0, 1}, {-2, -1, 0}})
    {
        do
        {
            corners.push_back(v);
        } while (std::next_permutation(v.begin(), v.end()));
    }
    const polyhedron cell = hull(corners);
    return {moved(cell, {1, 1, 1}), moved(cell, {3, 3, 3})};
}

//- Give a coarse cell the points that its finer neighbours have on its edges
void addHangingPoints(polygon& face, const std::set<vertex>& points)
{
    for (std::size_t i = face.size(); i > 0; --i)
    {
        const vertex twice = face[i - 1] + face[i % face.size()];
        const vertex middle{twice[0] / 2, twice[1] / 2, twice[2] / 2};
        if (points.count(middle))
        {
            face.insert(face.begin() + i, middle);
        }
    }
}

cellList refinedOnOneSide(const vertex& end, int nDims)
{
    const int middle = end[0] / 16 * 8, depth = nDims == 3 ? 8 : 4;
    cellList cells = tiled({box(4, 4)}, {middle, 0, 0}, end, {4, 4, 4});
    const auto isOnInterface = [&](const polygon& face)
    {
        return std::all_of(
            face.begin(),
            face.end(),
            [&](const vertex& v) { return v[0] == middle; });
    };

    std::set<vertex> points;
    polyhedron fineFaces;
    for (const polyhedron& cell : cells)
    {
        for (const polygon& face : cell)
        {
            if (isOnInterface(face))
            {
                points.insert(face.begin(), face.end());
                fineFaces.emplace_back(face.rbegin(), face.rend());
            }
        }
    }

    for (polyhedron cell :
         tiled({box(8, depth)}, {}, {middle, end[1], end[2]}, {8, 8, depth}))
    {
        const auto shared =
            std::find_if(cell.begin(), cell.end(), isOnInterface);
        if (shared != cell.end())
        {
            const vertex low =
                *std::min_element(shared->begin(), shared->end());
            cell.erase(shared);
            for (polygon& face : cell)
            {
                addHangingPoints(face, points);
            }
            for (const polygon& face : fineFaces)
            {
                const vertex v = *std::min_element(face.begin(), face.end());
                if (v[1] / 8 * 8 == low[1] && v[2] / 8 * 8 == low[2])
                {
                    cell.push_back(face);
                }
            }
        }
        cells.push_back(cell);
    }
    return cells;
}

} // namespace

cellList fillBlock(cellShape shape, const std::array<int, 3>& counts, int nDims)
{
    const vertex end{4 * counts[0], 4 * counts[1], 4 * counts[2]};
    const auto cubesOf = [&](const cellList& tile) {
        return tiled(tile, {}, end, {4, 4, 4});
    };
    switch (shape)
    {
    case cellShape::prisms:
        return cubesOf(
            {extruded({{0, 0}, {4, 0}, {4, 4}}, 4),
             extruded({{0, 0}, {4, 4}, {0, 4}}, 4)});
    case cellShape::tetrahedra:
        return cubesOf(sixTetrahedra());
    case cellShape::polyhedra:
    {
        const polyhedron hexagon =
            extruded({{0, 1}, {2, 0}, {4, 1}, {4, 3}, {2, 4}, {0, 3}}, 4);
        return nDims == 3 ? cubesOf(twoTruncatedOctahedra())
                          : tiled(
                              {hexagon, moved(hexagon, {2, 3, 0})},
                              {},
                              end,
                              {4, 6, 4});
    }
    case cellShape::twoToOne:
        return refinedOnOneSide(end, nDims);
    default:
        return cubesOf({box(4, 4)});
    }
}
