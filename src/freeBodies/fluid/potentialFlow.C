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
#include "gapFluxes.H"

namespace Foam::bfecc
{

namespace
{

using bodyList = std::vector<label>;

scalar& atFace(surfaceScalarField& field, label facei)
{
    return field.mesh().isInternalFace(facei)
               ? field[facei]
               : const_cast<scalar&>(onBoundary(field, facei));
}

//- In the sum of their sizes
scalar spacing(const wallScene& scene, label one, label other)
{
    const smoothWall &a = scene.wall(one), &b = scene.wall(other);
    const vector way = a.centre() - b.centre();
    return mag(way - scene.periodsIn(way)) / (a.extent() + b.extent());
}

label nearestOf(const wallScene& scene, const bodyList& group, label body)
{
    return *std::min_element(
        group.begin(),
        group.end(),
        [&](label a, label b)
        {
            return (1 + tieTolerance) * spacing(scene, a, body)
                   < spacing(scene, b, body);
        });
}

//- Bodies that are far apart share their solves, so that many cost as few do
std::vector<bodyList> groupsOf(const wallScene& scene, const bodyList& bodies)
{
    // A duct couples bodies at any distance, so a few are solved one by one
    constexpr std::size_t leastGroups = 12;

    // Here two discs, or two spheres, add 1 % to each other's added mass
    const scalar apart =
        scene.links().nDims() < 3 && scene.wedgeShare() == 1 ? 7 : 3.5;
    std::vector<bodyList> groups;
    for (const label body : bodies)
    {
        bodyList* roomiest = nullptr;
        scalar most = apart;
        for (bodyList& group : groups)
        {
            // Round-off must not choose among the places of a lattice
            const scalar room =
                spacing(scene, nearestOf(scene, group, body), body);
            if (groups.size() >= leastGroups
                && room > (1 + tieTolerance) * most)
            {
                roomiest = &group;
                most = room;
            }
        }
        (roomiest ? *roomiest : groups.emplace_back()).push_back(body);
    }
    return groups;
}

//- The pressure that a unit acceleration of some bodies makes in still fluid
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

    //- Of the gaps' wall faces
    std::vector<scalar> apertures_;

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

    //- A density-based solver has none for its pressure
    static dictionary controlsOf(const volScalarField& pressure)
    {
        const dictionary* given =
            pressure.mesh().solutionDict().subDict("solvers").findDict(
                pressure.name());
        return given ? *given
                     : dictionary(
                         IStringStream("solver GAMG; smoother GaussSeidel;")());
    }

    wordList patchTypes(const bodyList& group) const;

    //- From beside a wall face's cell centre, along the wall to the face's
    scalar riseAlongWall(label facei) const
    {
        const label celli = mesh_.faceOwner()[facei];
        const vector normal = scene_.links().outward(celli, facei);
        const vector way =
            mesh_.faceCentres()[facei] - mesh_.cellCentres()[celli];
        return gradient_[celli] & (way - normal * (normal & way));
    }

    //- Collective. What the bodies push through the faces that gaps close
    scalarField gapInflow(const bodyList& group, label motion) const;

    //- Collective
    void solveOnce(volScalarField& potential, const scalarField& inflow);

    //- Collective
    vectorField faceForces(
        const bodyList& bodies, const volScalarField& potential) const;

public:
    potentialFlow(
        const wallScene& scene,
        const wallShares& shares,
        const volScalarField& density,
        bool isThrottled);

    //- Collective. Have a body push the fluid; false if that motion moves none.
    bool push(volScalarField& potential, label body, label motion);

    //- Collective. One column of the added mass for each of a group. It holds the forces on those bodies that are nearest to that one.
    void react(
        bodyList group,
        label motion,
        const bodyList& bodies,
        denseMatrix& mass);

    label nUnconverged() const { return nUnconverged_; }
    bool usesMultigrid() const
    {
        return controls_.get<word>("solver") == "GAMG";
    }
};

potentialFlow::potentialFlow(
    const wallScene& scene,
    const wallShares& shares,
    const volScalarField& density,
    bool isThrottled)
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
      controls_(controlsOf(pressure_))
{
    scalar reach = 3 * mesh_.bounds().mag();
    for (label body = 0; body < scene.nBodies(); ++body)
    {
        reach = max(reach, 100 * scene.wall(body).radius());
    }
    leak_ = mesh_.V().field() / (density.primitiveField() * sqr(reach));

    // A pocket that is all but shut resists many times harder than an open one
    if (stencil_ && stencil_->gaps().nGhosts)
    {
        apertures_ = gapApertures(*stencil_);
    }
    for (std::size_t i = 0; i < apertures_.size(); ++i)
    {
        if (const wallFace& face = stencil_->gaps().faces[i]; face.aperture > 0)
        {
            apertures_[i] = isThrottled ? apertures_[i] : 1;
            atFace(conductance_, face.face) *= apertures_[i];
        }
    }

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

wordList potentialFlow::patchTypes(const bodyList& group) const
{
    const auto isPushing = [&](label patchi)
    {
        return std::any_of(
            group.begin(),
            group.end(),
            [&](label body)
            { return scene_.body(body).patches.found(patchi); });
    };
    wordList types(mesh_.boundary().size());
    for (const fvPatch& patch : mesh_.boundary())
    {
        const label i = patch.index();
        types[i] = polyPatch::constraintType(patch.type())     ? patch.type()
                   : isPushing(i)                              ? "fixedGradient"
                   : pressure_.boundaryField()[i].fixesValue() ? "fixedValue"
                                                               : "zeroGradient";
    }
    return types;
}

scalarField potentialFlow::gapInflow(const bodyList& group, label motion) const
{
    scalarField inflow(mesh_.nCells(), Zero);
    if (!stencil_ || !stencil_->gaps().nGhosts)
    {
        return inflow;
    }
    volVectorField velocity(
        named("addedMassVelocity"),
        mesh_,
        dimensionedVector(dimless, Zero),
        "fixedValue");
    const six unit = six::Unit(motion);
    for (const label body : group)
    {
        for (const label patchi : scene_.body(body).patches)
        {
            const vectorField arms(
                mesh_.Cf().boundaryField()[patchi]
                - scene_.wall(body).centre());
            velocity.boundaryFieldRef()[patchi]
                == linearOf(unit) + (angularOf(unit) ^ arms);
        }
    }
    const std::vector<wallFace>& faces = stencil_->gaps().faces;
    const std::vector<scalar> fluxes = wallFluxes(*stencil_, velocity);
    for (std::size_t i = 0; i < faces.size(); ++i)
    {
        const label facei = faces[i].face;
        const scalar flux = (1 - apertures_[i]) * fluxes[i];
        inflow[mesh_.faceOwner()[facei]] += flux;
        if (mesh_.isInternalFace(facei))
        {
            inflow[mesh_.faceNeighbour()[facei]] -= flux;
        }
    }
    for (const ghostCell& ghost : stencil_->gaps().ghosts)
    {
        inflow[ghost.cell] = 0;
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
    pockets_.addYield(equation, scene_.links().nDims());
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
    const bodyList& bodies, const volScalarField& potential) const
{
    scalarField values(potential.primitiveField());
    if (stencil_)
    {
        stencil_->walls().fillDry(pressure_.name(), values);
    }
    DynamicList<label> faces;
    for (const label body : bodies)
    {
        faces.append(scene_.wall(body).faces());
    }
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

bool potentialFlow::push(volScalarField& potential, label body, label motion)
{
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
    return returnReduce(size, maxOp<scalar>())
           >= 1e-4 * (motion < 3 ? 1 : scene_.wall(body).radius());
}

void potentialFlow::react(
    bodyList group, label motion, const bodyList& bodies, denseMatrix& mass)
{
    volScalarField potential(
        named("addedMassPotential"),
        mesh_,
        dimensionedScalar(dimless, Zero),
        patchTypes(group));
    group.erase(
        std::remove_if(
            group.begin(),
            group.end(),
            [&](label body) { return !push(potential, body, motion); }),
        group.end());
    if (group.empty())
    {
        return;
    }

    const scalarField inflow(gapInflow(group, motion));
    gradient_ = vectorField(mesh_.nCells(), Zero);
    vectorField last(faceForces(group, potential));
    for (label pass = 0; pass < mostPasses_; ++pass)
    {
        solveOnce(potential, inflow);
        const vectorField own(faceForces(group, potential));
        const scalar change = gSum(mag(own - last)());
        last = own;
        if (change < 0.01 * gSum(mag(own)()))
        {
            break;
        }
    }

    const vectorField forces(faceForces(bodies, potential));
    for (label i = 0, first = 0; i < label(bodies.size()); ++i)
    {
        const label nFaces = scene_.wall(bodies[i]).faces().size();
        const auto cause = std::find(
                               bodies.begin(),
                               bodies.end(),
                               nearestOf(scene_, group, bodies[i]))
                           - bodies.begin();
        mass.col(6 * cause + motion).segment<6>(6 * i) =
            wallSurvey(scene_, shares_, bodies[i])
                .total(SubList<vector>(forces, nFaces, first));
        first += nFaces;
    }
}

} // namespace

denseMatrix solveAddedMass(
    const wallScene& scene,
    const wallShares& shares,
    const std::vector<label>& bodies,
    const volScalarField& density,
    bool isThrottled)
{
    potentialFlow flow(scene, shares, density, isThrottled);
    const label size = 6 * label(bodies.size());
    denseMatrix mass = denseMatrix::Zero(size, size);
    for (const bodyList& group : groupsOf(scene, bodies))
    {
        for (label motion = 0; motion < 6; ++motion)
        {
            if (scene.resolved()[motion] > 0)
            {
                flow.react(group, motion, bodies, mass);
            }
        }
    }
    if (flow.nUnconverged())
    {
        Info << "bfeccOverset: warning: " << flow.nUnconverged()
             << " solves for the added mass did not converge. They use the "
             << "pressure's solver in fvSolution"
             << (flow.usesMultigrid() ? "" : "; try GAMG") << endl;
    }
    return positivePart(mass);
}

} // namespace Foam::bfecc
