// SPDX-License-Identifier: GPL-3.0-or-later
// The error of a scheme in interpolating a known field between two lattices.

#ifndef bfecc_latticeError_H
#define bfecc_latticeError_H

#include "latticeGraph.H"
#include "rowBuilder.H"

namespace Foam::bfecc
{

using knownField = std::function<scalar(const point&)>;

struct latticePair
{
    label nDims;
    lattice donors;
    lattice targets;
};

//- Boxes of these sides; the targets are moved by this fraction of each side
latticePair shiftedPair(label nDims, const vector& sides, const vector& shift);

//- A scheme as the paper has it: back from the real target, with no closure
scheme paperScheme(correction method, const word& base = "linear");

//- What a row makes of a field, less the field's value at the position
scalar rowError(
    const weightRow& row,
    donorGraph& graph,
    const point& position,
    const knownField& field);

//- The RMS error at the targets nearest to fixed, random places in the unit
//  box about the origin. A fallback is fatal, as it would hide the scheme.
scalar rmsError(
    const latticePair& grids,
    const scheme& choices,
    const knownField& field,
    label nPlaces);

} // namespace Foam::bfecc

#endif
