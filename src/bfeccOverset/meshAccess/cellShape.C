// SPDX-License-Identifier: GPL-3.0-or-later
// A mesh's cell as a box, and as a volume that a plane cuts.

#include "cellShape.H"
#include "cellProfile.H"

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
    cellProfile profile;
    profile.take(mesh, celli, normal);
    return profile.partBelow(level);
}

} // namespace Foam::bfecc
