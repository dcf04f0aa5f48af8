// SPDX-License-Identifier: GPL-3.0-or-later
// Keeps holes and ghosts out of the pressure's gradient.

#include "pressureGradient.H"
#include "fringeView.H"
#include "surfaceFields.H"

#include "wallValues.H"
#include "holeNeighbours.H"
#include "surfaceLevels.H"

namespace Foam::bfecc
{

namespace
{

//- Gauss's gradient with linear interpolation, for single cells
class localGradient
{
    const volScalarField& field_;
    const scalarField& weights_;
    scalarField onBoundary_;

public:
    //- Collective
    explicit localGradient(const volScalarField& field)
        : field_(field),
          weights_(field.mesh().weights()),
          onBoundary_(
              field,
              SubList<label>(
                  field.mesh().faceOwner(),
                  field.mesh().nBoundaryFaces(),
                  field.mesh().nInternalFaces()))
    {
        for (const fvPatchScalarField& patch : field.boundaryField())
        {
            SubList<scalar> values(
                onBoundary_, patch.size(), patch.patch().patch().offset());
            if (patch.patch().patch().coupled())
            {
                const scalarField& w = patch.patch().weights();
                values =
                    (w * patch.patchInternalField()
                     + (1 - w) * patch.patchNeighbourField())();
            }
            else
            {
                values = patch;
            }
        }
    }

    vector in(label celli, const bitSet& isLeftOut) const
    {
        const fvMesh& mesh = field_.mesh();
        vector sum = Zero;
        for (const label facei : mesh.cells()[celli])
        {
            const label owner = mesh.faceOwner()[facei];
            const scalar value =
                mesh.isInternalFace(facei)
                    ? weights_[facei] * field_[owner]
                          + (1 - weights_[facei])
                                * field_[mesh.faceNeighbour()[facei]]
                    : onBoundary_[facei - mesh.nInternalFaces()];
            if (!isLeftOut.test(facei))
            {
                sum += (owner == celli ? 1 : -1) * (value - field_[celli])
                       * mesh.faceAreas()[facei];
            }
        }
        return sum / mesh.V()[celli];
    }
};

} // namespace

void pressureGradient::findHoles()
{
    const fvMesh& mesh = stencil_.mesh();
    boolList isHole = cellsWhere(
        mesh,
        [&](label celli) { return stencil_.cellTypes()[celli] == holeCell; });
    facesHole_ = facesOfMarked(mesh, isHole);
    besideHoles_.clear();
    for (const label celli : stencil_.interpolationCells())
    {
        const cell& faces = mesh.cells()[celli];
        if (std::any_of(
                faces.begin(),
                faces.end(),
                [&](label facei) { return facesHole_.test(facei); }))
        {
            besideHoles_.push_back(celli);
        }
    }
}

bool pressureGradient::balancesGravity(const word& name) const
{
    // Later releases mask the density
    const word of = solverFields::gradientOf(name);
    return (of == solverFields::buoyantPressure || of == solverFields::density
            || of == "(cellMask*rho)")
           && stencil_.findPart<surfaceLevels>();
}

void pressureGradient::mend(const word& name, vectorField& gradient)
{
    const bool isDensity =
        balancesGravity(name)
        && !solverFields::isPressure(solverFields::gradientOf(name));
    const word of = isDensity ? word(solverFields::density)
                              : solverFields::gradientOf(name);
    const auto* pressure = isDensity || solverFields::isPressure(of)
                               ? stencil_.mesh().findObject<volScalarField>(of)
                               : nullptr;
    if (!pressure || !stencil_.hasRows())
    {
        return;
    }
    if (std::exchange(revision_, stencil_.revision()) != stencil_.revision())
    {
        findHoles();
    }
    const localGradient local(*pressure);
    for (const label celli : besideHoles_)
    {
        gradient[celli] = local.in(celli, facesHole_);
    }
    if (!stencil_.gaps().nGhosts)
    {
        return;
    }

    const std::vector<wallFace>& faces = stencil_.gaps().faces;
    const auto walls = stencil_.part<wallValues>().atFaces(*pressure);
    bitSet isClosed(stencil_.mesh().nFaces());
    for (std::size_t i = 0; i < faces.size(); ++i)
    {
        isClosed.set(
            faces[i].face, faces[i].aperture == 0 && walls[i].fixed == 0);
    }
    for (const wallFace& face : faces)
    {
        if (face.cell >= 0 && isClosed.test(face.face))
        {
            gradient[face.cell] = local.in(face.cell, isClosed);
        }
    }
}

} // namespace Foam::bfecc
