// SPDX-License-Identifier: GPL-3.0-or-later
// Makes all the meshes that move with a body, to suit the case's background.

#include "assembly.H"
#include "meshPicture.H"

#include "childProcess.H"

#include <iomanip>
#include <iostream>

namespace
{

using namespace meshMaker;

void printZones(
    const meshRequest& request,
    const background& ground,
    const blockPlan& plan,
    const std::vector<nearMesh>& nears,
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
    std::cout << "\nIn all " << nCells << " new cells.";
    for (std::size_t i = 0; i < nears.size(); ++i)
    {
        const nearMesh& near = nears[i];
        std::cout
            << (request.isAssembly() ? "\nNear " + request.forPart(i).name
                                     : " Near the wall")
            << ": " << near.kind << ".\nLayers: " << near.nLayers
            << ", the first about " << plan.firstHeight / request.refinement
            << " high; coverage " << std::floor(1000 * near.coverage) / 10
            << " %";
    }
    std::cout << '\n';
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

int makeMeshes(meshRequest request)
{
    noteList notes;
    background ground(request.root);
    meshFolder folder(request, ground);
    assembly body(request, ground, notes);
    for (const fs::path& host : body.findHosts())
    {
        ground.addHost(storedMesh(host).mesh);
        request.isGuest = true;
        notes.add(
            "It passes into ",
            host.filename().string(),
            ", so its blocks step to that body's meshes. Keep the two "
            "together.");
    }
    const blockPlan plan(request, ground, body.room, notes);
    body.checkCount(plan);
    if (request.isAdaptive)
    {
        request.refinedLevels = plan.backgroundLevels;
        notes.add(
            "There are no blocks. The background will halve its cells ",
            plan.backgroundLevels,
            " times round the body, as setOversetZones sets "
            "adaptiveRefinement.");
    }

    const std::vector<nearMesh> nears = body.mesh(plan, folder);
    folder.join(plan.blocks);
    const std::string quality = folder.run(".", "checkMesh");
    const storedMesh made(folder.path());
    body.checkWalls(made.mesh, notes);
    const bool isDrawn =
        request.draws && drawMeshes(request, ground, body.room, plan, made);
    if (request.draws && !isDrawn)
    {
        notes.add("gnuplot is missing or failed, so there is no picture.");
    }
    folder.commit();

    printZones(request, ground, plan, nears, made.mesh.nCells());
    const bool isUsable = printQuality(quality, notes);
    for (const nearMesh& near : nears)
    {
        if (near.coverage < 0.8)
        {
            notes.add(
                "Much of the wall lacks layers. A smaller -cellSize gives them "
                "more room.",
                ground.flat < 0 ? " A wing or a blade gets them all from a "
                                  "file .sections; see docs/wings.md."
                                : "");
        }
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
