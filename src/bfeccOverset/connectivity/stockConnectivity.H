// SPDX-License-Identifier: GPL-3.0-or-later
// Holes and donors from one of OpenFOAM's own overset methods.

#pragma once

#include "cellCellStencil.H"
#include "connectivity.H"
#include "floodCheck.H"
#include "zoneGeometry.H"

namespace Foam::bfecc
{

//- It owns the stock stencil and keeps to its public interface, because the
//  protected one changes between releases.
class stockConnectivity : public connectivity
{
    const cellLinks& links_;
    const oversetZones zones_;
    dictionary settings_;
    autoPtr<cellCellStencil> stock_;
    zoneSearch search_;
    floodCheck floodCheck_;

    //- Stock's, as holes, acceptors and calculated cells alone
    labelList types_;

    const bool mayMove_;
    labelList kept_;
    std::string flood_;

    //- Collective. Take stock's types, and close any gaps in its fringe.
    void markCells();

    //- Collective. A zone that finds no donor at all sleeps until it does.
    void blankStrandedZones(std::vector<acceptorLink>& acceptors);

public:
    //- Collective
    stockConnectivity(
        const fvMesh& mesh,
        const cellLinks& links,
        const dictionary& settings,
        const zoneGeometry* geometry = nullptr);

    void keepInterpolated(const labelUList& cells) override { kept_ = cells; }

    std::vector<acceptorLink> update() override;

    const labelUList& cellTypes() const override { return types_; }

    std::string fault() const override;

    wordHashSet ownFields() const override
    {
        return stock_->nonInterpolatedFields();
    }
};

} // namespace Foam::bfecc
