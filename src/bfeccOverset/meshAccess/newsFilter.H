// SPDX-License-Identifier: GPL-3.0-or-later
// Keeps counts that change at every step out of the log.

#pragma once

#include "HashTable.H"
#include "label.H"

namespace Foam::bfecc
{

class newsFilter
{
    HashTable<label> reported_;

public:
    //- True for the first count of a kind, and for one that has more than doubled since
    bool isNews(const word& kind, label count)
    {
        const bool hasGrown = count > 2 * reported_.lookup(kind, 0);
        if (hasGrown)
        {
            reported_.set(kind, count);
        }
        return hasGrown;
    }
};

} // namespace Foam::bfecc
