// SPDX-License-Identifier: GPL-3.0-or-later
// Reads a linear solver's iterations from a log.

#pragma once

#include "scratchFolder.H"

#include <sstream>
#include <vector>

inline std::vector<double> iterationsOf(
    const commandResult& log, const std::string& field)
{
    std::vector<double> counts;
    std::istringstream lines(log.output);
    for (std::string line; std::getline(lines, line);)
    {
        if (line.find("Solving for " + field + ',') != std::string::npos)
        {
            counts.push_back(std::stod(line.substr(line.rfind(' '))));
        }
    }
    return counts;
}
