// SPDX-License-Identifier: GPL-3.0-or-later
// Has one of OpenFOAM's names select a class of ours.

#pragma once

#include "word.H"
#include <utility>

namespace Foam::bfecc
{

//- For as long as any of these lives. It takes the address of a selection table's pointer, and our constructor.
template<auto* table, auto ours>
class tableSwap
{
    const word name_;
    static inline int count_ = 0;

    void swap() const
    {
        // At the program's end the table may go first
        if (*table && (*table)->found(name_))
        {
            std::swap(other, (**table)[name_]);
        }
    }

public:
    //- OpenFOAM's constructor, while ours has its place
    static inline auto other = ours;

    explicit tableSwap(const word& name)
        : name_(name)
    {
        if (!count_++)
        {
            swap();
        }
    }

    tableSwap(const tableSwap&) = delete;

    ~tableSwap()
    {
        if (!--count_)
        {
            swap();
        }
    }
};

} // namespace Foam::bfecc
