// SPDX-License-Identifier: GPL-3.0-or-later
// Outlines and surfaces of many kinds, drawn from a seed.

#pragma once

#include <array>
#include <complex>
#include <random>
#include <string>
#include <vector>

using xy = std::complex<double>;
using outline = std::vector<xy>;
using xyz = std::array<double, 3>;
using surface = std::vector<std::array<xyz, 3>>;

constexpr double pi = 3.14159265358979323846;

//- The same numbers with every standard library
class draws
{
    std::mt19937 engine_;

public:
    explicit draws(int seed)
        : engine_(seed)
    {
    }

    double between(double low, double high)
    {
        return low + (high - low) * double(engine_()) / 4294967296.0;
    }

    int upTo(int last) { return int(between(0, last + 1)); }

    //- Even in the logarithm
    double spread(double low, double high)
    {
        return low * std::pow(high / low, between(0, 1));
    }
};

outline circle(double radius, int nPoints);

//- A four-digit NACA section of unit chord, from the tail over the top
outline nacaFoil(double camber, double thickness, bool isBlunt, int nOnSide);

//- About one long, near the origin. The seed's last digit gives the kind.
outline drawOutline(int seed);
surface drawSurface(int seed);

surface sphere(double radius, int nRound);

//- Lines of "x y"
std::string outlineText(const outline& points);

std::string asciiStl(const surface& triangles);
std::string binaryStl(const surface& triangles);
std::string objText(const surface& triangles);
