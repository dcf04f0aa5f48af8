// SPDX-License-Identifier: GPL-3.0-or-later
// A scratch folder in which the tutorials' shell functions are at hand.

#include "caseFolder.H"

#include <algorithm>
#include <cmath>
#include <sstream>
#include <stdexcept>

namespace
{

const char* const builders =
    ". $BFECC_DIR/tutorials/rotatingVortex/vortexCase.sh\n"
    ". $BFECC_DIR/tutorials/stockTutorials/stockCase.sh\n"
    ". $BFECC_DIR/benchmarks/cost/boxCase.sh\n"
    "inAscii() { echo 'writeFormat ascii; writePrecision 16;' >> "
    "$1/system/controlDict; }\n";

} // namespace

commandResult caseFolder::attempt(const std::string& command) const
{
    return run(builders + command);
}

commandResult caseFolder::shell(const std::string& command) const
{
    return mustRun(builders + command);
}

vortexErrors caseFolder::vortex(
    const std::string& name,
    int cells,
    const std::string& variant,
    const std::string& command,
    int ranks) const
{
    shell(
        "vortexCase " + name + ' ' + std::to_string(cells) + ' ' + variant
        + "\ninAscii " + name + '\n' + command + "\nsolve " + name + ' '
        + std::to_string(ranks));
    return measureVortex(name, ranks);
}

vortexErrors caseFolder::measureVortex(const std::string& name, int ranks) const
{
    const std::string output =
        shell(
            (ranks > 1 ? "run " + name + " reconstructPar -latestTime\n" : "")
            + "taylorGreenVortex -case " + name)
            .output;
    return {
        numbersAfter(output, "U rms").at(0),
        numbersAfter(output, "U max").at(0)};
}

std::string caseFolder::solverLog(const std::string& name) const
{
    return read(name + "/log.overPimpleDyMFoam");
}

std::vector<double> caseFolder::latest(
    const std::string& name, const std::string& field) const
{
    std::string text =
        shell(
            "cd " + name + "; cat $(ls -d [0-9]* | sort -g | tail -1)/" + field)
            .output;
    const std::size_t start = text.find('(', text.find("internalField"));
    text = text.substr(start, text.find(';', start) - start);
    std::replace_if(
        text.begin(),
        text.end(),
        [](char c) { return c == '(' || c == ')'; },
        ' ');

    std::istringstream stream(text);
    std::vector<double> values;
    for (double value = 0; stream >> value;)
    {
        values.push_back(value);
    }
    return values;
}

std::vector<double> numbersAfter(
    const std::string& text, const std::string& label)
{
    std::vector<double> numbers;
    for (std::size_t at = text.find(label); at != std::string::npos;
         at = text.find(label, at + 1))
    {
        numbers.push_back(std::stod(text.substr(at + label.size(), 40)));
    }
    return numbers;
}

double largestDifference(
    const std::vector<double>& a, const std::vector<double>& b)
{
    if (a.empty() || a.size() != b.size())
    {
        throw std::runtime_error("the fields are empty, or differ in size");
    }
    double largest = 0;
    for (std::size_t i = 0; i < a.size(); ++i)
    {
        largest = std::max(largest, std::abs(a[i] - b[i]));
    }
    return largest;
}

bool isInstalled(const std::string& program)
{
    return caseFolder().attempt("hasProgram " + program).status == 0;
}
