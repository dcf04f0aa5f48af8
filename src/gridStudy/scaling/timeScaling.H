// SPDX-License-Identifier: GPL-3.0-or-later
// Scales the time step of a copy of a case, keeping its write times.

#ifndef timeScaling_H
#define timeScaling_H

#include "studySettings.H"

#include <optional>

namespace gridStudy
{

//- How a copy goes through time, once scaled
struct runControl
{
    std::string application;
    double start = 0;
    double end = 0;
    bool transient = false;

    //- That of the time scheme, if it is one that we know
    std::optional<int> formalOrder;

    double step = 0;

    //- Whether the solver sets the step by the Courant number
    bool adjusted = false;

    //- The original time step over this one
    double refinement = 1;
};

//- The fewest steps between writes, from `wanted` on, that divide the run and
//  that each scale turns into nearly a whole number
long commonWritePeriod(
    long steps, long wanted, const std::vector<double>& scales);

//- The case is the copy's solver case
runControl scaleTime(
    const fs::path& solverCase,
    const studySettings& settings,
    double scale,
    noteList& notes);

} // namespace gridStudy

#endif
