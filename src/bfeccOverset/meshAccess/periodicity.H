// SPDX-License-Identifier: GPL-3.0-or-later
// The translations under which a periodic background repeats.

#pragma once

#include "cellLinks.H"
#include "oversetZones.H"

#include <vector>

namespace Foam::bfecc
{

class periodicity
{
    std::vector<vector> periods_;

    //- For each period, what counts it in a distance
    std::vector<vector> duals_;

public:
    //- Collective
    periodicity(const cellLinks& links, const oversetZones& zones);

    bool empty() const { return periods_.empty(); }

    //- The whole periods that come nearest to a distance
    vector rounded(const vector& distance) const;
};

} // namespace Foam::bfecc
