// SPDX-License-Identifier: GPL-3.0-or-later
// The time series that a function object has written in postProcessing.

#include "functionOutput.H"

#include "numberText.H"
#include "textFile.H"

#include <fstream>
#include <map>

namespace
{

using namespace convergence;
namespace fs = std::filesystem;
using wordList = std::vector<std::string>;

wordList splitAt(std::string_view line, std::string_view separators)
{
    wordList words;
    while (!line.empty())
    {
        const std::size_t end =
            std::min(line.find_first_of(separators), line.size());
        if (!trimmed(line.substr(0, end)).empty())
        {
            words.emplace_back(trimmed(line.substr(0, end)));
        }
        line.remove_prefix(std::min(end + 1, line.size()));
    }
    return words;
}

//- How many numbers each column holds: 3 for "(1 2 3)"
std::vector<std::size_t> columnWidths(const std::string& line)
{
    std::vector<std::size_t> widths;
    long depth = 0;
    for (const std::string& word : splitAt(line, " \t\r"))
    {
        if (depth <= 0)
        {
            widths.push_back(0);
        }
        widths.back() += splitAt(word, "()").size();
        depth += std::count(word.begin(), word.end(), '(')
                 - std::count(word.begin(), word.end(), ')');
    }
    return widths;
}

std::string componentSuffix(std::size_t index, std::size_t width)
{
    static const std::map<std::size_t, wordList> suffixes{
        {1, {""}},
        {3, {"x", "y", "z"}},
        {6, {"xx", "xy", "xz", "yy", "yz", "zz"}},
        {9, {"xx", "xy", "xz", "yx", "yy", "yz", "zx", "zy", "zz"}}};
    return suffixes.count(width) ? suffixes.at(width)[index] : text('_', index);
}

//- A name for each number in the row, the time included
wordList columnNames(
    const wordList& comments,
    const std::string& row,
    const std::string& stem,
    const fs::path& file)
{
    const std::vector<std::size_t> widths = columnWidths(row);
    const bool probes =
        !comments.empty() && trimmed(comments.front()).substr(0, 6) == "Probe ";
    const std::string header = comments.empty() ? "" : comments.back();

    wordList columns = splitAt(header, "\t\r");
    if (columns.size() != widths.size())
    {
        columns = splitAt(header, " \t\r");
    }

    // Some headers name each component, in brackets like those of the row
    const bool bracketed = std::any_of(
        columns.begin(),
        columns.end(),
        [](const std::string& name) { return name.front() == '('; });
    wordList flat = splitAt(header, " \t\r()");
    if (bracketed && flat.size() == splitAt(row, " \t\r()").size())
    {
        return flat;
    }
    if (!probes && columns.size() != widths.size())
    {
        throw inputError(
            file.string(),
            " is not a time series: its last comment line must name the time"
            " and each column. Select one file with -function NAME/FILE.");
    }

    wordList names;
    for (std::size_t column = 0; column < widths.size(); ++column)
    {
        for (std::size_t i = 0; i < widths[column]; ++i)
        {
            const std::string suffix = componentSuffix(i, widths[column]);
            names.push_back(
                probes && column > 0 ? text(stem, suffix, '[', column - 1, ']')
                : probes             ? "Time"
                                     : columns[column] + suffix);
        }
    }
    return names;
}

//- Continue the series with one run's file
void appendRun(
    const fs::path& file,
    const std::string& stem,
    std::vector<timeSeries>& series,
    noteList& notes)
{
    std::ifstream stream(file);
    if (!stream)
    {
        throw inputError("Cannot read ", file.string(), ".");
    }

    wordList comments;
    wordList names;
    int lineNumber = 0;
    for (std::string line; std::getline(stream, line);)
    {
        ++lineNumber;
        const wordList words = splitAt(line, " \t\r()");
        if (words.empty() || words.front().front() == '#')
        {
            if (!words.empty() && names.empty())
            {
                comments.push_back(line.substr(line.find('#') + 1));
            }
            continue;
        }
        if (stream.eof())
        {
            notes.add(file.string(), ": its unfinished last line is left out.");
            break;
        }

        if (names.empty())
        {
            names = columnNames(comments, line, stem, file);
            if (!series.empty() && series.size() + 1 != names.size())
            {
                throw inputError(
                    file.string(),
                    " has other columns than the run before it.");
            }
            series.resize(names.size() - 1);
        }
        const std::optional<double> time = plainNumber(words.front());
        if (!time || words.size() != names.size())
        {
            throw inputError(
                file.string(),
                ", line ",
                lineNumber,
                ": expected a time and ",
                series.size(),
                " values.");
        }

        for (std::size_t i = 0; i < series.size(); ++i)
        {
            timeSeries& one = series[i];
            while (!one.times.empty() && one.times.back() >= *time)
            {
                one.times.pop_back();
                one.values.pop_back();
            }

            // A probe outside the mesh reads -1e300
            const double value = plainNumber(words[i + 1]).value_or(NAN);
            one.name = names[i + 1];
            one.times.push_back(*time);
            one.values.push_back(std::abs(value) < 1e299 ? value : NAN);
        }
    }
}

wordList entriesOf(const fs::path& folder)
{
    wordList names;
    std::error_code ignored;
    for (const auto& entry : fs::directory_iterator(folder, ignored))
    {
        names.push_back(entry.path().filename());
    }
    std::sort(names.begin(), names.end());
    return names;
}

//- For each file name, its copies in order of their start times
std::map<std::string, std::vector<fs::path>> runsIn(const fs::path& folder)
{
    std::map<double, std::string> starts;
    for (const std::string& name : entriesOf(folder))
    {
        if (const auto start = plainNumber(name))
        {
            starts[*start] = name;
        }
    }

    std::map<std::string, std::vector<fs::path>> runs;
    for (const auto& [start, startName] : starts)
    {
        const fs::path run = folder / startName;
        for (const std::string& name : entriesOf(run))
        {
            // A second run from the same time writes force_0.dat beside
            // force.dat
            const std::string again = '_' + startName + ".dat";
            const std::size_t cut = name.rfind(again);
            const std::string first = name.substr(0, cut) + ".dat";
            if (cut != std::string::npos && runs.count(first)
                && runs[first].back() == run / first)
            {
                runs[first].back() = run / name;
            }
            else if (name.front() != '.' && fs::is_regular_file(run / name))
            {
                runs[name].push_back(run / name);
            }
        }
    }
    return runs;
}

} // namespace

double convergence::timeSeries::average(const timeWindow& window) const
{
    double integral = 0;
    for (std::size_t i = 0; i + 1 < times.size(); ++i)
    {
        const double start = std::max(times[i], window.start);
        const double end = std::min(times[i + 1], window.end);
        if (start < end)
        {
            const double middle =
                ((start + end) / 2 - times[i]) / (times[i + 1] - times[i]);
            integral += (end - start)
                        * (values[i] + middle * (values[i + 1] - values[i]));
        }
    }
    return integral / (window.end - window.start);
}

std::vector<convergence::timeSeries> convergence::readFunctionOutput(
    const fs::path& postProcessing,
    const std::string& selection,
    noteList& notes)
{
    fs::path folder = postProcessing / selection;
    std::string wanted;
    if (!fs::is_directory(folder) && fs::path(selection).has_parent_path())
    {
        wanted = folder.filename();
        folder = folder.parent_path();
    }
    if (!fs::is_directory(folder))
    {
        throw inputError(
            postProcessing.string(),
            " has no function object '",
            selection,
            "'. It has: ",
            listed(entriesOf(postProcessing)),
            ".");
    }

    std::vector<timeSeries> result;
    wordList available;
    const auto runs = runsIn(folder);
    for (const auto& [name, files] : runs)
    {
        available.push_back(name);
        const bool isDat = fs::path(name).extension() == ".dat";
        const std::string stem = isDat ? fs::path(name).stem().string() : name;
        if (!wanted.empty() && wanted != name && wanted != stem)
        {
            continue;
        }

        std::vector<timeSeries> series;
        for (const fs::path& file : files)
        {
            appendRun(file, stem, series, notes);
        }
        double largest = 0;
        for (const timeSeries& one : series)
        {
            largest = std::fmax(largest, std::abs(one.values.back()));
        }
        for (timeSeries& one : series)
        {
            one.negligible = 1e-13 * largest;

            // force.dat and moment.dat have the same column names
            if (isDat && wanted.empty() && runs.size() > 1)
            {
                one.name = stem + '/' + one.name;
            }
            result.push_back(std::move(one));
        }
    }
    if (result.empty())
    {
        throw inputError(
            folder.string(),
            " has no values",
            wanted.empty() ? "" : " in a file '" + wanted + "'",
            ". Its files are: ",
            listed(available),
            ".");
    }
    return result;
}
