// SPDX-License-Identifier: GPL-3.0-or-later
// Function objects that change a run's cells, or solve as another solver does.

#include "addToRunTimeSelectionTable.H"
#include "bfeccOversetFvMesh.H"
#include "fvcDiv.H"
#include "fvcFlux.H"
#include "fvmLaplacian.H"
#include "fvMeshFunctionObject.H"
#include "polyTopoChange.H"

namespace Foam
{

namespace
{

//- After each of some steps, it renumbers the cells, or deals them out anew
class shuffleCells : public functionObjects::fvMeshFunctionObject
{
    const labelList renumberAt_, redistributeAt_;

public:
    TypeName("shuffleCells");

    shuffleCells(const word& name, const Time& runTime, const dictionary& dict)
        : fvMeshFunctionObject(name, runTime, dict),
          renumberAt_(dict.lookup("renumberAt")),
          redistributeAt_(dict.lookup("redistributeAt"))
    {
    }

    bool execute() override
    {
        auto& mesh =
            dynamic_cast<bfeccOversetFvMesh&>(const_cast<fvMesh&>(mesh_));
        const label step = time_.timeIndex();
        const pointField before(mesh.cellCentres());
        if (renumberAt_.found(step))
        {
            mesh.updateMesh(polyTopoChange(mesh).changeMesh(
                mesh, false, true, true, true)());
        }
        if (redistributeAt_.found(step))
        {
            // Slanting stripes, which cut through every zone
            labelList ranks(mesh.nCells());
            forAll(ranks, celli)
            {
                const scalar along =
                    (mesh.cellCentres()[celli] & vector(0.3, 1, 0))
                    / mesh.bounds().mag();
                ranks[celli] =
                    (label(100 + 17 * along) + step) % Pstream::nProcs();
            }
            mesh.redistribute(ranks);
        }
        if (returnReduce(
                mesh.cellCentres().size() != before.size()
                    || max(mag(mesh.cellCentres() - before)()) > 1e-6,
                orOp<bool>()))
        {
            Info << "The cells are shuffled" << endl;
        }
        return true;
    }

    bool write() override { return true; }
};

//- It writes the pressure's equation as the solver for two compressible phases does, and logs what divergence is left in calculated cells
struct projectTheOtherWay : functionObjects::fvMeshFunctionObject
{
    TypeName("projectTheOtherWay");

    projectTheOtherWay(
        const word& name, const Time& runTime, const dictionary& dict)
        : fvMeshFunctionObject(name, runTime, dict)
    {
        auto& p = mesh_.lookupObjectRef<volScalarField>("p");
        volVectorField predicted(
            "HbyA", 1 * mesh_.lookupObject<volVectorField>("U"));
        predicted.primitiveFieldRef() =
            cmptMultiply(mesh_.cellCentres(), mesh_.cellCentres());
        predicted.correctBoundaryConditions();

        // Some solvers keep one from the start
        surfaceScalarField own("phiHbyA", fvc::flux(predicted));
        auto& flux = mesh_.lookupObjectRef<surfaceScalarField>("phiHbyA");
        flux == fvc::flux(predicted);
        const scalarField before(flux);

        fvScalarMatrix equation(
            fvc::div(flux) - fvm::laplacian(runTime.deltaT(), p));
        const fvScalarMatrix unsolved(equation);
        equation.solve();
        const scalarField left(
            fvc::div(flux + unsolved.flux())().primitiveField());
        scalar most = 0;
        forAll(left, celli)
        {
            most =
                max(most,
                    (bfecc::fringeView::find(mesh_)->cellTypes()[celli] == 0)
                        * mag(left[celli]));
        }
        Info << "Amended by " << max(mag(flux.primitiveField() - before))
             << ", divergence " << most << endl;
    }

    bool execute() override { return true; }
    bool write() override { return true; }
};

defineTypeNameAndDebug(shuffleCells, 0);
defineTypeNameAndDebug(projectTheOtherWay, 0);
addToRunTimeSelectionTable(functionObject, shuffleCells, dictionary);
addToRunTimeSelectionTable(functionObject, projectTheOtherWay, dictionary);

} // namespace

} // namespace Foam
