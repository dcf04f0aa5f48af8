// SPDX-License-Identifier: GPL-3.0-or-later
// OpenFOAM's motion solvers for free bodies, with our step before theirs.

#include "foamCompat.H"
#include "freeBodies.H"
#include "jointedBodies.H"
#include "rigidBodyMeshMotion.H"
#include "singleBody.H"
#include "sixDoFRigidBodyMotionSolver.H"
#include "stepHandOver.H"

namespace Foam::bfecc
{

namespace
{

using sixDoFStock = sixDoFRigidBodyMotionSolver;

std::unique_ptr<mechanism> mechanismOf(
    const sixDoFStock& solver, const fvMesh& mesh)
{
    return std::make_unique<singleBody>(
        mesh,
        solver.name() == "dynamicMeshDict" ? word::null : solver.name(),
        solver.coeffDict(),
        const_cast<sixDoFRigidBodyMotion&>(solver.motion()));
}

std::unique_ptr<mechanism> mechanismOf(
    const rigidBodyMeshMotion& solver, const fvMesh& mesh)
{
    // It alone reads the density from outside its block of coefficients
    dictionary settings(solver.coeffDict());
    if (const entry* density = solver.findEntry("rhoInf"))
    {
        settings.set(*density);
    }
    return std::make_unique<jointedBodies>(mesh, settings);
}

//- It has no type name of its own, and takes the place of Stock's
template<class Stock>
class freeMotionSolver : public Stock
{
    std::shared_ptr<freeBodies> all_;
    mechanism& own_;

    //- The points that it has ever displaced
    mutable bitSet moves_;

    static const IOdictionary& prepared(
        const IOdictionary& dict, const polyMesh& mesh)
    {
        auto& settings = const_cast<dictionary&>(
            dict.optionalSubDict(Stock::typeName + "Coeffs"));
        (std::is_same_v<Stock, sixDoFStock>
             ? prepareSingleBody
             : prepareJointedBodies)(settings, mesh);
        return dict;
    }

public:
    freeMotionSolver(const fvMesh& mesh, const IOdictionary& dict)
        : Stock(mesh, prepared(dict, mesh)),
          all_(freeBodies::of(mesh)),
          own_(all_->add(
              this->name(), mechanismOf(*this, mesh), this->points0()))
    {
    }

    static autoPtr<motionSolver> make(
        const polyMesh& mesh, const IOdictionary& dict)
    {
        const auto* cells = dynamic_cast<const fvMesh*>(&mesh);
        return autoPtr<motionSolver>(
            cells ? new freeMotionSolver(*cells, dict) : new Stock(mesh, dict));
    }

    void solve() override
    {
        all_->advance();
        const stepHandOver handOver(own_);
        Stock::solve();
    }

    tmp<pointField> curPoints() const override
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
        return all_->write()
               && ((own_.isOurs && all_->hasTwin(own_))
                   || Stock::writeObject(BFECC_WRITE_ARGUMENTS));
    }

    bool read() override
    {
        if (!own_.isOurs)
        {
            return Stock::read();
        }
        Info << "bfeccOverset: warning: addedMass keeps its settings until the "
             << "run is started again" << endl;
        // NOLINTNEXTLINE(bugprone-parent-virtual-call)
        return regIOobject::read();
    }
};

//- While the library is loaded, OpenFOAM's name selects ours
template<class Stock>
class tableSwap
{
    motionSolver::dictionaryConstructorPtr other_ =
        &freeMotionSolver<Stock>::make;

    void swap()
    {
        auto* const table = motionSolver::dictionaryConstructorTablePtr_;
        if (table && table->found(Stock::typeName_()))
        {
            std::swap(other_, (*table)[Stock::typeName_()]);
        }
    }

public:
    tableSwap() { swap(); }
    tableSwap(const tableSwap&) = delete;
    void operator=(const tableSwap&) = delete;
    ~tableSwap() { swap(); }
};

const tableSwap<sixDoFStock> sixDoFSwap;
const tableSwap<rigidBodyMeshMotion> jointedSwap;

} // namespace

} // namespace Foam::bfecc
