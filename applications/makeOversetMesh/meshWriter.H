// SPDX-License-Identifier: GPL-3.0-or-later
// Gathers the faces of a mesh round a wall, and writes it.

#pragma once

#include "background.H"

namespace meshMaker
{

class meshWriter
{
    struct patchFaces
    {
        patchName patch;
        std::vector<std::pair<Foam::face, label>> faces;
    };
    struct innerFace
    {
        label owner, neighbour;
        Foam::face corners;
    };

    const meshRequest& part_;
    std::vector<patchFaces> patches_;
    std::vector<innerFace> inner_;

public:
    Foam::DynamicList<point> points;

    explicit meshWriter(const meshRequest& part);

    patchName rim() const { return {part_.outerPatch(), "overset"}; }
    patchName wall() const { return {part_.name, "wall"}; }

    //- Each face points out of the first cell that is given with it
    void add(const Foam::face& f, label from, label to);
    void add(const patchName& patch, const Foam::face& f, label cell);

    //- With all its cells in the part's cell zone. Returns its non-orthogonality, in degrees.
    double write(const fs::path& to);
};

//- Write a part's mesh again, turned about a point and under another part's names
void writeTurnedCopy(
    const meshRequest& from,
    const meshRequest& to,
    const fs::path& folder,
    const Foam::tensor& turn,
    const point& centre);

} // namespace meshMaker
