// SPDX-License-Identifier: GPL-3.0-or-later
// A table of results, printed as CSV, Markdown, LaTeX or aligned text.

#ifndef textTable_H
#define textTable_H

#include <optional>
#include <string>
#include <vector>

namespace convergence
{

struct tableCell
{
    std::string text;

    //- Anything else may come from the user, and is escaped
    bool isNumber = false;

    //- If not empty, it stands for the text in fittedLatex
    std::string latex;

    tableCell(std::string name);
    tableCell(const char* name);
};

//- A number in a printf format; without a value, an empty cell
tableCell number(std::optional<double> value, const char* format = "%.10g");

//- To three digits, without the sign %
tableCell percent(std::optional<double> fraction);

//- A name that LaTeX sets in its own way
tableCell symbol(std::string plain, std::string latex);

//- One row, for a file that is too long to hold as a table
std::string csvLine(const std::vector<tableCell>& row);

class textTable
{
    //- The header comes first
    std::vector<std::vector<tableCell>> rows_;

    //- Whether the column is aligned to the right
    bool holdsNumbers(std::size_t column) const;

    //- The escaped cells, padded to the width of their column
    std::vector<std::vector<std::string>> padded(
        std::string (*escape)(const std::string&)) const;

public:
    explicit textTable(std::vector<tableCell> header);

    void addRow(std::vector<tableCell> row);

    std::size_t nRows() const { return rows_.size() - 1; }

    std::string csv() const;
    std::string markdown() const;
    std::string latex() const;
    std::string aligned() const;

    //- As several tabulars if need be, each within the width and height of a
    //  page. It needs no package.
    std::string fittedLatex() const;
};

//- Text that Markdown shows as it stands
std::string markdownText(const std::string& text);

} // namespace convergence

#endif
