// SPDX-License-Identifier: GPL-3.0-or-later
// Scales the cell counts in the entry blocks of a blockMeshDict.

#ifndef blockCounts_H
#define blockCounts_H

#include "studySettings.H"

namespace gridStudy
{

struct scaledBlocks
{
    nameList tokens;

    //- The most directions in which a block was scaled
    int dimension = 0;

    //- The greatest share by which a whole count misses its scaled value
    double rounding = 0;

    //- A mesh that is one cell thick stays so. Throws unless each block is a
    //  hex with three whole counts.
    scaledBlocks(nameList original, double scale);

    //- For a dictionary
    std::string entry() const;
};

} // namespace gridStudy

#endif
