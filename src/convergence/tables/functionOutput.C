// SPDX-License-Identifier: GPL-3.0-or-later
// The time series that a function object has written in postProcessing.

#include "functionOutput.H"

#include "folderEntries.H"
#include "runFiles.H"
#include "sampledLine.H"
#include "seriesColumns.H"
#include "textFile.H"

#include <fstream>

namespace
{

using namespace convergence;
namespace fs = std::filesystem;

//- How many columns after the time say which patch or field a row is of. A
//  solver's name is no such label: it is the same in every row of a time.
std::size_t countLabels(const fs::path& file)
{
    std::ifstream stream(file);
    nameList header;
    std::vector<nameList> rows;
    for (std::string line; std::getline(stream, line);)
    {
        const nameList words = partsOf(line, " \t\r#");
        if (beginsWith(trimmed(line), "#"))
        {
            header = rows.empty() ? words : header;
        }
        else if (!words.empty() && !rows.empty() && words[0] != rows[0][0])
        {
            break;
        }
        else if (!words.empty())
        {
            rows.push_back(words);
        }
    }

    std::size_t count = 0;
    for (std::size_t i = 1; !rows.empty() && i + 1 < rows[0].size(); ++i)
    {
        const bool headed =
            i < header.size()
            && isWordOf(
                lowerCase(header[i]), "patch field zone region name phase");
        if (!headed && (plainNumber(rows[0][i]) || rows[0][i].front() == '('))
        {
            break;
        }
        const auto differs = [&](const nameList& row)
        { return i < row.size() && row[i] != rows[0][i]; };
        count = headed || std::any_of(rows.begin(), rows.end(), differs)
                    ? i
                    : count;
    }
    return count;
}

//- The series of one file name, through its restarts
class joinedRuns
{
    //- The rows of one patch or field; of the whole file if it has no such rows
    struct rowKind
    {
        std::vector<seriesColumn> columns;
        std::size_t words = 0;
        std::size_t firstSeries = 0;
    };

    std::string stem_;
    std::map<std::string, rowKind> kinds_;
    std::vector<timeSeries> series_;

    void learn(
        const std::string& label,
        std::vector<seriesColumn> columns,
        std::size_t words,
        const fs::path& file)
    {
        if (columns.empty())
        {
            throw inputError(
                file.string(),
                " is not a time series: its last comment line must name the "
                "time"
                " and each column. If the folder has other files that are,"
                " select one with -function NAME/FILE.");
        }

        // Neither a label nor the processor that found an extreme is a result
        const std::size_t labels =
            label.empty() ? 0 : partsOf(label, "/").size();
        columns.erase(
            std::remove_if(
                columns.begin(),
                columns.end(),
                [&](const seriesColumn& column) {
                    return column.words.front() <= labels
                           || column.name == "processor";
                }),
            columns.end());

        const auto [kind, isNew] =
            kinds_.insert({label, {columns, words, series_.size()}});
        for (std::size_t i = 0; isNew && i < columns.size(); ++i)
        {
            series_.push_back({columns[i].name, {}, {}});
            series_.back().label = label;
        }
        if (kind->second.columns.size() != columns.size())
        {
            throw inputError(
                file.string(), " has other columns than the run before it.");
        }
        kind->second.columns = columns;
        kind->second.words = words;
    }

    static void cutAt(timeSeries& series, double time)
    {
        while (!series.times.empty() && series.times.back() >= time)
        {
            series.times.pop_back();
            series.values.pop_back();
        }
    }

    void addRow(const rowKind& kind, double time, const nameList& words)
    {
        for (std::size_t i = 0; i < kind.columns.size(); ++i)
        {
            double value = 0;
            for (const std::size_t word : kind.columns[i].words)
            {
                value += plainNumber(words[word]).value_or(NAN);
            }

            // A probe outside the mesh reads -1e300
            timeSeries& one = series_[kind.firstSeries + i];
            cutAt(one, time);
            one.name = kind.columns[i].name;
            one.times.push_back(time);
            one.values.push_back(std::abs(value) < 1e299 ? value : NAN);
        }
    }

public:
    explicit joinedRuns(std::string stem)
        : stem_(std::move(stem))
    {
    }

    //- Returns the time of the first row that replaces one of an earlier file
    std::optional<double> append(const fs::path& file, noteList& notes)
    {
        std::ifstream stream(file);
        if (!stream)
        {
            throw inputError("Cannot read ", file.string(), ".");
        }

        nameList comments;
        const std::size_t nLabels = countLabels(file);
        nameList labels;
        std::optional<double> overlap;
        int lineNumber = 0;
        for (std::string line; std::getline(stream, line);)
        {
            ++lineNumber;
            const seriesRow row = splitSeriesRow(line);
            nameList words;
            for (const nameList& column : row)
            {
                words.insert(words.end(), column.begin(), column.end());
            }
            if (words.empty() || words.front().front() == '#')
            {
                if (!words.empty() && labels.empty())
                {
                    comments.push_back(line.substr(line.find('#') + 1));
                }
                continue;
            }
            if (stream.eof())
            {
                notes.add(
                    file.string(), ": its unfinished last line is left out.");
                break;
            }

            const std::optional<double> time = plainNumber(words.front());
            if (labels.empty() && time && !series_.empty()
                && series_.front().times.back() >= *time)
            {
                overlap = time;
            }
            const std::string label = joinedBy(
                {words.begin() + 1,
                 words.begin() + long(std::min(nLabels + 1, words.size()))},
                "/");
            if (!isAmong(label, labels))
            {
                labels.push_back(label);
                learn(
                    label,
                    seriesColumns(comments, line, stem_),
                    words.size(),
                    file);
            }
            const rowKind& kind = kinds_.at(label);
            if (!time || words.size() != kind.words)
            {
                throw inputError(
                    file.string(),
                    ", line ",
                    lineNumber,
                    ": expected a time and ",
                    kind.words - 1,
                    " values.");
            }
            addRow(kind, *time, words);
        }
        return overlap;
    }

    std::vector<timeSeries> release()
    {
        for (timeSeries& one : series_)
        {
            one.name =
                kinds_.size() > 1 ? one.label + '/' + one.name : one.name;
        }

        // Where an extreme lies is no result, and would bury those that are
        const auto isPlace = [](const timeSeries& one)
        { return holds(one.name, "/location("); };
        series_.erase(
            std::remove_if(series_.begin(), series_.end(), isPlace),
            series_.end());
        return std::move(series_);
    }
};

std::string belowItsFunction(const fs::path& file)
{
    return file.parent_path().filename() / file.filename();
}

std::vector<timeSeries> readRuns(
    const runFiles& files, const std::string& stem, noteList& notes)
{
    joinedRuns runs(stem);
    nameList read;
    for (const fs::path& file : files.current)
    {
        const std::optional<double> overlap = runs.append(file, notes);
        read.push_back(
            (read.empty() ? file.string() : belowItsFunction(file))
            + (overlap
                   ? text(" (which replaces the rows from time ", *overlap, ')')
                   : ""));
    }
    nameList unread;
    for (const fs::path& file : files.passedOver)
    {
        unread.push_back(belowItsFunction(file));
    }

    std::vector<timeSeries> series = runs.release();
    double largest = 0;
    for (const timeSeries& one : series)
    {
        largest = std::fmax(largest, std::abs(one.values.back()));
    }
    for (timeSeries& one : series)
    {
        one.negligible = 1e-13 * largest;
        one.source = listed(read);
        if (!unread.empty())
        {
            one.source += "; passed over as older or empty: " + listed(unread);
        }
    }
    return series;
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

convergence::functionSelection::functionSelection(
    const fs::path& postProcessing, const std::string& selection)
    : folder(postProcessing / selection)
{
    if (!fs::is_directory(folder) && fs::path(selection).has_parent_path())
    {
        file = folder.filename();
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
}

std::vector<convergence::timeSeries> convergence::readFunctionOutput(
    const fs::path& postProcessing,
    const std::string& selection,
    noteList& notes)
{
    const functionSelection chosen(postProcessing, selection);
    const std::string& wanted = chosen.file;
    std::vector<timeSeries> result;
    nameList available;
    const auto runs = runsIn(chosen.folder);
    for (const auto& [name, files] : runs)
    {
        available.push_back(name);
        const bool isDat = fs::path(name).extension() == ".dat";
        const std::string stem = isDat ? fs::path(name).stem().string() : name;
        if (wanted.empty() ? isSampledLine(name)
                           : wanted != name && wanted != stem
                                 && !files.hasFileCalled(wanted))
        {
            continue;
        }
        for (timeSeries& one : readRuns(files, stem, notes))
        {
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
            chosen.folder.string(),
            " has no time series",
            wanted.empty() ? "" : " in a file '" + wanted + "'",
            ". Its files are: ",
            listed(available),
            ".");
    }
    return result;
}
