// SPDX-License-Identifier: GPL-3.0-or-later
// A wing's section of unit chord, on which points follow the curvature.

#include "sectionShape.H"
#include "planarMesh.H"

namespace meshMaker
{

namespace
{

//- Fine enough to resolve the tail's rounding
constexpr int nSteps = 8000;

//- Anticlockwise from the tail. It is open between the corners of a tail that has any.
std::pair<polygon, bool> fromTail(const polygon& outline)
{
    // The 2-D wall's smooth curve, at 400 points or more to the chord
    constexpr double fineness = 400;
    const auto [low, high] = boundsOf(outline);
    polygon scaled = outline;
    for (xy& p : scaled)
    {
        p = (p - low) * fineness / (high - low).real();
    }
    polygon curve = spaceWall(scaled, {}).points;
    const auto byX = [](xy a, xy b) { return a.real() < b.real(); };
    std::rotate(
        curve.begin(),
        std::min_element(curve.begin(), curve.end(), byX),
        curve.end());
    std::vector<int> corners;
    for (int i = 0; i < curve.count(); ++i)
    {
        if (curve[i].real() > 0.97 * fineness && turnAt(curve, i) > 30 * degree)
        {
            corners.push_back(i);
        }
    }
    const bool hasCorner = !corners.empty();
    corners.insert(
        corners.end(),
        !hasCorner,
        int(std::max_element(curve.begin(), curve.end(), byX) - curve.begin()));
    polygon open;
    for (int i = corners.back(); i <= corners.front() + curve.count(); ++i)
    {
        open.push_back(curve(i) / fineness);
    }
    return {open, hasCorner};
}

//- Part the sides, and close them with rounded corners. Returns the new tail's middle.
xy roundTail(polygon& curve)
{
    const xy middle = (curve.front() + curve.back()) / 2.0;
    const xy along =
        unit(unit(curve[0] - curve[3]) + unit(curve(-1) - curve(-4)));
    const xy up = along * xy(0, 1);
    const double lacking = std::max(
        sectionShape::leastTail - dot(curve.front() - curve.back(), up), 0.0);
    const auto nose = std::min_element(
        curve.begin(),
        curve.end(),
        [](xy a, xy b) { return a.real() < b.real(); });
    for (auto p = curve.begin(); p != curve.end(); ++p)
    {
        *p += (p < nose ? 0.5 : -0.5) * lacking * p->real() * up;
    }
    constexpr int nOnCorner = 24;
    constexpr double radius = 0.499 * sectionShape::leastTail;
    const xy upper = curve.front() - radius * up,
             lower = curve.back() + radius * up;
    for (int i = 1; i <= nOnCorner; ++i)
    {
        const xy turn = std::polar(radius, 90 * degree * i / nOnCorner);
        curve.insert(curve.begin(), upper + up * std::conj(turn));
        curve.push_back(lower - up * turn);
    }
    const xy tail = middle + radius * along;
    curve.insert(curve.begin(), tail);
    curve.push_back(tail);
    return tail;
}

} // namespace

double measuredLine::placeOf(double share) const
{
    const double wanted = share * sums.back();
    const auto after =
        std::upper_bound(sums.begin() + 1, sums.end() - 1, wanted);
    return double(after - sums.begin())
           - (*after - wanted) / (*after - after[-1]);
}

xy sectionShape::side::at(double share) const
{
    const double place = arc.placeOf(share);
    const int i = std::clamp(int(place), 0, points.count() - 2);
    return points[i] + (place - i) * (points[i + 1] - points[i]);
}

sectionShape::sectionShape(
    const polygon& outline,
    double longestCell,
    const std::string& name,
    convergence::noteList& notes)
{
    auto [curve, hasCorner] = fromTail(outline);
    if (hasCorner && length(curve.front() - curve.back()) < 0.99 * leastTail)
    {
        notes.add(
            "The tail of ",
            name,
            " is thickened to ",
            100 * leastTail,
            " % of the chord, and rounded.");
    }
    const double base =
        std::max(length(curve.front() - curve.back()), leastTail);
    const xy tail = hasCorner ? roundTail(curve) : curve.front();
    split(curve, tail);
    spaceCells(
        longestCell,
        hasCorner ? (base - leastTail) / 2 + 45 * degree * leastTail : 0);
}

void sectionShape::split(const polygon& curve, xy tail)
{
    const auto nose = std::max_element(
        curve.begin(),
        curve.end(),
        [&](xy a, xy b) { return length(a - tail) < length(b - tail); });
    upper_.points.assign(std::make_reverse_iterator(nose + 1), curve.rend());
    lower_.points.assign(nose, curve.end());
    for (side* each : {&upper_, &lower_})
    {
        polygon& p = each->points;
        for (int i = 0; i < p.count(); ++i)
        {
            p[i] =
                (p[i] - *nose - 0.25 * (tail - *nose)) / length(tail - *nose);
            if (i > 0)
            {
                each->arc.add(length(p[i] - p[i - 1]));
            }
        }
    }
}

void sectionShape::spaceCells(double longestCell, double tailArc)
{
    // Cells may turn by more where they would get very small, as on the tail
    constexpr double usualTurn = 9 * degree, mostTurn = 36 * degree,
                     mostSlope = 0.22;
    const double small = longestCell / 20,
                 step = upper_.arc.sums.back() / nSteps;
    polygon loop(2 * std::size_t(nSteps));
    for (int i = 0; i <= nSteps; ++i)
    {
        loop[i] = lower_.at(double(i) / nSteps);
        loop(-i) = upper_.at(double(i) / nSteps);
    }
    std::vector<double> spacing(nSteps + 1, longestCell);
    for (int i = 0; i <= nSteps; ++i)
    {
        for (const int j : {i, -i})
        {
            for (double& size = spacing[i]; size > 2 * step; size *= 0.95)
            {
                const int arm = int(size / step);
                const double turn = angleBetween(
                    loop(j) - loop(j - arm), loop(j + arm) - loop(j));
                if (std::abs(turn) < (size > small ? usualTurn : mostTurn))
                {
                    break;
                }
            }
        }
    }
    const int tailStart = nSteps - int(std::lround(tailArc / step));
    const int cornerEnd = std::min(
        tailStart + int(std::ceil(45 * degree * leastTail / step)), nSteps);
    if (tailArc > 0)
    {
        std::fill(
            spacing.begin() + tailStart,
            spacing.begin() + cornerEnd + 1,
            mostTurn * leastTail / 2);
    }
    for (int i = 1; i <= nSteps; ++i)
    {
        spacing[i] = std::min(spacing[i], spacing[i - 1] + mostSlope * step);
    }
    for (int i = nSteps; i-- > 0;)
    {
        spacing[i] = std::min(spacing[i], spacing[i + 1] + mostSlope * step);
    }
    for (int i = 0; i < nSteps; ++i)
    {
        cells_.add(2 * step / (spacing[i] + spacing[i + 1]));
    }
    toTail_ = tailArc > 0 ? cells_.sums[tailStart]
                          : cells_.sums.back() - 90 * degree / mostTurn;
}

polygon sectionShape::points(int ahead, int onTail) const
{
    const int n = ahead + onTail;
    polygon all(2 * std::size_t(n));
    for (int i = 0; i <= n; ++i)
    {
        const double cells = i < ahead
                                 ? toTail_ * i / ahead
                                 : toTail_ + nOnTail() * (i - ahead) / onTail;
        const double share =
            cells_.placeOf(cells / cells_.sums.back()) / nSteps;
        all[i] = lower_.at(share);
        all(-i) = upper_.at(share);
    }
    return all;
}

} // namespace meshMaker
