// SPDX-License-Identifier: GPL-3.0-or-later
// Has gmsh fill the room between a wall's layers and a rim with triangles.

#include "triangleFill.H"

#include "childProcess.H"

#include <fstream>
#include <iomanip>

namespace meshMaker
{

namespace
{

using convergence::inputError;
namespace fs = std::filesystem;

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
        constexpr int pointType = 15, lineType = 1, triangleType = 2;
        int ignored = 0, type = 0, entity = 0;
        in >> ignored >> type >> ignored >> ignored >> entity;
        if (type != pointType && type != lineType && type != triangleType)
        {
            throw inputError(convergence::text(
                "gmsh has written an element of type ",
                type,
                " into ",
                file.filename().string(),
                ", where only points, lines and straight triangles belong. "
                "See that the gmsh on the PATH adds no options of its own."));
        }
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

} // namespace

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

    // gmsh reads its user's saved options from its home, in a batch run too
    const int status = gridStudy::runShell(
        "GMSH_HOME=/dev/null gmsh -2 fill.geo -o fill.msh > log.gmsh 2>&1",
        folder);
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

} // namespace meshMaker
