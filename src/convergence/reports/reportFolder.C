// SPDX-License-Identifier: GPL-3.0-or-later
// The output folder: its tables and pictures, and their echo on the terminal.

#include "reportFolder.H"

#include <cerrno>
#include <fstream>
#include <sys/wait.h>
#include <unistd.h>

namespace fs = std::filesystem;

convergence::reportFolder::reportFolder(fs::path path, std::ostream& terminal)
    : path_(std::move(path)),
      terminal_(terminal)
{
    std::error_code error;
    fs::path existing = fs::absolute(path_);
    while (!fs::exists(existing, error) && existing.has_relative_path())
    {
        existing = existing.parent_path();
    }
    if (!fs::is_directory(existing) || access(existing.c_str(), W_OK) != 0)
    {
        throw inputError(
            "Cannot write to ",
            path_.string(),
            ": ",
            existing.string(),
            " is not a writable folder. Choose another with -output.");
    }
}

void convergence::reportFolder::protect(const fs::path& input)
{
    inputs_.push_back(input);
}

void convergence::reportFolder::write(
    const std::string& name, const std::string& contents)
{
    stream(name, [&](std::ostream& file) { file << contents; });
}

void convergence::reportFolder::stream(
    const std::string& name, const std::function<void(std::ostream&)>& fill)
{
    const fs::path target = path_ / name;
    std::error_code error;
    for (const fs::path& input : inputs_)
    {
        if (fs::equivalent(input, target, error))
        {
            throw inputError(
                "The results would overwrite ",
                input.string(),
                ". Choose another folder with -output.");
        }
    }

    fs::create_directories(path_, error);
    const fs::path draft = path_ / text('.', name, '.', getpid());
    std::ofstream file(draft, std::ios::binary);
    fill(file);
    file.close();
    error.assign(file ? 0 : errno, std::generic_category());
    if (file)
    {
        fs::rename(draft, target, error);
    }
    if (!file || error)
    {
        const std::string cause = error.message();
        fs::remove(draft, error);
        throw inputError(
            "Cannot write ",
            target.string(),
            ": ",
            cause,
            ". Choose another folder with -output.");
    }
}

void convergence::reportFolder::show(
    const std::string& caption, const textTable& table) const
{
    terminal_ << '\n' << caption << "\n\n" << table.aligned();
}

void convergence::reportFolder::publish(
    const std::string& stem, const std::string& caption, const textTable& table)
{
    show(caption, table);
    save(stem, caption, table);
}

void convergence::reportFolder::save(
    const std::string& stem, const std::string& caption, const textTable& table)
{
    write(stem + ".md", markdownText(caption) + "\n\n" + table.markdown());
    write(stem + ".tex", "% " + caption + '\n' + table.fittedLatex());
}

void convergence::reportFolder::addPlot(
    const std::string& prefix, const std::string& name, const linePlot& plot)
{
    std::string base = prefix + '-' + name.substr(0, 60);
    std::replace_if(
        base.begin() + static_cast<long>(prefix.size()) + 1,
        base.end(),
        [](unsigned char c) { return c > 127 || !std::isalnum(c); },
        '_');

    std::string stem = base;
    for (int copy = 2;
         std::count(scripts_.begin(), scripts_.end(), stem + ".gp");
         ++copy)
    {
        stem = text(base, '-', copy);
    }
    write(stem + ".gp", plot.script(stem));
    scripts_.push_back(stem + ".gp");
}

void convergence::reportFolder::runGnuplot(noteList& notes) const
{
    std::vector<std::string> words{"gnuplot", "--default-settings"};
    words.insert(words.end(), scripts_.begin(), scripts_.end());
    std::vector<char*> arguments(words.size() + 1, nullptr);
    std::transform(
        words.begin(),
        words.end(),
        arguments.begin(),
        [](std::string& word) { return word.data(); });

    // No shell, so that no name can be taken for a command
    constexpr int notFound = 127;
    terminal_.flush();
    const pid_t child = fork();
    if (child == 0)
    {
        if (chdir(path_.c_str()) == 0)
        {
            execvp(arguments.front(), arguments.data());
        }
        _exit(notFound);
    }

    int status = -1;
    if (child > 0)
    {
        waitpid(child, &status, 0);
    }
    if (WIFEXITED(status) && WEXITSTATUS(status) == notFound)
    {
        notes.add(
            "gnuplot was not found, so there are no pictures. To draw them"
            " later, run 'gnuplot *.gp' in the output folder.");
    }
    else if (status != 0)
    {
        notes.add(
            "gnuplot failed, so pictures are missing. It needs version 5, with"
            " the pngcairo and pdfcairo terminals.");
    }
}

void convergence::reportFolder::finish(bool draw, noteList& notes)
{
    if (draw && !scripts_.empty())
    {
        runGnuplot(notes);
    }

    std::string lines;
    terminal_ << '\n';
    for (const std::string& line : notes.lines())
    {
        terminal_ << "Note: " << line << '\n';
        lines += line + '\n';
    }
    write("notes.txt", lines);
    terminal_ << "Results are in " << path_.string() << std::endl;
}
