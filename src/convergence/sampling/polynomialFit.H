// SPDX-License-Identifier: GPL-3.0-or-later
// Weights that evaluate a local least-squares polynomial at a point.

#ifndef polynomialFit_H
#define polynomialFit_H

#include "cellGrid.H"

namespace convergence
{

//- The number of monomials up to this degree
int polynomialTerms(int dimension, int degree);

//- Weights on values at the offsets that give the value at offset zero,
//  exactly for polynomials up to the degree. Near points count most. Only the
//  first `dimension` coordinates are used. The result is empty if these
//  points cannot do it.
std::vector<double> polynomialFit(
    const std::vector<position>& offsets, int dimension, int degree);

} // namespace convergence

#endif
