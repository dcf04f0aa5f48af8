// SPDX-License-Identifier: GPL-3.0-or-later
// Works the fringe out anew whenever the mesh has moved.

#include "fringeBuilder.H"
#include "dynamicOversetFvMesh.H"
#include "gapReport.H"
#include "meshMotion.H"
#include "nativeConnectivity.H"
#include "stockConnectivity.H"

namespace Foam::bfecc
{

namespace
{

//- Collective
labelList findIdleHoles(const cellLinks& links, const fringeState& state)
{
    const boolList isSolved = cellsWhere(
        links.mesh(),
        [&](label celli) {
            return state.cellTypes[celli] != holeCell
                   && state.shares[celli] < 1;
        });
    const auto solvedAcross = links.acrossFaces(isSolved);
    DynamicList<label> idle;
    forAll(isSolved, celli)
    {
        const cell& faces = links.mesh().cells()[celli];
        if (state.cellTypes[celli] == holeCell
            && std::none_of(
                faces.begin(),
                faces.end(),
                [&](label facei) { return solvedAcross(celli, facei); }))
        {
            idle.append(celli);
        }
    }
    return labelList(std::move(idle));
}

//- Collective. In a gap two zones can each blend towards the other, and then neither solves the flow. So a blend there gives way to that of its donors.
void partFacingBlends(fringeState& state)
{
    bitSet inGap(state.shares.size());
    inGap.setMany(state.gaps.passive.begin(), state.gaps.passive.end());
    if (!returnReduce(inGap.any(), orOp<bool>()))
    {
        return;
    }
    const scalarList atDonors = state.rows->withRemoteDonors(state.shares);
    forAll(state.acceptorCells, row)
    {
        const label celli = state.acceptorCells[row];
        if (inGap.test(celli) && state.shares[celli] < 1)
        {
            state.shares[celli] *=
                max(1 - state.rows->applyConvex(row, atDonors), SMALL);
        }
    }
}

//- No interpolation gives one donor so much
constexpr scalar extrapolating = 1.1;

//- Collective. Where three zones are squeezed together, a cell may extrapolate from cells that are blended towards it. If it got back all of its own value, the pressure would have no solution.
void tameBlends(fringeState& state)
{
    rowTable& rows = *state.rows;
    const scalarList shares = rows.withRemoteDonors(state.shares);
    forAll(state.acceptorCells, row)
    {
        scalar returned = 0;
        forAll(rows.slots(row), i)
        {
            const scalar share = shares[rows.slots(row)[i]];
            returned += share < 1 ? mag(rows.weights(row)[i]) * share : 0;
        }
        if (returned * shares[state.acceptorCells[row]] > 1
            && max(rows.weights(row)) > extrapolating)
        {
            rows.makeConvex(row);
        }
    }
}

//- Collective. In a closing wedge, acceptors take from acceptors that extrapolate from the few cells left. Such a loop can feed a cell more than its own value.
void tameChains(fringeState& state, const globalIndex& numbering)
{

    rowTable& rows = *state.rows;
    const labelList cells = rows.withRemoteDonors(
        identity(numbering.localSize(), numbering.localStart()));
    std::vector<label> links;
    for (const label row : state.isChained)
    {
        links.push_back(cells[state.acceptorCells[row]]);
        for (const label slot : rows.slots(row))
        {
            links.push_back(cells[slot]);
        }
    }
    links = gatherAll(links);
    std::sort(links.begin(), links.end());
    forAll(state.acceptorCells, row)
    {
        if (rows.length(row) && max(rows.weights(row)) > extrapolating
            && std::binary_search(
                links.begin(), links.end(), cells[state.acceptorCells[row]]))
        {
            rows.makeConvex(row);
        }
    }
}

} // namespace

fringeBuilder::fringeBuilder(const fringeView& fringe, fringeState& state)
    : fringe_(fringe),
      hasOurMeshClass_(fringe.links().mesh().type() == "bfeccOversetFvMesh"),
      builder_(fringe.settings().rows),
      history_(fringe.mesh()),
      hasMoved_(hasMovedSinceMade(fringe.mesh()))
{
    connect(state);
    state.counts.sleeps.resize(fringe.zones().size(), false);
}

void fringeBuilder::connect(fringeState& state)
{
    const fringeView& fringe = fringe_;
    const fvMesh& mesh = fringe.mesh();
    graph_.emplace(fringe.links(), builder_.usesShapes());
    const zoneGeometry& geometry = *fringe.geometry();
    if (fringe.settings().connectivity == "native")
    {
        // Only our mesh class can put walls into a solver's equations
        holeSettings holes = fringe.settings().holesFor(mesh.boundaryMesh());
        if (isA<dynamicOversetFvMesh>(mesh) && !hasOurMeshClass_
            && std::exchange(holes.gapCells, 0) > 0)
        {
            Info << "bfeccOverset: gapCells is not in effect: it needs "
                 << "'dynamicFvMesh bfeccOversetFvMesh;' in dynamicMeshDict"
                 << endl;
        }
        connectivity_ = std::make_unique<nativeConnectivity>(
            geometry.links,
            geometry.zones,
            holes,
            holes.cutsAreNamed
                ? geometry.withWalls(findIndices(holes.cuts, true))
                : geometry.boundaries);
    }
    else
    {
        connectivity_ = std::make_unique<stockConnectivity>(
            mesh, geometry.links, fringe.settings().stockBlock(), &geometry);
    }
    if (hasMoved_)
    {
        connectivity_->meshHasMoved();
    }
    state.isExact = connectivity_->isExact();
    state.cellTypes = connectivity_->cellTypes();
    state.shares = scalarList(mesh.nCells(), Zero);
    state.acceptorCells.clear();
}

void fringeBuilder::follow(const meshChange& change, fringeState& state)
{
    connect(state);
    connectivity_->keepInterpolated(history_.follow(change));
    findRows(state);
    history_.endChange(state.cellTypes, !state.isDraft);
    unsettledAt_ = history_.isUnsettled() ? fringe_.mesh().time().timeIndex()
                                          : unsettledAt_;
    state.uncovered = history_.uncovered();
    ++state.revision;
    pointsAtUpdate_ = fringe_.mesh().points();

    // The walls have not moved
    if (!state.isDraft)
    {
        state.gaps.events.clear();
    }
    judge(state);
}

void fringeBuilder::judge(fringeState& state)
{
    report(
        {fringe_.mesh(), fringe_.zones(), pointsAtUpdate_, state.isExact},
        state);
}

void fringeBuilder::handle(const runFault& fault, fringeState& state) const
{
    state.fault = fault.message;
    if (stopsAtFaults && !state.fault.empty())
    {
        stopRun(fringe_.mesh(), state.cellTypes, fault);
    }
}

void fringeBuilder::findRows(fringeState& state)
{

    const std::vector<acceptorLink> links = connectivity_->update();
    state.cellTypes = connectivity_->cellTypes();
    state.roles = state.cellTypes;
    state.gaps = connectivity_->gaps();
    state.blend = connectivity_->blend();

    state.acceptors.clear();
    for (const auto& [celli, donor, share, shift] : links)
    {
        state.acceptors.push_back(
            {fringe_.mesh().cellCentres()[celli] + shift, celli, donor});
        if (share < 1 && state.isExact)
        {
            state.roles[celli] = calculatedCell;
        }
    }
    for (const ghostCell& ghost : state.gaps.ghosts)
    {
        state.roles[ghost.cell] = holeCell;
    }
    graph_->refresh(
        state.roles, fringe_.geometry()->links.updateTranslations());
    state.rows.reset();
    state.rows = std::make_unique<rowTable>(
        state.acceptors, builder_, *graph_, fringe_.links());

    // An acceptor with an empty row would be set to zero: it is solved instead
    const rowTable& rows = *state.rows;
    UIndirectList<scalar>(state.shares, state.acceptorCells) = 0;
    state.acceptorCells.resize(rows.size());
    state.isChained = bitSet(rows.size());
    forAll(state.acceptorCells, row)
    {
        state.acceptorCells[row] = links[row].cell;
        state.shares[links[row].cell] = rows.length(row) ? links[row].share : 0;
        state.isChained.set(row, rows.fallbacks()[row] & acceptorsUsed);
    }
    partFacingBlends(state);
    if (hasMoved_)
    {
        tameBlends(state);
    }
    state.hasChains = returnReduce(state.isChained.any(), orOp<bool>());
    if (state.hasChains && state.gaps.nGhosts)
    {
        tameChains(state, fringe_.links().numbering());
    }
    state.idleHoles = findIdleHoles(fringe_.links(), state);
}

void fringeBuilder::report(const faultContext& context, fringeState& state)
{
    const word time = fringe_.mesh().time().timeName();
    const boolList slept(state.counts.sleeps);
    fringeCounts& counts = state.counts;
    const int level = messageStream::level;
    messageStream::level = state.isDraft ? 0 : level;
    counts =
        countFringe(fringe_.zones(), state.roles, state.acceptors, *state.rows);
    messageStream::level = level;
    if (state.isDraft)
    {
        counts.sleeps = slept;
        return;
    }
    const bool isFirst = !std::exchange(hasReported_, true);
    const bool isNarrowed = news_.isNews("narrowed", state.blend.nNarrowed);
    if (news_.isNews("blended", state.blend.nBlended) || isNarrowed)
    {
        reportBlend(state.blend);
    }
    const gapCells& gaps = state.gaps;
    const bool isUnserved = news_.isNews("unserved", gaps.nUnserved);
    if (news_.isNews("gaps", gaps.nImmersed + gaps.nShut - gaps.nUnserved)
        || isUnserved || !gaps.events.empty())
    {
        reportGaps(gaps, time, isFirst);
    }
    counts.sleeps = findSleepers(context, counts, state.cellTypes, slept);
    reportSleep(slept, counts.sleeps, time);
    handle(findZoneFault(context, counts, connectivity_->fault()), state);

    const bool wasTwoWay = std::exchange(state.isTwoWay, counts.isTwoWay());
    if (!state.isTwoWay && (wasTwoWay || isFirst) && counts.nAwake() > 1)
    {
        Info << "bfeccOverset: a zone has no acceptors, so the coupling is "
             << "one-way. It needs a hole: "
             << (state.isExact
                         && fringe_.settings().holes.blanked != blanking::none
                     ? "the zones over it must be more than twice as wide as "
                       "the overlap"
                     : "see 'blanking' of connectivity native")
             << endl;
    }
}

bool fringeBuilder::update(fringeState& state)
{
    const fvMesh& mesh = fringe_.mesh();
    const label timeIndex = mesh.time().timeIndex();
    const bool moved =
        state.revision
        && returnReduce(
            mesh.moving() && pointsAtUpdate_ != mesh.points(), orOp<bool>());

    // After the last motion, the cells that it uncovered are still to be freed
    const bool settles = unsettledAt_ >= 0 && unsettledAt_ != timeIndex;
    if (state.revision && !moved && !settles)
    {
        return false;
    }
    if (moved)
    {
        hasMoved_ = true;
        connectivity_->meshHasMoved();
    }
    if (!state.revision++)
    {
        fringe_.settings().report();
        fringe_.policy().report();
        if (!hasOurMeshClass_)
        {
            fringe_.settings().reportMissingMeshClass();
        }
    }

    const faultContext context{
        mesh, fringe_.zones(), pointsAtUpdate_, state.isExact};
    handle(findRunaway(context), state);
    if (!state.fault.empty() && state.rows)
    {
        return true;
    }

    connectivity_->keepInterpolated(history_.beginUpdate());
    findRows(state);
    history_.endUpdate(state.cellTypes, connectivity_->opened());
    state.uncovered = history_.uncovered();
    report(context, state);
    unsettledAt_ = moved || history_.isUnsettled() ? timeIndex : -1;
    pointsAtUpdate_ = mesh.points();
    return true;
}

} // namespace Foam::bfecc
