// SPDX-License-Identifier: GPL-3.0-or-later
// The forward and backward interpolations between donors and a target mesh.

#pragma once

#include "baseInterpolation.H"
#include "subGrid.H"

#include <unordered_map>

namespace Foam::bfecc
{

//- The paper's two operators, one row at a time, around one acceptor
class roundTrip
{
    const baseInterpolation& base_;
    const donorSet& donors_;
    std::unordered_map<label, weightRow> forwardRows_;
    bool intact_ = true;

    //- Where a node of the target mesh lies among the donors
    virtual target placeOf(label targetNode) = 0;

    //- Where a donor lies among the nodes of the target mesh
    virtual target placeInTarget(label donor) = 0;

    virtual donorSet targetMesh() = 0;

    weightRow interpolate(
        const donorSet& from, target to, donorGraph& owner, label node);

protected:
    donorGraph& donorMesh() const { return donors_.graph; }

public:
    roundTrip(const baseInterpolation& base, const donorSet& donors);
    virtual ~roundTrip() = default;

    //- The acceptor, as a node of the target mesh
    virtual label acceptor() = 0;

    //- F: the weights of the donors at a node of the target mesh
    const weightRow& forward(label targetNode);

    //- B: the weights of the target mesh's nodes at a donor
    weightRow backward(label donor);

    //- False once either mesh has ended too soon
    bool intact() const { return intact_; }
};

//- The target is the donor mesh, moved to put its nearest centre on the acceptor
class shiftedTrip : public roundTrip
{
    label nearest_;
    vector shift_;

    target placeOf(label targetNode) override;
    target placeInTarget(label donor) override;
    donorSet targetMesh() override;

public:
    //- The acceptor's seed is the nearest donor
    shiftedTrip(
        const baseInterpolation& base,
        const donorSet& donors,
        const target& acceptor);

    label acceptor() override { return nearest_; }
};

//- The target is the acceptor's own mesh, or a sub-grid of it if that is finer
class literalTrip : public roundTrip
{
    subGrid mesh_;
    label acceptor_;
    label nearest_;

    target placeOf(label targetNode) override;
    target placeInTarget(label donor) override;
    donorSet targetMesh() override;

public:
    //- acceptorNode is the acceptor's cell in the donors' graph
    literalTrip(
        const baseInterpolation& base,
        const donorSet& donors,
        label nearestDonor,
        label acceptorNode,
        bool useSubGrids);

    label acceptor() override { return acceptor_; }
};

} // namespace Foam::bfecc
