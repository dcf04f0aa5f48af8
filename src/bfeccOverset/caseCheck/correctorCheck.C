// SPDX-License-Identifier: GPL-3.0-or-later
// Checks the meshes' non-orthogonality against the schemes and correctors.

#include "meshChecks.H"
#include "polyMeshTools.H"
#include "syncTools.H"
#include "unitConversion.H"

namespace Foam::bfecc
{

namespace
{

//- That of the pressure, or else the default or the first; null if none
const entry* mainLaplacian(const fvMesh& mesh)
{
    const dictionary* schemes = mesh.schemesDict().findDict("laplacianSchemes");
    if (!schemes)
    {
        return nullptr;
    }
    const entry* chosen = nullptr;
    for (const entry& one : *schemes)
    {
        const keyType& key = one.keyword();
        if (!one.isStream() || one.stream().size() < 2)
        {
            continue;
        }
        if (key.ends_with(",p)") || key.ends_with(",p_rgh)"))
        {
            return &one;
        }
        chosen = key == "default" || !chosen ? &one : chosen;
    }
    return chosen;
}

bool names(const entry* scheme, const word& name)
{
    return scheme
           && std::any_of(
               scheme->stream().begin(),
               scheme->stream().end(),
               [&](const token& one) { return one == name; });
}

//- The largest of the setting in any algorithm's block
label mostOf(const fvMesh& mesh, const word& key)
{
    label most = 0;
    for (const entry& block : mesh.solutionDict())
    {
        const entry* found =
            block.isDict() ? block.dict().findEntry(key) : nullptr;
        if (found && found->isStream() && found->stream().size() == 1
            && found->stream()[0].isNumber())
        {
            most = max(most, label(found->stream()[0].number()));
        }
    }
    return most;
}

} // namespace

problemList checkCorrectors(const fringeView& fringe)
{
    const fvMesh& mesh = fringe.mesh();
    const entry* scheme = mainLaplacian(mesh);
    const bool omitsCorrection =
        names(scheme, "uncorrected") || names(scheme, "orthogonal");
    if (!scheme
        || (!omitsCorrection && mostOf(mesh, "nNonOrthogonalCorrectors") > 0))
    {
        return {};
    }

    // The correction is tan(angle) of the flux. It is a third of it at the
    // first of these angles, and the second is what checkMesh calls severe.
    const scalar limit = omitsCorrection ? 20 : 70;
    const scalarField cosines(polyMeshTools::faceOrthogonality(
        mesh, mesh.faceAreas(), mesh.cellCentres()));
    const bitSet isOwn(syncTools::getMasterFaces(mesh));
    labelList counts(fringe.zones().size(), Zero);
    scalarList least(counts.size(), 1.0);
    forAll(cosines, facei)
    {
        const label zone = fringe.zones()[mesh.faceOwner()[facei]];
        least[zone] = min(least[zone], cosines[facei]);
        counts[zone] +=
            isOwn.test(facei) && cosines[facei] < cos(degToRad(limit));
    }
    oversetZones::sumOverRanks(counts);

    problemList problems;
    forAll(counts, zone)
    {
        if (!counts[zone])
        {
            continue;
        }
        const scalar worst = returnReduce(least[zone], minOp<scalar>());
        const std::string faces = sentence(
            counts[zone],
            " faces of zone ",
            zone,
            " are non-orthogonal by over ",
            limit,
            " degrees, and up to ",
            radToDeg(acos(max(worst, scalar(-1)))),
            ", but ");
        if (omitsCorrection)
        {
            problems.push_back(
                {"system/fvSchemes",
                 sentence(
                     faces,
                     "laplacianSchemes/",
                     scheme->keyword(),
                     " does not correct for that."),
                 "Use 'Gauss linear corrected', or 'limited corrected 0.5' on "
                 "a poor mesh."});
        }
        else
        {
            problems.push_back(
                {"system/fvSolution",
                 faces + "nNonOrthogonalCorrectors is 0.",
                 "Set it to 1 or 2, or mend the mesh: checkMesh marks those "
                 "faces."});
        }
    }
    return problems;
}

} // namespace Foam::bfecc
