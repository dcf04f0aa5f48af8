// SPDX-License-Identifier: GPL-3.0-or-later
// Which cell lies across a face, on any rank.

#include "cellLinks.H"
#include "cyclicPolyPatch.H"
#include "emptyPolyPatch.H"
#include "processorCyclicPolyPatch.H"

#include "wedgePolyPatch.H"

namespace Foam::bfecc
{

namespace
{

faceKind kindOf(const polyPatch& patch)
{
    if (isA<cyclicPolyPatch>(patch) || isA<processorCyclicPolyPatch>(patch))
    {
        return refCast<const coupledPolyPatch>(patch).parallel()
                   ? faceKind::translated
                   : faceKind::rotated;
    }
    if (isA<processorPolyPatch>(patch))
    {
        return faceKind::inner;
    }
    return isA<emptyPolyPatch>(patch) || isA<wedgePolyPatch>(patch)
               ? faceKind::unresolved
               : faceKind::boundary;
}

} // namespace

cellLinks::cellLinks(const polyMesh& mesh)
    : mesh_(mesh),
      numbering_(mesh.nCells()),
      boundaryNumbering_(mesh.nBoundaryFaces()),
      nDims_(mesh.nGeometricD()),
      resolved_(Zero),
      kinds_(mesh.nBoundaryFaces())
{
    label nResolved = 0, nOthers = 0;
    for (direction d = 0; d < 3; ++d)
    {
        resolved_[d] = mesh.geometricD()[d] == 1;
        axes_[resolved_[d] > 0 ? nResolved++ : nDims_ + nOthers++] = d;
    }

    syncTools::swapBoundaryCellList(
        mesh, identity(mesh.nCells(), numbering_.localStart()), neighbours_);
    labelHashSet ranks;
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (const auto* link = dynamic_cast<const processorPolyPatch*>(&patch))
        {
            ranks.insert(link->neighbProcNo());
        }
        const faceKind kind = kindOf(patch);
        forAll(patch, i)
        {
            kinds_[patch.offset() + i] = kind;
            if (kind >= faceKind::unresolved)
            {
                neighbours_[patch.offset() + i] = -1;
            }
        }
    }

    neighbourRanks_ = ranks.sortedToc();

    if (returnReduce(kinds_.found(faceKind::translated), orOp<bool>()))
    {
        // One spare, so that the list is empty on all ranks or on none
        translations_.resize(mesh.nBoundaryFaces() + 1, Zero);
        updateTranslations();
    }
}

bool cellLinks::updateTranslations()
{
    if (translations_.empty())
    {
        return false;
    }

    const SubList<point> centres(
        mesh().faceCentres(), mesh().nBoundaryFaces(), mesh().nInternalFaces());
    vectorField otherSide(centres);
    syncTools::swapBoundaryFaceList(mesh(), otherSide);

    bool changed = false;
    forAll(centres, i)
    {
        const vector now = centres[i] - otherSide[i];
        if (kinds_[i] == faceKind::translated
            && mag(now - translations_[i]) > 1e-10 * mag(now))
        {
            translations_[i] = now;
            changed = true;
        }
    }
    return returnReduce(changed, orOp<bool>());
}

bool cellLinks::isPeriodic(label facei) const
{
    const label celli = mesh().faceOwner()[facei];
    return kind(facei) == faceKind::translated
           && (flat(translation(facei)) & outward(celli, facei))
                  > widths(celli).first / 10;
}

std::pair<scalar, scalar> cellLinks::widths(label celli) const
{
    scalar smallest = VGREAT, largest = 0;
    for (const label facei : mesh().cells()[celli])
    {
        if (kind(facei) != faceKind::unresolved)
        {
            const scalar halfSqr = magSqr(flat(
                mesh().faceCentres()[facei] - mesh().cellCentres()[celli]));
            smallest = min(smallest, halfSqr);
            largest = max(largest, halfSqr);
        }
    }
    return {2 * sqrt(smallest), 2 * sqrt(largest)};
}

} // namespace Foam::bfecc
