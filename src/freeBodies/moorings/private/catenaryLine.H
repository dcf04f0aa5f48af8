// SPDX-License-Identifier: GPL-3.0-or-later
// An elastic line that hangs at rest from a body to an anchor.

#pragma once

#include "dictionary.H"
#include "point.H"
#include "polyMesh.H"
#include "vector2D.H"

namespace Foam::bfecc
{

//- Usage, among a body's restraints:
//      Keyword         | Meaning                                | Default
//      anchor          | The fixed end                          | required
//      refAttachmentPt | The body's end, at the start           | required
//      length          | Unstretched                            | required
//      weight          | Per length, less its buoyancy, in N/m  | required
//      axialStiffness  | EA, in N                               | required
//      seaBed          | Whether the anchor lies on a level bed | yes
//      up              | Against gravity                        | from g
class catenaryLine
{
    point anchor_;
    vector up_;
    scalar length_, weight_, stiffness_;
    bool hasBed_;

    //- How far across and up it reaches, under these two parts of the tension at its top
    vector2D reachUnder(scalar across, scalar upwards) const;

public:
    const point attachment;

    explicit catenaryLine(const dictionary& settings);

    //- On the body, if the attachment has moved there
    vector forceAt(const point& end) const;
};

//- Give each catenary among the restraints its 'up', unless it has one
void addUpToCatenaries(dictionary& settings, const polyMesh& mesh);

} // namespace Foam::bfecc
