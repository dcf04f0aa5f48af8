// SPDX-License-Identifier: GPL-3.0-or-later
// The text after an option, read as a list, a range, a box or a choice.

#ifndef optionValue_H
#define optionValue_H

#include "studyOptions.H"

namespace convergence
{

//- Each reader throws a message that names the option and what it takes
class optionValue
{
    std::string option_;
    std::string value_;

    [[noreturn]] void refuse(const std::string& expected) const;

    //- Empty unless it holds only numbers, between brackets, commas or spaces
    std::vector<double> numbers() const;

public:
    optionValue(std::string option, std::string value);

    const std::string& whole() const { return value_; }

    //- "p" or "(p grad(U))", without repeats
    std::vector<std::string> names() const;

    //- As names, but quotes keep a name's spaces: ("drag force" Cl)
    std::vector<std::string> titles() const;

    //- The index of the value, in any letter case
    int choice(const std::vector<std::string>& choices) const;

    //- "0.5,1:2,5:"
    std::vector<timeWindow> timeRanges() const;

    //- "(5 10)" or "5:10"
    timeWindow window() const;

    refinementRatios ratios() const;
    std::vector<alignedBox> boxes() const;
    double fraction() const;

    //- One for each of so many steps, from a value for all or for each
    std::vector<double> ratios(std::size_t steps) const;

    //- So many, and rising
    std::vector<double> cellCounts(std::size_t count) const;

    double numberFrom(double least, double most) const;

    //- "200" or "10%"
    runEnd lastPart() const;
};

} // namespace convergence

#endif
