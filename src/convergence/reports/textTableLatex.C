// SPDX-License-Identifier: GPL-3.0-or-later
// Breaks a table into LaTeX tabulars that fit the page.

#include "textTable.H"

#include "latexText.H"
#include "wordTools.H"

namespace
{

using namespace convergence;

// In digits of \footnotesize, and its lines, for the class article
constexpr double pageWidth = 81;
constexpr double columnGap = 1.45;
constexpr double widestCell = 26;
constexpr std::size_t pageLines = 48;

//- Narrower pages, and a poor guess at the width, make the type smaller
constexpr const char* opening = R"(\begingroup
\setlength{\tabcolsep}{3pt}%
\def\convergenceTable{%
)";
constexpr const char* closing = R"(}%
\sbox0{\footnotesize\convergenceTable}%
\ifdim\wd0>\linewidth\sbox0{\scriptsize\convergenceTable}\fi
\ifdim\wd0>\linewidth\sbox0{\tiny\convergenceTable}\fi
\ifdim\wd0>\linewidth\ifdefined\resizebox
\sbox0{\resizebox{\linewidth}{!}{\usebox0}}\fi\fi
\noindent\usebox0%
\endgroup
)";

double digitsWide(const std::string& character)
{
    const char first = character.front();
    if (first & 0x80)
    {
        return holds(latexText(character), "U+") ? 8.5 : 1.5;
    }
    return holds("MWm%@", character)                                       ? 1.9
           : holds("w+=<>#&", character) || (first >= 'A' && first <= 'Z') ? 1.5
           : holds(" .,:;-()[]'fijlrst", character)                        ? 0.7
                                                    : 1.05;
}

struct wrappedCell
{
    nameList lines{""};
    double width = 0;

    //- Lines end at a space past softWidth, and anywhere at widestCell
    wrappedCell(const tableCell& cell, double softWidth)
    {
        double used = 0;
        for (const std::string& character : charactersOf(cell.text))
        {
            const bool space = character == " ";
            const double more = digitsWide(character);
            if (cell.latex.empty()
                && ((space && used >= softWidth) || used + more > widestCell))
            {
                lines.emplace_back();
                used = 0;
            }
            if (!space || used > 0)
            {
                lines.back() += latexText(character);
                used += more;
            }
            width = std::max(width, used);
        }
        lines = cell.latex.empty() ? lines : nameList{cell.latex};
    }

    std::string latex(char alignment) const
    {
        if (lines.size() == 1)
        {
            return lines.front();
        }
        return std::string("\\begin{tabular}[t]{@{}") + alignment + "@{}}"
               + joinedBy(lines, "\\\\\n") + "\\end{tabular}";
    }
};

struct wrappedColumn
{
    char alignment;
    std::vector<wrappedCell> cells{};
    double width = 0;
};

using columnGroup = std::vector<const wrappedColumn*>;

std::size_t linesOf(const columnGroup& columns, std::size_t row)
{
    std::size_t lines = 1;
    for (const wrappedColumn* column : columns)
    {
        lines = std::max(lines, column->cells[row].lines.size());
    }
    return lines;
}

std::string rowOf(const columnGroup& columns, std::size_t row)
{
    nameList cells;
    for (const wrappedColumn* column : columns)
    {
        cells.push_back(column->cells[row].latex(column->alignment));
    }
    return joinedBy(cells, " & ") + " \\\\\n";
}

//- One for each page, under the same header
void appendTabulars(const columnGroup& columns, nameList& tabulars)
{
    const std::size_t rows = columns.front()->cells.size();
    std::size_t row = 1;
    do
    {
        std::string body = "\\begin{tabular}{";
        for (const wrappedColumn* column : columns)
        {
            body += column->alignment;
        }
        body += "}\n\\hline\n" + rowOf(columns, 0) + "\\hline\n";
        std::size_t lines = linesOf(columns, 0);
        for (const std::size_t first = row;
             row < rows
             && (row == first || lines + linesOf(columns, row) <= pageLines);
             ++row)
        {
            lines += linesOf(columns, row);
            body += rowOf(columns, row);
        }
        tabulars.push_back(
            opening + body + "\\hline\n\\end{tabular}" + closing);
    } while (row < rows);
}

} // namespace

std::string convergence::textTable::fittedLatex() const
{
    std::vector<wrappedColumn> columns;
    for (std::size_t i = 0; i < rows_.front().size(); ++i)
    {
        wrappedColumn column{holdsNumbers(i) ? 'r' : 'l'};
        for (const std::vector<tableCell>& row : rows_)
        {
            constexpr double headerWord = 3;
            column.cells.emplace_back(
                row[i], column.cells.empty() ? headerWord : 0.7 * widestCell);
            column.width =
                std::max(column.width, column.cells.back().width + columnGap);
        }
        columns.push_back(std::move(column));
    }

    // Each part repeats the columns that name the rows
    const bool twoNames =
        columns.size() > 2 && columns[1].alignment == 'l'
        && columns[0].width + columns[1].width < pageWidth / 2;
    nameList tabulars;
    for (std::size_t next = 1 + twoNames;
         next < columns.size() || tabulars.empty();)
    {
        columnGroup group;
        double width = 0;
        for (std::size_t i = 0; i <= std::size_t(twoNames); ++i)
        {
            group.push_back(&columns[i]);
            width += columns[i].width;
        }
        for (const std::size_t first = next;
             next < columns.size()
             && (next == first || width + columns[next].width <= pageWidth);
             ++next)
        {
            group.push_back(&columns[next]);
            width += columns[next].width;
        }
        appendTabulars(group, tabulars);
    }
    return joinedBy(tabulars, "\\par\\ifvmode\\medskip\\fi\n");
}
