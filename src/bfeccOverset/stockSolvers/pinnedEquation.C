// SPDX-License-Identifier: GPL-3.0-or-later
// Recognises the pressure equation of a closed domain.

#include "pinnedEquation.H"
#include "exchange.H"
#include "oversetZones.H"
#include "pressureEquation.H"
#include "cellLinks.H"

namespace Foam::bfecc
{

scalarField rowSums(const fvScalarMatrix& equation, scalarField diagonal)
{
    const fvMesh& mesh = equation.psi().mesh();
    const scalarField &upper = equation.upper(), &lower = equation.lower();
    forAll(mesh.neighbour(), facei)
    {
        diagonal[mesh.owner()[facei]] += upper[facei];
        diagonal[mesh.neighbour()[facei]] += lower[facei];
    }
    return diagonal;
}

std::optional<referencePin> findPin(const fvScalarMatrix& equation)
{
    if (!equation.psi().needReference() || !equation.hasUpper())
    {
        return {};
    }

    // A Laplacian's rows sum to zero, and pinning doubles one diagonal
    const scalarField& diagonal = equation.diag();
    const scalarField sums = rowSums(equation, diagonal);
    referencePin pin;
    label nUnbalanced = 0;
    forAll(sums, celli)
    {
        if (mag(sums[celli]) > 1e-11 * mag(diagonal[celli]))
        {
            const bool isDoubled = mag(2 * sums[celli] - diagonal[celli])
                                   < 1e-9 * mag(diagonal[celli]);
            nUnbalanced += isDoubled ? 1 : 2;
            pin = {celli, diagonal[celli] / 2};
        }
    }
    if (globalSum(min(nUnbalanced, label(2))) != 1)
    {
        return {};
    }

    pin.value = pinnedValue(equation, pin.cell, pin.coefficient);
    return pin;
}

label countFacesIntoHoles(
    const fvScalarMatrix& equation,
    const labelUList& cellTypes,
    const scalarList& shares)
{
    const auto leaks = [&](label celli, label typeAcross, scalar coefficient)
    {
        return typeAcross == holeCell && cellTypes[celli] != holeCell
               && shares[celli] < 1 && coefficient != 0;
    };

    const fvMesh& mesh = equation.psi().mesh();
    const labelUList& owner = mesh.owner();
    const labelUList& neighbour = mesh.neighbour();
    const scalarField& upper = equation.upper();
    const scalarField& lower = equation.lower();
    label count = 0;
    forAll(neighbour, facei)
    {
        count += leaks(owner[facei], cellTypes[neighbour[facei]], upper[facei]);
        count += leaks(neighbour[facei], cellTypes[owner[facei]], lower[facei]);
    }

    const labelList across = beyondBoundary(mesh, cellTypes);
    for (const fvPatch& patch : mesh.boundary())
    {
        const scalarField& coefficients =
            equation.boundaryCoeffs()[patch.index()];
        forAll(patch, i)
        {
            count += leaks(
                patch.faceCells()[i],
                across[patch.patch().offset() + i],
                coefficients[i]);
        }
    }
    return globalSum(count);
}

} // namespace Foam::bfecc
