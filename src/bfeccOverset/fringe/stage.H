// SPDX-License-Identifier: GPL-3.0-or-later
// A feature's part in a time step, and the list that runs them all.

#pragma once

#include "fringeView.H"
#include "pinnedEquation.H"
#include "solverFields.H"
#include "meshChange.H"

namespace Foam::bfecc
{

struct meshUpdate
{
    //- False in a step's later updates, and before the first step
    bool beginsStep;

    //- Whether a coupling has rolled the last step back, which now begins again
    bool repeatsStep = false;

    //- After the motion: whether the stencil's state has changed
    bool isRevised = false;
};

//- One solve of a scalar's matrix
struct scalarSolve
{
    fvScalarMatrix& equation;
    const word& name;

    //- fvSolution's, and those with the stages' solvers wrapped round them
    const dictionary& chosen;
    dictionary controls;

    //- The field's first overset patch; -1 if each zone is solved alone
    label patch;

    //- Whether a stage stands in for the pin of a closed domain
    bool isClosed = false;

    solverPerformance performance{};
    std::vector<std::shared_ptr<void>> held{};
    std::optional<std::optional<referencePin>> foundPin{};

    bool spansZones() const { return patch >= 0; }
    bool isPressure() const { return solverFields::isPressure(name); }

    //- Collective. What setReference did; ask before changing the diagonal.
    std::optional<referencePin>& pin()
    {
        return foundPin ? *foundPin : foundPin.emplace(findPin(equation));
    }

    //- Make something that lasts to the end of this solve
    template<class T, class... Arguments>
    T& hold(Arguments&&... arguments)
    {
        held.emplace_back(new T{std::forward<Arguments>(arguments)...});
        return *static_cast<T*>(held.back().get());
    }
};

//- The stages that one needs to have run before it
template<class... Needed>
struct stagesBefore
{
    template<class One, class... List>
    static constexpr int placeIn()
    {
        int place = 0;
        (void)((++place && !std::is_same_v<One, List>)&&... && ++place);
        return place;
    }

    template<class Stage, class... List>
    static constexpr bool precede =
        ((placeIn<Needed, List...>() < placeIn<Stage, List...>()) && ...);
};

//- Every call is collective, the constructor too
class stage
{
protected:
    fringeView& fringe_;
    const fvMesh& mesh_ = fringe_.mesh();

public:
    explicit stage(fringeView& fringe)
        : fringe_(fringe)
    {
    }
    virtual ~stage() = default;

    //- Hide this to name other stages
    using needs = stagesBefore<>;

    //- Hide this to stay out of some runs
    static bool serves(const fringeView&) { return true; }

    //- In a restart: the solver has made its fields, and enters its loop
    virtual void beforeRun() {}

    //- Before the first step, and after each one's output. Only here may the cells change.
    virtual void betweenSteps() {}

    virtual void beforeMotion(const meshUpdate&) {}
    virtual void afterMotion(const meshUpdate&) {}

    //- The mesh has other cells, and the stencil has followed it. Map or drop what is kept by cell, unless it goes by the stencil's revision.
    virtual void afterMeshChange(const meshChange&) {}

    //- The solver makes a term of the matrix for a vector field
    virtual void beforeEquation(const word&) {}

    virtual void beforeSolve(scalarSolve&) {}

    //- Called up the list, not down it
    virtual void afterSolve(scalarSolve&) {}

    //- The solver has added a constant to the cells of a field
    virtual void afterShift(volScalarField&, scalar) {}

    //- The solver has evaluated a field on an overset patch
    virtual void afterEvaluation(fvPatchVectorField&) {}
    virtual void afterScalarEvaluation(fvPatchScalarField&) {}

    //- Before and after anything reads the fields of a step that has solved some
    virtual void beforeOutput() {}
    virtual void afterOutput() {}

    //- At the write time of such a step. False if a file could not be written.
    virtual bool write() { return true; }
};

//- Takes a value back to the start of a step that is run again
template<class T>
class stepMemory
{
    std::map<label, T> atStart_;

public:
    //- Call as each step begins
    void follow(T& value, const Time& time)
    {
        constexpr std::size_t mostSteps = 1000;
        value = atStart_.try_emplace(time.timeIndex(), value).first->second;
        atStart_.erase(atStart_.upper_bound(time.timeIndex()), atStart_.end());
        if (atStart_.size() > mostSteps)
        {
            atStart_.erase(atStart_.begin());
        }
    }
};

class stageList
{
    static inline std::vector<void (*)(stageList&, fringeView&)> makers_;

    const Time& time_;
    std::vector<std::unique_ptr<stage>> stages_;

    //- The time indices of the last solve, update and end of a step
    label solvedAt_ = -1, updatedAt_ = -1, endedAt_ = -1, passedAt_ = -1;
    bool isInOutput_ = false;

public:
    //- Put a stage at the end of the list
    template<class Stage>
    static bool add()
    {
        makers_.push_back(
            [](stageList& list, fringeView& fringe)
            {
                if (Stage::serves(fringe))
                {
                    list.stages_.emplace_back(new Stage(fringe));
                }
            });
        return true;
    }

    template<class... Stages>
    static bool addInOrder()
    {
        static_assert(
            (Stages::needs::template precede<Stages, Stages...> && ...),
            "a stage comes before one that it needs");
        return (add<Stages>() && ...);
    }

    //- Null unless the mesh is ours, and has its stencil
    static stageList* find(const polyMesh& mesh)
    {
        const fringeView* const fringe = fringeView::find(mesh);
        return fringe ? fringe->findPart<stageList>() : nullptr;
    }

    explicit stageList(fringeView& fringe)
        : time_(fringe.mesh().time())
    {
        fringe.attach(*this);
        for (const auto make : makers_)
        {
            make(*this, fringe);
        }
    }

    template<class Call, class... Event>
    void run(Call call, Event&... event)
    {
        for (const auto& each : stages_)
        {
            ((*each).*call)(event...);
        }
    }

    meshUpdate beforeMotion()
    {
        afterOutput();
        const label step = time_.timeIndex();
        const bool repeats = std::exchange(endedAt_, -1) == step;
        meshUpdate update{
            (std::exchange(updatedAt_, step) != step || repeats)
                && step > time_.startTimeIndex(),
            repeats};
        run(&stage::beforeMotion, update);
        return update;
    }

    void afterSolve(scalarSolve& solve)
    {
        std::for_each(
            stages_.rbegin(),
            stages_.rend(),
            [&](const auto& each) { each->afterSolve(solve); });
        solvedAt_ = time_.timeIndex();
    }

    //- False, with nothing done, within other output, for utilities, and when an update stops the run
    bool beforeOutput()
    {
        if (solvedAt_ != time_.timeIndex() || std::exchange(isInOutput_, true))
        {
            return false;
        }
        run(&stage::beforeOutput);
        return true;
    }

    //- False if there was none
    bool afterOutput()
    {
        const bool was = std::exchange(isInOutput_, false);
        if (was)
        {
            run(&stage::afterOutput);
        }
        return was;
    }

    //- Once for a step, though the function objects may run again
    void betweenSteps()
    {
        if (std::exchange(passedAt_, time_.timeIndex()) != time_.timeIndex())
        {
            run(&stage::betweenSteps);
        }
    }

    //- Call as the function objects begin, which is the only sign of a step's end
    void endStep() { endedAt_ = time_.timeIndex(); }

    bool write()
    {
        return solvedAt_ != time_.timeIndex()
               || std::all_of(
                   stages_.begin(),
                   stages_.end(),
                   [](const auto& each) { return each->write(); });
    }
};

} // namespace Foam::bfecc
