// SPDX-License-Identifier: GPL-3.0-or-later
// Makes all the meshes that move with a body, to suit the case's background.

#include "meshPicture.H"

#include "childProcess.H"

#include <iomanip>
#include <iostream>

namespace
{

using namespace meshMaker;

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

void checkUnits(
    const meshRequest& request, const background& ground, const boundBox& body)
{
    const double size = ground.largest(body.span());
    const std::string places = text(
        " The body has ",
        boxText(body, ground),
        "; the background has ",
        boxText(ground.bounds, ground),
        '.');
    if (size > 1.5 * ground.largest(ground.bounds.span()))
    {
        throw inputError(
            request.file.string(),
            " is larger than the background, so their units may differ.",
            places,
            " For millimetres, give -scale 0.001.");
    }
    if (request.cellSize > size / 3)
    {
        throw inputError(
            "-cellSize ",
            request.cellSize,
            " is over a third of the length of ",
            request.file.string(),
            ", which is ",
            size,
            ", so their units may differ. Give smaller cells, or -scale.");
    }
    if (!ground.overlaps(body, ground.bounds) && !request.backgroundCell)
    {
        throw inputError(
            request.file.string(),
            " lies outside the background.",
            places,
            " Place it with -scale and -translate. If it is to move in later, "
            "give -backgroundCell.");
    }
}

void checkCount(
    const meshRequest& request, const bodyShape& body, const blockPlan& plan)
{
    double count = body.estimateCells(plan);
    for (const cellBlock& block : plan.blocks)
    {
        count += block.nCells();
    }
    if (count > request.maxCells)
    {
        throw inputError(
            std::setprecision(2),
            "The meshes would have about ",
            count,
            " cells, and the limit is ",
            request.maxCells,
            ". Give a larger -cellSize, check the units, or raise -maxCells.");
    }
}

//- snappyHexMesh passes over what is thinner than its cells
void checkWall(
    const meshRequest& request,
    const bodyShape& body,
    const Foam::polyMesh& mesh,
    noteList& notes)
{
    const label wall =
        mesh.boundaryMesh().findPatchID(Foam::word(request.name));
    const double area =
        wall < 0 ? 0 : sum(mag(mesh.boundaryMesh()[wall].faceAreas()));
    if (area == 0)
    {
        throw inputError(
            "The mesh has no wall: ",
            request.file.string(),
            " is thinner than the cells. Give a smaller -cellSize.");
    }
    if (mesh.nGeometricD() == 3 && body.cuts.empty()
        && std::abs(area / body.wallSize - 1) > 0.05)
    {
        notes.add(
            "The wall has ",
            std::lround(100 * area / body.wallSize),
            " % of the surface's area. Unless the rest is hidden inside the "
            "body, its details need a smaller -cellSize.");
    }
}

void printZones(
    const meshRequest& request,
    const background& ground,
    const blockPlan& plan,
    const nearMesh& near,
    label nCells)
{
    const auto printRow = [&](const std::string& name, label count, double size)
    {
        std::cout << std::left << std::setw(14) << name << std::right
                  << std::setw(10) << count << std::setw(12)
                  << size / request.refinement << '\n';
    };
    std::cout << std::setprecision(4)
              << "\nmesh               cells   cell size\n";
    label nNear = nCells;
    for (const cellBlock& block : plan.blocks)
    {
        nNear -= label(block.nCells());
    }
    printRow("near the wall", nNear, plan.wallCell);
    int number = 0;
    for (const cellBlock& block : plan.blocks)
    {
        printRow(
            text("block ", ++number),
            label(block.nCells()),
            ground.mean(block.cell));
    }
    printRow(
        "background", ground.isOwn.count(), ground.mean(plan.backgroundCell));
    std::cout << "\nIn all " << nCells
              << " new cells. Near the wall: " << near.kind
              << ".\nLayers: " << near.nLayers << ", the first about "
              << plan.firstHeight / request.refinement << " high; coverage "
              << std::floor(1000 * near.coverage) / 10 << " %\n";
}

//- From checkMesh's log. False if a solver should not run on the mesh.
bool printQuality(const std::string& log, noteList& notes)
{
    const auto numberAfter = [&](const std::string& words)
    {
        const std::size_t at = log.find(words);
        return at == std::string::npos
                   ? 0
                   : std::strtod(&log[at + words.size()], nullptr);
    };
    std::cout << std::setprecision(3) << "Quality: non-orthogonality up to "
              << numberAfter("non-orthogonality Max:")
              << " degrees, skewness up to " << numberAfter("Max skewness =")
              << "; checkMesh "
              << (convergence::holds(log, "Mesh OK") ? "passes" : "objects")
              << '\n';
    bool isUsable = true;
    for (const std::string& line : convergence::partsOf(log, "\n"))
    {
        if (convergence::holds(line, "***"))
        {
            notes.add("checkMesh: ", line.substr(line.find("***") + 3));
            isUsable &= convergence::holds(line, "aspect ratio")
                        || convergence::holds(line, "skewness");
        }
    }
    return isUsable;
}

int makeMeshes(const meshRequest& request)
{
    noteList notes;
    const background ground(request.root);
    meshFolder folder(request, ground);
    const auto body = request.isSurface() && ground.flat < 0
                          ? readSurfaceBody(request, ground, notes)
                          : readOutlineBody(request, ground, notes);
    checkUnits(request, ground, body->bounds);
    std::cout << "It has " << boxText(body->bounds, ground) << std::endl;
    const blockPlan plan(request, ground, body->bounds, body->cuts, notes);
    checkCount(request, *body, plan);

    const nearMesh near = body->mesh(plan, folder);
    folder.join(plan.blocks);
    const std::string quality = folder.run(".", "checkMesh");
    const storedMesh made(folder.path());
    checkWall(request, *body, made.mesh, notes);
    const bool isDrawn =
        request.draws && drawMeshes(request, ground, *body, plan, near, made);
    if (request.draws && !isDrawn)
    {
        notes.add("gnuplot is missing or failed, so there is no picture.");
    }
    folder.commit();

    printZones(request, ground, plan, near, made.mesh.nCells());
    const bool isUsable = printQuality(quality, notes);
    if (near.coverage < 0.8)
    {
        notes.add(
            "Much of the wall lacks layers. A smaller -cellSize gives them "
            "more room.");
    }
    for (const std::string& line : notes.lines())
    {
        std::cout << "Note: " << line << '\n';
    }
    if (isDrawn)
    {
        std::cout << "The picture is " << request.name << "/meshes.png\n";
    }
    if (!isUsable)
    {
        std::cerr << "Error: the mesh in " << request.name
                  << " is not fit to solve on. Try another -cellSize.\n";
        return 1;
    }
    std::cout << "Next: setOversetZones " << request.name << " -switch\n";
    return 0;
}

} // namespace

int main(int argc, char** argv)
{
    Foam::fileName::allowSpaceInFileName = 1;
    std::string fault;
    int status = 1;
    try
    {
        const meshRequest request(argc, argv);
        Foam::FatalError.throwExceptions();
        Foam::FatalIOError.throwExceptions();
        Foam::messageStream::level = 0;
        return makeMeshes(request);
    }
    catch (const gridStudy::interruption& stop)
    {
        fault = "interrupted.";
        status = 128 + stop.signal;
    }
    catch (const Foam::error& error)
    {
        fault = error.message();
    }
    catch (const std::exception& error)
    {
        fault = error.what();
    }
    std::cout.flush();
    std::cerr << "Error: " << fault << "\nThe case is as it was." << std::endl;
    return status;
}
