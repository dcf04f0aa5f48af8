// SPDX-License-Identifier: GPL-3.0-or-later
// The forward and backward interpolations between donors and a target mesh.

#include "roundTrip.H"
#include "nearDonors.H"

namespace Foam::bfecc
{

roundTrip::roundTrip(const baseInterpolation& base, const donorSet& donors)
    : base_(base),
      donors_(donors)
{
}

weightRow roundTrip::interpolate(
    const donorSet& from, target to, donorGraph& owner, label node)
{
    weightRow row;
    if (intact_)
    {
        const convexCell shape =
            base_.usesShapes() ? owner.shape(node) : convexCell();
        to.shape = &shape;
        to.seed = nearestNode(from, to);
        intact_ = base_.weights(from, to, row) == coverage::surrounded;
    }
    if (!intact_)
    {
        return {};
    }
    // A donor of no weight must not cost the row its order next to a wall
    row.prune();
    return row;
}

const weightRow& roundTrip::forward(label targetNode)
{
    const auto [entry, isNew] = forwardRows_.try_emplace(targetNode);
    if (isNew)
    {
        entry->second = interpolate(
            donors_, placeOf(targetNode), targetMesh().graph, targetNode);
    }
    return entry->second;
}

weightRow roundTrip::backward(label donor)
{
    return interpolate(targetMesh(), placeInTarget(donor), donorMesh(), donor);
}

shiftedTrip::shiftedTrip(
    const baseInterpolation& base,
    const donorSet& donors,
    const target& acceptor)
    : roundTrip(base, donors),
      nearest_(acceptor.seed),
      shift_(acceptor.position - donors.graph.centre(acceptor.seed))
{
}

target shiftedTrip::placeOf(label targetNode)
{
    return {donorMesh().centre(targetNode) + shift_, targetNode};
}

target shiftedTrip::placeInTarget(label donor)
{
    return {donorMesh().centre(donor) - shift_, donor, -1};
}

donorSet shiftedTrip::targetMesh()
{
    // A target mesh lends its geometry only, so its holes serve too
    return {donorMesh(), cellRole::hole};
}

literalTrip::literalTrip(
    const baseInterpolation& base,
    const donorSet& donors,
    label nearestDonor,
    label acceptorNode,
    bool useSubGrids)
    : roundTrip(base, donors),
      mesh_(donors.graph),
      acceptor_(mesh_.nodeFor(acceptorNode)),
      nearest_(nearestDonor)
{
    if (useSubGrids)
    {
        mesh_.matchSpacing(acceptorNode, nearestDonor);
    }
}

target literalTrip::placeOf(label targetNode)
{
    return {mesh_.centre(targetNode), nearest_};
}

target literalTrip::placeInTarget(label donor)
{
    return {donorMesh().centre(donor), acceptor_, -1};
}

donorSet literalTrip::targetMesh()
{
    return {mesh_, cellRole::hole};
}

} // namespace Foam::bfecc
