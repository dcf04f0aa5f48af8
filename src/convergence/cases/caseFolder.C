// SPDX-License-Identifier: GPL-3.0-or-later
// The files of an undivided case, or of one processor's part of a case.

#include "caseFolder.H"

#include "inputError.H"
#include "storedField.H"

#include "IOobjectList.H"
#include "OSspecific.H"
#include "Time.H"
#include "polyMesh.H"
#include "processorPolyPatch.H"

#include <algorithm>

namespace
{

using namespace Foam;

//- Join each processor face to the same face of an earlier part, or list it
void joinParts(
    const polyMesh& mesh,
    int firstCell,
    const std::vector<std::size_t>& ownerSide,
    convergence::cellGrid& grid,
    convergence::openSides& open)
{
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        // Not its cyclic subclass, whose other side is far away
        if (patch.type() != processorPolyPatch::typeName)
        {
            continue;
        }
        const auto& shared = refCast<const processorPolyPatch>(patch);
        const int here = shared.myProcNo();
        const int there = shared.neighbProcNo();
        auto& waiting = open[{std::min(here, there), std::max(here, there)}];
        if (here > there && label(waiting.size()) != patch.size())
        {
            throw convergence::inputError(
                mesh.time().path().c_str(),
                ": patch ",
                patch.name().c_str(),
                " does not match its other side. The processor folders are"
                " not from one decomposition.");
        }

        for (label i = 0; i < patch.size(); ++i)
        {
            const int cell = firstCell + mesh.faceOwner()[patch.start() + i];
            const std::size_t side = ownerSide[patch.start() + i];
            if (here < there)
            {
                waiting.emplace_back(cell, side);
            }
            else
            {
                grid.sides[side].neighbour = waiting[i].first;
                grid.sides[waiting[i].second].neighbour = cell;
            }
        }
    }
}

} // namespace

convergence::caseFolder::caseFolder(
    const std::filesystem::path& path, int part, std::string region)
    : case_(std::filesystem::canonical(path)),
      region_(std::move(region))
{
    dictionary controls;
    controls.add("startFrom", word("startTime"));
    controls.add("startTime", 0);
    controls.add("endTime", 0);
    controls.add("deltaT", 1);
    controls.add("writeInterval", 1);

    std::string name = case_.filename();
    if (part >= 0)
    {
        name += text("/processor", part);
    }
    time_ = std::make_unique<Time>(
        controls,
        fileName(case_.parent_path().string()),
        fileName(name),
        word("system"),
        word("constant"),
        false,
        false);
}

convergence::caseFolder::caseFolder(caseFolder&&) noexcept = default;

convergence::caseFolder::~caseFolder() = default;

int convergence::caseFolder::countParts(const std::filesystem::path& path)
{
    return fileHandler().nProcs(
        fileName(std::filesystem::canonical(path).string()));
}

std::vector<convergence::timeFolder> convergence::caseFolder::times() const
{
    std::vector<timeFolder> result;
    for (const instant& time : time_->times())
    {
        if (time.name() != time_->constant())
        {
            result.push_back({time.name(), time.value()});
        }
    }
    return result;
}

std::vector<std::string> convergence::caseFolder::fieldNames(
    const std::string& time) const
{
    const IOobjectList objects(*time_, fileName(time), fileName(region_));
    std::vector<std::string> result;
    for (const word& name : objects.sortedToc())
    {
        if (storedField::isCellField(objects[name]->headerClassName()))
        {
            result.push_back(name);
        }
    }
    return result;
}

bool convergence::caseFolder::hasFile(
    const std::string& name, const std::string& time) const
{
    const fileName file =
        time_->path() / fileName(time) / fileName(region_) / word(name);
    return !fileHandler().filePath(file).empty();
}

bool convergence::caseFolder::moveTo(const timeFolder& time)
{
    time_->setTime(instant(time.value, word(time.name)), 0);
    if (mesh_)
    {
        return mesh_->readUpdate() != polyMesh::UNCHANGED;
    }
    mesh_ = std::make_unique<polyMesh>(IOobject(
        region_.empty() ? polyMesh::defaultRegion : word(region_),
        word(time.name),
        *time_,
        IOobject::MUST_READ));
    return true;
}

void convergence::caseFolder::appendCells(cellGrid& grid, openSides& open)
{
    const polyMesh& mesh = *mesh_;
    const labelList& owner = mesh.faceOwner();
    const labelList& neighbour = mesh.faceNeighbour();
    const vectorField& centres = mesh.cellCentres();
    const vectorField& faceCentres = mesh.faceCentres();
    const vectorField& areas = mesh.faceAreas();
    const int firstCell = grid.size();

    if (firstCell == 0)
    {
        grid.firstSide = {0};
        grid.bounds = {{VGREAT, VGREAT, VGREAT}, {-VGREAT, -VGREAT, -VGREAT}};
    }
    for (const point& p : mesh.points())
    {
        for (direction i = 0; i < 3; ++i)
        {
            grid.bounds.min[i] = std::min<double>(grid.bounds.min[i], p[i]);
            grid.bounds.max[i] = std::max<double>(grid.bounds.max[i], p[i]);
        }
    }

    // Each cell's count of sides, then the place for its next side
    std::vector<std::size_t> nextSide(mesh.nCells(), 0);
    for (const labelList* cells : {&owner, &neighbour})
    {
        for (const label cell : *cells)
        {
            ++nextSide[cell];
        }
    }
    forAll(centres, cell)
    {
        if (!(mesh.cellVolumes()[cell] > 0))
        {
            throw inputError(
                time_->path().c_str(),
                ": cell ",
                cell,
                " has no positive volume at time ",
                time_->timeName().c_str(),
                ". Run checkMesh.");
        }
        grid.centres.push_back(toPosition(centres[cell]));
        grid.volumes.push_back(mesh.cellVolumes()[cell]);
        const std::size_t first = grid.firstSide.back();
        grid.firstSide.push_back(first + nextSide[cell]);
        nextSide[cell] = first;
    }
    grid.sides.resize(grid.firstSide.back());

    const auto addSide = [&](label face, label cell, int beyond)
    {
        const scalar height = (faceCentres[face] - centres[cell]) & areas[face];
        cellSide& side = grid.sides[nextSide[cell]];
        for (direction i = 0; i < 3; ++i)
        {
            side.plane[i] = height == 0 ? 0 : float(areas[face][i] / height);
        }
        side.neighbour = beyond;
        side.area = float(mag(areas[face]));
        return nextSide[cell]++;
    };
    std::vector<std::size_t> ownerSide(owner.size());
    forAll(owner, face)
    {
        const bool internal = face < neighbour.size();
        ownerSide[face] = addSide(
            face, owner[face], internal ? firstCell + neighbour[face] : -1);
        if (internal)
        {
            addSide(face, neighbour[face], firstCell + owner[face]);
        }
    }

    joinParts(mesh, firstCell, ownerSide, grid, open);
    mesh_->primitiveMesh::clearGeom();
}

void convergence::caseFolder::appendField(
    const std::string& name,
    const std::string& time,
    std::vector<fieldComponent>& components) const
{
    // Initial fields may include files by way of $FOAM_CASE
    setEnv("FOAM_CASE", case_.string(), true);

    storedField file(name, time, *mesh_);
    Istream& stream = file.readStream(word::null);

    // Stop short of the boundary conditions, which may hold code
    dictionary entries(file.objectPath());
    while (!entries.found("internalField") && entry::New(entries, stream))
    {
    }

    file.append(entries, "internalField", mesh_->nCells(), components);
}

std::vector<std::string> convergence::caseFolder::cellZoneNames() const
{
    const wordList names = mesh_->cellZones().names();
    return {names.begin(), names.end()};
}

void convergence::caseFolder::appendCellZone(
    const std::string& name, std::vector<bool>& inZone) const
{
    const std::size_t firstCell = inZone.size();
    inZone.resize(firstCell + mesh_->nCells(), false);
    const label zone = mesh_->cellZones().findZoneID(word(name));
    if (zone >= 0)
    {
        for (const label cell : mesh_->cellZones()[zone])
        {
            inZone[firstCell + cell] = true;
        }
    }
}
