// SPDX-License-Identifier: GPL-3.0-or-later
// Keeps the points of the start, once the cells have changed, through
// reconstructPar and decomposePar.

#include "startPoints.H"
#include "exchange.H"
#include "rigidZones.H"
#include "sideFiles.H"
#include "zoneCarrier.H"
#include "meshMotion.H"
#include "foamCompat.H"

namespace Foam::bfecc
{

namespace
{

IOobject noteFile(const objectRegistry& db, IOobject::readOption reading)
{
    return sideFile(
        "oversetStart", db.time().timeName(), db, reading, "uniform");
}

struct zoneMove
{
    label zone;
    rigidMotion motion;
};

} // namespace

void writeChangedMesh(fvMesh& mesh, const oversetZones& zones)
{
    const Time& time = mesh.time();

    mesh.setInstance(time.timeName());
    if (!caseHasMotion(mesh))
    {
        return;
    }

    // With all digits, as layers at a wall are thin
    pointIOField& start = startPoints(mesh);
    start.instance() = time.timeName();

    start.writeObject(BFECC_IN_BINARY);
    const auto motions = rigidZones(mesh, zones).between(start, mesh.points());
    if (returnReduce(!motions, orOp<bool>()))
    {
        return;
    }
    std::vector<zoneMove> moves;
    for (label zone = 0; motions && zone < zones.size(); ++zone)
    {
        if (const auto& motion = (*motions)[zone])
        {
            moves.push_back({zone, *motion});
        }
    }
    IOdictionary note(noteFile(time, IOobject::NO_READ));
    for (const auto& [zone, motion] : gatherAll(moves))
    {
        OStringStream text;
        text.precision(17);
        text << motion.rotation << motion.originThen << motion.originNow;
        note.set(word("zone" + name(zone)), text.str());
    }
    note.regIOobject::write();
}

void restoreStartPoints(const IOobject& meshFile)
{
    const Time& time = meshFile.time();
    if (!isOnAllRanks<IOdictionary>(noteFile(time, IOobject::MUST_READ))
        || isOnAllRanks<pointIOField>(sideFile(
            "points0",
            time.timeName(),
            time,
            IOobject::MUST_READ,
            polyMesh::meshSubDir)))
    {
        return;
    }
    const IOdictionary note(noteFile(time, IOobject::MUST_READ));
    const fvMesh mesh(meshFile);
    const oversetZones zones(mesh);
    std::vector<rigidMotion> motions(zones.size());
    for (label zone = 0; zone < zones.size(); ++zone)
    {
        if (string text; note.readIfPresent(word("zone" + name(zone)), text))
        {
            IStringStream numbers(text);
            numbers >> motions[zone].rotation >> motions[zone].originThen
                >> motions[zone].originNow;
        }
    }
    pointIOField start(
        sideFile(
            "points0",
            time.timeName(),
            mesh,
            IOobject::NO_READ,
            polyMesh::meshSubDir),
        mesh.points());
    forAll(mesh.faces(), facei)
    {
        for (const label pointi : mesh.faces()[facei])
        {
            start[pointi] = motions[zones[mesh.faceOwner()[facei]]].backwards(
                mesh.points()[pointi]);
        }
    }
    start.writeObject(BFECC_IN_BINARY);
}

} // namespace Foam::bfecc
