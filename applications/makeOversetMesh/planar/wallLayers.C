// SPDX-License-Identifier: GPL-3.0-or-later
// Grows layers of quadrilaterals from a wall, as far as each column stays good.

#include "wallLayers.H"

#include <algorithm>

namespace meshMaker
{

namespace
{

//- A corner that turns by more gets a fan of cells
constexpr double fanTurn = 51 * degree;

//- The step that keeps a unit distance from two edges with these normals
xy mitre(xy a, xy b)
{
    const xy middle = unit(a + b);
    return middle / std::max(dot(middle, a), 0.5);
}

//- Solves x - weight (x_before - 2 x + x_after) = given
polygon diffused(const polygon& given, const ring<double>& weights)
{
    // Three times round, so that the middle turn does not feel the ends
    const int n = given.count();
    std::vector<double> upper(3 * n, 0.0);
    std::vector<xy> x(3 * n, given[0]);
    for (int i = 1; i < 3 * n; ++i)
    {
        const double w = i + 1 < 3 * n ? weights(i) : 0;
        const double pivot = 1 + 2 * w - w * upper[i - 1];
        upper[i] = w / pivot;
        x[i] = (given(i) + w * x[i - 1]) / pivot;
    }
    for (int i = 3 * n - 2; i >= n; --i)
    {
        x[i] += upper[i] * x[i + 1];
    }
    return {x.begin() + n, x.end() - n};
}

} // namespace

wallLayers::wallLayers(const wallCurve& wall, const planarSizes& sizes)
    : wall_(wall),
      levels_(1)
{
    const polygon& p = wall.points;
    for (int i = 0; i < p.count(); ++i)
    {
        const xy normal = outwardNormal(p(i) - p(i - 1));
        const double turn = turnAt(p, i);

        // A fan's thin cells would set the time step of a free surface, so a
        // right angle then has none
        const int pairs =
            (turn > 111 * degree) + (turn > fanTurn && !sizes.surfaceCell);
        const int sectors = 2 * int(std::lround(pairs * sizes.refinement));
        for (int j = 0; j <= sectors; ++j)
        {
            feet_.push_back(i);
            firstSteps_.push_back(
                sectors ? normal * std::polar(1.0, turn * j / sectors)
                        : mitre(normal, outwardNormal(p(i + 1) - p(i))));
        }
    }

    // Line 0 is the middle of a fan, and so runs along any floor
    const int shift = std::count(feet_.begin(), feet_.end(), 0) / 2;
    std::rotate(feet_.begin(), feet_.begin() + shift, feet_.end());
    std::rotate(
        firstSteps_.begin(), firstSteps_.begin() + shift, firstSteps_.end());
    for (const int foot : feet_)
    {
        levels_[0].push_back(p[foot]);
    }
    nCells_.assign(feet_.size(), 0);
}

polygon wallLayers::nextLevel(double height, double smoothing) const
{
    const polygon& p = levels_.back();
    const int n = p.count();
    const auto grows = [&](int column) { return nCells_(column) == top(); };
    polygon next = p, steps = firstSteps_;
    for (int j = 0; j < n; ++j)
    {
        if (top() > 0)
        {
            const xy before = outwardNormal(p(j) - p(j - 1)),
                     after = outwardNormal(p(j + 1) - p(j));
            steps[j] =
                mitre(grows(j - 1) ? before : after, grows(j) ? after : before);

            // A corner that has no fan is rounded off, or it would stay as
            // sharp all the way
            steps[j] = turnAt(p, j) > fanTurn
                               && turnAt(wall_.points, feet_[j]) > fanTurn
                               && feet_(j - 1) != feet_[j]
                               && feet_(j + 1) != feet_[j]
                           ? unit(steps[j])
                           : steps[j];
        }
        next[j] += height * steps[j];
    }

    // The diffusion grows with the distance from the wall, as a fan does, so a
    // finer grid gets the same lines
    ring<double> weights(n, 0.0);
    for (int j = 0; j < n; ++j)
    {
        const double width =
            (length(next(j) - next(j - 1)) + length(next(j + 1) - next(j))) / 2;
        if (grows(j - 1) && grows(j))
        {
            weights[j] = smoothing * height * (thickness_ + height / 2)
                         / (width * width + 1e-300);
        }
    }
    const polygon smooth = diffused(next, weights);
    for (int j = 0; j < n; ++j)
    {

        const xy normal = unit(steps[j]);
        const xy move = (smooth[j] - next[j]) * std::conj(normal) / height;
        next[j] += height * normal * limitedMove(move.real(), move.imag());
    }
    for (int j = 0; wall_.isMirrored && j <= n / 2; ++j)
    {
        next(-j) = j % (n / 2) ? std::conj(next[j]) : next[j].real();
    }
    return next;
}

bool wallLayers::isGood(int column) const
{
    const polygon &below = levels_[top() - 1], &above = levels_[top()];
    polygon cell{
        below(column), above(column), above(column + 1), below(column + 1)};
    if (cell[0] == cell[3])
    {
        cell.pop_back();
    }

    // A fan's tip is as sharp as a study's fine grid makes it
    for (int i = cell.count() == 3; i < cell.count(); ++i)
    {
        if (std::sin(turnAt(cell, i)) < 0.35)
        {
            return false;
        }
    }
    const double width = length(cell[2] - cell[1]);
    return width > 0.2 * length(levels_[0](column + 1) - levels_[0](column))
           && width > 0.5 * length(below(column + 1) - below(column));
}

void wallLayers::dropTop(int column)
{
    nCells_(column) = std::min(nCells_(column), top() - 1);
    if (wall_.isMirrored)
    {
        nCells_(-1 - column) = nCells_(column);
    }
}

ring<wallLayers::node> wallLayers::outside() const
{
    ring<node> nodes;
    for (int j = 0; j < feet_.count(); ++j)
    {
        const int from = nCells_(j - 1), to = nCells_(j);
        for (int level = from;; level += from < to ? 1 : -1)
        {
            // An empty column of a fan has no width
            if (level > 0 || to > 0 || feet_(j) != feet_(j + 1))
            {
                nodes.push_back({level, j});
            }
            if (level == to)
            {
                break;
            }
        }
    }
    return nodes;
}

bool wallLayers::isCorner(const node& n) const
{
    const int j = n.line;
    const int high = std::max(nCells_(j - 1), nCells_(j)),
              low = std::min(nCells_(j - 1), nCells_(j));
    const polygon& p = levels_[high];
    const double least =
        0.3 * std::max(length(p(j + 1) - p(j)), length(p(j) - p(j - 1)));

    // Down the step from its top, which juts out
    int last = high;
    for (int level = high - 1; level >= n.level; --level)
    {
        const xy place = levels_[level][j];
        if (length(place - levels_[last][j]) > least
            && (level == low || length(place - levels_[low][j]) > least))
        {
            last = level;
        }
    }
    return last == n.level;
}

void wallLayers::dropCrowded(double height)
{
    for (ring<int> before; before != nCells_;)
    {
        before = nCells_;
        const ring<node> nodes = outside();
        polygon p;
        std::vector<double> arc{0};
        for (const node& n : nodes)
        {
            p.push_back(levels_[n.level][n.line]);
        }
        for (int i = 0; i < p.count(); ++i)
        {
            arc.push_back(arc.back() + length(p(i + 1) - p(i)));
        }
        for (int i = 0; i < p.count(); ++i)
        {
            const int line = nodes[i].line;
            if (nodes[i].level != top() || nodes(i + 1).level != top())
            {
                continue;
            }
            const xy a = p(i), b = p(i + 1), middle = (a + b) / 2.0;
            const double room = std::max(0.7 * length(b - a), 1.5 * height);
            for (int j = 0; j < p.count(); ++j)
            {
                if (length(p[j] - middle) > 2 * room + arc[j + 1] - arc[j]
                    || std::abs(p.wrap(j - i + 1) - 1) <= 1)
                {
                    continue;
                }

                // Near across the fluid, and not just along the outside
                const xy other = nearestOnEdge(middle, p(j), p(j + 1));
                const double way = std::abs(
                    arc[j] + length(other - p[j]) - (arc[i] + arc[i + 1]) / 2);
                const double gap = length(other - middle);
                if (edgesMeet(a, b, p(j), p(j + 1))
                    || (gap < room && std::min(way, arc.back() - way) > 2 * gap
                        && dot(other - middle, outwardNormal(b - a)) > 0))
                {
                    dropTop(line);
                }
            }
        }

        // A column needs a neighbour, and a slot between two a triangle's width
        for (int j = 0; j < nCells_.count(); ++j)
        {
            const auto has = [&](int column)
            { return before(column) == top(); };
            const polygon& level = levels_.back();
            const bool isSlot =
                !has(j + 1) && has(j + 2)
                && length(level(j + 2) - level(j + 1))
                       < 0.5
                             * length(
                                 level(j + 1) - levels_[before(j + 1)](j + 1));
            if (has(j) && (isSlot || (!has(j - 1) && !has(j + 1))))
            {
                dropTop(j);
                dropTop(isSlot ? j + 2 : j);
            }
        }
        if (const auto crossing = findCrossing(p))
        {
            for (const int i : {crossing->first, crossing->second})
            {
                dropTop(nodes[i].line - 1);
                dropTop(nodes[i].line);
            }
        }
    }
}

bool wallLayers::addLayer(double height, double smoothing, bool keepsRoom)
{
    levels_.push_back(nextLevel(height, smoothing));
    thickness_ += height;
    for (int& n : nCells_)
    {
        n += n == top() - 1;
    }
    for (int j = 0; j < nColumns(); ++j)
    {
        if (nCells_[j] == top() && !isGood(j))
        {
            dropTop(j);
        }
    }
    if (keepsRoom)
    {
        dropCrowded(height);
    }
    return *std::min_element(nCells_.begin(), nCells_.end()) == top();
}

void wallLayers::cutBack(const std::vector<xy>& places)
{
    for (int j = 0; j < nColumns(); ++j)
    {
        const polygon& level = levels_[nCells_[j]];
        const double reach = 1.5 * length(level(j + 1) - level(j))
                             + length(level[j] - levels_[0][j]);
        const auto isNear = [&](xy place)
        { return length(place - (level(j) + level(j + 1)) / 2.0) < reach; };
        if (std::any_of(places.begin(), places.end(), isNear))
        {
            nCells_[j] /= 2;
            nCells_(wall_.isMirrored ? -1 - j : j) = nCells_[j];
        }
    }
}

planarMesh wallLayers::mesh(layerFront& front) const
{
    planarMesh result;
    result.points = wall_.points;
    result.nWallPoints = wall_.points.count();
    result.nLayers = top();
    std::map<std::pair<int, int>, int> numbers;
    const auto number = [&](int level, int line)
    {
        if (level == 0)
        {
            return feet_(line);
        }
        const auto [found, isNew] = numbers.try_emplace(
            {level, feet_.wrap(line)}, int(result.points.size()));
        if (isNew)
        {
            result.points.push_back(levels_[level](line));
        }
        return found->second;
    };

    double whole = 0, covered = 0;
    for (int j = 0; j < nColumns(); ++j)
    {
        for (int k = 0; k < nCells_[j]; ++k)
        {
            ring<int> cell{
                number(k, j),
                number(k + 1, j),
                number(k + 1, j + 1),
                number(k, j + 1)};
            cell.resize(cell[0] == cell[3] ? 3 : 4);
            result.cells.push_back(cell);
        }
        const double width = length(levels_[0](j + 1) - levels_[0](j));
        whole += width;
        covered += width * nCells_[j] / std::max(top(), 1);
    }
    result.coverage = covered / whole;

    bool isWhole = false;
    std::vector<int> leading;
    for (const node& n : outside())
    {
        const xy place = levels_[n.level][n.line];
        result.rim.push_back(place);
        if (isWhole)
        {
            continue;
        }
        isWhole = wall_.isMirrored && n.line > 0 && place.imag() == 0;
        if (isWhole || isCorner(n))
        {
            front.corners.push_back(number(n.level, n.line));
            front.between.emplace_back();
        }
        else
        {
            (front.between.empty() ? leading : front.between.back())
                .push_back(number(n.level, n.line));
        }
    }
    front.between.back().insert(
        front.between.back().end(), leading.begin(), leading.end());
    return result;
}

} // namespace meshMaker
