// SPDX-License-Identifier: GPL-3.0-or-later
// Tables and function objects, from the command line to the files written.

#include "utilityRun.H"

#include "inputError.H"

namespace
{

using convergence::text;

class quantities : public utilityRun
{
protected:
    bool exists(const std::string& name) const
    {
        return std::filesystem::exists(folder.path() / name);
    }

    //- Cd = 3 + t h^2, and a probe of U = (1 + h, 2, round-off), up to t = 4
    void writeFunctionOutput() const
    {
        for (const auto& [name, n] : {std::pair{"c", 8}, {"m", 16}, {"f", 24}})
        {
            setup.write(folder, name, n);
            std::ostringstream forces;
            std::ostringstream probes;
            forces.precision(17);
            probes.precision(17);
            forces << "# Force coefficients\n#\n# Time   \tCd   \tCl\n";
            probes << "# Probe 0 (0 0 0)\n#  Probe  0\n#   Time\n";
            for (int step = 1; step <= n; ++step)
            {
                const double time = 4.0 * step / n;
                forces << time << '\t' << 3 + time / (n * n) << "\tN/A\n";
                probes << time << "  (" << 1 + 1.0 / n << " 2 " << 1e-19 * n
                       << ")\n";
            }
            const std::string output = text(name, "/postProcessing/");
            folder.write(
                output + "forceCoeffs/0/coefficient.dat", forces.str());
            folder.write(output + "probes/0/U", probes.str());
        }
    }
};

TEST_F(quantities, celikExample)
{
    folder.write("t.csv", "cells,L\n8000,5.972\n18000,6.063\n4500,5.863\n");
    analyse("-table t.csv -dimension 2");
    const csvRow row{{"quantity", "L"}, {"convergence", "monotone"}};
    EXPECT_NEAR(value("gci.csv", row), 1.53, 0.005);
    EXPECT_NEAR(value("gci.csv", row, "extrapolated"), 6.1685, 0.00005);
    EXPECT_NEAR(value("gci.csv", row, "gciFine"), 0.022, 0.0005);
}

TEST_F(quantities, eachConsecutiveTripleHasARow)
{
    // 1 + h^2 on the finer three, which the coarsest grid does not follow
    folder.write("t.csv", "cells,q\n1,9\n1000,1.01\n8,1.25\n125,1.04\n");
    analyse("-table t.csv -dimension 3 -targetGci 0.002");
    EXPECT_NEAR(value("gci.csv", {{"triple", "1"}}), 2, 1e-9);
    EXPECT_GT(value("gci.csv", {{"triple", "2"}}), 4);

    // 1.25 h^2/1.01 = 0.002 at 1/h = 24.876
    EXPECT_EQ(value("gci.csv", {{"triple", "1"}}, "cellsForTarget"), 15394);
}

TEST_F(quantities, functionObjectsGiveLastValues)
{
    writeFunctionOutput();
    const commandResult result =
        analyse("c m f -function '(forceCoeffs probes)'");
    EXPECT_TRUE(result.mentions("all three cases: forceCoeffs/Cl"));
    const csvRow drag{{"quantity", "forceCoeffs/Cd"}};
    EXPECT_NEAR(value("gci.csv", drag), 2, 1e-6);
    EXPECT_NEAR(value("gci.csv", drag, "extrapolated"), 3, 1e-9);
    EXPECT_NEAR(value("gci.csv", drag, "valueCoarse"), 3 + 4.0 / 64, 1e-12);
    EXPECT_NEAR(value("gci.csv", {{"quantity", "probes/Ux[0]"}}), 1, 1e-6);
    EXPECT_EQ(rows("gci.csv", {{"convergence", "converged"}}).size(), 2U);
}

TEST_F(quantities, functionObjectsGiveTimeAverages)
{
    writeFunctionOutput();
    analyse("c m f -function forceCoeffs -window '(1.1 2.9)'");
    const csvRow drag{{"quantity", "Cd"}};
    EXPECT_NEAR(value("gci.csv", drag, "valueCoarse"), 3 + 2.0 / 64, 1e-12);
    EXPECT_NEAR(value("gci.csv", drag), 2, 1e-6);

    expectRefusal("c m f -function forceCoeffs -window 5:6", {"c: 0.5 to 4"});
    expectRefusal(
        "c m f -function forces", {"'forces'", "forceCoeffs, probes"});
    expectRefusal("f m c -function probes", {"wrong order"});
}

TEST_F(quantities, picturesAreDrawnWhateverTheNames)
{
    if (folder.run("command -v gnuplot").status != 0)
    {
        GTEST_SKIP() << "gnuplot is not installed";
    }
    folder.write(
        "t.csv",
        "h;it's \"`touch made`\" @x \\;../a;../b/;.._a\n"
        "1;1;1;1;1\n2;2;0;1;2\n4;6;4;1;3\n");
    EXPECT_FALSE(
        folder.mustRun("convergenceOrder -table t.csv").mentions("gnuplot"));
    for (const std::string type : {"png", "pdf"})
    {
        const std::string count =
            "find postProcessing/convergenceOrder -size +2k -name '*." + type
            + "' | wc -l";
        EXPECT_EQ(folder.mustRun(count).output, "4\n");
    }
    EXPECT_FALSE(exists("postProcessing/convergenceOrder/made"));
}

TEST_F(quantities, withoutGnuplotTheRestIsWritten)
{
    setup.writeThree(folder, {8, 16, 32});
    const commandResult result = folder.mustRun(
        "utility=$(command -v convergenceOrder); PATH=$PWD \"$utility\" c m f");
    EXPECT_TRUE(result.mentions("gnuplot was not found"));
    for (const char* name :
         {"order.csv",
          "summary.csv",
          "summary.md",
          "summary.tex",
          "order-interface.gp"})
    {
        EXPECT_TRUE(exists(text("f/postProcessing/convergenceOrder/", name)))
            << name;
    }
}

TEST_F(quantities, theTableIsNeverOverwritten)
{
    const std::string table = "h,q\n1,1\n2,2\n4,6\n";
    folder.write("gci.csv", table);
    EXPECT_TRUE(folder.run("convergenceOrder -table gci.csv -output .")
                    .mentions("would overwrite"));
    EXPECT_TRUE(folder.run("convergenceOrder -table gci.csv -output gci.csv")
                    .mentions("not a writable folder"));
    EXPECT_EQ(folder.read("gci.csv"), table);
}

} // namespace
