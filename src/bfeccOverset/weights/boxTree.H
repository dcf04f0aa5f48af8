// SPDX-License-Identifier: GPL-3.0-or-later
// Nested boxes round a list of shapes, to find the one nearest to a point.

#pragma once

#include "boundBox.H"
#include "pointIndexHit.H"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <vector>

namespace Foam::bfecc
{

//- An octree's cubes are mostly empty round a surface, and its leaves are long.
//  These boxes fit their shapes, so that a search opens few of them.
class boxTree
{
    static constexpr label leafSize = 4;

    //- A flat cylinder. From afar, a slanting surface's boxes all seem about as near, and its discs do not.
    struct disc
    {
        point centre;
        vector axis;
        scalar radius, halfHeight;

        scalar distanceSqr(const point& sample) const
        {
            const vector arm = sample - centre;
            const scalar height = arm & axis;
            return sqr(max(mag(height) - halfHeight, scalar(0)))
                   + sqr(max(mag(arm - height * axis) - radius, scalar(0)));
        }
    };

    //- A node's first half follows it in the list
    struct node
    {
        boundBox box;
        label begin, end, secondHalf;
    };

    std::vector<node> nodes_;

    //- By node, or none
    std::vector<disc> discs_;

    //- The shapes, with each node's in one stretch
    std::vector<label> order_;

    label add(const std::vector<boundBox>& boxes, label begin, label end)
    {
        boundBox all(boundBox::invertedBox), centres(boundBox::invertedBox);
        for (label i = begin; i < end; ++i)
        {
            all.add(boxes[order_[i]]);
            centres.add(boxes[order_[i]].centre());
        }
        const auto index = label(nodes_.size());
        nodes_.push_back({all, begin, end, -1});
        if (end - begin <= leafSize)
        {
            return index;
        }

        // By position, so that the order of the list does not shape the tree
        const vector span = centres.span();
        const auto axis = direction(
            std::max_element(span.cdata(), span.cdata() + 3) - span.cdata());
        const auto key = [&](label shape)
        {
            const point centre = boxes[shape].centre();
            return std::tuple(centre[axis], centre.x(), centre.y(), centre.z());
        };
        const label middle = (begin + end) / 2;
        std::nth_element(
            order_.begin() + begin,
            order_.begin() + middle,
            order_.begin() + end,
            [&](label a, label b) { return key(a) < key(b); });
        add(boxes, begin, middle);
        const label secondHalf = add(boxes, middle, end);
        nodes_[index].secondHalf = secondHalf;
        return index;
    }

    scalar distanceSqr(label index, const point& sample) const
    {
        const boundBox& box = nodes_[index].box;
        return magSqr(max(min(sample, box.max()), box.min()) - sample);
    }

    //- The nearer half first. visit may lower bestSqr.
    template<class Visit>
    void descend(
        label index,
        const point& sample,
        const scalar& bestSqr,
        const Visit& visit) const
    {
        const node& here = nodes_[index];
        if (here.secondHalf < 0)
        {
            visit(here);
            return;
        }
        std::pair first(distanceSqr(index + 1, sample), index + 1);
        std::pair second(distanceSqr(here.secondHalf, sample), here.secondHalf);
        if (second < first)
        {
            std::swap(first, second);
        }
        for (const auto& [halfSqr, half] : {first, second})
        {
            if (halfSqr <= bestSqr
                && (discs_.empty()
                    || discs_[half].distanceSqr(sample) <= bestSqr))
            {
                descend(half, sample, bestSqr, visit);
            }
        }
    }

public:
    boxTree() = default;

    //- From the box of each shape
    explicit boxTree(const std::vector<boundBox>& boxes)
        : order_(boxes.size())
    {
        std::iota(order_.begin(), order_.end(), 0);
        add(boxes, 0, label(boxes.size()));
    }

    //- If the shapes are triangles, with three corners each, searches can be shorter
    void fitTriangles(const UList<point>& corners)
    {
        discs_.clear();
        for (const node& each : nodes_)
        {
            vector axis = Zero;
            for (label i = each.begin; i < each.end; ++i)
            {
                const point* const p = &corners[3 * order_[i]];
                axis += (p[1] - p[0]) ^ (p[2] - p[0]);
            }
            axis = mag(axis) > ROOTVSMALL ? axis / mag(axis) : vector(1, 0, 0);

            const point centre = each.box.centre();
            scalar low = GREAT, high = -GREAT, radiusSqr = 0;
            for (label i = 3 * each.begin; i < 3 * each.end; ++i)
            {
                const vector arm = corners[3 * order_[i / 3] + i % 3] - centre;
                const scalar height = arm & axis;
                low = min(low, height);
                high = max(high, height);
                radiusSqr = max(radiusSqr, magSqr(arm - height * axis));
            }
            discs_.push_back(
                {centre + axis * (low + high) / 2,
                 axis,
                 sqrt(radiusSqr),
                 (high - low) / 2});
        }
    }

    //- As indexedOctree's: searchLeaf(shapes, sample, bestSqr, best, bestPoint)
    //  sets the last three if one of the shapes is nearer than bestSqr says.
    template<class SearchLeaf>
    pointIndexHit findNearest(
        const point& sample, scalar bestSqr, const SearchLeaf& searchLeaf) const
    {
        label best = -1;
        point bestPoint = Zero;
        const auto visit = [&](const node& leaf)
        {
            const labelUList shapes(
                const_cast<label*>(&order_[leaf.begin]), leaf.end - leaf.begin);
            searchLeaf(shapes, sample, bestSqr, best, bestPoint);
        };
        if (!order_.empty())
        {
            descend(0, sample, bestSqr, visit);
        }
        return {best >= 0, bestPoint, best};
    }
};

} // namespace Foam::bfecc
