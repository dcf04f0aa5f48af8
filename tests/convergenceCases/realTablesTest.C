// SPDX-License-Identifier: GPL-3.0-or-later
// Tables in the forms that people save, from the command line to the report.

#include "utilityRun.H"

#include "inputError.H"

#include <cmath>

namespace
{

using convergence::text;

class realTables : public utilityRun
{
protected:
    const csvRow drag{{"quantity", "Cd"}};

    commandResult analyseTable(
        const std::string& contents, const std::string& options) const
    {
        folder.write("t", contents);
        return analyse("-table t " + options);
    }

    //- Every table of the report must compile without sticking out of the page
    void expectFittingLatex(const std::string& pageOptions = "") const
    {
        const commandResult result = folder.run(
            "{ echo '\\documentclass[" + pageOptions
            + "]{article}\\begin{document}'\n"
              "printf '\\\\noindent\\\\input{%s}\\n\\n' out/*.tex\n"
              "echo '\\end{document}'; } > report.tex; pdflatex -halt-on-error "
              "report");
        EXPECT_EQ(result.status, 0) << result.output;
        EXPECT_FALSE(result.mentions("Overfull")) << result.output;
    }
};

TEST_F(realTables, anImplausibleOrderIsLimited)
{
    const std::string table =
        "cells,Cd\n15000,0.6530\n60000,0.6102\n240000,0.6101\n";
    EXPECT_TRUE(
        analyseTable(table, "-dimension 2").mentions("order is implausible"));
    EXPECT_NEAR(
        value("gci.csv", drag, "gciNasa"), 1.25 * 0.0429 / 0.6101, 1e-9);
    EXPECT_NEAR(
        value("gci.csv", drag, "gciLimited"), 3 * 1e-4 / 3 / 0.6101, 1e-9);

    // The options leave the released columns alone
    analyseTable(table, "-dimension 2 -formalOrder 1 -safetyFactor 2");
    EXPECT_NEAR(value("gci.csv", drag, "gciLimited"), 2 * 1e-4 / 0.6101, 1e-9);
    EXPECT_NEAR(
        value("gci.csv", drag, "gciFine"), 1.25 * 1e-4 / 427 / 0.6101, 1e-12);
    EXPECT_NEAR(value("gci.csv", drag), std::log2(428), 1e-6);
}

TEST_F(realTables, doubtfulOrdersGetAWarning)
{
    EXPECT_TRUE(analyseTable(
                    "cells,Cd\n15000,0.652\n60000,0.617\n240000,0.617\n",
                    "-dimension 2")
                    .mentions("Cd (3 digits)"));
    EXPECT_NEAR(
        value("gci.csv", drag, "uncertaintyLimited"), 3 * 0.001 / 3, 1e-12);
    EXPECT_TRUE(analyseTable(
                    "cells,Cd\n200000,0.652\n220000,0.636\n242000,0.632\n",
                    "-dimension 3")
                    .mentions("ratio of 1.03 is under the 1.3"));
    EXPECT_TRUE(analyseTable("h,Cd\n4,0.652\n2,0.648\n1,0.632\n", "")
                    .mentions("order is negative"));
    EXPECT_FALSE(analyseTable("h,Cd\n4,0.652\n2,0.636\n1,0.632\n", "")
                     .mentions("Note:"));
}

TEST_F(realTables, everyFormGivesTheSameResult)
{
    for (const auto& [table, dimension] :
         {std::pair{
              "Mesh,Cells,Cd\ncoarse,15000,0.652\nmedium,60000,0.636\nfine,"
              "240000,0.632\n",
              2},
          {"elements,Cd\n15000,0.652\n60000,0.636\n240000,0.632\n", 2},
          {"dt,Cd\n0.04,0.652\n0.02,0.636\n0.01,0.632\n", 2},
          {"4.0 0.652\n2.0 0.636\n1.0 0.632\n", 2},
          {"cells,Cd,change "
           "[%]\n15000,0.652,\n60000,0.636,2.5\n240000,0.632,0.6\n",
           2},
          {"cells per diameter\tCd\n12\t0.652\n24\t0.636\n48\t0.632\n", 3},
          {"cells [million],Cd\n0.25,0.652\n2,0.636\n16,0.632\n", 3}})
    {
        const commandResult result =
            analyseTable(table, text("-dimension ", dimension));
        EXPECT_NEAR(value("gci.csv", {}), 2, 1e-9) << table;
        EXPECT_NEAR(
            value("gci.csv", {}, "extrapolated"), 0.632 - 0.004 / 3, 1e-9)
            << table;
        EXPECT_EQ(
            result.mentions("change [%]"),
            std::string(table).find('%') != std::string::npos);
    }
}

TEST_F(realTables, eachTecplotZoneIsAStudy)
{
    analyseTable(
        "variables=\"N\",\"h=sqrt(1/N)\",\"lift\"\nzone t=\"a\"\n"
        "160000. 2.5e-3 0.632E+00\n40000. 5.0e-3 0.636E+00\n10000. 1.0e-2 "
        "0.652E+00\nzone t=\"b\"\n"
        "160000. 2.5e-3 0.628E+00\n40000. 5.0e-3 0.626E+00\n10000. 1.0e-2 "
        "0.622E+00\n",
        "-dimension 2");
    EXPECT_NEAR(value("gci.csv", {{"quantity", "a/lift"}}), 2, 1e-9);
    EXPECT_NEAR(value("gci.csv", {{"quantity", "b/lift"}}), 1, 1e-9);
    EXPECT_NEAR(
        value("gci.csv", {{"quantity", "b/lift"}}, "extrapolated"), 0.63, 1e-9);
}

TEST_F(realTables, optionsChooseTheColumns)
{
    analyseTable(
        "Re,rings,a "
        "b,c,d\n1,1,17,0,0\n1,2,5,0,0\n1,4,2,0,0\n2,1,5,0,0\n2,2,3,0,0\n2,4,2,"
        "0,0\n",
        "-size rings -sizeIs divisions -group Re -quantities '(\"a b\" 4)'");
    EXPECT_EQ(rows("gci.csv").size(), 4U);
    EXPECT_NEAR(value("gci.csv", {{"quantity", "Re=1/a b"}}), 2, 1e-9);
    EXPECT_NEAR(value("gci.csv", {{"quantity", "Re=2/a b"}}), 1, 1e-9);
    expectRefusal("-table t -size ring", {"'ring'", "Re, rings, a b, c, d"});
    expectRefusal(
        "-table t -sizeIs big", {"spacing, divisions, cells, timeStep"});
}

TEST_F(realTables, celiksTableHasHisFigures)
{
    analyseTable(
        "cells,L\n18000,6.063\n8000,5.972\n4500,5.863\n", "-dimension 2");
    const commandResult table = folder.mustRun("tr -d ' ' < out/celik.md");
    for (const char* row :
         {"|N3|4500|",
          "|r21|1.5|",
          "|r32|1.333|",
          "|p|1.53|",
          "|phiext21|6.168",
          "|ea21(%)|1.5|",
          "|eext21(%)|1.71|",
          "|GCIfine21(%)|2.17|"})
    {
        EXPECT_TRUE(table.mentions(row)) << row << table.output;
    }
}

TEST_F(realTables, theLargestTableRunsInAGigabyte)
{
    std::ostringstream table;
    table.precision(12);
    table << 'h';
    for (int column = 0; column < 999; ++column)
    {
        table << ',' << 1000 + column << std::string(496, '_');
    }
    for (int row = 0; row < 200; ++row)
    {
        const double h = std::pow(1.02, row);
        table << '\n' << h;
        for (int column = 0; column < 999; ++column)
        {
            table << ',' << column + 1 + 0.001 * h * h;
        }
    }
    folder.write("t", table.str());
    folder.mustRun("ulimit -v 1000000; convergenceOrder -table t -noPictures "
                   "-output out > log");
    EXPECT_EQ(
        folder.mustRun("wc -l < out/gci.csv").output,
        text(999 * 198 + 1, '\n'));
    EXPECT_NEAR(
        value(
            "leastSquares.csv", {{"quantity", "1000" + std::string(496, '_')}}),
        2,
        1e-6);
}

TEST_F(realTables, theLatexCompilesAndFits)
{
    if (folder.run("command -v pdflatex").status != 0)
    {
        GTEST_SKIP() << "pdflatex is not installed";
    }
    analyseTable("h,\u0394p [Pa]\n4,652\n2,636\n1,632\n", "");
    EXPECT_NE(folder.read("out/gci.tex").find("$\\Delta$p"), std::string::npos);
    expectFittingLatex();
    expectFittingLatex("12pt");

    // Long and wide names, many rows, and every character up to the arrows
    std::string header = "h," + std::string(300, 'W') + ",$a_b^c#%&~\\{}\u4e2d";
    int columns = 2;
    for (unsigned code = 0xa1; code < 0x2300;
         code = code == 0x3ff ? 0x2010 : code + 1)
    {
        header += code % 16 == 1 ? text(",q", ++columns) : "";
        header += code < 0x800 ? std::string{char(0xc0 | code >> 6)}
                               : std::string{
                                   char(0xe0 | code >> 12),
                                   char(0x80 | (code >> 6 & 0x3f))};
        header += char(0x80 | (code & 0x3f));
    }
    for (const int h : {1, 2, 4, 8})
    {
        header += text('\n', h);
        for (int column = 0; column < columns; ++column)
        {
            header += text(',', -1.2345e-12 * (1 + std::pow(h, column % 5)));
        }
    }
    analyseTable(header, "");
    expectFittingLatex();
}

} // namespace
