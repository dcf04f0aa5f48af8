// SPDX-License-Identifier: GPL-3.0-or-later
// Points and closed polygons in a plane.

#include "polygon.H"

#include <algorithm>
#include <numeric>

namespace meshMaker
{

xy nearestOnEdge(xy point, xy start, xy end)
{
    const xy edge = end - start;
    const double share = dot(point - start, edge) / (dot(edge, edge) + 1e-300);
    return start + std::clamp(share, 0.0, 1.0) * edge;
}

bool edgesMeet(xy a, xy b, xy c, xy d)
{
    const auto parts = [](xy from, xy to, xy one, xy other)
    {
        const double left = cross(to - from, one - from),
                     right = cross(to - from, other - from);
        return left * right < 0
               && std::min(std::abs(left), std::abs(right))
                      > 1e-11 * length(to - from) * length(other - one);
    };
    const double slack = 1e-9 * std::min(length(b - a), length(d - c));
    const auto touches = [&](xy point, xy from, xy to)
    { return length(point - nearestOnEdge(point, from, to)) <= slack; };
    return (parts(a, b, c, d) && parts(c, d, a, b)) || touches(a, c, d)
           || touches(b, c, d) || touches(c, a, b) || touches(d, a, b);
}

double areaOf(const polygon& p)
{
    double sum = 0;
    for (int i = 1; i + 1 < p.count(); ++i)
    {
        sum += cross(p[i] - p[0], p[i + 1] - p[0]);
    }
    return sum / 2;
}

xy centroidOf(const polygon& p)
{
    xy sum = 0;
    for (int i = 1; i + 1 < p.count(); ++i)
    {
        const xy a = p[i] - p[0], b = p[i + 1] - p[0];
        sum += cross(a, b) * (a + b);
    }
    return p[0] + sum / (6 * areaOf(p));
}

std::pair<xy, xy> boundsOf(const std::vector<xy>& points)
{
    xy low = points.front(), high = low;
    for (const xy p : points)
    {
        low = {std::min(low.real(), p.real()), std::min(low.imag(), p.imag())};
        high = {
            std::max(high.real(), p.real()), std::max(high.imag(), p.imag())};
    }
    return {low, high};
}

double extentOf(const std::vector<xy>& points)
{
    const auto [low, high] = boundsOf(points);
    return std::max((high - low).real(), (high - low).imag());
}

double depthIn(const polygon& p, xy point)
{
    double least = 1e300;
    bool isInside = false;
    xy a = p.back();
    for (const xy b : p)
    {
        least = std::min(least, std::norm(point - nearestOnEdge(point, a, b)));
        if ((a.imag() > point.imag()) != (b.imag() > point.imag()))
        {
            isInside ^= (cross(b - a, point - a) > 0) == (b.imag() > a.imag());
        }
        a = b;
    }
    return (isInside ? 1 : -1) * std::sqrt(least);
}

std::optional<std::pair<int, int>> findCrossing(const polygon& p)
{
    // Only edges that overlap along a slanted line, on which few lie across
    const auto place = [&](int i) { return dot(p(i), {0.8, 0.6}); };
    const auto low = [&](int i) { return std::min(place(i), place(i + 1)); };
    std::vector<int> order(p.size());
    std::iota(order.begin(), order.end(), 0);
    std::sort(
        order.begin(),
        order.end(),
        [&](int i, int j) { return low(i) < low(j); });
    for (auto first = order.begin(); first != order.end(); ++first)
    {
        const int i = *first;
        const double high = std::max(place(i), place(i + 1));
        for (auto j = first + 1; j != order.end() && low(*j) <= high; ++j)
        {
            if (p.wrap(i + 1) != *j && p.wrap(*j + 1) != i
                && edgesMeet(p(i), p(i + 1), p(*j), p(*j + 1)))
            {
                return std::pair(std::min(i, *j), std::max(i, *j));
            }
        }
    }
    return std::nullopt;
}

polygon convexHull(std::vector<xy> points)
{
    std::sort(
        points.begin(),
        points.end(),
        [](xy a, xy b) {
            return std::pair(a.real(), a.imag())
                   < std::pair(b.real(), b.imag());
        });
    polygon hull;
    for (int side = 0; side < 2; ++side)
    {
        const int start = hull.count();
        for (const xy p : points)
        {
            while (hull.count() > start + 1
                   && cross(hull(-1) - hull(-2), p - hull(-1)) <= 0)
            {
                hull.pop_back();
            }
            hull.push_back(p);
        }
        hull.pop_back();
        std::reverse(points.begin(), points.end());
    }
    return hull;
}

} // namespace meshMaker
