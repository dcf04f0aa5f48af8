// SPDX-License-Identifier: GPL-3.0-or-later
// Three cases that must be one problem on ever finer grids.

#ifndef gridFamily_H
#define gridFamily_H

#include "finishedCase.H"
#include "observedOrder.H"

namespace convergence
{

//- Coarse, medium and fine
using caseTriple = std::array<finishedCase*, 3>;

struct gridDescription
{
    std::string name;
    int cells;
    double spacing;
    int nParts;
};

gridDescription describe(const finishedCase& grid);

//- Throws unless the two meshes last read span the same directions
void checkSameDirections(const finishedCase& a, const finishedCase& b);

//- Throws unless the meshes last read have the same bounds
void checkSameDomain(const caseTriple& cases);

//- The ratios of the whole meshes, or the given ones. Throws unless the cases
//  are ever finer; given ratios excuse equal grids.
refinementRatios meshRatios(
    const caseTriple& cases, const std::optional<refinementRatios>& given);

//- The ratios of each zone, or the given ones. Throws unless the cases have
//  the same zones and are ever finer.
std::map<int, refinementRatios> zoneRatios(
    const caseTriple& cases, const std::optional<refinementRatios>& given);

} // namespace convergence

#endif
