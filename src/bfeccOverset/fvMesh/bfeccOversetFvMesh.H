// SPDX-License-Identifier: GPL-3.0-or-later
// The overset mesh that two lines of dynamicMeshDict select.

#ifndef bfecc_bfeccOversetFvMesh_H
#define bfecc_bfeccOversetFvMesh_H

#include "dynamicOversetFvMesh.H"

#include <memory>

namespace Foam
{

class bfeccStencil;

namespace bfecc
{
class massFluxInterface;
}

//- Puts our stencil in place of the stock one, conserves mass in closed
//  domains, and does no overset work while nothing moves.
//
//  Usage, in constant/dynamicMeshDict; docs/settings.md has the optional block:
//      dynamicFvMeshLibs (bfeccOverset);
//      dynamicFvMesh     bfeccOversetFvMesh;
class bfeccOversetFvMesh : public dynamicOversetFvMesh
{
    //- Read once, so that editing the files in a run cannot switch us off
    const dictionary settings_;

    std::unique_ptr<bfecc::massFluxInterface> massFlux_;

    //- The stencil's revision that the matrix addressing was built for
    label addressedRevision_ = -1;

    //- The last pressure offset at the fringe, for each field that needs one
    mutable HashTable<scalar> offsets_;

    bfeccOversetFvMesh(const IOobject& io, const dictionary& settings);

    void installStencil();
    bfeccStencil& stencil() const;

    template<class Type>
    void interpolateAll(const wordHashSet& suppressed, bool anyUncovered);

public:
    TypeName("bfeccOversetFvMesh");

    explicit bfeccOversetFvMesh(const IOobject& io);
    ~bfeccOversetFvMesh() override;

    bool update() override;

    //- Old time levels are interpolated only in cells that have just been
    //  uncovered. Other acceptors keep their past, as moving donors lack it.
    bool interpolateFields() override;

    SolverPerformance<scalar> solve(
        fvMatrix<scalar>& equation, const dictionary& controls) const override;
};

} // namespace Foam

#endif
