// SPDX-License-Identifier: GPL-3.0-or-later
// The field oversetGap, which shows where gaps are narrow or closed.

#include "gapField.H"

namespace Foam::bfecc
{

bool writeGapField(const bfeccStencil& stencil)
{
    const fvMesh& mesh = stencil.mesh();
    volScalarField field(
        IOobject(
            "oversetGap",
            mesh.time().timeName(),
            mesh,
            IOobject::NO_READ,
            IOobject::NO_WRITE,
            false),
        mesh,
        dimensionedScalar(dimless, Zero));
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
    return field.write();
}

} // namespace Foam::bfecc
