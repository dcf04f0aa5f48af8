// SPDX-License-Identifier: GPL-3.0-or-later
// The size column is found wherever it stands, and whatever stands beside it.

#include "numberText.H"
#include "tableFixture.H"

#include "wordTools.H"

namespace
{

using namespace convergence;

class tableForms : public tableReader
{
protected:
    //- The spacings must double, and Cd must be 0.5, 0.75, 1.75
    void expectDoubling(const std::string& contents)
    {
        SCOPED_TRACE(contents);
        const quantityTable table = read(contents);
        ASSERT_EQ(table.names.size(), 1U) << listed(table.names);
        ASSERT_EQ(table.grids.size(), 3U);
        EXPECT_NEAR(table.ratiosFrom(0).fine, 2, 1e-12);
        EXPECT_NEAR(table.ratiosFrom(0).coarse, 2, 1e-12);
        EXPECT_EQ(table.grids[0].values[0], 0.5);
        EXPECT_EQ(table.grids[2].values[0], 1.75);
    }

    //- With the sizes from fine to coarse, first and last, in three formats
    void expectSize(const nameList& names, const nameList& sizes)
    {
        for (const std::string& name : names)
        {
            expectDoubling(text(
                name,
                ",Cd\n",
                sizes[0],
                ",0.5\n",
                sizes[1],
                ",0.75\n",
                sizes[2],
                ",1.75\n"));
            expectDoubling(text(
                "Mesh\tCd\t",
                name,
                "\nA\t1.75\t",
                sizes[2],
                "\nB\t0.75\t",
                sizes[1],
                "\nC\t0.5\t",
                sizes[0],
                '\n'));
            expectDoubling(text(
                "| Cd | ",
                name,
                " |\n|--|--|\n|0.5|",
                sizes[0],
                "|\n|0.75|",
                sizes[1],
                "|\n|1.75|",
                sizes[2],
                "|\n"));
        }
    }

    std::vector<quantityTable> readAll(const std::string& contents)
    {
        folder.write("t.csv", contents);
        return readTables(folder.path() / "t.csv", options, notes);
    }

    bool noted(const std::string& phrase) const
    {
        return holds(joinedBy(notes.lines(), "\n"), phrase);
    }
};

TEST_F(tableForms, knowsTheNamesOfSizes)
{
    expectSize(
        {"elements",
         "N",
         "n_cells",
         "nCells",
         "No. of cells",
         "Number of Elements",
         "cell count",
         "#cells",
         "Nodes",
         "DOF",
         "N_cells [-]",
         "Total cells",
         "Mesh size",
         "Grid (cells)"},
        {"160000", "40000", "10000"});
    expectSize(
        {"cells [million]",
         "Elements (M)",
         "N (millions)",
         "cells x 10^6",
         "million cells",
         "cells (\u00d710\u2076)",
         "cells / 1e6",
         "Mcells",
         "cells [k]",
         "Cells (x1000)"},
        {"1.6", "0.4", "0.1"});
    expectSize({"cells", "N"}, {"1.6M", "400k", "0.1 million"});
    expectSize(
        {"cell size",
         "Cell size [mm]",
         "dx",
         "\u0394x (m)",
         "deltaX",
         "h/D",
         "h_mm",
         "grid spacing",
         "Element size",
         "mesh size",
         "base size [m]",
         "dt",
         "deltaT [s]",
         "\u0394t",
         "Time step (s)"},
        {"0.1", "0.2", "0.4"});
    expectSize({"cell size"}, {"1 mm", "2 mm", "4mm"});
    expectSize(
        {"cells per diameter",
         "cells/D",
         "nx",
         "N_x",
         "D/dx",
         "cells across",
         "steps per period",
         "points per wavelength",
         "cells in x",
         "cells (per side)"},
        {"40", "20", "10"});
}

TEST_F(tableForms, leavesOutWhatIsNoResult)
{
    expectDoubling(
        "Grid,CPU time [s],h^2,cells,h,Cd,change [%],Remark,time\n"
        "1,900,1,160000,1,0.5,33,ok,1000\n2,100,4,40000,2,0.75,57,,120\n"
        "3,10,16,10000,4,1.75,-,poor,15\nExperiment,,,,,0.4,,,\n");
    EXPECT_TRUE(noted("Grid, CPU time [s], h^2, cells, time"));
    EXPECT_TRUE(noted("change [%]"));
    EXPECT_TRUE(noted("lines 5"));

    expectDoubling("mesh,dx,Cd\nA,1,0.5\nB,2,0.75\nC,4,1.75\nTotal,7,3\n");
    expectDoubling("h note\tCd\n1\ta\t0.5\n2\tb\t0.75\n4\tc\t1.75\n");
    expectDoubling(",dx,Cd\n0,1,0.5\n1,2,0.75\n2,4,1.75\n");
    expectDoubling(
        "\tdx\tCd\nfine\t1\t0.5\nmedium\t2\t0.75\ncoarse\t4\t1.75\n");
    expectDoubling("h\tgap\tCd\n1\t1\t0.5\n2\t\t0.75\n4\t3\t1.75\n");
    expectDoubling("cells,dt,Cd\n9000,1,0.5\n9000,2,0.75\n9000,4,1.75\n");
    expectDoubling("mesh cell size Cd\nA 1 0.5\nB 2 0.75\nC 4 1.75\n");
    expectDoubling("cells,Cd\n[million],[-]\n1.6,0.5\n0.4,0.75\n0.1,1.75\n");
    expectDoubling("Drag by cell size\ndt = 0.1, Re = "
                   "100\nCd;dx\n0,5;1\n0,75;2\n1,75;4\n");
}

TEST_F(tableForms, tellsTheHeaderFromTitlesAndComments)
{
    expectDoubling("Size study\n# h Cd\n1 0.5\n2 0.75\n4 1.75\n");
    expectDoubling("Study of 3 grids, Re 100\n# h, Cd\n# N cells, h\n1, "
                   "0.5\n2, 0.75\n4, 1.75\n");
    expectDoubling("h refinement\ndx,\tCd\n1,\t0.5\n2,\t0.75\n4,\t1.75\n");
    expectDoubling("dt,0.01\nRe,100\n\nCd,dx\n0.5,1\n0.75,2\n1.75,4\n");
    expectDoubling("h\t|U|\n1\t0.5\n2\t0.75\n4\t1.75\n");
    expectRefusal("8,-\n1,0.5\n2,0.75\n4,1.75\n", "line 1");
}

TEST_F(tableForms, keepsAQuantityThatOnlyLooksLikeASize)
{
    EXPECT_EQ(
        listed(read("cells,h [W/m2K]\n1e4,5\n4e4,6\n16e4,6.2\n").names),
        "h [W/m2K]");
    EXPECT_EQ(
        listed(read("h,N,time\n1,5,3.1\n2,6,3.2\n4,6.2,3.6\n").names),
        "N, time");
}

TEST_F(tableForms, readsTablesWithoutAHeader)
{
    expectDoubling("0.1 0.5\n0.2 0.75\n0.4 1.75\n");
    expectDoubling("# Drag against h, at Re 20\n1,0.5\n2,0.75\n4,1.75\n");
    expectDoubling("fine;160000;0,5\nmedium;40000;0,75\ncoarse;10000;1,75\n");
    EXPECT_TRUE(noted("has no header: 'column 2' is read as the total number"));
}

TEST_F(tableForms, asksWhereTheSizeIsInDoubt)
{
    const std::string rows = "40,0.5\n20,0.75\n10,1.75\n";
    expectRefusal(rows, "-sizeIs");
    expectRefusal("N,Cd\n" + rows, "-sizeIs");
    expectRefusal("1,0.5\n2,0.75\n3,1.75\n", "-sizeIs");
    expectRefusal("rings,Cd\n" + rows, "The columns are: rings, Cd");
    expectRefusal("Cd,dx,dy\n1,1,1\n2,2,3\n3,4,9\n", "'dx' and 'dy'");
    expectRefusal("dx,Cd\n1 m,1\n2 mm,2\n4 mm,3\n", "line 3");
    read("cells,Cd\n" + rows);
    EXPECT_TRUE(noted("small for a total"));

    options.sizeIs = sizeKind::divisions;
    expectDoubling(rows);
    options.size = "rings";
    expectDoubling("rings,Cd\n" + rows);
    options.size = "1";
    expectDoubling("rings,Cd\n" + rows);
    options.size = "ring";
    expectRefusal("rings,Cd\n" + rows, "rings, Cd");
}

TEST_F(tableForms, takesAChosenQuantityOnTheGridsThatHaveIt)
{
    options.quantities = {"drag", "force"};
    expectDoubling("h,drag force [N],x\n1,0.5,a\n2,0.75,1\n3,,1\n4,1.75,1\n");
    EXPECT_TRUE(noted("lines 4"));
}

TEST_F(tableForms, groupsRows)
{
    const std::string table = "scheme,h,Cd\nupwind,1,1\n,2,2\n,4,4\nlinear,1,"
                              "1\nlinear,2,4\nlinear,4,16\nnew,1,1\n";
    expectRefusal(table, "-group");
    options.groups = {"scheme"};
    const std::vector<quantityTable> tables = readAll(table);
    ASSERT_EQ(tables.size(), 2U);
    EXPECT_EQ(tables[0].names, nameList{"upwind/Cd"});
    EXPECT_EQ(tables[1].grids[2].values[0], 16);
    EXPECT_TRUE(noted("fewer than three grids: new"));
}

TEST_F(tableForms, readsTecplot)
{
    const std::string head = "TITLE = \"t\"\nVARIABLES = \"h\"\n\"C_f,x=1\"\n";
    expectDoubling(head + "1 0.5\n2 0.75\n4 1.75\n");
    expectDoubling(
        head
        + "ZONE T=\"a\"\n I=3, DATAPACKING=BLOCK\n DT=(SINGLE SINGLE)\n1 2 4 "
          "0.5\n0.75 1.75\n");
    expectDoubling("variables=h, Cd\nzone i=3\n1,\n0.5\n2\n0.75\n4\n1.75\n");
    expectRefusal(head + "1 0.5\n2\n4 1.75\n8\n", "line 5");

    const std::string rows = "1 1\n2 2\n4 3\n";
    nameList names;
    for (const quantityTable& table : readAll(text(
             head,
             "zone, t=\"a, b\"\n",
             rows,
             "# c\nZONE T=\"a, b\"\n",
             rows,
             "ZONE\n",
             rows)))
    {
        names.push_back(table.names.at(0));
    }
    EXPECT_EQ(
        names,
        (nameList{"a, b/C_f,x=1", "a, b, zone 2/C_f,x=1", "zone 3/C_f,x=1"}));
}

TEST(numberText, onlyAWholeFiniteDecimalIsANumber)
{
    EXPECT_EQ(plainNumber("+1.5e-3"), 1.5e-3);
    EXPECT_EQ(plainNumber("-.5"), -0.5);
    EXPECT_EQ(plainNumber("0.30000000000000004"), 0.1 + 0.2);
    EXPECT_EQ(plainNumber("5e-324"), 5e-324);
    EXPECT_EQ(plainNumber(std::string_view("123", 2)), 12);
    for (const char* text :
         {"",
          " 1",
          "1 ",
          "1,5",
          "+-1",
          "1e",
          ".",
          "0x10",
          "inf",
          "nan",
          "1e999",
          "1e-999"})
    {
        EXPECT_FALSE(plainNumber(text)) << text;
    }
}

} // namespace
