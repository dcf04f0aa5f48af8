// SPDX-License-Identifier: GPL-3.0-or-later
// The options of convergenceOrder, checked and turned into values.

#ifndef commandLine_H
#define commandLine_H

#include "studyOptions.H"
#include "tableReader.H"

namespace convergence
{

struct commandLine
{
    //- Three or more, from coarse to fine; empty for a table
    std::vector<std::filesystem::path> cases;

    std::filesystem::path table;
    std::filesystem::path reference;
    std::filesystem::path output;
    std::string region;
    std::vector<std::string> functions;
    bool allFunctions = false;
    bool compareFields = false;
    bool drawPictures = true;
    bool dryRun = false;
    double targetGci = 0.01;
    studyOptions study;
    tableOptions tableFormat;

    //- Ends the program after -help or an unknown option
    commandLine(int argc, char** argv);
};

} // namespace convergence

#endif
