// SPDX-License-Identifier: GPL-3.0-or-later
// The methods that can stand side by side, and the settings of each.

#ifndef bfecc_comparedMethods_H
#define bfecc_comparedMethods_H

#include "dictionary.H"
#include "wordList.H"

namespace Foam::bfecc
{

//- The name of what bfeccOversetFvMesh would do with the case as it is
inline const char* const caseMethod = "case";

//- The same, but with native connectivity
inline const char* const nativeMethod = "native";

wordList defaultMethods();
wordList allMethods();

//- The block that selects a method, keeping the case's other settings.
//  caseBlock comes from oversetSettings::merge.
dictionary settingsFor(const word& method, const dictionary& caseBlock);

} // namespace Foam::bfecc

#endif
