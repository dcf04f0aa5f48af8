// SPDX-License-Identifier: GPL-3.0-or-later
// Finds how each zone has moved, if it has kept its shape.

#pragma once

#include "oversetZones.H"
#include "rigidMotion.H"

#include <optional>
#include <vector>

namespace Foam::bfecc
{

class rigidZones
{
    //- Each point's zone, or -1 if no face has it
    labelList zoneOf_;

    //- Three far-apart points of each zone, or -1 if this rank has none
    List<FixedList<label, 3>> anchors_;

    bool zonesSharePoints_ = false;

public:
    //- By zone, and empty for one that has stood still
    using motions = std::vector<std::optional<rigidMotion>>;

    rigidZones(const polyMesh& mesh, const oversetZones& zones);

    //- From this rank's points alone. Empty unless all fit to round-off, or those that do not can be marked; they then have no motion.
    std::optional<motions> between(
        const pointField& from,
        const pointField& to,
        boolList* deforms = nullptr) const;
};

} // namespace Foam::bfecc
