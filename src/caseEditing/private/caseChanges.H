// SPDX-License-Identifier: GPL-3.0-or-later
// Collects the changes to a case, then makes all of them or none.

#ifndef setUp_caseChanges_H
#define setUp_caseChanges_H

#include "inputError.H"
#include "wordTools.H"

#include <filesystem>
#include <optional>
#include <set>

namespace oversetSetUp
{

namespace fs = std::filesystem;
using convergence::inputError;
using convergence::listed;
using convergence::nameList;
using convergence::text;

//- Of the file or of its gzipped twin; nothing if neither exists
std::optional<std::string> contentsOf(const fs::path& file);

//- The file or, if only that exists, its gzipped twin
fs::path storedAs(const fs::path& file);

//- The message of our error or OpenFOAM's
std::string faultText(const std::exception& fault);

class caseChanges
{
    struct change
    {
        //- Within the case
        fs::path file;

        //- Nothing, to remove the file
        std::optional<std::string> contents;

        nameList remarks;
    };

    fs::path root_;
    std::vector<change> changes_;
    nameList messages_;

    //- Those on the way to a file that changes. Nothing is written through one.
    std::set<fs::path> links_;

    void add(const change& next);

public:
    explicit caseChanges(const fs::path& root);

    const fs::path& root() const { return root_; }

    //- Does nothing if the file has these contents. It stays gzipped if it is.
    void write(
        const fs::path& file,
        const std::string& contents,
        const nameList& remarks);

    void remove(const fs::path& file, const std::string& remark);

    void warn(const std::string& warning)
    {
        messages_.push_back("Warning: " + warning);
    }

    void note(const std::string& remark)
    {
        messages_.push_back("Note: " + remark);
    }

    //- Whether a link leads from it out of the case
    bool leadsOutside(const fs::path& file) const;

    bool touches(const fs::path& folder) const;

    //- Throws, with the case as it was, unless every change can be made
    void commit() const;

    void print(bool dryRun) const;
};

} // namespace oversetSetUp

#endif
