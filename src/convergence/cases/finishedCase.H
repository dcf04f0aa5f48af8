// SPDX-License-Identifier: GPL-3.0-or-later
// A case's results as one mesh and its fields, whether decomposed or not.

#ifndef finishedCase_H
#define finishedCase_H

#include "caseFolder.H"
#include "noteList.H"

#include <optional>

namespace convergence
{

class finishedCase
{
public:
    enum class cellRole : char
    {
        calculated,
        acceptor,
        hole
    };

private:
    using layout = std::vector<caseFolder>;

    //- What a time folder offers, and which layout it is read from
    struct contents
    {
        layout* source;
        std::vector<std::string> fields;
    };

    std::filesystem::path path_;
    layout whole_;
    layout parts_;
    std::vector<timeFolder> times_;
    std::map<std::string, contents> contents_;

    layout* current_ = nullptr;
    timeFolder time_{};
    cellGrid grid_;
    bool overset_ = false;
    std::vector<int> zones_;
    std::vector<cellRole> roles_;

    const contents& contentsOf(const std::string& time);

    std::vector<fieldComponent> read(
        const std::string& field, const std::string& time) const;

    //- The latest time up to the current one that has the field
    std::optional<std::string> latestWith(const std::string& field) const;

    //- A field of whole numbers from 0 to largest
    std::vector<int> readLabels(
        const std::string& field, const std::string& time, int largest) const;

public:
    //- region is empty for the default mesh region
    finishedCase(std::filesystem::path path, const std::string& region);
    finishedCase(const finishedCase&) = delete;
    finishedCase& operator=(const finishedCase&) = delete;

    const std::filesystem::path& path() const { return path_; }

    //- The path as the user gave it
    std::string name() const { return path_.string(); }

    const std::vector<timeFolder>& times() const { return times_; }

    //- The folder for this time, however many digits its name has
    std::optional<timeFolder> findTime(double value) const;

    //- The cell fields of a time, sorted
    const std::vector<std::string>& fieldNames(const timeFolder& time);

    //- Throws unless the field is among them
    void requireField(const std::string& field, const timeFolder& time);

    //- Read the mesh and zones of a time. True if either has changed.
    bool readMesh(const timeFolder& time);

    //- Read the holes and acceptors of that time. True if they have changed.
    bool readRoles(noteList& notes);

    // The rest describe the time last read

    const cellGrid& grid() const { return grid_; }

    //- 0 unless the case is read from its processor folders
    int nParts() const;

    //- Whether the case has a zoneID field
    bool overset() const { return overset_; }

    const std::vector<int>& zones() const { return zones_; }
    const std::vector<cellRole>& roles() const { return roles_; }

    //- Holes read as zero
    std::vector<fieldComponent> readField(const std::string& field);

    //- By patch, where the field is calculated rather than set
    std::map<std::string, patchField> readPatches(
        const std::string& field) const;

    //- For each cell, whether it is in the cell zone
    std::vector<bool> cellZone(const std::string& zone) const;
};

} // namespace convergence

#endif
