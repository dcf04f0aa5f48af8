// SPDX-License-Identifier: GPL-3.0-or-later
// The grid convergence along a sampled line, after Celik et al., J. Fluids
// Eng. 130 (2008): an order at each point, and error bars from their mean.

#ifndef lineStudy_H
#define lineStudy_H

#include "caseGrids.H"
#include "sampledLine.H"

namespace convergence
{

struct linePoint
{
    double position;

    //- Coarse, medium and fine
    std::array<double, 3> values;

    gridConvergence local;

    //- Whether rounding alone could make one of the differences
    bool rounded;

    //- With the line's mean order: as Celik has it, and with the limits
    std::optional<double> uncertainty{};
    double limitedUncertainty = 0;
};

//- One component of one field along one line
struct lineProfile
{
    std::string line;
    std::string axis;
    std::string field;
    std::vector<linePoint> points{};

    //- Of the points whose differences shrink
    std::optional<double> meanOrder{};
};

//- NAME/FILE in each of the three finest cases: at its last time, or averaged
//  as the options say
std::vector<sampledLine> readLineInCases(
    const pathList& cases,
    const std::string& selection,
    const studyOptions& options,
    noteList& notes);

//- At the points of the coarsest of the three finest cases
std::vector<lineProfile> studyLine(
    const pathList& cases,
    const quantityTable& grids,
    const std::string& selection,
    const studyOptions& options,
    noteList& notes);

} // namespace convergence

#endif
