// SPDX-License-Identifier: GPL-3.0-or-later
// Draws a section through the background and a body's meshes, with their holes.

#include "meshPicture.H"

#include "caseFiles.H"
#include "childProcess.H"
#include "meshSection.H"

#include <iomanip>

namespace meshMaker
{

namespace
{

//- A plane across one direction
struct section : Foam::bfecc::meshSection
{

    //- With any mirror image, so that the box has no rim at a cut
    polygon rimOf(const cellBlock& block) const
    {
        boundBox box = block.box();
        for (const mirrorPlane& plane : block.mirrors)
        {
            (plane.sense > 0 ? box.min() : box.max())[plane.direction] -=
                plane.sense * box.mag();
        }
        const xy low = flattened(box.min()), high = flattened(box.max());
        return {
            low, {high.real(), low.imag()}, high, {low.real(), high.imag()}};
    }

    //- Round a near mesh and its mirror images
    polygon hullOf(
        const Foam::polyMesh& mesh,
        const Foam::polyPatch& rim,
        const std::vector<mirrorPlane>& cuts) const
    {
        std::vector<xy> points;
        cut(mesh,
            [&](label facei, xy from, xy to)
            {
                if (mesh.boundaryMesh().whichPatch(facei) == rim.index())
                {
                    points.insert(points.end(), {from, to});
                }
            });
        for (const mirrorPlane& plane : cuts)
        {
            for (std::size_t i = 0, n = points.size(); i < n; ++i)
            {
                const xy p = points[i];
                points.emplace_back(
                    plane.direction == first ? 2 * plane.position - p.real()
                                             : p.real(),
                    plane.direction == second ? 2 * plane.position - p.imag()
                                              : p.imag());
            }
        }
        return points.empty() ? polygon() : convexHull(points);
    }

    //- For gnuplot: a line for each face that it cuts, and that is wanted
    template<class Predicate>
    std::string linesOf(
        const Foam::polyMesh& mesh, const Predicate& wants) const
    {
        std::ostringstream out;
        out << std::setprecision(9);
        cut(mesh,
            [&](label facei, xy from, xy to)
            {
                if (wants(facei))
                {
                    writeLine(out, from, to);
                }
            });
        return out.str();
    }
};

section sectionOf(
    const meshRequest& request, const background& ground, const bodyRoom& body)
{
    const int across = ground.flat >= 0                    ? ground.flat
                       : upDirection(request, ground) == 1 ? 2
                                                           : 1;
    const boundBox& whole = ground.bounds;
    const double nudge = ground.flat >= 0 ? 0 : 0.0137 * request.cellSize;
    return {
        {across,
         std::clamp(
             body.parts[0].bounds.centre()[across] + nudge,
             whole.min()[across] + nudge,
             whole.max()[across] - nudge)}};
}

} // namespace

bool drawMeshes(
    const meshRequest& request,
    const background& ground,
    const bodyRoom& body,
    const blockPlan& plan,
    const storedMesh& made)
{
    // The zones from the finest: each one's rim, and the overlap within that
    const section cut = sectionOf(request, ground, body);
    const Foam::polyBoundaryMesh& patches = made.mesh.boundaryMesh();
    std::vector<std::vector<polygon>> rims(1);
    for (const Foam::polyPatch& patch : patches)
    {
        if (patch.name().ends_with("_outer"))
        {
            rims[0].push_back(cut.hullOf(made.mesh, patch, body.cuts));
        }
    }
    std::vector<double> overlaps;
    for (const cellBlock& block : plan.blocks)
    {
        rims.push_back({cut.rimOf(block)});
        overlaps.push_back(4 * ground.largest(block.cell));
    }
    overlaps.push_back(4 * ground.largest(plan.backgroundCell));

    std::ostringstream script;
    std::string plot = "plot ";
    const char* const colours[] = {"#2a78d6", "#1baf7a", "#eda100", "#8a5cd6"};
    const auto addLines =
        [&](const std::string& lines, const char* colour, double width)
    {
        const std::string name = text("$lines", plot.size());
        script << name << " << END\n" << lines << "END\n";
        if (!lines.empty())
        {
            plot += text(
                name,
                " with vectors nohead lc '",
                colour,
                "' lw ",
                width,
                ", ");
        }
    };

    label start = 0;
    for (int zone = int(rims.size()); zone >= 0; --zone)
    {
        const bool isGround = zone == int(rims.size());
        const Foam::polyMesh& mesh = (isGround ? ground.stored : made).mesh;
        const label end = isGround || zone == 0
                              ? mesh.nCells()
                              : start + label(plan.blocks[zone - 1].nCells());
        const auto isLive = [&](label celli)
        {
            const auto covers = [&](const polygon& rim)
            {
                return !rim.empty()
                       && depthIn(rim, cut.flattened(mesh.cellCentres()[celli]))
                              >= overlaps[zone - 1];
            };
            return celli >= start && celli < end
                   && (!isGround || ground.isOwn.test(celli))
                   && (zone == 0
                       || std::none_of(
                           rims[zone - 1].begin(),
                           rims[zone - 1].end(),
                           covers));
        };
        addLines(
            cut.linesOf(
                mesh,
                [&](label facei)
                {
                    return isLive(mesh.faceOwner()[facei])
                           || (mesh.isInternalFace(facei)
                               && isLive(mesh.faceNeighbour()[facei]));
                }),
            isGround ? "#a8a8a8"
            : zone   ? colours[(zone - 1) % 4]
                     : "#d6452a",
            0.6);
        start = isGround ? 0 : end;
    }

    addLines(
        cut.linesOf(
            made.mesh,
            [&](label facei)
            {
                return !made.mesh.isInternalFace(facei)
                       && patches[patches.whichPatch(facei)].type() == "wall";
            }),
        "black",
        1.5);

    if (request.freeSurface)
    {
        // The tank, and the water line
        const xy low = cut.flattened(ground.bounds.min()),
                 span = cut.flattened(ground.bounds.span());
        const auto line = [](xy from, xy step)
        {
            return text(
                std::setprecision(9),
                from.real(),
                ' ',
                from.imag(),
                ' ',
                step.real(),
                ' ',
                step.imag(),
                '\n');
        };
        const xy wide(span.real(), 0), high(0, span.imag());
        addLines(
            line(low, wide) + line(low, high) + line(low + span, -wide)
                + line(low + span, -high),
            "#404040",
            2);
        addLines(
            upDirection(request, ground) == cut.first
                ? line({*request.freeSurface, low.imag()}, high)
                : line({low.real(), *request.freeSurface}, wide),
            "#0030a0",
            2);
    }

    script << "set terminal pngcairo size 1400,700 font 'sans,11'\n"
              "set output 'meshes.png'\nunset key\nset size ratio -1\n"
           << "set xlabel '"
           << "xyz"[cut.first] << "'\nset ylabel '"
           << "xyz"[cut.second] << "'\nset multiplot layout 1,2\n"
           << std::setprecision(9);
    const auto addView = [&](const char* title, const boundBox& box, double rim)
    {
        const xy middle = cut.flattened(box.centre());
        const xy span = cut.flattened(box.span());
        const double half = std::max(span.real(), span.imag()) / 2 + rim;
        script << "set title '" << title << "'\nset xrange ["
               << middle.real() - half << ':' << middle.real() + half
               << "]\nset yrange [" << middle.imag() - half << ':'
               << middle.imag() + half << "]\n"
               << plot << '\n';
    };
    addView(
        "The meshes, without the cells that a finer one covers",
        made.mesh.bounds(),
        overlaps.back());
    addView("Near the wall", body.swept(body.bounds), 8 * plan.wallCell);

    const fs::path folder = std::string(made.time.path());
    gridStudy::writeFile(folder / "meshes.gp", script.str());
    const int status =
        gridStudy::runShell("gnuplot meshes.gp > /dev/null 2>&1", folder);
    fs::remove(folder / "meshes.gp");
    return status == 0;
}

} // namespace meshMaker
