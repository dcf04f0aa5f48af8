// SPDX-License-Identifier: GPL-3.0-or-later
// Takes the level out of a potential in each sealed pocket.

#include "pocketLevels.H"
#include "bodyAlgebra.H"
#include "exchange.H"
#include "fluidParts.H"
#include "sealedPockets.H"

namespace Foam::bfecc
{

namespace
{

//- Collective
label largestPart(const fluidParts& parts, const fvMesh& mesh)
{
    std::map<label, scalar> own, all;
    forAll(mesh.V(), celli)
    {
        own[parts[celli]] += parts[celli] < 0 ? 0 : mesh.V()[celli];
    }
    std::vector<vector2D> sent;
    sent.reserve(own.size());
    for (const auto& [part, volume] : own)
    {
        sent.emplace_back(part, volume);
    }
    for (const vector2D& share : gatherAll(sent))
    {
        all[label(share.x())] += share.y();
    }
    return std::max_element(
               all.begin(),
               all.end(),
               [](const auto& a, const auto& b) { return a.second < b.second; })
        ->first;
}

} // namespace

pocketLevels::pocketLevels(
    const bfeccStencil* stencil, const volScalarField& pressure)
{
    if (!stencil || !stencil->gaps().nGhosts)
    {
        return;
    }
    const fluidParts parts(*stencil);
    std::set<label> anchored;
    for (const fvPatchScalarField& patch : pressure.boundaryField())
    {
        for (label i = 0; patch.fixesValue() && i < patch.size(); ++i)
        {
            anchored.insert(parts[patch.patch().faceCells()[i]]);
        }
    }
    anchored.erase(-1);
    if (returnReduce(anchored.empty(), andOp<bool>()))
    {
        anchored.insert(largestPart(parts, pressure.mesh()));
    }

    const std::map<label, label> pockets = parts.pockets(anchored);
    for (const auto& [part, pocket] : pockets)
    {
        count_ = max(count_, pocket + 1);
    }
    pocketOf_.resize(pressure.size());
    forAll(pocketOf_, celli)
    {
        const auto found = pockets.find(parts[celli]);
        pocketOf_[celli] = found == pockets.end() ? -1 : found->second;
    }
}

void pocketLevels::addYield(fvScalarMatrix& equation, label nDims) const
{
    if (count_ == 0)
    {
        return;
    }
    column sizes = column::Zero(count_);
    for (const label pocket : pocketOf_)
    {
        if (pocket >= 0)
        {
            ++sizes[pocket];
        }
    }
    sumOverRanks(sizes);
    const scalarField whole(equation.D());
    forAll(pocketOf_, celli)
    {
        if (const label pocket = pocketOf_[celli]; pocket >= 0)
        {
            equation.diag()[celli] +=
                whole[celli]
                * sealedPockets::yieldOver(
                    1 + std::pow(sizes[pocket], 1.0 / nDims));
        }
    }
}

void pocketLevels::takeOut(volScalarField& potential) const
{
    if (count_ == 0)
    {
        return;
    }
    const scalarField& volumes = potential.mesh().V();
    denseMatrix sums = denseMatrix::Zero(count_, 2);
    forAll(pocketOf_, celli)
    {
        if (const label pocket = pocketOf_[celli]; pocket >= 0)
        {
            sums(pocket, 0) += volumes[celli] * potential[celli];
            sums(pocket, 1) += volumes[celli];
        }
    }
    sumOverRanks(sums);
    forAll(pocketOf_, celli)
    {
        if (const label pocket = pocketOf_[celli]; pocket >= 0)
        {
            potential[celli] -= sums(pocket, 0) / sums(pocket, 1);
        }
    }
    potential.correctBoundaryConditions();
}

} // namespace Foam::bfecc
