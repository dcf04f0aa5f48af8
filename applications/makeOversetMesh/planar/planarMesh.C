// SPDX-License-Identifier: GPL-3.0-or-later
// The cells round a 2-D body: layers, and triangles where those cannot go.

#include "inputError.H"
#include "triangleFill.H"

#include <algorithm>

namespace meshMaker
{

namespace
{

using convergence::inputError;
namespace fs = std::filesystem;

//- The faces that come near checkMesh's limits of skewness and orthogonality
std::vector<xy> poorFaces(const planarMesh& mesh)
{
    std::vector<xy> centres(mesh.cells.size()), places;
    for (std::size_t i = 0; i < centres.size(); ++i)
    {
        centres[i] = centroidOf(mesh.shapeOf(i));
    }
    const auto cells = mesh.cellsByEdge();
    for (const auto& [edge, cell] : cells)
    {
        const xy a = mesh.points[edge.first], b = mesh.points[edge.second];
        const xy middle = (a + b) / 2.0, normal = outwardNormal(b - a);
        const xy arm = middle - centres[cell];
        const auto other = cells.find({edge.second, edge.first});
        const xy link = other == cells.end()
                            ? 2 * dot(arm, normal) * normal
                            : centres[other->second] - centres[cell];
        const xy miss = arm - link * dot(arm, normal) / dot(link, normal);
        if (!(dot(unit(link), normal) > std::cos(65 * degree)
              && dot(arm, normal) > 0
              && length(miss)
                     < 3 * std::max(0.2 * length(link), length(b - a) / 2)))
        {
            places.push_back(middle);
        }
    }
    return places;
}

//- Layers from the wall to the rim, if they make a good mesh
std::optional<planarMesh> ringMesh(
    const wallCurve& wall, const planarSizes& sizes, double smoothing)
{
    wallLayers layers(wall, sizes);
    const double largest = std::max(0.75 * sizes.outerCell, 1.0);
    for (const double height : layerHeights(sizes, largest, sizes.reach))
    {
        if (!layers.addLayer(height, smoothing, false))
        {
            return std::nullopt;
        }
    }
    layerFront front;
    planarMesh mesh = layers.mesh(front);

    // The cells at the rim must be like those that they will meet
    int nUnlike = 0;
    const int nColumns = int(mesh.cells.size()) / mesh.nLayers;
    for (int j = 0; j < nColumns; ++j)
    {
        const polygon cell = mesh.shapeOf((j + 1) * mesh.nLayers - 1);
        const double unitSize = sizes.outerCell / sizes.refinement;
        const double size = std::sqrt(areaOf(cell)) / unitSize;
        nUnlike += size < 0.5 || size > 1.8;
        if (length(cell[2] - cell[1]) > 3 * unitSize
            || -depthIn(wall.points, cell[1]) < 0.9 * sizes.reach
            || (sizes.hasFloor && !wall.isMirrored && cell[1].imag() <= 0))
        {
            return std::nullopt;
        }
    }
    if (10 * nUnlike > nColumns || findCrossing(mesh.rim)
        || !poorFaces(mesh).empty())
    {
        return std::nullopt;
    }
    return mesh;
}

} // namespace

std::vector<double> layerHeights(
    const planarSizes& sizes, double largest, std::optional<double> reach)
{
    std::vector<double> heights;
    double total = 0;
    for (double height = sizes.firstHeight;
         reach ? total < *reach : height < largest || heights.empty();
         height = std::min(height * sizes.growth, largest))
    {
        heights.push_back(height);
        total += height;
        if (!reach && total > sizes.reach / 3)
        {
            break;
        }
    }

    // The same curve of distances, at more points
    const auto distanceAt = [&](double place)
    {
        double distance = 0;
        for (std::size_t i = 0; i < heights.size() && place > 0; ++i, --place)
        {
            const double q = i + 1 < heights.size()
                                 ? heights[i + 1] / heights[i]
                                 : (reach ? 1 : sizes.growth);
            const double part = std::min(place, 1.0);
            distance +=
                heights[i]
                * (q > 1.0001 ? (std::pow(q, part) - 1) / (q - 1) : part);
        }
        return distance;
    };
    const int n =
        std::max<int>(1, std::lround(heights.size() * sizes.refinement));
    const double stride = double(heights.size()) / n;
    std::vector<double> refined(n);
    for (int i = 0; i < n; ++i)
    {
        refined[i] = distanceAt((i + 1) * stride) - distanceAt(i * stride);
    }
    return refined;
}

polygon planarMesh::shapeOf(int cell) const
{
    polygon shape;
    for (const int point : cells[cell])
    {
        shape.push_back(points[point]);
    }
    return shape;
}

std::map<std::pair<int, int>, int> planarMesh::cellsByEdge() const
{
    std::map<std::pair<int, int>, int> result;
    for (std::size_t cell = 0; cell < cells.size(); ++cell)
    {
        for (int i = 0; i < cells[cell].count(); ++i)
        {
            result[{cells[cell](i), cells[cell](i + 1)}] = int(cell);
        }
    }
    return result;
}

planarMesh meshOutline(
    const polygon& outline, const planarSizes& sizes, const fs::path& folder)
{
    const wallCurve wall = spaceWall(outline, sizes);

    // All grids of a study are to be of the kind that its coarsest is
    planarSizes coarsest = sizes;
    coarsest.refinement = 1;
    const wallCurve coarseWall = spaceWall(outline, coarsest);
    for (const double smoothing : {0.5, 1.5, 4.0})
    {
        auto mesh = ringMesh(coarseWall, coarsest, smoothing);
        if (mesh && sizes.refinement != 1)
        {
            mesh = ringMesh(wall, sizes, smoothing);
        }
        if (mesh)
        {
            return *mesh;
        }
    }

    // A ring round the axis leaves room for triangles under it
    const double room = sizes.hasFloor && !wall.isMirrored
                            ? boundsOf(wall.points).first.imag() / 3
                            : sizes.reach;
    wallLayers layers(wall, sizes);
    double total = 0;
    for (const double height : layerHeights(sizes, 0.6, std::nullopt))
    {
        if ((total += height) < room)
        {
            layers.addLayer(height, 0.5, true);
        }
    }
    // Poor faces lose the layers near them, in the end all
    std::optional<planarMesh> best;
    std::size_t fewest = 0;
    for (int attempt = 0; attempt < 8 && (!best || fewest > 0); ++attempt)
    {
        const auto mesh = filledMesh(layers, wall, sizes, folder);
        if (!mesh)
        {
            break;
        }
        const std::vector<xy> poor = poorFaces(*mesh);
        if (!best || poor.size() < fewest)
        {
            best = mesh;
            fewest = poor.size();
        }
        layers.cutBack(poor);
    }
    best = best ? best : filledMesh(wallLayers(wall, {}), wall, sizes, folder);
    if (best)
    {
        return *best;
    }
    throw inputError(
        "gmsh cannot mesh round this outline. It may have a slit or an edge "
        "that is far finer than the cells: try a smaller -cellSize.");
}

} // namespace meshMaker
