// SPDX-License-Identifier: GPL-3.0-or-later
// Finds the contacts of one step, and takes the bodies through them.

#pragma once

#include "bodyGroup.H"

namespace Foam::bfecc
{

class contactStep
{
    bodyGroup& group_;
    const std::vector<bodyPlace> start_;
    const scalar deltaT_;

    //- Two walls that are near each other
    struct nearPair
    {
        label one, other;
        contactLaw law;

        //- The one whose leading rank searches
        label body;

        //- At the start. No part of them may get deeper than that.
        scalar depth = 0;
    };
    std::vector<nearPair> pairs_;

    std::vector<contactPoint> contacts_;

    //- For each contact, the arms of its directions from the two walls' centres
    std::vector<std::array<std::array<vector, 2>, 4>> arms_;

    column impulses_;

    //- At most, for any point of a body
    scalar travel(label wall, const column& velocity) const;

    scalar farthest_ = 0;
    scalar reachOf(label wall) const;
    contactLaw lawBetween(label body, label wall) const;
    //- Collective. What search(pair) finds for each pair, on all ranks.
    template<class Search>
    std::vector<std::vector<touch>> searchPairs(const Search& search) const;

    void findPairs(const std::vector<label>& near);
    void add(
        const touch& where,
        const contactLaw& law,
        const std::vector<rigidMove>& moves);

    //- The contacts that a displacement would break. True if there were any.
    bool addBroken(const column& displacement, const column& velocity);

public:
    contactStep(bodyGroup& group, std::vector<bodyPlace> start);

    //- Collective. Its arguments are passStep's, and each body's clearance.
    stepInContact pass(
        const denseMatrix& mobility,
        const column& velocity,
        const column& kick,
        const std::vector<wallClearance>& clearances);

    //- About the centre of its wall
    six impulseOn(label body) const;
};

} // namespace Foam::bfecc
