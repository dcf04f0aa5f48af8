// SPDX-License-Identifier: GPL-3.0-or-later
// Reads a body's outline from an aerofoil file or a table of points.

#include "outlineFile.H"

#include "numberText.H"
#include "tableLines.H"
#include "textFile.H"
#include "outlineMends.H"

#include <map>

namespace meshMaker
{

namespace
{

using namespace convergence;

struct textRow
{
    int line;
    std::string text;
    nameList cells;

    //- Empty unless all its cells are numbers
    std::vector<double> numbers;
};

using textRows = std::vector<textRow>;

struct dialect
{
    char separator, decimalMark;
    bool groupsDigits;

    //- Whether a point's row may hold words too
    bool hasLabels;
};

std::optional<double> numberIn(std::string cell, const dialect& style)
{
    // A point may be in brackets, and Fortran has D for E
    cell = trimmed(joinedBy(partsOf(cell, "()[]\""), ""));
    std::replace_if(
        cell.begin(),
        cell.end(),
        [](char c) { return c == 'D' || c == 'd'; },
        'e');
    if (style.groupsDigits)
    {
        return localNumber(cell, style.decimalMark);
    }
    if (style.decimalMark == ',' && holds(cell, "."))
    {
        return std::nullopt;
    }
    std::replace(cell.begin(), cell.end(), style.decimalMark, '.');
    return plainNumber(cell);
}

textRows rowsIn(const std::string& contents, const dialect& style)
{
    // Old tables bracket some values, but accountants bracket those below zero
    const bool hasMinus = holds(contents, "-0") || holds(contents, "-.");
    textRows rows;
    for (lineReader reader{contents}; !reader.rest.empty();)
    {
        const std::string_view whole = trimmed(reader.next());
        const std::string_view line =
            whole.substr(0, whole.find_first_of("#!", 1));
        textRow row{
            reader.line,
            std::string(whole.substr(0, 60)),
            withoutEmpty(splitCells(line, style.separator)),
            {}};
        for (const std::string& cell : row.cells)
        {
            const auto number = numberIn(cell, style);
            if (number && (hasMinus || cell[0] != '(' || cell.back() != ')'))
            {
                row.numbers.push_back(*number);
            }
        }
        if (row.numbers.size() != row.cells.size() && !style.hasLabels)
        {
            row.numbers.clear();
        }

        // A spreadsheet's error looks like a comment
        if (!row.cells.empty() && line[0] != '!'
            && !carriesNothing(line[0] == '#' ? whole : line))
        {
            rows.push_back(std::move(row));
        }
    }
    return rows;
}

//- In the dialect that makes points of the most rows
textRows bestRowsIn(const std::string& contents)
{
    textRows best;
    std::ptrdiff_t most = -1;
    for (int pass = 0; pass < (most > 2 ? 2 : 3); ++pass)
    {
        for (const char mark : {'.', ','})
        {
            for (const char separator : {' ', ',', ';', '\t', '|'})
            {
                textRows rows =
                    rowsIn(contents, {separator, mark, pass == 1, pass == 2});
                const auto count = std::count_if(
                    rows.begin(),
                    rows.end(),
                    [](const textRow& row) { return row.numbers.size() > 1; });
                if (count > most)
                {
                    most = count;
                    best = std::move(rows);
                }
                if (most + 1 >= std::ptrdiff_t(best.size()) && most > 2)
                {
                    return best;
                }
            }
        }
    }
    return best;
}

//- Whether a row that is no point was meant for one. A title may hold a number.
bool isDamaged(const textRow& row, bool followsPoints, std::size_t width)
{
    const nameList& cells = row.cells;
    const auto isExact = [](const std::string& cell)
    {
        return isNumber(cell) && cell.find_first_of(".,") != std::string::npos
               && cell.size() - cell.find_first_of(".,") > 3;
    };
    if (row.numbers.size() > width || cells.size() > width + 1)
    {
        return followsPoints && isNumber(cells[0]);
    }
    return std::any_of(cells.begin(), cells.end(), isExact)
           || isWordOf(lowerCase(cells[0]), "nan inf -inf infinity n/a na")
           || row.text[0] == '#'
           || (isNumber(cells[0]) && (followsPoints || holds(cells[0], ".")));
}

//- Whether the points have come round, and too few numbers follow for more of them
bool onlyNotesFollow(
    const textRows& points, const textRow* from, const textRow* end)
{
    polygon sofar;
    for (const textRow& row : points)
    {
        sofar.emplace_back(row.numbers[0], row.numbers[1]);
    }
    const auto isPoint = [](const textRow& row)
    { return row.numbers.size() > 1; };
    constexpr double closedWithin = 0.02;
    return sofar.count() > 10
           && std::isalpha(static_cast<unsigned char>(from->text[0]))
           && std::count_if(from, end, isPoint) < 3
           && length(sofar.back() - sofar[0]) < closedWithin * extentOf(sofar);
}

//- The rows of points, and the row of text just above them
std::pair<textRows, nameList> pointRows(
    const textRows& rows, const std::string& name, noteList& notes)
{
    std::map<std::size_t, int> tally;
    std::size_t width = 2;
    for (const textRow& row : rows)
    {
        const std::size_t n = row.numbers.size();
        width = n > 1 && ++tally[n] > tally[width] ? n : width;
    }

    textRows points;
    nameList header;
    const textRow* stray = nullptr;
    for (const textRow& row : rows)
    {
        const std::string lower = lowerCase(row.text);
        if (row.numbers.size() == width && !stray)
        {
            points.push_back(row);
            continue;
        }
        if (beginsWith(lower, "camber line") && !points.empty())
        {
            break;
        }

        if (!stray
            && !isWordOf(lowerCase(row.cells[0]), "nan inf infinity n/a na")
            && onlyNotesFollow(points, &row, rows.data() + rows.size()))
        {
            notes.add(
                name,
                ": from line ",
                row.line,
                " on, the text is taken for notes.");
            break;
        }

        const bool isUnderHeader =
            points.empty() && header.size() == width
            && lowerCase(header[0]).find_first_of("xy") == 0
            && lowerCase(header[1]).find_first_of("xyz") == 0
            && std::any_of(row.cells.begin(), row.cells.end(), isNumber);
        if (row.numbers.size() == width || isUnderHeader
            || isDamaged(row, !points.empty(), width))
        {
            const textRow& bad = stray ? *stray : row;
            throw inputError(
                name,
                ", line ",
                bad.line,
                ": expected a point, as 'x y', but found '",
                bad.text,
                "'. A file holds one outline.");
        }
        if (points.empty())
        {
            header = row.cells;
        }
        else if (!stray && !holds(lower, "upper") && !holds(lower, "lower"))
        {
            stray = &row;
        }
    }
    if (points.size() < 3)
    {
        throw inputError(
            name,
            " has fewer than three points. An outline is lines of 'x y'.");
    }
    return {points, header.size() == width ? header : nameList()};
}

//- Of x and y. A further one must be constant, or count the rows.
std::vector<std::size_t> coordinateColumns(
    const textRows& rows, const nameList& header, const std::string& name)
{
    const auto headed = [&](const char* letter)
    {
        const auto isIt = [&](const std::string& cell)
        {
            const nameList words = partsOf(lowerCase(cell), " _/([\"");
            return !words.empty() && words[0] == letter;
        };
        return std::size_t(
            std::find_if(header.begin(), header.end(), isIt) - header.begin());
    };
    const std::size_t width = rows[0].numbers.size();
    std::vector<std::size_t> columns;
    for (std::size_t column = 0; column < width; ++column)
    {
        bool isConstant = true, isCount = true;
        for (std::size_t i = 1; i < rows.size(); ++i)
        {
            const double step =
                rows[i].numbers[column] - rows[i - 1].numbers[column];
            isConstant = isConstant && step == 0;
            isCount = isCount && step == 1;
        }
        if (width == 2 || !(isConstant || isCount))
        {
            columns.push_back(column);
        }
    }
    if (columns.size() != 2)
    {
        throw inputError(
            name,
            ", line ",
            rows[0].line,
            ": '",
            rows[0].text,
            "' has ",
            width,
            " numbers. An outline has two columns, x and y; any other must be "
            "constant, or count the rows.");
    }
    if (!header.empty()
        && (headed("x") == columns[1] || headed("z") == columns[0]))
    {
        std::swap(columns[0], columns[1]);
    }
    return columns;
}

} // namespace

polygon readOutline(const std::filesystem::path& file, noteList& notes)
{
    const std::string name = file.string();
    noteList encoding;
    const std::string contents = readTextFile(file, 16, encoding);
    const auto [rows, header] = pointRows(bestRowsIn(contents), name, notes);
    const auto columns = coordinateColumns(rows, header, name);
    polygon points;
    for (const textRow& row : rows)
    {
        points.emplace_back(row.numbers[columns[0]], row.numbers[columns[1]]);
    }
    if (holds(lowerCase(contents), "numcoords"))
    {
        notes.add(
            name, " is AeroDyn's, so its first point is not on the outline.");
        points.erase(points.begin());
    }
    joinSides(points, notes);
    dropRepeats(points);
    trimTail(points, notes);

    const auto lineOf = [&, &rows = rows](int i)
    {
        return std::find_if(
                   rows.begin(),
                   rows.end(),
                   [&](const textRow& row) {
                       return xy(row.numbers[columns[0]],
                                 row.numbers[columns[1]])
                              == points[i];
                   })
            ->line;
    };
    if (const auto crossing = findCrossing(points))
    {
        throw inputError(
            name,
            ": the outline crosses or touches itself, near ",
            points[crossing->first],
            ". The edges from the points of lines ",
            lineOf(crossing->first),
            " and ",
            lineOf(crossing->second),
            " meet. The points must go once round the body, in order.");
    }
    if (!(std::abs(areaOf(points)) > 1e-9 * std::pow(extentOf(points), 2)))
    {
        throw inputError(
            name, ": the outline encloses no area. Give it a thickness.");
    }
    if (areaOf(points) < 0)
    {
        std::reverse(points.begin(), points.end());
    }
    return points;
}

} // namespace meshMaker
