// SPDX-License-Identifier: GPL-3.0-or-later
// Tables are read as people save them, or refused with the cause.

#include "tableFixture.H"

#include <random>

namespace
{

using namespace convergence;
using namespace std::string_literals;

const char* const usual = "h,Cd\n0.5,1.25\n1,-2\n2,3e-5\n";

TEST_F(tableReader, takesAnySeparator)
{
    expectUsual(usual);
    expectUsual("h ; Cd\n2 ; 3e-5\n.5 ; +1.25\n1 ; -2");
    expectUsual("h\t\tCd\n0.5\t1.25\n1\t\t-2\n2  3D-5\n");
    expectUsual("  h    Cd\n 0.5  1.25\n 1\t-2\n 2    3E-05 \n");
    expectUsual(
        "| h | Cd |\n|--:|---|\n| 0.5 | 1.25 |\n| 1 | -2 |\n| 2 | 3e-5 |\n");
}

TEST_F(tableReader, takesDecimalCommas)
{
    expectUsual("h;Cd\n0,5;1,25\n1;-2\n2;3,0e-5\n");
    expectUsual("h Cd\n0,5 1,250\n1 -2\n2 0,00003\n");
    expectUsual("\"h\",\"Cd\"\n\"0,5\",\"1,25\"\n1,-2\n2,3e-5\n");
}

TEST_F(tableReader, passesOverTitlesAndEmptyRowsAndColumns)
{
    expectUsual(
        "sep=,\n2024 \"study\nh, halved "
        "twice\n\n,H,Cd,\n,,,\n,0.5,1.25,\n\n,1,-2\n# ok\n,2,3e-5\n,,\n");
    expectUsual("# h Cd\n# from the log\n0.5 1.25\n1 -2\n2 3e-5\n");
    expectUsual("h,Cd\n# h in metres\n0.5,1.25\n1,-2\n2,3e-5\n");
}

TEST_F(tableReader, leavesOutColumnsOfRemarks)
{
    expectUsual("h,mesh,Cd,Cl\n0.5,fine,1.25,\n1,,-2,\n2,coarse,3e-5,\n");
    ASSERT_EQ(notes.lines().size(), 1U);
    EXPECT_NE(notes.lines()[0].find("mesh, Cl"), std::string::npos);
}

TEST_F(tableReader, keepsNamesAsWritten)
{
    const std::string rows = "\n0.5 1.25\n1 -2\n2 3e-5\n";
    expectUsual("h [m] Cd [-]" + rows, "Cd [-]");
    expectUsual("h  drag force" + rows, "drag force");
    expectUsual("h \"a; \"\"b\"\"\"" + rows, "a; \"b\"");
    expectUsual("h \"two\nlines\"" + rows, "two lines");
    expectUsual("h \"a \"\"b\"\"\nc\"" + rows, "a \"b\" c");
}

TEST_F(tableReader, takesAnyEncodingAndLineEnd)
{
    expectUsual("\ufeffh,Cd\r\n0.5,1.25\r\n1,\u22122\r\n2,\u00a03e-5\r\n");
    expectUsual("h,Cd\r0.5,1.25\r1,-2\r2,3e-5");

    std::string little;
    std::string big;
    for (const char c : std::string(usual))
    {
        little += {c, '\0'};
        big += {'\0', c};
    }
    for (const std::string& wide :
         {"\xff\xfe" + little, "\xfe\xff" + big, little, big})
    {
        expectUsual(wide);
    }
    EXPECT_TRUE(notes.lines().empty());

    expectUsual("h,\xb5\n0.5,1.25\n1,-2\n2,3e-5\n", "\u00b5");
    EXPECT_EQ(notes.lines().size(), 1U);
}

TEST_F(tableReader, takesGroupedCellCounts)
{
    for (const char* contents :
         {"CELLS;L\n18000;6,063\n8000;5,972\n4500;5,863\n",
          "cells\tL\n18000\t6,063\n8000\t5,972\n4500\t5,863\n",
          "cells;L\n18.000;6,063\n8.000;5,972\n4.500;5,863\n",
          "cells;L\n18 000;6.063\n8'000;5.972\n4.5e3;5.863\n",
          "cells,L\n\"18,000\",6.063\n\"8,000\",5.972\n\"4,500\",5.863\n"})
    {
        const quantityTable table = read(contents);
        EXPECT_EQ(table.grids[0].cells, 18000) << contents;
        EXPECT_EQ(table.grids[0].values[0], 6.063) << contents;
        EXPECT_DOUBLE_EQ(table.grids[2].spacing, 2) << contents;
    }
}

TEST_F(tableReader, asksWhereAMarkIsAmbiguous)
{
    const char* const either = "h\tF\n1\t6,063\n2\t5,972\n4\t5,863\n";
    expectRefusal(either, "line 2, column 'F': '6,063' is ambiguous");
    expectRefusal("h;F\n0,5;6,063\n2;5.972\n4;5,863\n", "'5.972' is ambiguous");
    expectRefusal("h;F\n0,5;1\n2;0.25\n4;5\n", "mixes decimal points");
    expectRefusal("h,F\n0,5,1,25\n1,2\n2,3\n", "also the decimal mark");

    options.decimalMark = ',';
    EXPECT_EQ(read(either).grids[0].values[0], 6.063);
    options.decimalMark = '.';
    EXPECT_EQ(read(either).grids[0].values[0], 6063);
}

TEST_F(tableReader, namesWhatIsWrong)
{
    expectRefusal("", "is empty");
    expectRefusal("speed,Cd\n1,1\n2,2\n4,3\n", "'h' or 'cells'");
    expectRefusal("h\n1\n2\n4\n", "no quantity");
    expectRefusal("h,a,a\n1,1,1\n2,2,2\n4,3,3\n", "two columns are called 'a'");
    expectRefusal("h,,a\n1,1,1\n2,2,2\n4,3,3\n", "column 2 has no name");
    expectRefusal("h,a\n1,1\n2,2\n", "at least three");
    expectRefusal("h,a\n1,1\n2,2\n1.0,3\n", "lines 2 and 4 are equal grids");
    expectRefusal("h,a\n1,1\n0,2\n4,3\n", "not positive");
    expectRefusal("h,a\n1,1\n2,nan\n4,3\n", "line 3, column 'a': 'nan'");
    expectRefusal("h,a\n1,1\n2,2 %\n4,3\n", "without a unit");
    expectRefusal("h,a\n1,1\n2,-\n4,3\n8,4\n", "line 3");
    expectRefusal("h\ta\tb\n1\t1\t1\n2\t2 000\n4\t3\t3\n", "line 3");
    expectRefusal("h,a\n1,1\n#REF!,2\n4,3\n8,4\n", "line 3");
    expectRefusal("cells,a\n1,1\n2.5,2\n4,3\n", "whole number");
    expectRefusal("PK\3\4...", "workbook");
    expectRefusal("h,a\n1,1\0\n2,2\n4,3\n"s, "not text");
    options.dimension.reset();
    expectRefusal("cells,a\n1,1\n2,2\n4,3\n", "-dimension");
}

TEST_F(tableReader, refusesPastItsLimits)
{
    std::string rows = "h,a\n";
    for (int h = 1; h <= 200; ++h)
    {
        rows += text(h, ",1\n");
    }
    EXPECT_EQ(read(rows).grids.size(), 200U);
    expectRefusal(rows + "201,1\n", "limit of 200 rows");

    std::string columns = "h";
    for (int i = 0; i < 1000; ++i)
    {
        columns += text(",q", i);
    }
    expectRefusal(columns, "limit of 1000 columns");
    expectRefusal("h," + std::string(501, 'x'), "limit of 500 bytes");
    expectRefusal(usual + std::string(4 << 20, '\n'), "limit of 4 MiB");
}

TEST_F(tableReader, damageGivesATableOrAMessage)
{
    std::mt19937 random(3);
    const std::string pieces = "h,;|\t \"\n#.-e09([\xff\0"s;
    int accepted = 0;
    for (int trial = 0; trial < 600; ++trial)
    {
        std::string contents = usual;
        for (int change = 0; change <= trial % 4; ++change)
        {
            const std::size_t at = random() % contents.size();
            const char piece = pieces[random() % pieces.size()];
            contents.replace(at, random() % 2, 1, piece);
        }
        try
        {
            const quantityTable table = read(contents);
            ASSERT_GE(table.grids.size(), 3U) << contents;
            for (const quantityTable::grid& grid : table.grids)
            {
                ASSERT_GT(grid.spacing, 0) << contents;
                ASSERT_EQ(grid.values.size(), table.names.size()) << contents;
            }
            ++accepted;
        }
        catch (const inputError& error)
        {
            ASSERT_NE(
                std::string(error.what()).find("t.csv"), std::string::npos);
        }
    }
    EXPECT_GT(accepted, 0);
}

} // namespace
