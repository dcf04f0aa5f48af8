// SPDX-License-Identifier: GPL-3.0-or-later
// Checks a case before any run, and compares interpolation methods on its mesh.

#include "IOdictionary.H"
#include "Time.H"
#include "argList.H"
#include "bfeccStencil.H"
#include "cleanFields.H"
#include "comparedMethods.H"
#include "fvMesh.H"
#include "gapAdvice.H"
#include "lookAhead.H"
#include "meshChecks.H"
#include "meshMotion.H"
#include "movingWalls.H"
#include "overlapAdvice.H"
#include "stencilSurvey.H"
#include "startTrial.H"
#include "solverProfile.H"
#include "casePicture.H"
#include "refinedView.H"

using namespace Foam;
using namespace Foam::bfecc;

namespace
{

constexpr scalar cellsPerWave = 20;

void addOptions()
{
    argList::addNote(
        "Check the set-up of this overset case, and compare interpolation\n"
        "methods on its mesh. It ends with a verdict.");
    argList::noFunctionObjects();
    argList::addOption(
        "methods",
        "list",
        "The methods to compare with the case's own, such as "
        "'(linear inverseDistance)'");
    argList::addOption(
        "wavelength",
        "length",
        "The length of the test waves (default: 20 donor cells)");
    argList::addBoolOption(
        "motion",
        "Also follow the prescribed motion to the end time, without solving");
    argList::addOption(
        "motionStep",
        "time",
        "As -motion, in steps of this length (default: deltaT)");
    argList::addBoolOption("noFields", "Write no file");
}

wordList chosenMethods(const argList& args)
{
    wordList methods = defaultMethods();
    args.readListIfPresent("methods", methods);
    for (const word& method : methods)
    {
        if (!allMethods().found(method))
        {
            FatalErrorInFunction << "Unknown method '" << method
                                 << "' in -methods. The valid choices are" << nl
                                 << flatOutput(allMethods())
                                 << exit(FatalError);
        }
    }
    return methods;
}

//- 0 if it is not given
scalar positiveOption(const argList& args, const word& name)
{
    scalar value = 0;
    if (args.readIfPresent(name, value) && !(value > 0))
    {
        FatalErrorInFunction << '-' << name << " must be positive, not "
                             << value << exit(FatalError);
    }
    return value;
}

dictionary caseSettings(const Time& runTime)
{
    const auto read =
        [&](const word& name, const word& folder, IOobject::readOption need)
    {
        return IOdictionary(
            IOobject(name, folder, runTime, need, IOobject::NO_WRITE, false));
    };
    return oversetSettings::merge(
        read("fvSchemes", runTime.system(), IOobject::MUST_READ),
        read("dynamicMeshDict", runTime.constant(), IOobject::READ_IF_PRESENT));
}

class comparison
{
    const fvMesh& mesh_;
    const cellLinks links_;
    const dictionary caseBlock_;
    const bool writesFields_, draws_;
    scalar wavelength_;
    std::string rows_, errors_, advice_;
    problemList problems_;

    //- Whether a solver would stop with the case's own settings
    bool caseStops_ = false;

    void advise(const word& method, const bfeccStencil& stencil)
    {
        if (method == nativeMethod)
        {
            advice_ += "\nWith connectivity native:\n";
        }
        else if (!stencil.fault().empty())
        {
            caseStops_ = true;
            advice_ += "A solver would stop on this case:\n";
        }
        advice_ += stencil.fault() + (stencil.fault().empty() ? "" : "\n");
        const std::string overlap = overlapAdvice(stencil);
        const problemList tooSmall = checkZoneSizes(stencil);
        const bool isSound = overlap.empty() && tooSmall.empty()
                             && stencil.fault().empty()
                             && !stencil.sleeps().found(true);
        advice_ +=
            isSound ? "The overlap is wide enough everywhere.\n" : overlap;
        advice_ += gapAdvice(stencil);
        if (method == caseMethod)
        {
            judge(stencil, tooSmall);
        }
    }

    void judge(const bfeccStencil& stencil, const problemList& tooSmall)
    {
        problems_ = tooSmall;
        if (caseStops_)
        {
            problems_.push_back(
                {"constant/polyMesh", "a solver would stop.", stencil.fault()});
        }
        else if (tooSmall.empty())
        {
            problems_ += problemsOf(summariseOverlap(stencil));
            problems_ += checkFringeSizes(stencil);
        }
        problems_ += sleepingZones(stencil);
        problems_ += checkCorrectors(stencil);
        if (draws_)
        {
            drawCase(stencil, problems_);
        }
    }

    void survey(const word& method)
    {
        Info << nl << "Building the rows of " << method << endl;
        const dictionary settings = settingsFor(method, caseBlock_);
        autoPtr<cellCellStencil> stencil =
            cellCellStencil::New(mesh_, settings, false);
        auto* ours = dynamic_cast<bfeccStencil*>(stencil.get());
        if (ours)
        {
            ours->goOnAtFaults();
        }
        stencil->update();
        if (method == caseMethod || method == nativeMethod)
        {
            advise(method, *ours);
        }
        if (wavelength_ <= 0)
        {
            wavelength_ = cellsPerWave * meanDonorSize(*stencil, links_);
        }

        const stencilSurvey result(method, *stencil, links_, wavelength_);
        rows_ += result.rowsLine() + '\n';
        errors_ += result.errorsLine() + '\n';
        if (writesFields_)
        {
            result.write(mesh_);
        }
    }

public:
    //- Starts with the case's own settings. A wavelength of 0 is chosen by them.
    comparison(
        const fvMesh& mesh,
        const dictionary& caseBlock,
        scalar wavelength,
        bool writesFields)
        : mesh_(mesh),
          links_(mesh),
          caseBlock_(caseBlock),
          writesFields_(writesFields && !mesh.topoChanging()),
          draws_(writesFields),
          wavelength_(wavelength)
    {
        survey(caseMethod);
    }

    //- The mesh stands still here, so the blend has to be asked for
    void surveyBlend()
    {
        dictionary block = settingsFor(caseMethod, caseBlock_);
        const oversetSettings settings(block);
        if (settings.connectivity == "native" && settings.holes.blendCells > 0
            && !caseStops_)
        {
            Info << nl << "Building the rows of the blend" << endl;
            block.set("blendCells", settings.holes.blendCells);
            advice_ += blendAdvice(bfeccStencil(mesh_, block, true));
        }
    }

    bool caseStops() const { return caseStops_; }
    const problemList& problems() const { return problems_; }

    //- That a method fails on this mesh is a result too. In parallel it stays
    //  fatal, as the other ranks would wait for the one that failed.
    void add(const word& method)
    {
        FatalError.throwExceptions(!Pstream::parRun());
        FatalIOError.throwExceptions(!Pstream::parRun());
        try
        {
            survey(method);
        }
        catch (const error& failure)
        {
            Info << failure.message().c_str() << endl;
            rows_ += method + " failed; its message is above\n";
        }
        FatalError.dontThrowExceptions();
        FatalIOError.dontThrowExceptions();
    }

    void print() const
    {
        Sout.precision(6);
        Info << nl << "Acceptors, by the degree of polynomial reproduced" << nl
             << stencilSurvey::rowsHeading().c_str() << nl << rows_.c_str()
             << nl << "Rows, and their RMS errors at wavelength " << wavelength_
             << nl << stencilSurvey::errorsHeading().c_str() << nl
             << errors_.c_str() << nl << advice_.c_str() << endl;
        if (writesFields_)
        {
            Info << "Wrote the fields oversetCheck_* in time "
                 << mesh_.time().timeName() << nl << endl;
        }
    }
};

//- Prints the tables and the advice. False if a solver would stop.
bool compare(
    const fvMesh& mesh,
    const dictionary& caseBlock,
    wordList methods,
    scalar wavelength,
    bool writesFields,
    problemList& problems)
{
    comparison table(mesh, caseBlock, wavelength, writesFields);
    table.surveyBlend();

    // Where stock floods, its holes say nothing of how thin the overlap is
    if (table.caseStops() && oversetSettings(caseBlock).connectivity != "native"
        && !methods.found(nativeMethod))
    {
        methods.append(nativeMethod);
    }
    for (const word& method : methods)
    {
        table.add(method);
    }
    table.print();
    problems += table.problems();
    return !table.caseStops();
}

problemList checkApplication(const Time& runTime)
{
    const word solver =
        runTime.controlDict().getOrDefault<word>("application", "none");
    if (const std::string advice = staticMeshAdvice(solver); !advice.empty())
    {
        return {
            {"system/controlDict", "the application does not suit.", advice}};
    }
    if (solver != "none" && !findProfile(solver))
    {
        Info << "We have not tried the application " << solver
             << ". If it takes a dynamic mesh it should" << nl
             << "run: compare it with a single mesh." << nl << endl;
    }
    return {};
}

void printVerdict(const problemList& problems)
{
    const label count = label(problems.size());
    if (!count)
    {
        Info << "Verdict: no problem found." << nl << endl;
        return;
    }
    Info << "Verdict: " << count << (count > 1 ? " problems." : " problem.")
         << nl << nl;
    for (label i = 0; i < count; ++i)
    {
        Info << i + 1 << ". " << problems[i].message().c_str() << nl << endl;
    }
}

} // namespace

int main(int argc, char* argv[])
{
    addOptions();
    argList args(argc, argv);
    if (!args.checkRootCase())
    {
        FatalError.exit();
    }
    const wordList methods = chosenMethods(args);
    const scalar wavelength = positiveOption(args, "wavelength");
    const scalar step = positiveOption(args, "motionStep");
    const bool followsMotion = step > 0 || args.found("motion");

    Time runTime(Time::controlDictName, args);
    const dictionary caseBlock = caseSettings(runTime);
    problemList problems = checkCleanFields(runTime);
    bool canRun = false, canMove = false, canStart = true;
    {
        fvMesh mesh(IOobject(
            polyMesh::defaultRegion,
            runTime.timeName(),
            runTime,
            IOobject::MUST_READ));
        const problemList sides = checkFlatSides(mesh, oversetZones(mesh));
        problems += sides;

        // Which way is flat is in doubt otherwise, and all else builds on that
        if (sides.empty() || mesh.nSolutionD() == 3)
        {
            canStart = tryFields(mesh, problems);
            problems += checkZoneShapes(zoneGeometry(mesh));
            const auto geometry = refineQuietly(mesh, caseBlock);
            canRun = compare(
                mesh,
                caseBlock,
                methods,
                wavelength,
                !args.found("noFields"),
                problems);
        }
        canMove = caseHasMotion(mesh);
    }
    if (canMove)
    {
        canStart = tryMotionSolvers(runTime, problems) && canStart;
        problems += checkMovingWalls(runTime);
    }
    if (followsMotion && !canMove)
    {
        Info << "constant/dynamicMeshDict has no motion to follow." << nl
             << endl;
    }
    else if (followsMotion && canRun)
    {
        canRun = lookAhead(
            runTime,
            caseBlock,
            step > 0 ? step : runTime.deltaTValue(),
            problems);
    }
    problems += checkApplication(runTime);
    printVerdict(problems);
    if (!canRun || !canStart)
    {
        FatalErrorInFunction
            << "The case cannot run as it is: see the verdict above."
            << exit(FatalError);
    }
    Info << "End" << endl;
    return 0;
}
