// SPDX-License-Identifier: GPL-3.0-or-later
// Finds where the entries lie in the text of an OpenFOAM file.

#ifndef setUp_entryScanner_H
#define setUp_entryScanner_H

#include <string>
#include <string_view>
#include <vector>

namespace oversetSetUp
{

//- The characters from start to just before end
struct textSpan
{
    std::size_t start = 0, end = 0;

    std::size_t size() const { return end - start; }
};

struct textEntry
{
    //- As typed, with any quotes
    std::string key;

    textSpan whole;

    //- What precedes the semicolon, or lies between the braces
    textSpan value;

    bool isDictionary = false;

    //- Those of a dictionary
    std::vector<textEntry> entries;
};

//- A list with its type and length, as in List<scalar> 3(1 2 3)
struct typedList
{
    textSpan whole;
    std::size_t length;
};

struct textLayout
{
    //- The whole file, as a dictionary
    textEntry top;

    std::vector<typedList> lists;

    //- Each #codeStream and #calc that gives a value
    std::vector<textSpan> code;
};

//- Passes over binary data. A file such as boundary, whose dictionaries stand
//  in a list, has them in an entry with the key "(".
//  It accepts any text: OpenFOAM's own reader is the one to find faults.
textLayout scanEntries(std::string_view text);

} // namespace oversetSetUp

#endif
