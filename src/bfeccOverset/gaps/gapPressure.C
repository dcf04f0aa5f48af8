// SPDX-License-Identifier: GPL-3.0-or-later
// Suits a pressure equation to narrow and closed gaps.

#include "gapPressure.H"
#include "faceFields.H"
#include "fringeFields.H"
#include "pressureEquation.H"
#include "surfaceFields.H"
#include "gapFluxes.H"

namespace Foam::bfecc
{

namespace
{

//- A blended cell with walls all round is no pocket, as it has donors. But
//  they count in proportion to its diagonal, of which nothing is left.
void holdWalledInCells(
    const fringeView& stencil,
    fvScalarMatrix& equation,
    const scalarField& sizes)
{
    const scalarField left(equation.D());
    for (const label celli : stencil.interpolationCells())
    {
        if (stencil.cellInterpolationWeight()[celli] < 1
            && mag(left[celli]) < 1e-12 * mag(sizes[celli]))
        {
            equation.diag()[celli] += sizes[celli];
            equation.source()[celli] = sizes[celli] * equation.psi()[celli];
        }
    }
}

} // namespace

void gapPressure::forgetApertures() const
{
    const fvMesh& mesh = stencil_.mesh();
    if (!mesh.foundObject<volVectorField>(solverFields::velocity))
    {
        return;
    }
    const std::vector<scalar> open = gapApertures(stencil_);
    labelHashSet widened;
    for (std::size_t i = 0; i < open.size(); ++i)
    {
        if (const wallFace& face = stencil_.gaps().faces[i];
            open[i] > face.aperture)
        {
            widened.insert(face.face);
        }
    }
    for (const word& name :
         globalSum(widened.size()) ? carriedFaceFields(mesh) : wordList())
    {
        matchPastToCells(mesh, name, widened.sortedToc());
    }
}

void gapPressure::lendFlux(const scalarField& pressure)
{
    const auto across = stencil_.links().acrossFaces<scalar>(pressure);
    for (std::size_t i = 0; i < removed_.size(); ++i)
    {
        const label facei = stencil_.gaps().faces[i].face,
                    owner = stencil_.mesh().faceOwner()[facei];
        amendment_.lend(
            facei, removed_[i] * (pressure[owner] - across(owner, facei)));
    }
}

std::vector<scalar> gapPressure::wallFluxes(
    const fvScalarMatrix& equation) const
{
    const fvMesh& mesh = stencil_.mesh();
    const std::vector<wallFace>& faces = stencil_.gaps().faces;
    std::vector<scalar> fluxes = bfecc::wallFluxes(
        stencil_, mesh.lookupObject<volVectorField>(solverFields::velocity));
    const bool isRelative = predictsRelativeFlux(equation);
    for (std::size_t i = 0; isRelative && i < faces.size(); ++i)
    {
        fluxes[i] -= meshFlux(mesh, faces[i].face);
    }

    if (equation.dimensions() == dimMass / dimTime)
    {
        const auto densities = stencil_.part<wallValues>().atFaces(
            mesh.lookupObject<volScalarField>(solverFields::density));
        for (std::size_t i = 0; i < faces.size(); ++i)
        {
            fluxes[i] *= densities[i].value;
        }
    }
    return fluxes;
}

void gapPressure::closeFaces(fvScalarMatrix& equation)
{
    const fvMesh& mesh = stencil_.mesh();
    const std::vector<wallFace>& faces = stencil_.gaps().faces;
    const auto walls = stencil_.part<wallValues>().atFaces(equation.psi());
    auto& correction = equation.faceFluxCorrectionPtr();
    surfaceScalarField* const predicted = amendment_.begin(equation);
    const std::vector<scalar> fluxes =
        predicted ? wallFluxes(equation) : std::vector<scalar>();
    if (predicted || !amendment_.flux())
    {
        apertures_ = gapApertures(stencil_);
    }

    removed_.assign(faces.size(), 0);

    for (std::size_t i = 0; i < faces.size(); ++i)
    {
        const wallFace& face = faces[i];
        if (walls[i].fixed > 0)
        {
            if (face.cell >= 0 && face.aperture == 0)
            {
                outlets_.add(equation, face, walls[i], 1);
            }
            continue;
        }

        std::vector<label> cells(face.cell >= 0, face.cell);
        if (face.aperture > 0 && mesh.isInternalFace(face.face))
        {
            cells.push_back(mesh.faceNeighbour()[face.face]);
        }
        const faceLink<scalar> link(equation, face.face);
        removed_[i] =
            amendment_.diagonalSign() * (1 - apertures_[i]) * link.get()[0];
        link.scale(apertures_[i], cells);

        const scalar closed = 1 - apertures_[i];
        if (predicted)
        {
            amendment_.add(
                equation,
                face.face,
                closed * (fluxes[i] - link.in(*predicted)));
        }

        // What leaves the non-orthogonal correction enters the source
        if (correction)
        {
            const scalar lost = closed * link.in(*correction);
            link.in(*correction) -= lost;
            for (const label celli : cells)
            {
                equation.source()[celli] += link.isOwner(celli) ? lost : -lost;
            }
        }
    }
}

std::optional<referencePin> gapPressure::beforeSolve(fvScalarMatrix& equation)
{
    const bool isNeeded = stencil_.gaps().nGhosts || stencil_.cancelsDefect();
    return beforeSolve(equation, isNeeded ? findPin(equation) : std::nullopt);
}

std::optional<referencePin> gapPressure::beforeSolve(
    fvScalarMatrix& equation, const std::optional<referencePin>& pin)
{
    outlets_ = {};
    if (!stencil_.gaps().nGhosts)
    {
        pockets_.clear();
        return pin;
    }
    const scalarField sizes(equation.D());
    closeFaces(equation);
    const auto pinLeft = pockets_.beforeSolve(equation, sizes, pin);
    holdWalledInCells(stencil_, equation, sizes);
    return pinLeft;
}

void gapPressure::afterSolve(fvScalarMatrix& equation)
{
    if (!stencil_.gaps().nGhosts && !stencil_.gaps().nDry)
    {
        return;
    }
    outlets_.restore();

    auto& pressure = const_cast<volScalarField&>(equation.psi());
    scalarField& values = pressure.primitiveFieldRef();
    const scalarField solved(values);
    pockets_.afterSolve(values);
    stencil_.part<wallValues>().fill(pressure.name(), values);

    // Evaluating all patches would fill the acceptors again, and spoil the flux
    for (fvPatchScalarField& patch : pressure.boundaryFieldRef())
    {
        const labelUList& cells = patch.patch().faceCells();
        for (label i = 0;
             !patch.fixesValue() && !patch.patch().patch().coupled()
             && i < patch.size();
             ++i)
        {
            patch[i] += values[cells[i]] - solved[cells[i]];
        }
    }
    tellOtherRanks(pressure);
    if (stencil_.gaps().nGhosts && profileOf(stencil_.mesh()).hasFluxMatrix)
    {
        lendFlux(values);
    }
}

} // namespace Foam::bfecc
