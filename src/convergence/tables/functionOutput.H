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

    //- Its patch or field, if the file has a row for each. Where there are
    //  several, the name starts with it.
    std::string label{};

    //- The files that were read and passed over, for a note
    std::string source{};

    //- By the trapezoidal rule, over a window within the times
    double average(const timeWindow& window) const;
};

//- What NAME or NAME/FILE stands for. Throws if there is no such folder.
struct functionSelection
{
    std::filesystem::path folder;

    //- Empty for all
    std::string file;

    functionSelection(
        const std::filesystem::path& postProcessing,
        const std::string& selection);
};

//- The series in all the files of postProcessing/NAME, or in the one that
//  NAME/FILE selects. Restarts are joined; the newer run wins where they
//  overlap. Sampled lines are passed over.
std::vector<timeSeries> readFunctionOutput(
    const std::filesystem::path& postProcessing,
    const std::string& selection,
    noteList& notes);

} // namespace convergence

#endif
