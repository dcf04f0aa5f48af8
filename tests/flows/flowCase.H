// SPDX-License-Identifier: GPL-3.0-or-later
// A copy of a flow tutorial's case, and the numbers in its results.

#ifndef flowCase_H
#define flowCase_H

#include "scratchFolder.H"

#include <map>
#include <vector>

using numbers = std::vector<double>;

//- Every number in a text, whatever brackets stand between them
numbers numbersIn(std::string text);

//- The case is the folder 'case', and is written as ASCII
class flowCase : public scratchFolder
{
public:
    //- builder is cavityCase, cornerCase or cylinderCase
    flowCase(const std::string& builder, const std::string& arguments);

    //- As run, with the tutorials' shell functions
    commandResult shell(const std::string& command) const;

    //- As mustRun, with the tutorials' shell functions. Returns the output.
    std::string mustShell(const std::string& command) const;

    //- Add entries to a file of the case; they override earlier ones
    void append(const std::string& file, const std::string& entries) const;

    void solve(int ranks = 1) const;

    //- The components of a field's cell values, one cell after the other
    numbers cellValues(const std::string& file) const;

    numbers patchValues(
        const std::string& file, const std::string& patch) const;

    //- The columns of oversetFluxBalance's table, by name
    std::map<std::string, numbers> fluxBalance(
        const std::string& startTime = "0") const;
};

#endif
