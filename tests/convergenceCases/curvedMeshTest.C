// SPDX-License-Identifier: GPL-3.0-or-later
// Planted orders on curved and axisymmetric meshes from blockMesh.

#include "utilityRun.H"

#include "finishedCase.H"

#include <cmath>

namespace
{

using convergence::text;

class blockMeshes : public utilityRun
{
protected:
    //- Mesh c, m and f with $n cells, and plant a second-order error in p
    void writeCases(const std::string& blockMeshDict) const
    {
        const char* header = "FoamFile { version 2.0; format ascii; class ";
        for (const auto& [name, n] : {std::pair{"c", 16}, {"m", 32}, {"f", 64}})
        {
            setup.write(folder, name, 2);
            folder.write(
                text(name, "/system/blockMeshDict"),
                text(
                    header,
                    "dictionary; object blockMeshDict; }\nn ",
                    n,
                    ";\n",
                    blockMeshDict));
            folder.mustRun(
                text("cd ", name, "; rm -r 1 constant/*; blockMesh"));

            convergence::finishedCase meshed(folder.path() / name, "");
            meshed.readMesh({"0", 0});
            std::ostringstream p;
            p.precision(17);
            p << header << "volScalarField; object p; }\n"
              << "internalField nonuniform List<scalar> "
              << meshed.grid().size() << "(\n";
            for (const auto& [x, y, z] : meshed.grid().centres)
            {
                p << std::sin(x + z) * std::cos(y) + (2 + x) / (n * n) << '\n';
            }
            folder.write(text(name, "/1/p"), p.str() + ");\n");
        }
    }
};

TEST_F(blockMeshes, boundaryLayerOnACylinder)
{
    // The first cells are thinner than the gap between chord and arc
    writeCases(R"(
        vertices ((1 0 0) (2 0 0) (0 2 0) (0 1 0) (1 0 1) (2 0 1) (0 2 1) (0 1 1));
        blocks (hex (0 1 2 3 4 5 6 7) ($n $n 1) simpleGrading (3000 1 1));
        edges
        (
            arc 0 3 (0.6 0.8 0) arc 4 7 (0.6 0.8 1)
            arc 1 2 (1.2 1.6 0) arc 5 6 (1.2 1.6 1)
        );
        boundary ();
        defaultPatch { name walls; type wall; })");
    const commandResult result = analyse();
    EXPECT_TRUE(result.mentions("of 256 points are left out: they lie outside"))
        << result.output;
    EXPECT_FALSE(result.mentions("lower degree")) << result.output;
    EXPECT_LT(worstMiss(2, 1), 0.05);
}

TEST_F(blockMeshes, wedge)
{
    writeCases(R"(
        vertices ((0 0 0) (1 0 0) (1 1 -0.04) (0 1 -0.04) (1 1 0.04) (0 1 0.04));
        blocks (hex (0 1 2 3 0 1 4 5) ($n $n 1) simpleGrading (1 1 1));
        boundary
        (
            back { type wedge; faces ((0 3 2 1)); }
            front { type wedge; faces ((0 1 4 5)); }
        );
        defaultPatch { name walls; type wall; })");
    const commandResult result = analyse();
    EXPECT_TRUE(result.mentions("2-D grids, with refinement ratios 2 and 2\n"))
        << result.output;
    EXPECT_FALSE(result.mentions("Note")) << result.output;
    EXPECT_LT(worstMiss(2, 1), 0.01);
}

} // namespace
