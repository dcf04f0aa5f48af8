// SPDX-License-Identifier: GPL-3.0-or-later
// The added mass of bodies, from potential flow on the overset matrix.

#include "potentialFlow.H"
#include "bfeccStencil.H"
#include "fixedGradientFvPatchFields.H"
#include "fvMatrices.H"
#include "gaussGrad.H"
#include "gaussLaplacianScheme.H"
#include "linear.H"
#include "pocketLevels.H"

namespace Foam::bfecc
{

namespace
{

//- The pressure that a unit acceleration of one body makes in still fluid
class potentialFlow
{
    const wallScene& scene_;
    const wallShares& shares_;
    const fvMesh& mesh_;
    const volScalarField& density_;
    const volScalarField& pressure_;
    const bfeccStencil* const stencil_;
    const pocketLevels pockets_;

    surfaceScalarField conductance_;

    //- Lets a closed domain or a sealed pocket have a solution
    scalarField leak_;

    //- Of the last solution but one
    vectorField gradient_;

    dictionary controls_;
    label mostPasses_ = 1;
    label nUnconverged_ = 0;

    IOobject named(const word& name) const
    {
        return {
            name,
            mesh_.time().timeName(),
            mesh_,
            IOobject::NO_READ,
            IOobject::NO_WRITE,
            false};
    }

    static const volScalarField& solvedPressure(const fvMesh& mesh)
    {
        const auto* buoyant =
            mesh.findObject<volScalarField>(solverFields::buoyantPressure);
        return buoyant ? *buoyant : mesh.lookupObject<volScalarField>("p");
    }

    wordList patchTypes(label body) const;

    //- From beside a wall face's cell centre, along the wall to the face's
    scalar riseAlongWall(label facei) const
    {
        const label celli = mesh_.faceOwner()[facei];
        const vector normal = scene_.links().outward(celli, facei);
        const vector way =
            mesh_.faceCentres()[facei] - mesh_.cellCentres()[celli];
        return gradient_[celli] & (way - normal * (normal & way));
    }

    //- Collective. What the body pushes through the faces of other zones' ghosts
    scalarField gapInflow(label body, label motion) const;

    //- Collective
    void solveOnce(volScalarField& potential, const scalarField& inflow);

    //- Collective
    vectorField faceForces(label body, const volScalarField& potential) const;

public:
    potentialFlow(
        const wallScene& scene,
        const wallShares& shares,
        const volScalarField& density);

    //- Collective. One column of the added mass.
    column reaction(label body, label motion, const std::vector<label>& bodies);

    label nUnconverged() const { return nUnconverged_; }
};

potentialFlow::potentialFlow(
    const wallScene& scene,
    const wallShares& shares,
    const volScalarField& density)
    : scene_(scene),
      shares_(shares),
      mesh_(scene.mesh()),
      density_(density),
      pressure_(solvedPressure(mesh_)),
      stencil_(mesh_.findObject<bfeccStencil>(bfeccStencil::typeName)),
      pockets_(stencil_, pressure_),
      conductance_(
          named("addedMassConductance"),
          mesh_.magSf() / linearInterpolate(density)),
      controls_(mesh_.solver(pressure_.name()))
{
    scalar reach = 3 * mesh_.bounds().mag();
    for (label body = 0; body < scene.nBodies(); ++body)
    {
        reach = max(reach, 100 * scene.wall(body).radius());
    }
    leak_ = mesh_.V().field() / (density.primitiveField() * sqr(reach));

    // Faces that are square to within 3 degrees need no corrector
    if (max(mag(mesh_.nonOrthCorrectionVectors())).value() > 0.05)
    {
        mostPasses_ = 5;
    }

    // As close as the pressure, or the ranks would show in the motion
    controls_.set(
        "tolerance",
        std::clamp(
            controls_.getOrDefault<scalar>("tolerance", 1e-6), 1e-10, 1e-5));
    controls_.set("relTol", 0);
    controls_.set("minIter", 0);
    controls_.set("maxIter", 2000);
}

wordList potentialFlow::patchTypes(label body) const
{
    wordList types(mesh_.boundary().size());
    for (const fvPatch& patch : mesh_.boundary())
    {
        const label i = patch.index();
        types[i] = polyPatch::constraintType(patch.type())     ? patch.type()
                   : scene_.body(body).patches.found(i)        ? "fixedGradient"
                   : pressure_.boundaryField()[i].fixesValue() ? "fixedValue"
                                                               : "zeroGradient";
    }
    return types;
}

scalarField potentialFlow::gapInflow(label body, label motion) const
{
    scalarField inflow(mesh_.nCells(), Zero);
    if (!stencil_ || !stencil_->gaps().nGhosts)
    {
        return inflow;
    }
    volVectorField velocity(
        named("addedMassVelocity"), mesh_, dimensionedVector(dimless, Zero));
    const six unit = six::Unit(motion);
    for (const label patchi : scene_.body(body).patches)
    {
        const vectorField arms(
            mesh_.Cf().boundaryField()[patchi] - scene_.wall(body).centre());
        velocity.boundaryFieldRef()[patchi]
            == linearOf(unit) + (angularOf(unit) ^ arms);
    }
    const std::vector<wallFace>& faces = stencil_->gaps().faces;
    const auto walls = stencil_->walls().atFaces(velocity);
    for (std::size_t i = 0; i < faces.size(); ++i)
    {
        if (faces[i].cell >= 0 && faces[i].aperture == 0)
        {
            inflow[faces[i].cell] +=
                mag(mesh_.faceAreas()[faces[i].face])
                * (walls[i].value
                   & scene_.links().outward(faces[i].cell, faces[i].face));
        }
    }
    return inflow;
}

void potentialFlow::solveOnce(
    volScalarField& potential, const scalarField& inflow)
{
    // Not by fvSchemes, which may have no default for a field of ours
    surfaceScalarField atFaces(linearInterpolate(potential));
    for (label body = 0; body < scene_.nBodies(); ++body)
    {
        for (const label patchi : scene_.body(body).patches)
        {
            fvsPatchScalarField& wall = atFaces.boundaryFieldRef()[patchi];
            forAll(wall, i)
            {
                wall[i] += riseAlongWall(wall.patch().start() + i);
            }
        }
    }
    const volVectorField gradient(
        named("addedMassGradient"),
        fv::gaussGrad<scalar>::gradf(atFaces, "addedMassGradient"));
    gradient_ = gradient.primitiveField();
    const surfaceScalarField skewFlux(
        conductance_
        * (mesh_.nonOrthCorrectionVectors() & linearInterpolate(gradient)));
    fvScalarMatrix equation(
        fv::gaussLaplacianScheme<scalar, scalar>::fvmLaplacianUncorrected(
            conductance_, mesh_.nonOrthDeltaCoeffs(), potential));
    equation.diag() -= leak_;
    scalarField& source = equation.source();
    source -= inflow;
    forAll(mesh_.neighbour(), facei)
    {
        source[mesh_.owner()[facei]] -= skewFlux[facei];
        source[mesh_.neighbour()[facei]] += skewFlux[facei];
    }
    for (const fvsPatchScalarField& fluxes : skewFlux.boundaryField())
    {
        forAll(fluxes, i)
        {
            source[fluxes.patch().faceCells()[i]] -= fluxes[i];
        }
    }

    const int level = std::exchange(SolverPerformance<scalar>::debug, 0);
    nUnconverged_ += equation.solve(controls_).finalResidual() > 1e-3;
    SolverPerformance<scalar>::debug = level;
    pockets_.takeOut(potential);
}

vectorField potentialFlow::faceForces(
    label body, const volScalarField& potential) const
{
    scalarField values(potential.primitiveField());
    if (stencil_)
    {
        stencil_->walls().fillDry(pressure_.name(), values);
    }
    const labelList& faces = scene_.wall(body).faces();
    vectorField forces(faces.size());
    forAll(faces, i)
    {
        const label celli = mesh_.faceOwner()[faces[i]];
        forces[i] = mesh_.faceAreas()[faces[i]]
                    * (values[celli] + onBoundary(potential, faces[i])
                       - potential[celli] + riseAlongWall(faces[i]));
    }
    return forces;
}

column potentialFlow::reaction(
    label body, label motion, const std::vector<label>& bodies)
{
    volScalarField potential(
        named("addedMassPotential"),
        mesh_,
        dimensionedScalar(dimless, Zero),
        patchTypes(body));
    const wallSurvey survey(scene_, shares_, body);
    scalar size = 0;
    for (const label patchi : scene_.body(body).patches)
    {
        const fvPatch& patch = mesh_.boundary()[patchi];
        auto* wall = dynamic_cast<fixedGradientFvPatchScalarField*>(
            &potential.boundaryFieldRef()[patchi]);
        for (label i = 0; wall && i < patch.size(); ++i)
        {
            const scalar speed = survey.normalSpeeds(patch.start() + i)[motion];
            wall->gradient()[i] = speed * density_[patch.faceCells()[i]];
            conductance_.boundaryFieldRef()[patchi][i] =
                patch.magSf()[i] / density_[patch.faceCells()[i]];
            size = max(size, mag(speed));
        }
    }

    // A circle that turns moves no fluid
    column forces = column::Zero(6 * label(bodies.size()));
    if (returnReduce(size, maxOp<scalar>())
        < 1e-4 * (motion < 3 ? 1 : scene_.wall(body).radius()))
    {
        return forces;
    }

    const scalarField inflow(gapInflow(body, motion));
    gradient_ = vectorField(mesh_.nCells(), Zero);

    vectorField last(scene_.wall(body).faces().size(), Zero);
    for (label pass = 0; pass < mostPasses_; ++pass)
    {
        solveOnce(potential, inflow);
        const vectorField own(faceForces(body, potential));
        const scalar change = gSum(mag(own - last)());
        last = own;
        if (change < 0.01 * gSum(mag(own)()))
        {
            break;
        }
    }
    for (std::size_t i = 0; i < bodies.size(); ++i)
    {
        forces.segment<6>(6 * label(i)) =
            wallSurvey(scene_, shares_, bodies[i])
                .total(faceForces(bodies[i], potential));
    }
    return forces;
}

} // namespace

denseMatrix solveAddedMass(
    const wallScene& scene,
    const wallShares& shares,
    const std::vector<label>& bodies,
    const volScalarField& density)
{
    potentialFlow flow(scene, shares, density);
    const label size = 6 * label(bodies.size());
    denseMatrix mass = denseMatrix::Zero(size, size);
    for (label i = 0; i < size; ++i)
    {
        if (scene.resolved()[i % 6] > 0)
        {
            mass.col(i) = flow.reaction(bodies[i / 6], i % 6, bodies);
        }
    }
    if (flow.nUnconverged())
    {
        Info << "bfeccOverset: warning: " << flow.nUnconverged()
             << " solves for the added mass did not converge. They use the "
             << "pressure's solver in fvSolution; try GAMG" << endl;
    }
    return positivePart(mass);
}

} // namespace Foam::bfecc
