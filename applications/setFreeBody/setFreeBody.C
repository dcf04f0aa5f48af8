// SPDX-License-Identifier: GPL-3.0-or-later
// Turns a meshed body into a free one.

#include "freedBody.H"
#include "madeMeshes.H"
#include "OSspecific.H"
#include "Time.H"
#include <iostream>

namespace
{

using namespace oversetSetUp;

void setFree(const bodyRequest& request)
{
    const fs::path& root = request.root;
    Foam::setEnv("FOAM_CASE", root.string(), true);
    Foam::setEnv("FOAM_CASENAME", root.filename().string(), true);
    if (!fs::exists(storedAs(root / "constant/polyMesh/owner")))
    {
        throw inputError("The case has no mesh in constant/polyMesh. Make it, "
                         "and run setOversetZones first.");
    }
    const Foam::Time time(
        Foam::fileName(root.parent_path().string()),
        Foam::fileName(root.filename().string()),
        Foam::word("system"),
        Foam::word("constant"),
        false,
        false);
    const Foam::polyMesh mesh(Foam::IOobject(
        Foam::polyMesh::defaultRegion,
        time.constant(),
        time,
        Foam::IOobject::MUST_READ));

    caseChanges changes(root);
    const freedBody body(request, mesh, changes);
    writeMotion(body, changes);
    writeStillWater(body, changes);
    changes.write(
        fs::path(gridStudy::freedRecords) / request.name,
        request.command + '\n',
        {"the command, for gridStudy"});
    if (time.times().last().name() != body.time
        || fs::exists(root / "processor0"))
    {
        changes.warn(
            "Later times and processor folders are from before these changes. "
            "Start again from "
            + body.time + '.');
    }
    if (!request.isDryRun)
    {
        changes.commit();
    }
    body.print();
    changes.print(request.isDryRun);
}

} // namespace

int main(int argc, char** argv)
{
    Foam::fileName::allowSpaceInFileName = 1;
    try
    {
        const bodyRequest request(argc, argv);
        Foam::FatalError.throwExceptions();
        Foam::FatalIOError.throwExceptions();
        Foam::messageStream::level = 0;
        setFree(request);
        return 0;
    }
    catch (const std::exception& fault)
    {
        std::cerr << "Error: " << faultText(fault) << "\nThe case is as it was."
                  << std::endl;
    }
    return 1;
}
