// SPDX-License-Identifier: GPL-3.0-or-later
// Keeps our block of dynamicMeshDict from being taken for a moving cell zone.

#include "motionSolver.H"
#include "tableSwap.H"

namespace Foam::bfecc
{

namespace
{

//- With no Coeffs block, multiSolidBodyMotionSolver takes every dictionary in the file for a cell zone
autoPtr<motionSolver> withoutOurBlock(
    const polyMesh& mesh, const IOdictionary& file);

const tableSwap<&motionSolver::dictionaryConstructorTablePtr_, &withoutOurBlock>
    hider("multiSolidBodyMotionSolver");

autoPtr<motionSolver> withoutOurBlock(
    const polyMesh& mesh, const IOdictionary& file)
{
    // It is the selector's own copy
    const_cast<IOdictionary&>(file).remove("oversetInterpolation");
    return decltype(hider)::other(mesh, file);
}

} // namespace

} // namespace Foam::bfecc
