// SPDX-License-Identifier: GPL-3.0-or-later
// The component meshes of a case, checked for what overset needs.

#include "oversetZones.H"
#include "exchange.H"
#include "oversetPolyPatch.H"
#include "cellLinks.H"
#include "sideFiles.H"

namespace Foam::bfecc
{

namespace
{

const char* const zoneAdvice =
    "Give each component mesh one number in the zoneID field, counting from 0 "
    "for the\nbackground: setOversetZones does that, or topoSet with "
    "regionToCell, then setFields.";

IOobject zoneFile(
    const Time& runTime, const fileName& region, const objectRegistry& db)
{
    return sideFile(
        "zoneID",
        runTime.findInstance(region, "zoneID", IOobject::READ_IF_PRESENT),
        db,
        IOobject::MUST_READ,
        &db == &runTime ? region : fileName());
}

//- Collective. Stops all ranks if any cell fails the test.
template<class Predicate>
void refuseCells(
    const fvMesh& mesh,
    const Predicate& isBad,
    const string& fault,
    const char* advice)
{
    label count = 0;
    std::vector<point> example;
    for (label celli = 0; celli < mesh.nCells(); ++celli)
    {
        if (isBad(celli) && !count++)
        {
            example.push_back(mesh.cellCentres()[celli]);
        }
    }
    count = globalSum(count);
    if (count)
    {
        const point where = gatherAll(example).front();
        FatalErrorInFunction << count << " cells " << fault.c_str()
                             << ", one of them at " << where << '.' << nl
                             << advice << exit(FatalError);
    }
}

} // namespace

void oversetZones::requireZoneFile(const IOobject& mesh)
{
    const fileName region =
        mesh.name() == polyMesh::defaultRegion ? word::null : mesh.name();
    IOobject file = zoneFile(mesh.time(), region, mesh.time());
    if (!isOnAllRanks<volScalarField>(file))
    {
        FatalErrorInFunction << "There is no volScalarField zoneID in time "
                             << mesh.time().timeName() << " or before." << nl
                             << zoneAdvice << exit(FatalError);
    }
}

void oversetZones::sumOverRanks(labelList& counts)
{
    reduce(
        counts,
        [](labelList sums, const labelList& more)
        {
            forAll(sums, i)
            {
                sums[i] += more[i];
            }
            return sums;
        });
}

void oversetZones::findRims(const polyMesh& mesh)
{
    bitSet rim(mesh.nCells());
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (isA<oversetPolyPatch>(patch))
        {
            rim.set(patch.faceCells());
        }
    }
    rimCells_ = rim.toc();
    hasRim_.resize(gMax(zoneOf_) + 1);
    const labelList rimSizes =
        count([&](label celli) { return rim.test(celli); });
    std::copy(rimSizes.begin(), rimSizes.end(), hasRim_.begin());
}

oversetZones::oversetZones(const polyMesh& mesh, const labelUList& zoneOf)
    : zoneOf_(zoneOf)
{
    findRims(mesh);
}

oversetZones::oversetZones(const fvMesh& mesh)
    : zoneOf_(mesh.nCells(), Zero)
{
    findRims(mesh);
    if (!hasRim(0))
    {
        FatalErrorInFunction
            << "The mesh has no overset patch." << nl
            << "In constant/polyMesh/boundary, or the dictionary that makes "
               "it, "
            << "give the outer\nboundary of each inset mesh 'type overset;'."
            << exit(FatalError);
    }

    refuseCells(
        mesh,
        [&](label celli)
        {
            // Tested by its faces too: OpenFOAM gives a flat cell a tiny volume
            scalar area = 0;
            for (const label facei : mesh.cells()[celli])
            {
                area = max(area, mag(mesh.faceAreas()[facei]));
            }
            return mesh.cellVolumes()[celli]
                   <= 1e-12 * area * sqrt(area) + VSMALL;
        },
        "are degenerate, with zero or negative volume",
        "Run checkMesh on constant/polyMesh, and mend the mesh.");

    requireZoneFile(mesh.thisDb());
    const volScalarField field(zoneFile(mesh.time(), mesh.dbDir(), mesh), mesh);

    refuseCells(
        mesh,
        [&](label celli)
        {
            const scalar id = field[celli];
            return id < 0 || id >= mostZones || id != std::floor(id);
        },
        "have a zoneID that is not a whole number from 0 to "
            + std::to_string(mostZones - 1) + ", the most that is supported",
        zoneAdvice);
    forAll(zoneOf_, celli)
    {
        zoneOf_[celli] = label(field[celli]);
    }

    const labelList swapped = beyondBoundary(mesh, zoneOf_);
    bitSet mixed(mesh.nCells());
    forAll(mesh.faceOwner(), facei)
    {
        const label owner = mesh.faceOwner()[facei];
        const label other = mesh.isInternalFace(facei)
                                ? zoneOf_[mesh.faceNeighbour()[facei]]
                                : swapped[facei - mesh.nInternalFaces()];
        if (other != zoneOf_[owner])
        {
            mixed.set(owner);
        }
    }
    refuseCells(
        mesh,
        [&](label celli) { return mixed.test(celli); },
        "share a face with a cell of another zoneID",
        zoneAdvice);

    findRims(mesh);
    const labelList sizes = count([](label) { return true; });
    if (size() < 2 || sizes.found(0))
    {
        FatalErrorInFunction << "The zoneID field gives no cell to zone "
                             << (sizes.found(0) ? sizes.find(0) : 1) << '.'
                             << nl << zoneAdvice << exit(FatalError);
    }
}

} // namespace Foam::bfecc
