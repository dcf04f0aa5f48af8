// SPDX-License-Identifier: GPL-3.0-or-later
// Finds the header of a table among titles and comments.

#include "tableHeader.H"

#include "columnName.H"
#include "textFile.H"

namespace
{

using namespace convergence;

//- Those first that are least likely to stand inside a cell
constexpr std::string_view separators = "\t;|, ";

//- Longer names are not those of a size
constexpr std::size_t longestSizeName = 60;

bool isComment(std::string_view line)
{
    return beginsWith(trimmed(line), "#");
}

long numbersIn(const nameList& cells)
{
    return std::count_if(cells.begin(), cells.end(), isNumber);
}

//- The separator that makes the line a row of two numbers or more
std::optional<char> asRow(std::string_view line)
{
    for (const char separator : separators)
    {
        const nameList cells = splitCells(line, separator);
        if (numbersIn(cells) >= 2)
        {
            return separator;
        }
    }
    return {};
}

//- The separator that makes the line a header with a size column
std::optional<char> asHeader(std::string_view line, const std::string& sizeName)
{
    const auto isSize = [&](const std::string& cell)
    {
        return (!sizeName.empty() && !isNumber(cell)
                && lowerCase(cell) == lowerCase(sizeName))
               || (cell.size() <= longestSizeName && columnName(cell).isSize());
    };

    // "h, Cd" may have a tab after its comma, and "h |U|" bars in a name
    std::optional<char> best;
    std::size_t shortest = std::string::npos;
    line = withoutHash(line);
    for (const char separator : separators.substr(0, 4))
    {
        const nameList cells = splitCells(line, separator);
        for (const std::string& cell : cells)
        {
            if (cells.size() > 1 && cell.size() < shortest && isSize(cell))
            {
                shortest = cell.size();
                best = separator;
            }
        }
    }
    if (best)
    {
        return best;
    }

    // A sentence may well hold such a word
    const nameList words = splitCells(line, ' ');
    const bool prose = numbersIn(words) > 0 || isAmong("=", words);
    const bool sized =
        !words.empty()
        && ((isSize(words.front()) && !isAmong("=", words))
            || (!prose && std::any_of(words.begin(), words.end(), isSize)));
    return sized && !holds(line, "\t") ? std::optional(' ') : std::nullopt;
}

//- Whether the header has a name for each cell of the row
bool fits(const tableHeader& header, std::string_view row)
{
    const std::string_view line =
        withoutHash(lineReader(header.start).next(true));
    const std::size_t columns =
        withoutEmpty(splitCells(row, header.separator)).size();
    const std::size_t names =
        header.separator == ' '
            ? splitSpacedHeader(line, columns).size()
            : withoutEmpty(splitCells(line, header.separator)).size();
    return columns > 1
           && (names == columns || (header.separator != ' ' && names > 1));
}

//- The last header with a size column before the numbers, as a title can look
//  like one
std::optional<tableHeader> findSizedHeader(
    lineReader scan, const std::string& sizeName)
{
    std::optional<tableHeader> found;
    bool foundComment = false;
    while (!scan.rest.empty())
    {
        const lineReader before = scan;
        const std::string_view line = scan.next();
        const bool comment = isComment(line);
        if (carriesNothing(line) && !comment)
        {
            continue;
        }
        const bool numbers =
            found && !comment
            && (startsWithNumber(line)
                || numbersIn(splitCells(line, found->separator)) >= 2);
        const auto separator = numbers && fits(*found, line)
                                   ? std::nullopt
                                   : asHeader(line, sizeName);
        if (separator && !(comment && found && !foundComment)
            && !(found && isUnitRow(line)))
        {
            found = tableHeader{before, *separator};
            foundComment = comment;
        }
        else if (numbers)
        {
            // Bars may be part of a name, as in "h |U|"
            if (found->separator == '|' && !holds(line, "|"))
            {
                found->separator = holds(line, "\t") ? '\t' : ' ';
            }
            return foundComment && !fits(*found, line) ? std::nullopt : found;
        }
    }
    return found;
}

//- Whether it reads as a sentence: a cell holds three words or more
bool isRemark(std::string_view comment, char separator)
{
    const nameList cells = splitCells(withoutHash(comment), separator);
    return std::any_of(
        cells.begin(),
        cells.end(),
        [](const std::string& cell) { return partsOf(cell, " ").size() > 2; });
}

//- The line over the first two rows of numbers, if it fits them
std::optional<tableHeader> findAnyHeader(lineReader scan)
{
    std::vector<lineReader> above;
    std::optional<tableHeader> firstRow;
    while (!scan.rest.empty())
    {
        const lineReader before = scan;
        const std::string_view line = scan.next();
        if (carriesNothing(line) || isUnitRow(line))
        {
            if (isComment(line) && !firstRow)
            {
                above.push_back(before);
            }
            continue;
        }
        const std::optional<char> separator = asRow(line);
        if (separator && firstRow)
        {
            for (auto start = above.rbegin(); start != above.rend(); ++start)
            {
                const tableHeader header{*start, firstRow->separator};
                const std::string_view names = lineReader(*start).next();

                if (fits(header, line) && !asRow(withoutHash(names))
                    && !(isComment(names) && isRemark(names, header.separator)))
                {
                    return header;
                }
            }
            return firstRow;
        }
        firstRow.reset();
        if (separator)
        {
            firstRow = tableHeader{before, *separator, false};
        }
        else
        {
            above = {before};
        }
    }
    return {};
}

} // namespace

std::string_view convergence::withoutHash(std::string_view line)
{
    const std::string_view rest = trimmed(line);
    if (!isComment(rest)
        || (rest.size() > 1 && holds(",;|", rest.substr(1, 1))))
    {
        return line;
    }
    return rest.substr(std::min(rest.find_first_not_of("# \t"), rest.size()));
}

bool convergence::isUnitRow(std::string_view line)
{
    const nameList cells = partsOf(line, " \t,;|\"", 2000);
    const auto isUnit = [](const std::string& cell)
    {
        return cell.find_first_of("([") == 0 || cell == "-"
               || isLengthOrTimeUnit(cell) || multiplierOf(cell);
    };
    return !cells.empty() && numbersIn(cells) == 0 && isUnit(cells.front())
           && 2 * std::count_if(cells.begin(), cells.end(), isUnit)
                  >= static_cast<long>(cells.size());
}

convergence::tableHeader convergence::findHeader(
    std::string_view contents,
    const std::string& name,
    const std::string& sizeName)
{
    // A title such as "Drag by cell size" must not hide the real header
    const std::optional<tableHeader> sized =
        findSizedHeader({contents}, sizeName);
    const std::optional<tableHeader> any = findAnyHeader({contents});
    if (sized
        && !(
            any && any->named && any->start.line > sized->start.line
            && !isComment(lineReader(any->start).next())
            && !startsWithNumber(lineReader(any->start).next())
            && sized->separator == ' '))
    {
        return *sized;
    }
    if (any)
    {
        return *any;
    }

    lineReader reader{contents};
    std::string_view first;
    while (!reader.rest.empty() && carriesNothing(first))
    {
        first = reader.next();
    }
    throw inputError(
        name,
        carriesNothing(first)
            ? " is empty."
            : text(" starts with '", trimmed(first).substr(0, 40), "'."),
        " It needs a row of numbers for each grid, under a header that names"
        " the size column, as 'h' or 'cells' do.");
}
