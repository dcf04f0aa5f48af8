// SPDX-License-Identifier: GPL-3.0-or-later
// A picture of curves, as a gnuplot script that carries its own data.

#ifndef linePlot_H
#define linePlot_H

#include <optional>
#include <string>
#include <vector>

namespace convergence
{

struct plotCurve
{
    enum class look
    {
        joinedMarks,
        marks,
        errorBars,
        dashedLine
    };

    struct point
    {
        double x;
        double y;

        //- Half the length of an error bar
        double error = 0;
    };

    std::string title;
    look style = look::joinedMarks;

    //- Chooses the colour and the mark; -1 is black
    int series = 0;

    std::vector<point> points;
};

struct linePlot
{
    std::string xLabel;
    std::string yLabel;

    //- The vertical axis spans at least this, so that noise does not look large
    double leastHeight = 0;

    //- The horizontal axis reaches down to this
    std::optional<double> leastX;

    //- At least one, and none empty
    std::vector<plotCurve> curves;

    //- A script that draws stem.png and stem.pdf
    std::string script(const std::string& stem) const;
};

} // namespace convergence

#endif
