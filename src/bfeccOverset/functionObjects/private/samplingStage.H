// SPDX-License-Identifier: GPL-3.0-or-later
// Has OpenFOAM's function objects sample across the zones, or says what to use.

#pragma once

#include "stage.H"
#include "zoneLines.H"

namespace Foam::bfecc
{

class samplingStage : public stage
{
    const std::shared_ptr<void> lines_ = sampleLinesAcrossZones();

public:
    explicit samplingStage(fringeView& fringe)
        : stage(fringe)
    {
        dictionary* const functions =
            const_cast<dictionary&>(mesh_.time().controlDict())
                .findDict("functions");
        for (const word& name : functions ? functions->toc() : wordList())
        {
            const word type =
                functions->isDict(name)
                    ? functions->subDict(name).getOrDefault<word>("type", "")
                    : word::null;
            if (type == "sixDoFRigidBodyState")
            {
                // It would abort the run
                functions->subDict(name).set("enabled", false);
                Info << "bfeccOverset: warning: the function " << name
                     << " is off, as sixDoFRigidBodyState takes no overset "
                        "mesh. With 'solver { type addedMass; }', the state is "
                        "in postProcessing/freeBodies; otherwise 'report on' "
                        "logs it"
                     << endl;
            }
            if (type == "interfaceHeight")
            {
                // It makes its line itself, and not through the table
                functions->subDict(name).set(
                    "type", word("oversetInterfaceHeight"));
            }
        }
    }
};

} // namespace Foam::bfecc
