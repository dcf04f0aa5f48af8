// SPDX-License-Identifier: GPL-3.0-or-later
// Cases as real runs leave them: rerun, killed, or with fields on their walls.

#include "realRuns.H"

#include <cmath>

namespace
{

TEST_F(realRuns, anOlderRunNeverOverridesANewer)
{
    writeOutput("a/0/coefficient.dat", dragRows);
    writeOutput("b/0/forceCoeffs.dat", dragRows);
    folder.write(
        "c/postProcessing/a/0/coefficient.dat", "# Time\tCd\n1\t5\n2\t5\n");
    folder.write(
        "c/postProcessing/a/2/coefficient.dat", "# Time\tCd\n3\t5\n4\t5\n");
    folder.mustRun("touch -d yesterday c/postProcessing/a/*/*");
    folder.write("c/postProcessing/a/0/coefficient_0.dat", dragRows(grids[0]));
    EXPECT_TRUE(analyse("c m f -ratios 2 -function a")
                    .mentions("a/0/coefficient_0.dat; passed over as older or "
                              "empty: 0/coefficient.dat, 2/"));
    expectSecondOrder("Cd", 0.7);

    folder.write("c/postProcessing/b/0/forceCoeffs.dat", "# Time\tCd\n4\t5\n");
    folder.write("c/postProcessing/b/0/forceCoeffs_1.dat", dragRows(grids[0]));
    for (const std::string selection : {"b", "b/forceCoeffs"})
    {
        EXPECT_TRUE(analyse("c m f -ratios 2 -function " + selection)
                        .mentions("forceCoeffs_1.dat"));
        expectSecondOrder("Cd", 0.7);
    }
}

TEST_F(realRuns, everyPatchFieldAndForceHasItsRows)
{
    mesh();
    writeOutput(
        "walls/0/yPlus.dat",
        [](const grid& one)
        {
            return text(
                "# Time\tpatch\taverage\n9\tkeel\t",
                40 + 2 * one.error(),
                "\n9\trudder\t",
                2 + one.error(),
                '\n');
        });
    writeOutput(
        "extremes/0/fieldMinMax.dat",
        [](const grid& one)
        {
            return text(
                "# Time\tfield\tmax\tlocation(max)\n9\tmag(U)\t",
                7 + one.error(),
                "\t(0 1 0)\n9\tp\t",
                3 + one.error(),
                "\t(1 1 0)\n");
        });
    writeOutput(
        "old/0/forces.dat",
        [](const grid& one)
        {
            return text(
                "# Time forces(pressure viscous)\tmoments(pressure "
                "viscous)\n9\t((",
                8 + one.error(),
                " 2 0) (",
                1 + one.error() / 2,
                " 0.1 0)) ((0 0 4) (0 0 0.3))\n");
        });
    writeOutput("broken/0/x.dat", [](const grid&) { return "1 2\n"; });
    for (const grid& one : grids)
    {
        writeField(one, 9, "T", text(3 + one.error()), "uniform 0");
    }
    EXPECT_TRUE(analyse("c m f -allFunctions").mentions("broken is left out"));
    expectSecondOrder("walls/keel/average", 40);
    expectSecondOrder("walls/rudder/average", 2);
    expectSecondOrder("extremes/mag(U)/max", 7);
    expectSecondOrder("old/forces/pressure_x", 8);
    expectSecondOrder("old/forces/total_x", 9);
    EXPECT_NEAR(value("order.csv", {}), 2, 1e-6);
}

TEST_F(realRuns, casesMayHoldOnlyPostProcessing)
{
    grids.insert(grids.begin(), {"b", 3, 0});
    writeOutput(
        "killed/0/coefficient.dat",
        [](const grid& one) { return dragRows(one) + "5\t0."; });
    analyse("c m f -function killed -ratios 2");
    expectSecondOrder("Cd", 0.7);
    analyse("c m f -allFunctions -ratios 2");
    expectSecondOrder("Cd", 0.7);
    expectRefusal("c m f -function killed", {"c has no mesh", "-ratios"});
    expectRefusal("b c m f -function killed -ratios '(2 2)'", {"or 3"});

    analyse("b c m f -function killed -cells '(9 36 144 576)' -dimension 2");
    EXPECT_NEAR(
        value("leastSquares.csv", {}, "uncertainty"), 1.25 * 0.01, 1e-6);
}

TEST_F(realRuns, aSteadyRunIsTheMeanOfItsLastIterations)
{
    writeOutput(
        "f/0/c.dat",
        [](const grid& one)
        {
            std::string rows = "# Time calm wild\n";
            for (int i = 1; i <= one.lastTime; ++i)
            {
                const double mean =
                    i > one.lastTime - 20 ? 3 + one.error() : 99;
                rows += text(
                    i,
                    ' ',
                    mean + (i % 2 ? 0.01 : -0.01),
                    ' ',
                    mean + (i % 2 ? 1 : -1),
                    '\n');
            }
            return rows;
        });
    EXPECT_TRUE(analyse("c m f -function f -ratios 2 -meanOfLast 20")
                    .mentions("in doubt: wild."));
    expectSecondOrder("calm", 3);
    EXPECT_TRUE(
        analyse("c m f -function f -ratios 2 -meanOfLast 10% -quantities calm")
            .mentions("26 rows after 234"));
    EXPECT_EQ(rows("gci.csv").size(), 1U);
    expectRefusal(
        "c m f -function f -ratios 2 -meanOfLast 150", {"c ends at 130"});
}

TEST_F(realRuns, aSampledLineGetsErrorBars)
{
    // Each grid has points of its own, and c an older, longer run
    writeOutput(
        "cut/1/across_T.xy",
        [](const grid& one)
        {
            std::ostringstream rows;
            rows.precision(15);
            for (int i = 0; i < one.n; ++i)
            {
                const double y = (i + 0.5) / one.n;
                rows << y << '\t' << y * y * y + (1 + y) * one.error() << '\n';
            }
            return rows.str();
        });
    folder.write("c/postProcessing/cut/7/across_T.xy", "0 9\n1 9\n");
    folder.mustRun("touch -d yesterday c/postProcessing/cut/7/*");
    for (const std::string selection : {"cut", "cut/across_T.xy"})
    {
        analyse("c m f -ratios 2 -function " + selection);
        ASSERT_EQ(rows("lines.csv").size(), 6U);
        for (const csvRow& row : rows("lines.csv"))
        {
            EXPECT_NEAR(std::stod(row.at("order")), 2, 1e-6);
            EXPECT_NEAR(
                std::stod(row.at("uncertainty")),
                1.25 * (1 + std::stod(row.at("position"))) / 16,
                1e-6);
        }
    }
    EXPECT_NE(
        folder.read("out/line-cut_across_T_T.gp").find("yerrorbars"),
        std::string::npos);
}

TEST_F(realRuns, pointsThatDivergeGetBarsFromTheirRange)
{
    writeOutput(
        "cut/1/a_T.xy",
        [](const grid& one)
        { return text("0 ", one.error(), "\n1 ", one.n, '\n'); });
    EXPECT_TRUE(analyse("c m f -ratios 2 -function cut")
                    .mentions("bars are the limited"));
    EXPECT_EQ(
        value("lines.csv", {{"position", "1"}}, "uncertaintyLimited"),
        3 * (24 - 6));
}

TEST_F(realRuns, steadyRunsThatEndApartGetANote)
{
    mesh();
    for (const grid& one : grids)
    {
        writeField(one, 100, "T", text(3 - 0.01 * one.n), "uniform 0");
        writeField(
            one, one.lastTime, "T", text(3 + 0.16 * one.error()), "uniform 0");
    }
    for (const std::string option : {"", " -latestTime"})
    {
        const commandResult result = analyse("c m f" + option);
        EXPECT_TRUE(result.mentions("runs end at 130, 170 and 260"));
        EXPECT_TRUE(result.mentions("order is negative"));
    }
    EXPECT_FALSE(analyse("c m f -latestOfEach").mentions("are older"));
    EXPECT_NEAR(value("order.csv", {}), 2, 1e-6);

    folder.mustRun("touch -d yesterday m/170/T");
    const commandResult result = analyse("c m f -latestOfEach -ratios 1.1");
    for (const char* phrase :
         {"m: the files of time 170 are older", "ratio of 1.1", "implausible"})
    {
        EXPECT_TRUE(result.mentions(phrase)) << phrase;
    }
}

TEST_F(realRuns, wallFieldsAndNegligibleComponents)
{
    mesh();
    for (const grid& one : grids)
    {
        writeField(one, 1, "yPlus", "0", text("uniform ", 240 / one.n));
        writeField(
            one,
            1,
            "U",
            text(
                '(', 2 + 0.16 * one.error(), ' ', one.n * one.n * 3e-12, " 0)"),
            "uniform (0 0 0)");
    }
    analyse();
    EXPECT_NEAR(value("order.csv", {{"region", "patch:rim"}}), 1, 1e-6);
    EXPECT_NEAR(
        value("order.csv", {{"region", "patch:rim"}}, "differenceCoarse"),
        20,
        1e-6);
    EXPECT_EQ(
        rows("order.csv", {{"field", "yPlus"}, {"status", "onPatches"}}).size(),
        1U);
    EXPECT_EQ(
        rows("order.csv", {{"field", "Uy"}, {"status", "negligible"}}).size(),
        1U);
    EXPECT_NEAR(
        value("summary.csv", {{"region", "all"}, {"field", "mean"}}), 2, 1e-6);

    writeField(grids[1], 1, "yPlus", "0", "uniform nan");
    expectRefusal("c m f", {"m/1/yPlus"});
}

TEST_F(realRuns, wallValuesAreSampledAlongEachSideOfAPatch)
{
    // Smooth on each of the four sides, with jumps between them
    grids = {{"c", 6, 0}, {"m", 9, 0}, {"f", 14, 0}};
    for (const bool solid : {false, true})
    {
        mesh(solid);
        for (const grid& one : grids)
        {
            const int layers = solid ? one.n : 1;
            std::ostringstream values;
            values.precision(15);
            values << "nonuniform List<scalar> " << 4 * one.n * layers << '(';
            for (int face = 0; face < 4 * one.n * layers; ++face)
            {
                // blockMesh numbers the faces of sides 0 and 2 with z fastest
                const int side = face / (one.n * layers);
                const int i = face % (one.n * layers);
                const double along =
                    ((side % 2 ? i % one.n : i / layers) + 0.5) / one.n;
                const double z =
                    ((side % 2 ? i / one.n : i % layers) + 0.5) / layers;
                values << 10 * side + std::sin(2 * along + z)
                              + 0.1 * one.error()
                       << ' ';
            }
            writeField(one, 1, "shear", "0", values.str() + ')');
        }
        analyse();
        const double order = value("order.csv", {{"region", "patch:rim"}});
        EXPECT_NEAR(order, 2, 0.01);

        folder.write(
            "f/system/decomposeParDict",
            header("dictionary")
                + "numberOfSubdomains 2; method simple; coeffs { n (2 1 1); }");
        folder.mustRun("sed -i 's/type empty/type zeroGradient/' f/1/shear\n"
                       "sed -i 's/empty/patch/' f/constant/polyMesh/boundary\n"
                       "decomposePar -case f -time 1; rm -r f/1");
        analyse();
        EXPECT_NEAR(value("order.csv", {{"region", "patch:rim"}}), order, 1e-3);
        folder.mustRun("rm -r f");
    }
}

} // namespace
