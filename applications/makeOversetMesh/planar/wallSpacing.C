// SPDX-License-Identifier: GPL-3.0-or-later
// Lays a smooth curve through an outline, and spaces the wall's points on it.

#include "planarMesh.H"

#include "inputError.H"

#include <algorithm>

namespace meshMaker
{

namespace
{

//- Without the points that add nothing to a very finely given outline
polygon thinned(const polygon& p)
{
    polygon kept;
    for (int from = 0, to = 1; from < p.count(); from = to++)
    {
        kept.push_back(p[from]);
        const auto isNear = [&](xy q)
        { return length(q - nearestOnEdge(q, p[from], p(to + 1))) < 1e-3; };
        while (to < p.count() && length(p(to + 1) - p[from]) < 0.15
               && std::all_of(p.begin() + from, p.begin() + to + 1, isNear))
        {
            ++to;
        }
    }
    return 2 * kept.size() > p.size() || findCrossing(kept) ? p : kept;
}

//- The tip of a very sharp notch could hold only slivers, so it is filled to
//  where it is a twentieth of a cell wide
polygon withBluntNotches(polygon p)
{
    for (int i = 0; i < p.count(); ++i)
    {
        if (turnAt(p, i) > -160 * degree)
        {
            continue;
        }

        // Up both sides together. Each is at a point, on its way to a corner.
        xy left = p[i], right = p[i];
        int before = i - 1, after = i + 1;
        while (length(left - right) < 0.05
               && 2 * (after - before) < p.count() + 6)
        {
            const double step = std::min(
                {0.01, length(p(before) - left), length(p(after) - right)});
            left += step * unit(p(before) - left);
            right += step * unit(p(after) - right);
            before -= length(p(before) - left) < 1e-6;
            after += length(p(after) - right) < 1e-6;
        }
        polygon filled{left, right};
        for (int j = after; j <= before + p.count(); ++j)
        {
            filled.push_back(p(j));
        }
        if (filled.count() > 3 && turnAt(filled, 0) > -160 * degree
            && turnAt(filled, 1) > -160 * degree && !findCrossing(filled))
        {
            return withBluntNotches(filled);
        }
    }
    return p;
}

//- The part above the floor and its mirror image, if the outline reaches it
wallCurve mirroredAtFloor(const polygon& outline)
{
    const double slack = 1e-5 * extentOf(outline);
    const auto isAbove = [&](int i) { return outline(i).imag() > slack; };
    std::vector<int> starts;
    for (int i = 0; i < outline.count(); ++i)
    {
        if (!isAbove(i) && isAbove(i + 1))
        {
            starts.push_back(i);
        }
    }
    if (starts.empty())
    {
        return {outline};
    }

    const auto onFloor = [&](int below, int above)
    {
        const xy a = outline(below), b = outline(above);
        const double share = std::max(a.imag() / (a - b).imag(), 0.0);
        return xy((a + share * (b - a)).real(), 0);
    };
    int i = starts[0] + 1;
    polygon points{onFloor(i - 1, i)};
    for (; isAbove(i); ++i)
    {
        points.push_back(outline(i));
    }
    points.push_back(onFloor(i, i - 1));
    if (starts.size() > 1 || length(points.back() - points[0]) < slack)
    {
        throw convergence::inputError(
            "The outline must meet the axis or the plane of symmetry along one "
            "stretch, or not at all. This one shuts fluid in there, or touches "
            "it in a point.");
    }
    for (int j = points.count() - 2; j > 0; --j)
    {
        points.push_back(std::conj(points[j]));
    }
    return {points, true};
}

//- Tells a polygon's corners from the points of a coarsely given curve
bool looksLikeCorner(const polygon& p, int i, double extent)
{
    const double turn = std::abs(turnAt(p, i));
    const double sense = turnAt(p, i) < 0 ? -1 : 1;
    const double before = sense * turnAt(p, i - 1),
                 after = sense * turnAt(p, i + 1);
    const double edge =
        std::max(length(p(i) - p(i - 1)), length(p(i + 1) - p(i))) / extent;

    // An aerofoil's nose turns sharply, but so do the points beside it
    const bool isNose = turn < 125 * degree && edge < 0.04
                        && std::min(before, after) > 0.04 * turn
                        && std::max(before, after) < 40 * degree;
    const bool standsOut =
        turn > 8 * degree
        && turn > 5 * std::max(std::abs(before), std::abs(after));
    return !isNose && (turn > 40 * degree || standsOut || edge * turn > 0.04);
}

//- A fine polygon, with what the spacing needs at each point
struct fineCurve
{
    polygon points;

    //- Those that must be points of the wall; the first is one
    std::vector<int> fixed;

    //- From the first point, and at the end the whole length
    std::vector<double> arc;

    //- Of what is given at each point
    xy at(double place) const
    {
        place -= arc.back() * std::floor(place / arc.back());
        const int i = std::min<int>(
            std::upper_bound(arc.begin(), arc.end(), place) - arc.begin() - 1,
            points.count() - 1);
        return points(i)
               + (points(i + 1) - points(i)) * (place - arc[i])
                     / (arc[i + 1] - arc[i]);
    }
};

//- Cubics between the corners, unless it is to be straight
fineCurve traceCurve(
    const wallCurve& outline, const planarSizes& sizes, bool isStraight)
{
    const polygon& p = outline.points;
    const double extent = extentOf(p);
    ring<char> isCorner;
    for (int i = 0; i < p.count(); ++i)
    {
        isCorner.push_back(char(
            sizes.cornerAngle ? std::abs(turnAt(p, i)) > *sizes.cornerAngle
                              : looksLikeCorner(p, i, extent)));
    }

    // That of the circle through the point and its neighbours
    const auto tangentAt = [&](int i)
    {
        const xy in = p(i) - p(i - 1), out = p(i + 1) - p(i);
        return unit(unit(in) * length(out) + unit(out) * length(in));
    };
    const int corner =
        std::find(isCorner.begin(), isCorner.end(), 1) - isCorner.begin();
    const int first = outline.isMirrored ? 0 : corner;
    fineCurve curve;
    for (int i = first; i < first + p.count(); ++i)
    {
        if (isCorner(i) || i == first
            || (outline.isMirrored && 2 * i == p.count()))
        {
            curve.fixed.push_back(curve.points.count());
        }
        const xy chord = p(i + 1) - p(i);
        double leaving = angleBetween(chord, tangentAt(i)),
               arriving = angleBetween(chord, tangentAt(i + 1));
        if (isStraight || (isCorner(i) && isCorner(i + 1)))
        {
            leaving = arriving = 0;
        }
        leaving = isCorner(i) ? -arriving : leaving;
        arriving = isCorner(i + 1) ? -leaving : arriving;

        const int n = std::max(
            std::ceil(8 * length(chord)),
            std::ceil(std::abs(arriving - leaving) / (0.25 * degree)));
        for (int j = 0; j < n; ++j)
        {
            const double t = double(j) / n, u = 1 - t;
            curve.points.push_back(
                p(i)
                + chord
                      * (t * t * (3 - 2 * t)
                         + t * u * u * std::polar(1.0, leaving)
                         - t * t * u * std::polar(1.0, arriving)));
        }
    }
    curve.fixed.push_back(curve.points.count());
    curve.arc = {0};
    for (int i = 0; i < curve.points.count(); ++i)
    {
        curve.arc.push_back(
            curve.arc.back() + length(curve.points(i + 1) - curve.points(i)));
    }
    return curve;
}

//- To the wall that faces this point across the fluid, if that is near
double gapAt(const fineCurve& curve, int i, double reach)
{
    const polygon& p = curve.points;
    const xy normal = outwardNormal(p(i + 1) - p(i - 1));
    double gap = reach;
    for (int j = 0; j < p.count();)
    {
        const double distance = length(p[j] - p[i]);
        if (distance < gap && dot(p[j] - p[i], normal) > 0.7 * distance
            && dot(outwardNormal(p(j + 1) - p[j]), normal) < -0.5)
        {
            gap = distance;
        }

        // No point is nearer than this one, less the way to it
        j = std::upper_bound(
                curve.arc.begin() + j + 1,
                curve.arc.end(),
                curve.arc[j] + distance - gap)
            - curve.arc.begin();
    }
    return gap;
}

ring<double> spacingOn(const fineCurve& curve, const planarSizes& sizes)
{
    // Wall cells that are taller than long make PISO unstable in viscous flow
    constexpr double mostTurn = 6 * degree, least = 0.125, mostSlope = 0.15;
    const polygon& p = curve.points;
    ring<double> spacing(p.size(), 1.0);
    for (std::size_t piece = 0; piece + 1 < curve.fixed.size(); ++piece)
    {
        const int start = curve.fixed[piece], end = curve.fixed[piece + 1];
        for (int i = start + 1; i < end; ++i)
        {
            // Measured over a cell, so that rounded digits do not count
            const double here = curve.arc[i];
            const double room =
                std::min(here - curve.arc[start], curve.arc[end] - here);
            double& size = spacing[i];
            for (; size > least; size *= 0.95)
            {
                const double arm = std::min(size, room);
                const double turn = angleBetween(
                    p[i] - curve.at(here - arm), curve.at(here + arm) - p[i]);

                // A bend's cells fan out. Where the overlap begins, they must
                // still suit a free surface.
                const double fanned = size + sizes.reach / 2 * turn;
                if (std::abs(turn) < mostTurn
                    && (!sizes.surfaceCell
                        || fanned <= std::max(*sizes.surfaceCell, 1.25)))
                {
                    break;
                }
            }
            size = std::min(size, std::max(gapAt(curve, i, 4) / 4, least));
        }
        const double turn = turnAt(p, start);

        const double atCorner = turn > 30 * degree ? 0.25 : 1;
        const double span = curve.arc[end] - curve.arc[start];
        const bool isEdge = turn > 30 * degree && turnAt(p, end) > 30 * degree;
        const double fitting = isEdge ? std::max(span / 2, least) : 1;
        spacing(start) = std::min({spacing(start), atCorner, fitting});
        spacing(end) = std::min(spacing(end), fitting);
    }
    for (const int way : {1, -1})
    {
        for (int i = 0; std::abs(i) < 2 * p.count(); i += way)
        {
            spacing(i + way) = std::min(
                spacing(i + way),
                spacing(i) + mostSlope * length(p(i + way) - p(i)));
        }
    }
    return spacing;
}

} // namespace

wallCurve spaceWall(const polygon& outline, const planarSizes& sizes)
{
    const polygon plain = withBluntNotches(thinned(outline));
    const wallCurve given =
        sizes.hasFloor ? mirroredAtFloor(plain) : wallCurve{plain};
    fineCurve curve = traceCurve(given, sizes, false);
    if (findCrossing(curve.points))
    {
        curve = traceCurve(given, sizes, true);
    }
    const ring<double> spacing = spacingOn(curve, sizes);
    std::vector<double> cellsTo{0};
    for (int i = 0; i < spacing.count(); ++i)
    {
        cellsTo.push_back(
            cellsTo.back()
            + 2 * (curve.arc[i + 1] - curve.arc[i])
                  / (spacing(i) + spacing(i + 1)));
    }

    wallCurve wall{{}, given.isMirrored};
    for (std::size_t piece = 0; piece + 1 < curve.fixed.size(); ++piece)
    {
        int i = curve.fixed[piece];
        wall.points.push_back(curve.points[i]);
        if (wall.isMirrored && i > 0 && curve.points[i].imag() == 0)
        {
            for (int j = wall.points.count() - 2; j > 0; --j)
            {
                wall.points.push_back(std::conj(wall.points[j]));
            }
            break;
        }
        const double from = cellsTo[i], to = cellsTo[curve.fixed[piece + 1]];
        const int n = std::max<int>(
            1, std::lround(std::ceil(to - from - 0.01) * sizes.refinement));
        for (int j = 1; j < n; ++j)
        {
            const double wanted = from + (to - from) * j / n;
            while (cellsTo[i + 1] < wanted)
            {
                ++i;
            }
            wall.points.push_back(
                curve.points(i)
                + (curve.points(i + 1) - curve.points(i))
                      * (wanted - cellsTo[i]) / (cellsTo[i + 1] - cellsTo[i]));
        }
    }
    return wall;
}

} // namespace meshMaker
