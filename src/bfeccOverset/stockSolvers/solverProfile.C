// SPDX-License-Identifier: GPL-3.0-or-later
// The habits of the solver that we run in.

#include "solverProfile.H"
#include "programName.H"
#include "solverFields.H"
#include "surfaceFields.H"
#include "volFields.H"

namespace Foam::bfecc
{

solverProfile profileOf(const fvMesh& mesh)
{
    static const word running(programName());

    // In the order of solverProfile's members
    static const std::vector<solverProfile> known{
        {"overLaplacianDyMFoam", "", false, false, false, false, true},
        {"overPotentialFoam", "p"},
        {"overSimpleFoam", "p"},
        {"overPimpleDyMFoam", "p"},
        {"overRhoSimpleFoam", "p", true},
        {"overRhoPimpleDyMFoam", "p", true, false, true},
        {"overBuoyantPimpleDyMFoam", "p_rgh", true, false, true, false, true},
        {"overInterDyMFoam", "p_rgh", false, true},
        {"overInterPhaseChangeDyMFoam", "p_rgh", false, true},
        {"overCompressibleInterDyMFoam", "p_rgh", false, true, false, true}};
    for (const solverProfile& profile : known)
    {
        if (profile.name == running)
        {
            return profile;
        }
    }

    const auto has = [&](const word& name)
    { return mesh.foundObject<volScalarField>(name); };
    const auto* flux = mesh.findObject<surfaceScalarField>(solverFields::flux);
    solverProfile assumed{
        running,
        has("p_rgh") ? "p_rgh"
        : has("p")   ? "p"
                     : ""};
    assumed.hasMassFlux = flux && flux->dimensions() == dimMass / dimTime;
    assumed.hasTwoPhases =
        !mesh.names<volScalarField>(solverFields::isPhaseFraction).empty();
    assumed.makesSourceOnce =
        assumed.hasMassFlux && mesh.foundObject<volScalarField>("dpdt");
    assumed.isKnown = false;
    return assumed;
}

void solverProfile::report() const
{
    if (!isKnown)
    {
        Info << "bfeccOverset: " << name << " is not a solver that we know. "
             << "From its fields we assume "
             << (pressure.empty() ? "no pressure"
                                  : "an equation for " + pressure)
                    .c_str()
             << ", a flux of " << (hasMassFlux ? "mass" : "volume") << " and "
             << (hasTwoPhases ? "two phases" : "one phase") << endl;
    }
}

} // namespace Foam::bfecc
