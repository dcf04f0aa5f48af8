// SPDX-License-Identifier: GPL-3.0-or-later
// The law of the wall, for cells that meet another zone's wall in a narrow gap.

#include "farWallLaw.H"
#include "StringStream.H"

namespace Foam::bfecc
{

namespace
{

//- A law's kind, kappa and E, as one vector that OpenFOAM can send
enum lawKind
{
    noLaw,
    viscousLaw,
    lawOfK,
    lawOfSpeed
};

constexpr scalar cMu = 0.09;

vector lawOf(const fvPatchScalarField& nut)
{
    const word& type = nut.type();
    if (!type.starts_with("nut") || !type.ends_with("WallFunction"))
    {
        return Zero;
    }

    // Its constants are private, but it writes them
    OStringStream text;
    nut.clone(nut.internalField())->write(text);
    const dictionary keys(IStringStream(text.str())());
    return {
        scalar(
            type == "nutLowReWallFunction" ? viscousLaw
            : type.starts_with("nutk")     ? lawOfK
                                           : lawOfSpeed),
        keys.getOrDefault<scalar>("kappa", 0.41),
        keys.getOrDefault<scalar>("E", 9.8)};
}

//- y+ over u+ by Spalding's law, at the Reynolds number u+ y+
scalar spaldingRatio(scalar reynolds, scalar kappa, scalar E)
{
    scalar low = 0, high = min(sqrt(reynolds), scalar(200));
    for (label i = 0; i < 50; ++i)
    {
        const scalar u = (low + high) / 2, x = kappa * u;
        const scalar y = u + (exp(x) - 1 - x - x * x / 2 - x * x * x / 6) / E;
        (u * y < reynolds ? low : high) = u;
    }
    return reynolds < 1e-6 ? 1 : reynolds / sqr(high);
}

//- Collective. A blended cell will not keep its value, so other ranks must be given it, as neighbours on this one are.
void fixValues(
    fvScalarMatrix& equation, const labelList& cells, const scalarField& values)
{
    equation.setValues(cells, values);
    const fvMesh& mesh = equation.psi().mesh();
    scalarField fixed(mesh.nCells(), -1);
    fixed.rmap(values, cells);
    const scalarList beyond = beyondBoundary<scalar>(mesh, fixed);
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        scalarField& coefficients = equation.boundaryCoeffs()[patch.index()];
        for (label i = 0; patch.coupled() && i < patch.size(); ++i)
        {
            if (const scalar value = beyond[patch.offset() + i]; value >= 0)
            {
                equation.source()[patch.faceCells()[i]] +=
                    value * std::exchange(coefficients[i], 0);
            }
        }
    }
}

scalar viscosityAt(const fvMesh& mesh, label celli)
{
    const auto* nu = mesh.findObject<volScalarField>("nu");
    return nu ? (*nu)[celli]
              : mesh.lookupObject<volScalarField>("thermo:mu")[celli]
                    / mesh.lookupObject<volScalarField>(
                        solverFields::density)[celli];
}

} // namespace

std::vector<farWallLaw::layer> farWallLaw::layers() const
{
    const fvMesh& mesh = fringe_.mesh();
    const auto* nut = mesh.findObject<volScalarField>("nut");
    if (!fringe_.gaps().nGhosts || !nut
        || (!mesh.foundObject<volScalarField>("nu")
            && !mesh.foundObject<volScalarField>("thermo:mu")))
    {
        return {};
    }
    laws_.resize(mesh.boundary().size(), -vector::one);
    vectorField lawAtFace(mesh.nBoundaryFaces(), Zero);
    for (const fvPatchScalarField& patch : nut->boundaryField())
    {
        vector& law = laws_[patch.patch().index()];
        law = law.x() < 0 ? lawOf(patch) : law;
        SubList<vector>(
            lawAtFace, patch.size(), patch.patch().patch().offset()) = law;
    }

    const auto& walls = fringe_.part<wallValues>();
    const auto& velocity =
        mesh.lookupObject<volVectorField>(solverFields::velocity);
    const auto* k = mesh.findObject<volScalarField>("k");
    const auto conditions = walls.atFaces(velocity);
    const List<vector> laws = walls.atSources<vector>(lawAtFace, Zero);
    const List<vector> areas = walls.atSources<vector>(
        List<vector>(SubList<vector>(
            mesh.faceAreas(), mesh.nBoundaryFaces(), mesh.nInternalFaces())),
        Zero);

    std::vector<layer> result(laws.size());
    forAll(laws, i)
    {
        const wallFace& face = fringe_.gaps().faces[i];
        if (face.cell < 0 || face.aperture > 0 || laws[i].x() == noLaw)
        {
            continue;
        }
        const label celli = face.cell;
        const vector normal = normalised(areas[i]);
        scalar half = 0;
        for (const label facei : mesh.cells()[celli])
        {
            half =
                max(half,
                    mag((mesh.faceCentres()[facei] - mesh.cellCentres()[celli])
                        & normal));
        }

        layer& l = result[i];
        l.hasLaw = true;
        l.kappa = laws[i].y();
        l.cMu25 = pow025(cMu);
        l.nu = viscosityAt(mesh, celli);
        l.reach = max(
            2
                * mag(
                    (mesh.faceCentres()[face.face] - mesh.cellCentres()[celli])
                    & normal),
            half / 10);
        const vector relative =
            velocity[celli] - conditions[i].beside(velocity[celli]);
        l.slip = mag(relative - normal * (normal & relative));

        // In a flat profile the cell stands for all the fluid down to the wall
        const scalar toCentre = face.fraction * l.reach,
                     toMiddle = (toCentre + half) / 2;
        const scalar yPlus =
            k ? l.cMu25 * sqrt(max((*k)[celli], scalar(0))) * toMiddle / l.nu
              : 0;
        const scalar ratio =
            laws[i].x() == viscousLaw ? 1
            : laws[i].x() == lawOfSpeed || !k
                ? spaldingRatio(l.slip * toMiddle / l.nu, l.kappa, laws[i].z())
            : yPlus > 5 ? yPlus * l.kappa / log(laws[i].z() * yPlus)
                        : 1;
        l.nut = l.nu * max(ratio - 1, scalar(0));
        l.y = toCentre + l.flatness() * (toMiddle - toCentre);
    }
    return result;
}

std::vector<scalar> farWallLaw::fractionsFor(const word& field) const
{
    const bool isVelocity = field == solverFields::velocity;
    std::vector<scalar> fractions;
    const std::vector<layer> all =
        isVelocity || field == "nuTilda" ? layers() : std::vector<layer>();
    if (!globalSum(all.size()))
    {
        return {};
    }

    const scalarField& eddies =
        fringe_.mesh().lookupObject<volScalarField>(isVelocity ? "nut" : field);
    const auto eddiesAcross = fringe_.links().acrossFaces<scalar>(eddies);
    for (std::size_t i = 0; i < all.size(); ++i)
    {
        const wallFace& face = fringe_.gaps().faces[i];
        const layer& l = all[i];
        fractions.push_back(
            !l.hasLaw ? face.fraction
                      : l.y / l.reach
                            * (l.nu
                               + (eddies[face.cell]
                                  + eddiesAcross(face.cell, face.face))
                                     / 2)
                            / (l.nu + isVelocity * l.nut));
    }
    return fractions;
}

scalarList farWallLaw::flatness() const
{
    const std::vector<layer> all = layers();
    scalarList inCells(fringe_.mesh().nCells(), Zero);
    if (!globalSum(all.size()))
    {
        return {};
    }
    for (std::size_t i = 0; i < all.size(); ++i)
    {
        if (all[i].hasLaw)
        {
            scalar& value = inCells[fringe_.gaps().faces[i].cell];
            value = max(value, all[i].flatness());
        }
    }

    // The second cells take that of the first
    const scalarList first(inCells);
    const auto across = fringe_.links().acrossFaces(first);
    for (const wallFace& face : fringe_.gaps().faces)
    {
        const fvMesh& mesh = fringe_.mesh();
        for (const label celli :
             {mesh.faceOwner()[face.face],
              mesh.isInternalFace(face.face) ? mesh.faceNeighbour()[face.face]
                                             : mesh.faceOwner()[face.face]})
        {
            for (const label facei : mesh.cells()[celli])
            {
                inCells[celli] =
                    first[celli] > 0
                        ? first[celli]
                        : max(inCells[celli], across(celli, facei));
            }
        }
    }
    return inCells;
}

void farWallLaw::constrain(fvScalarMatrix& equation) const
{
    const fvMesh& mesh = fringe_.mesh();
    const word& name = equation.psi().name();
    const auto* k = mesh.findObject<volScalarField>("k");
    if (!k || (name != "epsilon" && name != "omega"))
    {
        return;
    }

    // A cell in a corner takes the mean of its faces: the value, the production
    // and their number
    std::map<label, vector> sums;
    const std::vector<layer> all = layers();
    for (std::size_t i = 0; i < all.size(); ++i)
    {
        if (const layer& l = all[i]; l.hasLaw)
        {
            const label celli = fringe_.gaps().faces[i].cell;
            const scalar friction = l.cMu25 * sqrt(max((*k)[celli], scalar(0)));
            const scalar shear = friction / (l.kappa * l.y);
            const scalar value =
                name == "epsilon"
                    ? sqr(friction) * shear
                    : std::hypot(
                        shear / sqr(l.cMu25), 6 * l.nu / (0.075 * sqr(l.y)));
            sums.try_emplace(celli, Zero).first->second +=
                vector(value, (l.nu + l.nut) * l.slip / l.y * shear, 1);
        }
    }

    labelList cells;
    scalarField values;
    for (const auto& [celli, sum] : sums)
    {
        cells.append(celli);
        values.append(sum.x() / sum.z());
    }
    for (const word& production : mesh.names<volScalarField::Internal>(
             [](const word& each) { return each.ends_with(":G"); }))
    {
        auto& field =
            mesh.lookupObjectRef<volScalarField::Internal>(production);
        for (const auto& [celli, sum] : sums)
        {
            field[celli] = sum.y() / sum.z();
        }
    }
    if (fringe_.gaps().nGhosts)
    {
        fixValues(equation, cells, values);
    }
}

void farWallLaw::mend(tensorField& gradient) const
{
    const std::vector<layer> all = layers();
    if (!globalSum(all.size()))
    {
        return;
    }
    const fvMesh& mesh = fringe_.mesh();
    const auto& velocity =
        mesh.lookupObject<volVectorField>(solverFields::velocity);
    const auto velocityAcross = fringe_.links().acrossFaces<vector>(velocity);
    for (std::size_t i = 0; i < all.size(); ++i)
    {
        if (const wallFace& face = fringe_.gaps().faces[i]; all[i].hasLaw)
        {
            // The ghost has the wall's velocity, and the face had the mean
            const vector area = fringe_.links().outward(face.cell, face.face)
                                * mag(mesh.faceAreas()[face.face]);
            gradient[face.cell] +=
                all[i].flatness() * area
                * (velocityAcross(face.cell, face.face) - velocity[face.cell])
                / (2 * mesh.V()[face.cell]);
        }
    }
}

} // namespace Foam::bfecc
