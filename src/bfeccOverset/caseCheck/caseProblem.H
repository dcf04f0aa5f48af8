// SPDX-License-Identifier: GPL-3.0-or-later
// A slip in the set-up of a case, and how to mend it.

#pragma once

#include <array>
#include <sstream>
#include <string>
#include <vector>

namespace Foam::bfecc
{

using problemPlace = std::array<double, 3>;

struct caseProblem
{
    //- Within the case
    std::string file;

    std::string fault, cure;

    //- Tells it from other problems, where the fault's figures change with time
    std::string subject{};

    //- Points at which it can be seen
    std::vector<problemPlace> places{};

    std::string message() const
    {
        return file + ": " + fault + "\n    " + cure;
    }
};

using problemList = std::vector<caseProblem>;

inline void operator+=(problemList& all, const problemList& more)
{
    all.insert(all.end(), more.begin(), more.end());
}

//- The parts one after another, with three digits for a number
template<class... Parts>
std::string sentence(const Parts&... parts)
{
    std::ostringstream stream;
    stream.precision(3);
    (stream << ... << parts);
    return stream.str();
}

} // namespace Foam::bfecc
