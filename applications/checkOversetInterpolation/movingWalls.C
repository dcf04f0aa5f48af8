// SPDX-License-Identifier: GPL-3.0-or-later
// Finds the moving walls whose condition of U does not follow them.

#include "movingWalls.H"
#include "dynamicMotionSolverListFvMesh.H"
#include "localIOdictionary.H"
#include "motionKind.H"
#include "oversetZones.H"
#include "releaseHabits.H"
#include "volFields.H"
#include "wallWatch.H"

namespace Foam::bfecc
{

namespace
{

void addBodyPatches(const dictionary& motion, List<wordRe>& names)
{
    for (const entry& e : motion)
    {
        if (e.isDict())
        {
            addBodyPatches(e.dict(), names);
        }
        else if (e.keyword() == "patches")
        {
            names.append(e.get<List<wordRe>>());
        }
    }
}

problemList checkFreeBodies(
    const IOobject& meshFile, const dictionary& motion, const dictionary& field)
{
    const polyMesh mesh(meshFile);
    List<wordRe> names;
    addBodyPatches(motion, names);
    const labelHashSet moving = mesh.boundaryMesh().patchSet(names, false);
    problemList problems;
    for (const auto& [patchi, condition] : wallWatch::conditionsIn(field, mesh))
    {
        if (moving.found(patchi))
        {
            problems.push_back(wallWatch::problemOf(mesh, patchi, condition));
        }
    }
    return problems;
}

void tryMotion(
    Time& runTime,
    const IOobject& meshFile,
    const dictionary& field,
    problemList& problems)
{
    dynamicMotionSolverListFvMesh mesh(meshFile);
    freeMotionAtFringe(mesh, mesh.sortedNames());
    wallWatch::conditionTable conditions = wallWatch::conditionsIn(field, mesh);
    const wallWatch walls(mesh, oversetZones(mesh), runTime.value());

    // Uneven, so that no period brings the mesh back to its start at all of
    // them
    const scalar start = runTime.value();
    const scalar span = runTime.endTime().value() - start;
    for (const scalar share : {0.0013, 0.037, 0.41, 1.0})
    {
        if (conditions.empty() || span <= 0)
        {
            break;
        }
        runTime.setDeltaT(start + share * span - runTime.value(), false);
        ++runTime;
        mesh.update();
        for (const caseProblem& one : walls.check(conditions))
        {
            problems.push_back(one);
            conditions.erase(mesh.boundaryMesh().findPatchID(one.subject));
        }
    }
}

} // namespace

problemList checkMovingWalls(Time& runTime)
{
    const auto fileOf = [&](const word& name, const word& folder)
    {
        return IOobject(
            name,
            folder,
            runTime,
            IOobject::MUST_READ,
            IOobject::NO_WRITE,
            false);
    };
    IOobject fieldFile = fileOf("U", runTime.timeName());
    const IOdictionary schemes(fileOf("fvSchemes", runTime.system()));
    const entry* timeScheme =
        schemes.findScoped("ddtSchemes.default", keyType::LITERAL);
    if (!returnReduce(
            fieldFile.typeHeaderOk<volVectorField>(true), andOp<bool>())
        || (timeScheme && timeScheme->stream().toString() == "steadyState"))
    {
        return {};
    }

    const TimeState start(runTime);
    const IOobject meshFile(
        polyMesh::defaultRegion,
        runTime.timeName(),
        runTime,
        IOobject::MUST_READ);
    problemList problems;
    std::string failure;
    {
        const silence quiet;
        FatalError.throwExceptions();
        FatalIOError.throwExceptions();
        try
        {
            const localIOdictionary field(fieldFile, volVectorField::typeName);
            const IOdictionary motion(
                fileOf("dynamicMeshDict", runTime.constant()));
            if (flowDrivenEntry(motion))
            {
                problems = checkFreeBodies(meshFile, motion, field);
            }
            else
            {
                tryMotion(runTime, meshFile, field, problems);
            }
        }
        catch (const error& fault)
        {
            failure = fault.message();
        }
        FatalError.dontThrowExceptions();
        FatalIOError.dontThrowExceptions();
    }
    runTime.setTime(start.value(), start.timeIndex());
    runTime.setDeltaT(start.deltaTValue(), false);

    // A motion may need the solver's own fields, so this is no problem
    if (!failure.empty())
    {
        Info << "The walls' conditions were not checked against the whole "
             << "motion, as trying it gave:" << nl << failure.c_str() << nl
             << endl;
    }
    return problems;
}

} // namespace Foam::bfecc
