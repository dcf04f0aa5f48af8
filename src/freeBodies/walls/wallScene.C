// SPDX-License-Identifier: GPL-3.0-or-later
// The walls of the free bodies, and all others that they could meet.

#include "wallScene.H"
#include "oversetPolyPatch.H"
#include "wallPolyPatch.H"
#include "wedgePolyPatch.H"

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

wallScene::wallScene(const fvMesh& mesh, std::vector<bodyOutline> bodies)
    : mesh_(mesh),
      links_(mesh),
      bodies_(std::move(bodies)),
      resolved_(resolvedMotions(mesh)),
      radial_(wedgeRadial(mesh))
{
    const polyBoundaryMesh& patches = mesh.boundaryMesh();
    for (const polyPatch& patch : patches)
    {
        if (isA<oversetPolyPatch>(patch) && !zones_)
        {
            periods_.emplace(links_, zones_.emplace(mesh));
        }
        const auto* wedge = dynamic_cast<const wedgePolyPatch*>(&patch);
        if (wedge && patch.size())
        {
            wedgeShare_ =
                std::acos(mag(wedge->cosAngle())) / constant::mathematical::pi;
        }
    }
    reduce(wedgeShare_, minOp<scalar>());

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
    }

    for (label zone = 0; zones_ && zone < zones_->size(); ++zone)
    {
        DynamicList<label> faces;
        for (const polyPatch& patch : patches)
        {
            if (!isA<wallPolyPatch>(patch) || taken.found(patch.index()))
            {
                continue;
            }
            for (const label facei : patch.range())
            {
                if ((*zones_)[mesh.faceOwner()[facei]] == zone)
                {
                    faces.append(facei);
                }
            }
        }
        if (returnReduce(!faces.empty(), orOp<bool>()))
        {
            addWall(faces);
        }
    }
}

void wallScene::addWall(const labelUList& faces)
{
    walls_.push_back(std::make_unique<smoothWall>(links_, faces));
    labelList counts(zones_ ? zones_->size() : 1, Zero);
    for (const label facei : faces)
    {
        ++counts[zones_ ? (*zones_)[mesh_.faceOwner()[facei]] : 0];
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
    for (const auto& wall : walls_)
    {
        wall->update();
    }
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
