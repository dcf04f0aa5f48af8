// SPDX-License-Identifier: GPL-3.0-or-later
// The donors nearest to a point, on cells of any shape.

#pragma once

#include "donorGraph.H"
#include "weightRow.H"

namespace Foam::bfecc
{

//- Walk from the seed to the nearest centre, so that what follows does not
//  depend on which of two touching cells the search happened to return.
label nearestNode(const donorSet& donors, const target& t);

//- Up to count donors, nearest first in the metric of the cells at the seed.
//  The search crosses acceptors but no hole, lest it reach through a body.
std::vector<label> nearDonors(
    const donorSet& donors, const target& t, label count);

//- Add the nearest donors to a row, with weight zero
void widen(
    weightRow& row, const donorSet& donors, const target& t, label count);

} // namespace Foam::bfecc
