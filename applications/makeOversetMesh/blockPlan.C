// SPDX-License-Identifier: GPL-3.0-or-later
// Lays out the nested boxes that step from a body's cells to the background's.

#include "planner.H"

#include "caseFiles.H"
#include "numberText.H"

namespace meshMaker
{

boundBox cellBlock::box() const
{
    return {
        point(planes[0].front(), planes[1].front(), planes[2].front()),
        point(planes[0].back(), planes[1].back(), planes[2].back())};
}

double cellBlock::nCells() const
{
    return (planes[0].size() - 1.0) * (planes[1].size() - 1.0)
           * (planes[2].size() - 1.0);
}

boundBox bodyRoom::swept(const boundBox& box) const
{
    boundBox all = box;
    const Foam::pointField corners(box.points());
    for (const point& corner : corners)
    {
        const point foot = centre + axis * (axis & (corner - centre));
        for (int d = 0; d < 3 && mag(axis) > 0; ++d)
        {
            vector arm(Foam::Zero);
            arm[d] = mag(corner - foot)
                     * std::sqrt(std::max(1 - axis[d] * axis[d], 0.0));
            all.add(boundBox(foot - arm, foot + arm));
        }
    }
    return all;
}

int upDirection(const meshRequest& request, const background& ground)
{
    int up = ground.solved.back();
    const fs::path file = request.root / "constant/g";
    if (fs::exists(file))
    {
        const nameList parts =
            gridStudy::dictionaryFile(file, request.root).tokens("value");
        const auto size = [&](std::size_t d)
        {
            return parts.size() == 5 ? std::abs(
                       convergence::plainNumber(parts[d + 1]).value_or(0))
                                     : 0;
        };
        for (const int d : ground.solved)
        {
            up = size(d) > size(up) ? d : up;
        }
    }
    return up;
}

blockPlan::blockPlan(
    const meshRequest& request,
    const background& ground,
    const bodyRoom& room,
    noteList& notes)
{
    const boundBox body = room.swept(room.bounds);

    // In cells of the mesh outside. Four are the overlap and two the blend of a
    // moving mesh. A 3-D block lends its inner part of those from the next.
    const bool isSolid = ground.flat < 0;
    const double reachCells = isSolid ? 7 : 9, marginCells = isSolid ? 4.5 : 6;

    planner plan(request, ground, room.cuts, body.centre());
    wallCell = request.cellSize / request.coarsestScale;
    const bool hasBox = std::any_of(
        room.parts.begin(),
        room.parts.end(),
        [](const bodyRoom::part& part) { return part.needsBox; });

    // As if a block were to follow.
    constexpr int mostLevels = 8;
    const double wanted =
        wallCell * (hasBox ? (1 << request.wallLevel) * alike : 2 * sizeSlack);
    while (request.isAdaptive && plan.levels < mostLevels
           && ground.largest(
                  plan.backgroundRound(plan.widened(body, reachCells * wanted)))
                  > wanted)
    {
        backgroundLevels = ++plan.levels;
    }
    const double nearby = ground.mean(
        plan.backgroundRound(plan.widened(body, reachCells * wallCell)));
    surfaceCell = plan.surfaceCell(plan.widened(body, reachCells * wallCell));
    const double finest =
        isSolid ? nearby : std::min(nearby, surfaceCell.value_or(nearby));
    if (wallCell > alike * finest)
    {
        wallCell = finest;
        notes.add(
            "The background is finer than -cellSize, so the wall's cells are "
            "made like its own: ",
            wallCell / request.refinement,
            '.');
    }
    firstHeight =
        request.wantedHeight(room.length)
            .value_or(wallCell * request.coarsestScale / (isSolid ? 4 : 10))
        / request.coarsestScale;
    if (firstHeight > wallCell)
    {
        notes.add(
            "The first layer would be ",
            firstHeight / request.refinement,
            " high, and is held to the size of the wall's cells.");
        firstHeight = wallCell;
    }
    if (firstHeight < 1e-6 * wallCell)
    {
        throw inputError(
            "The first layer would be under a millionth of -cellSize high. "
            "Check -firstHeight, or -yPlus and -Re.");
    }

    while (hasBox && wallLevel < request.wallLevel
           && nearby > 1.4 * wallCell * (1 << wallLevel))
    {
        ++wallLevel;
    }
    const vector rimCell = (1 << wallLevel) * wallCell * vector::one;
    auto [cell, isLast] = plan.nextCells(body, rimCell, reachCells);
    isLast = isLast || request.isAdaptive;
    outerCell = ground.mean(cell);
    reach = reachCells * ground.largest(max(cell, rimCell));
    boundBox inner = plan.widened(body, reach);
    double thinnest = rimCell.x(), tallest = thinnest;
    for (const auto& [bounds, needsBox] : room.parts)
    {
        nearBoxes.emplace_back();
        if (needsBox)
        {
            const boundBox box = plan.widened(bounds, reach);
            nearBoxes.back() = plan.blockRound(
                isLast ? box : plan.clearOfEnds(box, rimCell),
                rimCell,
                thinnest,
                tallest);
            inner.add(room.swept(nearBoxes.back().box()));
        }
    }

    const vector wake = ground.vectorOf(request.wake, "-wake");
    inner.add(boundBox(inner.min() + wake, inner.max() + wake));
    while (!isLast)
    {
        const auto [next, ends] = plan.nextCells(inner, cell, marginCells);
        const double margin = marginCells * ground.largest(max(next, cell));
        const boundBox inside = inner;
        inner = plan.cutToTank(plan.widened(inner, margin), cell);
        inner = ends ? inner : plan.clearOfEnds(inner, cell);
        const cellBlock block =
            plan.blockRound(inner, cell, thinnest /= 2, tallest *= 2);
        if (request.freeSurface && !request.backgroundCell
            && !plan.refines(block, inside))
        {
            inner = inside;
            break;
        }
        blocks.push_back(block);
        inner = block.box();
        cell = next;

        // Round a block that holds the whole background, another would sleep
        const auto isHeld = [&](int d)
        {
            return inner.min()[d] < ground.bounds.min()[d]
                   && inner.max()[d] > ground.bounds.max()[d];
        };
        isLast =
            ends
            || std::all_of(ground.solved.begin(), ground.solved.end(), isHeld);
    }
    backgroundCell = cell;
    if (plan.hasSparedFinerCells)
    {
        notes.add(
            "The background is far coarser on one side of the body's meshes "
            "than under them. A further block would blank finer cells than its "
            "own, so there is none. Widen the background's fine part.");
    }
    if (const vector waves = ground.vectorOf(request.waves, "-waves");
        mag(waves) > 0)
    {
        // The outermost block, or else one with cells of half the background's
        if (blocks.empty())
        {
            cell = max(cell / 2, min(cell, rimCell));
            inner = plan.widened(
                inner, marginCells * ground.largest(backgroundCell));
            tallest *= 2;
        }
        else
        {
            cell = blocks.back().cell;
            inner = blocks.back().box();
            blocks.pop_back();
        }
        blocks.push_back(plan.blockRound(
            plan.cutToTank(plan.overWaves(inner, body, waves), cell),
            cell,
            thinnest,
            tallest));
    }
    if (blocks.empty()
        && (mag(wake) > 0 || (request.levelBlocks && request.copies == 1)))
    {
        notes.add(
            "The background is fine enough to need no block, so -wake and "
            "-levelBlocks do nothing.");
    }
}

} // namespace meshMaker
