// SPDX-License-Identifier: GPL-3.0-or-later
// A picture of curves, as a gnuplot script that carries its own data.

#include "linePlot.H"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <sstream>

namespace
{

using convergence::plotCurve;

//- Octal escapes keep quotes, backquotes and macros from gnuplot's parser
std::string quoted(const std::string& text)
{
    std::ostringstream result;
    result << '"' << std::oct;
    for (const unsigned char c : text)
    {
        if (c < ' ')
        {
            result << ' ';
        }
        else if (
            std::string_view("\"'`\\@$").find(char(c)) != std::string::npos)
        {
            result << (c < 0100 ? "\\0" : "\\") << int(c);
        }
        else
        {
            result << c;
        }
    }
    return result.str() + '"';
}

struct axisRange
{
    double low = std::numeric_limits<double>::max();
    double high = std::numeric_limits<double>::lowest();

    void include(double value)
    {
        low = std::min(low, value);
        high = std::max(high, value);
    }

    void widen(double leastSpan, double margin)
    {
        const double middle = (low + high) / 2;
        double span = std::max(high - low, leastSpan);
        if (span <= 1e-12 * std::abs(middle))
        {
            span = middle == 0 ? 1 : 0.2 * std::abs(middle);
        }
        low = middle - (0.5 + margin) * span;
        high = middle + (0.5 + margin) * span;
    }

    //- Commands for the range, and for ticks that all have the same decimals
    std::string commands(char axis) const
    {
        const double rough = (high - low) / 7;
        int exponent = int(std::floor(std::log10(rough)));
        const double leading = rough / std::pow(10.0, exponent);
        const int factor = leading <= 2 ? 2 : leading <= 5 ? 5 : 1;
        exponent += factor == 1;
        const int size = int(
            std::floor(std::log10(std::max(std::abs(low), std::abs(high)))));
        const bool fixed = size >= -3 && size <= 5;

        std::ostringstream out;
        out.precision(15);
        out << "set " << axis << "range [" << low << ':' << high << "]\n"
            << "set " << axis << "tics " << factor << 'e' << exponent << '\n'
            << "set format " << axis << " '%."
            << std::max(0, (fixed ? 0 : size) - exponent) << (fixed ? 'f' : 'e')
            << "'\n";
        return out.str();
    }
};

std::string styleOf(const plotCurve& curve)
{
    // Colours and marks that survive colour blindness and grey print
    constexpr std::array colours{
        "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"};
    constexpr std::array marks{7, 5, 9, 13, 11, 6, 4};
    const std::size_t series = std::max(curve.series, 0);

    std::ostringstream style;
    const bool bars = curve.style == plotCurve::look::errorBars;
    switch (curve.style)
    {
    case plotCurve::look::joinedMarks:
        style << "linespoints pointinterval " << curve.points.size() / 25 + 1;
        break;
    case plotCurve::look::marks:
        style << "points";
        break;
    case plotCurve::look::errorBars:
        style << "yerrorbars pointtype 0";
        break;
    case plotCurve::look::dashedLine:
        style << "lines dashtype (4,3)";
        break;
    }
    if (curve.style == plotCurve::look::joinedMarks
        || curve.style == plotCurve::look::marks)
    {
        style << " pointtype " << marks[series % marks.size()];
    }
    style << " linewidth 1.6 linecolor rgb '"
          << (curve.series < 0 ? "black" : colours[series % colours.size()])
          << "'";
    return (bars ? "using 1:2:3 with " : "using 1:2 with ") + style.str();
}

} // namespace

std::string convergence::linePlot::script(const std::string& stem) const
{
    std::ostringstream out;
    out.precision(15);
    out << "reset\nset encoding utf8\n";

    axisRange x;
    axisRange y;
    for (std::size_t i = 0; i < curves.size(); ++i)
    {
        out << "$curve" << i << " << END\n";
        for (const plotCurve::point& point : curves[i].points)
        {
            out << point.x << ' ' << point.y << ' ' << point.error << '\n';
            x.include(point.x);
            y.include(point.y - point.error);
            y.include(point.y + point.error);
        }
        out << "END\n";
    }
    x.include(leastX.value_or(x.low));
    x.widen(0, 0.04);
    y.widen(leastHeight, 0.08);

    out << "set xlabel " << quoted(xLabel) << " noenhanced\n"
        << "set ylabel " << quoted(yLabel) << " noenhanced\n"
        << x.commands('x') << y.commands('y')
        << "set grid linetype 1 linewidth 0.5 linecolor rgb '#dddddd'\n"
        << "set key above horizontal Left reverse samplen 2 width 1 "
           "noenhanced\n"
        << "set terminal pngcairo noenhanced size 1500,1050 font 'sans,12'"
           " fontscale 2.2 linewidth 2.2\n"
        << "set pointsize 2\nset errorbars 2\n"
        << "set output " << quoted(stem + ".png") << "\nplot";
    for (std::size_t i = 0; i < curves.size(); ++i)
    {
        out << (i ? ", \\\n    " : " ") << "$curve" << i << ' '
            << styleOf(curves[i]) << " title " << quoted(curves[i].title);
    }
    out << "\nset terminal pdfcairo noenhanced size 5in,3.5in font 'sans,12'\n"
        << "set pointsize 0.55\nset errorbars 1\n"
        << "set output " << quoted(stem + ".pdf") << "\nreplot\nunset output\n";
    return out.str();
}
