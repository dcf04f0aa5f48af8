// SPDX-License-Identifier: GPL-3.0-or-later
// The function object that logs the flux through each zone's interface.

#pragma once

#include "fvMeshFunctionObject.H"
#include "phaseVolumes.H"
#include "writeFile.H"

#include <vector>

namespace Foam::functionObjects
{

//- A zone's interface is the faces between its calculated cells and its other
//  cells. A closed interface that conserves mass has no net flux. This works
//  with stock overset meshes too. With two phases it adds their volumes.
//
//  Usage, in the functions of system/controlDict:
//      fluxBalance { type oversetFluxBalance; libs (bfeccOverset); }
//
//      Keyword | Meaning                        | Default
//      phi     | The name of the face flux      | phi
//      log     | Also print to the solver's log | true
class oversetFluxBalance : public fvMeshFunctionObject, public writeFile
{
    //- Fluxes out of one zone's calculated cells
    struct zoneFluxes
    {
        //- Through the interface: the sum, and the sum of magnitudes
        scalar net = 0;
        scalar gross = 0;

        //- Through inlets, outlets and walls
        scalar patches = 0;

        scalar imbalance() const { return gross > 0 ? net / gross : 0; }
    };

    struct phaseAccount
    {
        word name;
        scalar volume;

        //- What it has gained but for the patches, over its first volume
        scalar drift;
    };

    std::unique_ptr<bfecc::phaseVolumes> volumes_;
    std::vector<phaseAccount> phases_;

    word fluxName_;
    bool hasHeader_ = false;

    const surfaceScalarField& flux() const;
    const labelUList& cellTypes() const;

    //- Collective
    std::vector<zoneFluxes> measure() const;

    void writeRow(const std::vector<zoneFluxes>& zones);

public:
    TypeName("oversetFluxBalance");

    oversetFluxBalance(
        const word& name, const Time& runTime, const dictionary& dict);

    bool read(const dictionary& dict) override;
    bool execute() override;
    bool write() override;
};

} // namespace Foam::functionObjects
