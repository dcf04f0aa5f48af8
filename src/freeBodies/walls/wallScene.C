// SPDX-License-Identifier: GPL-3.0-or-later
// The walls of the free bodies, and all others that they could meet.

#include "wallScene.H"
#include "oversetPolyPatch.H"
#include "wallPolyPatch.H"
#include "wedgePolyPatch.H"
#include "exchange.H"

namespace Foam::bfecc
{

six resolvedMotions(const polyMesh& mesh)
{
    const vector radial = wedgeRadial(mesh);
    vector along = Zero, about = Zero;
    for (direction i = 0; i < 3; ++i)
    {
        along[i] = mesh.geometricD()[i] > 0 && radial[i] < 0.5;
    }
    for (direction i = 0; i < 3; ++i)
    {
        about[i] = along[(i + 1) % 3] * along[(i + 2) % 3];
    }
    return sixOf(along, about);
}

std::shared_ptr<zoneGeometry> geometryIfOverset(const fvMesh& mesh)
{
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (isA<oversetPolyPatch>(patch))
        {
            return zoneGeometry::of(mesh);
        }
    }
    return nullptr;
}

wallScene::wallScene(const fvMesh& mesh, std::vector<bodyOutline> bodies)
    : mesh_(mesh),
      geometry_(geometryIfOverset(mesh)),
      bodies_(std::move(bodies)),
      resolved_(resolvedMotions(mesh)),
      radial_(wedgeRadial(mesh))
{
    if (!geometry_)
    {
        ownLinks_.emplace(mesh);
    }
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        const auto* wedge = dynamic_cast<const wedgePolyPatch*>(&patch);
        if (wedge && patch.size())
        {
            wedgeShare_ =
                std::acos(mag(wedge->cosAngle())) / constant::mathematical::pi;
        }
    }
    reduce(wedgeShare_, minOp<scalar>());

    makeWalls();
}

void wallScene::makeWalls()
{
    generation_ = geometry_ ? geometry_->generation : 0;
    walls_.clear();
    wallZones_.clear();
    leads_.clear();
    const polyBoundaryMesh& patches = mesh_.boundaryMesh();
    labelHashSet taken;
    for (const bodyOutline& body : bodies_)
    {
        DynamicList<label> faces;
        for (const label patchi : body.patches)
        {
            taken.insert(patchi);
            faces.append(
                identity(patches[patchi].size(), patches[patchi].start()));
        }
        addWall(faces);
        leads_.push_back(ranksWhere(!faces.empty()).front());
    }

    std::vector<DynamicList<label>> others(geometry_ ? zones().size() : 0);
    for (const polyPatch& patch : patches)
    {
        for (label i = 0; geometry_ && isA<wallPolyPatch>(patch)
                          && !taken.found(patch.index()) && i < patch.size();
             ++i)
        {
            others[zones()[patch.faceCells()[i]]].append(patch.start() + i);
        }
    }
    for (const labelUList& faces : others)
    {
        if (globalSum(faces.size()))
        {
            addWall(faces);
        }
    }
    findNeighbours();
}

void wallScene::findNeighbours()
{
    neighbours_.assign(nBodies(), {});
    std::vector<bool> isWanted(walls_.size());
    for (label body = 0; body < nBodies(); ++body)
    {
        for (label i = 0; i < nWalls(); ++i)
        {
            const smoothWall &one = wall(body), &other = wall(i);
            const vector way = other.centre() - one.centre();
            const scalar gap =
                mag(way - periodsIn(way)) - one.extent() - other.extent();
            if (gap < max(sight(body), i < nBodies() ? sight(i) : 0)
                && canMeet(body, i))
            {
                neighbours_[body].push_back(i);
                isWanted[i] = isWanted[i] || !one.faces().empty();
            }
        }
    }

    std::vector<scalar> isDue(nWalls());
    for (label i = 0; i < nWalls(); ++i)
    {
        isDue[i] = walls_[i]->want(isWanted[i]);
    }
    maxOverRanks(isDue);
    for (label i = 0; i < nWalls(); ++i)
    {
        if (isDue[i] > 0)
        {
            walls_[i]->gather();
        }
    }
}

void wallScene::addWall(const labelUList& faces)
{
    walls_.push_back(
        std::make_unique<smoothWall>(links(), faces, !faces.empty()));
    labelList counts(geometry_ ? zones().size() : 1, Zero);
    for (const label facei : faces)
    {
        ++counts[geometry_ ? zones()[mesh_.faceOwner()[facei]] : 0];
    }
    oversetZones::sumOverRanks(counts);
    labelHashSet& zones = wallZones_.emplace_back();
    forAll(counts, zone)
    {
        if (counts[zone])
        {
            zones.insert(zone);
        }
    }
}

void wallScene::update()
{
    if (geometry_ && generation_ != geometry_->generation)
    {
        makeWalls();
    }
    for (const auto& wall : walls_)
    {
        wall->update();
    }
    findNeighbours();
}

void wallScene::noteFlow(
    const volVectorField& U, const volScalarField& viscosity)
{
    for (const auto& wall : walls_)
    {
        wall->noteFlow(U, viscosity);
    }
}

bool wallScene::canMeet(label one, label other) const
{
    return (wallZones_[one] & wallZones_[other]).empty();
}

bool wallScene::ignores(
    label one, label patch, label other, label otherPatch) const
{
    return (one < nBodies() && bodies_[one].ignored.found(otherPatch))
           || (other < nBodies() && bodies_[other].ignored.found(patch));
}

std::optional<wallPoint> wallScene::nearest(
    label wall, const point& position, scalar reach, const vector& normal) const
{
    const vector shift = periodsIn(walls_[wall]->boxCentre() - position);
    std::optional<wallPoint> found =
        walls_[wall]->nearest(position + shift, reach, normal);
    if (found)
    {
        found->position -= shift;
    }
    return found;
}

} // namespace Foam::bfecc
