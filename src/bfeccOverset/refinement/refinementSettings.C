// SPDX-License-Identifier: GPL-3.0-or-later
// Reads and checks the block adaptiveRefinement.

#include "refinementSettings.H"
#include "caseFacts.H"
#include "choiceChecks.H"

namespace Foam::bfecc
{

namespace
{

int readLevel(const dictionary& block, const word& key, int most)
{
    const scalar level = readAtLeast(block, key, 0);
    if (level != std::floor(level) || level > most)
    {
        FatalIOErrorInFunction(block)
            << '\'' << key << "' must be a whole number from 0 to " << most
            << '.' << exit(FatalIOError);
    }
    return int(level);
}

//- A tolerance, or 0 for 'off'
scalar readTolerance(const dictionary& block, const word& key)
{
    return block.lookup(key).toString() == "off" ? 0
                                                 : readAtLeast(block, key, 0);
}

} // namespace

std::optional<dictionary> meshBlock(const fvMesh& mesh, const word& name)
{
    const dictionary file = fromFile(
        IOdictionary(sideFile(
            "dynamicMeshDict",
            mesh.time().constant(),
            mesh,
            IOobject::READ_IF_PRESENT)),
        "constant/dynamicMeshDict");
    checkSpelling(file, name);
    return file.found(name) ? std::optional(
               fromFile(file.subDict(name), "constant/dynamicMeshDict/" + name))
                            : std::nullopt;
}

std::optional<refinementSettings> refinementSettings::of(const fvMesh& mesh)
{
    const auto given = meshBlock(mesh, "adaptiveRefinement");
    if (!given)
    {
        return {};
    }
    const dictionary& block = *given;
    checkKeys(
        block,
        {"maxLevel",
         "interval",
         "maxCells",
         "freeSurface",
         "vorticity",
         "gradients",
         "ranges",
         "boxes",
         "gridScale"});
    const auto number = [&](const word& key, scalar fallback, scalar least)
    { return block.found(key) ? readAtLeast(block, key, least) : fallback; };

    // A steady run must settle between two changes
    refinementSettings settings;
    settings.maxLevel = readLevel(block, "maxLevel", mostLevels);
    settings.interval = label(number("interval", isSteady(mesh) ? 50 : 10, 1));
    settings.followsSurface = block.getOrDefault("freeSurface", true);

    // gridStudy gives this, so that all its grids are refined in the same
    // places
    const scalar scale = number("gridScale", 1, 1e-3);
    settings.maxCells =
        number("maxCells", GREAT, 1) * std::pow(scale, mesh.nGeometricD());
    settings.vorticity =
        (block.found("vorticity") ? readTolerance(block, "vorticity")
                                  : settings.vorticity)
        / scale;
    const dictionary gradients = block.subOrEmptyDict("gradients"),
                     ranges = block.subOrEmptyDict("ranges"),
                     boxes = block.subOrEmptyDict("boxes");
    for (const word& field : gradients.toc())
    {
        settings.gradients.emplace_back(
            field, readAtLeast(gradients, field, SMALL) / scale);
    }
    for (const word& field : ranges.toc())
    {
        const auto ends = ranges.get<Pair<scalar>>(field);
        settings.ranges.push_back(
            {field, min(ends[0], ends[1]), max(ends[0], ends[1])});
    }
    for (const word& name : boxes.toc())
    {
        const dictionary& box = boxes.subDict(name);
        checkKeys(box, {"min", "max", "level"});
        const point a = box.get<point>("min"), b = box.get<point>("max");
        settings.boxes.emplace_back(
            boundBox(min(a, b), max(a, b)),
            box.found("level") ? readLevel(box, "level", settings.maxLevel)
                               : settings.maxLevel);
    }
    return settings;
}

} // namespace Foam::bfecc
