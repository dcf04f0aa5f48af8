// SPDX-License-Identifier: GPL-3.0-or-later
// Refuses unknown keys and values, naming the nearest valid one.

#pragma once

#include "dictionary.H"
#include "wordList.H"

namespace Foam::bfecc
{

//- The choice that the fewest typing mistakes separate from a word
word nearestChoice(const word& typed, const wordList& choices);

//- A copy whose errors name this file. Ranks that were sent a dictionary by
//  the master know it only as "IOstream".
dictionary fromFile(const dictionary& dict, const fileName& file);

//- Stop with the fault, the nearest choice and all of them
void refuse(
    const dictionary& block,
    const string& fault,
    const word& typed,
    const wordList& choices);

//- Stop if a dictionary, whose other keys are not ours, has this one mistyped
void checkSpelling(const dictionary& dict, const word& key);

//- Stop unless every key of the block is among the valid ones
void checkKeys(const dictionary& block, const wordList& valid);

//- The value of an entry, which must be among the choices
word readChoice(
    const dictionary& block, const word& key, const wordList& choices);

//- The value of an entry, which must be a number no less than the least
scalar readAtLeast(const dictionary& block, const word& key, scalar least);

} // namespace Foam::bfecc
