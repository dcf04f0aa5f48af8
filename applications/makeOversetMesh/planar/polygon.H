// SPDX-License-Identifier: GPL-3.0-or-later
// Points and closed polygons in a plane.

#pragma once

#include <complex>
#include <optional>
#include <vector>

namespace meshMaker
{

//- Complex, so that a product turns it and conj mirrors it
using xy = std::complex<double>;

constexpr double degree = 3.14159265358979323846 / 180;

//- A list whose last item is followed by its first
template<class Type>
struct ring : std::vector<Type>
{
    using std::vector<Type>::vector;

    int count() const { return int(this->size()); }

    int wrap(int i) const { return (i % count() + count()) % count(); }

    const Type& operator()(int i) const { return (*this)[wrap(i)]; }
    Type& operator()(int i) { return (*this)[wrap(i)]; }
};

using polygon = ring<xy>;

inline double dot(xy a, xy b)
{
    return a.real() * b.real() + a.imag() * b.imag();
}

inline double cross(xy a, xy b)
{
    return a.real() * b.imag() - a.imag() * b.real();
}

inline double length(xy a)
{
    return std::sqrt(dot(a, a));
}

inline xy unit(xy a)
{
    return a / (length(a) + 1e-300);
}

//- Of an edge of an anticlockwise polygon
inline xy outwardNormal(xy edge)
{
    return unit({edge.imag(), -edge.real()});
}

inline double angleBetween(xy from, xy to)
{
    return std::atan2(cross(from, to), dot(from, to));
}

//- Positive to the left
inline double turnAt(const polygon& p, int i)
{
    return angleBetween(p(i) - p(i - 1), p(i + 1) - p(i));
}

xy nearestOnEdge(xy point, xy start, xy end);

//- Touching counts
bool edgesMeet(xy a, xy b, xy c, xy d);

//- Positive if anticlockwise
double areaOf(const polygon& p);

xy centroidOf(const polygon& p);

//- The lower left and the upper right corner
std::pair<xy, xy> boundsOf(const std::vector<xy>& points);

//- The longer side of the bounds
double extentOf(const std::vector<xy>& points);

//- The distance from its edges; negative outside
double depthIn(const polygon& p, xy point);

//- The starts of two edges that meet, though they are not neighbours
std::optional<std::pair<int, int>> findCrossing(const polygon& p);

//- Anticlockwise
polygon convexHull(std::vector<xy> points);

} // namespace meshMaker
