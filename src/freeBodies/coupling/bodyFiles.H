// SPDX-License-Identifier: GPL-3.0-or-later
// Writes the bodies' motion, forces and added mass to postProcessing.

#pragma once

#include "OFstream.H"
#include "bodyGroup.H"
#include <map>

namespace Foam::bfecc
{

//- What it is given is about the walls' centres, and at the step's start. What
//  it writes is about the centres of rotation.
class bodyFiles
{
    const bodyGroup& group_;
    std::vector<std::unique_ptr<OFstream>> motions_;
    std::unique_ptr<OFstream> addedMass_;
    std::map<word, std::unique_ptr<OFstream>> restraints_;

    std::unique_ptr<OFstream> open(
        const word& name, const std::vector<std::string>& columns) const;
    void writeLine(OFstream& file, const column& values) const;

    //- Turns a force about the wall's centre into one about the origin
    sixBySix toOrigin(label body, const bodyPlace& place) const;

public:
    explicit bodyFiles(const bodyGroup& group);

    void writeMotion(
        label body,
        const bodyPlace& place,
        const column& velocity,
        const six& fluidForce,
        const six& contactForce);

    void writeRestraints(const mechanism& bodies);

    //- To the log too
    void writeAddedMass(
        const denseMatrix& mass, const std::vector<bodyPlace>& places);
};

} // namespace Foam::bfecc
