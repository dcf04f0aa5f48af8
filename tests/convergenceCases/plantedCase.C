// SPDX-License-Identifier: GPL-3.0-or-later
// Writes OpenFOAM cases whose fields have an error of known order.

#include "plantedCase.H"

#include "inputError.H"

#include <cmath>

namespace
{

using convergence::text;

std::string header(const std::string& type, const std::string& object)
{
    return text(
        "FoamFile { version 2.0; format ascii; class ",
        type,
        "; object ",
        object,
        "; }\n");
}

std::string printed(double value, int digits)
{
    char result[40];
    std::snprintf(result, sizeof result, "%.*g", digits, value);
    return result;
}

std::string printed(const xyz& v, int digits)
{
    return '(' + printed(v[0], digits) + ' ' + printed(v[1], digits) + ' '
           + printed(v[2], digits) + ')';
}

std::string listOf(const std::vector<std::string>& items)
{
    std::string result = text(items.size(), "\n(\n");
    for (const std::string& item : items)
    {
        result += item + '\n';
    }
    return result + ")\n";
}

using ijk = std::array<int, 3>;

void forEachIndex(const ijk& size, const std::function<void(const ijk&)>& act)
{
    for (int k = 0; k < size[2]; ++k)
    {
        for (int j = 0; j < size[1]; ++j)
        {
            for (int i = 0; i < size[0]; ++i)
            {
                act({i, j, k});
            }
        }
    }
}

struct block
{
    const plantedCase& setup;
    int zone;
    int n;

    double side() const { return zone == 0 ? 1 : 0.56; }
    ijk cells() const { return {n, n, setup.dimension == 3 ? n : 1}; }
    ijk points() const { return {n + 1, n + 1, cells()[2] + 1}; }

    xyz point(const ijk& index, double time) const
    {
        xyz x{};
        for (int i = 0; i < 3; ++i)
        {
            x[i] = (double(index[i]) / cells()[i] - 0.5)
                   * (i < setup.dimension ? side() : setup.thickness);
        }
        const auto turn = [&](int a, int b, double angle)
        {
            const double first =
                x[a] * std::cos(angle) - x[b] * std::sin(angle);
            x[b] = x[a] * std::sin(angle) + x[b] * std::cos(angle);
            x[a] = first;
        };
        if (zone == 1)
        {
            turn(0, 1, M_PI / 6 + setup.turnRate * time);
            turn(1, 2, setup.dimension == 3 ? 0.2 : 0);
        }
        return setup.stretch({x[0] + 0.5, x[1] + 0.5, x[2] + 0.5});
    }

    xyz centre(const ijk& index, double time) const
    {
        const xyz a = point(index, time);
        const xyz b = point({index[0] + 1, index[1] + 1, index[2] + 1}, time);
        return {
            (a[0] + b[0]) / 2,
            (a[1] + b[1]) / 2,
            setup.dimension == 3 ? (a[2] + b[2]) / 2 : 0};
    }

    //- A round hole, whose stepped rim differs from grid to grid
    bool isHole(const ijk& index) const
    {
        double radiusSquared = 0;
        for (int i = 0; i < setup.dimension; ++i)
        {
            radiusSquared += std::pow((index[i] + 0.5) / n - 0.5, 2);
        }
        return setup.overset && zone == 0 && radiusSquared < 0.15 * 0.15;
    }

    int cellType(const ijk& index) const
    {
        bool acceptor = false;
        for (int i = 0; i < 2 * setup.dimension; ++i)
        {
            ijk next = index;
            next[i / 2] += i % 2 ? 1 : -1;
            acceptor = acceptor || isHole(next)
                       || (zone == 1 && (next[i / 2] < 0 || next[i / 2] == n));
        }
        return isHole(index) ? 2 : acceptor;
    }
};

std::string pointsFile(
    const plantedCase& setup, const std::vector<block>& blocks, double time)
{
    std::vector<std::string> points;
    for (const block& b : blocks)
    {
        forEachIndex(
            b.points(),
            [&](const ijk& index)
            {
                xyz x = b.point(index, time);
                for (int i = 0; i < 3; ++i)
                {
                    x[i] = setup.shift[i] + setup.scale * x[i];
                }
                points.push_back(printed(x, 17));
            });
    }
    return header("vectorField", "points") + listOf(points);
}

//- Internal faces, walls, the inner block's rim, and the empty sides
struct faceGroups
{
    std::array<std::vector<std::string>, 4> faces;
    std::array<std::vector<std::string>, 4> owners;
    std::vector<std::string> neighbours;
    int firstPoint = 0;
    int cell = 0;

    std::string face(const block& b, ijk corner, int axis, bool upper) const
    {
        const int u = (axis + (upper ? 1 : 2)) % 3;
        const int v = (axis + (upper ? 2 : 1)) % 3;
        corner[axis] += upper;
        std::string result = "4(";
        for (const auto& [along, step] :
             {std::pair{u, 1}, {v, 1}, {u, -1}, {v, -1}})
        {
            result += std::to_string(
                          firstPoint + corner[0]
                          + (b.n + 1) * (corner[1] + (b.n + 1) * corner[2]))
                      + ' ';
            corner[along] += step;
        }
        return result + ')';
    }

    void addCell(const block& b, const ijk& index)
    {
        const ijk stride{1, b.n, b.n * b.n};
        for (int axis = 0; axis < 3; ++axis)
        {
            const int outer = axis < b.setup.dimension ? 1 + b.zone : 3;
            const int group = index[axis] + 1 < b.cells()[axis] ? 0 : outer;
            faces[group].push_back(face(b, index, axis, true));
            owners[group].push_back(std::to_string(cell));
            if (group == 0)
            {
                neighbours.push_back(std::to_string(cell + stride[axis]));
            }
            if (index[axis] == 0)
            {
                faces[outer].push_back(face(b, index, axis, false));
                owners[outer].push_back(std::to_string(cell));
            }
        }
        ++cell;
    }
};

void writeTopology(
    const scratchFolder& folder,
    const std::string& mesh,
    const std::vector<block>& blocks)
{
    faceGroups groups;
    std::array<std::vector<std::string>, 2> halves;
    for (const block& b : blocks)
    {
        forEachIndex(
            b.cells(),
            [&](const ijk& index)
            {
                halves[2 * index[0] >= b.n].push_back(
                    std::to_string(groups.cell));
                groups.addCell(b, index);
            });
        groups.firstPoint += b.points()[0] * b.points()[1] * b.points()[2];
    }

    const std::array patches{
        "", "walls { type wall;", "rim { type patch;", "sides { type empty;"};
    std::vector<std::string> faces;
    std::vector<std::string> owners;
    std::vector<std::string> boundary;
    for (int i = 0; i < 4; ++i)
    {
        if (i > 0)
        {
            boundary.push_back(text(
                patches[i],
                " nFaces ",
                groups.faces[i].size(),
                "; startFace ",
                faces.size(),
                "; }"));
        }
        faces.insert(
            faces.end(), groups.faces[i].begin(), groups.faces[i].end());
        owners.insert(
            owners.end(), groups.owners[i].begin(), groups.owners[i].end());
    }

    const auto put = [&](const char* name, const char* type, const auto& items)
    { folder.write(mesh + name, header(type, name) + listOf(items)); };
    const auto zone = [&](const char* name, int half)
    {
        return text(
            name,
            " { type cellZone; cellLabels List<label> ",
            listOf(halves[half]),
            "; }");
    };
    put("faces", "faceList", faces);
    put("owner", "labelList", owners);
    put("neighbour", "labelList", groups.neighbours);
    put("boundary", "polyBoundaryMesh", boundary);
    put("cellZones",
        "regIOobject",
        std::vector{zone("left", 0), zone("right", 1)});
}

//- Component 0 is p, and 1 to 3 are U. Neither part is a polynomial.
double plantedValue(
    const plantedCase& setup, const plantedCase::cell& cell, int component)
{
    const auto [x, y, z] = cell.at;
    if (component > setup.dimension)
    {
        return 0;
    }
    const double exact = std::sin(M_PI * x + component + cell.time)
                         * std::cos(M_PI * y) * std::exp(z);

    // Each zone has an error of its own, so that mixing them would show
    const double shape =
        (cell.zone ? -1 : 1) * (1.5 + std::cos(2 * x - y + z + component));
    return exact + setup.error * std::pow(cell.h, setup.order(cell)) * shape
           + (component == 0 ? setup.extra(cell) : 0);
}

void writeFields(
    const plantedCase& setup,
    const scratchFolder& folder,
    const std::string& timeFolder,
    const std::vector<block>& blocks,
    double time)
{
    std::vector<std::string> p;
    std::vector<std::string> U;
    std::vector<std::string> types;
    std::vector<std::string> zones;
    for (const block& b : blocks)
    {
        forEachIndex(
            b.cells(),
            [&](const ijk& index)
            {
                const plantedCase::cell cell{
                    b.centre(index, time), b.zone, b.side() / b.n, time};
                const auto value = [&](int component) {
                    return b.isHole(index)
                               ? 1e6
                               : plantedValue(setup, cell, component);
                };
                p.push_back(printed(value(0), setup.digits));
                U.push_back(
                    printed(xyz{value(1), value(2), value(3)}, setup.digits));
                types.push_back(std::to_string(b.cellType(index)));
                zones.push_back(std::to_string(b.zone));
            });
    }

    const auto put = [&](const std::string& name, const auto& values)
    {
        const bool isVector = name == "U";
        folder.write(
            timeFolder + name,
            header(isVector ? "volVectorField" : "volScalarField", name)
                + "dimensions [0 0 0 0 0 0 0];\ninternalField nonuniform List<"
                + (isVector ? "vector> " : "scalar> ") + listOf(values)
                + ";\nboundaryField { \".*\" { type zeroGradient; }"
                  " sides { type empty; } }\n");
    };
    put("p", p);
    put("U", U);
    if (setup.overset)
    {
        put("cellTypes", types);
        put("zoneID", zones);
    }
}

} // namespace

void plantedCase::write(
    const scratchFolder& folder,
    const std::string& name,
    int n,
    int nInner) const
{
    std::vector<block> blocks{{*this, 0, n}};
    if (overset)
    {
        blocks.push_back({*this, 1, nInner ? nInner : 3 * n / 4});
    }

    writeTopology(folder, name + "/constant/polyMesh/", blocks);
    folder.write(
        name + "/constant/polyMesh/points", pointsFile(*this, blocks, 0));
    for (const double time : times)
    {
        const std::string timeFolder = text(name, '/', time, '/');
        writeFields(*this, folder, timeFolder, blocks, time);
        if (turnRate != 0)
        {
            folder.write(
                timeFolder + "polyMesh/points",
                pointsFile(*this, blocks, time));
        }
    }

    const auto put = [&](const std::string& file, const std::string& entries)
    {
        folder.write(
            name + "/system/" + file, header("dictionary", file) + entries);
    };
    put("controlDict",
        "startFrom startTime; startTime 0; endTime 1; deltaT 1; writeInterval "
        "1;\n"
        "writeFormat ascii; writePrecision 17; writeCompression off;\n");
    put("fvSchemes",
        "ddtSchemes {} gradSchemes {} divSchemes {} laplacianSchemes {}\n"
        "interpolationSchemes {} snGradSchemes {}\n");
    put("fvSolution", "");
    put("decomposeParDict", "numberOfSubdomains 4; method random;\n");
}

void plantedCase::writeThree(
    const scratchFolder& folder, std::array<int, 3> n) const
{
    write(folder, "c", n[0]);
    write(folder, "m", n[1]);
    write(folder, "f", n[2]);
}
