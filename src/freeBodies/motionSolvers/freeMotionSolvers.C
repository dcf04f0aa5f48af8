// SPDX-License-Identifier: GPL-3.0-or-later
// OpenFOAM's motion solvers for free bodies, with our step before theirs.

#include "rigidBodyMeshMotion.H"
#include "sixDoFRigidBodyMotionSolver.H"
#include "carrierSolver.H"
#include "tableSwap.H"
#include "catenaryLine.H"

namespace Foam::bfecc
{

namespace
{

using sixDoFStock = sixDoFRigidBodyMotionSolver;

std::unique_ptr<mechanism> mechanismOf(
    const motionSolver& solver,
    const fvMesh& mesh,
    const sixDoFRigidBodyMotion& model)
{
    return std::make_unique<singleBody>(
        mesh,
        solver.name() == "dynamicMeshDict" ? word::null : solver.name(),
        solver.coeffDict(),
        const_cast<sixDoFRigidBodyMotion&>(model));
}

template<class... Unused>
std::unique_ptr<mechanism> mechanismOf(
    const motionSolver& solver, const fvMesh& mesh, const Unused&...)
{
    // It alone reads the density from outside its block of coefficients
    dictionary settings(solver.coeffDict());
    if (const entry* density = solver.findEntry("rhoInf"))
    {
        settings.set(*density);
    }
    return std::make_unique<jointedBodies>(mesh, settings);
}

std::unique_ptr<mechanism> mechanismOf(
    const sixDoFStock& solver, const fvMesh& mesh)
{
    return mechanismOf(solver, mesh, solver.motion());
}

//- OpenFOAM names a solver by what follows the last dot of its keyword
void restoreWholeName(const polyMesh& mesh, const IOdictionary& solver)
{
    const IOdictionary file(sideFile(
        "dynamicMeshDict",
        mesh.time().constant(),
        mesh,
        IOobject::READ_IF_PRESENT));
    const dictionary* const listed = file.findDict("solvers");
    for (const word& key :
         listed && !listed->found(solver.name()) ? listed->toc() : wordList())
    {
        if (key.ext() == solver.name() && !mesh.foundObject<motionSolver>(key))
        {
            const_cast<IOdictionary&>(solver).rename(key);
            return;
        }
    }
}

//- A body that has no name of its own has that of its wall
word zoneNamedLike(const fvMesh& mesh, const word& name, const dictionary& body)
{
    const labelList walls = mesh.boundaryMesh()
                                .patchSet(body.get<wordRes>("patches"), false)
                                .sortedToc();
    return mesh.cellZones().findZoneID(name) >= 0 || walls.empty()
               ? name
               : mesh.boundaryMesh()[walls[0]].name();
}

//- Collective. For each body that has a wall, by its name.
std::map<word, carriedZones> zonesOf(
    const fvMesh& mesh, const IOdictionary& solver, const dictionary& settings)
{
    std::map<word, const dictionary*> bodies;
    if (!settings.isDict("bodies"))
    {
        bodies[solver.name()] = &settings;
    }
    else
    {
        for (const entry& body : settings.subDict("bodies"))
        {
            if (body.dict().found("patches"))
            {
                bodies[body.keyword()] = body.dictPtr();
            }
        }
    }

    // The releases differ in where they look for it
    const word common = settings.getOrDefault(
        "cellZone", solver.getOrDefault<word>("cellZone", "none"));
    std::map<word, carriedZones> zones;
    for (const auto& [name, body] : bodies)
    {
        const word named = body->getOrDefault<word>(
            "cellZone", bodies.size() == 1 ? common : "none");
        zones.try_emplace(
            name,
            mesh,
            *body,
            named == "none" ? zoneNamedLike(mesh, name, *body) : named,
            named != "none");
    }
    return zones;
}

//- It has no type name of its own, and takes the place of Stock's
template<class Stock, class Model>
class freeMotionSolver : public Stock
{
    std::shared_ptr<freeBodies> all_;
    mechanism& own_;

    //- The points that it has ever displaced
    mutable bitSet moves_;

    //- Those of the bodies whose zones are rigid
    mutable std::vector<carriedZones> rigid_;
    bool hasSolved_ = false;

public:
    freeMotionSolver(
        const fvMesh& mesh,
        const IOdictionary& dict,
        const std::map<word, carriedZones>& zones)
        : Stock(mesh, dict),
          all_(freeBodies::of(mesh)),
          own_(all_->add(
              this->name(), mechanismOf(*this, mesh), this->points0()))
    {
        for (const auto& body : zones)
        {
            if (body.second.isRigid() && !dict.found("cellSet")
                && !this->coeffDict().found("cellSet"))
            {
                rigid_.push_back(body.second);
            }
        }
    }

    static autoPtr<motionSolver> make(
        const polyMesh& mesh, const IOdictionary& dict)
    {
        const auto* cells = dynamic_cast<const fvMesh*>(&mesh);
        if (!cells)
        {
            return autoPtr<motionSolver>(new Stock(mesh, dict));
        }
        restoreWholeName(mesh, dict);
        auto& settings = const_cast<dictionary&>(
            dict.optionalSubDict(Stock::typeName + "Coeffs"));
        (std::is_same_v<Stock, sixDoFStock>
             ? prepareSingleBody
             : prepareJointedBodies)(settings, mesh);
        addUpToCatenaries(settings, mesh);

        // Only OpenFOAM's class deforms a mesh, or knows these keys
        auto zones = zonesOf(*cells, dict, settings);
        if (!asksForAddedMass(settings) || dict.found("cellSet")
            || settings.found("cellSet") || settings.found("cOfGdisplacement")
            || settings.found("CofGvelocity")
            || !std::all_of(
                zones.begin(),
                zones.end(),
                [](const auto& body) { return body.second.isRigid(); }))
        {
            return autoPtr<motionSolver>(
                new freeMotionSolver(*cells, dict, zones));
        }
        return autoPtr<motionSolver>(new carrierSolver<Stock, Model>(
            *cells,
            dict,
            std::move(zones),
            [](const auto&... parts) { return mechanismOf(parts...); }));
    }

    void solve() override
    {
        for (carriedZones& zones : rigid_)
        {
            if (!hasSolved_)
            {
                zones.takeAsFound();
            }
        }
        hasSolved_ = true;
        all_->advance();
        const stepHandOver handOver(own_);
        Stock::solve();
    }

    tmp<pointField> curPoints() const override
    {
        tmp<pointField> points = deformedPoints();
        for (carriedZones& zones : rigid_)
        {
            const rigidMove move = zones.wallMove(points());
            const pointField& start = startPoints(this->mesh());
            for (const label pointi : zones.points())
            {
                points.ref()[pointi] = move(start[pointi]);
            }
        }
        return points;
    }

    tmp<pointField> deformedPoints() const
    {
        tmp<pointField> points = Stock::curPoints();
        if (!own_.isOurs)
        {
            return points;
        }

        // OpenFOAM would put back the points that other solvers have moved
        const pointField& start = this->points0();
        const pointField& now = this->mesh().points();
        const scalar still = sqr(1e-13 * this->mesh().bounds().mag());
        const vectorField& displacement = this->pointDisplacement();
        pointField& result = points.ref();
        forAll(start, pointi)
        {
            if (magSqr(displacement[pointi])
                > still + 1e-26 * magSqr(start[pointi]))
            {
                moves_.set(pointi);
            }
            else if (!moves_.test(pointi))
            {
                result[pointi] = now[pointi];
            }
        }
        return points;
    }

    bool writeObject(BFECC_WRITE_PARAMETERS) const override
    {
        // OpenFOAM has one file for all solvers of a kind
        return (own_.isOurs && all_->hasTwin(own_))
               || Stock::writeObject(BFECC_WRITE_ARGUMENTS);
    }

    bool read() override
    {
        return own_.isOurs ? keepsItsSettings(*this) : Stock::read();
    }
};

//- While the library is loaded, OpenFOAM's name selects ours
template<class Stock, class Model>
using solverSwap = tableSwap<
    &motionSolver::dictionaryConstructorTablePtr_,
    &freeMotionSolver<Stock, Model>::make>;

const solverSwap<sixDoFStock, sixDoFRigidBodyMotion> sixDoFSwap(
    sixDoFStock::typeName_());
const solverSwap<rigidBodyMeshMotion, RBD::rigidBodyMotion> jointedSwap(
    rigidBodyMeshMotion::typeName_());

} // namespace

} // namespace Foam::bfecc
