// SPDX-License-Identifier: GPL-3.0-or-later
// What the features see of the stencil, and how they find its other parts.

#pragma once

#include "boundedFringe.H"
#include <any>
#include <typeindex>

namespace Foam::bfecc
{

class fringeView : public boundedFringe
{
    std::map<std::type_index, std::any> parts_;

protected:
    using boundedFringe::boundedFringe;

public:
    virtual ~fringeView() = default;

    //- That of the mesh's stencil; null if that is not one of ours
    static const fringeView* find(const polyMesh& mesh)
    {
        return dynamic_cast<const fringeView*>(
            mesh.cfindObject<regIOobject>("bfeccStencil"));
    }

    //- Let other features find these, which must last as long as they look
    template<class... Parts>
    void attach(Parts&... parts)
    {
        ((parts_[typeid(Parts)] = &parts), ...);
    }

    template<class Part>
    Part* findPart() const
    {
        return parts_.count(typeid(Part)) ? &part<Part>() : nullptr;
    }

    template<class Part>
    Part& part() const
    {
        return *std::any_cast<std::remove_const_t<Part>*>(
            parts_.at(typeid(Part)));
    }
};

//- Collective. As zoneGeometry::of.
inline std::shared_ptr<const zoneGeometry> geometryOf(const fvMesh& mesh)
{
    return zoneGeometry::of(mesh);
}

} // namespace Foam::bfecc
