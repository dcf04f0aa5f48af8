// SPDX-License-Identifier: GPL-3.0-or-later
// Moves the mesh, and works out anew only the geometry that has changed.

#include "meshMover.H"
#include "cloud.H"
#include "cyclicACMIPolyPatch.H"
#include "exchange.H"
#include "motionSolver.H"
#include "pointMesh.H"
#include "processorPolyPatch.H"
#include "sideFiles.H"
#include "solverFields.H"
#include "surfaceFields.H"
#include "volFields.H"

namespace Foam::bfecc
{

namespace
{

//- Until then the old volumes may be those of another shape
constexpr label firstStepInPlace = 3;

//- Measuring afresh so often keeps round-off from building up
constexpr label stepsBetweenMeasures = 100;

template<class T>
T& writable(const T& held)
{
    return const_cast<T&>(held);
}

bool turns(const std::optional<rigidMotion>& motion)
{
    return motion && mag(motion->rotation - tensor::I) > 0;
}

//- The volume that a face sweeps, with each point on a straight line. That is
//  the flux of a linear field with no divergence, so each cell's sum is zero.
class sweep
{
    point origin_;
    vector atOrigin_;
    tensor gradient_;

public:
    explicit sweep(const rigidMotion& motion)
        : origin_(motion.originThen)
    {
        // An area is quadratic in time, so Simpson's rule gives its mean
        // exactly
        const tensor& turn = motion.rotation;
        const tensor mean =
            (tensor::I + 4 * cof((turn + tensor::I) / 2) + cof(turn)) / 6;
        atOrigin_ = (motion.originNow - origin_) & mean;
        gradient_ = mean.T() & (turn - tensor::I);
    }

    scalar of(const face& outline, const pointField& then) const
    {
        const point& first = then[outline[0]];
        const vector atFirst = atOrigin_ + (gradient_ & (first - origin_));
        scalar sum = 0;
        for (label i = 2; i < outline.size(); ++i)
        {
            const vector a = then[outline[i - 1]] - first,
                         b = then[outline[i]] - first;
            sum += (a ^ b) & (atFirst + (gradient_ & (a + b)) / 3);
        }
        return sum / 2;
    }
};

} // namespace

meshMover::meshMover(fvMesh& mesh, const oversetZones& zones)
    : mesh_(mesh),
      zones_(zones),
      rigid_(mesh, zones),
      event_(points().eventNo())
{
    // The mesh keeps its solvers private, but they register under their names
    const IOdictionary file(sideFile(
        "dynamicMeshDict", mesh.time().constant(), mesh, IOobject::MUST_READ));
    const dictionary* const listed = file.findDict("solvers");
    for (const word& name : listed ? listed->toc() : wordList{file.name()})
    {
        if (!listed || listed->isDict(name))
        {
            // OpenFOAM keeps only what follows a name's last dot
            auto* const solver = mesh.getObjectPtr<motionSolver>(
                mesh.foundObject<motionSolver>(name) ? name : name.ext());
            solvers_.push_back(
                std::count(solvers_.begin(), solvers_.end(), solver) ? nullptr
                                                                     : solver);
        }
    }
    if (std::count(solvers_.begin(), solvers_.end(), nullptr))
    {
        solvers_.clear();
    }
}

pointIOField& meshMover::points() const
{
    return writable(static_cast<const pointIOField&>(mesh_.points()));
}

bool meshMover::sparesCouplings(
    const rigidZones::motions& motions, const boolList& deforms) const
{
    for (const polyPatch& patch : mesh_.boundaryMesh())
    {
        // An ACMI scales the faces' areas at each motion, and expects new ones
        if (isA<cyclicACMIPolyPatch>(patch))
        {
            return false;
        }
        const labelUList& cells = patch.faceCells();
        if ((isA<coupledPolyPatch>(patch) && !isType<processorPolyPatch>(patch))
            && std::any_of(
                cells.begin(),
                cells.end(),
                [&](label celli)
                { return motions[zones_[celli]] || deforms[zones_[celli]]; }))
        {
            return false;
        }
    }

    // Particles need the old centres, which only OpenFOAM can store
    return mesh_.lookupClass<cloud>().empty();
}

void meshMover::setFlux(const rigidZones::motions& inStep) const
{
    std::vector<std::optional<sweep>> sweeps(inStep.size());
    for (std::size_t zone = 0; zone < inStep.size(); ++zone)
    {
        if (inStep[zone])
        {
            sweeps[zone].emplace(*inStep[zone]);
        }
    }
    const labelList& owners = mesh_.faceOwner();
    const faceList& faces = mesh_.faces();
    const pointField& then = mesh_.oldPoints();
    const scalar rate = 1 / mesh_.time().deltaTValue();
    const auto fill = [&](scalarField& fluxes, label start)
    {
        forAll(fluxes, i)
        {
            const std::optional<sweep>& swept =
                sweeps[zones_[owners[start + i]]];
            fluxes[i] = swept ? rate * swept->of(faces[start + i], then) : 0;
        }
    };
    surfaceScalarField& flux = writable(mesh_.phi());
    fill(flux.primitiveFieldRef(), 0);
    for (fvsPatchScalarField& patch : flux.boundaryFieldRef())
    {
        fill(patch, patch.patch().start());
    }
}

void meshMover::carryGeometry(const rigidZones::motions& motions) const
{
    const auto carry = [&](const vectorField& places, const auto& cells)
    {
        forAll(places, i)
        {
            if (const auto& motion = motions[zones_[cells(i)]])
            {
                writable(places[i]) = motion->forwards(places[i]);
            }
        }
    };
    const bool anyTurns = std::any_of(motions.begin(), motions.end(), turns);
    const labelList& owners = mesh_.faceOwner();
    const auto turn = [&](const vectorField& vectors, label start)
    {
        for (label i = 0; anyTurns && i < vectors.size(); ++i)
        {
            if (const auto& motion = motions[zones_[owners[start + i]]])
            {
                writable(vectors[i]) = motion->rotation & vectors[i];
            }
        }
    };

    // The mesh's fields are views of these lists, but for copies between ranks
    const volVectorField& centres = mesh_.C();
    const surfaceVectorField &faceCentres = mesh_.Cf(), &areas = mesh_.Sf();
    carry(mesh_.cellCentres(), [](label celli) { return celli; });
    carry(mesh_.faceCentres(), [&](label facei) { return owners[facei]; });
    turn(mesh_.faceAreas(), 0);
    if (anyTurns)
    {
        turn(mesh_.nonOrthCorrectionVectors(), 0);
    }
    for (const fvPatch& patch : mesh_.boundary())
    {
        if (!isType<processorPolyPatch>(patch.patch()))
        {
            continue;
        }
        const label i = patch.index();
        const auto ofPatch = [&](label facei)
        { return patch.faceCells()[facei]; };
        carry(centres.boundaryField()[i], ofPatch);
        carry(faceCentres.boundaryField()[i], ofPatch);
        turn(areas.boundaryField()[i], patch.start());
        if (anyTurns)
        {
            turn(
                mesh_.nonOrthCorrectionVectors().boundaryField()[i],
                patch.start());
        }
    }
}

void meshMover::announce() const
{
    pointIOField& now = points();
    now.instance() = mesh_.time().timeName();
    now.setUpToDate();
    writable(mesh_.bounds()) = boundBox(now);
    writable(mesh_.boundaryMesh()).movePoints(now);
    mesh_.faceZones().movePoints(now);
    mesh_.clearCellTree();

    meshObject::movePoints<polyMesh>(mesh_);
    meshObject::movePoints<pointMesh>(mesh_);
    writable(mesh_.time()).functionObjects().movePoints(mesh_);
    meshObject::movePoints<fvMesh>(mesh_);
    meshObject::movePoints<lduMesh>(mesh_);
}

void meshMover::separate(const boolList& deforms)
{
    // Copying the geometry costs about as much as measuring it
    const labelList sizes = zones_.count([](label) { return true; });
    label balance = 0;
    forAll(sizes, zone)
    {
        balance += deforms[zone] ? sizes[zone] : -sizes[zone];
    }
    bool hasAMI = false;
    for (const polyPatch& patch : mesh_.boundaryMesh())
    {
        hasAMI = hasAMI || isA<cyclicAMIPolyPatch>(patch);
    }
    if (balance < 0 && !hasAMI)
    {
        deforming_.emplace(mesh_, zones_, deforms);
    }
}

void meshMover::moveTo(const pointField& targets)
{
    const label timeIndex = mesh_.time().timeIndex();
    const bool beginsStep = std::exchange(timeIndex_, timeIndex) != timeIndex;
    const bool isUndisturbed = event_ == points().eventNo();
    const bool wasInPlace = !beginsStep && isUndisturbed && isStepInPlace_;

    const boolList known(
        deforming_ ? deforming_->deforms : boolList(zones_.size(), false));
    boolList deforms(known);
    const auto motions = rigid_.between(points(), targets, &deforms);
    const auto inStep =
        wasInPlace ? rigid_.between(mesh_.oldPoints(), targets, &deforms)
                   : motions;
    label nNew = deforms != known;
    label nUnfit = nNew || !isUndisturbed || !motions || !inStep
                   || !sparesCouplings(*motions, deforms);
    label nTurning =
        !nUnfit && std::any_of(motions->begin(), motions->end(), turns);
    sumOverRanks(nNew, nUnfit, nTurning);
    if (!isUndisturbed)
    {
        deforming_.reset();
    }
    if (deforming_)
    {
        deforming_->moveTo(targets);
    }
    rigidSteps_ = nUnfit ? 0 : rigidSteps_ + beginsStep;
    isStepInPlace_ = rigidSteps_ >= firstStepInPlace
                     && rigidSteps_ % stepsBetweenMeasures != 0;

    if (!isStepInPlace_)
    {
        // OpenFOAM has not seen this step begin, and takes the points for old
        if (wasInPlace)
        {
            points() = mesh_.oldPoints();
        }
        mesh_.fvMesh::movePoints(targets);
    }
    else
    {
        // Making any of these is collective, and must see the geometry unmoved
        (void)mesh_.C();
        if (nTurning)
        {
            (void)mesh_.nonOrthCorrectionVectors();
        }
        if (beginsStep)
        {
            writable(mesh_.oldPoints()) = points();
        }
        setFlux(*inStep);
        carryGeometry(*motions);
        if (deforming_)
        {
            deforming_->copyGeometry();
        }
        points() = targets;
        announce();
    }
    if (deforming_ && (isStepInPlace_ || wasInPlace))
    {
        deforming_->copyOldVolumes();
    }
    if (nNew)
    {
        labelList counts(deforms.size());
        std::copy(deforms.begin(), deforms.end(), counts.begin());
        oversetZones::sumOverRanks(counts);
        std::copy(counts.begin(), counts.end(), deforms.begin());
        separate(deforms);
    }
    event_ = points().eventNo();
}

bool meshMover::update(bool reusesGeometry)
{
    if (solvers_.empty() || (!reusesGeometry && standIns_.empty()))
    {
        return false;
    }
    event_ = reusesGeometry ? event_ : -1;

    // Each solver moves a part, and returns all points
    const pointField& now = mesh_.points();
    pointField targets(now);
    for (motionSolver* solver : solvers_)
    {
        if (auto* carrier = standIns_.count(solver)
                                ? standIns_[solver].get()
                                : dynamic_cast<zoneCarrier*>(solver))
        {
            carrier->moveOwn(targets);
        }
        else
        {
            targets = solver->newPoints() + (targets - now);
        }
    }
    moveTo(targets);
    if (auto* velocity =
            mesh_.getObjectPtr<volVectorField>(solverFields::velocity))
    {
        velocity->correctBoundaryConditions();
    }
    return true;
}

} // namespace Foam::bfecc
