// SPDX-License-Identifier: GPL-3.0-or-later
// The values along a line that the function object sets has written.

#include "sampledLine.H"

#include "cellGrid.H"
#include "numberText.H"
#include "seriesColumns.H"
#include "tableLines.H"
#include "textFile.H"

namespace
{

using namespace convergence;
namespace fs = std::filesystem;
using rowList = std::vector<std::vector<double>>;

position offsetOf(
    const std::vector<double>& row, const std::vector<double>& from)
{
    return {row[0] - from[0], row[1] - from[1], row[2] - from[2]};
}

//- Whether the first three columns are points of a straight line
bool startsWithPoints(const rowList& rows)
{
    if (rows.front().size() < 4)
    {
        return false;
    }
    const position span = offsetOf(rows.back(), rows.front());
    const double squared = dot(span, span);
    return std::all_of(
        rows.begin(),
        rows.end(),
        [&](const std::vector<double>& row)
        {
            const position offset = offsetOf(row, rows.front());
            const double along = dot(offset, span);
            return squared * dot(offset, offset) - along * along
                   < 1e-8 * squared * squared;
        });
}

//- The components of OpenFOAM's usual fields
std::size_t widthOf(const std::string& field)
{
    const std::string name = field.substr(0, field.find('.'));
    if (isWordOf(
            name,
            "U UMean Urel Uabs wallShearStress vorticity grad(p) grad(T) D"))
    {
        return 3;
    }
    return isWordOf(name, "R UPrime2Mean sigma") ? 6
           : name == "grad(U)"                   ? 9
                                                 : 1;
}

//- The fields at the end of a name such as line_p_U that fill so many columns.
//  A width of 0 stands for each field's usual one.
nameList namesFromStem(
    const std::string& stem, std::size_t columns, std::size_t width)
{
    nameList parts = partsOf(stem, "_");
    nameList names;
    while (parts.size() > 1 && names.size() < columns)
    {
        std::string field = parts.back();
        parts.pop_back();
        if (field == "rgh" && parts.size() > 1)
        {
            field.insert(0, parts.back() + '_');
            parts.pop_back();
        }
        const std::size_t count = width ? width : widthOf(field);
        for (std::size_t i = count; i-- > 0;)
        {
            names.insert(names.begin(), field + componentSuffix(i, count));
        }
    }
    return names.size() == columns ? names : nameList();
}

//- The names of the columns after the coordinates
nameList fieldNames(
    const fs::path& file,
    const nameList& header,
    const rowList& rows,
    noteList& notes)
{
    const std::size_t columns = rows.front().size();
    if (header.size() == columns)
    {
        const bool points =
            columns > 3
            && lowerCase(header[0] + header[1] + header[2]) == "xyz";
        return {header.begin() + (points ? 3 : 1), header.end()};
    }

    const std::string stem = file.stem();
    nameList names = startsWithPoints(rows)
                         ? namesFromStem(stem, columns - 3, 0)
                         : nameList();
    for (const std::size_t width : {0, 3, 6, 9})
    {
        names = names.empty() ? namesFromStem(stem, columns - 1, width) : names;
    }
    if (names.empty())
    {
        notes.add(
            file.filename().string(),
            " does not name its columns. The first is read as the position;"
            " setFormat csv would tell.");
        for (std::size_t column = 2; column <= columns; ++column)
        {
            names.push_back(text("column ", column));
        }
    }
    return names;
}

rowList readRows(const fs::path& file, nameList& header, noteList& notes)
{
    constexpr std::size_t maxMebibytes = 16;
    const std::string contents = readTextFile(file, maxMebibytes, notes);
    rowList rows;
    for (lineReader reader{contents}; !reader.rest.empty();)
    {
        const std::string_view line = trimmed(reader.next());
        const nameList words = partsOf(line, " \t,\"#", 1000);
        if (words.empty() || line.front() == '#'
            || (rows.empty() && !plainNumber(words.front())))
        {
            header = rows.empty() && !words.empty() ? words : header;
            continue;
        }
        std::vector<double>& row = rows.emplace_back();
        for (const std::string& word : words)
        {
            row.push_back(plainNumber(word).value_or(NAN));
        }
        if (row.size() < 2 || row.size() != rows.front().size()
            || !std::all_of(
                row.begin(),
                row.end(),
                [](double x) { return std::abs(x) < 1e299; }))
        {
            throw inputError(
                file.string(),
                ", line ",
                reader.line,
                ": expected a position and finite values, as many as in the "
                "first row.");
        }
    }
    if (rows.empty())
    {
        throw inputError(file.string(), " holds no point.");
    }
    return rows;
}

} // namespace

bool convergence::isSampledLine(const fs::path& file)
{
    return file.extension() == ".xy" || file.extension() == ".csv";
}

convergence::sampledLine::sampledLine(const fs::path& file, noteList& notes)
{
    nameList header;
    rowList rows = readRows(file, header, notes);
    names = fieldNames(file, header, rows, notes);
    const std::size_t first = rows.front().size() - names.size();

    // Of three coordinates, the one that changes most
    std::size_t along = 0;
    if (first == 3)
    {
        const position span = offsetOf(rows.back(), rows.front());
        for (std::size_t i = 1; i < 3; ++i)
        {
            // The margin keeps a diagonal from choosing by round-off
            along = std::abs(span[i]) > 1.1 * std::abs(span[along]) ? i : along;
        }
        axis = componentSuffix(along, 3);
    }
    else if (header.size() == rows.front().size())
    {
        axis = header.front();
    }

    if (rows.front()[along] > rows.back()[along])
    {
        std::reverse(rows.begin(), rows.end());
    }
    values.resize(names.size());
    for (const std::vector<double>& row : rows)
    {
        if (!positions.empty() && row[along] < positions.back())
        {
            throw inputError(
                file.string(),
                " is not a line: its positions turn back at ",
                row[along],
                ". Sample it with 'axis distance'.");
        }

        // A point on a face is written for both of its cells
        if (positions.empty() || row[along] > positions.back())
        {
            positions.push_back(row[along]);
            for (std::size_t i = 0; i < names.size(); ++i)
            {
                values[i].push_back(row[first + i]);
            }
        }
    }
}
