// SPDX-License-Identifier: GPL-3.0-or-later
// The files of an undivided case, or of one processor's part of a case.

#ifndef caseFolder_H
#define caseFolder_H

#include "patchSampler.H"

#include <filesystem>
#include <map>
#include <memory>
#include <string>

namespace Foam
{
class Time;
class polyMesh;
} // namespace Foam

namespace convergence
{

struct timeFolder
{
    std::string name;
    double value;
};

//- One component of a field, such as p or Ux, with a value per cell
struct fieldComponent
{
    std::string name;
    std::vector<double> values;
};

//- A field on one patch, with a value per face
struct patchField
{
    std::vector<patchFace> faces;
    std::vector<fieldComponent> components;
};

//- Sides on processor boundaries that still wait for their other half: for
//  each pair of parts, the cell and the index in cellGrid::sides of each face
using openSides =
    std::map<std::pair<int, int>, std::vector<std::pair<int, std::size_t>>>;

//- Reads no controlDict and builds no boundary condition, so it needs none of
//  the libraries that the solver loaded. It never writes.
class caseFolder
{
    std::filesystem::path case_;
    std::string region_;
    std::unique_ptr<Foam::Time> time_;
    std::unique_ptr<Foam::polyMesh> mesh_;

public:
    //- part is -1 for the undivided case; region is empty for the default one
    caseFolder(const std::filesystem::path& path, int part, std::string region);
    caseFolder(caseFolder&&) noexcept;
    ~caseFolder();

    //- The number of parts of a decomposed case, or 0
    static int countParts(const std::filesystem::path& path);

    //- In rising order, without "constant"
    std::vector<timeFolder> times() const;

    //- The names of the cell fields in a time folder, sorted
    std::vector<std::string> fieldNames(const std::string& time) const;

    bool hasFile(const std::string& name, const std::string& time) const;

    //- Read the mesh of this time. True unless it is the one already held.
    bool moveTo(const timeFolder& time);

    //- Append this part's cells, and join them to those of earlier parts
    void appendCells(cellGrid& grid, openSides& open);

    //- Append this part's values to each component
    void appendField(
        const std::string& name,
        const std::string& time,
        std::vector<fieldComponent>& components) const;

    //- Append this part's faces and values to each patch on which the field is
    //  calculated. Returns the number of this part's cells.
    int appendPatches(
        const std::string& name,
        const std::string& time,
        int firstCell,
        std::map<std::string, patchField>& patches) const;

    std::vector<std::string> cellZoneNames() const;

    //- Append for each cell whether it is in the zone
    void appendCellZone(
        const std::string& name, std::vector<bool>& inZone) const;
};

} // namespace convergence

#endif
