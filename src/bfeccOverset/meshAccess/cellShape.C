// SPDX-License-Identifier: GPL-3.0-or-later
// A mesh's cell as a box, and as a volume that a plane cuts.

#include "cellShape.H"
#include "plane.H"
#include "tetrahedron.H"

namespace Foam::bfecc
{

cellBox boxOf(const cellLinks& links, label celli)
{
    const polyMesh& mesh = links.mesh();
    const point& centre = mesh.cellCentres()[celli];

    // Each edge is what the faces on one side give, less those on the other.
    // It starts from the face that is most across the directions found so far.
    FixedList<vector, 3> found(vector::zero);
    tensor edges = Zero;
    for (label k = 0; k < links.nDims(); ++k)
    {
        scalar best = 0;
        vector mostAcross = Zero, normal = Zero;
        for (const label facei : mesh.cells()[celli])
        {
            const vector area = links.flat(mesh.faceAreas()[facei]);
            const vector across = area - found[0] * (found[0] & area)
                                  - found[1] * (found[1] & area);
            if (links.kind(facei) != faceKind::unresolved
                && mag(across) > best * (1 + 1e-6))
            {
                best = mag(across);
                mostAcross = across;
                normal = normalised(area);
            }
        }
        found[k] = normalised(mostAcross);

        FixedList<vector, 2> sums(vector::zero);
        FixedList<scalar, 2> areas(VSMALL);
        for (const label facei : mesh.cells()[celli])
        {
            const scalar facing = links.outward(celli, facei) & normal;
            const scalar area =
                mag(mesh.faceAreas()[facei]) * pow4(pow4(facing));
            sums[facing > 0] += area * (mesh.faceCentres()[facei] - centre);
            areas[facing > 0] += area;
        }
        const vector edge = links.flat(sums[1] / areas[1] - sums[0] / areas[0]);
        std::copy_n(edge.cdata(), 3, &edges.xx() + 3 * k);
    }

    for (label d = 0, k = links.nDims(); d < 3; ++d)
    {
        if (links.flat(vector::one)[d] == 0)
        {
            (&edges.xx())[3 * k++ + d] = 1;
        }
    }
    return {links.flat(centre), edges};
}

scalar partBelow(
    const polyMesh& mesh, label celli, const vector& normal, scalar level)
{
    const point& centre = mesh.cellCentres()[celli];

    // Most cells that are asked about are not cut at all
    bool hasAbove = false, hasBelow = false;
    for (const label facei : mesh.cells()[celli])
    {
        for (const label pointi : mesh.faces()[facei])
        {
            ((normal & (mesh.points()[pointi] - centre)) < level ? hasBelow
                                                                 : hasAbove) =
                true;
        }
    }
    if (hasAbove != hasBelow)
    {
        return hasBelow ? 1 : 0;
    }

    const plane surface(normal * (level / magSqr(normal)), normalised(normal));
    tetPointRef::sumVolOp above, below;
    for (const label facei : mesh.cells()[celli])
    {
        const face& outline = mesh.faces()[facei];
        const bool isOwner = mesh.faceOwner()[facei] == celli;
        const point middle = mesh.faceCentres()[facei] - centre;
        forAll(outline, i)
        {
            const point a = mesh.points()[outline[i]] - centre;
            const point b = mesh.points()[outline.nextLabel(i)] - centre;
            tetPointRef(point::zero, middle, isOwner ? a : b, isOwner ? b : a)
                .sliceWithPlane(surface, above, below);
        }
    }
    return below.vol_ / (above.vol_ + below.vol_);
}

} // namespace Foam::bfecc
