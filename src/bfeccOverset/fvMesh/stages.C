// SPDX-License-Identifier: GPL-3.0-or-later
// The stages of a time step. Each adds itself to the list, so they run in the
// order of these lines.

#include "startStage.H"
#include "caseCheckStage.H"
#include "gravityStage.H"
#include "tracerStage.H"
#include "timeLevelStage.H"
#include "weightStage.H"
#include "liquidStage.H"
#include "closedGasStage.H"
#include "holeFillingStage.H"
#include "optionStage.H"
#include "foreignWallStage.H"
#include "wallFluxStage.H"
#include "relativeFluxStage.H"
#include "mfbiStage.H"
#include "outletStage.H"
#include "blendStage.H"
#include "gapStage.H"
#include "multigridStage.H"
#include "closedDomainStage.H"
#include "stillMediumStage.H"
