// SPDX-License-Identifier: GPL-3.0-or-later
// Has OpenFOAM measure the zones that change their shape, and no others.

#pragma once

#include "fvMeshSubset.H"
#include "oversetZones.H"

namespace Foam::bfecc
{

//- They are a mesh of their own, which is moved along with the whole
class deformingZones
{
    const fvMesh& mesh_;
    fvMeshSubset part_;

    template<class Field>
    void copyFaces(const Field& from, const Field& to) const;

public:
    const boolList deforms;

    //- Collective, as is all else
    deformingZones(
        const fvMesh& mesh, const oversetZones& zones, const boolList& deforms);

    void moveTo(const pointField& targets);

    //- Give the whole mesh their geometry, or their earlier volumes
    void copyGeometry() const;
    void copyOldVolumes() const;
};

} // namespace Foam::bfecc
