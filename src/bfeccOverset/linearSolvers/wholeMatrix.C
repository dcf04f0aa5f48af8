// SPDX-License-Identifier: GPL-3.0-or-later
// One matrix over all zones and ranks, with the donors in it and no holes.

#include "wholeMatrix.H"
#include "cyclicAMIPolyPatch.H"
#include "foamCompat.H"

#include <numeric>

namespace Foam::bfecc
{

namespace
{

//- A coefficient in a cell's row, which no inner face accounts for
struct farEntry
{
    label cell;
    label column;
    scalar value;
};

//- Collective
void addAcrossAMI(
    const cyclicAMIPolyPatch& patch,
    const scalarField& coefficients,
    const labelList& numbers,
    std::vector<farEntry>& entries)
{
    const bool isOwner = patch.owner();
    const auto& ami = isOwner ? patch.AMI() : patch.neighbPatch().AMI();
    labelList columns(numbers, patch.neighbPatch().faceCells());
    if (exchangesAcross(ami, 0))
    {
        (isOwner ? ami.tgtMap() : ami.srcMap()).distribute(columns);
    }
    forAll(coefficients, i)
    {
        const labelList& faces =
            (isOwner ? ami.srcAddress() : ami.tgtAddress())[i];
        const scalarList& weights =
            (isOwner ? ami.srcWeights() : ami.tgtWeights())[i];
        forAll(faces, j)
        {
            entries.push_back(
                {patch.faceCells()[i],
                 columns[faces[j]],
                 -coefficients[i] * weights[j]});
        }
    }
}

//- Collective
std::vector<farEntry> acrossPatches(
    const fvMesh& mesh,
    const lduMatrix::solver& solver,
    const labelList& numbers)
{
    std::vector<farEntry> entries;
    const labelList across = beyondBoundary(mesh, numbers);
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (!solver.interfaces().set(patch.index()))
        {
            continue;
        }
        const scalarField& coefficients =
            solver.interfaceBouCoeffs()[patch.index()];
        if (const auto* ami = dynamic_cast<const cyclicAMIPolyPatch*>(&patch))
        {
            addAcrossAMI(*ami, coefficients, numbers, entries);
        }
        else if (patch.coupled())
        {
            forAll(coefficients, i)
            {
                entries.push_back(
                    {patch.faceCells()[i],
                     across[patch.offset() + i],
                     -coefficients[i]});
            }
        }
    }
    return entries;
}

//- Collective. The convex rows are shorter than the full ones, and coarsen better.
void addDonors(
    const scaledRows& fringe,
    const labelList& numbers,
    std::vector<farEntry>& entries)
{
    const labelList columns = fringe.rows.withRemoteDonors(numbers);
    forAll(fringe.acceptors, row)
    {
        const SubList<label> slots = fringe.rows.slots(row);
        const scalarList convex(fringe.rows.convex(row));
        const scalarList& weights = fringe.own.weightsOr(row, convex);
        forAll(slots, i)
        {
            entries.push_back(
                {fringe.acceptors[row],
                 columns[slots[i]],
                 -fringe.scales[row] * weights[i]});
        }
    }
}

} // namespace

sparseRows wholeMatrix(
    const fvMesh& mesh,
    const lduMatrix::solver& solver,
    const scalarField& diagonal,
    const scaledRows& fringe,
    const labelUList& cells)
{
    sparseRows rows;
    rows.firstRow = globalIndex(cells.size()).toGlobal(0);
    labelList numbers(mesh.nCells(), -1);
    forAll(cells, row)
    {
        numbers[cells[row]] = label(rows.firstRow + row);
    }

    std::vector<farEntry> far = acrossPatches(mesh, solver, numbers);
    addDonors(fringe, numbers, far);
    std::stable_sort(
        far.begin(),
        far.end(),
        [](const farEntry& a, const farEntry& b) { return a.cell < b.cell; });

    const lduMatrix& matrix = solver.matrix();
    const lduAddressing& faces = mesh.fvMesh::lduAddr();
    const labelUList &owner = faces.lowerAddr(), &neighbour = faces.upperAddr();
    const labelUList &ownerStart = faces.ownerStartAddr(),
                     &byNeighbour = faces.losortAddr(),
                     &neighbourStart = faces.losortStartAddr();
    const scalarField &upper = matrix.upper(), &lower = matrix.lower();
    const std::size_t most = cells.size() + 2 * owner.size() + far.size();
    rows.columns.reserve(most);
    rows.values.reserve(most);

    const auto add = [&](label column, scalar value)
    {
        if (column < 0 || value == 0)
        {
            return;
        }
        const auto found = std::find(
            rows.columns.begin() + rows.starts.back(),
            rows.columns.end(),
            column);
        if (found != rows.columns.end())
        {
            rows.values[found - rows.columns.begin()] += value;
            return;
        }
        rows.columns.push_back(column);
        rows.values.push_back(value);
    };

    auto next = far.begin();
    for (const label celli : cells)
    {
        rows.starts.push_back(int(rows.columns.size()));
        add(numbers[celli], diagonal[celli]);
        for (label i = neighbourStart[celli]; i < neighbourStart[celli + 1];
             ++i)
        {
            add(numbers[owner[byNeighbour[i]]], lower[byNeighbour[i]]);
        }
        for (label i = ownerStart[celli]; i < ownerStart[celli + 1]; ++i)
        {
            add(numbers[neighbour[i]], upper[i]);
        }
        for (; next != far.end() && next->cell <= celli; ++next)
        {
            add(next->cell == celli ? next->column : -1, next->value);
        }
    }
    rows.starts.push_back(int(rows.columns.size()));
    return rows;
}

} // namespace Foam::bfecc
