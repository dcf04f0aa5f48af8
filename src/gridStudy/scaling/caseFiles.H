// SPDX-License-Identifier: GPL-3.0-or-later
// Reads a case's dictionaries and surfaces with OpenFOAM, and adds entries.

#ifndef caseFiles_H
#define caseFiles_H

#include "studySettings.H"
#include "surfaceStrip.H"

#include <memory>
#include <optional>

namespace Foam
{
class dictionary;
}

namespace gridStudy
{

//- With its includes and macros expanded. Keys may be scoped, as in "a/b".
class dictionaryFile
{
    fs::path path_;
    std::shared_ptr<Foam::dictionary> entries_;

public:
    //- Directives can compile code into the case, so only a copy may have them on
    dictionaryFile(
        const fs::path& file,
        const fs::path& caseFolder,
        bool directives = true);

    //- Empty if there is no such entry
    nameList tokens(const std::string& key) const;

    //- Those of a sub-dictionary
    nameList keys(const std::string& key) const;

    //- The first token, without quotes
    std::string word(
        const std::string& key, const std::string& absent = "") const;

    bool isOn(const std::string& key) const;

    //- Throws if it is there, but not a number
    std::optional<double> findNumber(const std::string& key) const;

    //- Throws unless it is there
    double number(const std::string& key) const;
};

//- Later entries override earlier ones, so the user's text can stay as it is
void appendEntries(const fs::path& file, const std::string& entries);

//- With all the digits that matter
std::string numberEntry(const std::string& key, double value);

//- Empty if there is no such file
std::string contentsOf(const fs::path& file);

void writeFile(const fs::path& file, const std::string& contents);

//- The name may be relative to the case, or hold such tags as <constant>
polygonSurface readSurface(const std::string& name, const fs::path& caseFolder);

} // namespace gridStudy

#endif
