// SPDX-License-Identifier: GPL-3.0-or-later
// The tables and pictures of the grid convergence along sampled lines.

#ifndef lineReport_H
#define lineReport_H

#include "lineStudy.H"
#include "reportFolder.H"

namespace convergence
{

void reportLines(
    const std::vector<lineProfile>& profiles,
    const refinementRatios& ratios,
    const orderLimits& limits,
    reportFolder& folder,
    noteList& notes);

} // namespace convergence

#endif
