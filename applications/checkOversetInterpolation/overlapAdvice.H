// SPDX-License-Identifier: GPL-3.0-or-later
// Says where the overlap is too thin, and what to change.

#ifndef bfecc_overlapAdvice_H
#define bfecc_overlapAdvice_H

#include <string>

namespace Foam
{

class bfeccStencil;

namespace bfecc
{

//- Collective. One paragraph for each fault and pair of zones.
std::string overlapAdvice(const bfeccStencil& stencil);

} // namespace bfecc
} // namespace Foam

#endif
