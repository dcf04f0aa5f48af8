// SPDX-License-Identifier: GPL-3.0-or-later
// The paper's schemes, each composed into one row of weights.

#include "backAndForth.H"

namespace Foam::bfecc
{

weightRow backAndForth(roundTrip& trip)
{
    // Each row stands for a value, so the steps nest from last to first
    weightRow result;

    // 4. Forward again, from the compensated donors
    for (const auto& [donor, weight] : trip.forward(trip.acceptor()))
    {
        // 2. Backward to the donor ...
        weightRow returned;
        for (const term& via : trip.backward(donor))
        {
            // 1. ... from values that went forward
            returned.add(trip.forward(via.node), via.weight);
        }
        returned.merge();

        // 3. Compensate: f + (f - returned)/2
        result.add(donor, 1.5 * weight);
        result.add(returned, -0.5 * weight);
    }
    result.merge();
    return result;
}

weightRow macCormack(roundTrip& trip, label nearestDonor)
{
    weightRow result = trip.forward(trip.acceptor());
    result.add(nearestDonor, 0.5);
    for (const term& via : trip.backward(nearestDonor))
    {
        result.add(trip.forward(via.node), -0.5 * via.weight);
    }
    result.merge();
    return result;
}

} // namespace Foam::bfecc
