// SPDX-License-Identifier: GPL-3.0-or-later
// Motions and measures for cases in which walls meet.

#ifndef gapCases_H
#define gapCases_H

#include "commonCases.H"

//- Give 'zone1' this displacement after each step, from the start on
inline void moveAlong(solverCase& c, const std::vector<triple>& path)
{
    // The last place is repeated, for round-off may take the time past it
    std::string table;
    for (std::size_t i = 0; i <= path.size(); ++i)
    {
        table += '(' + spelt(double(i) * c.settings.timeStep) + " ("
                 + spelt(path[std::min(i, path.size() - 1)]) + " (0 0 0)))\n";
    }
    c.write("constant/path", '(' + table + ')');
    c.settings.steps = int(path.size()) - 1;
    c.settings.motion =
        "solvers { body { motionSolver solidBody; cellZone zone1; "
        "solidBodyMotionFunction tabulated6DoFMotion; CofG (0 0 0); "
        "timeDataFileName \"<constant>/path\"; } }";
}

//- To a place in equal steps, a rest there, and some steps back again
inline std::vector<triple> thereAndBack(
    const triple& end, int there, int rest, int back)
{
    std::vector<triple> path;
    for (int step = 0; step <= there + rest + back; ++step)
    {
        const double part =
            double(std::min(step, there) - std::max(step - there - rest, 0))
            / there;
        path.push_back({part * end[0], part * end[1], part * end[2]});
    }
    return path;
}

//- Through a patch at a time that was written, in a case on one rank
inline double flowThrough(
    const solverCase& c, const std::string& patch, const std::string& time)
{
    const std::string text = c.read(time + "/phi");
    const std::size_t start = text.find("value", text.find(' ' + patch + '\n'));
    const std::string entry = text.substr(start, text.find(';', start) - start);
    const std::size_t list = entry.find('(');
    if (list == std::string::npos)
    {
        // Only a flow of nothing is the same on all faces
        return std::stod(entry.substr(entry.find("uniform") + 7));
    }
    std::istringstream numbers(entry.substr(list + 1));
    double sum = 0;
    for (double flux = 0; numbers >> flux;)
    {
        sum += flux;
    }
    return sum;
}

#endif
