// SPDX-License-Identifier: GPL-3.0-or-later
// The files of function objects are read into named time series.

#include "functionOutput.H"
#include "sampledLine.H"
#include "scratchFolder.H"

#include <gtest/gtest.h>

namespace
{

using namespace convergence;
using numbers = std::vector<double>;

class functionOutput : public testing::Test
{
protected:
    scratchFolder folder;
    noteList notes;

    std::vector<timeSeries> read(const std::string& selection = "f")
    {
        return readFunctionOutput(folder.path(), selection, notes);
    }

    std::string names(const std::string& selection = "f")
    {
        std::vector<std::string> result;
        for (const timeSeries& series : read(selection))
        {
            result.push_back(series.name);
        }
        return listed(result);
    }
};

TEST_F(functionOutput, namesProbesByFieldAndNumber)
{
    const std::string probes = "# Probe 0 (0 0 0)\n# Probe 1 (1 0 0)\n";
    folder.write("f/0/U", probes + "# Probe 0 1\n# Time\n1 (1 2 3) (4 5 6)\n");
    folder.write("f/0/p", probes + "# Time 0 1\n1 7 -1e+300\n");
    EXPECT_EQ(names(), "Ux[0], Uy[0], Uz[0], Ux[1], Uy[1], Uz[1], p[0], p[1]");
    EXPECT_EQ(read()[4].values, numbers{5});
    EXPECT_TRUE(std::isnan(read("f/p")[1].values[0]));
}

TEST_F(functionOutput, namesColumnsFromTheLastComment)
{
    folder.write(
        "f/0/force.dat", "# Force\n# Time \t(t_x t_y t_z)\n1\t(1 2 3)\n");
    folder.write("f/0/mean.dat", "# Time \tsum(U)\tmax(p)\n1\t(1 2 3)\t4\n");
    folder.write("f/0/plain.dat", "# Time  min(p)\r\n1 4\r\n");
    EXPECT_EQ(names("f/force"), "t_x, t_y, t_z");
    EXPECT_EQ(names("f/mean.dat"), "sum(U)x, sum(U)y, sum(U)z, max(p)");
    EXPECT_EQ(read().back().name, "plain/min(p)");
}

TEST_F(functionOutput, joinsRestartsAndPrefersTheLaterRun)
{
    folder.write("f/0/c.dat", "# Time Cd\n1 99\n");
    folder.write("f/0/c_0.dat", "# Time Cd\n1 1\n2 2\n3 99\n4 99\n");
    folder.write("f/2/c.dat", "# Time Cd\n3 3\n10 4\n");
    folder.write("f/10/c.dat", "# Time Cd\n11 5\n12 6.");
    ASSERT_EQ(names(), "Cd");
    EXPECT_EQ(read()[0].times, (numbers{1, 2, 3, 10, 11}));
    EXPECT_EQ(read()[0].values, (numbers{1, 2, 3, 4, 5}));
    EXPECT_EQ(notes.lines().size(), 1U) << "the unfinished line";
}

TEST_F(functionOutput, refusesWhatIsNotATimeSeries)
{
    folder.write("f/0/line.xy", "0 1\n1 2\n");
    folder.write("g/0/c.dat", "# Time Cd\n1 1\n2 2 2\n");
    for (const char* selection : {"f", "g", "g/other", "h"})
    {
        EXPECT_THROW(read(selection), inputError) << selection;
    }
}

TEST_F(functionOutput, aNewerRunVoidsOlderRestartsEvenBeyondItsEnd)
{
    folder.write("f/0/c.dat", "# Time Cd\n1 99\n2 99\n");
    folder.write("f/2/c.dat", "# Time Cd\n3 99\n");
    folder.write("f/3/c.dat", "# Time Cd\n4 99\n5 99\n");
    folder.mustRun("touch -d yesterday f/*/c.dat");
    folder.write("f/0/c_0.dat", "# Time Cd\n1 1\n2 2\n");
    folder.write("f/2/c_2.dat", "# Time Cd\n3 3\n");
    EXPECT_EQ(read()[0].values, (numbers{1, 2, 3}));
    EXPECT_NE(
        read()[0].source.find("0/c.dat, 2/c.dat, 3/c.dat"), std::string::npos);
}

TEST_F(functionOutput, probesThatWereWrittenAnewVoidOlderRestarts)
{
    const std::string header = "# Probe 0 (0 0 0)\n# Time\n";
    folder.write("f/2/p", header + "3 99\n");
    folder.write("f/0/p", header + "1 1\n2 2\n");

    // Dates that lie this close may be those of a copy
    EXPECT_EQ(read()[0].values, (numbers{1, 2, 99}));
    folder.mustRun("touch -d '1 minute ago' f/2/p");
    EXPECT_EQ(read()[0].values, (numbers{1, 2}));
}

TEST_F(functionOutput, aRerunThatWroteNoRowVoidsNothing)
{
    folder.write("f/0/c.dat", "# Time Cd\n1 1\n");
    folder.write("f/0/c_0.dat", "# Time Cd\n");
    EXPECT_EQ(read()[0].values, numbers{1});
}

TEST_F(functionOutput, keepsEveryPatchAndField)
{
    folder.write(
        "f/0/w.dat",
        "# Time\tpatch\tmin\n1\ta\t(1 2 3)\n1\tb\t(4 5 6)\n2\ta\t(7 8 9)\n");
    EXPECT_EQ(names(), "a/minx, a/miny, a/minz, b/minx, b/miny, b/minz");
    EXPECT_EQ(read()[0].values, (numbers{1, 7}));

    // In parallel, and with rows of different widths
    folder.write(
        "g/0/m.dat",
        "# Time\tfield\tmax\tlocation(max)\tprocessor\n"
        "1\tp\t1\t(0 0 0)\t3\n1\tgrad(p)\t(1 2 3)\t(0 0 0)\t1\n");
    EXPECT_EQ(names("g"), "p/max, grad(p)/maxx, grad(p)/maxy, grad(p)/maxz");

    folder.write("h/0/x.dat", "# Time outlet flow\n1 left 2\n1 right 3\n");
    EXPECT_EQ(names("h"), "left/flow, right/flow");
    folder.write("i/0/s.dat", "# Time solver r\n1 PCG 2\n2 GAMG 3\n");
    EXPECT_EQ(read("i").back().values, (numbers{2, 3}));
}

TEST_F(functionOutput, addsTotalsToNestedForces)
{
    folder.write(
        "f/0/forces.dat",
        "# Time\tforces(pressure, viscous, porous) moment(pressure, viscous, "
        "porous)\n"
        "1\t(((1 0 0) (2 0 0) (4 0 0)) ((0 0 8) (0 0 16) (0 0 32)))\n");
    const std::vector<timeSeries> series = read();
    ASSERT_EQ(series.size(), 24U);
    EXPECT_EQ(series[0].name, "forces/total_x");
    EXPECT_EQ(series[0].values, numbers{7});
    EXPECT_EQ(series[14].name, "moment/total_z");
    EXPECT_EQ(series[14].values, numbers{56});
}

TEST_F(functionOutput, namesTheColumnsOfALine)
{
    const auto namesIn = [&](const std::string& file, const std::string& rows)
    {
        folder.write(file, rows);
        const sampledLine line(folder.path() / file, notes);
        EXPECT_EQ(line.positions, (numbers{1, 2, 3})) << file;
        return listed(line.names);
    };
    EXPECT_EQ(
        namesIn("a_b_k_p_rgh.xy", "1 5 6\n2 5 7\n2 5 7\n3 4 6\n"), "k, p_rgh");
    EXPECT_EQ(namesIn("a_U.xy", "3 3 0 0\n2 2 0 0\n1 1 0 0\n"), "Ux, Uy, Uz");
    EXPECT_EQ(namesIn("a_T.xy", "7 1 0 5\n7 2 0 6\n7 3 0 4\n"), "T");
    EXPECT_EQ(
        namesIn("a_p_U.xy", "1 5 1 0 0\n2 9 3 0 0\n3 4 2 0 0\n"),
        "p, Ux, Uy, Uz");
    EXPECT_EQ(namesIn("a_T.csv", "x,y,z,T\n0,0,1,5\n0,0,2,6\n0,0,3,4\n"), "T");
    EXPECT_EQ(namesIn("a.xy", "# x p\n1 5\n2 6\n3 4\n"), "p");
    EXPECT_TRUE(notes.lines().empty());
    EXPECT_THROW(namesIn("b_T.xy", "1 5\n3 6\n2 4\n"), inputError);
    EXPECT_THROW(namesIn("c_T.xy", "1 5\n2 6\n3\n"), inputError);
}

TEST(timeSeries, averagesOverTimeRatherThanOverRows)
{
    const timeSeries ramp{"q", {0, 0.1, 0.2, 4}, {0, 0.3, 0.6, 12}};
    EXPECT_DOUBLE_EQ(ramp.average({0, 4}), 6);
    EXPECT_DOUBLE_EQ(ramp.average({1, 2}), 4.5);
}

} // namespace
