// SPDX-License-Identifier: GPL-3.0-or-later
// The time series that a function object has written in postProcessing.

#ifndef functionOutput_H
#define functionOutput_H

#include "noteList.H"
#include "timeWindow.H"

#include <filesystem>

namespace convergence
{

//- One number that a function object follows, such as Cd or p[0]
struct timeSeries
{
    std::string name;

    //- Rising, and never empty
    std::vector<double> times;
    std::vector<double> values;

    //- A size that is round-off beside the other columns of its file
    double negligible = 0;

    //- By the trapezoidal rule, over a window within the times
    double average(const timeWindow& window) const;
};

//- The series in all the files of postProcessing/NAME, or in the one that
//  NAME/FILE selects. Restarts are joined; the later run wins where they
//  overlap.
std::vector<timeSeries> readFunctionOutput(
    const std::filesystem::path& postProcessing,
    const std::string& selection,
    noteList& notes);

} // namespace convergence

#endif
