// SPDX-License-Identifier: GPL-3.0-or-later
// Stops a run, after writing what the user needs to see why.

#include "runStop.H"
#include "sideFiles.H"

namespace Foam::bfecc
{

namespace
{

const char* const markerName = "oversetStop";

// Stock methods would start the next run from the holes of a field 'cellTypes'
const char* const typesName = "cellTypesAtStop";

IOobject inUniform(const word& name, const word& timeName, const Time& runTime)
{
    return sideFile(name, timeName, runTime, IOobject::NO_READ, "uniform");
}

word startName(const Time& runTime)
{
    return Time::timeName(runTime.startTime().value());
}

bool writeTime(const fvMesh& mesh, const std::string& message)
{
    // Not through Time, whose purgeWrite could remove the last good time
    IOdictionary marker(
        inUniform(markerName, mesh.time().timeName(), mesh.time()));
    marker.add("reason", string(message.substr(0, message.find('\n'))));
    const bool isMarked = marker.regIOobject::write();
    return mesh.write() && isMarked;
}

} // namespace

void stopRun(
    const fvMesh& mesh, const labelUList& cellTypes, const runFault& fault)
{
    const Time& runTime = mesh.time();
    const bool isUnderWay = runTime.timeIndex() > runTime.startTimeIndex();
    std::string where;
    if (isUnderWay || fault.showsInCells)
    {
        const bool isWritten = returnReduce(
            isUnderWay ? writeTime(mesh, fault.message)
                       : writeMarks(typesName, mesh, cellTypes),
            andOp<bool>());
        where = !isWritten ? "\nThe fields could not be written to time "
                : isUnderWay
                    ? "\nThe fields and cellTypes, to look at but not to "
                      "restart from, are in time "
                    : "\nThe cell types (0 calculated, 1 acceptor, 2 hole) are "
                      "in the field "
                          + std::string(typesName) + " of time ";
        where += runTime.timeName() + '.';
    }
    FatalErrorInFunction << fault.message.c_str() << where.c_str()
                         << exit(FatalError);
}

bool startsFromAStop(const fvMesh& mesh)
{
    // A later run that wrote the same time has added its own record
    const auto has = [&](const word& name)
    {
        const Time& runTime = mesh.time();
        return returnReduce(
            inUniform(name, startName(runTime), runTime)
                .typeHeaderOk<IOdictionary>(false),
            orOp<bool>());
    };
    return has(markerName) && !has("time");
}

void refuseToGoOnFromAStop(const fvMesh& mesh)
{
    if (startsFromAStop(mesh))
    {
        FatalErrorInFunction
            << "Time " << startName(mesh.time())
            << " was written when a run was stopped, only to be looked at: its "
            << "fields are\na step older than its mesh. Remove that time, or "
            << "set startFrom and startTime\nin system/controlDict to an "
            << "earlier one." << exit(FatalError);
    }
}

} // namespace Foam::bfecc
