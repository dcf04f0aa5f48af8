// SPDX-License-Identifier: GPL-3.0-or-later
// Sends the master's value to all ranks, by the name that the release prefers.

#pragma once

#include "Pstream.H"

namespace Foam::bfecc
{

template<class Type>
void broadcastFromMaster(Type& value)
{
#if OPENFOAM >= 2206
    Pstream::broadcast(value);
#else
    Pstream::scatter(value);
#endif
}

} // namespace Foam::bfecc
