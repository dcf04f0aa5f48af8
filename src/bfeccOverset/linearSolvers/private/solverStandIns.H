// SPDX-License-Identifier: GPL-3.0-or-later
// Finds a linear solver that takes an overset matrix, for one that does not.

#pragma once

#include "dictionary.H"
#include <optional>

namespace Foam::bfecc
{

//- An overset matrix is never symmetric or diagonal. Nothing if the controls serve as they are.
std::optional<dictionary> standInFor(const dictionary& chosen);

//- The solver, and what it works with
word describeSolver(const dictionary& controls);

} // namespace Foam::bfecc
