// SPDX-License-Identifier: GPL-3.0-or-later
// Samples the values on a patch's faces at other points of the same surface.

#ifndef patchSampler_H
#define patchSampler_H

#include "nearestCentre.H"

#include <map>

namespace convergence
{

struct patchFace
{
    position centre;

    //- Outward, with the face's area as its length
    position area;

    std::vector<position> corners;
    int cell;
};

class patchSampler
{
    const std::vector<patchFace>& faces_;

    //- Only its centres, bounds and axes, which the search needs
    cellGrid surface_;

    std::unique_ptr<nearestCentre> search_;

    //- By place rather than by number, which joins the processors' parts
    std::map<position, std::vector<int>> facesAtCorner_;

    bool facesSameWay(int face, const patchFace& target) const;

    //- -1 if none faces the same way
    int nearestTo(const patchFace& target) const;

    void addLayer(std::vector<int>& faces, const patchFace& target) const;

public:
    //- The faces are of this mesh, must not be empty, and must outlive this object
    patchSampler(const std::vector<patchFace>& faces, const cellGrid& mesh);

    //- Faces and their weights at the target's centre: a least-squares cubic
    //  along the surface that stops at sharp edges, or else a lower degree.
    //  Empty if the patch does not cover the target.
    std::vector<std::pair<int, double>> stencilAt(
        const patchFace& target) const;
};

} // namespace convergence

#endif
