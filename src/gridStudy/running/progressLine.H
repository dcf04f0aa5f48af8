// SPDX-License-Identifier: GPL-3.0-or-later
// Shows how far a study has come, and estimates the time that is left.

#ifndef progressLine_H
#define progressLine_H

#include "scaledGrid.H"

#include <chrono>

namespace gridStudy
{

//- Such as "40 s", "12 min" or "3.5 h"
std::string durationText(double seconds);

class progressLine
{
    const std::vector<scaledGrid>& grids_;
    std::size_t current_;
    const caseLayout& layout_;
    std::chrono::steady_clock::time_point start_;
    double lastShown_ = 0;
    bool terminal_;

    //- The seconds and the share of the run when the solver was first seen
    std::optional<std::pair<double, double>> firstSeen_;

    //- Of the current grid, from the one before it
    std::optional<double> expectedSeconds() const;

    std::string timeLeft(double elapsed, std::optional<double> expected) const;

public:
    //- Announces the current grid
    progressLine(
        const std::vector<scaledGrid>& grids,
        std::size_t current,
        const caseLayout& layout);
    progressLine(const progressLine&) = delete;
    progressLine& operator=(const progressLine&) = delete;
    ~progressLine();

    //- In place on a terminal, and ever less often in a file
    void update();
};

} // namespace gridStudy

#endif
