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

    tableCell(std::string name);
    tableCell(const char* name);
};

//- A number in a printf format; without a value, an empty cell
tableCell number(std::optional<double> value, const char* format = "%.10g");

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

    std::string csv() const;
    std::string markdown() const;
    std::string latex() const;
    std::string aligned() const;
};

//- Text that Markdown shows as it stands
std::string markdownText(const std::string& text);

} // namespace convergence

#endif
