// SPDX-License-Identifier: GPL-3.0-or-later
// Compares the initial fields with the clean ones that 0.orig keeps.

#pragma once

#include "caseProblem.H"

namespace Foam
{

class dictionary;
class Time;

namespace bfecc
{

//- The entry of a field's boundaryField that serves a patch, or null. By
//  OpenFOAM's rules: the patch's name, then its last group, then patterns.
const dictionary* conditionFor(
    const std::string& patch,
    const std::vector<std::string>& groups,
    const dictionary& field);

//- One problem for each field in which the folder 0 of startCase differs from
//  the case's 0.orig. What setFields and setOversetZones change is no
//  difference, and a file that cannot be read is passed over.
problemList compareWithCleanFields(
    const std::string& caseFolder, const std::string& startCase);

//- The same for a run that starts from 0. Only the master looks.
problemList checkCleanFields(const Time& runTime);

} // namespace bfecc
} // namespace Foam
