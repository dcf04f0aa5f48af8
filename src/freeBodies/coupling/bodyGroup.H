// SPDX-License-Identifier: GPL-3.0-or-later
// All free bodies of a mesh, with their walls and the fluid round them.

#pragma once

#include "mechanism.H"
#include "wallSurvey.H"

namespace Foam::bfecc
{

//- Bodies are numbered as in the scene, with those of addedMass first
class bodyGroup
{
    std::vector<mechanism*> ours_;

    struct member
    {
        mechanism* owner;
        label index;
    };
    std::vector<member> members_;
    label nOurs_ = 0, size_ = 0;

    wallScene scene_;
    wallShares shares_;
    std::unique_ptr<bodyFluid> fluid_;

    //- It sorts the mechanisms and their bodies into the members above
    std::vector<bodyOutline> enrol(const std::vector<mechanism*>& all);

public:
    //- Their added mass is one dense matrix
    static constexpr label mostBodies = 512;

    //- Collective
    bodyGroup(const fvMesh& mesh, const std::vector<mechanism*>& all);

    //- Collective. Follow the mesh.
    void update();

    const fvMesh& mesh() const { return scene_.mesh(); }
    wallScene& scene() { return scene_; }
    const wallScene& scene() const { return scene_; }
    const wallShares& shares() const { return shares_; }
    wallSurvey survey(label body) const { return {scene_, shares_, body}; }

    //- Null if no body feels one
    const bodyFluid* fluid() const { return fluid_.get(); }

    //- The bodies that addedMass moves, and the count of their coordinates
    label nOurs() const { return nOurs_; }
    label size() const { return size_; }

    mechanism& ownerOf(label body) const { return *members_[body].owner; }
    label indexOf(label body) const { return members_[body].index; }

    //- Whether a body may pass through a wall, for a joint or the settings
    bool passes(label body, label wall) const;

    //- Collective
    wallClearance clearance(label body, scalar reach) const;

    //- visit(mechanism, its first coordinate), for those of addedMass
    template<class Visit>
    void forEachOfOurs(const Visit& visit) const
    {
        label first = 0;
        for (mechanism* one : ours_)
        {
            visit(*one, first);
            first += one->size();
        }
    }

    // Over the mechanisms of addedMass

    column stacked(const std::function<column(mechanism&, label)>& part) const;
    denseMatrix blocks(
        const std::function<denseMatrix(mechanism&)>& part) const;

    //- Their jacobians are from all coordinates
    std::vector<bodyPlace> places(const column& displacement) const;

    //- The velocity at a point of a body, in the directions that the mesh has
    denseMatrix jacobianAt(const bodyPlace& place, const point& at) const;
};

//- The move from one place to another
inline rigidMove moveBetween(const bodyPlace& from, const bodyPlace& to)
{
    const tensor turn = to.orientation & from.orientation.T();
    return {turn, to.origin - (turn & from.origin)};
}

} // namespace Foam::bfecc
