// SPDX-License-Identifier: GPL-3.0-or-later
// One change of a mesh's cells, by either of OpenFOAM's maps.

#pragma once

#include "mapDistributePolyMesh.H"
#include "mapPolyMesh.H"
#include "polyMesh.H"

namespace Foam::bfecc
{

//- Each call is collective, and takes what belongs to the old mesh to the new
class meshChange
{
    const mapPolyMesh* const onRank_ = nullptr;
    const mapDistributePolyMesh* const betweenRanks_ = nullptr;

public:
    explicit meshChange(const mapPolyMesh& map)
        : onRank_(&map)
    {
    }
    explicit meshChange(const mapDistributePolyMesh& map)
        : betweenRanks_(&map)
    {
    }

    //- A cell that was split gives each part its value
    template<class T>
    void mapCells(List<T>& values) const
    {
        if (onRank_)
        {
            values = UIndirectList<T>(values, onRank_->cellMap())();
            return;
        }
        betweenRanks_->distributeCellData(values);
    }

    void mapCells(bitSet& marks) const
    {
        boolList values(marks.values());
        values.resize(
            onRank_ ? onRank_->nOldCells() : betweenRanks_->nOldCells(), false);
        mapCells(values);
        marks = bitSet(values);
    }

    //- A point that is new takes its value from a list for the new mesh
    template<class T>
    void mapPoints(List<T>& values, List<T> ifNew) const
    {
        if (betweenRanks_)
        {
            betweenRanks_->distributePointData(values);
            return;
        }
        forAll(values, old)
        {
            if (const label now = onRank_->reversePointMap()[old]; now >= 0)
            {
                ifNew[now] = values[old];
            }
        }
        values.transfer(ifNew);
    }
};

} // namespace Foam::bfecc
