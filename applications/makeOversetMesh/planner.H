// SPDX-License-Identifier: GPL-3.0-or-later
// Measures the background round a box, and fits a block of cells to it.

#pragma once

#include "blockPlan.H"

namespace meshMaker
{

//- Points are often stored with six digits
constexpr double sizeSlack = 1.002;

//- Cells of over this part of the background's refine nothing
constexpr double leastRefinement = 0.9;

//- Cells that are up to this much larger than others count as alike
constexpr double alike = 1.25;

//- A ship's waves spread by this much to each side, over the distance behind it
inline const double kelvinSlope = 1 / std::sqrt(8.0);

class planner
{
    const meshRequest& request_;
    const background& ground_;
    const std::vector<mirrorPlane>& cuts_;
    const point centre_;

    //- A study's coarsest background, so that all its grids get one layout
    std::optional<background> coarsest_;

    const background& measured() const
    {
        return coarsest_ ? *coarsest_ : ground_;
    }

    double toCoarsest() const
    {
        return (coarsest_ ? 1 : request_.refinement) / (1 << levels);
    }

    double givenCell() const
    {
        return request_.backgroundCell.value_or(0) / request_.coarsestScale
               / (1 << levels);
    }

    //- Of cells that follow the background's, from the level of the surface
    std::vector<double> levelPlanes(
        int d, double low, double high, double least, double most) const
    {
        const double level =
            std::clamp(request_.freeSurface.value_or(0), low, high);
        std::vector<double> planes{level};
        for (const double end : {low, high})
        {
            std::vector<double> coarse{level};
            const double way = end == low ? -1 : 1;
            while (way * (end - coarse.back()) > 1e-3 * least)
            {
                point p = centre_;
                p[d] = coarse.back() + way * least / 2;
                const double size = measured().cellAt(p)[d] * toCoarsest();
                coarse.push_back(
                    coarse.back() + way * std::clamp(size, least, most));
            }
            const int n = int(coarse.size()) - 1;
            const int count = std::lround(n * request_.refinement);
            for (int i = 1; i <= count; ++i)
            {
                const double place = double(i) * n / count;
                const int j = std::min(int(place), n - 1);
                planes.push_back(
                    coarse[j] + (place - j) * (coarse[j + 1] - coarse[j]));
            }
        }
        std::sort(planes.begin(), planes.end());
        return planes;
    }

public:
    //- Whether the blocks have ended early, so that none is coarser than what it blanks
    mutable bool hasSparedFinerCells = false;

    //- How often the background halves its own cells
    int levels = 0;

    planner(
        const meshRequest& request,
        const background& ground,
        const std::vector<mirrorPlane>& cuts,
        const point& centre)
        : request_(request),
          ground_(ground),
          cuts_(cuts),
          centre_(centre)
    {
        if (request.refinement != 1 && storedMesh::isIn(request.coarsestCase))
        {
            coarsest_.emplace(fs::canonical(request.coarsestCase));
        }
    }

    //- The height of the background's cells at a free surface that passes through the box
    std::optional<double> surfaceCell(const boundBox& box) const
    {
        const int up = upDirection(request_, ground_);
        point p = centre_;
        p[up] = request_.freeSurface.value_or(0);
        if (!request_.freeSurface || p[up] < box.min()[up]
            || p[up] > box.max()[up])
        {
            return {};
        }
        return request_.backgroundCell
                   ? givenCell()
                   : measured().cellAt(p)[up] * toCoarsest();
    }

    //- Whether it is finer than the background anywhere that the mesh inside reaches
    bool refines(const cellBlock& block, const boundBox& inside) const
    {
        for (const int d : ground_.solved)
        {
            const std::vector<double>& planes = block.planes[d];
            for (std::size_t i = 1; i < planes.size(); ++i)
            {
                point p = centre_;
                p[d] = (planes[i - 1] + planes[i]) / 2;
                if (p[d] > max(inside.min(), ground_.bounds.min())[d]
                    && p[d] < min(inside.max(), ground_.bounds.max())[d]
                    && planes[i] - planes[i - 1]
                           < leastRefinement * ground_.cellAt(p)[d])
                {
                    return true;
                }
            }
        }
        return false;
    }

    //- What lies further out than it takes to pass through the tank's side is never solved
    boundBox cutToTank(const boundBox& box, const vector& cell) const
    {
        return request_.freeSurface
                       && ground_.overlaps(
                           boundBox(centre_, centre_),
                           widened(ground_.bounds, ground_.largest(cell)))
                   ? boundBox(
                       max(box.min(), ground_.bounds.min() - 1.5 * cell),
                       min(box.max(), ground_.bounds.max() + 1.5 * cell))
                   : box;
    }

    //- With the wedge of waves that a body leaves over a stretch
    boundBox overWaves(
        boundBox box, const boundBox& body, const vector& stretch) const
    {
        vector up(Foam::Zero);
        up[upDirection(request_, ground_)] = 1;
        const vector way = normalised(stretch);
        const vector aside = cmptMag(up ^ way) * kelvinSlope
                             * (mag(stretch) + (body.span() & cmptMag(way)));
        box.add(boundBox(box.min() + stretch, box.max() + stretch));
        box.add(boundBox(
            body.min() + stretch - aside, body.max() + stretch + aside));
        return box;
    }

    boundBox widened(boundBox box, double margin) const
    {
        box.min() -= margin * vector::one;
        box.max() += margin * vector::one;
        return box;
    }

    vector backgroundRound(const boundBox& box) const
    {
        if (request_.backgroundCell)
        {
            return givenCell() * vector::one;
        }
        if (const auto cell = request_.isAdaptive ? std::nullopt
                                                  : ground_.hostCellsRound(box))
        {
            return *cell * request_.refinement;
        }
        return measured().cellsRound(box).value_or(measured().cellAt(centre_))
               * toCoarsest();
    }

    //- The cells round a mesh of these, whose margin is so many of the former.
    //  The flag tells whether they are the background's.
    std::pair<vector, bool> nextCells(
        const boundBox& inner, const vector& cell, double marginCells) const
    {
        // On a graded background, a wider margin meets larger cells
        vector next = cell;
        for (double margin = 0;;)
        {
            const double wanted =
                marginCells * ground_.largest(max(next, cell));
            const vector found = backgroundRound(widened(inner, wanted));
            next = max(min(found, 2 * cell), cell / 2);
            const double step = ground_.largest(cmptDivide(found, cell));
            if (step > 2 * sizeSlack)
            {
                // A block may take a smaller step, to be no coarser than what
                // it blanks
                const double finest =
                    request_.backgroundCell
                        ? Foam::GREAT
                        : measured().finestIn(inner) * toCoarsest();
                const bool isHeld = ground_.largest(next) > alike * finest;
                const bool blanksFiner =
                    isHeld && finest < 1.01 * alike * ground_.largest(cell);
                next *=
                    isHeld && !blanksFiner ? finest / ground_.largest(next) : 1;
                hasSparedFinerCells = hasSparedFinerCells || blanksFiner;
                return {next, blanksFiner};
            }
            if (wanted <= margin * 1.01)
            {
                return {found, true};
            }
            margin = wanted;
        }
    }

    //- A block that passes out of the background serves no other near there. So
    //  one inside it must pass out too, or stay clear.
    boundBox clearOfEnds(boundBox box, const vector& cell) const
    {
        const boundBox& whole = ground_.bounds;
        for (const int d : ground_.solved)
        {
            const auto pushed = [&](double end, double limit, double way)
            {
                const double gap = way * (limit - end) / cell[d];
                return gap > -1.5 && gap < 5 ? limit + 1.5 * way * cell[d]
                                             : end;
            };
            box.min()[d] = pushed(box.min()[d], whole.min()[d], -1);
            box.max()[d] = pushed(box.max()[d], whole.max()[d], 1);
        }
        return box;
    }

    //- At least as large as the box. At a free surface, its cells' height lies
    //  between 'thinnest' and that of 'cell' times 'tallest'.
    cellBlock blockRound(
        boundBox box, const vector& cell, double thinnest, double tallest) const
    {
        cellBlock block;
        block.cell = cell;
        bool isCut[3][2] = {};
        for (const mirrorPlane& plane : cuts_)
        {
            if (plane.clearance(box) < 2 * cell[plane.direction])
            {
                (plane.sense > 0 ? box.min() : box.max())[plane.direction] =
                    plane.position;
                isCut[plane.direction][plane.sense < 0] = true;
                block.mirrors.push_back(plane);
            }
        }
        for (int d = 0; d < 3; ++d)
        {
            std::vector<double>& planes = block.planes[d];
            double low = box.min()[d], high = box.max()[d];
            if (d == ground_.flat)
            {
                planes = {0, 1};
                continue;
            }
            const double n = std::ceil((high - low) / cell[d] - 1e-6);
            if (n * request_.refinement > request_.maxCells)
            {
                throw inputError(
                    "A block would be ",
                    n,
                    " cells long, which is past -maxCells. Check the units of "
                    "-cellSize and -wake.");
            }
            if (request_.freeSurface && d == upDirection(request_, ground_)
                && !isCut[d][0] && !isCut[d][1])
            {
                planes = levelPlanes(
                    d,
                    low,
                    high,
                    std::min(thinnest, surfaceCell(box).value_or(thinnest)),
                    tallest);
                continue;
            }
            const double spare = n * cell[d] - (high - low);
            low -= isCut[d][0] ? 0 : spare / (isCut[d][1] ? 1 : 2);
            high = isCut[d][1] ? high : low + n * cell[d];
            const int count = std::lround(n * request_.refinement);
            for (int i = 0; i < count; ++i)
            {
                planes.push_back(low + (high - low) * i / count);
            }
            planes.push_back(high);
        }
        return block;
    }
};

} // namespace meshMaker
