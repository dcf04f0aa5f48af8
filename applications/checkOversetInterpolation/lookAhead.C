// SPDX-License-Identifier: GPL-3.0-or-later
// Follows a case's prescribed motion to its end time, without solving.

#include "lookAhead.H"
#include "StringStream.H"
#include "bfeccStencil.H"
#include "dynamicMotionSolverListFvMesh.H"
#include "gapAdvice.H"
#include "meshChecks.H"
#include "motionKind.H"
#include "overlapAdvice.H"
#include "releaseHabits.H"

#include <set>
#include "meshMover.H"
#include "refinedView.H"

namespace Foam::bfecc
{

namespace
{

//- Stops with advice if the flow drives any of the motion
void requirePrescribedMotion(const dictionary& motion)
{
    if (const entry* e = flowDrivenEntry(motion))
    {
        FatalErrorInFunction << "-motion cannot follow '" << e->keyword() << ' '
                             << e->get<word>()
                             << "' of constant/dynamicMeshDict:\nthe flow "
                                "drives it. Leave -motion "
                             << "out, or prescribe a like path with solidBody."
                             << exit(FatalError);
    }
}

struct movingMesh : dynamicMotionSolverListFvMesh
{
    using dynamicMotionSolverListFvMesh::dynamicMotionSolverListFvMesh;

    //- Leaves the motion solvers to meshMover
    void mapFields(const mapPolyMesh& map) override
    {
        // NOLINTNEXTLINE(bugprone-parent-virtual-call)
        fvMesh::mapFields(map);
    }
};

class journey
{

    std::set<std::string> seen_;
    overlapSummary worst_;
    std::string worstOverlap_, firstOrphan_, firstContact_, sleeps_;
    boolList slept_;
    problemList problems_;

    //- Each kind once, when it first appears
    void add(
        const problemList& found, const bfeccStencil& stencil, bool isStart)
    {
        for (caseProblem one : found)
        {
            if (seen_.insert(one.subject).second && !isStart)
            {
                one.fault = at(stencil) + ", " + one.fault;
                problems_.push_back(one);
            }
        }
    }

    static std::string at(const bfeccStencil& stencil)
    {
        return "at time " + stencil.mesh().time().timeName();
    }

public:
    //- Collective
    void noteOverlap(const bfeccStencil& stencil, bool isStart)
    {
        const overlapSummary now = summariseOverlap(stencil);
        add(problemsOf(now), stencil, isStart);
        add(checkFringeSizes(stencil), stencil, isStart);
        if (std::tie(now.cellsShort, now.nThin)
            > std::tie(worst_.cellsShort, worst_.nThin))
        {
            worst_ = now;
            worstOverlap_ = at(stencil) + ":\n" + now.thinAdvice;
        }
        if (firstOrphan_.empty() && !now.orphanAdvice.empty())
        {
            firstOrphan_ = at(stencil) + ":\n" + now.orphanAdvice;
        }
    }

    void noteEvents(const bfeccStencil& stencil, scalar time, bool isStart)
    {
        const std::string when = "at time " + Time::timeName(time);
        for (const gapEvent& event : stencil.gaps().events)
        {
            // Walls that touch from the start are in the advice above
            if (firstContact_.empty() && event.closes && !isStart)
            {
                OStringStream text;
                text.precision(4);
                text << when.c_str() << ", between zones "
                     << min(event.zone, event.otherZone) << " and "
                     << max(event.zone, event.otherZone) << ", near "
                     << event.position << nl;
                firstContact_ = text.str();
            }
        }
        slept_.resize(stencil.sleeps().size(), false);
        forAll(slept_, zone)
        {
            if (std::exchange(slept_[zone], stencil.sleeps()[zone])
                != stencil.sleeps()[zone])
            {
                sleeps_ += "Zone " + std::to_string(zone)
                           + (slept_[zone] ? " falls asleep " : " wakes ")
                           + when + '\n';
            }
        }
    }

    const problemList& problems() const { return problems_; }

    void print(const bfeccStencil& stencil) const
    {
        const auto orNone = [](const std::string& text)
        { return text.empty() ? "none\n" : text.c_str(); };
        Info << "The motion, followed to time "
             << stencil.mesh().time().timeName() << nl << "Worst overlap: "
             << (worstOverlap_.empty() ? "wide enough throughout\n"
                                       : worstOverlap_.c_str())
             << "First orphan: " << orNone(firstOrphan_) << "First contact: "
             << (stencil.settings().connectivity == "native"
                     ? orNone(firstContact_)
                     : "only connectivity native looks for one\n")
             << sleeps_.c_str();
        if (!stencil.fault().empty())
        {
            Info << "A solver would stop " << at(stencil).c_str() << ':' << nl
                 << stencil.fault().c_str() << nl;
        }
        Info << endl;
    }
};

} // namespace

bool lookAhead(
    Time& runTime, const dictionary& block, scalar step, problemList& problems)
{
    const IOdictionary motion(IOobject(
        "dynamicMeshDict",
        runTime.constant(),
        runTime,
        IOobject::MUST_READ,
        IOobject::NO_WRITE,
        false));
    requirePrescribedMotion(motion);

    // No overset mesh class, for the solver's stops would write to the case
    movingMesh mesh(IOobject(
        polyMesh::defaultRegion,
        runTime.timeName(),
        runTime,
        IOobject::MUST_READ));
    freeMotionAtFringe(mesh, mesh.sortedNames());
    bfeccStencil stencil(mesh, block, false);
    stencil.goOnAtFaults();

    journey seen;
    {
        const silence quiet;
        if (refinementSettings::of(mesh))
        {
            stencil.takeAsDraft();
        }
        stencil.update();
        refinedView refined(mesh, stencil);
        meshMover mover(mesh, stencil.zones());
        if (refined)
        {
            mover.requireMappable();
        }
        const auto adapt = [&]
        {
            refined.adapt([&](const meshChange& change)
                          { mover.follow(change); });
            stencil.endDraft();
        };
        adapt();
        seen.noteOverlap(stencil, true);
        seen.noteEvents(stencil, runTime.value(), true);
        const auto advance = [&](scalar by, scalar left = 0)
        {
            runTime.setDeltaT(by, false);
            ++runTime;
            if (!refined || !mover.update(false))
            {
                mesh.update();
            }
            if (refined)
            {
                stencil.takeAsDraft();
            }
            const bool isSound = stencil.update() && stencil.fault().empty();
            if (isSound)
            {
                seen.noteEvents(stencil, runTime.value() + left, false);
                excuseWokenZones(stencil, problems);
                adapt();
            }
            return isSound && stencil.fault().empty();
        };
        const scalar end = runTime.endTime().value(),
                     ofRun = runTime.deltaTValue();
        while (runTime.value() < end - 1e-6 * step && stencil.fault().empty())
        {
            // The cells that a long step uncovers would wait for donors that
            // the run never needs
            const scalar stride = min(step, end - runTime.value());
            const bool isLong = stride > 2 * ofRun;
            if (isLong)
            {
                advance(stride - ofRun, ofRun);
            }
            if (stencil.fault().empty() && advance(isLong ? ofRun : stride))
            {
                seen.noteOverlap(stencil, false);
            }
        }
    }
    seen.print(stencil);
    problems += seen.problems();
    if (!stencil.fault().empty())
    {
        problems.push_back(
            {"constant/dynamicMeshDict",
             "a solver would stop at time " + runTime.timeName() + '.',
             stencil.fault()});
    }
    return stencil.fault().empty();
}

} // namespace Foam::bfecc
