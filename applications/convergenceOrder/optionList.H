// SPDX-License-Identifier: GPL-3.0-or-later
// Which options convergenceOrder has, and which of them go together.

#ifndef optionList_H
#define optionList_H

namespace Foam
{
class argList;
}

namespace convergence
{

//- The kinds of run, as bits
enum usedFor
{
    fields = 1,
    functions = 2,
    tables = 4,
    anyRun = fields | functions | tables
};

void declareOptions();

//- OpenFOAM would silently keep the last one
void refuseRepeats(int argc, char** argv);

//- Those that the kinds of run would ignore, or that exclude each other
void refuseMisfits(const Foam::argList& args, int run);

} // namespace convergence

#endif
