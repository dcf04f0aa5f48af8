// SPDX-License-Identifier: GPL-3.0-or-later
// Tables in Tecplot's text format, with one zone or several.

#include "tecplotTable.H"

#include "numberText.H"
#include "tableLines.H"
#include "textFile.H"

#include <set>

namespace
{

using namespace convergence;

constexpr std::size_t maxValues = tableCells::maxRows * tableCells::maxColumns;

//- The words between spaces, commas and equals signs, and quoted texts
nameList wordsOf(std::string_view line)
{
    nameList words;
    for (std::size_t at = 0; at < line.size() && words.size() <= maxValues;
         ++at)
    {
        if (holds(" \t,=", line.substr(at, 1)))
        {
            continue;
        }
        const bool quoted = line[at] == '"' || line[at] == '\'';
        const std::size_t end = std::min(
            quoted ? line.find(line[at], at + 1)
                   : line.find_first_of(" \t,=", at),
            line.size());
        words.emplace_back(
            trimmed(line.substr(at + quoted, end - at - quoted)));
        at = end;
    }
    return words;
}

bool startsVariables(std::string_view line)
{
    const std::size_t sign = line.find('=');
    return sign != std::string_view::npos
           && lowerCase(trimmed(line.substr(0, sign))) == "variables";
}

bool startsZone(std::string_view line)
{
    const nameList words = partsOf(line, " \t,", 2);
    return !words.empty() && lowerCase(words.front()) == "zone"
           && (words.size() == 1 || holds(line, "="));
}

struct zone
{
    int line = 0;

    //- Keys and values in turn
    nameList settings;

    std::vector<tableCells::row> lines;

    std::string setting(std::string_view key) const
    {
        for (std::size_t i = 0; i + 1 < settings.size(); ++i)
        {
            if (lowerCase(settings[i]) == key)
            {
                return settings[i + 1];
            }
        }
        return "";
    }
};

void appendZone(
    tableCells& table,
    const zone& source,
    const std::string& title,
    const std::string& name)
{
    const std::size_t columns = table.header.cells.size();
    const bool byVariable =
        lowerCase(source.setting("datapacking") + source.setting("f"))
        == "block";
    const bool wrapped = byVariable
                         || std::none_of(
                             source.lines.begin(),
                             source.lines.end(),
                             [&](const tableCells::row& line)
                             { return line.cells.size() >= columns; });

    std::vector<std::pair<int, std::string>> values;
    for (const tableCells::row& line : source.lines)
    {
        // Where a point is wrapped, the next still starts a line
        const std::size_t filled = values.size() % columns + line.cells.size();
        if (!byVariable && (wrapped ? filled > columns : filled != columns))
        {
            throw inputError(
                name,
                ", line ",
                line.line,
                ": ",
                line.cells.size(),
                " values do not fit the ",
                columns,
                " variables of line ",
                table.header.line,
                ".");
        }
        for (const std::string& cell : line.cells)
        {
            values.emplace_back(line.line, cell);
        }
    }
    if (values.size() % columns != 0)
    {
        throw inputError(
            name,
            ", line ",
            source.line,
            ": the zone's ",
            values.size(),
            " values are not a whole number of points of ",
            columns,
            " variables.");
    }

    const std::size_t points = values.size() / columns;
    for (std::size_t point = 0; point < points; ++point)
    {
        const std::size_t first = byVariable ? point : point * columns;
        tableCells::row row{values[first].first, {}, title};
        for (std::size_t i = 0; i < columns; ++i)
        {
            row.cells.push_back(
                values[first + i * (byVariable ? points : 1)].second);
        }
        table.rows.push_back(std::move(row));
    }
}

std::vector<zone> readRecords(
    tableCells& table, const std::string& contents, const std::string& name)
{
    std::vector<zone> zones(1);
    nameList* continued = nullptr;
    std::size_t count = 0;
    for (lineReader reader{contents}; !reader.rest.empty();)
    {
        const std::string_view line = trimmed(reader.next());
        const nameList words =
            carriesNothing(line) ? nameList() : wordsOf(line);
        if (words.empty())
        {
            continue;
        }
        count += words.size();
        if (count > 2 * maxValues || zones.size() > tableCells::maxRows)
        {
            throw inputError(
                name,
                " has more than the limit of ",
                tableCells::maxRows,
                " rows. It should have one row for each grid.");
        }

        // Its keyword may be lost, as nothing else starts with the sign
        if (startsVariables(line) || line.front() == '=')
        {
            const nameList names(
                words.begin() + (line.front() != '='), words.end());
            if (!table.header.cells.empty() && names != table.header.cells)
            {
                throw inputError(
                    name,
                    ", line ",
                    reader.line,
                    ": the variables differ from those of line ",
                    table.header.line,
                    ". Give each set a file of its own.");
            }
            table.header = {reader.line, names};
            continued = &table.header.cells;
        }
        else if (startsZone(line))
        {
            zones.push_back(
                {reader.line, {words.begin() + 1, words.end()}, {}});
            continued = &zones.back().settings;
        }
        else if (isWordOf(
                     lowerCase(words.front()),
                     "title filetype text auxdata datasetauxdata varauxdata"))
        {
            continue;
        }
        else if (continued && !startsWithNumber(line))
        {
            continued->insert(continued->end(), words.begin(), words.end());
        }
        else if (!table.header.cells.empty())
        {
            continued = nullptr;
            zones.back().line =
                zones.back().line ? zones.back().line : reader.line;
            zones.back().lines.push_back({reader.line, words});
        }
    }
    return zones;
}

} // namespace

bool convergence::isTecplot(const std::string& contents)
{
    for (lineReader reader{contents}; !reader.rest.empty();)
    {
        const std::string_view line = reader.next();
        if (startsVariables(line) || (startsZone(line) && holds(line, "=")))
        {
            return true;
        }
        if (!carriesNothing(line) && startsWithNumber(line)
            && !holds(line, "\""))
        {
            break;
        }
    }
    return false;
}

void convergence::readTecplot(
    tableCells& table, const std::string& contents, const std::string& name)
{
    const std::vector<zone> zones = readRecords(table, contents, name);
    if (table.header.cells.empty())
    {
        throw inputError(
            name,
            " has Tecplot zones, but no names. Add a first line such as"
            " VARIABLES = \"h\", \"Cd\".");
    }

    std::set<std::string> titles;
    for (const zone& source : zones)
    {
        if (source.lines.empty())
        {
            continue;
        }
        std::string title =
            source.setting("t").substr(0, tableCells::maxCellLength);
        if (title.empty() || titles.count(title))
        {
            title +=
                text(title.empty() ? "" : ", ", "zone ", titles.size() + 1);
        }
        titles.insert(title);
        appendZone(table, source, title, name);
    }
}
