// SPDX-License-Identifier: GPL-3.0-or-later
// Our own connectivity: a fringe round exact holes, and its best donors.

#pragma once

#include "connectivity.H"
#include "contactWatch.H"

namespace Foam::bfecc
{

class nativeConnectivity : public connectivity
{
    //- A cell that wants a donor
    struct candidate
    {
        label cell;
        scalar share = 1;

        //- Whether it is solved as before if it finds none
        bool isBlended = false;

        //- Whether another zone's wall passes it, and all its closed
        //  neighbours could stand in for that
        bool isAtWall = false;
    };

    const cellLinks& links_;
    const oversetZones& zones_;
    const bool treatsGaps_;
    holeCutter cutter_;
    contactWatch contacts_;
    labelList cellTypes_;
    std::vector<candidate> candidates_;
    gapCells gaps_;

    //- The cells on both sides of the holes' edge, and all other acceptors
    std::vector<label> edge_;

    std::vector<label> kept_;

    blendCounts blend_;

    //- Collective
    void markCells();

    //- isHeld: it must be an acceptor in full. waits: it has no past.
    void markLiveCell(label celli, bool isHeld, bool waits, bool isAtWall);

    //- For a cell at a wall that takes no donor: solve it, or close it
    void standAlone(label celli);
    void shut(label celli);

    //- Collective. The links of the candidates that stay acceptors.
    std::vector<acceptorLink> linkCandidates();

    //- Collective
    void addGhosts(std::vector<acceptorLink>& links);
    void findDryCells();

    //- Collective
    void countBlend(const std::vector<acceptorLink>& links);

public:
    //- Collective
    nativeConnectivity(
        const cellLinks& links,
        const oversetZones& zones,
        const holeSettings& settings,
        const sharedBoundaries& boundaries = {});

    void keepInterpolated(const labelUList& cells) override;

    void meshHasMoved() override { cutter_.startBlending(); }

    std::vector<acceptorLink> update() override;

    bool isExact() const override { return true; }
    std::vector<label> opened() const override { return cutter_.uncovered(); }
    blendCounts blend() const override { return blend_; }

    const gapCells& gaps() const override { return gaps_; }

    const labelUList& cellTypes() const override { return cellTypes_; }
};

} // namespace Foam::bfecc
