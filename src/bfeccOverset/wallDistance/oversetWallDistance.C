// SPDX-License-Identifier: GPL-3.0-or-later
// The distance to the nearest wall of any zone.

#include "oversetWallDistance.H"
#include "addToRunTimeSelectionTable.H"
#include "fringeFields.H"

namespace Foam::bfecc
{

defineTypeNameAndDebug(oversetWallDistance, 0);
addToRunTimeSelectionTable(patchDistMethod, oversetWallDistance, dictionary);

namespace
{

const vector noWall(GREAT, 0, 0);

//- Collective. Each zone has exact values of its own, so none is interpolated.
template<class Type>
void assign(
    cellField<Type>& field,
    const Field<Type>& values,
    const labelHashSet& walls)
{
    if (const fringeView* const fringe = fringeView::find(field.mesh()))
    {
        fringe->policy().exempt(field.name());
    }
    field.primitiveFieldRef() = values;
    for (fvPatchField<Type>& patch : field.boundaryFieldRef())
    {
        if (!walls.found(patch.patch().index()))
        {
            patch == patch.patchInternalField();
        }
    }
    tellOtherRanks(field);
}

//- Turbulence models divide by it, also in a cell whose centre a wall meets
scalarField lengthsOf(const vectorField& ways, const cellLinks& links)
{
    scalarField lengths(mag(ways));
    forAll(lengths, celli)
    {
        if (pow3(lengths[celli]) < 1e-6 * links.mesh().cellVolumes()[celli])
        {
            lengths[celli] =
                max(lengths[celli], links.widths(celli).first / 100);
        }
    }
    return lengths;
}

} // namespace

vector oversetWallDistance::nearer(
    label zone, const point& from, const vector& way) const
{
    const zoneBoundary& boundary = *(*boundaries_)[zone];
    const vector toCentre = boundary.bounds().centre() - from;
    const vector nearest = boundary.periods().rounded(toCentre);

    // In a periodic domain, the next image may have a nearer wall
    const vector next =
        nearest + boundary.periods().rounded(1.99 * (toCentre - nearest));
    vector best = way;
    for (label image = 0; image <= label(next != nearest); ++image)
    {
        const point position = from + (image ? next : nearest);
        if (distanceBetween({position, position}, boundary.wallBounds())
            < mag(best))
        {
            if (const auto hit = boundary.walls().nearest(position, mag(best)))
            {
                best = hit->position - position;
            }
        }
    }
    return best;
}

vectorField oversetWallDistance::waysToWalls()
{
    if (!geometry_)
    {
        geometry_ = geometryOf(mesh_);
        boundaries_ = geometry_->withWalls(patchIDs_.sortedToc());
    }
    if (std::exchange(generation_, geometry_->generation)
        != geometry_->generation)
    {
        own_.assign(mesh_.nCells(), {});
    }

    // A wall that is not held could be nearer only than one beyond the reach.
    // The spare saves a second pass as walls move away.
    constexpr scalar spare = 1.25;
    while (true)
    {
        updateNear(*boundaries_, reach_);
        vectorField ways = waysToHeldWalls();
        const scalar longest = max(max(mag(ways)()), scalar(0));
        if (returnReduce(
                longest <= std::exchange(reach_, spare * longest)
                    || !Pstream::parRun(),
                andOp<bool>()))
        {
            return ways;
        }
    }
}

vectorField oversetWallDistance::waysToHeldWalls()
{

    vectorField ways(mesh_.nCells());
    forAll(ways, celli)
    {
        const label home = geometry_->zones[celli];
        const zoneBoundary& boundary = *(*boundaries_)[home];
        const point centre = geometry_->links.flat(mesh_.cellCentres()[celli]);
        const point then = boundary.motion().backwards(centre);
        ownWall& own = own_[celli];
        if (own.nGathers != boundary.nGathers()
            || mag(then - own.centre) > 1e-11 * boundary.bounds().mag())
        {
            own = {
                then,
                nearer(home, centre, noWall) & boundary.motion().rotation,
                boundary.nGathers()};
        }
        ways[celli] = boundary.motion().rotation & own.way;
        for (label zone = 0; zone < geometry_->zones.size(); ++zone)
        {
            ways[celli] =
                zone == home ? ways[celli] : nearer(zone, centre, ways[celli]);
        }
    }
    return ways;
}

bool oversetWallDistance::correct(volScalarField& y)
{
    const vectorField ways = waysToWalls();
    assign(y, lengthsOf(ways, geometry_->links), patchIDs_);
    return true;
}

bool oversetWallDistance::correct(volScalarField& y, volVectorField& n)
{
    const vectorField ways = waysToWalls();
    assign(y, lengthsOf(ways, geometry_->links), patchIDs_);
    assign(n, vectorField(ways / (mag(ways) + VSMALL)), patchIDs_);
    for (const label patchi : patchIDs_)
    {
        n.boundaryFieldRef()[patchi] == mesh_.boundary()[patchi].nf();
    }
    return true;
}

} // namespace Foam::bfecc
