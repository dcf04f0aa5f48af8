// SPDX-License-Identifier: GPL-3.0-or-later
// Runs a shell command that does not outlive this program.

#ifndef childProcess_H
#define childProcess_H

#include <filesystem>
#include <functional>
#include <string>

namespace gridStudy
{

namespace fs = std::filesystem;

//- Thrown once a signal has stopped the command
struct interruption
{
    int signal;
};

//- Quoted for the shell
std::string shellWord(const std::string& word);

//- Returns the exit status. While it runs, `tick` is called every second.
int runShell(
    const std::string& command,
    const fs::path& folder,
    const std::function<void()>& tick = {});

} // namespace gridStudy

#endif
