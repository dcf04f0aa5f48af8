// SPDX-License-Identifier: GPL-3.0-or-later
// Keeps every time level of every field sound while cells change their role.

#include "timeLevels.H"
#include "exchange.H"
#include "faceFields.H"
#include "fringeFields.H"
#include "releaseHabits.H"
#include "solverFields.H"
#include "surfaceFields.H"
#include "uncoveredCells.H"
#include "volFields.H"
#include "fieldFiller.H"

#include <optional>

namespace Foam::bfecc
{

namespace
{

template<class Type>
void fillUncovered(
    cellField<Type>& level,
    const word& name,
    treatment kind,
    const fringeView& stencil,
    const uncoveredCells& uncovered)
{
    Field<Type>& values = level.primitiveFieldRef();
    const labelUList& acceptors = stencil.interpolationCells();
    const Field<Type> kept(values, acceptors);
    uncovered.extrapolate(values);
    stencil.part<fieldFiller>().fill(kind, values, name);
    const Field<Type> fresh(values, stencil.uncovered());
    values.rmap(kept, acceptors);
    values.rmap(fresh, stencil.uncovered());
    uncovered.updateOutlets(level);
    tellOtherRanks(level);
}

//- A solver makes an old level when it first needs one, by which time the
//  acceptors would have been filled anew
void makeOldLevels(const fringeView& stencil)
{
    forEachField(
        stencil,
        [](auto& field, treatment kind)
        {
            if (kind != treatment::past)
            {
                field.oldTime();
            }
        });
    for (const word& name : carriedFaceFields(stencil.mesh()))
    {
        if (stencil.policy().of(name) != treatment::past)
        {
            keepOldLevel(stencil.mesh(), name);
        }
    }
}

} // namespace

void timeLevels::beforeMotion(const fringeView& stencil)
{
    const fvMesh& mesh = stencil.mesh();
    const Time& runTime = mesh.time();
    if (runTime.timeIndex() == runTime.startTimeIndex())
    {
        return;
    }
    if (!std::exchange(hasStepped_, true) && runTime.startTimeIndex() > 0)
    {
        makeOldLevels(stencil);
    }

    // A restart reads CrankNicolson's fields only within its first step
    std::optional<uncoveredCells> uncovered;
    forEachField(
        stencil,
        [&](auto& field, treatment kind)
        {
            if (kind != treatment::past)
            {
                return;
            }
            checkCrankNicolson(runTime, field.timeIndex());
            if (records_.insert(field.name()))
            {
                if (!uncovered)
                {
                    uncovered.emplace(stencil);
                }
                fillUncovered(field, field.name(), kind, stencil, *uncovered);
            }
        });
    for (const word& name : carriedFaceFields(mesh))
    {
        if (uncovered && stencil.policy().of(name) == treatment::past)
        {
            matchFacesToCells(mesh, name, uncovered->faces());
        }
    }
}

void timeLevels::afterMotion(const fringeView& stencil)
{
    std::optional<uncoveredCells> uncovered;
    if (globalSum(stencil.uncovered().size()))
    {
        uncovered.emplace(stencil);
    }

    // In the first step a solver copies its old levels from these values, and
    // those of donors that have moved belong to other places. Stock
    // connectivity keeps to what OpenFOAM's own mesh does.
    const bool startsMoving = stencil.mesh().time().timeIndex() == 1
                              && stencil.revision() > 1
                              && stencil.state().isExact;

    forEachField(
        stencil,
        [&](auto& field, treatment kind)
        {
            if (kind != treatment::past && (!startsMoving || field.nOldTimes()))
            {
                // Asking for the values makes the field store its old levels
                auto& values = field.primitiveFieldRef();
                if (uncovered)
                {
                    uncovered->extrapolate(values);
                }
                stencil.part<fieldFiller>().fill(kind, values, field.name());
                if (uncovered)
                {
                    uncovered->updateOutlets(field);
                }
                tellOtherRanks(field);
            }
            else if (uncovered)
            {
                fillUncovered(field, field.name(), kind, stencil, *uncovered);
            }
            for (auto* level = &field; uncovered && level->nOldTimes();)
            {
                level = &level->oldTime();
                fillUncovered(*level, field.name(), kind, stencil, *uncovered);
            }
        });

    for (const word& name : carriedFaceFields(stencil.mesh()))
    {
        if (uncovered)
        {
            matchFacesToCells(stencil.mesh(), name, uncovered->faces());
        }
    }
}

} // namespace Foam::bfecc
