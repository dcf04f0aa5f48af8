// SPDX-License-Identifier: GPL-3.0-or-later
// A wing or a blade: places its skin, and marches the layers out from it.

#include "bodyShape.H"
#include "marchingFront.H"
#include "meshWriter.H"
#include "planarMesh.H"
#include "surfaceFile.H"
#include <iostream>

namespace meshMaker
{

namespace
{

class wingBody : public bodyShape
{
    const meshRequest& request_;
    const background& ground_;
    wingLoft loft_;

    //- Whole and coarse, for what is asked before the plan is made
    Foam::triSurface solid_;

    void openEnds();

    wingSkin skinFor(const blockPlan& plan, double crowding = 1) const
    {
        // The rim's cells must still be like those that they meet
        constexpr double longest = 1.5;
        wingSkin skin = loft_.skin(
            longest * plan.outerCell / request_.scale,
            request_.refinement,
            crowding);
        skin.points = placed(skin.points, request_, ground_);
        return skin;
    }

    std::vector<double> heightsFor(const blockPlan& plan) const
    {
        const planarSizes sizes{
            plan.firstHeight,
            request_.growth,
            plan.outerCell,
            plan.reach,
            request_.refinement,
            {},
            false};
        return layerHeights(sizes, 0.75 * plan.outerCell, plan.reach);
    }

    void addCells(meshWriter& out, const wingSkin& skin, label nLayers) const;

public:
    wingBody(
        const meshRequest& request, const background& ground, noteList& notes);

    bool holdsAny(const Foam::pointField& points) const override
    {
        return enclosesAny(solid_, points);
    }

    double estimateCells(const blockPlan& plan) const override
    {
        return double(skinFor(plan).faces.size())
               * double(heightsFor(plan).size());
    }

    nearMesh mesh(const blockPlan& plan, meshFolder& folder) const override;
};

wingBody::wingBody(
    const meshRequest& request, const background& ground, noteList& notes)
    : request_(request),
      ground_(ground),
      loft_(
          request.file,
          request.cellSize / request.coarsestScale / request.scale,
          notes)
{
    const wingSkin whole = loft_.skin(loft_.meanChord(), 1, 1);
    Foam::DynamicList<Foam::triFace> triangles;
    for (const Foam::face& f : whole.faces)
    {
        for (label i = 2; i < f.size(); ++i)
        {
            triangles.append(Foam::triFace(f[0], f[i - 1], f[i]));
        }
    }
    solid_ = Foam::triSurface(triangles, placed(whole.points, request, ground));
    bounds = boundBox(solid_.points(), false);
    meanChord = loft_.meanChord() * request.scale;
    std::cout << "A wing of " << loft_.sections().size()
              << " sections, with the span "
              << (loft_.ends[1] - loft_.ends[0]) * request.scale
              << " and the area "
              << *meanChord * (loft_.ends[1] - loft_.ends[0]) * request.scale
              << std::endl;
    findCuts(ground);
    openEnds();
}

void wingBody::openEnds()
{
    Foam::pointField frame(2, Foam::Zero);
    frame[1].y() = 1;
    frame = placed(frame, request_, ground_);
    const vector span = frame[1] - frame[0];
    const double slack = 1e-4 * loft_.meanChord();
    for (const mirrorPlane& plane : cuts)
    {
        const int d = plane.direction;
        const bool isAcross = std::abs(span[d]) > (1 - 1e-9) * mag(span);
        const double y =
            isAcross ? (plane.position - frame[0][d]) / span[d] : 0;
        const bool end = plane.sense * span[d] < 0;
        if (!isAcross || y < loft_.ends[0] - slack || y > loft_.ends[1] + slack
            || std::abs(y - loft_.ends[!end]) < slack)
        {
            throw inputError(
                request_.file.string(),
                " meets the background's plane of symmetry at ",
                "xyz"[d],
                " = ",
                plane.position,
                ". That must be the plane of a section, or of one between two. "
                "Place the wing with -rotate and -translate.");
        }
        loft_.ends[end] = y;
        loft_.isOpen[end] = true;
        (plane.sense > 0 ? bounds.min() : bounds.max())[d] = plane.position;
    }
}

void wingBody::addCells(
    meshWriter& out, const wingSkin& skin, label nLayers) const
{
    std::map<std::pair<label, label>, label> faceOnLeft;
    forAll(skin.faces, facei)
    {
        const Foam::face& f = skin.faces[facei];
        forAll(f, i)
        {
            faceOnLeft[{f[i], f.nextLabel(i)}] = facei;
        }
    }

    // Column by column, which suits the linear solvers
    const label n = skin.points.size();
    forAll(skin.faces, facei)
    {
        Foam::face f = skin.faces[facei];
        out.add(out.wall(), f.reverseFace(), facei * nLayers);
        for (label layer = 0; layer < nLayers; ++layer)
        {
            for (label& corner : f)
            {
                corner += n;
            }
            const label cell = facei * nLayers + layer;
            layer + 1 < nLayers ? out.add(f, cell, cell + 1)
                                : out.add(out.rim(), f, cell);
        }
    }
    for (const auto& [edge, facei] : faceOnLeft)
    {
        const auto [from, to] = edge;
        const auto other = faceOnLeft.find({to, from});
        for (label layer = 0; layer < nLayers; ++layer)
        {
            const label low = layer * n, cell = facei * nLayers + layer;
            const Foam::face f{
                low + from, low + to, low + n + to, low + n + from};
            if (other == faceOnLeft.end())
            {
                const auto distance =
                    [at = skin.points[from]](const mirrorPlane& plane)
                { return std::abs(at[plane.direction] - plane.position); };
                out.add(
                    (distance(cuts.front()) < distance(cuts.back())
                         ? cuts.front()
                         : cuts.back())
                        .patch,
                    f,
                    cell);
            }
            else if (facei < other->second)
            {
                out.add(f, cell, other->second * nLayers + layer);
            }
        }
    }
}

nearMesh wingBody::mesh(const blockPlan& plan, meshFolder& folder) const
{
    std::cout << "Growing the layers" << std::endl;

    const std::vector<double> heights = heightsFor(plan);
    vector across(Foam::Zero);
    for (const mirrorPlane& plane : cuts)
    {
        across[plane.direction] = 1;
    }

    // Long cells on the tail are skewed at a kink or a swept root, so they are
    // shortened at the sections
    constexpr double mostSkew = 67;
    for (const double crowding : {1.0, 2.0, 4.0, 8.0})
    {
        const wingSkin skin = skinFor(plan, crowding);
        marchingFront front(skin, across);
        meshWriter out(request_);
        out.points.append(front.points);
        for (const double height : heights)
        {
            front.advance(height);
            out.points.append(front.points);
        }
        addCells(out, skin, label(heights.size()));
        if (out.write(folder.path() / request_.nearCase) < mostSkew)
        {
            break;
        }
    }
    return {"layers to its rim", int(heights.size()), 1};
}

} // namespace

std::unique_ptr<bodyShape> readWingBody(
    const meshRequest& request, const background& ground, noteList& notes)
{
    if (ground.flat >= 0)
    {
        throw inputError(
            request.file.string(),
            " is a wing, but the background is 2-D. Give one of its outlines "
            "instead.");
    }
    return std::make_unique<wingBody>(request, ground, notes);
}

} // namespace meshMaker
