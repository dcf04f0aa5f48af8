// SPDX-License-Identifier: GPL-3.0-or-later
// The parts of one command, which share their blocks.

#include "assembly.H"
#include "folderEntries.H"
#include "madeMeshes.H"
#include "meshWriter.H"
#include "quaternion.H"
#include <iomanip>
#include <iostream>

namespace meshMaker
{

namespace
{

std::string boxText(const boundBox& box, const background& ground)
{
    nameList ranges;
    for (const int d : ground.solved)
    {
        ranges.push_back(
            text("xyz"[d], " from ", box.min()[d], " to ", box.max()[d]));
    }
    return convergence::joinedBy(ranges, ", ");
}

} // namespace

Foam::pointField placed(
    const Foam::pointField& given,
    const meshRequest& request,
    const background& ground)
{
    const vector angles = degree * ground.vectorOf(request.rotate, "-rotate");
    const point pivot = ground.vectorOf(request.origin, "-origin");
    Foam::pointField points(given * request.scale - pivot);
    for (int d = 0; d < 3; ++d)
    {
        vector axis(Foam::Zero);
        axis[d] = 1;
        points = Foam::quaternion(axis, angles[d]).R() & points;
    }
    return Foam::pointField(
        points + pivot + ground.vectorOf(request.translate, "-translate"));
}

bool isWallOf(const Foam::polyPatch& patch, const meshRequest& part)
{
    return patch.type() == "wall"
           && (patch.name() == part.name
               || patch.inGroup(Foam::word(part.name)));
}

assembly::assembly(
    const meshRequest& request, const background& ground, noteList& notes)
    : request_(request),
      ground_(ground)
{
    std::optional<double> chord;
    for (std::size_t i = 0; i < request.files.size(); ++i)
    {
        const meshRequest& part = requests_.emplace_back(request.forPart(i));
        const auto read = part.isWing() ? readWingBody
                          : part.isSurface() && ground.flat < 0
                              ? readSurfaceBody
                              : readOutlineBody;
        const bodyShape& shape =
            *shapes_.emplace_back(read(part, ground, notes));
        checkUnits(part, shape.bounds);
        std::cout << "It has " << boxText(shape.bounds, ground) << std::endl;
        room.parts.push_back({shape.bounds, shape.needsBox});
        room.bounds.add(shape.bounds);
        chord = chord ? chord : shape.meanChord;
        for (const mirrorPlane& plane : shape.cuts)
        {
            const auto isSame = [&](const mirrorPlane& other) {
                return other.direction == plane.direction
                       && other.sense == plane.sense;
            };
            if (std::none_of(room.cuts.begin(), room.cuts.end(), isSame))
            {
                room.cuts.push_back(plane);
            }
        }
    }
    room.length = chord.value_or(ground.largest(room.bounds.span()));
    if (request.reynolds)
    {
        std::cout << "-Re is taken on the length " << room.length
                  << (chord ? ", the mean chord"
                            : ", the longest side of the box round the body")
                  << std::endl;
    }
    if (request.copies > 1)
    {
        findAxis();
    }
}

void assembly::findAxis()
{
    room.centre = ground_.vectorOf(request_.centre, "-centre");
    if (ground_.flat >= 0)
    {
        room.axis[ground_.flat] = 1;
    }
    else
    {
        room.axis = normalised(ground_.vectorOf(request_.axis, "-axis"));
    }
    if (mag(room.axis) == 0)
    {
        throw inputError("-copies needs -axis in 3-D, as in -axis '(1 0 0)'.");
    }
    for (const mirrorPlane& plane : room.cuts)
    {
        if (std::abs(room.axis[plane.direction]) < 1 - 1e-9)
        {
            throw inputError("-copies would turn the part out of the "
                             "background's axis or plane of symmetry.");
        }
    }
}

void assembly::checkUnits(const meshRequest& part, const boundBox& body) const
{
    const double size = ground_.largest(body.span());
    const std::string places = text(
        " The body has ",
        boxText(body, ground_),
        "; the background has ",
        boxText(ground_.bounds, ground_),
        '.');
    if (size > 1.5 * ground_.largest(ground_.bounds.span()))
    {
        throw inputError(
            part.file.string(),
            " is larger than the background, so their units may differ.",
            places,
            " For millimetres, give -scale 0.001.");
    }
    if (part.cellSize > size / 3)
    {
        throw inputError(
            "-cellSize ",
            part.cellSize,
            " is over a third of the length of ",
            part.file.string(),
            ", which is ",
            size,
            ", so their units may differ. Give smaller cells, or -scale.");
    }
    if (!ground_.overlaps(body, ground_.bounds) && !part.backgroundCell)
    {
        throw inputError(
            part.file.string(),
            " lies outside the background.",
            places,
            " Place it with -scale and -translate. If it is to move in later, "
            "give -backgroundCell.");
    }
}

std::vector<fs::path> assembly::findHosts() const
{
    std::vector<fs::path> hosts;
    for (const std::string& name : convergence::entriesOf(request_.root))
    {
        const fs::path folder = request_.root / name;
        if (name == request_.name
            || !fs::exists(folder / gridStudy::commandRecord)
            || !storedMesh::isIn(folder))
        {
            continue;
        }
        const storedMesh other(folder);
        for (const Foam::polyPatch& patch : other.mesh.boundaryMesh())
        {
            const Foam::vectorField centres(
                patch.type() == "wall" ? Foam::vectorField(patch.faceCentres())
                                       : Foam::vectorField());
            const auto holdsWall = [&](const auto& shape)
            { return shape->holdsAny(centres); };

            // One of about the same size is rather another mesh of this body
            constexpr double larger = 1.3;
            if (std::any_of(shapes_.begin(), shapes_.end(), holdsWall)
                && ground_.largest(boundBox(centres, false).span())
                       > larger * ground_.largest(room.bounds.span()))
            {
                hosts.push_back(folder);
                break;
            }
        }
    }
    return hosts;
}

void assembly::checkCount(const blockPlan& plan) const
{
    double count = 0;
    for (const auto& shape : shapes_)
    {
        count += request_.copies * shape->estimateCells(plan);
    }
    for (const cellBlock& block : plan.blocks)
    {
        count += block.nCells();
    }
    if (count > request_.maxCells)
    {
        throw inputError(
            std::setprecision(2),
            "The meshes would have about ",
            count,
            " cells, and the limit is ",
            request_.maxCells,
            ". Give a larger -cellSize, check the units, or raise -maxCells.");
    }
}

std::vector<nearMesh> assembly::mesh(const blockPlan& plan, meshFolder& folder)
{
    std::vector<nearMesh> meshes;
    for (std::size_t i = 0; i < shapes_.size(); ++i)
    {
        requests_[i].isGuest = request_.isGuest;
        requests_[i].refinedLevels = request_.refinedLevels;
        meshes.push_back(shapes_[i]->mesh(plan, folder));
        for (int copy = 1; copy < request_.copies; ++copy)
        {
            const Foam::quaternion turn(
                room.axis, 360 * degree * copy / request_.copies);
            writeTurnedCopy(
                requests_[i],
                request_.forPart(i, copy),
                folder.path(),
                turn.R(),
                room.centre);
        }
    }
    return meshes;
}

void assembly::checkWalls(const Foam::polyMesh& mesh, noteList& notes) const
{
    for (std::size_t i = 0; i < shapes_.size(); ++i)
    {
        const bodyShape& body = *shapes_[i];
        double area = 0;
        for (const Foam::polyPatch& patch : mesh.boundaryMesh())
        {
            area +=
                isWallOf(patch, requests_[i]) ? sum(mag(patch.faceAreas())) : 0;
        }
        if (area == 0)
        {
            throw inputError(
                "The mesh has no wall: ",
                requests_[i].file.string(),
                " is thinner than the cells. Give a smaller -cellSize.");
        }
        if (body.needsBox && body.cuts.empty()
            && std::abs(area / body.wallSize - 1) > 0.05)
        {
            notes.add(
                "The wall has ",
                std::lround(100 * area / body.wallSize),
                " % of the surface's area. Unless the rest is hidden inside "
                "the "
                "body, its details need a smaller -cellSize.");
        }
    }
}

} // namespace meshMaker
