// SPDX-License-Identifier: GPL-3.0-or-later
// Fits the user's linear solver to a matrix that has terms of ours.

#pragma once

#include "dictionary.H"

namespace Foam::bfecc
{

//- The controls inside any solvers of ours that are wrapped round them
inline const dictionary& innermost(const dictionary& controls)
{
    const dictionary* inner = controls.findDict("inner", keyType::LITERAL);
    return inner ? innermost(*inner) : controls;
}

//- The solver that stands in for the user's; the same if that one serves
word solverForTerms(const dictionary& user);

//- The user's controls with that solver, and any GAMG as its preconditioner
dictionary controlsForTerms(const dictionary& user);

} // namespace Foam::bfecc
