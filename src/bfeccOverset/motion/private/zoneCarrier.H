// SPDX-License-Identifier: GPL-3.0-or-later
// What the library needs of the free bodies, which live in their own.

#pragma once

#include "foamCompat.H"
#include "pointIOField.H"
#include "polyMesh.H"
#include "caseProblem.H"
#include "caseFacts.H"
#include <functional>

namespace Foam::bfecc
{

//- A motion solver that moves whole zones, at the cost of their points alone
struct zoneCarrier
{
    virtual ~zoneCarrier() = default;

    //- Collective. Take the step, and add its points' displacements to these.
    virtual void moveOwn(pointField& targets) = 0;

    static void addMotion(
        const polyMesh& mesh,
        const labelUList& points,
        const pointField& moved,
        pointField& targets)
    {
        forAll(points, i)
        {
            point& target = targets[points[i]];
            target = moved[i] + (target - mesh.points()[points[i]]);
        }
    }
};

//- Collective. The points before any motion, once for all carriers. They follow a change of the mesh.
pointIOField& startPoints(const polyMesh& mesh);

//- In the mesh's registry while it has free bodies
struct bodyTurn : regIOobject
{
    static constexpr const char* name = freeBodiesName;
    const std::function<void()> advance;
    const std::function<bool()> save;

    //- Collective, and for a utility: what a solver would warn of, or stop at
    const std::function<problemList()> check;

    bodyTurn(
        const polyMesh& mesh,
        std::function<void()> advance,
        std::function<bool()> save,
        std::function<problemList()> check)
        : regIOobject(
            IOobject(name, mesh.time().timeName(), mesh, NO_READ, AUTO_WRITE)),
          advance(std::move(advance)),
          save(std::move(save)),
          check(std::move(check))
    {
    }

    bool writeData(Ostream&) const override { return true; }
    bool writeObject(BFECC_WRITE_PARAMETERS) const override
    {
        (void)std::tie(BFECC_WRITE_ARGUMENTS);
        return save();
    }
};

} // namespace Foam::bfecc
