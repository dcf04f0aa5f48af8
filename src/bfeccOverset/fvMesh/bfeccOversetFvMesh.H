// SPDX-License-Identifier: GPL-3.0-or-later
// The overset mesh that two lines of dynamicMeshDict select.

#ifndef bfecc_bfeccOversetFvMesh_H
#define bfecc_bfeccOversetFvMesh_H

#include "dynamicOversetFvMesh.H"
#include "foamCompat.H"
#include "timeLevels.H"

#include <map>
#include <memory>
#include <optional>

namespace Foam
{

class bfeccStencil;

namespace bfecc
{
class gapPressure;
class holeDisplay;
struct keptHierarchy;
class massFluxInterface;
class solverAdvice;
class phaseBalance;
struct referencePin;
class weightField;
} // namespace bfecc

//- Puts our stencil in place of the stock one, conserves mass in closed
//  domains, and does no overset work while nothing moves.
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

    bfecc::timeLevels levels_;
    mutable std::unique_ptr<bfecc::weightField> weight_;
    std::unique_ptr<bfecc::phaseBalance> phases_;
    mutable std::unique_ptr<bfecc::holeDisplay> display_;
    std::unique_ptr<bfecc::massFluxInterface> massFlux_;
    std::unique_ptr<bfecc::gapPressure> gapPressure_;

    //- The stencil's revision that the matrix addressing was built for
    label addressedRevision_ = -1;

    //- The last pressure offset at the fringe, for each field that needs one.
    //  It is written with each time, so that a restart iterates the same way.
    mutable IOdictionary offsets_;

    //- The fields of which the log has said that their domain is closed
    mutable wordHashSet closedFields_;

    //- The time index of the last update
    label updatedAt_ = -1;

    //- The time indices of the last solve, and at which holes were last filled
    mutable label solvedAt_ = -1;
    mutable label filledAt_ = -1;

    //- The time index at which the log last told of a leak
    mutable label leakReportedAt_ = -1;

    //- Whether the donors stay out of the matrices, as rowSolver has it
    mutable bool rowsAreSeparate_ = false;

    //- The fields of which the log has said that another solver stands in
    mutable wordHashSet replacedSolvers_;

    //- By field
    mutable std::map<word, std::unique_ptr<bfecc::keptHierarchy>> hierarchies_;

    std::unique_ptr<bfecc::solverAdvice> advice_;

    bfeccOversetFvMesh(const IOobject& io, const dictionary& settings);

    void installStencil();
    bfeccStencil& stencil() const;

    //- Collective
    bfecc::weightField& weight() const;

    template<class Type>
    void fillAcceptors(Field<Type>& values) const;

    //- With separate rows it does not depend on the donors, and is built once
    bool updateAddressing() const override;

    //- Suit the addressing to a field's linear solver, and log what differs
    void prepareFor(
        const word& field, const dictionary& controls, bool isClosed) const;

    template<class Type>
    SolverPerformance<Type> solveBesideRows(
        fvMatrix<Type>& equation, const dictionary& controls) const;

    //- Solve an equation that has no mass defect to cancel
    template<class Type>
    SolverPerformance<Type> solveOpen(
        fvMatrix<Type>& equation, const dictionary& controls) const;

    //- Collective. Whether holes act as outlets, which it logs once a step.
    bool leaksIntoHoles(const fvMatrix<scalar>& equation) const;

    SolverPerformance<scalar> solveClosed(
        fvMatrix<scalar>& equation,
        const dictionary& controls,
        const bfecc::referencePin& pin) const;

    using pinIfAny = std::optional<bfecc::referencePin>;

    SolverPerformance<scalar> solveOpenOrClosed(
        fvMatrix<scalar>& equation,
        const dictionary& controls,
        const pinIfAny& pin) const;

    //- With the multigrid across the zones, where that is wanted and can serve
    SolverPerformance<scalar> solveAsChosen(
        fvMatrix<scalar>& equation,
        const dictionary& controls,
        const pinIfAny& pin) const;

    //- Whether a multigrid across the zones could serve this equation
    bool suitsMultigrid(
        const fvMatrix<scalar>& equation, const dictionary& controls) const;

public:
    TypeName("bfeccOversetFvMesh");

    explicit bfeccOversetFvMesh(const IOobject& io);
    ~bfeccOversetFvMesh() override;

    bool update() override;

    //- Collective. As holeDisplay has it, once a step and if the settings allow.
    void fillHoles() const;

    bool writeObject(BFECC_WRITE_PARAMETERS) const override;

    //- As timeLevels has it
    bool interpolateFields() override;

    using dynamicOversetFvMesh::interpolate;
    void interpolate(scalarField& values) const override;
    void interpolate(vectorField& values) const override;
    void interpolate(sphericalTensorField& values) const override;
    void interpolate(symmTensorField& values) const override;
    void interpolate(tensorField& values) const override;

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

#endif
