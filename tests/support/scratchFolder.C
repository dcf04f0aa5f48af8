// SPDX-License-Identifier: GPL-3.0-or-later
// A temporary folder in which a test writes files and runs programs.

#include "scratchFolder.H"

#include <gtest/gtest.h>

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <sstream>
#include <stdexcept>
#include <sys/wait.h>

scratchFolder::scratchFolder()
{
    std::string name =
        std::filesystem::temp_directory_path() / "bfeccTest-XXXXXX";
    if (!mkdtemp(name.data()))
    {
        throw std::runtime_error("cannot create " + name);
    }
    path_ = name;
}

scratchFolder::~scratchFolder()
{
    if (testing::Test::HasFailure() || std::uncaught_exceptions())
    {
        std::cerr << "Kept " << path_ << '\n';
        return;
    }
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

void scratchFolder::write(
    const std::string& name, const std::string& text) const
{
    std::filesystem::create_directories((path_ / name).parent_path());
    std::ofstream(path_ / name, std::ios::binary) << text;
}

std::string scratchFolder::read(const std::string& name) const
{
    std::ifstream file(path_ / name, std::ios::binary);
    if (!file)
    {
        throw std::runtime_error("cannot read " + (path_ / name).string());
    }
    std::ostringstream text;
    text << file.rdbuf();
    return text.str();
}

commandResult scratchFolder::run(const std::string& command) const
{
    write(".command", "set -e -o pipefail\n" + command + '\n');
    const std::string line =
        "cd '" + path_.string()
        + "' && timeout 600 bash .command > .output 2>&1 < /dev/null";
    const int status = std::system(line.c_str());
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, read(".output")};
}

commandResult mustSucceed(const std::string& what, commandResult result)
{
    if (result.status != 0)
    {
        const std::size_t size = result.output.size();
        throw std::runtime_error(
            what + " failed:\n"
            + result.output.substr(size - std::min<std::size_t>(size, 3000)));
    }
    return result;
}

commandResult scratchFolder::mustRun(const std::string& command) const
{
    return mustSucceed(command, run(command));
}
