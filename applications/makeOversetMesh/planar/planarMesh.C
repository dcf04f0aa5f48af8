// SPDX-License-Identifier: GPL-3.0-or-later
// The cells round a 2-D body: layers, and triangles where those cannot go.

#include "childProcess.H"
#include "wallLayers.H"

#include <fstream>
#include <iomanip>

namespace meshMaker
{

namespace
{

using convergence::inputError;
namespace fs = std::filesystem;

//- They grow up to the largest, and end at the reach or, with none, there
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
    wallLayers layers(wall, sizes.refinement);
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

//- Round the convex hull. One that meets the floor runs from there to there.
polygon outerRim(const wallCurve& wall, const planarSizes& sizes)
{
    std::vector<xy> cloud;
    for (const xy corner : convexHull(wall.points))
    {
        for (int angle = 0; angle < 360; angle += 3)
        {
            cloud.push_back(corner + std::polar(sizes.reach, angle * degree));
        }
    }
    const double cell = std::max(sizes.outerCell, 1.2);
    if (sizes.hasFloor && boundsOf(cloud).first.imag() < 2 * cell)
    {
        for (std::size_t i = 0, n = cloud.size(); i < n; ++i)
        {
            cloud[i].imag(std::max(cloud[i].imag(), 0.0));
            cloud.emplace_back(cloud[i].real(), 0);
        }
    }
    polygon hull = convexHull(cloud);
    const bool isOpen = sizes.hasFloor && hull[0].imag() == 0;
    std::rotate(hull.begin(), hull.begin() + isOpen, hull.end());

    double whole = 0;
    for (int i = 0; i + isOpen < hull.count(); ++i)
    {
        whole += length(hull(i + 1) - hull(i));
    }
    const int n = std::ceil(whole / cell * sizes.refinement);
    polygon rim;
    double passed = 0;
    for (int i = 0; rim.count() < n; ++i)
    {
        const xy edge = hull(i + 1) - hull(i);
        while (rim.count() < n
               && rim.count() * whole / n < passed + length(edge))
        {
            rim.push_back(
                hull(i) + unit(edge) * (rim.count() * whole / n - passed));
        }
        passed += length(edge);
    }
    rim.insert(rim.end(), isOpen, hull.back());
    return rim;
}

//- For the region inside the first loop of points, and outside any second
void writeGeometry(
    const fs::path& file,
    const planarMesh& mesh,
    const std::vector<ring<int>>& loops,
    const planarSizes& sizes)
{
    std::ofstream geo(file);
    geo << "// The region between the layers and the rim, in wall cells.\n"
        << std::setprecision(17);
    for (const ring<int>& loop : loops)
    {
        const auto at = [&](int i) { return mesh.points[loop(i)]; };
        const auto isFloor = [&](int i) {
            return sizes.hasFloor && at(i).imag() == 0 && at(i + 1).imag() == 0;
        };
        for (int i = 0; i < loop.count(); ++i)
        {
            geo << "Point(" << loop[i] + 1 << ") = {" << at(i).real() << ", "
                << at(i).imag() << ", 0, "
                << std::min(
                       length(at(i + 1) - at(i)), length(at(i) - at(i - 1)))
                << "};\n";
        }
        std::string lines;
        for (int i = 0; i < loop.count(); ++i)
        {
            const int line = loop[i] + 1;
            geo << "Line(" << line << ") = {" << line << ", " << loop(i + 1) + 1
                << "};\n";
            if (!isFloor(i))
            {
                geo << "Transfinite Curve{" << line << "} = 2;\n";
            }
            lines += convergence::text(i ? ", " : "", line);
        }
        geo << "Curve Loop(" << &loop - loops.data() + 1 << ") = {" << lines
            << "};\n";
    }
    geo << "Plane Surface(1) = {1:" << loops.size() << "};\n"
        << "Mesh.Algorithm = 6;\nMesh.Smoothing = 5;\n"
           "Mesh.MshFileVersion = 2.2;\nGeometry.AutoCoherence = 0;\n";
}

//- Whether the file had any
bool addTriangles(const fs::path& file, planarMesh& mesh)
{
    std::ifstream in(file);
    const auto countAfter = [&](const std::string& heading)
    {
        int count = 0;
        for (std::string word; in >> word && word != heading;)
        {
        }
        in >> count;
        return count;
    };
    std::map<int, xy> places;
    std::map<int, int> numbers;
    for (int n = countAfter("$Nodes"); n > 0; --n)
    {
        int node = 0;
        double x = 0, y = 0, z = 0;
        in >> node >> x >> y >> z;
        places[node] = {x, y};
    }
    for (int n = countAfter("$Elements"); n > 0; --n)
    {
        constexpr int pointType = 15, triangleType = 2;
        int ignored = 0, type = 0, entity = 0;
        in >> ignored >> type >> ignored >> ignored >> entity;
        ring<int> cell(type == pointType ? 1 : type + 1);
        for (int& node : cell)
        {
            in >> node;
            const auto [found, isNew] = numbers.try_emplace(
                node, type == pointType ? entity - 1 : int(mesh.points.size()));
            if (isNew && type != pointType)
            {
                mesh.points.push_back(places[node]);
            }
            node = found->second;
        }
        if (type == triangleType)
        {
            mesh.cells.push_back(cell);
            if (areaOf(mesh.shapeOf(int(mesh.cells.size()) - 1)) < 0)
            {
                std::swap(mesh.cells.back()[0], mesh.cells.back()[1]);
            }
            ++mesh.nTriangles;
        }
    }
    return mesh.nTriangles > 0;
}

//- Nothing if gmsh fails
std::optional<planarMesh> filledMesh(
    const wallLayers& layers,
    const wallCurve& wall,
    const planarSizes& sizes,
    const fs::path& folder)
{
    layerFront front;
    planarMesh mesh = layers.mesh(front);
    if (findCrossing(mesh.rim))
    {
        return std::nullopt;
    }
    mesh.rim = outerRim(wall, sizes);
    std::vector<ring<int>> loops(wall.isMirrored ? 1 : 2);
    for (const xy p : mesh.rim)
    {
        loops[0].push_back(int(mesh.points.size()));
        mesh.points.push_back(p);
    }
    loops.back().insert(
        loops.back().end(), front.corners.rbegin(), front.corners.rend());
    if (sizes.hasFloor && mesh.rim[0].imag() == 0)
    {
        for (int i = mesh.rim.count() - 2; i > 0; --i)
        {
            mesh.rim.push_back(std::conj(mesh.rim[i]));
        }
    }

    writeGeometry(folder / "fill.geo", mesh, loops, sizes);
    constexpr int notFound = 127;
    const int status = gridStudy::runShell(
        "gmsh -2 fill.geo -o fill.msh > log.gmsh 2>&1", folder);
    if (status == notFound)
    {
        throw inputError(
            "This outline has hollows that only gmsh can fill, and gmsh is not "
            "on the PATH. On Debian: apt-get install gmsh");
    }
    if (status != 0 || !addTriangles(folder / "fill.msh", mesh))
    {
        return std::nullopt;
    }

    // A triangle at the end of thin layers gets a face with each
    const auto cells = mesh.cellsByEdge();
    for (int i = 0; i < front.corners.count(); ++i)
    {
        const auto found = cells.find({front.corners(i + 1), front.corners[i]});
        if (found != cells.end())
        {
            ring<int>& cell = mesh.cells[found->second];
            cell.insert(
                std::find(cell.begin(), cell.end(), front.corners[i]),
                front.between[i].rbegin(),
                front.between[i].rend());
        }
    }
    return mesh;
}

} // namespace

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
    wallLayers layers(wall, sizes.refinement);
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
    best = best ? best : filledMesh(wallLayers(wall, 1), wall, sizes, folder);
    if (best)
    {
        return *best;
    }
    throw inputError(
        "gmsh cannot mesh round this outline. It may have a slit or an edge "
        "that is far finer than the cells: try a smaller -cellSize.");
}

} // namespace meshMaker
