// SPDX-License-Identifier: GPL-3.0-or-later
// Shows how far a study has come, and estimates the time that is left.

#include "progressLine.H"

#include "runLogs.H"

#include <cmath>
#include <iostream>
#include <unistd.h>

namespace
{

constexpr const char* clearLine = "\r\033[K";

} // namespace

std::string gridStudy::durationText(double seconds)
{
    return seconds < 100    ? text(std::ceil(seconds), " s")
           : seconds < 6000 ? text(std::round(seconds / 60), " min")
                            : text(std::round(seconds / 360) / 10, " h");
}

gridStudy::progressLine::progressLine(
    const std::vector<scaledGrid>& grids,
    std::size_t current,
    const caseLayout& layout)
    : grids_(grids),
      current_(current),
      layout_(layout),
      start_(std::chrono::steady_clock::now()),
      terminal_(isatty(STDOUT_FILENO))
{
    const scaledGrid& grid = grids[current];
    std::cout << "Grid " << current + 1 << " of " << grids.size() << ", "
              << grid.name()
              << (grid.continues() ? ": going on from an earlier write"
                                   : ": running")
              << timeLeft(0, expectedSeconds()) << std::endl;
}

gridStudy::progressLine::~progressLine()
{
    std::cout << (terminal_ ? clearLine : "") << std::flush;
}

std::optional<double> gridStudy::progressLine::expectedSeconds() const
{
    if (current_ == 0)
    {
        return {};
    }
    const scaledGrid& before = grids_[current_ - 1];
    return before.seconds.value_or(0) * grids_[current_].work / before.work;
}

std::string gridStudy::progressLine::timeLeft(
    double elapsed, std::optional<double> expected) const
{
    if (!expected)
    {
        return "";
    }
    double work = 0;
    for (std::size_t i = current_; i < grids_.size(); ++i)
    {
        work += grids_[i].seconds ? 0 : grids_[i].work;
    }
    return "; about "
           + durationText(*expected * work / grids_[current_].work - elapsed)
           + " left in all";
}

void gridStudy::progressLine::update()
{
    const double elapsed =
        std::chrono::duration<double>(std::chrono::steady_clock::now() - start_)
            .count();
    const scaledGrid& grid = grids_[current_];
    const runControl& control = grid.control;
    const runLogs logs(grid.folder, layout_, control);

    // A steady run may converge long before its endTime
    std::optional<double> expected = expectedSeconds();
    if (expected)
    {
        expected = std::max(*expected, 1.2 * elapsed);
    }
    std::string stage = logs.latestStep();
    if (const std::optional<double> time = logs.solverTime())
    {
        const double share = std::min(
            (*time - control.start) / (control.end - control.start), 1.0);
        const auto [since, shareThen] =
            firstSeen_.value_or(std::pair{elapsed, share});
        firstSeen_ = {since, shareThen};
        if (share > shareThen)
        {
            const double toEnd =
                elapsed + (1 - share) * (elapsed - since) / (share - shareThen);
            expected = control.transient
                           ? toEnd
                           : std::min(toEnd, expected.value_or(toEnd));
        }
        stage = control.transient
                    ? text(
                        "time ",
                        *time,
                        " of ",
                        control.end,
                        " (",
                        std::floor(100 * share),
                        " %)")
                    : text("iteration ", *time, " of at most ", control.end);
    }

    if (terminal_ || elapsed - lastShown_ >= std::max(5.0, elapsed / 5))
    {
        lastShown_ = elapsed;
        std::cout << (terminal_ ? clearLine : "") << "  " << stage
                  << timeLeft(elapsed, expected) << (terminal_ ? "" : "\n")
                  << std::flush;
    }
}
