// SPDX-License-Identifier: GPL-3.0-or-later
// Keeps the solvers' correctPhi from taking holes for obstacles.

#include "fluxCorrection.H"
#include "solverFields.H"
#include "volFields.H"
#include "exchange.H"

namespace Foam::bfecc
{

namespace
{

//- Collective. The faces of each zone on which the corrector is fixed.
labelList countOutlets(const fvMesh& mesh, const oversetZones& zones)
{
    labelList counts(zones.size(), Zero);
    for (const fvPatchScalarField& patch :
         mesh.lookupObject<volScalarField>(solverFields::fluxCorrector)
             .boundaryField())
    {
        for (const label celli : patch.patch().faceCells())
        {
            counts[zones[celli]] += patch.fixesValue();
        }
    }
    oversetZones::sumOverRanks(counts);
    return counts;
}

} // namespace

void evenOutCorrectionSource(
    const fvMesh& mesh,
    const oversetZones& zones,
    const labelUList& types,
    scalarField& divergence)
{
    // The fringe and the holes add nothing, except in a zone with no outlet.
    // There the fringe balances the rest, or the pin would be a source.
    const scalarField& volumes = mesh.V();
    const labelList nOutlets = countOutlets(mesh, zones);
    scalarList outflow(zones.size(), Zero), fringeVolume(zones.size(), Zero);
    forAll(types, celli)
    {
        const label zone = zones[celli];
        if (types[celli] == calculatedCell && !nOutlets[zone])
        {
            outflow[zone] -= volumes[celli] * divergence[celli];
        }
        fringeVolume[zone] += (types[celli] == acceptorCell) * volumes[celli];
    }
    forAll(outflow, zone)
    {
        sumOverRanks(outflow[zone], fringeVolume[zone]);
    }
    forAll(types, celli)
    {
        if (types[celli] != calculatedCell)
        {
            divergence[celli] =
                types[celli] == acceptorCell
                    ? outflow[zones[celli]] / fringeVolume[zones[celli]]
                    : 0;
        }
    }
}

} // namespace Foam::bfecc
