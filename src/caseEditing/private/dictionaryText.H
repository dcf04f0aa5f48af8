// SPDX-License-Identifier: GPL-3.0-or-later
// Edits the entries of a dictionary in its text, so that comments stay.

#ifndef setUp_dictionaryText_H
#define setUp_dictionaryText_H

#include "caseChanges.H"
#include "entryScanner.H"

#include "dictionary.H"

namespace oversetSetUp
{

//- What opens a new file
std::string fileHeader(
    const std::string& className,
    const std::string& object,
    bool isBinary = false,
    const std::string& note = "");

//- Keys are given as a path, such as {"boundaryField", "inlet", "type"}
class dictionaryText
{
    fs::path file_;
    std::string text_;
    textLayout layout_;

    void replace(textSpan span, const std::string& with);

    //- The spaces that open the line of this place
    std::string indentAt(std::size_t place) const;

public:
    //- The file places relative includes, and names the text in errors
    dictionaryText(const fs::path& file, const std::string& contents);

    const std::string& contents() const { return text_; }

    const textLayout& layout() const { return layout_; }

    std::string at(textSpan span) const;

    //- The last with this path in the text itself, or null
    const textEntry* find(const nameList& path) const;

    //- As typed; empty if the text has no such entry
    std::string value(const nameList& path) const;

    //- Change the entry, or add it
    void set(const nameList& path, const std::string& value);

    //- Add these lines at the end of a dictionary, which is added if need be.
    //  There they override what is included or set above.
    void append(const nameList& dictionary, const nameList& lines);

    //- Remove a dictionary's entries, but not its comments or these keys
    void clear(const nameList& dictionary, const nameList& kept = {});

    //- As OpenFOAM reads it, but with lists emptied and no code compiled
    Foam::dictionary read() const;
};

//- "key value;" in OpenFOAM's columns
std::string entryLine(const std::string& key, const std::string& value);

//- The lines of a dictionary with these lines in it
nameList blockLines(const std::string& key, const nameList& lines);

} // namespace oversetSetUp

#endif
