// SPDX-License-Identifier: GPL-3.0-or-later
// Times mesh.update() alone, which the stock solvers do not report.

#include "Time.H"
#include "argList.H"
#include "dynamicFvMesh.H"
#include "volFields.H"

#include <ctime>

using namespace Foam;

int main(int argc, char* argv[])
{
    argList::addNote("Print the CPU seconds of the fastest of six mesh "
                     "updates, after the first two");
    argList::noFunctionObjects();
    const argList args(argc, argv);
    Time runTime(Time::controlDictName, args);
    const auto existing = [&](const word& name, const objectRegistry& db)
    { return IOobject(name, runTime.timeName(), db, IOobject::MUST_READ); };

    autoPtr<dynamicFvMesh> mesh =
        dynamicFvMesh::New(existing(fvMesh::defaultRegion, runTime));

    // An overset update includes interpolating the solver's fields
    PtrList<regIOobject> fields;
    if (mesh->type().find("Overset") != word::npos)
    {
        auto* U = new volVectorField(existing("U", *mesh), *mesh);
        U->oldTime().oldTime();
        fields.append(U);
        fields.append(new volScalarField(existing("p", *mesh), *mesh));
    }

    // Other work on the machine only adds time, and two such figures are
    // subtracted
    constexpr label warmUp = 2, measured = 6;
    scalar fastest = GREAT;
    for (label step = 0; step < warmUp + measured; ++step)
    {
        ++runTime;
        const std::clock_t start = std::clock();
        mesh->update();

        // Geometry is computed on demand, by the overset code or else here
        (void)mesh->cellCentres();
        const scalar seconds = scalar(std::clock() - start) / CLOCKS_PER_SEC;
        if (step >= warmUp)
        {
            fastest = min(fastest, returnReduce(seconds, maxOp<scalar>()));
        }
    }
    Info << "secondsPerUpdate " << fastest << endl;
    return 0;
}
