// SPDX-License-Identifier: GPL-3.0-or-later
// All free bodies of a mesh, with their walls and the fluid round them.

#include "bodyGroup.H"

namespace Foam::bfecc
{

std::vector<bodyOutline> bodyGroup::enrol(const std::vector<mechanism*>& all)
{
    std::vector<bodyOutline> outlines;
    for (const bool takesOurs : {true, false})
    {
        for (mechanism* one : all)
        {
            if (one->isOurs != takesOurs)
            {
                continue;
            }
            label index = 0;
            for (const bodyOutline& body : one->bodies())
            {
                outlines.push_back(body);
                members_.push_back({one, index++});
            }
            if (takesOurs)
            {
                ours_.push_back(one);
                nOurs_ += index;
                size_ += one->size();
            }
        }
    }
    if (nOurs_ > mostBodies)
    {
        FatalErrorInFunction
            << "constant/dynamicMeshDict has " << nOurs_
            << " bodies of the solver addedMass, which takes at most "
            << mostBodies << '.' << exit(FatalError);
    }
    return outlines;
}

bodyGroup::bodyGroup(const fvMesh& mesh, const std::vector<mechanism*>& all)
    : scene_(mesh, enrol(all)),
      shares_(scene_)
{
    for (const member& body : members_)
    {
        if (!fluid_ && body.owner->feelsFluid() && bodyFluid::isThere(mesh))
        {
            fluid_ = std::make_unique<bodyFluid>(mesh, body.owner->settings());
        }
    }
}

void bodyGroup::update()
{
    scene_.update();
    shares_.update(nOurs_ > 0);
}

bool bodyGroup::passes(label body, label wall) const
{
    const mechanism& owner = ownerOf(body);
    if (wall >= scene_.nBodies())
    {
        return !owner.hasContact;
    }
    return !owner.hasContact || !ownerOf(wall).hasContact
           || (&owner == &ownerOf(wall)
               && owner.areJoined(indexOf(body), indexOf(wall)));
}

wallClearance bodyGroup::clearance(label body, scalar reach) const
{
    return measureClearance(
        scene_, body, reach, [&](label wall) { return passes(body, wall); });
}

column bodyGroup::stacked(
    const std::function<column(mechanism&, label)>& part) const
{
    column all(size_);
    forEachOfOurs([&](mechanism& one, label first)
                  { all.segment(first, one.size()) = part(one, first); });
    return all;
}

denseMatrix bodyGroup::blocks(
    const std::function<denseMatrix(mechanism&)>& part) const
{
    // No block is wider than it is high
    denseMatrix all = denseMatrix::Zero(size_, size_);
    Eigen::Index width = 0;
    forEachOfOurs(
        [&](mechanism& one, label first)
        {
            const denseMatrix block = part(one);
            all.block(first, width, one.size(), block.cols()) = block;
            width += block.cols();
        });
    return all.leftCols(width);
}

std::vector<bodyPlace> bodyGroup::places(const column& displacement) const
{
    std::vector<bodyPlace> all;
    forEachOfOurs(
        [&](mechanism& one, label first)
        {
            for (const auto& [origin, orientation, own] :
                 one.places(displacement.segment(first, one.size())))
            {
                denseMatrix jacobian = denseMatrix::Zero(6, size_);
                jacobian.middleCols(first, one.size()) = own;
                all.push_back({origin, orientation, jacobian});
            }
        });
    return all;
}

denseMatrix bodyGroup::jacobianAt(const bodyPlace& place, const point& at) const
{
    const sixBySix shown = scene_.resolved().asDiagonal();
    return shown * alongArm(at - place.origin) * shown * place.jacobian;
}

} // namespace Foam::bfecc
