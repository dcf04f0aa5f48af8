// SPDX-License-Identifier: GPL-3.0-or-later
// Outlines and surfaces of many kinds, drawn from a seed.

#include "shapes.H"

#include <functional>
#include <iomanip>
#include <sstream>

namespace
{

outline polar(int n, const std::function<double(double)>& radius)
{
    outline points;
    for (int i = 0; i < n; ++i)
    {
        points.push_back(std::polar(radius(2 * pi * i / n), 2 * pi * i / n));
    }
    return points;
}

//- A band about a line; both are given from 0 to 1
outline band(
    const std::function<xy(double)>& line,
    const std::function<double(double)>& width)
{
    constexpr int n = 80;
    outline points;
    for (int i = 0; i <= 2 * n + 1; ++i)
    {
        const double t = double(i > n ? 2 * n + 1 - i : i) / n;
        const xy along = line(t + 1e-4) - line(t - 1e-4);
        const xy side = xy(0, i > n ? 0.5 : -0.5) * along / std::abs(along);
        points.push_back(line(t) + width(t) * side);
    }
    return points;
}

outline comb(draws& draw)
{
    const int nTeeth = 2 + draw.upTo(2);
    const double pitch = 1.0 / nTeeth, tooth = pitch * draw.between(0.2, 0.85);
    outline points{{0, -0.2}, {1 - pitch + tooth, -0.2}};
    for (int i = nTeeth - 1; i >= 0; --i)
    {
        const double x = i * pitch, top = draw.between(0.1, 0.6);
        points.insert(points.end(), {{x + tooth, top}, {x, top}});
        if (i > 0)
        {
            points.insert(points.end(), {{x, 0}, {x - pitch + tooth, 0}});
        }
    }
    return points;
}

//- Closed in both directions of a grid, or pinched to points at its ends
surface wrapped(int ni, int nj, const std::function<xyz(int, int)>& at)
{
    surface triangles;
    for (int i = 0; i < ni; ++i)
    {
        for (int j = 0; j < nj; ++j)
        {
            const int next = (j + 1) % nj;
            const xyz a = at(i, j), b = at(i + 1, j), c = at(i + 1, next),
                      d = at(i, next);
            triangles.insert(triangles.end(), b != c, {a, c, b});
            triangles.insert(triangles.end(), a != d, {a, d, c});
        }
    }
    return triangles;
}

//- About x, of a line that runs towards +x on the body's outside
surface revolved(const outline& line, int nRound)
{
    return wrapped(
        int(line.size()) - 1,
        nRound,
        [&](int i, int j)
        {
            const xy round = std::polar(line[i].imag(), 2 * pi * j / nRound);
            return xyz{line[i].real(), round.real(), round.imag()};
        });
}

//- Along z, of an anticlockwise outline that is all in sight of the origin
surface prism(const outline& section, double length)
{
    return wrapped(
        3,
        int(section.size()),
        [&](int i, int j)
        {
            const xy p = i % 3 ? section[j] : xy(0);
            return xyz{p.real(), p.imag(), (i > 1 ? 0.5 : -0.5) * length};
        });
}

outline arc(double radius, double from, double to, int n)
{
    outline points;
    for (int i = 0; i <= n; ++i)
    {
        const xy p = std::polar(radius, from + (to - from) * i / n);
        points.emplace_back(
            p.real(), std::abs(p.imag()) < 1e-12 ? 0 : p.imag());
    }
    return points;
}

outline rectangle(double width, double height)
{
    const xy corner(width / 2, height / 2);
    return {corner, -std::conj(corner), -corner, std::conj(corner)};
}

} // namespace

outline circle(double radius, int nPoints)
{
    return polar(nPoints, [&](double) { return radius; });
}

outline nacaFoil(double camber, double thickness, bool isBlunt, int nOnSide)
{
    outline points;
    for (int i = 0; i <= 2 * nOnSide; ++i)
    {
        const double x = (1 + std::cos(pi * i / nOnSide)) / 2;
        const double last = isBlunt ? 0.1015 : 0.1036;
        const double half =
            5 * thickness
            * (0.2969 * std::sqrt(x)
               + x * (-0.126 + x * (-0.3516 + x * (0.2843 - last * x))));
        points.emplace_back(
            x, 4 * camber * x * (1 - x) + (i > nOnSide ? -half : half));
    }
    return points;
}

outline drawOutline(int seed)
{
    draws draw(seed);
    const double a = draw.between(0, 1), b = draw.between(0, 1);
    const int n = draw.upTo(5);
    const auto even = [&](double) { return 0.01 + 0.12 * b; };
    switch (seed % 10)
    {
    case 0:
        return nacaFoil(0.1 * a, 0.02 + 0.25 * b, n % 2, 15 + 15 * n);
    case 1:
        return polar(
            200,
            [&](double t)
            {
                return 0.35 + 0.2 * a * std::cos((n + 2) * t)
                       + 0.08 * b * std::sin(7 * t);
            });
    case 2:
    {
        // A star, with sharp points and notches
        bool isTip = false;
        return polar(
            2 * n + 6,
            [&](double) { return (isTip = !isTip) ? 0.5 : 0.08 + 0.3 * a; });
    }
    case 3:
        // A C, which may be nearly shut
        return band(
            [&](double t) { return std::polar(0.4, (3 + 3.1 * a) * t); }, even);
    case 4:
        return comb(draw);
    case 5:
        return rectangle(1, draw.spread(0.001, 1));
    case 6:
        // A crescent, with two cusps
        return band(
            [&](double t) { return std::polar(0.5, (1 + 4 * a) * t); },
            [&](double t) { return (0.1 + b) * t * (1 - t); });
    case 7:
        return polar(
            4 + 3 * n, [&](double) { return draw.between(0.1, 0.55); });
    case 8:
        // An S
        return band(
            [&](double t) { return xy(t, 0.17 * a * std::sin(2 * pi * t)); },
            even);
    default:
    {
        outline points = circle(0.5, 40 + 40 * n);
        const double flatness = draw.spread(0.02, 1);
        for (xy& p : points)
        {
            p.imag(flatness * p.imag());
        }
        return points;
    }
    }
}

surface sphere(double radius, int nRound)
{
    return revolved(arc(radius, pi, 0, nRound / 2), nRound);
}

surface drawSurface(int seed)
{
    draws draw(seed);
    const double a = draw.between(0, 1);
    outline line;
    switch (seed % 10)
    {
    case 0:
        return sphere(0.5, 32);
    case 1:
        return prism(rectangle(1, 0.3 + 0.4 * a), 0.5);
    case 2:
        // A ring
        for (int i = 0; i <= 20; ++i)
        {
            line.push_back(
                xy(0, 0.35) + std::polar(0.1 + 0.05 * a, -pi * (i % 20) / 10));
        }
        return revolved(line, 40);
    case 3:
        // A cup
        line = arc(0.5, pi, pi / 2, 12);
        for (const xy p : arc(0.35 + 0.1 * a, pi / 2, pi, 12))
        {
            line.push_back(p);
        }
        return revolved(line, 40);
    case 4:
        return prism(rectangle(1, 0.01 + 0.02 * a), 0.6);
    case 5:
        // A wing
        line = nacaFoil(0, 0.1 + 0.05 * a, false, 20);
        line.pop_back();
        for (xy& p : line)
        {
            p = 0.6 * (p - 0.3);
        }
        return prism(line, 1);
    case 6:
        return revolved({-0.5, {0.5, 0.2 + 0.2 * a}, 0.5}, 32);
    case 7:
        return prism(drawOutline(seed - 5), 0.4);
    case 8:
        // A dumb-bell
        line = arc(0.5, pi, 0, 40);
        for (xy& p : line)
        {
            p.imag(p.imag() * (0.2 + (3 + a) * p.real() * p.real()));
        }
        return revolved(line, 32);
    default:
        // A thin disc
        return revolved({-0.02, {-0.02, 0.5}, {0.02 * a, 0.5}, 0.02 * a}, 48);
    }
}

std::string outlineText(const outline& points)
{
    std::ostringstream out;
    for (const xy p : points)
    {
        out << std::setprecision(10) << p.real() << ' ' << p.imag() << '\n';
    }
    return out.str();
}

std::string asciiStl(const surface& triangles)
{
    std::ostringstream out;
    out << "solid shape\n";
    for (const auto& corners : triangles)
    {
        out << "facet normal 0 0 0\nouter loop\n";
        for (const xyz& p : corners)
        {
            out << "vertex " << p[0] << ' ' << p[1] << ' ' << p[2] << '\n';
        }
        out << "endloop\nendfacet\n";
    }
    return out.str() + "endsolid shape\n";
}

std::string binaryStl(const surface& triangles)
{
    // As some programs head it, though that marks a text file
    std::string bytes = "solid shape";
    bytes.resize(80, ' ');
    const auto put = [&](auto value)
    { bytes.append(reinterpret_cast<const char*>(&value), sizeof value); };
    put(std::uint32_t(triangles.size()));
    for (const auto& corners : triangles)
    {
        bytes.append(12, '\0');
        for (int i = 0; i < 9; ++i)
        {
            put(float(corners[i / 3][i % 3]));
        }
        put(std::uint16_t(0));
    }
    return bytes;
}

std::string objText(const surface& triangles)
{
    std::ostringstream out;
    int n = 0;
    for (const auto& corners : triangles)
    {
        for (const xyz& p : corners)
        {
            out << "v " << p[0] << ' ' << p[1] << ' ' << p[2] << '\n';
        }
        n += 3;
        out << "f " << n - 2 << ' ' << n - 1 << ' ' << n << '\n';
    }
    return out.str();
}
