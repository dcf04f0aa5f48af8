// SPDX-License-Identifier: GPL-3.0-or-later
// Finds the walls that move, but whose condition leaves the fluid behind.

#pragma once

#include "caseProblem.H"
#include "fvMesh.H"

#include <map>

namespace Foam::bfecc
{

class oversetZones;

class wallWatch
{
    const fvMesh& mesh_;
    const scalar start_;

    //- A wall's face as it was at the start
    struct wallFace
    {
        label patch, face;
        point centre;
        vector normal;
    };
    std::vector<wallFace> faces_;

public:
    //- A condition of U that takes no notice of the mesh's motion
    struct fixedCondition
    {
        word type;

        //- Its part along the normal is imposed
        vector velocity;
    };

    //- By patch
    using conditionTable = std::map<label, fixedCondition>;

    //- Collective. Those of the solver's U.
    static conditionTable conditionsInRun(const fvMesh& mesh);

    //- Those of a field U that was read as a dictionary
    static conditionTable conditionsIn(
        const dictionary& field, const polyMesh& mesh);

    static caseProblem problemOf(
        const polyMesh& mesh, label patchi, const fixedCondition& condition);

    //- The time is that of the mesh's points now
    wallWatch(const fvMesh& mesh, const oversetZones& zones, scalar time);

    //- Collective. A wall that slides in its own plane is no problem: a zone
    //  may move along a wall that stands still.
    problemList check(const conditionTable& conditions) const;
};

} // namespace Foam::bfecc
