// SPDX-License-Identifier: GPL-3.0-or-later
// The stages of a time step, in the order in which they run.

#include "blendStage.H"
#include "caseCheckStage.H"
#include "closedDomainStage.H"
#include "closedGasStage.H"
#include "foreignWallStage.H"
#include "freeBodyStage.H"
#include "gapStage.H"
#include "gravityStage.H"
#include "holeFillingStage.H"
#include "liquidStage.H"
#include "mfbiStage.H"
#include "multigridStage.H"
#include "optionStage.H"
#include "outletStage.H"
#include "pressureFluxStage.H"
#include "relativeFluxStage.H"
#include "startStage.H"
#include "stillMediumStage.H"
#include "timeLevelStage.H"
#include "tracerStage.H"
#include "wallFluxStage.H"
#include "weightStage.H"
#include "restartStage.H"
#include "plainSolverStage.H"
#include "divergenceStage.H"
#include "samplingStage.H"
#include "balancedGravityStage.H"
#include "refinementStage.H"
#include "loadBalanceStage.H"
#include "waveStage.H"

namespace Foam::bfecc
{

const bool stagesAreListed = stageList::addInOrder<
    startStage,
    restartStage,
    caseCheckStage,
    divergenceStage,
    pressureFluxStage,
    gravityStage,
    balancedGravityStage,
    tracerStage,
    timeLevelStage,
    weightStage,
    liquidStage,
    closedGasStage,
    holeFillingStage,
    optionStage,
    foreignWallStage,
    samplingStage,
    wallFluxStage,
    relativeFluxStage,
    plainSolverStage,
    mfbiStage,
    outletStage,
    blendStage,
    gapStage,
    multigridStage,
    closedDomainStage,
    stillMediumStage,
    freeBodyStage,
    waveStage,
    refinementStage,
    loadBalanceStage>();

} // namespace Foam::bfecc
