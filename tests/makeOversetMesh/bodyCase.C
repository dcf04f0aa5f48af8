// SPDX-License-Identifier: GPL-3.0-or-later
// A box of a background, in which bodies drift with a uniform stream.

#include "bodyCase.H"

#include <gtest/gtest.h>

namespace
{

std::string blockMeshEntries(const backgroundBox& box)
{
    std::string vertices;
    int labels[8];
    for (int i = 0; i < 8; ++i)
    {
        xyz p;
        for (int d = 0; d < 3; ++d)
        {
            p[d] = (i >> d & 1 ? box.high : box.low)[d];
        }
        labels[i] = i;
        if (box.isWedge)
        {
            p[box.flat] = (i >> box.flat & 1 ? 0.04 : -0.04) * p[box.floor];
            labels[i] = i >> box.floor & 1 ? i : i & ~(1 << box.flat);
        }
        vertices += spelt('(', p[0], ' ', p[1], ' ', p[2], ')');
    }
    const auto listOf = [&](const std::string& corners)
    {
        std::string list = "(";
        for (const char corner : corners)
        {
            list += spelt(labels[corner - '0'], ' ');
        }
        return list + ')';
    };

    const char* const faces[] = {
        "0462", "1375", "0154", "2673", "0231", "4576"};
    std::string patches;
    for (int i = 0; i < 6; ++i)
    {
        const char* const flatType = box.isWedge ? "wedge" : "empty";
        const char* const floorType = box.isWedge ? "empty" : "symmetryPlane";
        const bool isFlat = i / 2 == box.flat, isFloor = i == 2 * box.floor;
        patches += spelt(
            i == 2 * box.along() + 1 ? "outlet"
            : isFlat || isFloor      ? spelt("plane", i)
                                     : spelt("far", i),
            " { type ",
            isFlat    ? flatType
            : isFloor ? floorType
                      : "patch",
            "; faces (",
            listOf(faces[i]),
            "); }\n");
    }
    return spelt(
        "vertices (",
        vertices,
        ");\nblocks (hex ",
        listOf("01324576"),
        spelt(" (", box.cells[0], ' ', box.cells[1], ' ', box.cells[2], ')'),
        " simpleGrading (",
        spelt(box.grading[0], ' ', box.grading[1], ' ', box.grading[2]),
        "));\nedges ();\nboundary (",
        patches,
        ");\n");
}

} // namespace

int backgroundBox::along() const
{
    int d = 0;
    while (d == flat || d == floor)
    {
        ++d;
    }
    return d;
}

double numberAfter(const std::string& output, const std::string& words)
{
    const std::size_t at = output.find(words);
    if (at == std::string::npos)
    {
        throw std::runtime_error("No '" + words + "' in:\n" + output);
    }
    return std::stod(output.substr(at + words.size(), 40));
}

bodyCase::bodyCase(const backgroundBox& box)
    : box_(box)
{
    mustRun("cp -r $BFECC_DIR/tutorials/pitchingFoil/{system,constant} .\n"
            "rm -rf constant/{polyMesh,dynamicMeshDict}");
    writeDictionary("system/blockMeshDict", blockMeshEntries(box));
    mustRun("blockMesh");
}

void bodyCase::writeDictionary(
    const std::string& file,
    const std::string& entries,
    const std::string& type) const
{
    write(
        file,
        spelt(
            "FoamFile { version 2.0; format ascii; class ",
            type,
            "; object ",
            std::filesystem::path(file).filename().string(),
            "; }\n",
            entries));
}

bodyCase::drift bodyCase::driftWithStream(
    const std::vector<std::string>& bodies, double cellSize) const
{
    const int along = box_.along();
    const std::string stream =
        spelt('(', along == 0, ' ', along == 1, ' ', along == 2, ')');
    const std::string planes = "#includeEtc \"caseDicts/setConstraintTypes\"\n";
    writeDictionary(
        "0.orig/U",
        spelt(
            "dimensions [0 1 -1 0 0 0 0]; internalField uniform ",
            stream,
            ";\nboundaryField {\n",
            planes,
            "\"far.\" { type fixedValue; value $internalField; }\n"
            "outlet { type zeroGradient; }\n"
            "wall { type movingWallVelocity; value $internalField; } }\n"),
        "volVectorField");
    writeDictionary(
        "0.orig/p",
        "dimensions [0 2 -2 0 0 0 0]; internalField uniform 0;\n"
        "boundaryField {\n"
            + planes
            + "\"far.\" { type zeroGradient; }\nwall { type zeroGradient; }\n"
              "outlet { type fixedValue; value $internalField; } }\n",
        "volScalarField");
    writeDictionary(
        "constant/transportProperties",
        spelt("transportModel Newtonian; nu ", cellSize / 100, ";\n"));

    std::string names, motions;
    for (const std::string& body : bodies)
    {
        names += ' ' + body;
        motions += spelt(
            body,
            " { motionSolver solidBody; solidBodyMotionFunction linearMotion; "
            "cellZone ",
            body,
            "; velocity ",
            stream,
            "; }\n");
    }
    writeDictionary("constant/dynamicMeshDict", "solvers {" + motions + "}\n");
    const double step = cellSize / 10;
    write(
        "system/controlDict",
        read("system/controlDict")
            + spelt(
                "#remove functions\nwriteFormat ascii; writePrecision 12;\n"
                "writeControl timeStep; writeInterval 2; deltaT ",
                step,
                "; endTime ",
                2 * step,
                ";\n"));

    drift result{
        mustRun("setOversetZones -switch" + names),
        run("checkOversetInterpolation -methods '()' -noFields | tail -n +22"),
        mustRun("overPimpleDyMFoam"),
        0};
    std::istringstream cells(
        mustRun("sed -n '/^boundaryField/q; s/^(\\(.*\\))$/\\1/p' "
                "$(foamListTimes -latestTime)/U")
            .output);
    for (xyz u; cells >> u[0] >> u[1] >> u[2];)
    {
        u[along] -= 1;
        result.largestError =
            std::max(result.largestError, std::hypot(u[0], u[1], u[2]));
    }
    return result;
}

void bodyCase::expectSound(
    const std::vector<std::string>& bodies, double cellSize) const
{
    for (const std::string& body : bodies)
    {
        const std::string log = read(body + "/log.checkMesh");
        const bool isOnlyThin =
            log.find("High aspect ratio") != std::string::npos
            && log.find("Failed 1 mesh checks") != std::string::npos;
        EXPECT_TRUE(isOnlyThin || log.find("Mesh OK") != std::string::npos)
            << log;
    }
    const drift result = driftWithStream(bodies, cellSize);
    EXPECT_FALSE(result.joining.mentions("Warning")) << result.joining.output;
    EXPECT_TRUE(result.check.mentions("Verdict: no problem found."))
        << result.check.output;
    EXPECT_EQ(numberAfter(result.solver.output, " first, "), 0) << "orphans";

    // Round-off leaves no cell quite as it was
    EXPECT_GT(result.largestError, 0);
    EXPECT_LT(result.largestError, 1e-6);
}
