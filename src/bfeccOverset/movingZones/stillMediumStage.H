// SPDX-License-Identifier: GPL-3.0-or-later
// Keeps the medium at rest as a zone moves, in a solver that has no flow.

#pragma once

#include "StringStream.H"
#include "convectionScheme.H"
#include "solverProfile.H"
#include "stage.H"

namespace Foam::bfecc
{

//- Otherwise the medium would move wherever a moving zone is solved, and stand
//  still in the same place of the other zone
class stillMediumStage : public stage
{
    bool hasSaid_ = false;

public:
    using needs = stagesBefore<class multigridStage>;
    using stage::stage;

    static bool serves(const fringeView& fringe)
    {
        const solverProfile solver = profileOf(fringe.mesh());
        return solver.forgetsMeshFlux && solver.pressure.empty();
    }

    void beforeSolve(scalarSolve& solve) override
    {
        if (!solve.spansZones() || !mesh_.moving()
            || solve.equation.dimensions()
                   != solve.equation.psi().dimensions() * dimVolume / dimTime)
        {
            return;
        }
        if (!std::exchange(hasSaid_, true))
        {
            Info << "bfeccOverset: the medium stays at rest, and " << solve.name
                 << " is not carried along by moving zones" << endl;
        }
        const surfaceScalarField relative("relativeFlux", -mesh_.phi());

        // A limited scheme would need an entry in gradSchemes
        IStringStream scheme("Gauss linear");
        solve.equation +=
            fv::convectionScheme<scalar>::New(mesh_, relative, scheme)().fvmDiv(
                relative, solve.equation.psi());
    }
};

} // namespace Foam::bfecc
