// SPDX-License-Identifier: GPL-3.0-or-later
// BFECC's strongest rival, for comparisons: a direct least-squares quadratic.

#ifndef bfecc_quadraticFit_H
#define bfecc_quadraticFit_H

#include "word.H"

namespace Foam::bfecc
{

//- Add the fit to this program's bases, and return its name. With method
//  linear it then runs alone. Solvers do not know it.
word offerQuadraticFit();

} // namespace Foam::bfecc

#endif
