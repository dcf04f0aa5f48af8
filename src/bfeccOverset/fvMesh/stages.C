// SPDX-License-Identifier: GPL-3.0-or-later
// The stages of a time step. Each adds itself to the list, so they run in the
// order of these lines.

#include "startStage.H"
#include "timeLevelStage.H"
#include "weightStage.H"
#include "liquidStage.H"
#include "holeFillingStage.H"
#include "mfbiStage.H"
#include "gapStage.H"
#include "multigridStage.H"
#include "closedDomainStage.H"
