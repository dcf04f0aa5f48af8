// SPDX-License-Identifier: GPL-3.0-or-later
// Grows layers of quadrilaterals from a wall, as far as each column stays good.

#pragma once

#include "planarMesh.H"

namespace meshMaker
{

//- The points of the layers' outside, but for those of a mirror image
struct layerFront
{
    ring<int> corners;

    //- Those after each corner that are too close to be corners of triangles
    ring<std::vector<int>> between;
};

//- A line starts at each point of the wall, and a fan of them at a sharp
//  corner. Column j lies between lines j and j + 1.
class wallLayers
{
    wallCurve wall_;

    //- For each line, its point of the wall and its first step of unit height
    ring<int> feet_;
    polygon firstSteps_;

    //- Each line's point at each level; the wall is level 0
    std::vector<polygon> levels_;

    ring<int> nCells_;
    double thickness_ = 0;

    //- A point of the layers' outside
    struct node
    {
        int level, line;
    };

    int top() const { return int(levels_.size()) - 1; }

    //- Those above any floor
    int nColumns() const { return feet_.count() / (wall_.isMirrored ? 2 : 1); }

    polygon nextLevel(double height, double smoothing) const;
    bool isGood(int column) const;
    void dropTop(int column);
    void dropCrowded(double height);
    ring<node> outside() const;

    //- Whether a triangle may have a corner there, and not be a sliver
    bool isCorner(const node& n) const;

public:
    //- Its fans are refined as the wall was
    wallLayers(const wallCurve& wall, const planarSizes& sizes);

    //- Whether every column got a cell. The smoothing evens the cells out, and
    //  fills hollows. With 'keepsRoom', columns stop short of each other.
    bool addLayer(double height, double smoothing, bool keepsRoom);

    //- Halve the columns that pass near these places
    void cutBack(const std::vector<xy>& places);

    //- Its rim is the layers' outside
    planarMesh mesh(layerFront& front) const;
};

} // namespace meshMaker
