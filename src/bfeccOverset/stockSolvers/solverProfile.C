// SPDX-License-Identifier: GPL-3.0-or-later
// The habits of the solver that we run in.

#include "solverProfile.H"
#include "programName.H"
#include "solverFields.H"
#include "surfaceFields.H"
#include "volFields.H"
#include "foamVersion.H"
#include <map>

namespace Foam::bfecc
{

namespace
{

solverProfile plain(solverProfile profile)
{
    profile.isPlain = true;
    return profile;
}

} // namespace

const solverProfile* findProfile(const word& solver)
{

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
        {"overCompressibleInterDyMFoam", "p_rgh", false, true, false, true},
        plain({"simpleFoam", "p"}),
        plain({"pimpleFoam", "p"}),
        plain({"rhoPimpleFoam", "p", true, false, true}),
        plain({"buoyantPimpleFoam", "p_rgh", true, false, true}),
        plain({"rhoCentralFoam", "", true}),
        plain({"rhoCentralDyMFoam", "", true}),
        plain({"interFoam", "p_rgh", false, true}),
        plain({"interIsoFoam", "p_rgh", false, true}),
        plain({"compressibleInterDyMFoam", "p_rgh", false, true, false, true})};
    const auto found = std::find_if(
        known.begin(),
        known.end(),
        [&](const solverProfile& one) { return one.name == solver; });
    return found == known.end() ? nullptr : &*found;
}

std::string staticMeshAdvice(const word& solver)
{
    // What serves in its place, and the first release that needs no other
    struct standIn
    {
        const char* name;
        label until;
    };
    constexpr label always = 99999;
    static const std::map<word, standIn> table{
        {"icoFoam", {"pimpleFoam", always}},
        {"pisoFoam", {"pimpleFoam", always}},
        {"laplacianFoam", {"overLaplacianDyMFoam", always}},
        {"potentialFoam", {"overPotentialFoam", always}},
        {"rhoSimpleFoam", {"overRhoSimpleFoam", always}},
        {"compressibleInterFoam", {"compressibleInterDyMFoam", always}},
        {"simpleFoam", {"overSimpleFoam", 2012}},
        {"buoyantPimpleFoam", {"overBuoyantPimpleDyMFoam", 2006}},
        {"rhoCentralFoam", {"rhoCentralDyMFoam", 2012}}};
    const auto found = table.find(solver);
    return found == table.end() || foamVersion::api >= found->second.until
               ? ""
               : solver
                     + " takes no dynamic mesh, and so takes no account of "
                       "holes. Use "
                     + found->second.name + '.';
}

solverProfile profileOf(const fvMesh& mesh)
{
    static const word running(programName());
    static const solverProfile* const tried = findProfile(running);
    if (tried)
    {
        return *tried;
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
    assumed.isPlain = flux && !has("cellMask");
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
