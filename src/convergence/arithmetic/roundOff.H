// SPDX-License-Identifier: GPL-3.0-or-later
// How much of a value is lost by writing it as text.

#ifndef roundOff_H
#define roundOff_H

#include <vector>

namespace convergence
{

//- The digits of a value that has not passed through text
constexpr int fullDigits = 15;

//- The significant digits with which these values were written. At least 6,
//  OpenFOAM's default, since round values such as 0.5 fit any precision.
int writtenDigits(const std::vector<double>& values);

//- Half a unit in the last of that many digits
double roundOffOf(double value, int digits);

} // namespace convergence

#endif
