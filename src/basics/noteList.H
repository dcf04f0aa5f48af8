// SPDX-License-Identifier: GPL-3.0-or-later
// Remarks that the user should read beside the results.

#ifndef noteList_H
#define noteList_H

#include "inputError.H"

#include <algorithm>

namespace convergence
{

class noteList
{
    std::vector<std::string> lines_;

public:
    //- A remark that was made before is not repeated
    template<class... Parts>
    void add(const Parts&... parts)
    {
        const std::string line = text(parts...);
        if (std::find(lines_.begin(), lines_.end(), line) == lines_.end())
        {
            lines_.push_back(line);
        }
    }

    const std::vector<std::string>& lines() const { return lines_; }
};

} // namespace convergence

#endif
