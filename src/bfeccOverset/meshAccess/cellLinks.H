// SPDX-License-Identifier: GPL-3.0-or-later
// Which cell lies across a face, on any rank.

#pragma once

#include "globalIndex.H"
#include "syncTools.H"
#include "tieBreak.H"
#include <functional>

namespace Foam::bfecc
{

enum class faceKind : char
{
    //- Internal, or between two ranks
    inner,

    //- Cyclic, by translation
    translated,

    //- Cyclic, by rotation
    rotated,

    //- Empty or wedge: it faces a direction that the mesh does not resolve
    unresolved,

    boundary
};

//- Collective. For each boundary face, the value beyond it if it is coupled,
//  and else its own cell's.
template<class T>
List<T> beyondBoundary(const polyMesh& mesh, const UList<T>& values)
{
    List<T> swapped;
    syncTools::swapBoundaryCellList(mesh, values, swapped);
    return swapped;
}

//- For each cell, whether it passes a test
template<class Test>
boolList cellsWhere(const polyMesh& mesh, const Test& passes)
{
    boolList result(mesh.nCells());
    forAll(result, celli)
    {
        result[celli] = passes(celli);
    }
    return result;
}

//- Vast if either box is empty
inline scalar distanceBetween(const boundBox& a, const boundBox& b)
{
    return a.empty() || b.empty()
               ? GREAT
               : mag(max(
                   max(a.min() - b.max(), b.min() - a.max()), vector::zero));
}

class cellLinks
{
    std::reference_wrapper<const polyMesh> mesh_;
    globalIndex numbering_;
    globalIndex boundaryNumbering_;

    //- The resolved directions, then the others
    FixedList<direction, 3> axes_;
    label nDims_;
    vector resolved_;

    // For each boundary face
    List<faceKind> kinds_;
    labelList neighbours_;
    vectorField translations_;

    labelList neighbourRanks_;

public:
    //- Collective
    explicit cellLinks(const polyMesh& mesh);

    const polyMesh& mesh() const { return mesh_; }
    const globalIndex& numbering() const { return numbering_; }
    label nDims() const { return nDims_; }

    //- Of the boundary faces, which each rank counts from its first
    const globalIndex& boundaryNumbering() const { return boundaryNumbering_; }

    //- Those that hold a cell across a face from one of this rank's
    const labelList& neighbourRanks() const { return neighbourRanks_; }

    //- Collective. Measure the cyclics again; true if any has changed.
    bool updateTranslations();

    faceKind kind(label facei) const
    {
        const label i = facei - mesh().nInternalFaces();
        return i < 0 ? faceKind::inner : kinds_[i];
    }

    //- The global number of the cell across a face, or -1
    label across(label celli, label facei) const
    {
        const label i = facei - mesh().nInternalFaces();
        return i >= 0 ? neighbours_[i]
                      : numbering_.toGlobal(
                          mesh().faceOwner()[facei]
                          + mesh().faceNeighbour()[facei] - celli);
    }

    //- The value across a face. swapped comes from beyondBoundary.
    template<class T>
    T across(
        label celli,
        label facei,
        const UList<T>& values,
        const UList<T>& swapped) const
    {
        const label i = facei - mesh().nInternalFaces();
        return i >= 0 ? swapped[i]
                      : values[numbering_.toLocal(across(celli, facei))];
    }

    //- Collective. The same as a function of cell and face; the values must last.
    template<class T>
    auto acrossFaces(const UList<T>& values) const
    {
        return [this, &values, swapped = beyondBoundary(mesh(), values)](
                   label celli, label facei)
        { return across<T>(celli, facei, values, swapped); };
    }

    //- What moves the cell across a translated face to this side
    const vector& translation(label facei) const
    {
        return translations_[facei - mesh().nInternalFaces()];
    }

    bool hasTranslations() const { return !translations_.empty(); }

    //- Whether the mesh repeats beyond a face, as it does not beyond a fan
    bool isPeriodic(label facei) const;

    //- A face's unit normal, pointing out of one of its cells
    vector outward(label celli, label facei) const
    {
        const vector& area = mesh().faceAreas()[facei];
        const scalar sign = mesh().faceOwner()[facei] == celli ? 1 : -1;
        return area * (sign / (mag(area) + VSMALL));
    }

    //- Zero in the directions that the mesh does not resolve
    vector flat(const vector& v) const { return cmptMultiply(v, resolved_); }

    //- As flat, with the resolved components first
    vector packed(const vector& v) const
    {
        const vector f = flat(v);
        return {f[axes_[0]], f[axes_[1]], f[axes_[2]]};
    }

    //- The smallest and largest width of a cell in the resolved directions
    std::pair<scalar, scalar> widths(label celli) const;

    //- Of the cell on a boundary face
    scalar thicknessAt(label facei) const
    {
        const label celli = mesh().faceOwner()[facei];
        return 2
               * mag(
                   outward(celli, facei)
                   & (mesh().faceCentres()[facei]
                      - mesh().cellCentres()[celli]));
    }

    //- A flat point of a cell, moved just off any face that it may lie on
    point leaned(const point& position, label celli) const
    {
        return flat(position + tieTolerance * widths(celli).first * tieBreak);
    }
};

} // namespace Foam::bfecc
