// SPDX-License-Identifier: GPL-3.0-or-later
// The smallest change that makes a row exact for low-degree polynomials.

#pragma once

#include "donorGraph.H"
#include "weightRow.H"

namespace Foam::bfecc
{

//- Which donors take up the change
enum class closureWeighting
{
    byDistance,
    equal
};

//- The number of coefficients of a polynomial of degree 0, 1 or 2
label nPolynomialTerms(label nDims, label degree);

//- Make the row exact at position for polynomials of degree 1 or 2, using only
//  the nodes it has. A row of zeros becomes the least-squares fit.
//  False, with the row unchanged, if its nodes cannot carry that degree.
bool closeMoments(
    weightRow& row,
    donorGraph& graph,
    const point& position,
    label degree,
    closureWeighting weighting = closureWeighting::byDistance);

//- The linear least-squares weights of these points at the origin, if any
std::vector<scalar> linearWeights(const std::vector<point>& offsets);

//- The highest degree, up to 2, that the row reproduces; -1 if none
label reproducedDegree(
    const weightRow& row, donorGraph& graph, const point& position);

//- The largest misfit of the least-squares quadratic through these values
scalar quadraticMisfit(
    const std::vector<point>& points, const std::vector<scalar>& values);

} // namespace Foam::bfecc
