// SPDX-License-Identifier: GPL-3.0-or-later
// The component meshes of a case, checked for what overset needs.

#pragma once

#include "fvMesh.H"

namespace Foam::bfecc
{

//- The cell types that every release shares, with cellCellStencil's values
enum cellType : label
{
    calculatedCell = 0,
    acceptorCell = 1,
    holeCell = 2
};

//- Later releases have these too. A porous cell is short of donors.
constexpr label holeThatDonates = 3, porousCell = 4;

class oversetZones
{
    labelList zoneOf_;
    labelList rimCells_;
    boolList hasRim_;

    //- Collective
    void findRims(const polyMesh& mesh);

public:
    //- The gaps between zones are kept in a table of all pairs
    static constexpr label mostZones = 2048;

    //- Collective. Stops with advice if the mesh cannot be an overset case.
    explicit oversetZones(const fvMesh& mesh);

    //- Collective. From each cell's zone, with nothing read or checked.
    oversetZones(const polyMesh& mesh, const labelUList& zoneOf);

    //- Collective. Stops with advice if the mesh has no zoneID field to read.
    static void requireZoneFile(const IOobject& mesh);

    label size() const { return hasRim_.size(); }

    //- A cell's zone
    label operator[](label celli) const { return zoneOf_[celli]; }

    const labelList& ofCells() const { return zoneOf_; }

    //- This rank's cells on overset patches
    const labelList& rimCells() const { return rimCells_; }

    //- Whether a zone has an overset patch; a background has none
    bool hasRim(label zone) const { return hasRim_[zone]; }

    //- Whether a zone is higher than another. A background is lowest, whatever
    //  its number.
    bool liesOver(label zone, label other) const
    {
        return hasRim(zone) && (zone > other || !hasRim(other));
    }

    //- Collective. The number of cells in each zone that pass a test.
    template<class Predicate>
    labelList count(const Predicate& passes) const
    {
        labelList counts(size(), Zero);
        forAll(zoneOf_, celli)
        {
            counts[zoneOf_[celli]] += passes(celli);
        }
        sumOverRanks(counts);
        return counts;
    }

    static void sumOverRanks(labelList& counts);
};

} // namespace Foam::bfecc
