// SPDX-License-Identifier: GPL-3.0-or-later
// The files of function objects are read into named time series.

#include "functionOutput.H"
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

TEST(timeSeries, averagesOverTimeRatherThanOverRows)
{
    const timeSeries ramp{"q", {0, 0.1, 0.2, 4}, {0, 0.3, 0.6, 12}};
    EXPECT_DOUBLE_EQ(ramp.average({0, 4}), 6);
    EXPECT_DOUBLE_EQ(ramp.average({1, 2}), 4.5);
}

} // namespace
