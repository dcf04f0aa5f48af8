// SPDX-License-Identifier: GPL-3.0-or-later
// Draws sections through all zones, as they are solved.

#include "casePicture.H"
#include "childProcess.H"
#include "exchange.H"
#include "meshSection.H"
#include "patchTally.H"
#include <fstream>

namespace Foam::bfecc
{

namespace
{

//- Of bodies, and of problems
constexpr std::size_t mostCloseUps = 6;

struct pictureView
{
    std::string title;
    point middle;
    scalar half;
};

//- The kinds of line beyond the zones' colours
enum : label
{
    nColours = 8,
    acceptorLine = nColours,
    wallLine,
    nKindsOfLine
};

struct pictureLine
{
    label kind;
    meshSection::place from, to;
};

//- Collective
std::vector<pictureView> viewsOf(
    const fringeView& fringe, const problemList& problems)
{
    const cellLinks& links = fringe.links();
    const auto extent = [&](const boundBox& box)
    { return cmptMax(links.flat(box.span())); };
    std::vector<boundBox> walls(fringe.zones().size(), boundBox::invertedBox);
    std::vector<std::string> names(walls.size());
    boundBox inset = boundBox::invertedBox;
    const auto isAny = [](const polyPatch& patch, label)
    {
        return !polyPatch::constraintType(patch.type())
               || patch.type() == "overset";
    };
    for (const auto& [key, sum] :
         tallyPatches(fringe.mesh(), fringe.zones(), isAny))
    {
        const polyPatch& patch = fringe.mesh().boundaryMesh()[sum.patch];
        if (patch.type() == "overset")
        {
            inset.add(sum.box);
        }
        else if (fringe.zones().hasRim(sum.zone))
        {
            walls[sum.zone].add(sum.box);
            names[sum.zone] = names[sum.zone].empty()
                                  ? std::string(patch.name())
                                  : names[sum.zone];
        }
    }

    std::vector<pictureView> views;
    if (!inset.empty())
    {
        views.push_back({"all zones", inset.centre(), 0.65 * extent(inset)});
    }
    for (std::size_t zone = 0;
         zone < walls.size() && views.size() <= mostCloseUps;
         ++zone)
    {
        if (!walls[zone].empty())
        {
            views.push_back(
                {sentence(names[zone], ", zone ", zone),
                 walls[zone].centre(),
                 0.8 * extent(walls[zone])});
        }
    }
    const std::size_t last = views.size() + mostCloseUps;
    for (const caseProblem& problem : problems)
    {
        for (std::size_t i = 0;
             i < problem.places.size() && views.size() < last;
             ++i)
        {
            constexpr scalar cellsShown = 12;
            const point place(
                problem.places[i][0],
                problem.places[i][1],
                problem.places[i][2]);
            scalar cell = 0;
            for (const rowRequest& acceptor : fringe.acceptors())
            {
                cell = acceptor.position == place
                           ? links.widths(acceptor.cell).second
                           : cell;
            }
            reduce(cell, maxOp<scalar>());
            views.push_back(
                {"problem: " + problem.subject,
                 place,
                 cell > 0 ? cellsShown * cell : extent(inset) / 4});
        }
    }
    return views;
}

//- Collective
std::vector<pictureLine> linesOf(
    const fringeView& fringe,
    const meshSection& section,
    const pictureView& view)
{
    const fvMesh& mesh = fringe.mesh();
    const labelUList& types = fringe.state().cellTypes;
    std::vector<pictureLine> lines;
    section.cut(
        mesh,
        [&](label facei, meshSection::place from, meshSection::place to)
        {
            const bool isInner = mesh.isInternalFace(facei);
            const label own = mesh.faceOwner()[facei],
                        other = isInner ? mesh.faceNeighbour()[facei] : own;
            const label type = min(types[own], types[other]);
            const bool isWall =
                !isInner
                && mesh.boundaryMesh()[mesh.boundaryMesh().whichPatch(facei)]
                           .type()
                       == "wall";
            if (type != holeCell
                && std::abs(from - section.flattened(view.middle))
                       < 1.5 * view.half + std::abs(to - from))
            {
                lines.push_back(
                    {isWall                 ? wallLine
                     : type == acceptorCell ? acceptorLine
                                            : fringe.zones()[own] % nColours,
                     from,
                     to});
            }
        });
    return gatherAll(lines);
}

void writePanel(
    std::ostream& script,
    const meshSection& section,
    const pictureView& view,
    const std::vector<pictureLine>& lines)
{
    const char* const colours[nKindsOfLine] = {
        "#a8a8a8",
        "#2a78d6",
        "#1baf7a",
        "#eda100",
        "#8a5cd6",
        "#d6452a",
        "#18a5b8",
        "#9a6b3a",
        "#e030c0",
        "black"};
    const meshSection::place middle = section.flattened(view.middle);
    std::string title = view.title;
    title.erase(std::remove(title.begin(), title.end(), '\''), title.end());
    script << "set title '" << title << "' noenhanced\nset xlabel '"
           << "xyz"[section.first] << "'\nset ylabel '"
           << "xyz"[section.second] << "'\nplot [" << middle.real() - view.half
           << ':' << middle.real() + view.half << "]["
           << middle.imag() - view.half << ':' << middle.imag() + view.half
           << "] NaN";
    std::ostringstream data;
    data.precision(9);
    for (label kind = 0; kind < nKindsOfLine; ++kind)
    {
        const auto start = data.tellp();
        for (const pictureLine& line : lines)
        {
            if (line.kind == kind)
            {
                meshSection::writeLine(data, line.from, line.to);
            }
        }
        if (data.tellp() != start)
        {
            data << "e\n";
            script << ", '-' with vectors nohead lc '" << colours[kind]
                   << "' lw " << (kind == wallLine ? 1.5 : 0.6);
        }
    }
    script << '\n' << data.str();
}

} // namespace

void drawCase(const fringeView& fringe, const problemList& problems)
{
    const fvMesh& mesh = fringe.mesh();
    const bool isSolid = mesh.nGeometricD() == 3;
    const std::vector<pictureView> views = viewsOf(fringe, problems);
    if (views.empty())
    {
        return;
    }
    constexpr std::size_t panelSize = 600;
    const std::size_t nPanels = views.size() * (isSolid ? 3 : 1),
                      nColumns = std::min<std::size_t>(nPanels, 3),
                      nRows = (nPanels + 2) / 3;
    std::ostringstream script;
    script.precision(9);
    script << "set terminal pngcairo size " << panelSize * nColumns << ','
           << panelSize * nRows
           << " font 'sans,10'\nset output 'oversetCheck.png'\nunset key\nset "
              "size ratio -1\nset multiplot layout "
           << nRows << ',' << nColumns
           << " title 'Each zone has its colour. Acceptors are magenta, and "
              "holes are left out.'\n";
    for (const pictureView& view : views)
    {
        for (int across = 0; across < 3; ++across)
        {
            // Not in a plane of faces
            const meshSection section{
                across,
                isSolid ? view.middle[across] + 1.37e-4 * view.half
                        : mesh.bounds().centre()[across]};
            if (isSolid
                || across
                       == findMin(labelList{
                           mesh.geometricD()[0],
                           mesh.geometricD()[1],
                           mesh.geometricD()[2]}))
            {
                writePanel(
                    script, section, view, linesOf(fringe, section, view));
            }
        }
    }
    if (Pstream::master())
    {
        const std::filesystem::path root =
            std::string(mesh.time().rootPath() / mesh.time().globalCaseName());
        std::ofstream(root / "oversetCheck.gp") << script.str();
        const int status = gridStudy::runShell(
            "gnuplot oversetCheck.gp > /dev/null 2>&1", root);
        std::filesystem::remove(root / "oversetCheck.gp");
        Info
            << (status == 0
                    ? "The picture of the zones is oversetCheck.png"
                    : "gnuplot is missing or failed, so there is no picture.")
            << endl;
    }
}

} // namespace Foam::bfecc
