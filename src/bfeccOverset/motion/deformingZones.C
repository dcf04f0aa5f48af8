// SPDX-License-Identifier: GPL-3.0-or-later
// Has OpenFOAM measure the zones that change their shape, and no others.

#include "deformingZones.H"
#include "cellLinks.H"
#include "surfaceFields.H"
#include "volFields.H"

namespace Foam::bfecc
{

namespace
{

template<class T>
void copyTo(const labelUList& places, const Field<T>& from, const Field<T>& to)
{
    const_cast<Field<T>&>(to).rmap(from, places);
}

} // namespace

deformingZones::deformingZones(
    const fvMesh& mesh, const oversetZones& zones, const boolList& deforms)
    : mesh_(mesh),
      part_(
          mesh,
          bitSet(cellsWhere(
              mesh, [&](label celli) { return deforms[zones[celli]]; }))),
      deforms(deforms)
{
}

void deformingZones::moveTo(const pointField& targets)
{
    part_.subMesh().movePoints(pointField(targets, part_.pointMap()));
    (void)part_.subMesh().V00();
}

template<class Field>
void deformingZones::copyFaces(const Field& from, const Field& to) const
{
    const labelList& faces = part_.faceMap();
    if constexpr (!std::is_same_v<Field, volVectorField>)
    {
        copyTo(
            SubList<label>(faces, from.size()),
            from.primitiveField(),
            to.primitiveField());
    }
    for (const auto& patch : from.boundaryField())
    {
        forAll(patch, i)
        {
            const auto& whole =
                to.boundaryField()[part_.patchMap()[patch.patch().index()]];
            const_cast<typename Field::value_type&>(
                whole
                    [faces[patch.patch().start() + i]
                     - whole.patch().start()]) = patch[i];
        }
    }
}

void deformingZones::copyGeometry() const
{
    const fvMesh& part = part_.subMesh();
    copyFaces(part.C(), mesh_.C());
    copyFaces(part.Cf(), mesh_.Cf());
    copyFaces(part.Sf(), mesh_.Sf());
    copyFaces(part.magSf(), mesh_.magSf());
    copyFaces(part.phi(), mesh_.phi());
    copyFaces(part.weights(), mesh_.weights());
    copyFaces(part.deltaCoeffs(), mesh_.deltaCoeffs());
    copyFaces(part.nonOrthDeltaCoeffs(), mesh_.nonOrthDeltaCoeffs());
    copyFaces(
        part.nonOrthCorrectionVectors(), mesh_.nonOrthCorrectionVectors());
    copyTo(part_.faceMap(), part.faceCentres(), mesh_.faceCentres());
    copyTo(part_.faceMap(), part.faceAreas(), mesh_.faceAreas());
    copyTo(part_.cellMap(), part.cellCentres(), mesh_.cellCentres());
    copyTo(part_.cellMap(), part.cellVolumes(), mesh_.cellVolumes());
}

void deformingZones::copyOldVolumes() const
{
    copyTo(part_.cellMap(), part_.subMesh().V0().field(), mesh_.V0().field());

    // The only sign that a time scheme has asked for the older ones
    if (mesh_.V0().writeOpt() == IOobject::AUTO_WRITE)
    {
        copyTo(
            part_.cellMap(),
            part_.subMesh().V00().field(),
            mesh_.V00().field());
    }
}

} // namespace Foam::bfecc
