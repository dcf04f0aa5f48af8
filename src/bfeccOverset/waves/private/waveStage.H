// SPDX-License-Identifier: GPL-3.0-or-later
// Has OpenFOAM's wave makers follow a change of their patches' faces.

#pragma once

#include "stage.H"

namespace Foam::bfecc
{

struct waveStage : stage
{
    using stage::stage;

    void afterMeshChange(const meshChange&) override;
};

} // namespace Foam::bfecc
