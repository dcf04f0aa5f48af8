// SPDX-License-Identifier: GPL-3.0-or-later
// The overset mesh that two lines of dynamicMeshDict select.

#pragma once

#include "dynamicOversetFvMesh.H"
#include "foamCompat.H"
#include "meshMover.H"
#include "stage.H"
#include "cellDealer.H"

namespace Foam
{

class bfeccStencil;

//- Puts our stencil in place of the stock one, runs the stages that
//  stages.C lists, and does no overset work while nothing moves.
//
//  Usage, in constant/dynamicMeshDict; docs/settings.md has the optional block:
//      dynamicFvMeshLibs (bfeccOverset);
//      dynamicFvMesh     bfeccOversetFvMesh;
class bfeccOversetFvMesh : public dynamicOversetFvMesh
{
    // fvMesh has a member of this name too
    using BFECC_OVERSET_BASE::lduPtr_;

    //- Read once, so that editing the files in a run cannot switch us off
    const dictionary settings_;

    //- The fields that were there before the solver made any: the motion's
    const wordList motionFields_;

    std::unique_ptr<bfecc::stageList> stages_;

    std::unique_ptr<bfecc::meshMover> mover_;

    bfecc::cellDealer dealer_{
        [this](const labelList& ranks) { redistribute(ranks); },
        [this] { mover_->requireMappable(); },
        [this] { endDraft(); }};

    void endDraft();

    //- Whether the cells are being changed, and have been since the last step
    bool isChanging_ = false, hasChanged_ = false;

    //- Whether this run or an earlier one has changed them
    bool hasOwnCells_ = time().timeIndex() > 0
                        && facesInstance() == time().timeName();

    //- The stencil's revision that the matrix addressing was built for
    label addressedRevision_ = -1;

    //- The fields of which the log has said that another solver stands in
    mutable wordHashSet replacedSolvers_;
    mutable wordHashSet standIns_;

    //- fvSolution's, with stand-ins for what needs a symmetric or diagonal matrix
    template<class Type>
    dictionary controlsFor(
        const fvMatrix<Type>& equation, const dictionary& chosen) const;

    bfeccOversetFvMesh(const IOobject& io, const dictionary& settings);

    bfeccStencil& stencil() const;

    template<class Type>
    void fillAcceptors(Field<Type>& values) const
    {
        // There is none between reading the mesh again and the next update
        const bfecc::fringeView* const ours = bfecc::fringeView::find(*this);
        ours ? ours->fillAcceptors(values)
             : dynamicOversetFvMesh::interpolate(values);
    }

    //- Collective. change() has OpenFOAM do its part, and returns the map.
    void changeCells(const std::function<bfecc::meshChange()>& change);

    //- With separate rows it does not depend on the donors, and is built once
    bool updateAddressing() const override;

    //- Suit the addressing to a field's linear solver, and log what differs
    void prepareFor(
        const word& field, const dictionary& chosen, bool isClosed) const;

    template<class Type>
    SolverPerformance<Type> solveBesideRows(
        fvMatrix<Type>& equation, const dictionary& controls) const;

    //- The controls are fvSolution's, or those that the stages made of them
    template<class Type>
    SolverPerformance<Type> solveWithRows(
        fvMatrix<Type>& equation,
        const dictionary& chosen,
        const dictionary& controls,
        bool isClosed = false) const;

public:
    TypeName("bfeccOversetFvMesh");

    explicit bfeccOversetFvMesh(const IOobject& io);

    //- Collective. For a mesh that was read again: read the zones too, and make the stencil and the stages anew.
    void rebuild();

    //- Collective, and between steps. Follow a polyTopoChange, with nothing read or lost.
    void updateMesh(const mapPolyMesh& map) override;
    void mapFields(const mapPolyMesh& map) override;

    //- Collective, and between steps. Send each cell to a rank.
    autoPtr<mapDistributePolyMesh> redistribute(const labelList& rankOfCell);

    bool update() override;

    //- Collective. Ready the fields for output, as the stages have it.
    void fillHoles() const;

    bool writeObject(BFECC_WRITE_PARAMETERS) const override;

    //- As timeLevels has it
    bool interpolateFields() override;

    using dynamicOversetFvMesh::interpolate;
    void interpolate(scalarField& f) const override { fillAcceptors(f); }
    void interpolate(vectorField& f) const override { fillAcceptors(f); }
    void interpolate(sphericalTensorField& f) const override
    {
        fillAcceptors(f);
    }
    void interpolate(symmTensorField& f) const override { fillAcceptors(f); }
    void interpolate(tensorField& f) const override { fillAcceptors(f); }

    SolverPerformance<scalar> solve(
        fvMatrix<scalar>& equation, const dictionary& controls) const override;
    SolverPerformance<vector> solve(
        fvMatrix<vector>& equation, const dictionary& controls) const override;
    SolverPerformance<symmTensor> solve(
        fvMatrix<symmTensor>& equation,
        const dictionary& controls) const override;
    SolverPerformance<tensor> solve(
        fvMatrix<tensor>& equation, const dictionary& controls) const override;
};

} // namespace Foam
