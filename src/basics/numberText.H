// SPDX-License-Identifier: GPL-3.0-or-later
// Numbers written with a decimal point or comma, and with grouped digits.

#ifndef numberText_H
#define numberText_H

#include <optional>
#include <string>
#include <string_view>

namespace convergence
{

//- A finite number as a program prints it
std::optional<double> plainNumber(std::string_view text);

//- A finite number whose decimal mark is '.' or ','. The other mark, spaces
//  or apostrophes may group the digits before it in threes.
std::optional<double> localNumber(std::string_view text, char decimalMark);

//- The digits that a number's text shows, from the first that is not zero
int significantDigits(std::string_view text);

} // namespace convergence

#endif
