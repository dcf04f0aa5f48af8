// SPDX-License-Identifier: GPL-3.0-or-later
// Says how narrow a gap the meshes resolve.

#ifndef bfecc_gapAdvice_H
#define bfecc_gapAdvice_H

#include "caseProblem.H"

namespace Foam
{

class bfeccStencil;

namespace bfecc
{

//- Collective. One paragraph for each pair of zones that both have walls, and
//  one on the gaps that are narrow or closed now.
std::string gapAdvice(const bfeccStencil& stencil);

//- Those that lie outside the fluid now
problemList sleepingZones(const bfeccStencil& stencil);

//- Drop that problem for the zones that are awake now
void excuseWokenZones(const bfeccStencil& stencil, problemList& problems);

} // namespace bfecc
} // namespace Foam

#endif
