// SPDX-License-Identifier: GPL-3.0-or-later
// Says where the overlap is too thin, and what to change.

#ifndef bfecc_overlapAdvice_H
#define bfecc_overlapAdvice_H

#include "caseProblem.H"

namespace Foam
{

class bfeccStencil;

namespace bfecc
{

//- Collective. One paragraph for each fault and pair of zones; empty if none.
std::string overlapAdvice(const bfeccStencil& stencil);

struct overlapSummary
{
    //- The acceptors whose overlap is too thin, and the most cells that it lacks
    long nThin = 0, cellsShort = 0;

    //- As overlapAdvice has them, or empty
    std::string thinAdvice, orphanAdvice;
    std::vector<problemPlace> thinPlaces, orphanPlaces;
};

//- Collective
overlapSummary summariseOverlap(const bfeccStencil& stencil);

//- Its orphans and its thin overlap, for the verdict
problemList problemsOf(const overlapSummary& summary);

//- For a stencil that blends: how much overlap the full blend lacks, if any
std::string blendAdvice(const bfeccStencil& blended);

} // namespace bfecc
} // namespace Foam

#endif
