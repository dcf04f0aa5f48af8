// SPDX-License-Identifier: GPL-3.0-or-later
// A table of results, printed as CSV, Markdown, LaTeX or aligned text.

#include "textTable.H"

#include "latexText.H"
#include "wordTools.H"

#include <cstdio>
#include <stdexcept>

namespace
{

bool isOneOf(char c, std::string_view choices)
{
    return choices.find(c) != std::string_view::npos;
}

std::string plainText(const std::string& text)
{
    std::string result = text;
    std::replace_if(
        result.begin(),
        result.end(),
        [](unsigned char c) { return c < ' ' || c == 0x7f; },
        ' ');
    return result;
}

std::string csvText(const std::string& text)
{
    // A spreadsheet would run these as formulas
    std::string result = plainText(text);
    if (!result.empty() && isOneOf(result.front(), "=+-@"))
    {
        result.insert(0, "'");
    }
    if (result.find_first_of(",;\"") == std::string::npos)
    {
        return result;
    }

    std::string quoted = "\"";
    for (const char c : result)
    {
        quoted.append(c == '"' ? 2 : 1, c);
    }
    return quoted + '"';
}

} // namespace

convergence::tableCell::tableCell(std::string name)
    : text(std::move(name))
{
}

convergence::tableCell::tableCell(const char* name)
    : text(name)
{
}

convergence::tableCell convergence::number(
    std::optional<double> value, const char* format)
{
    char printed[400] = "";
    if (value)
    {
        std::snprintf(printed, sizeof printed, format, *value);
    }
    tableCell cell(printed);
    cell.isNumber = true;
    return cell;
}

convergence::tableCell convergence::percent(std::optional<double> fraction)
{
    return number(
        fraction ? std::optional(100 * *fraction) : std::nullopt, "%.3g");
}

convergence::tableCell convergence::symbol(std::string plain, std::string latex)
{
    tableCell cell(std::move(plain));
    cell.latex = std::move(latex);
    return cell;
}

std::string convergence::csvLine(const std::vector<tableCell>& row)
{
    std::string result;
    for (const tableCell& cell : row)
    {
        result += cell.isNumber ? cell.text : csvText(cell.text);
        result += ',';
    }
    result.back() = '\n';
    return result;
}

std::string convergence::markdownText(const std::string& text)
{
    std::string result;
    for (const char c : plainText(text))
    {
        if (isOneOf(c, "\\`*_[]<>|$&~"))
        {
            result += '\\';
        }
        result += c;
    }
    return result;
}

convergence::textTable::textTable(std::vector<tableCell> header)
    : rows_{std::move(header)}
{
}

void convergence::textTable::addRow(std::vector<tableCell> row)
{
    if (row.size() != rows_.front().size())
    {
        throw std::logic_error("a table row does not match its header");
    }
    rows_.push_back(std::move(row));
}

bool convergence::textTable::holdsNumbers(std::size_t column) const
{
    return std::any_of(
        rows_.begin(),
        rows_.end(),
        [&](const auto& row) { return row[column].isNumber; });
}

std::vector<std::vector<std::string>> convergence::textTable::padded(
    std::string (*escape)(const std::string&)) const
{
    std::vector<std::vector<std::string>> result(rows_.size());
    for (std::size_t column = 0; column < rows_.front().size(); ++column)
    {
        std::size_t width = 0;
        for (std::size_t row = 0; row < rows_.size(); ++row)
        {
            result[row].push_back(escape(rows_[row][column].text));
            width = std::max(width, widthOf(result[row].back()));
        }
        const bool right = holdsNumbers(column);
        for (std::vector<std::string>& row : result)
        {
            std::string& cell = row.back();
            cell.insert(right ? 0 : cell.size(), width - widthOf(cell), ' ');
        }
    }
    return result;
}

std::string convergence::textTable::csv() const
{
    std::string result;
    for (const std::vector<tableCell>& row : rows_)
    {
        result += csvLine(row);
    }
    return result;
}

std::string convergence::textTable::markdown() const
{
    auto lines = padded(markdownText);
    std::vector<std::string> rule;
    for (std::size_t column = 0; column < lines.front().size(); ++column)
    {
        const std::size_t width = widthOf(lines.front()[column]);
        rule.emplace_back(std::max<std::size_t>(width, 3), '-');
        rule.back().back() = holdsNumbers(column) ? ':' : '-';
    }
    lines.insert(lines.begin() + 1, rule);

    std::string result;
    for (const std::vector<std::string>& line : lines)
    {
        result += "| " + joinedBy(line, " | ") + " |\n";
    }
    return result;
}

std::string convergence::textTable::latex() const
{
    std::string result = "\\begin{tabular}{";
    for (std::size_t column = 0; column < rows_.front().size(); ++column)
    {
        result += holdsNumbers(column) ? 'r' : 'l';
    }
    result += "}\n\\hline\n";

    const auto lines = padded(latexText);
    for (const std::vector<std::string>& line : lines)
    {
        result += joinedBy(line, " & ") + " \\\\\n";
        result += &line == &lines.front() ? "\\hline\n" : "";
    }
    return result + "\\hline\n\\end{tabular}\n";
}

std::string convergence::textTable::aligned() const
{
    std::string result;
    for (const std::vector<std::string>& cells : padded(plainText))
    {
        std::string line = "  " + joinedBy(cells, "  ");
        line.erase(line.find_last_not_of(' ') + 1);
        result += line + '\n';
    }
    return result;
}
