// SPDX-License-Identifier: GPL-3.0-or-later
// The share with which each face of a body counts.

#pragma once

#include "placeWeights.H"
#include "wallScene.H"

namespace Foam::bfecc
{

//- A body may be meshed in several zones, whose walls then overlap
class wallShares
{
    const wallScene& scene_;
    std::optional<placeWeights> weights_;

    //- By body: the zones' boundaries, with only that body as a wall
    std::vector<sharedBoundaries> counted_;

    std::vector<scalarField> shares_;

    bool isBuried(label body, label facei) const;

public:
    //- Collective
    explicit wallShares(const wallScene& scene);

    //- Collective. Unless it weighs them, all faces count in full.
    void update(bool weighs = true);

    //- In the order of the wall's faces
    const scalarField& of(label body) const { return shares_[body]; }
};

} // namespace Foam::bfecc
