// SPDX-License-Identifier: GPL-3.0-or-later
// A scratch folder in which the tutorials' shell functions are at hand.

#ifndef caseFolder_H
#define caseFolder_H

#include "scratchFolder.H"

#include <vector>

struct vortexErrors
{
    double rms;
    double largest;
};

class caseFolder : public scratchFolder
{
public:
    //- As run and mustRun, with the case builders defined
    commandResult attempt(const std::string& command) const;
    commandResult shell(const std::string& command) const;

    //- Build a vortex case, apply a further command, solve and measure it
    vortexErrors vortex(
        const std::string& name,
        int cells,
        const std::string& variant,
        const std::string& command = "",
        int ranks = 1) const;

    vortexErrors measureVortex(const std::string& name, int ranks = 1) const;

    std::string solverLog(const std::string& name) const;

    //- The cell values of a field at the latest time, component by component
    std::vector<double> latest(
        const std::string& name, const std::string& field) const;
};

//- The numbers that follow each occurrence of a label
std::vector<double> numbersAfter(
    const std::string& text, const std::string& label);

double largestDifference(
    const std::vector<double>& a, const std::vector<double>& b);

bool isInstalled(const std::string& program);

#endif
