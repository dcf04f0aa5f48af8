// SPDX-License-Identifier: GPL-3.0-or-later
// The donor graph of a decomposed mesh, fetched from other ranks on demand.

#ifndef bfecc_meshGraph_H
#define bfecc_meshGraph_H

#include "cellLinks.H"
#include "donorGraph.H"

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

    label shiftIndex(const vector& shift);
    label nodeFor(label cell, label shift);
    void linkTo(label n, const std::vector<cellRef>& neighbours, bool isHex);

    //- Append a local cell's neighbours; true if it is a hexahedron
    bool listNeighbours(label celli, std::vector<cellRef>& neighbours) const;
    convexCell localShape(label celli) const;

    void pack(label celli, std::vector<scalar>& stream) const;
    const scalar* unpack(const scalar* stream);
    void fetch(const std::unordered_set<label>& cells, bool withNeighbours);

    void load(label n) override;

public:
    meshGraph(const cellLinks& links, bool withShapes);

    //- Collective. Take up new positions and cell types; the list must last.
    void refresh(const labelUList& cellTypes, bool cyclicsChanged);

    //- Collective. Fetch what incomplete rows have asked for.
    void fetchMissing();

    void beginRow() { complete_ = true; }
    bool complete() const override { return complete_; }

    label nodeFor(label globalCell) { return nodeFor(globalCell, 0); }
    label globalCell(label n) const { return identities_[n].first; }

    convexCell shape(label n) override;
};

} // namespace Foam::bfecc

#endif
