// SPDX-License-Identifier: GPL-3.0-or-later
// What the name of a table's column says of its contents.

#ifndef columnName_H
#define columnName_H

#include <optional>
#include <string>

namespace convergence
{

//- How a number measures a grid. Where a table has several, the first wins.
enum class sizeKind
{
    spacing,

    //- Cells along a length, or steps in a period
    divisions,

    cells,
    timeStep
};

struct columnName
{
    enum class role
    {
        quantity,
        size,

        //- Such as h^2
        derivedSize,

        //- Such as the grid's number
        label,

        //- Such as the run time
        cost
    };

    role use = role::quantity;
    sizeKind kind = sizeKind::spacing;

    //- Such as N or "mesh size", which people use for more than one kind
    bool vague = false;

    //- Of a count in thousands or millions
    double multiplier = 1;

    //- In lower case, without the unit
    std::string bare;

    explicit columnName(const std::string& name);

    //- Whether it counts triangles or the like, which may be only some cells
    bool ofOneShape = false;

    bool isSize() const { return use == role::size; }
};

//- 1e6 for "million" or "M", 1e3 for "thousand" or "k"
std::optional<double> multiplierOf(const std::string& word);

bool isLengthOrTimeUnit(const std::string& word);

} // namespace convergence

#endif
