// SPDX-License-Identifier: GPL-3.0-or-later
// A small client of the public headers: a stage that logs the acceptors of each
// step.

#include "bfeccStencil.H"
#include "stage.H"
#include "zoneGeometry.H"

namespace
{

using namespace Foam;

struct acceptorCounter : bfecc::stage
{
    using stage::stage;

    void afterMotion(const bfecc::meshUpdate&) override
    {
        const auto& stencil =
            mesh_.lookupObject<bfeccStencil>(bfeccStencil::typeName);
        Info << "client: "
             << returnReduce(
                    stencil.interpolationCells().size(), sumOp<label>())
             << " acceptors in " << bfecc::zoneGeometry::of(mesh_)->zones.size()
             << " zones" << endl;
    }
};

const bool isAdded = bfecc::stageList::add<acceptorCounter>();

} // namespace
