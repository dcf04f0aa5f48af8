// SPDX-License-Identifier: GPL-3.0-or-later
// A table of the quantities that function objects wrote in the cases.

#include "functionStudy.H"

#include "columnChoice.H"
#include "functionOutput.H"
#include "roundOff.H"
#include "wordTools.H"

#include <numeric>

namespace
{

using namespace convergence;

//- One quantity in each case, from coarse to fine
using seriesList = std::vector<const timeSeries*>;

//- The part of the window that all cases have written
timeWindow coveredPart(
    const timeWindow& window,
    const seriesList& series,
    const pathList& cases,
    noteList& notes)
{
    timeWindow covered = window;
    std::string spans;
    for (std::size_t i = 0; i < series.size(); ++i)
    {
        const std::vector<double>& times = series[i]->times;
        covered.start = std::max(covered.start, times.front());
        covered.end = std::min(covered.end, times.back());
        spans += text(
            "\n    ",
            cases[i].string(),
            ": ",
            times.front(),
            " to ",
            times.back());
    }
    if (covered.start >= covered.end)
    {
        throw inputError(
            "-window holds no span of time in which all cases wrote ",
            series[0]->name,
            ":",
            spans);
    }
    const bool cut = !sameTime(covered.start, window.start)
                     || !sameTime(covered.end, window.end);
    notes.add(
        "Values are averages from time ",
        covered.start,
        " to ",
        covered.end,
        cut ? ", the part of the window that all cases have written." : ".");
    return covered;
}

//- What stands for a quantity in one case
struct caseValue
{
    double value;

    //- Half the range of the values that it is the mean of
    double swing = 0;
};

caseValue meanOfLast(
    const timeSeries& series,
    const runEnd& part,
    const std::filesystem::path& folder,
    noteList& notes)
{
    const double end = series.times.back();
    const double start = part.startIn(end);
    if (start < 0)
    {
        throw inputError(
            "-meanOfLast ",
            part.length,
            ": ",
            folder.string(),
            " ends at ",
            end,
            ". Give fewer iterations, or a share such as 10%.");
    }
    const auto last = series.values.end();
    const auto first =
        last
        - (series.times.end()
           - std::upper_bound(
               series.times.begin(), series.times.end() - 1, start));
    notes.add(
        folder.string(),
        ": values are means of the ",
        last - first,
        " rows after ",
        start,
        ", up to ",
        end,
        ".");
    const auto [low, high] = std::minmax_element(first, last);
    return {
        std::accumulate(first, last, 0.0) / double(last - first),
        (*high - *low) / 2};
}

void noteEnds(const seriesList& series, noteList& notes)
{
    const double end = series.back()->times.back();
    nameList ends;
    bool same = true;
    for (const timeSeries* one : series)
    {
        ends.push_back(text(one->times.back()));
        same = same && sameTime(one->times.back(), end);
    }
    ends.pop_back();
    if (same)
    {
        notes.add("Values are those of time ", end, ".");
        return;
    }
    notes.add(
        "The last values are of different times: ",
        listed(ends),
        " and ",
        end,
        ". That is only sound for steady runs.");
}

std::vector<caseValue> valuesOf(
    const seriesList& series,
    const pathList& cases,
    const studyOptions& options,
    noteList& notes)
{
    std::optional<timeWindow> span;
    if (options.window)
    {
        span = coveredPart(*options.window, series, cases, notes);
    }
    else if (!options.meanOfLast)
    {
        noteEnds(series, notes);
    }

    std::vector<caseValue> values;
    for (std::size_t i = 0; i < series.size(); ++i)
    {
        values.push_back(
            span ? caseValue{series[i]->average(*span)}
            : options.meanOfLast
                ? meanOfLast(*series[i], *options.meanOfLast, cases[i], notes)
                : caseValue{series[i]->values.back()});
    }
    return values;
}

//- The series of every case, and their names in order of first appearance
struct caseOutputs
{
    std::vector<std::vector<timeSeries>> byCase;
    nameList names;

    caseOutputs(
        const pathList& cases, const nameList& functions, noteList& notes)
        : byCase(cases.size())
    {
        for (std::size_t i = 0; i < cases.size(); ++i)
        {
            for (const std::string& function : functions)
            {
                for (timeSeries& series : readFunctionOutput(
                         cases[i] / "postProcessing", function, notes))
                {
                    const bool shown =
                        series.label.empty()
                        || holds(series.name, series.label + '/');
                    notes.add(
                        "Read ",
                        series.source,
                        shown ? "."
                              : ". Its rows are of " + series.label + '.');
                    if (functions.size() > 1)
                    {
                        series.name = function + '/' + series.name;
                    }
                    if (!isAmong(series.name, names))
                    {
                        names.push_back(series.name);
                    }
                    byCase[i].push_back(std::move(series));
                }
            }
        }
    }

    //- Empty unless every case has it, and of the same patch or field
    seriesList find(const std::string& name) const
    {
        seriesList found;
        for (const std::vector<timeSeries>& output : byCase)
        {
            const auto one = std::find_if(
                output.rbegin(),
                output.rend(),
                [&](const timeSeries& series) { return series.name == name; });
            if (one == output.rend()
                || (!found.empty() && one->label != found[0]->label))
            {
                return {};
            }
            found.push_back(&*one);
        }
        return found;
    }
};

//- A name that only one file has needs no prefix
nameList inFull(nameList wanted, const nameList& names)
{
    for (std::string& one : wanted)
    {
        nameList found;
        for (const std::string& name : names)
        {
            if (name == one)
            {
                found = {};
                break;
            }
            if (holds(name + '\n', '/' + one + '\n'))
            {
                found.push_back(name);
            }
        }
        if (found.size() > 1)
        {
            throw inputError(
                "-quantities: more than one file has '",
                one,
                "'. Give one of these: ",
                listed(found),
                ".");
        }
        one = found.empty() ? one : found.front();
    }
    return wanted;
}

double roundOffIn(const timeSeries& series, double value)
{
    const int digits = writtenDigits(series.values);
    return digits < fullDigits ? roundOffOf(value, digits) : 0;
}

} // namespace

convergence::quantityTable convergence::studyFunctions(
    const caseTriple& cases,
    const std::vector<std::string>& functions,
    const studyOptions& options,
    noteList& notes)
{
    return studyFunctions(
        pathList{cases[0]->path(), cases[1]->path(), cases[2]->path()},
        gridsOf({cases.begin(), cases.end()}, options),
        functions,
        options,
        notes);
}

convergence::quantityTable convergence::studyFunctions(
    const pathList& cases,
    quantityTable grids,
    const std::vector<std::string>& functions,
    const studyOptions& options,
    noteList& notes)
{
    const caseOutputs outputs(cases, functions, notes);
    nameList names = options.quantities.empty() ? outputs.names : nameList();
    for (const std::size_t i : findNames(
             outputs.names,
             inFull(options.quantities, outputs.names),
             "-quantities: the output"))
    {
        names.push_back(outputs.names[i]);
    }

    nameList leftOut;
    nameList zeroed;
    nameList unsettled;
    for (const std::string& name : names)
    {
        const seriesList series = outputs.find(name);
        std::vector<caseValue> values =
            series.empty() ? std::vector<caseValue>()
                           : valuesOf(series, cases, options, notes);
        double size = 0;
        bool finite = !series.empty();
        for (const caseValue& one : values)
        {
            size = std::max(size, std::abs(one.value));
            finite = finite && std::isfinite(one.value);
        }
        if (!finite)
        {
            leftOut.push_back(name);
            continue;
        }

        // Such as the side force of a 2-D flow
        if (size > 0 && size <= series.back()->negligible)
        {
            zeroed.push_back(name);
            values.assign(values.size(), {0});
        }
        const caseValue& fine = values.back();
        const caseValue& medium = values[values.size() - 2];
        if (std::max(fine.swing, medium.swing)
            > std::abs(fine.value - medium.value))
        {
            unsettled.push_back(name);
        }

        grids.names.push_back(name);
        for (std::size_t i = 0; i < cases.size(); ++i)
        {
            quantityTable::grid& grid = grids.grids[cases.size() - 1 - i];
            grid.values.push_back(values[i].value);
            grid.roundOffs.push_back(roundOffIn(*series[i], values[i].value));
        }
    }

    const char* all = cases.size() == 3 ? "all three cases: " : "all cases: ";
    if (grids.names.empty())
    {
        throw inputError(
            "-function: none of these is a number in ",
            all,
            listed(leftOut),
            ".");
    }
    if (!zeroed.empty())
    {
        notes.add(
            "Taken as 0, being round-off beside the rest of their file: ",
            listed(zeroed),
            ".");
    }
    if (!leftOut.empty())
    {
        notes.add(
            "Left out, as they are not numbers in ", all, listed(leftOut), ".");
    }
    if (!unsettled.empty())
    {
        notes.add(
            "These swing by more over the last iterations than between the two"
            " finest grids, so their order is in doubt: ",
            listed(unsettled),
            ".");
    }
    return grids;
}
