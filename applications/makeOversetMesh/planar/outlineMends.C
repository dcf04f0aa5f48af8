// SPDX-License-Identifier: GPL-3.0-or-later
// Mends an outline's points as files give them.

#include "outlineMends.H"

namespace meshMaker
{

void joinSides(polygon& points, convergence::noteList& notes)
{
    const double upper = points[0].real(), lower = points[0].imag();
    const polygon rest(points.begin() + 1, points.end());
    const bool areCounts = upper == std::floor(upper)
                           && lower == std::floor(lower) && upper > 2
                           && lower >= 0 && rest.count() > 5;
    if (areCounts
        && (upper > 3 * extentOf(rest) + length(rest[0])
            || (upper + lower == rest.count() && lower > 2
                && rest[0] == rest[int(upper)])))
    {
        points = rest;
    }

    std::vector<int> falls, rises;
    for (int i = 1; i < points.count(); ++i)
    {
        const double step = (points[i] - points[i - 1]).real();
        if (step != 0)
        {
            (step < 0 ? falls : rises).push_back(i);
        }
    }
    const std::vector<int>& jumps = falls.size() == 1 ? falls : rises;
    const int second = jumps.size() == 1 ? jumps[0] : 0;
    if (second > 2 && second + 2 < points.count()
        && std::abs((points[second] - points[0]).real())
               < 0.05 * extentOf(points))
    {
        std::reverse(points.begin(), points.begin() + second);
        notes.add("The outline is read as two sides that start at one end.");
    }
}

void dropRepeats(polygon& points)
{
    const double extent = extentOf(points);
    const auto same = [&](xy a, xy b)
    { return length(a - b) <= 1e-7 * extent; };
    points.erase(std::unique(points.begin(), points.end(), same), points.end());

    // The ends of a curve may differ in their last digit
    const double slack = (points.count() > 20 ? 5e-5 : 1e-7) * extent;
    if (points.count() > 1 && length(points.front() - points.back()) <= slack)
    {
        points.pop_back();
    }
}

void trimTail(polygon& points, convergence::noteList& notes)
{
    const double extent = extentOf(points);
    polygon kept = points;
    while (kept.count() > 10 && length(kept[0] - points[0]) < 0.03 * extent
           && std::abs(areaOf(kept) - areaOf(points)) < 3e-5 * extent * extent)
    {
        if (!findCrossing(kept))
        {
            if (kept != points)
            {
                notes.add(
                    "The sides of the outline's tail touch, so its last ",
                    length(kept[0] - points[0]),
                    " is left out.");
            }
            points = kept;
            return;
        }
        const bool isFirst =
            length(kept[0] - points[0]) <= length(kept.back() - points[0]);
        kept.erase(isFirst ? kept.begin() : kept.end() - 1);
        dropRepeats(kept);
    }
}

} // namespace meshMaker
