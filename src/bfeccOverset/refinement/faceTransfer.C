// SPDX-License-Identifier: GPL-3.0-or-later
// Carries the fluxes over as cells split and merge, and keeps each cell's
// divergence.

#include "faceTransfer.H"
#include "faceFields.H"
#include "scalarMatrices.H"
#include "surfaceFields.H"

namespace Foam::bfecc
{

namespace
{

scalar fluxOf(scalar value, const vector&)
{
    return value;
}
scalar fluxOf(const vector& value, const vector& area)
{
    return value & area;
}
void addFlux(scalar& value, scalar more, const vector&)
{
    value += more;
}
void addFlux(vector& value, scalar more, const vector& area)
{
    value += more * area / (magSqr(area) + VSMALL);
}

//- Call visit(face, value) on all faces that have one
template<class Level, class Visit>
void forFaces(Level& level, const Visit& visit)
{
    auto& inner = level.primitiveFieldRef();
    forAll(inner, facei)
    {
        visit(facei, inner[facei]);
    }
    for (auto& patch : level.boundaryFieldRef())
    {
        forAll(patch, i)
        {
            visit(patch.patch().start() + i, patch[i]);
        }
    }
}

//- Call visit(level) from the present on, for a flux or a velocity
template<class Visit>
void forLevels(const fvMesh& mesh, const word& name, const Visit& visit)
{
    const auto walk = [&](auto* level)
    {
        for (; level; level = level->nOldTimes() ? &level->oldTime() : nullptr)
        {
            visit(*level);
        }
    };
    walk(mesh.getObjectPtr<surfaceScalarField>(name));
    walk(mesh.getObjectPtr<surfaceVectorField>(name));
}

template<class Level>
scalarField fluxesOf(Level& level)
{
    const vectorField& areas = level.mesh().faceAreas();
    scalarField all(areas.size(), Zero);
    forFaces(
        level,
        [&](label facei, const auto& value)
        { all[facei] = fluxOf(value, areas[facei]); });
    return all;
}

//- The faces that lie in old ones carry what those did
void keepOldSums(
    const polyMesh& mesh,
    const std::vector<faceOrigin>& origins,
    const scalarField& old,
    scalarField& fluxes)
{
    // For an old face that is split: what its parts carry, and their area
    Map<Pair<scalar>> sums;
    for (const auto& [facei, parts] : origins)
    {
        if (parts.size() == 1)
        {
            Pair<scalar>& sum = sums(parts[0].first, Pair<scalar>(0, VSMALL));
            sum[0] += parts[0].second * fluxes[facei];
            sum[1] += mag(mesh.faceAreas()[facei]);
        }
    }
    for (const auto& [facei, parts] : origins)
    {
        if (parts.size() == 1)
        {
            const Pair<scalar>& sum = sums[parts[0].first];
            fluxes[facei] += parts[0].second * (old[parts[0].first] - sum[0])
                             * mag(mesh.faceAreas()[facei]) / sum[1];
            continue;
        }
        fluxes[facei] *= parts.empty();
        for (const auto& [part, sense] : parts)
        {
            fluxes[facei] += sense * old[part];
        }
    }
}

//- A potential in the children of one cell gives each the same divergence
void shareDivergence(
    const polyMesh& mesh, label first, label n, scalarField& fluxes)
{
    scalarSquareMatrix matrix(n, Zero);
    scalarField excess(n, Zero);
    std::vector<std::pair<label, scalar>> inner;
    for (label i = 0; i < n; ++i)
    {
        for (const label facei : mesh.cells()[first + i])
        {
            const bool owns = mesh.faceOwner()[facei] == first + i;
            excess[i] += owns ? fluxes[facei] : -fluxes[facei];
            const label j = owns && mesh.isInternalFace(facei)
                                ? mesh.faceNeighbour()[facei] - first
                                : n;
            if (j < n)
            {
                const scalar weight = mag(mesh.faceAreas()[facei])
                                      / mag(
                                          mesh.cellCentres()[first + j]
                                          - mesh.cellCentres()[first + i]);
                inner.emplace_back(facei, weight);
                matrix(i, i) += weight;
                matrix(j, j) += weight;
                matrix(i, j) = matrix(j, i) = -weight;
            }
        }
    }
    const SubField<scalar> volumes(mesh.cellVolumes(), n, first);
    excess -= sum(excess) / sum(volumes) * volumes;
    matrix(0, 0) *= 2;
    LUsolve(matrix, excess);
    for (const auto& [facei, weight] : inner)
    {
        fluxes[facei] -= weight
                         * (excess[mesh.faceOwner()[facei] - first]
                            - excess[mesh.faceNeighbour()[facei] - first]);
    }
}

} // namespace

faceTransfer::faceTransfer(fvMesh& mesh)
    : mesh_(mesh),
      names_(carriedFaceFields(mesh))
{
    for (const word& name : names_)
    {
        fluxes_.emplace_back();
        forLevels(
            mesh,
            name,
            [&](auto& level) { fluxes_.back().push_back(fluxesOf(level)); });
    }
}

void faceTransfer::finish(
    const cellChange& cells, const std::vector<faceOrigin>& origins) const
{
    labelList changed(label(origins.size()));
    std::transform(
        origins.begin(),
        origins.end(),
        changed.begin(),
        [](const faceOrigin& origin) { return origin.face; });
    forAll(names_, i)
    {
        matchFacesToCells(mesh_, names_[i], changed);
        auto old = fluxes_[i].begin();
        forLevels(
            mesh_,
            names_[i],
            [&](auto& level)
            {
                const scalarField guess(fluxesOf(level));
                scalarField fluxes(guess);
                keepOldSums(mesh_, origins, *old++, fluxes);
                for (const auto& [parent, first] : cells.splits)
                {
                    shareDivergence(
                        mesh_, first, 1 << mesh_.nGeometricD(), fluxes);
                }
                forFaces(
                    level,
                    [&](label facei, auto& value) {
                        addFlux(
                            value,
                            fluxes[facei] - guess[facei],
                            mesh_.faceAreas()[facei]);
                    });
            });
    }
}

} // namespace Foam::bfecc
