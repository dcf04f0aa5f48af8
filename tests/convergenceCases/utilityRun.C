// SPDX-License-Identifier: GPL-3.0-or-later
// Runs convergenceOrder in a scratch folder, and reads what it wrote.

#include "utilityRun.H"

#include <algorithm>
#include <cmath>
#include <sstream>

namespace
{

std::vector<std::string> cellsOf(const std::string& line)
{
    std::vector<std::string> cells;
    std::istringstream stream(line + ',');
    for (std::string cell; std::getline(stream, cell, ',');)
    {
        cells.push_back(cell);
    }
    return cells;
}

} // namespace

commandResult utilityRun::analyse(const std::string& arguments) const
{
    return folder.mustRun(
        "rm -rf out; convergenceOrder -noPictures -output out " + arguments);
}

std::vector<csvRow> utilityRun::rows(
    const std::string& file, const csvRow& where) const
{
    std::istringstream lines(folder.read("out/" + file));
    std::string line;
    std::getline(lines, line);
    const std::vector<std::string> columns = cellsOf(line);

    std::vector<csvRow> result;
    while (std::getline(lines, line))
    {
        const std::vector<std::string> cells = cellsOf(line);
        EXPECT_EQ(cells.size(), columns.size()) << line;
        csvRow row;
        for (std::size_t i = 0; i < columns.size(); ++i)
        {
            row[columns[i]] = cells.at(i);
        }
        if (std::includes(row.begin(), row.end(), where.begin(), where.end()))
        {
            result.push_back(row);
        }
    }
    return result;
}

double utilityRun::value(
    const std::string& file,
    const csvRow& where,
    const std::string& column) const
{
    const std::vector<csvRow> found = rows(file, where);
    EXPECT_EQ(found.size(), 1U);
    return std::stod(found.at(0).at(column));
}

double utilityRun::worstMiss(
    double expected, std::size_t count, const csvRow& where) const
{
    csvRow measured = where;
    measured["status"] = "measured";
    const std::vector<csvRow> found = rows("order.csv", measured);
    EXPECT_EQ(found.size(), count);

    double worst = 0;
    for (const csvRow& row : found)
    {
        const double miss = std::abs(std::stod(row.at("order")) - expected);
        worst = std::isfinite(miss) ? std::max(worst, miss) : HUGE_VAL;
    }
    return worst;
}

void utilityRun::expectRefusal(
    const std::string& arguments, const std::vector<std::string>& phrases) const
{
    const commandResult result =
        folder.run("convergenceOrder -output refused " + arguments);
    EXPECT_EQ(result.status, 1) << arguments << '\n' << result.output;
    for (const std::string& phrase : phrases)
    {
        EXPECT_TRUE(result.mentions(phrase)) << phrase << '\n' << result.output;
    }
    EXPECT_FALSE(std::filesystem::exists(folder.path() / "refused"))
        << arguments;
}
