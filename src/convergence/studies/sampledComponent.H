// SPDX-License-Identifier: GPL-3.0-or-later
// The components of a field at the points where the grids are compared.

#ifndef sampledComponent_H
#define sampledComponent_H

#include "commonPoints.H"
#include "patchSamples.H"
#include "roundOff.H"

namespace convergence
{

struct sampledComponent
{
    std::string name;

    //- By grid and point
    std::vector<std::vector<double>> values;

    //- By point, a difference that round-off alone could make
    std::vector<double> noise;

    int digits = fullDigits;

    //- Its greatest magnitude on the three grids
    double largest = 0;

    //- Whether that is dust beside the field's other components
    bool negligible = false;
};

//- In the cells of the three cases, and of the reference if that is a fourth
std::vector<sampledComponent> sampleField(
    const std::string& field,
    const std::vector<finishedCase*>& cases,
    const commonPoints& points);

std::vector<sampledComponent> componentsOf(const patchSamples& patch);

} // namespace convergence

#endif
