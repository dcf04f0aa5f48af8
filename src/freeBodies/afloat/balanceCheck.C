// SPDX-License-Identifier: GPL-3.0-or-later
// Checks that a body at a free surface can stay there.

#include "balanceCheck.H"
#include "exchange.H"
#include "hydrostatics.H"
#include "sideFiles.H"
#include "uniformDimensionedFields.H"
#include "volFields.H"
#include "cellLinks.H"

namespace Foam::bfecc
{

namespace
{

//- Weight over buoyancy, or the inverse. A test of decay may start from less; the whole mass in a half model gives 2.
constexpr scalar farFromBalance = 1.8;

//- In the body's heights. A round body is neutral, and its facets must not tip the verdict.
constexpr scalar leastStability = -0.01;

//- The mean height of the jumps in a fraction; nothing if it has none
std::optional<scalar> levelOf(const volScalarField& fraction, const vector& up)
{
    const fvMesh& mesh = fraction.mesh();
    const scalarList beyond = beyondBoundary(mesh, fraction.primitiveField());
    scalar area = 0, sum = 0;
    forAll(mesh.faces(), facei)
    {
        const label i = facei - mesh.nInternalFaces();
        const scalar jump =
            fraction[mesh.faceOwner()[facei]]
            - (i < 0 ? fraction[mesh.faceNeighbour()[facei]] : beyond[i]);
        const scalar part =
            mag(jump * (mesh.faceAreas()[facei] & up)) / (i < 0 ? 1 : 2);
        area += part;
        sum += part * (mesh.faceCentres()[facei] & up);
    }
    sumOverRanks(area, sum);
    return area > 0 ? std::optional(sum / area) : std::nullopt;
}

} // namespace

problemList checkBalance(const fvMesh& mesh, mechanism& bodies)
{
    const auto fluids = fluidPair::of(mesh);
    const auto* fraction =
        fluids ? mesh.findObject<volScalarField>(fluids->fraction) : nullptr;
    const IOobject file = sideFile("g", mesh.time().constant(), mesh.time());

    // Joined bodies bear each other
    if (!fraction || fluids->liquidDensity == 0 || bodies.bodies().size() != 1
        || !bodies.feelsFluid() || !bodies.velocity().isZero()
        || !isOnAllRanks<uniformDimensionedVectorField>(file))
    {
        return {};
    }
    const vector up = -normalised(uniformDimensionedVectorField(file).value());
    const auto level = levelOf(*fraction, up);
    const bodyOutline& body = bodies.bodies()[0];
    const enclosedSolid solid(mesh, labelHashSet(body.patches));
    const auto [low, high] = solid.heights(up);
    if (!level || !solid.isClosed() || *level <= low || *level >= high)
    {
        return {};
    }

    const denseMatrix motions =
        resolvedMotions(mesh).asDiagonal()
        * bodies.places(column::Zero(bodies.size()))[0].jacobian
        * bodies.freedom();
    const auto can = [&](const six& motion)
    { return !(motion.transpose() * motions).isZero(); };
    const bodyMass own = bodies.massOf(0);
    const scalar wet = solid.submerged(up, *level).size;
    const scalar borne = wet * fluids->liquidDensity
                         + (solid.solid().size - wet) * fluids->gasDensity;
    if (max(own.mass, borne) > farFromBalance * min(own.mass, borne))
    {
        return !can(sixOf(up, Zero))
                   ? problemList()
                   : problemList{
                       {"constant/dynamicMeshDict",
                        sentence(
                            body.name,
                            " is far out of balance: it has the mass ",
                            own.mass,
                            ", and displaces ",
                            borne,
                            '.'),
                        "Unless it is meant to rise or plunge, correct 'mass', "
                        "which is that of the part in the mesh, or use "
                        "setFreeBody -afloat."}};
    }
    for (direction d = 0; d < 3; ++d)
    {
        const vector axis = tensor(tensor::I).row(d);
        const scalar height =
            solid.metacentricHeight(up, *level, own.centre, axis);
        if (mag(axis & up) < 0.5 && can(sixOf(Zero, axis))
            && height < leastStability * (high - low))
        {
            return {
                {"constant/dynamicMeshDict",
                 sentence(
                     body.name,
                     " is unstable, and will capsize about ",
                     "xyz"[d],
                     ": its metacentric height is ",
                     height,
                     '.'),
                 "Unless that is meant, lower 'centreOfMass' by more than "
                 "that."}};
        }
    }
    return {};
}

} // namespace Foam::bfecc
