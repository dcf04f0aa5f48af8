// SPDX-License-Identifier: GPL-3.0-or-later
// A temporary folder in which a test writes files and runs programs.

#ifndef scratchFolder_H
#define scratchFolder_H

#include <filesystem>
#include <string>

//- What a shell command did
struct commandResult
{
    int status;

    //- Standard output and standard error together
    std::string output;

    bool mentions(const std::string& text) const
    {
        return output.find(text) != std::string::npos;
    }
};

//- Throws with the end of the output unless the status is zero
commandResult mustSucceed(const std::string& what, commandResult result);

//- Removed on destruction, unless the test has failed
class scratchFolder
{
    std::filesystem::path path_;

public:
    scratchFolder();
    scratchFolder(const scratchFolder&) = delete;
    scratchFolder& operator=(const scratchFolder&) = delete;
    ~scratchFolder();

    const std::filesystem::path& path() const { return path_; }

    //- Write a file, making its folders
    void write(const std::string& name, const std::string& text) const;

    //- Throws if the file is missing
    std::string read(const std::string& name) const;

    //- Run a bash command here. $BFECC_DIR is the checkout.
    //  A command that hangs is ended, with status 124.
    commandResult run(const std::string& command) const;

    //- As run, but throws with the end of the output unless it succeeds
    commandResult mustRun(const std::string& command) const;
};

#endif
