// SPDX-License-Identifier: GPL-3.0-or-later
// The output folder: its tables and pictures, and their echo on the terminal.

#ifndef reportFolder_H
#define reportFolder_H

#include "linePlot.H"
#include "noteList.H"
#include "textTable.H"

#include <filesystem>
#include <functional>

namespace convergence
{

//- Longer tables are cut, except in CSV files
constexpr std::size_t maxReportRows = 2000;

class reportFolder
{
    std::filesystem::path path_;
    std::ostream& terminal_;
    std::vector<std::filesystem::path> inputs_;
    std::vector<std::string> scripts_;

    void runGnuplot(noteList& notes) const;

public:
    //- The folder is only made when there is something to write
    reportFolder(std::filesystem::path path, std::ostream& terminal);

    //- Refuse to overwrite this file
    void protect(const std::filesystem::path& input);

    //- Replaces a file only with a complete one
    void write(const std::string& name, const std::string& contents);

    //- As write, for a file that is too long to hold
    void stream(
        const std::string& name,
        const std::function<void(std::ostream&)>& fill);

    //- Print a table on the terminal
    void show(const std::string& caption, const textTable& table) const;

    //- Write a table as stem.md and stem.tex
    void save(
        const std::string& stem,
        const std::string& caption,
        const textTable& table);

    //- Both show and save
    void publish(
        const std::string& stem,
        const std::string& caption,
        const textTable& table);

    //- Write the script for a picture called prefix-name
    void addPlot(
        const std::string& prefix,
        const std::string& name,
        const linePlot& plot);

    //- Draw the pictures if asked, then print and write the notes
    void finish(bool draw, noteList& notes);
};

} // namespace convergence

#endif
