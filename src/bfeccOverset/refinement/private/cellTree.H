// SPDX-License-Identifier: GPL-3.0-or-later
// Which nodes are split. Every rank holds the same.

#pragma once

#include "rootCells.H"
#include <unordered_set>

namespace Foam::bfecc
{

class cellTree
{
    const rootCells* roots_;
    std::unordered_set<uint64_t> split_;

public:
    explicit cellTree(const rootCells& roots)
        : roots_(&roots)
    {
    }

    bool isSplit(const treeNode& node) const
    {
        return split_.count(node.code());
    }

    //- Whether it is a cell, or is split into cells
    bool has(const treeNode& node) const
    {
        return node.level == 0 || isSplit(node.parent());
    }

    bool operator==(const cellTree& other) const
    {
        return split_ == other.split_;
    }

    scalar nCells() const
    {
        return roots_->size()
               + scalar(split_.size()) * (roots_->nChildren() - 1);
    }

    //- With all that keeps the cells on the two sides of a face within one level
    void split(const treeNode& node)
    {
        if (!split_.insert(node.code()).second || node.level == 0)
        {
            return;
        }
        split(node.parent());
        for (int d = 0; d < roots_->nDims(); ++d)
        {
            if (const auto other = roots_->across(node, 2 * d + node.at[d] % 2))
            {
                split(other->parent());
            }
        }
    }

    //- As near to another tree as a change of one level in each cell comes
    cellTree towards(const cellTree& wanted) const
    {
        cellTree next(*roots_);
        for (const uint64_t code : wanted.split_)
        {
            if (has(treeNode::of(code)))
            {
                next.split(treeNode::of(code));
            }
        }
        for (const uint64_t code : split_)
        {
            if (const treeNode node = treeNode::of(code); node.level > 0)
            {
                next.split(node.parent());
            }
        }
        return next;
    }

    //- Call visit(cell) for those in a node
    template<class Visit>
    void forCellsIn(const treeNode& node, const Visit& visit) const
    {
        if (!isSplit(node))
        {
            visit(node);
            return;
        }
        for (int bits = 0; bits < roots_->nChildren(); ++bits)
        {
            forCellsIn(node.child(bits), visit);
        }
    }
};

} // namespace Foam::bfecc
