// SPDX-License-Identifier: GPL-3.0-or-later
// One interpolated value as a weighted sum over nodes.

#pragma once

#include "label.H"
#include "scalar.H"

#include <vector>

namespace Foam::bfecc
{

struct term
{
    label node;
    scalar weight;
};

class weightRow
{
    std::vector<term> terms_;

public:
    //- Add a term. A node may repeat until merge() is called.
    void add(label node, scalar weight) { terms_.push_back({node, weight}); }

    //- Add factor times another row
    void add(const weightRow& other, scalar factor);

    //- Sort by node and sum the repeats
    void merge();

    //- Drop the terms that are round-off, keeping the sum
    void prune();

    //- Drop the negative weights, and scale the rest to sum to 1
    void makeConvex();

    //- The sum of |w|: the most by which the row can amplify noise
    scalar amplification() const;

    void clear() { terms_.clear(); }
    bool empty() const { return terms_.empty(); }
    label size() const { return label(terms_.size()); }
    term& operator[](label i) { return terms_[i]; }
    const term& operator[](label i) const { return terms_[i]; }
    auto begin() { return terms_.begin(); }
    auto end() { return terms_.end(); }
    auto begin() const { return terms_.begin(); }
    auto end() const { return terms_.end(); }
};

} // namespace Foam::bfecc
