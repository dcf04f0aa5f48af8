// SPDX-License-Identifier: GPL-3.0-or-later
// Reads a case's fields and its motion, as its solver would.

#include "startTrial.H"
#include "IFstream.H"
#include "OSspecific.H"
#include "dynamicMotionSolverListFvMesh.H"
#include "freeBodyLoader.H"
#include "motionKind.H"
#include "sideFiles.H"
#include "solverFields.H"
#include "zoneCarrier.H"
#include "IOobjectList.H"
#include "stringOps.H"

namespace Foam::bfecc
{

namespace
{

//- Of a long list of valid choices, the start
std::string inBrief(const error& fault)
{
    constexpr std::size_t mostLetters = 400;
    const std::string text = stringOps::trim(fault.message());
    return text.size() > mostLetters ? text.substr(0, mostLetters) + " ..."
                                     : text;
}

//- Collective. The message at which it stops on any rank, or nothing. Other errors than those of files may come of a field that only the solver has.
std::string failureOf(bool filesOnly, const std::function<void()>& trial)
{
    string message;
    {
        const silence quiet;
        FatalError.throwExceptions();
        FatalIOError.throwExceptions();
        try
        {
            trial();
        }
        catch (const IOerror& fault)
        {
            message = inBrief(fault);
        }
        catch (const error& fault)
        {
            message = filesOnly ? "" : inBrief(fault);
        }
        FatalError.dontThrowExceptions();
        FatalIOError.dontThrowExceptions();
    }
    reduce(
        message,
        [](const string& a, const string& b) { return a.empty() ? b : a; });
    return message;
}

dictionary dictionaryIn(
    const fvMesh& mesh, const word& folder, const word& name)
{
    return IOdictionary(
        sideFile(name, folder, mesh, IOobject::READ_IF_PRESENT));
}

//- As far as the model's name tells
wordList turbulenceFields(const fvMesh& mesh)
{
    const dictionary settings =
        dictionaryIn(mesh, mesh.time().constant(), "turbulenceProperties");
    const word kind = settings.getOrDefault<word>("simulationType", "laminar");
    const dictionary block = settings.subOrEmptyDict(kind);
    const word model = block.getOrDefault(
        kind + "Model", block.getOrDefault<word>("model", ""));
    const auto has = [&](const char* part)
    { return model.find(part) != word::npos; };
    return kind != "RAS" && kind != "LES" ? wordList()
           : has("Omega")                 ? wordList{"nut", "k", "omega"}
           : has("Epsilon") || has("KE")  ? wordList{"nut", "k", "epsilon"}
           : has("SpalartAllmaras")       ? wordList{"nut", "nuTilda"}
                                          : wordList{"nut"};
}

//- Reading it would compile code into the case
bool holdsCode(const IOobject& file)
{
    IFstream stream(file.objectPath());
    bool holds = false;
    for (string line; stream.good() && !holds;)
    {
        stream.getLine(line);
        holds = line.find("#c") != line.npos || line.find("coded") != line.npos;
    }
    return returnReduce(holds, orOp<bool>());
}

//- Those that can be read. tryFields reports the others.
PtrList<volScalarField> readFractions(const fvMesh& mesh)
{
    PtrList<volScalarField> fractions;
    for (const word& name :
         IOobjectList(mesh, mesh.time().timeName()).sortedNames())
    {
        IOobject file = sideFile(name, mesh.time().timeName(), mesh);
        file.registerObject() = true;
        try
        {
            if (solverFields::isPhaseFraction(name)
                && !solverFields::isOldLevel(name) && !holdsCode(file))
            {
                fractions.append(new volScalarField(file, mesh));
            }
        }
        catch (const error&)
        {
            break;
        }
    }
    return fractions;
}

} // namespace

bool tryFields(const fvMesh& mesh, problemList& problems)
{
    const word time = mesh.time().timeName();
    const auto fileOf = [&](const word& name)
    { return sideFile(name, time, mesh); };
    const auto isThere = [&](const word& name)
    { return isOnAllRanks<volScalarField>(fileOf(name)); };
    const bool hasFlow =
        isOnAllRanks<volVectorField>(fileOf(solverFields::velocity));
    const word pressure = isThere(solverFields::buoyantPressure)
                              ? solverFields::buoyantPressure
                              : "p";
    if (!hasFlow && !isThere(pressure) && !isThere("T"))
    {
        return true;
    }

    // The conditions that OpenFOAM's solvers are linked to
    for (const word library :
         {"incompressibleTurbulenceModels",
          "compressibleTurbulenceModels",
          "fluidThermophysicalModels",
          "radiationModels",
          "atmosphericModels",
          "twoPhaseProperties",
          "waveModels"})
    {
        dlOpen("lib" + library + ".so", false);
    }

    DynamicList<word> names;
    if (hasFlow || isThere(pressure))
    {
        names = wordList{solverFields::velocity, pressure};
        names.append(turbulenceFields(mesh));
    }
    for (const word& name : IOobjectList(mesh, time).sortedNames())
    {
        if (name == "T"
            || (solverFields::isPhaseFraction(name)
                && !solverFields::isOldLevel(name)))
        {
            names.append(name);
        }
    }

    const std::size_t before = problems.size();
    for (const word& name : names)
    {
        const bool isVelocity = name == solverFields::velocity;
        if (isVelocity ? !hasFlow : !isThere(name))
        {
            // A solver for a scalar needs no pressure
            if (name != pressure || !isThere("T"))
            {
                problems.push_back(
                    {time / name,
                     "the solver needs this field, which is missing.",
                     "Add it, and to any 0.orig."});
            }
            continue;
        }
        const std::string failure =
            holdsCode(fileOf(name))
                ? ""
                : failureOf(
                    true,
                    [&]
                    {
                        if (isVelocity)
                        {
                            (void)volVectorField(fileOf(name), mesh);
                        }
                        else
                        {
                            (void)volScalarField(fileOf(name), mesh);
                        }
                    });
        if (!failure.empty())
        {
            problems.push_back(
                {time / name, "the solver cannot read it.", failure});
        }
    }
    return problems.size() == before;
}

bool tryMotionSolvers(const Time& runTime, problemList& problems)
{
    const std::string failure = failureOf(
        false,
        [&]
        {
            const IOdictionary motion(
                sideFile("dynamicMeshDict", runTime.constant(), runTime));
            const_cast<Time&>(runTime).libs().open(motion, "dynamicFvMeshLibs");
            loadFreeBodies(motion);
            const dynamicMotionSolverListFvMesh mesh(IOobject(
                polyMesh::defaultRegion,
                runTime.timeName(),
                runTime,
                IOobject::MUST_READ));
            if (const auto* bodies = mesh.findObject<bodyTurn>(bodyTurn::name))
            {
                const PtrList<volScalarField> fractions = readFractions(mesh);
                problems += bodies->check();
            }
        });
    if (!failure.empty())
    {
        problems.push_back(
            {"constant/dynamicMeshDict",
             "the solver would stop at its motion.",
             failure});
    }
    return failure.empty();
}

} // namespace Foam::bfecc
