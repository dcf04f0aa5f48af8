// SPDX-License-Identifier: GPL-3.0-or-later
// One interpolated value as a weighted sum over nodes.

#include "weightRow.H"

#include <algorithm>

namespace Foam::bfecc
{

namespace
{

constexpr scalar roundOff = 1e-11;

template<class Predicate>
void dropAndRescale(std::vector<term>& terms, const Predicate& isDropped)
{
    terms.erase(
        std::remove_if(terms.begin(), terms.end(), isDropped), terms.end());

    scalar sum = 0;
    for (const term& t : terms)
    {
        sum += t.weight;
    }
    for (term& t : terms)
    {
        t.weight /= sum;
    }
}

} // namespace

void weightRow::add(const weightRow& other, scalar factor)
{
    for (const term& t : other)
    {
        add(t.node, factor * t.weight);
    }
}

void weightRow::merge()
{
    std::sort(
        begin(),
        end(),
        [](const term& a, const term& b) { return a.node < b.node; });

    std::size_t kept = 0;
    for (const term& t : terms_)
    {
        if (kept && terms_[kept - 1].node == t.node)
        {
            terms_[kept - 1].weight += t.weight;
        }
        else
        {
            terms_[kept++] = t;
        }
    }
    terms_.resize(kept);
}

void weightRow::prune()
{
    dropAndRescale(
        terms_, [](const term& t) { return mag(t.weight) < roundOff; });
}

void weightRow::makeConvex()
{
    dropAndRescale(terms_, [](const term& t) { return t.weight < roundOff; });
}

scalar weightRow::amplification() const
{
    scalar sum = 0;
    for (const term& t : terms_)
    {
        sum += mag(t.weight);
    }
    return sum;
}

} // namespace Foam::bfecc
