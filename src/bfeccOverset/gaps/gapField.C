// SPDX-License-Identifier: GPL-3.0-or-later
// The field oversetGap, which shows where gaps are narrow or closed.

#include "gapField.H"
#include "sideFiles.H"

namespace Foam::bfecc
{

bool writeGapField(const fringeView& stencil)
{
    labelList field(stencil.mesh().nCells(), Zero);
    const gapCells& gaps = stencil.gaps();
    for (const label celli : gaps.immersed)
    {
        field[celli] = 1;
    }
    for (const std::vector<label>* cells : {&gaps.shut, &gaps.contact})
    {
        for (const label celli : *cells)
        {
            field[celli] = 2;
        }
    }
    return writeMarks("oversetGap", stencil.mesh(), field);
}

} // namespace Foam::bfecc
