// SPDX-License-Identifier: GPL-3.0-or-later
// Prints the largest part of all wall faces that any rank holds.

#include "Time.H"
#include "argList.H"
#include "dynamicFvMesh.H"
#include "freeBodies.H"

int main(int argc, char* argv[])
{
    using namespace Foam;
    const argList args(argc, argv);
    Time runTime(Time::controlDictName, args);
    autoPtr<dynamicFvMesh> mesh = dynamicFvMesh::New(IOobject(
        fvMesh::defaultRegion,
        runTime.timeName(),
        runTime,
        IOobject::MUST_READ));
    ++runTime;
    mesh->update();

    // In 2-D a face is two triangles for the holes, and one line for contact
    const bfecc::wallScene& scene =
        bfecc::freeBodies::of(*mesh)->group()->scene();
    scalar all = 0, forHoles = 0, forContact = 0;
    for (const auto& zone : *scene.geometry().boundaries)
    {
        all += scalar(zone->localWallFaces().size());
        forHoles += zone->walls().nHeld() / 2.0;
    }
    for (label wall = 0; wall < scene.nWalls(); ++wall)
    {
        forContact += scalar(scene.wall(wall).facets().size());
    }
    reduce(all, sumOp<scalar>());
    const vector most =
        returnReduce(vector(forHoles, forContact, 0) / all, maxOp<vector>());
    Info << "held " << most.x() << ' ' << most.y() << endl;
    return 0;
}
