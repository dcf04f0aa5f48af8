// SPDX-License-Identifier: GPL-3.0-or-later
// The grid convergence along a sampled line.

#include "lineStudy.H"

#include "cubicCurve.H"
#include "folderEntries.H"
#include "roundOff.H"

namespace
{

using namespace convergence;
namespace fs = std::filesystem;

//- By time, less those that an older and longer run has left
std::map<double, fs::path> currentFiles(
    const fs::path& selected, noteList& notes)
{
    std::map<double, fs::path> files;
    nameList stale;
    std::optional<fs::file_time_type> newest;
    for (const auto& [time, name] : timeFoldersIn(selected.parent_path()))
    {
        const fs::path file =
            selected.parent_path() / name / selected.filename();
        if (!fs::exists(file))
        {
            continue;
        }
        const fs::file_time_type date = fs::last_write_time(file);
        if (newest && clearlyNewer(*newest, date))
        {
            stale.push_back(name);
            continue;
        }
        newest = std::max(newest.value_or(date), date);
        files[time] = file;
    }
    if (files.empty())
    {
        throw inputError(
            selected.parent_path().string(),
            " has no time folder with a file '",
            selected.filename().string(),
            "'.");
    }
    if (!stale.empty())
    {
        notes.add(
            selected.parent_path().string(),
            ": passed over as older than an earlier time: ",
            listed(stale),
            ".");
    }
    return files;
}

bool samePoints(const sampledLine& a, const sampledLine& b)
{
    const double slack = 1e-9 * (a.positions.back() - a.positions.front());
    return std::equal(
        a.positions.begin(),
        a.positions.end(),
        b.positions.begin(),
        b.positions.end(),
        [&](double x, double y) { return std::abs(x - y) <= slack; });
}

//- The last of the files, or the mean of those that the options choose
sampledLine meanLine(
    const std::map<double, fs::path>& files,
    const studyOptions& options,
    noteList& notes)
{
    const double end = files.rbegin()->first;
    pathList chosen;
    for (const auto& [time, file] : files)
    {
        if (options.window ? options.window->contains(time)
            : options.meanOfLast
                ? time > options.meanOfLast->startIn(end) || time == end
                : time == end)
        {
            chosen.push_back(file);
        }
    }
    if (chosen.empty())
    {
        throw inputError(
            "-window holds no time of ",
            files.begin()->second.string(),
            ", which runs from ",
            files.begin()->first,
            " to ",
            end,
            ".");
    }

    sampledLine mean(chosen.front(), notes);
    for (std::size_t count = 2; count <= chosen.size(); ++count)
    {
        const sampledLine next(chosen[count - 1], notes);
        if (!samePoints(mean, next) || mean.names != next.names)
        {
            throw inputError(
                chosen[count - 1].string(),
                " has other points or fields than ",
                chosen.front().string(),
                ", so they cannot be averaged.");
        }
        for (std::size_t i = 0; i < mean.values.size(); ++i)
        {
            for (std::size_t j = 0; j < mean.positions.size(); ++j)
            {
                mean.values[i][j] +=
                    (next.values[i][j] - mean.values[i][j]) / double(count);
            }
        }
    }
    notes.add(
        "Read ",
        chosen.back().string(),
        chosen.size() > 1 ? text(
            ", and averaged it with ", chosen.size() - 1, " earlier times.")
                          : ".");
    return mean;
}

double largestOf(const std::vector<double>& values)
{
    const auto [low, high] = std::minmax_element(values.begin(), values.end());
    return std::max(-*low, *high);
}

void addErrorBars(
    lineProfile& profile, double fineRatio, const orderLimits& limits)
{
    double sum = 0;
    int count = 0;
    for (const linePoint& point : profile.points)
    {
        const double order = point.rounded ? 0 : point.local.order.value_or(0);
        sum += std::max(order, 0.0);
        count += order > 0;
    }
    if (count > 0)
    {
        profile.meanOrder = sum / count;
    }

    for (linePoint& point : profile.points)
    {
        gridConvergence ofLine = point.local;
        if (profile.meanOrder)
        {
            ofLine.type = convergenceType::monotone;
            ofLine.order = profile.meanOrder;
            point.uncertainty = 1.25
                                * std::abs(point.values[2] - point.values[1])
                                / (std::pow(fineRatio, sum / count) - 1);
        }

        // The mean order says nothing of a point whose differences grow
        const bool growing = !point.rounded && !point.local.extrapolated;
        point.limitedUncertainty =
            limitedIndex(
                point.values, fineRatio, growing ? point.local : ofLine, limits)
                .uncertainty;
    }
}

} // namespace

std::vector<convergence::sampledLine> convergence::readLineInCases(
    const pathList& cases,
    const std::string& selection,
    const studyOptions& options,
    noteList& notes)
{
    std::vector<sampledLine> lines;
    std::vector<double> ends;
    for (auto folder = cases.end() - 3; folder != cases.end(); ++folder)
    {
        const auto files =
            currentFiles(*folder / "postProcessing" / selection, notes);
        ends.push_back(files.rbegin()->first);
        const sampledLine& line =
            lines.emplace_back(meanLine(files, options, notes));
        if (line.names != lines.front().names)
        {
            throw inputError(
                selection,
                " holds ",
                listed(lines.front().names),
                " in ",
                cases.end()[-3].string(),
                ", but ",
                listed(line.names),
                " in ",
                folder->string(),
                ".");
        }
    }
    if (!options.window
        && !(sameTime(ends[0], ends[2]) && sameTime(ends[1], ends[2])))
    {
        notes.add(
            "The last lines are of different times: ",
            ends[0],
            ", ",
            ends[1],
            " and ",
            ends[2],
            ". That is only sound for steady runs.");
    }
    return lines;
}

std::vector<convergence::lineProfile> convergence::studyLine(
    const pathList& cases,
    const quantityTable& grids,
    const std::string& selection,
    const studyOptions& options,
    noteList& notes)
{
    const std::vector<sampledLine> lines =
        readLineInCases(cases, selection, options, notes);
    const refinementRatios ratios = grids.ratiosFrom(0);
    const std::array same{
        true, samePoints(lines[0], lines[1]), samePoints(lines[0], lines[2])};
    const std::vector<double>& positions = lines[0].positions;
    std::vector<std::size_t> covered;
    for (std::size_t j = 0; j < positions.size(); ++j)
    {
        const auto covers = [&](int i)
        {
            return same[i]
                   || (positions[j] >= lines[i].positions.front()
                       && positions[j] <= lines[i].positions.back());
        };
        if (covers(1) && covers(2))
        {
            covered.push_back(j);
        }
    }
    if (covered.empty())
    {
        throw inputError(
            selection, ": the cases' lines have no stretch in common.");
    }
    if (!same[1] || !same[2])
    {
        notes.add(
            selection,
            ": the cases have different points. The finer lines are"
            " interpolated by cubics to ",
            covered.size(),
            " of the coarse line's ",
            positions.size(),
            ".");
    }

    double largest = 0;
    for (const std::vector<double>& values : lines[2].values)
    {
        largest = std::max(largest, largestOf(values));
    }

    std::vector<lineProfile> profiles;
    nameList negligible;
    for (std::size_t field = 0; field < lines[0].names.size(); ++field)
    {
        if (largestOf(lines[2].values[field]) <= 1e-13 * largest)
        {
            negligible.push_back(lines[0].names[field]);
            continue;
        }
        const int digits = writtenDigits(lines[2].values[field]);
        lineProfile profile{
            fs::path(selection).replace_extension(),
            lines[2].axis,
            lines[0].names[field]};
        for (const std::size_t j : covered)
        {
            std::array<double, 3> at{};
            for (int i = 0; i < 3; ++i)
            {
                const std::vector<double>& values = lines[i].values[field];
                at[i] = same[i]
                            ? values[j]
                            : cubicAt(lines[i].positions, values, positions[j]);
            }
            const double noise =
                std::max(1e-13 * largest, 2.001 * roundOffOf(at[2], digits));
            profile.points.push_back(
                {positions[j],
                 at,
                 {at[0], at[1], at[2], ratios},
                 std::min(std::abs(at[0] - at[1]), std::abs(at[1] - at[2]))
                     <= noise});
        }
        addErrorBars(profile, ratios.fine, options.limits);
        profiles.push_back(std::move(profile));
    }
    if (!negligible.empty())
    {
        notes.add(
            selection,
            ": left out, as they are 0 to round-off: ",
            listed(negligible),
            ".");
    }
    return profiles;
}
