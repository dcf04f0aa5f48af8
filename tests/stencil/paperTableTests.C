// SPDX-License-Identifier: GPL-3.0-or-later
// The paperTables program, run as a user runs it.

#include <gtest/gtest.h>

#include "scratchFolder.H"

#include <cmath>
#include <map>
#include <sstream>
#include <vector>

TEST(paperTables, everyOrderIsThePapersOrTheorys)
{
    const scratchFolder folder;
    folder.mustRun("paperTables -csv figures.csv");

    // Each column runs from coarse to fine, so the last pair of orders stays
    std::map<std::string, std::pair<double, double>> withTheory, withPaper;
    std::istringstream lines(folder.read("figures.csv"));
    std::string line;
    std::getline(lines, line);
    EXPECT_EQ(
        line, "table,scheme,spacing,rmsError,order,paperOrder,theoryOrder");
    while (std::getline(lines, line))
    {
        std::vector<std::string> fields;
        std::istringstream text(line);
        for (std::string field; std::getline(text, field, ',');)
        {
            fields.push_back(field);
        }
        const std::string name = fields.at(0) + ' ' + fields.at(1);
        if (!fields.at(4).empty())
        {
            withTheory[name] = {std::stod(fields[4]), std::stod(fields.at(6))};
        }
        if (!fields.at(5).empty())
        {
            withPaper[name] = {std::stod(fields[4]), std::stod(fields[5])};
        }
    }
    EXPECT_EQ(withPaper.size(), 36U);

    // The paper's own orders here are more than 0.1 from theory's 2
    for (const char* name : {"ratio linear", "rotated linear", "rotated bfecc"})
    {
        EXPECT_GT(std::abs(withPaper.at(name).second - 2), 0.1);
        withPaper.erase(name);
    }
    for (const auto& pairs : {withTheory, withPaper})
    {
        for (const auto& [name, orders] : pairs)
        {
            EXPECT_NEAR(orders.first, orders.second, 0.1) << name;
        }
    }
}

TEST(paperTables, badOptionsAreNamed)
{
    const scratchFolder folder;
    const commandResult table = folder.run("paperTables -table 4d");
    EXPECT_EQ(table.status, 1);
    EXPECT_TRUE(table.mentions("'4d'") && table.mentions("3dCentroid"));

    const commandResult file = folder.run("paperTables -csv absent/out.csv");
    EXPECT_EQ(file.status, 1);
    EXPECT_TRUE(file.mentions("absent/out.csv"));
}
