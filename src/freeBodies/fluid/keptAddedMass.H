// SPDX-License-Identifier: GPL-3.0-or-later
// Keeps the added mass from step to step, and knows when it is out of date.

#pragma once

#include "bodyAlgebra.H"

namespace Foam::bfecc
{

class keptAddedMass
{
public:
    //- One body at one time
    struct snapshot
    {
        tensor orientation;

        //- As wallSurvey has it
        sixBySix cover;

        scalar radius;
    };
    using snapshots = std::vector<snapshot>;

private:
    denseMatrix mass_;
    snapshots then_;
    label timeIndex_ = 0;
    scalar narrowness_ = 0;

    //- A body's change since then, and the turn that its added mass has made
    std::pair<scalar, sixBySix> compare(
        std::size_t body, const snapshot& now) const;

public:
    bool empty() const { return then_.empty(); }
    label timeIndex() const { return timeIndex_; }

    void keep(const denseMatrix& mass, const snapshots& now, label timeIndex);

    //- That of the gaps, when it was kept
    scalar narrowness() const { return narrowness_; }
    void setNarrowness(scalar value) { narrowness_ = value; }

    //- Turned with the bodies
    denseMatrix at(const snapshots& now) const;

    //- An estimate of its relative error by now
    scalar drift(const snapshots& now) const;

    void write(dictionary& dict) const;
    void read(const dictionary& dict);
};

} // namespace Foam::bfecc
