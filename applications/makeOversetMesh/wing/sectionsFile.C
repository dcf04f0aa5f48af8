// SPDX-License-Identifier: GPL-3.0-or-later
// Reads a wing's file of sections.

#include "sectionsFile.H"
#include "numberText.H"
#include "tableLines.H"
#include "textFile.H"
#include <array>

namespace meshMaker
{

namespace
{

using namespace convergence;

constexpr std::size_t nColumns = 6;
const char* const expectedRow = "expected 'FILE y chord twist x z'";

//- The cell that holds each of those
using columnOrder = std::array<std::size_t, nColumns>;

//- By the first separator that gives six cells, or else by spaces
nameList cellsOf(std::string_view line)
{
    for (const char separator : {';', '\t', '|', ' ', ','})
    {
        nameList cells = withoutEmpty(splitCells(line, separator));
        if (cells.size() == nColumns && cells[1].back() != ',')
        {
            return cells;
        }
    }
    return partsOf(line, " \t;|,");
}

std::optional<columnOrder> orderInHeader(const nameList& cells)
{
    const char* const names[] = {
        "file outline aerofoil airfoil foil section",
        "y span",
        "chord c",
        "twist",
        "x",
        "z"};
    columnOrder order{};
    for (std::size_t column = 0; column < nColumns; ++column)
    {
        const auto isIt = [&](const std::string& cell)
        {
            const nameList words = partsOf(lowerCase(cell), " _/([\"#");
            return !words.empty() && isWordOf(words[0], names[column]);
        };
        order[column] =
            std::find_if(cells.begin(), cells.end(), isIt) - cells.begin();
        if (order[column] >= std::min(cells.size(), nColumns))
        {
            return {};
        }
    }
    return order;
}

std::optional<wingSection> sectionIn(
    const nameList& cells, const columnOrder& order)
{
    std::array<double, nColumns> values{};
    for (std::size_t column = 1; column < nColumns; ++column)
    {
        std::string cell = cells.size() == nColumns ? cells[order[column]] : "";
        std::replace(cell.begin(), cell.end(), ',', '.');
        const auto value = plainNumber(trimmed(cell));
        if (!value)
        {
            return {};
        }
        values[column] = *value;
    }
    std::string name(trimmed(cells[order[0]]));
    std::replace(name.begin(), name.end(), '\\', '/');
    return wingSection{
        name, values[1], values[2], values[3], values[4], values[5], 0};
}

void checkSections(
    const std::vector<wingSection>& sections, const std::string& name)
{
    if (sections.size() < 2)
    {
        throw inputError(
            name,
            " has fewer than two sections: ",
            expectedRow,
            " on each line.");
    }
    for (std::size_t i = 0; i < sections.size(); ++i)
    {
        const wingSection& section = sections[i];
        const std::string place = text(name, ", line ", section.line, ": ");
        if (!fs::is_regular_file(section.outline))
        {
            throw inputError(
                place, "there is no file ", section.outline.string(), '.');
        }
        if (section.chord <= 0 || std::abs(section.twist) > 180)
        {
            throw inputError(
                place,
                "the chord must be above 0, and the twist within 180 degrees: ",
                expectedRow,
                '.');
        }
        if (i > 0 && section.y == sections[i - 1].y)
        {
            throw inputError(
                place,
                "line ",
                sections[i - 1].line,
                " has the same y. Each section needs its own place along the "
                "span.");
        }
    }
}

} // namespace

std::vector<wingSection> readSections(const fs::path& file, noteList& notes)
{
    noteList encoding;
    const std::string contents = readTextFile(file, 1, encoding);
    columnOrder order{0, 1, 2, 3, 4, 5};
    std::vector<wingSection> sections;
    for (lineReader reader{contents}; !reader.rest.empty();)
    {
        const std::string_view whole = trimmed(reader.next());
        const std::string_view line =
            whole.substr(0, std::min(whole.find(" #"), whole.find(" //")));
        const nameList cells = cellsOf(line);
        if (const auto named = orderInHeader(cells))
        {
            order = *named;
            const nameList words = partsOf(lowerCase(line), " \t;|,_/()[]\"");
            if (std::any_of(
                    words.begin(),
                    words.end(),
                    [](const std::string& word)
                    { return isWordOf(word, "mm cm in ft rad"); }))
            {
                notes.add(
                    file.string(),
                    ": the units in the header are not read. The twist is in "
                    "degrees, and -scale converts the lengths.");
            }
        }
        else if (
            carriesNothing(line) || cells.empty() || beginsWith(line, "//"))
        {
            continue;
        }
        else if (auto section = sectionIn(cells, order))
        {
            section->outline = file.parent_path() / section->outline;
            section->line = reader.line;
            sections.push_back(*section);
        }

        // A title or a note has few numbers, and names no outline
        else if (
            std::count_if(cells.begin(), cells.end(), isNumber) > 2
            || fs::is_regular_file(
                file.parent_path() / cells[0].substr(0, 200)))
        {
            throw inputError(
                file.string(),
                ", line ",
                reader.line,
                ": ",
                expectedRow,
                ", but found '",
                whole.substr(0, 60),
                "'.");
        }
        else if (!sections.empty())
        {
            notes.add(
                file.string(), ": line ", reader.line, " is taken for a note.");
        }
    }
    std::stable_sort(
        sections.begin(),
        sections.end(),
        [](const wingSection& a, const wingSection& b) { return a.y < b.y; });
    checkSections(sections, file.string());
    return sections;
}

} // namespace meshMaker
