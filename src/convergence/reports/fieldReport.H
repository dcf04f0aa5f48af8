// SPDX-License-Identifier: GPL-3.0-or-later
// The tables and pictures of a comparison of fields.

#ifndef fieldReport_H
#define fieldReport_H

#include "fieldResults.H"
#include "reportFolder.H"

namespace convergence
{

void reportFields(
    const fieldResults& results,
    const studyOptions& options,
    reportFolder& folder);

} // namespace convergence

#endif
