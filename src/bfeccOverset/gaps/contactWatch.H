// SPDX-License-Identifier: GPL-3.0-or-later
// Notices when and where a gap closes or opens.

#pragma once

#include "gapCells.H"
#include "holeCutter.H"
#include <array>

#include <map>

namespace Foam::bfecc
{

//- A contact is a joined stretch of closed cells on a wall of the finer zone.
//  One that grows, shrinks or slides is no news; one that appears or merges is.
class contactWatch
{
    struct member
    {
        label contact;

        //- At the contact's edge, the zone that is touched; elsewhere -1
        label touched;
    };
    using members = std::map<label, member>;

    const cellLinks& links_;
    const oversetZones& zones_;

    //- By cell
    members last_;
    bool hadContacts_ = false;

    //- The pairs of bodies' zones that have passed into each other with no such contact, as between cells that are too thin to resolve a gap
    std::map<std::array<label, 2>, point> buried_;

    //- Collective
    void watchBuriedWalls(const holeCutter& cutter, gapCells& gaps);
    void watchContacts(const holeCutter& cutter, gapCells& gaps);

    //- Collective
    members findMembers(const holeCutter& cutter, const gapCells& gaps) const;

public:
    contactWatch(const cellLinks& links, const oversetZones& zones)
        : links_(links),
          zones_(zones)
    {
    }

    //- Collective. Adds the contacts' cells, and the events since the last call.
    void update(const holeCutter& cutter, gapCells& gaps);
};

} // namespace Foam::bfecc
