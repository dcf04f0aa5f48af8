// SPDX-License-Identifier: GPL-3.0-or-later
// The comparison of three cases' fields over their common times.

#include "fieldStudy.H"

#include "commonTimes.H"
#include "fieldComparison.H"
#include "fieldWarnings.H"

namespace
{

using namespace convergence;
using nameList = std::vector<std::string>;

bool has(const nameList& names, const std::string& name)
{
    return std::find(names.begin(), names.end(), name) != names.end();
}

void addOnce(nameList& names, const std::string& name)
{
    if (!has(names, name))
    {
        names.push_back(name);
    }
}

//- Overset bookkeeping, old time levels kept for a restart, and the terms of
//  the momentum equation that some overset solvers leave beside the results
bool isHelperField(const std::string& name, const nameList& beside)
{
    return has({"cellTypes",
                "zoneID",
                "cellMask",
                "interpolatedCells",
                "oversetWeight"},
               name)
           || (name.size() > 2 && name.substr(name.size() - 2) == "_0")
           || (has({"H", "HbyA", "rAU"}, name) && has(beside, "HbyA"));
}

nameList sharedFields(
    const caseTriple& cases, const timeTriple& time, noteList& notes)
{
    nameList candidates;
    for (int i = 0; i < 3; ++i)
    {
        for (const std::string& name : cases[i]->fieldNames(time[i]))
        {
            if (!isHelperField(name, cases[i]->fieldNames(time[i])))
            {
                addOnce(candidates, name);
            }
        }
    }

    nameList shared;
    for (const std::string& name : candidates)
    {
        int i = 0;
        while (i < 3 && has(cases[i]->fieldNames(time[i]), name))
        {
            ++i;
        }
        if (i == 3)
        {
            shared.push_back(name);
        }
        else
        {
            notes.add(
                name,
                " is left out at times where ",
                cases[i]->name(),
                " lacks it.");
        }
    }

    // Pressure leads in the usual tables
    std::stable_partition(
        shared.begin(),
        shared.end(),
        [](const std::string& name) { return name == "p"; });
    return shared;
}

//- Fail before any long work
void checkChoices(
    const caseTriple& cases,
    const std::vector<timeTriple>& times,
    const std::vector<nameList>& fields,
    const studyOptions& options)
{
    nameList allFields;
    nameList timeNames;
    bool inWindow = !options.window;
    for (std::size_t step = 0; step < times.size(); ++step)
    {
        for (const std::string& field : fields[step])
        {
            addOnce(allFields, field);
            for (int i = 0; i < 3; ++i)
            {
                cases[i]->requireField(field, times[step][i]);
            }
        }
        timeNames.push_back(times[step][2].name);
        inWindow = inWindow || options.window->contains(times[step][2].value);
    }

    if (allFields.empty())
    {
        throw inputError(
            "The cases have no cell field in common at the times ",
            listed(timeNames),
            ". A case with several mesh regions needs -region NAME.");
    }
    if (!inWindow)
    {
        throw inputError(
            "-window holds none of the times compared: ",
            listed(timeNames),
            ".");
    }
    for (const std::string& field : options.removeMean)
    {
        if (!has(allFields, field))
        {
            throw inputError(
                "-removeMean: '",
                field,
                "' is not among the fields compared: ",
                listed(allFields),
                ".");
        }
    }
}

std::optional<timeFolder> referenceTime(
    const finishedCase* reference,
    const timeTriple& time,
    const studyOptions& options)
{
    if (!reference || reference->times().empty())
    {
        return {};
    }
    return options.latestOfEach ? reference->times().back()
                                : reference->findTime(time[2].value);
}

void checkReference(
    const finishedCase& reference,
    const std::vector<timeTriple>& times,
    const studyOptions& options,
    noteList& notes)
{
    nameList missing;
    for (const timeTriple& time : times)
    {
        if (!referenceTime(&reference, time, options))
        {
            missing.push_back(time[2].name);
        }
    }
    if (missing.size() == times.size())
    {
        throw inputError(
            "The reference ",
            reference.name(),
            " has no common time with the cases, which are compared at ",
            listed(missing),
            ".");
    }
    if (!missing.empty())
    {
        notes.add("The reference lacks the times ", listed(missing), ".");
    }
}

void noteCounts(
    const pointCounts& counts,
    std::size_t nTimes,
    const studyOptions& options,
    noteList& notes)
{
    const auto note = [&](long count, const char* what)
    {
        if (count > 0)
        {
            notes.add(
                count,
                " of ",
                counts.candidates,
                " points",
                nTimes > 1 ? " (over all times) " : " ",
                what);
        }
    };
    note(counts.inBoxes, "are in an excluded box.");
    note(
        counts.inFinerHoles,
        "are left out: on a finer grid they fall in a hole or an excluded "
        "cell.");
    note(counts.outsideFiner, "are left out: they lie outside a finer grid.");
    note(
        counts.belowCubic,
        "have too few cells around them for a cubic, and use a lower degree.");
    note(
        counts.outsideReference,
        "are not covered by the reference, and are left out of its errors.");
    if (!options.excludedBoxes.empty() && counts.inBoxes == 0)
    {
        notes.add(
            "-excludeBox holds no coarse cell centre. In 2-D it must span the"
            " mesh's thickness too.");
    }
}

//- True if anything that the common points depend on has changed
bool moveTo(finishedCase& grid, const timeFolder& time, noteList& notes)
{
    const bool meshChanged = grid.readMesh(time);
    return grid.readRoles(notes) || meshChanged;
}

} // namespace

convergence::fieldResults convergence::studyFields(
    const caseTriple& cases,
    finishedCase* reference,
    const studyOptions& options,
    noteList& notes,
    std::ostream& progress)
{
    const std::vector<timeTriple> times = commonTimes(cases, options, notes);
    std::vector<nameList> fields;
    fields.reserve(times.size());
    for (const timeTriple& time : times)
    {
        fields.push_back(
            options.fields.empty() ? sharedFields(cases, time, notes)
                                   : options.fields);
    }
    checkChoices(cases, times, fields, options);
    if (reference)
    {
        checkReference(*reference, times, options, notes);
    }

    fieldResults results;
    std::optional<commonPoints> points;
    pointCounts counts;
    bool coversReference = false;
    for (std::size_t step = 0; step < times.size(); ++step)
    {
        const timeTriple& time = times[step];
        progress << "Time " << time[2].name << " (" << step + 1 << " of "
                 << times.size() << "): reading" << std::flush;
        bool changed = false;
        for (int i = 0; i < 3; ++i)
        {
            changed = moveTo(*cases[i], time[i], notes) || changed;
        }
        const auto inReference = referenceTime(reference, time, options);
        if (inReference)
        {
            changed = moveTo(*reference, *inReference, notes) || changed
                      || !coversReference;
        }

        if (changed)
        {
            progress << ", fitting" << std::flush;
            coversReference = inReference.has_value();
            points.emplace(
                cases, coversReference ? reference : nullptr, options);
        }
        counts += points.value().counts();

        for (const std::string& field : fields[step])
        {
            progress << ", " << field << std::flush;
            std::vector<finishedCase*> sources(cases.begin(), cases.end());
            if (inReference
                && (!options.fields.empty()
                    || has(reference->fieldNames(*inReference), field)))
            {
                sources.push_back(reference);
            }
            else if (inReference)
            {
                notes.add("The reference lacks the field ", field, ".");
            }
            compareField(
                field,
                time[2],
                sources,
                points.value(),
                options,
                results,
                notes);
        }
        progress << std::endl;
    }

    for (const orderRow& row : results.orders)
    {
        addOnce(results.regions, row.region);
        addOnce(results.components, row.field);
    }
    for (const finishedCase* grid : cases)
    {
        results.grids.push_back(describe(*grid));
    }
    results.dimension = cases[0]->grid().dimension;
    noteCounts(counts, times.size(), options, notes);
    warnOfTimes(cases, times.back(), options, notes);
    warnOfOrders(results, options, notes);
    return results;
}
