// SPDX-License-Identifier: GPL-3.0-or-later
// The field oversetWeight, with which integrals count each place once.

#include "weightField.H"
#include "StringStream.H"
#include "motionSolver.H"

namespace Foam::bfecc
{

namespace
{

bool functionsName(const Time& runTime, const char* field)
{
    OStringStream text;
    text << runTime.controlDict().subOrEmptyDict("functions");
    return text.str().find(field) != std::string::npos;
}

//- Those of the entries 'patches', at any depth, that 'forces' is given
void findPatches(
    const dictionary& dict, const polyMesh& mesh, labelHashSet& found)
{
    const dictionary* solver = dict.findDict("solver");
    if (solver && solver->getOrDefault<word>("type", "") == "addedMass")
    {
        return;
    }
    for (const entry& e : dict)
    {
        if (e.isDict())
        {
            findPatches(e.dict(), mesh, found);
        }
        else if (e.keyword() == "patches")
        {
            found |= mesh.boundaryMesh().patchSet(e.get<wordRes>(), false);
        }
    }
}

} // namespace

weightField::weightField(const fringeView& stencil)
    : stencil_(stencil),
      weights_(
          stencil.links(), stencil.zones(), stencil.geometry()->boundaries),
      field_(
          IOobject(name, stencil.mesh().time().timeName(), stencil.mesh()),
          stencil.mesh(),
          dimensionedScalar(dimless, Zero)),
      isNamedByFunctions_(functionsName(stencil.mesh().time(), name))
{
    refresh();
    warnOfBodiesInTwoZones();
}

void weightField::refresh()
{
    revision_ = stencil_.revision();
    const labelUList& types = stencil_.donorRoles();
    weights_.update(types);
    field_.primitiveFieldRef() = weights_.ofCells(types);

    const boolList isPhysical =
        patchesThatCanCut(stencil_.mesh().boundaryMesh());
    for (fvPatchScalarField& values : field_.boundaryFieldRef())
    {
        const polyPatch& patch = values.patch().patch();
        values
            == (isPhysical[patch.index()]
                    ? weights_.ofFaces(patch, types, weights_.boundaries())
                    : scalarField(values.patchInternalField()));
    }
}

void weightField::follow()
{
    if (revision_ != stencil_.revision())
    {
        refresh();
    }
}

void weightField::refreshIfNeeded()
{
    if (isNamedByFunctions_ || stencil_.mesh().time().writeTime())
    {
        follow();
    }
    field_.writeOpt() = revision_ == stencil_.revision() ? IOobject::AUTO_WRITE
                                                         : IOobject::NO_WRITE;
}

void weightField::warnOfBodiesInTwoZones() const
{
    const fvMesh& mesh = stencil_.mesh();
    labelHashSet patches;
    for (const word& solver : mesh.sortedNames<motionSolver>())
    {
        findPatches(mesh.lookupObject<motionSolver>(solver), mesh, patches);
    }
    for (const label patchi : patches.sortedToc())
    {
        bool isShared = false;
        for (const scalar weight : field_.boundaryField()[patchi])
        {
            isShared = isShared || (weight > 0 && weight < 0.999);
        }
        if (returnReduce(isShared, orOp<bool>()))
        {
            Info << "bfeccOverset: warning: patch '"
                 << mesh.boundaryMesh()[patchi].name()
                 << "' of dynamicMeshDict overlaps a wall of another zone. The "
                 << "motion solver counts that part twice, so the body feels a "
                 << "wrong force. 'solver { type addedMass; }' counts it once"
                 << endl;
        }
    }
}

} // namespace Foam::bfecc
