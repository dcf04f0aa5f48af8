// SPDX-License-Identifier: GPL-3.0-or-later
// Runs a shell command that does not outlive this program.

#include "childProcess.H"

#include <csignal>
#include <fcntl.h>
#include <iostream>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

namespace
{

constexpr int notStarted = 127;

int exitStatus(int status)
{
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

void endGroup(int)
{
    signal(SIGTERM, SIG_DFL);
    kill(0, SIGTERM);
}

//- Leads a process group of its own, and ends it all when told to or orphaned
[[noreturn]] void supervise(
    const std::string& command,
    const gridStudy::fs::path& folder,
    const sigset_t& mask)
{
    setpgid(0, 0);
    signal(SIGTERM, endGroup);
    prctl(PR_SET_PDEATHSIG, SIGTERM);

    // Outside the terminal's own group, a write to it could be stopped
    signal(SIGTTOU, SIG_IGN);
    sigprocmask(SIG_SETMASK, &mask, nullptr);
    const pid_t shell = fork();
    if (shell == 0)
    {
        // OpenFOAM warns if PWD is not where it runs
        if (dup2(open("/dev/null", O_RDONLY), STDIN_FILENO) >= 0
            && chdir(folder.c_str()) == 0)
        {
            setenv("PWD", folder.c_str(), 1);
            unsetenv("FOAM_CASE");
            unsetenv("FOAM_CASENAME");
            execl("/bin/sh", "sh", "-c", command.c_str(), nullptr);
        }
        _exit(notStarted);
    }
    int status = 0;
    _exit(
        shell > 0 && waitpid(shell, &status, 0) > 0 ? exitStatus(status)
                                                    : notStarted);
}

} // namespace

std::string gridStudy::shellWord(const std::string& word)
{
    constexpr const char* plain =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-./";
    if (!word.empty() && word.find_first_not_of(plain) == std::string::npos)
    {
        return word;
    }
    std::string quoted = "'";
    for (const char c : word)
    {
        quoted += c == '\'' ? "'\\''" : std::string(1, c);
    }
    return quoted + '\'';
}

int gridStudy::runShell(
    const std::string& command,
    const fs::path& folder,
    const std::function<void()>& tick)
{
    // Under nohup, a hang-up is to be ignored
    sigset_t awaited;
    sigemptyset(&awaited);
    sigaddset(&awaited, SIGCHLD);
    for (const int stop : {SIGINT, SIGTERM, SIGHUP})
    {
        struct sigaction current = {};
        sigaction(stop, nullptr, &current);
        if (current.sa_handler != SIG_IGN)
        {
            sigaddset(&awaited, stop);
        }
    }
    sigset_t before;
    sigprocmask(SIG_BLOCK, &awaited, &before);

    std::cout.flush();
    const pid_t child = fork();
    if (child == 0)
    {
        supervise(command, folder, before);
    }

    int status = 0;
    int stoppedBy = 0;
    while (child > 0 && waitpid(child, &status, WNOHANG) == 0)
    {
        const timespec second{1, 0};
        const int received = sigtimedwait(&awaited, nullptr, &second);
        if (received > 0 && received != SIGCHLD)
        {
            stoppedBy = received;
            kill(child, SIGTERM);
        }
        else if (received < 0 && tick)
        {
            tick();
        }
    }
    sigprocmask(SIG_SETMASK, &before, nullptr);
    if (stoppedBy)
    {
        throw interruption{stoppedBy};
    }
    return child > 0 ? exitStatus(status) : notStarted;
}
