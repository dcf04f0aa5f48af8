// SPDX-License-Identifier: GPL-3.0-or-later
// Finds the header of a table among titles and comments.

#include "tableHeader.H"

#include "columnName.H"
#include "textFile.H"

namespace
{

using namespace convergence;

//- Those first that are least likely to stand inside a cell, or beside another
constexpr std::string_view separators = ";|,\t ";

bool isComment(std::string_view line)
{
    return beginsWith(trimmed(line), "#");
}

long numbersIn(const nameList& cells)
{
    return std::count_if(cells.begin(), cells.end(), isNumber);
}

std::string_view lineAt(lineReader reader)
{
    return reader.next();
}

class headerSearch
{
    const std::string& sizeName_;

    //- The last line of text above the numbers, and the comments below that
    std::optional<lineReader> lastText_;
    std::vector<lineReader> comments_;

    //- The first rows of numbers, and where a table without header would start
    std::vector<std::string_view> rows_;
    std::optional<tableHeader> bare_;

    bool namesSize(const nameList& cells) const
    {
        constexpr std::size_t longestName = 100;
        return std::any_of(
            cells.begin(),
            cells.end(),
            [&](const std::string& cell)
            {
                return !cell.empty() && cell.size() <= longestName
                       && !isNumber(cell)
                       && (lowerCase(cell) == lowerCase(sizeName_)
                           || columnName(cell).isSize());
            });
    }

    //- The first separator that gives the line a size column
    std::optional<char> asHeader(std::string_view line) const
    {
        for (const char separator : separators)
        {
            const nameList cells = splitCells(withoutHash(line), separator);
            if ((cells.size() > 1 || separator == ' ') && namesSize(cells))
            {
                return separator;
            }
        }
        return {};
    }

    //- The first separator that makes the line a row of numbers, not a sentence
    std::optional<char> asRow(std::string_view line) const
    {
        for (const char separator : separators)
        {
            const nameList cells = splitCells(line, separator);
            const long numbers = numbersIn(cells);
            if (numbers >= 2
                && (separator != ' ' || 2 * numbers > long(cells.size())))
            {
                return namesSize(cells) ? std::nullopt
                                        : std::optional(separator);
            }
        }
        return {};
    }

    //- Whether the line is a title or header, rather than a row with gaps
    bool replacesText(std::string_view line) const
    {
        const std::optional<char> separator = asHeader(line);
        const char before =
            lastText_ ? asHeader(lineAt(*lastText_)).value_or(' ') : ' ';
        const bool sureHeader =
            before != ' '
            && numbersIn(splitCells(lineAt(*lastText_), before)) == 0;
        const bool numbers = numbersIn(partsOf(line, " \t,;|", 2000)) > 0;
        return sureHeader ? separator.value_or(' ') != ' ' && !numbers
                          : separator || !numbers;
    }

    //- 0 unless the header has a name for each cell of the rows
    int scoreOf(const tableHeader& header) const
    {
        const bool comment = isComment(lineAt(header.start));
        const bool spaced = header.separator == ' ';
        const std::string_view line =
            withoutHash(lineReader(header.start).next(true));
        std::size_t columns = 0;
        for (const std::string_view row : rows_)
        {
            const nameList cells =
                withoutEmpty(splitCells(row, header.separator));
            if (!cells.empty() && cells.front().back() == ',')
            {
                return 0;
            }
            columns = std::max(columns, cells.size());
        }
        const nameList names =
            spaced ? splitSpacedHeader(line, columns)
                   : withoutEmpty(splitCells(line, header.separator));
        const bool exact = names.size() == columns;
        if (names.size() < 2
            || (!rows_.empty() && !exact && (spaced || columns < 2)))
        {
            return 0;
        }
        if (!namesSize(names))
        {
            const auto isPhrase = [](const std::string& name)
            { return partsOf(name, " ").size() > 2; };
            const bool remark =
                comment
                && (!exact || numbersIn(names) > 0
                    || std::any_of(names.begin(), names.end(), isPhrase));
            return remark ? 0 : 1 + exact;
        }

        // A title or a comment may well hold such a word, but seldom starts
        // with it
        const bool usual = isWordOf(columnName(names.front()).bare, "h cells");
        return 3 + 2 * exact + (usual || (!comment && !spaced));
    }

public:
    headerSearch(std::string_view contents, const std::string& sizeName)
        : sizeName_(sizeName)
    {
        constexpr std::size_t mostComments = 1000;
        int textsLeft = 1000;
        for (lineReader scan{contents};
             !scan.rest.empty() && rows_.size() < 2 && textsLeft > 0;)
        {
            const lineReader start = scan;
            const std::string_view line = scan.next();
            if (carriesNothing(line) || (lastText_ && isUnitRow(line)))
            {
                if (isComment(line) && !bare_)
                {
                    comments_.erase(
                        comments_.begin(),
                        comments_.begin() + (comments_.size() == mostComments));
                    comments_.push_back(start);
                }
            }
            else if (const std::optional<char> separator = asRow(line))
            {
                bare_ = tableHeader{
                    bare_ ? bare_->start : start, *separator, false};
                rows_.push_back(line);
            }
            else if (replacesText(line))
            {
                // A quoted name may hold a line break, but a title an open
                // quote
                lineReader whole{
                    start.rest.substr(0, line.size() + 500), start.line};
                const std::size_t length = whole.next(true).size();
                if (asHeader(line) && length > line.size()
                    && !whole.rest.empty())
                {
                    scan = start;
                    scan.next(true);
                }
                lastText_ = start;

                --textsLeft;
                comments_.clear();
                rows_.clear();
                bare_.reset();
            }
            else if (!bare_ && isNumber(partsOf(line, " \t,;|", 1).at(0)))
            {
                bare_ = tableHeader{start, ' ', false};
            }
        }
    }

    std::optional<tableHeader> best() const
    {
        std::vector<lineReader> starts(comments_.rbegin(), comments_.rend());
        if (lastText_)
        {
            starts.insert(starts.begin(), *lastText_);
        }
        std::optional<tableHeader> found;
        int highest = 0;
        for (const lineReader& start : starts)
        {
            for (const char separator : separators)
            {
                if (const int score = scoreOf({start, separator});
                    score > highest)
                {
                    highest = score;
                    found = tableHeader{start, separator};
                }
            }
        }
        if (found)
        {
            return found;
        }

        // If it is a header that does not fit, the rows get the message
        const std::string_view line = lastText_ ? lineAt(*lastText_) : "";
        const std::optional<char> separator = asHeader(line);
        if (lastText_ && separator
            && (rows_.empty() || separator != ' '
                || namesSize(partsOf(line, " ", 1))))
        {
            return tableHeader{*lastText_, *separator};
        }
        return rows_.empty() ? std::nullopt : bare_;
    }
};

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
    if (const std::optional<tableHeader> found =
            headerSearch(contents, sizeName).best())
    {
        return *found;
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
