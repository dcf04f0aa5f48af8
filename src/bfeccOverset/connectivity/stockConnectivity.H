// SPDX-License-Identifier: GPL-3.0-or-later
// Holes and donors from one of OpenFOAM's own overset methods.

#ifndef bfecc_stockConnectivity_H
#define bfecc_stockConnectivity_H

#include "cellCellStencil.H"
#include "cellLinks.H"
#include "connectivity.H"

namespace Foam::bfecc
{

//- It owns the stock stencil and keeps to its public interface, because the
//  protected one changes between releases.
class stockConnectivity : public connectivity
{
    const cellLinks& links_;
    dictionary settings_;
    autoPtr<cellCellStencil> stock_;

    //- Stock's, with every kind of hole as a plain one
    labelList types_;

public:
    stockConnectivity(
        const fvMesh& mesh, const cellLinks& links, const dictionary& settings);

    std::vector<acceptorLink> update() override;

    const labelUList& cellTypes() const override { return types_; }

    wordHashSet ownFields() const override
    {
        return stock_->nonInterpolatedFields();
    }
};

} // namespace Foam::bfecc

#endif
