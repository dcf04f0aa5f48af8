// SPDX-License-Identifier: GPL-3.0-or-later
// A 2-D or axisymmetric body, whose cells take their depth from the background.

#include "bodyShape.H"
#include "meshWriter.H"
#include "outlineFile.H"
#include "planarMesh.H"
#include "surfaceFile.H"

#include <iostream>

namespace meshMaker
{

namespace
{

class outlineBody : public bodyShape
{
    const meshRequest& request_;
    const background& ground_;
    polygon outline_;

    //- The frame in which it is meshed. Any cut is its line y = 0.
    xy origin_, axis_ = 1;

    xy flattened(const vector& v) const
    {
        return {v[ground_.solved[0]], v[ground_.solved[1]]};
    }

    point raised(xy p) const
    {
        point result = ground_.bounds.centre();
        result[ground_.solved[0]] = p.real();
        result[ground_.solved[1]] = p.imag();
        return result;
    }

    polygon inFrame(double unitLength) const
    {
        polygon local = outline_;
        for (xy& p : local)
        {
            p = (p - origin_) * std::conj(axis_) / unitLength;
        }
        return local;
    }

    void chooseFrame();
    void write(
        const planarMesh& cells, double unitLength, const fs::path& to) const;

public:
    outlineBody(
        const meshRequest& request, const background& ground, noteList& notes);

    bool holdsAny(const Foam::pointField& points) const override
    {
        return std::any_of(
            points.begin(),
            points.end(),
            [&](const point& p)
            {
                return ground_.overlaps(boundBox(p, p), bounds)
                       && depthIn(outline_, flattened(p)) > 0;
            });
    }

    double estimateCells(const blockPlan& plan) const override
    {
        const double nLayers = plan.reach / plan.outerCell
                               + std::log(plan.outerCell / plan.firstHeight)
                                     / std::log(request_.growth);
        return (wallSize / plan.wallCell + 60) * nLayers
               * Foam::sqr(request_.refinement);
    }

    nearMesh mesh(const blockPlan& plan, meshFolder& folder) const override;
};

outlineBody::outlineBody(
    const meshRequest& request, const background& ground, noteList& notes)
    : request_(request),
      ground_(ground),
      outline_(
          request.isSurface() ? outlineOfPrism(request, ground.flat, notes)
                              : readOutline(request.file, notes))
{
    if (request.rotate.size() > 1)
    {
        throw inputError(
            "-rotate: an outline takes one angle, anticlockwise, in degrees.");
    }
    const xy turn = std::polar(
        1.0, request.rotate.empty() ? 0 : request.rotate[0] * degree);
    const xy pivot = flattened(ground.vectorOf(request.origin, "-origin"));
    const xy shift =
        flattened(ground.vectorOf(request.translate, "-translate"));
    for (xy& p : outline_)
    {
        p = p * request.scale * turn + pivot * (1.0 - turn) + shift;
    }
    for (int i = 0; i < outline_.count(); ++i)
    {
        wallSize += length(outline_(i + 1) - outline_(i));
    }
    const auto [low, high] = boundsOf(outline_);
    bounds = boundBox(raised(low), raised(high));
    std::cout << "An outline of " << outline_.count()
              << " points, with the area " << areaOf(outline_) << std::endl;

    findCuts(ground);
    cuts.resize(std::min<std::size_t>(cuts.size(), 1));
    chooseFrame();
}

void outlineBody::chooseFrame()
{
    origin_ = flattened(bounds.centre());
    if (cuts.empty())
    {
        return;
    }
    point foot = bounds.centre();
    vector up(Foam::Zero);
    foot[cuts[0].direction] = cuts[0].position;
    up[cuts[0].direction] = cuts[0].sense;
    origin_ = flattened(foot);
    axis_ = flattened(up) * xy(0, -1);

    // What lies beyond must be nothing, or the mirror image
    const auto [low, high] = boundsOf(inFrame(1));
    const double slack = 0.02 * extentOf(outline_);
    if (high.imag() <= 1e-5 * extentOf(outline_)
        || (low.imag() < -slack && std::abs(low.imag() + high.imag()) > slack))
    {
        throw inputError(
            request_.file.string(),
            " reaches through the background's ",
            cuts[0].patch.name.empty() ? "axis" : "plane of symmetry",
            " at ",
            "xyz"[cuts[0].direction],
            " = ",
            cuts[0].position,
            ", but is not symmetric about it. Its columns are read as ",
            "xyz"[ground_.solved[0]],
            " and ",
            "xyz"[ground_.solved[1]],
            ". Place it with -rotate and -translate.");
    }
}

void outlineBody::write(
    const planarMesh& cells, double unitLength, const fs::path& to) const
{
    // Each point on both flat sides, which share those of a wedge's axis
    const auto isOnFloor = [&](int i)
    { return !cuts.empty() && cells.points[i].imag() == 0; };
    meshWriter out(request_);
    std::vector<std::array<label, 2>> labels(cells.points.size(), {-1, -1});
    const auto pointAt = [&](int i, int side)
    {
        side = ground_.isWedge() && isOnFloor(i) ? 0 : side;
        if (labels[i][side] < 0)
        {
            labels[i][side] = out.points.size();
            out.points.append(ground_.onSide(
                raised(origin_ + axis_ * cells.points[i] * unitLength), side));
        }
        return labels[i][side];
    };

    // With y flat, x and z turn about -y
    const int upper = ground_.flat != 1;
    const auto wallOver = [&](int from, int to)
    {
        Foam::DynamicList<label> corners;
        for (const label i :
             {pointAt(from, !upper),
              pointAt(to, !upper),
              pointAt(to, upper),
              pointAt(from, upper)})
        {
            corners.append(Foam::labelList(!corners.found(i), i));
        }
        return Foam::face(corners);
    };

    const auto cellOf = cells.cellsByEdge();
    for (const auto& [edge, cell] : cellOf)
    {
        const auto [from, to] = edge;
        const Foam::face f = wallOver(from, to);
        if (const auto other = cellOf.find({to, from}); other != cellOf.end())
        {
            if (cell < other->second)
            {
                out.add(f, cell, other->second);
            }
        }
        else if (!isOnFloor(from) || !isOnFloor(to))
        {
            const bool isWall = std::max(from, to) < cells.nWallPoints;
            out.add(isWall ? out.wall() : out.rim(), f, cell);
        }
        else if (!ground_.isWedge())
        {
            out.add(cuts[0].patch, f, cell);
        }
    }
    for (const int side : {0, 1})
    {
        for (std::size_t cell = 0; cell < cells.cells.size(); ++cell)
        {
            Foam::face f(cells.cells[cell].count());
            forAll(f, i)
            {
                f[i] = pointAt(cells.cells[cell](side == upper ? i : -i), side);
            }
            out.add(ground_.sides[side], f, cell);
        }
    }

    out.write(to);
}

nearMesh outlineBody::mesh(const blockPlan& plan, meshFolder& folder) const
{
    std::cout << "Growing the layers" << std::endl;
    const double h = plan.wallCell;
    planarSizes sizes{
        plan.firstHeight / h,
        request_.growth,
        plan.outerCell / h,
        plan.reach / h,
        request_.refinement,
        request_.cornerAngle,
        !cuts.empty()};
    if (sizes.cornerAngle)
    {
        *sizes.cornerAngle *= degree;
    }
    if (plan.surfaceCell)
    {
        sizes.surfaceCell = *plan.surfaceCell / h;
    }
    const fs::path near = folder.path() / request_.nearCase;
    const planarMesh cells = meshOutline(inFrame(h), sizes, near);
    write(cells, h, near);

    return {
        cells.nTriangles ? "layers, and gmsh's triangles" : "layers to its rim",
        cells.nLayers,
        cells.coverage};
}

} // namespace

std::unique_ptr<bodyShape> readOutlineBody(
    const meshRequest& request, const background& ground, noteList& notes)
{
    if (ground.flat < 0)
    {
        throw inputError(
            request.file.string(),
            " is taken for an outline, but the background is 3-D. Give an .stl "
            "or .sections file, or give the background empty or wedge "
            "patches.");
    }
    return std::make_unique<outlineBody>(request, ground, notes);
}

} // namespace meshMaker
