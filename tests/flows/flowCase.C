// SPDX-License-Identifier: GPL-3.0-or-later
// A copy of a flow tutorial's case, and the numbers in its results.

#include "flowCase.H"

#include <algorithm>
#include <iterator>
#include <sstream>

namespace
{

std::string withTutorials(const std::string& command)
{
    return ". \"$BFECC_DIR/tutorials/cavity/cavityCase.sh\"\n"
           ". \"$BFECC_DIR/tutorials/cornerFlow/cornerCase.sh\"\n"
           ". \"$BFECC_DIR/tutorials/cylinder/cylinderCase.sh\"\n"
           + command;
}

//- The uniform value or the list of the first entry of that name from start
numbers valuesOf(
    const std::string& text, const std::string& keyword, std::size_t start)
{
    start = text.find(keyword + ' ', start);
    const std::string entry = text.substr(start, text.find(';', start) - start);
    return numbersIn(entry.substr(entry.find('(')));
}

} // namespace

numbers numbersIn(std::string text)
{
    std::replace_if(
        text.begin(),
        text.end(),
        [](char c) { return c == '(' || c == ')'; },
        ' ');
    std::istringstream stream(text);
    return {std::istream_iterator<double>(stream), {}};
}

flowCase::flowCase(const std::string& builder, const std::string& arguments)
{
    mustShell(builder + " case " + arguments);
    append("system/controlDict", "writeFormat ascii;");
}

commandResult flowCase::shell(const std::string& command) const
{
    return run(withTutorials(command));
}

std::string flowCase::mustShell(const std::string& command) const
{
    return mustRun(withTutorials(command)).output;
}

void flowCase::append(const std::string& file, const std::string& entries) const
{
    write("case/" + file, read("case/" + file) + entries + '\n');
}

void flowCase::solve(int ranks) const
{
    mustShell("solve case " + std::to_string(ranks));
}

numbers flowCase::cellValues(const std::string& file) const
{
    return valuesOf(read("case/" + file), "internalField", 0);
}

numbers flowCase::patchValues(
    const std::string& file, const std::string& patch) const
{
    const std::string text = read("case/" + file);
    return valuesOf(text, "value", text.find(' ' + patch + '\n'));
}

std::map<std::string, numbers> flowCase::fluxBalance(
    const std::string& startTime) const
{
    std::istringstream table(read(
        "case/postProcessing/fluxBalance/" + startTime + "/fluxBalance.dat"));
    std::vector<std::string> names;
    std::map<std::string, numbers> columns;
    for (std::string line; std::getline(table, line);)
    {
        if (line.at(0) == '#')
        {
            std::istringstream header(line.substr(1));
            names.assign(std::istream_iterator<std::string>(header), {});
            continue;
        }
        const numbers row = numbersIn(line);
        for (std::size_t i = 0; i < names.size(); ++i)
        {
            columns[names[i]].push_back(row.at(i));
        }
    }
    return columns;
}
