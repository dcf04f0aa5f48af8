// SPDX-License-Identifier: GPL-3.0-or-later
// Our own connectivity: a fringe round exact holes, and its best donors.

#ifndef bfecc_nativeConnectivity_H
#define bfecc_nativeConnectivity_H

#include "connectivity.H"
#include "holeCutter.H"

namespace Foam::bfecc
{

class nativeConnectivity : public connectivity
{
    const cellLinks& links_;
    const oversetZones& zones_;
    holeCutter cutter_;
    labelList cellTypes_;
    std::vector<label> acceptors_;

    //- The cells on both sides of the holes' edge, and all other acceptors
    std::vector<label> edge_;

    //- The cells uncovered in this time step, over all its updates
    std::vector<label> uncovered_;
    label timeIndex_ = -1;

    std::vector<label> kept_;

    //- Those that are acceptors for the blend's sake alone
    bitSet isBlended_;

    blendCounts blend_;

    void markCells();

    //- Collective
    void countBlend(const std::vector<acceptorLink>& links);

public:
    //- Collective
    nativeConnectivity(
        const cellLinks& links,
        const oversetZones& zones,
        const holeSettings& settings);

    void keepInterpolated(const labelUList& cells) override;

    void meshHasMoved() override { cutter_.startBlending(); }

    std::vector<acceptorLink> update() override;

    blendCounts blend() const override { return blend_; }

    const labelUList& cellTypes() const override { return cellTypes_; }
};

} // namespace Foam::bfecc

#endif
