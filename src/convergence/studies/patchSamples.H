// SPDX-License-Identifier: GPL-3.0-or-later
// A field that lives on walls, sampled at the coarse faces of each patch.

#ifndef patchSamples_H
#define patchSamples_H

#include "gridFamily.H"
#include "studyOptions.H"

namespace convergence
{

struct patchSamples
{
    std::string patch;

    //- The overset zone of its first face
    int zone = 0;

    //- Of the coarse faces that all the grids cover
    std::vector<double> areas;

    //- By grid and component, with a value for each of those faces
    std::array<std::vector<fieldComponent>, 3> values;

    //- The fewest that a case was written with
    int digits = 0;
};

//- The patches on which the field is calculated and not 0, at the time last read
std::vector<patchSamples> samplePatches(
    const std::string& field,
    const caseTriple& cases,
    const studyOptions& options,
    noteList& notes);

} // namespace convergence

#endif
