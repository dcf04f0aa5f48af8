// SPDX-License-Identifier: GPL-3.0-or-later
// What is needed to follow a case's motion without solving.

#ifndef bfecc_motionKind_H
#define bfecc_motionKind_H

#include "dictionary.H"

#include <utility>

namespace Foam::bfecc
{

//- The entry that names a motion solver which the flow drives, or null
inline const entry* flowDrivenEntry(const dictionary& motion)
{
    for (const entry& e : motion)
    {
        if (e.isDict())
        {
            if (const entry* found = flowDrivenEntry(e.dict()))
            {
                return found;
            }
        }
        else if (e.keyword() == "solver" || e.keyword() == "motionSolver")
        {
            const word name = e.get<word>();
            if (name.starts_with("sixDoF") || name.starts_with("rigidBody"))
            {
                return &e;
            }
        }
    }
    return nullptr;
}

//- Keeps the log of each update out of the report
class silence
{
    const int level_ = std::exchange(messageStream::level, 0);

public:
    silence() = default;
    silence(const silence&) = delete;
    ~silence() { messageStream::level = level_; }
};

} // namespace Foam::bfecc

#endif
