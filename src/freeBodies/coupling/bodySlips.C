// SPDX-License-Identifier: GPL-3.0-or-later
// Checks a free body's settings against its mesh.

#include "bodySlips.H"
#include "pointFields.H"
#include "sideFiles.H"
#include "solverFields.H"
#include "uniformDimensionedFields.H"
#include "valuePointPatchFields.H"

namespace Foam::bfecc
{

namespace
{

//- A ballast keel or a tower may put the centre of mass outside the wall, but not by this many of its lengths
constexpr scalar farCentre = 2;

//- A radius of gyration outside this range, in the wall's lengths, is in other units
constexpr scalar leastGyration = 0.01, mostGyration = 3;

std::string inBrackets(const vector& v)
{
    return sentence('(', v.x(), ' ', v.y(), ' ', v.z(), ')');
}

class slipFinder
{
    const fvMesh& mesh_;
    mechanism& bodies_;
    const dictionary& whole_;
    const dictionary& settings_ = bodies_.settings();
    const denseMatrix free_ = bodies_.freedom();
    const std::vector<bodyPlace> places_ =
        bodies_.places(column::Zero(bodies_.size()));

    void add(const std::string& fault, const std::string& cure)
    {
        found.push_back({"constant/dynamicMeshDict", fault, cure});
    }

    bool startHas(const word& field) const
    {
        return isOnAllRanks<volScalarField>(
            sideFile(field, startTimeOf(mesh_.time()), mesh_));
    }

    void checkKeys(
        const dictionary& block,
        const wordList& strays,
        const std::string& cure)
    {
        for (const word& key : strays)
        {
            if (block.found(key, keyType::LITERAL))
            {
                add(sentence("'", key, "' has no effect where it stands."),
                    cure);
            }
        }
    }

public:
    problemList found;

    slipFinder(const fvMesh& mesh, mechanism& bodies, const dictionary& whole)
        : mesh_(mesh),
          bodies_(bodies),
          whole_(whole)
    {
    }

    void checkBlocks();
    void checkWall(const dictionary& body, const word& zone);
    void checkMass(label body);
    void checkGravity();
    void checkDensity();
};

void slipFinder::checkBlocks()
{
    checkKeys(
        settings_,
        {"restitution",
         "friction",
         "roughness",
         "ignore",
         "contact",
         "restraintTime"},
        "Move it into 'solver { type addedMass; }'.");
    for (const word& name : whole_.toc())
    {
        for (const word key :
             {"velocity",
              "angularMomentum",
              "orientation",
              "constraints",
              "restraints",
              "g",
              "ramp"})
        {
            if (name.ends_with("MotionCoeffs") && !settings_.found(key))
            {
                checkKeys(whole_, {key}, "Move it into " + name + '.');
            }
        }
    }
    const dictionary* const jointed = settings_.findDict("bodies");
    if (!jointed)
    {
        checkWall(
            settings_,
            settings_.getOrDefault(
                "cellZone", whole_.getOrDefault<word>("cellZone", "none")));
        return;
    }
    checkKeys(
        settings_,
        {"velocity", "angularMomentum", "constraints"},
        "rigidBodyMotion has joints for constraints, and their speeds in "
        "'qDot'.");
    for (const entry& body : *jointed)
    {
        checkKeys(
            body.dict(),
            {"velocity", "angularMomentum", "constraints"},
            "rigidBodyMotion has joints for constraints, and their speeds in "
            "'qDot'.");
        checkKeys(
            body.dict(),
            {"restraints", "qDot", "ramp", "solver"},
            "Move it out of " + body.keyword() + ", beside 'bodies'.");
        checkWall(
            body.dict(), body.dict().getOrDefault<word>("cellZone", "none"));
    }
}

void slipFinder::checkWall(const dictionary& body, const word& zone)
{
    const polyBoundaryMesh& all = mesh_.boundaryMesh();
    const label zoneID = mesh_.cellZones().findZoneID(zone);
    const auto* displacement =
        mesh_.findObject<pointVectorField>("pointDisplacement");
    for (const label patchi :
         all.patchSet(body.getOrDefault("patches", wordRes()), false)
             .sortedToc())
    {
        const polyPatch& patch = all[patchi];
        if (patch.type() == "overset")
        {
            add(sentence(
                    "'patches' names ",
                    patch.name(),
                    ", which is the outside of a mesh, and feels no force."),
                "Name the body's wall instead.");
        }
        if (polyPatch::constraintType(patch.type())
            || patch.type() == "overset")
        {
            continue;
        }
        const labelUList& cells = patch.faceCells();
        const bool isLeftOut =
            zoneID >= 0
            && std::any_of(
                cells.begin(),
                cells.end(),
                [&](label celli)
                { return mesh_.cellZones()[zoneID].whichCell(celli) < 0; });
        if (returnReduce(isLeftOut, orOp<bool>()))
        {
            add(sentence(
                    "the cellZone ",
                    zone,
                    " does not hold the wall ",
                    patch.name(),
                    ", so other cells would move."),
                "Name the cell zone of that body's mesh.");
        }
        if (displacement && !bodies_.isCarried
            && isA<valuePointPatchField<vector>>(
                displacement->boundaryField()[patchi]))
        {
            found.push_back(
                {startTimeOf(mesh_.time()) / "pointDisplacement",
                 sentence(
                     "the free body's wall ",
                     patch.name(),
                     " is ",
                     displacement->boundaryField()[patchi].type(),
                     ", and so does not follow the body."),
                 "Give it 'type calculated;', and the same in any 0.orig."});
        }
    }
}

void slipFinder::checkMass(label body)
{
    const bodyOutline& outline = bodies_.bodies()[body];
    const vector shown = linearOf(resolvedMotions(mesh_));
    boundBox box(boundBox::invertedBox);
    for (const label patchi : outline.patches)
    {
        box.add(mesh_.points(), mesh_.boundaryMesh()[patchi].meshPoints());
    }
    box.reduce();

    // Where the centre lies matters only to a body that turns
    const denseMatrix turns =
        (resolvedMotions(mesh_).asDiagonal() * places_[body].jacobian * free_)
            .bottomRows(3);
    const auto [mass, centre, inertia] = bodies_.massOf(body);
    if (turns.isZero() || !bodies_.feelsFluid() || mass < bodyMass::none)
    {
        return;
    }
    const scalar length = mag(cmptMultiply(shown, box.span()));
    if (mag(cmptMultiply(shown, centre - box.nearest(centre)))
        > farCentre * length)
    {
        add(sentence(
                "the centre of mass of ",
                outline.name,
                " is at ",
                inBrackets(centre),
                ", far from its wall round ",
                inBrackets(box.centre()),
                '.'),
            settings_.found("bodies")
                ? "A body's 'centreOfMass' counts from its joint's 'transform'."
                : "Give 'centreOfMass' where the body lies in the mesh.");
        return;
    }
    for (Eigen::Index i = 0; i < turns.cols(); ++i)
    {
        const vector axis =
            normalised(vector(turns(0, i), turns(1, i), turns(2, i)));
        const scalar radius =
            std::sqrt(max(scalar((axis * axis) && inertia), scalar(0)) / mass);
        const scalar across =
            mag(box.span() - cmptMultiply(cmptMag(axis), box.span()));
        if (radius * radius * mass > bodyMass::none
            && (radius < leastGyration * across
                || radius > mostGyration * across))
        {
            add(sentence(
                    "the inertia of ",
                    outline.name,
                    " gives a radius of gyration of ",
                    radius,
                    ", but its wall is ",
                    across,
                    " across."),
                "The inertia is the mass times that radius squared. In 2-D, "
                "both are those of the mesh's depth.");
            return;
        }
    }
}

void slipFinder::checkGravity()
{
    const IOobject file = sideFile("g", mesh_.time().constant(), mesh_.time());
    if (!bodies_.feelsFluid()
        || !isOnAllRanks<uniformDimensionedVectorField>(file))
    {
        return;
    }
    const vector inFile = uniformDimensionedVectorField(file).value();
    dimensionedVector own("g", dimAcceleration, Zero);
    const bool isGiven = own.readIfPresent(settings_);
    const bool solverHasIt = startHas(solverFields::buoyantPressure);
    if (solverHasIt && isGiven
        && mag(own.value() - inFile) > 0.01 * mag(inFile))
    {
        add(sentence(
                "'g' is ",
                inBrackets(own.value()),
                ", but the body gets the solver's, ",
                inBrackets(inFile),
                '.'),
            "Remove it, or change constant/g.");
    }
    const auto canFall = [&](const bodyPlace& place)
    {
        return !(sixOf(inFile, Zero).transpose() * place.jacobian * free_)
                    .isZero();
    };
    if (!solverHasIt && !isGiven && startHas("p")
        && std::any_of(places_.begin(), places_.end(), canFall))
    {
        add("the body has no weight: a solver without p_rgh does not read "
            "constant/g.",
            "Give the body 'g', less its buoyancy, or 'g (0 0 0);' if that is "
            "meant.");
    }
}

void slipFinder::checkDensity()
{
    const IOobject gas =
        sideFile("thermophysicalProperties", mesh_.time().constant(), mesh_);
    if (bodies_.feelsFluid() && !bodies_.bodies().empty() && startHas("p")
        && !startHas(solverFields::buoyantPressure)
        && !isOnAllRanks<IOdictionary>(gas)
        && settings_.getOrDefault<word>("rho", "rho") != "rhoInf")
    {
        add("the flow has no density, so its force on the body cannot be "
            "found.",
            "Give the body 'rho rhoInf;', and the fluid's density as "
            "'rhoInf'.");
    }
}

} // namespace

problemList checkBodies(
    const fvMesh& mesh, mechanism& bodies, const dictionary& whole)
{
    slipFinder finder(mesh, bodies, whole);
    finder.checkBlocks();
    for (label body = 0; body < label(bodies.bodies().size()); ++body)
    {
        finder.checkMass(body);
    }
    finder.checkGravity();
    finder.checkDensity();
    return finder.found;
}

} // namespace Foam::bfecc
