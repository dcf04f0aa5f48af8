// SPDX-License-Identifier: GPL-3.0-or-later
// The donor graph of a decomposed mesh, fetched from other ranks on demand.

#pragma once

#include "cellLinks.H"
#include "donorGraph.H"
#include "exchange.H"

#include <map>
#include <unordered_map>
#include <unordered_set>

namespace Foam::bfecc
{

cellRole roleOf(label cellType);

//- A node is a cell of any rank, or its image beyond translational cyclics.
//  Only the cells that rows touch are held, and their links last between steps.
class meshGraph : public donorGraph
{
    struct cellRef
    {
        label cell;
        vector shift;
    };

    //- All that a rank tells another about a cell
    struct cellRecord
    {
        point centre;
        cellRole role;
        bool isHex;
        bool used;
        std::vector<cellRef> neighbours;
        convexCell shape;
    };

    const cellLinks& links_;
    const bool withShapes_;
    const labelUList* cellTypes_ = nullptr;

    //- Each node's global cell, and the index of its shift
    std::vector<std::pair<label, label>> identities_;
    std::vector<vector> shifts_;
    labelList localNodes_;
    std::map<std::pair<label, label>, label> otherNodes_;

    std::unordered_map<label, cellRecord> remote_;
    std::unordered_set<label> missing_;
    bool complete_ = true;

    //- To be fetched before any row asks, and so without their neighbours
    std::unordered_set<label> expected_;

    //- The ranks that may still ask this one for cells, or be asked by it
    labelList partners_;

    label shiftIndex(const vector& shift);
    label nodeFor(label cell, label shift);
    void linkTo(label n, const std::vector<cellRef>& neighbours, bool isHex);

    //- Append a local cell's neighbours; true if it is a hexahedron
    bool listNeighbours(label celli, std::vector<cellRef>& neighbours) const;
    convexCell localShape(label celli) const;

    void pack(label celli, std::vector<scalar>& stream) const;
    const scalar* unpack(const scalar* stream);

    //- A cell that is wanted with its neighbours is sent as -1 - cell
    std::vector<scalar> replyTo(const std::vector<label>& request) const;

    //- Collective among the ranks given, or among all
    void serve(const perRank<label>& requests, const labelUList* ranks);

    void load(label n) override;

public:
    meshGraph(const cellLinks& links, bool withShapes);

    //- Take up new positions and cell types; the list must last
    void refresh(const labelUList& cellTypes, bool cyclicsChanged);

    //- Have the next fetch bring this global cell, if it is not to hand
    void expect(label cell);

    //- Collective. Fetch what is expected, and what incomplete rows have asked
    //  for. Ranks that ask each other, or share faces, become partners.
    void fetchMissing();

    //- Go on among partners, with no word to other ranks. Two part when neither
    //  has more to ask. Call it until it returns false, once all have parted.
    bool fetchFromPartners();

    void beginRow() { complete_ = true; }
    bool complete() const override { return complete_; }

    label nodeFor(label globalCell) { return nodeFor(globalCell, 0); }
    label globalCell(label n) const { return identities_[n].first; }

    convexCell shape(label n) override;
};

} // namespace Foam::bfecc
