// SPDX-License-Identifier: GPL-3.0-or-later
// Sorts the output of function objects into time series and sampled lines.

#ifndef functionChoice_H
#define functionChoice_H

#include "caseGrids.H"
#include "wordTools.H"

namespace convergence
{

struct functionChoice
{
    //- NAME or NAME/FILE
    nameList series;

    //- NAME/FILE
    nameList lines;

    //- Add NAME or NAME/FILE. Throws if the finest case has no such function.
    void add(const pathList& cases, const std::string& selection);

    //- Add whatever can be read in every case, and note the rest
    void addAll(
        const pathList& cases, const studyOptions& options, noteList& notes);
};

} // namespace convergence

#endif
