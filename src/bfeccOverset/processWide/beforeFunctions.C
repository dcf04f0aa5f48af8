// SPDX-License-Identifier: GPL-3.0-or-later
// Tells the stages when the user's function objects begin and end.

#include "beforeFunctions.H"
#include "addToRunTimeSelectionTable.H"
#include "stage.H"
#include "fvMeshFunctionObject.H"

namespace Foam::bfecc
{

namespace
{

class holeFilling : public functionObjects::fvMeshFunctionObject
{
    const bool isLast_, fills_;

public:
    TypeName("bfeccHoleFilling");

    holeFilling(const word& name, const Time& runTime, const dictionary& dict)
        : fvMeshFunctionObject(name, runTime, dict),
          isLast_(dict.found("last")),
          fills_(dict.getOrDefault("fills", true))
    {
        stageList* const stages = stageList::find(mesh_);
        if (stages && !isLast_ && !postProcess
            && runTime.timeIndex() == runTime.startTimeIndex())
        {
            // OpenFOAM would make a mere warning of an error here
            const bool threw = FatalError.throwExceptions(false),
                       threwIO = FatalIOError.throwExceptions(false);
            if (runTime.timeIndex() > 0)
            {
                stages->run(&stage::beforeRun);
            }
            stages->betweenSteps();
            FatalError.throwExceptions(threw);
            FatalIOError.throwExceptions(threwIO);
        }
    }

    bool execute() override
    {
        stageList* const stages = stageList::find(mesh_);
        if (stages && isLast_)
        {
            stages->afterOutput();
            stages->betweenSteps();
        }
        else if (stages)
        {
            stages->endStep();
            if (fills_)
            {
                stages->beforeOutput();
            }
        }
        return true;
    }

    bool end() override { return execute(); }
    bool write() override { return true; }
};

defineTypeNameAndDebug(holeFilling, 0);
addToRunTimeSelectionTable(functionObject, holeFilling, dictionary);

bool mayReadHoles(const dictionary& functions)
{
    static const wordHashSet blind{
        "forces",
        "forceCoeffs",
        "oversetForces",
        "oversetFluxBalance",
        "sixDoFRigidBodyState",
        "solverInfo",
        holeFilling::typeName};
    bool isRead = false;
    for (const entry& function : functions)
    {
        isRead = isRead
                 || (function.isDict() && function.dict().found("type")
                     && !blind.found(function.dict().get<word>("type")));
    }
    return isRead;
}

} // namespace

void fillHolesBeforeFunctions(const fvMesh& mesh)
{
    fillHolesBeforeFunctions(mesh, false);
}

void fillHolesBeforeFunctions(const fvMesh& mesh, bool isNeeded)
{
    auto& runTime = const_cast<Time&>(mesh.time());
    auto& controls = const_cast<dictionary&>(runTime.controlDict());
    const bool restarts = runTime.timeIndex() > 0
                          && runTime.timeIndex() == runTime.startTimeIndex();
    if ((restarts || isNeeded) && !controls.found("functions"))
    {
        controls.add("functions", dictionary());
    }
    dictionary* const functions = controls.findDict("functions");
    const word name = IOobject::groupName(holeFilling::typeName, mesh.name());
    if (!functions || functions->found(name, keyType::LITERAL)
        || !(restarts || isNeeded || mayReadHoles(*functions)))
    {
        return;
    }

    dictionary ours;
    ours.add("type", holeFilling::typeName);
    ours.add("region", mesh.name());
    ours.add("fills", mayReadHoles(*functions));
    const dictionary theirs(*functions);
    functions->clear();
    functions->add(name, ours);
    functions->merge(theirs);
    ours.add("last", true);
    functions->add(word(name + "End"), ours);
    if (runTime.timeIndex() > runTime.startTimeIndex())
    {
        runTime.functionObjects().read();
    }
}

} // namespace Foam::bfecc
