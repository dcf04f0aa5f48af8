// SPDX-License-Identifier: GPL-3.0-or-later
// The motion solver for bodies of addedMass whose zones are rigid.

#pragma once

#include "carriedZones.H"
#include "freeBodies.H"
#include "jointedBodies.H"
#include "motionSolver.H"
#include "sideFiles.H"
#include "singleBody.H"
#include "stepHandOver.H"

namespace Foam::bfecc
{

//- For a file that was edited in the run
inline bool keepsItsSettings(regIOobject& solver)
{
    Info << "bfeccOverset: warning: addedMass keeps its settings until the "
         << "run is started again" << endl;
    return solver.regIOobject::read();
}

//- OpenFOAM's keep several fields over all points for each body, and work out all of them, and the stress in all cells, at each step.
template<class Stock, class Model>
class carrierSolver : public motionSolver, public zoneCarrier
{
    static constexpr bool isSingle =
        std::is_same_v<Model, sixDoFRigidBodyMotion>;
    static constexpr const char* stateName =
        isSingle ? "sixDoFRigidBodyMotionState" : "rigidBodyMotionState";

    //- By the name of the body
    mutable std::map<word, carriedZones> zones_;
    const std::shared_ptr<freeBodies> all_;
    Model model_;
    mechanism& own_;
    label steppedAt_ = -1;

    static Model modelOf(const fvMesh& mesh, const dictionary& settings)
    {
        const dictionary state = storedMotionState(mesh, stateName, settings);
        if constexpr (isSingle)
        {
            return Model(settings, state, mesh.time());
        }
        else
        {
            return Model(mesh.time(), settings, state);
        }
    }

    void displace(pointField& targets) const
    {
        for (auto& [name, zones] : zones_)
        {
            const labelList& points = zones.points();
            const pointField start(startPoints(mesh()), points);
            pointField moved;
            if constexpr (isSingle)
            {
                moved = model_.transform(start);
            }
            else
            {
                moved = model_.transformPoints(model_.bodyID(name), start);
            }
            addMotion(mesh(), points, moved, targets);
        }
    }

public:
    template<class MakeMechanism>
    carrierSolver(
        const fvMesh& mesh,
        const IOdictionary& dict,
        std::map<word, carriedZones> zones,
        const MakeMechanism& make)
        : motionSolver(mesh, dict, Stock::typeName),
          zones_(std::move(zones)),
          all_(freeBodies::of(mesh)),
          model_(modelOf(mesh, coeffDict())),
          own_(all_->add(name(), make(*this, mesh, model_), startPoints(mesh)))
    {
        own_.isCarried = true;
    }

    const word& type() const override { return Stock::typeName; }

    void solve() override
    {
        for (auto& body : zones_)
        {
            if (steppedAt_ < 0)
            {
                body.second.takeAsFound();
            }
        }
        all_->advance();
        const Time& runTime = mesh().time();
        const bool isFirst = std::exchange(steppedAt_, runTime.timeIndex())
                             != runTime.timeIndex();
        if (isFirst)
        {
            model_.newTime();
        }
        const stepHandOver handOver(own_);
        if constexpr (isSingle)
        {
            model_.update(
                isFirst,
                Zero,
                Zero,
                runTime.deltaTValue(),
                runTime.deltaT0Value());
        }
        else
        {
            model_.solve(runTime.value(), runTime.deltaTValue(), {}, {});
            for (const auto& body : zones_)
            {
                if (Pstream::master() && model_.report())
                {
                    model_.status(model_.bodyID(body.first));
                }
            }
        }
    }

    void moveOwn(pointField& targets) override
    {
        solve();
        displace(targets);
    }

    tmp<pointField> curPoints() const override
    {
        auto points = tmp<pointField>::New(mesh().points());
        displace(points.ref());
        return points;
    }

    void movePoints(const pointField&) override {}
    void updateMesh(const mapPolyMesh&) override {}

    bool writeObject(BFECC_WRITE_PARAMETERS) const override
    {
        (void)std::tie(BFECC_WRITE_ARGUMENTS);

        // OpenFOAM has one file for all solvers of a kind
        IOdictionary state(sideFile(
            stateName,
            mesh().time().timeName(),
            mesh(),
            IOobject::NO_READ,
            "uniform"));
        model_.state().write(state);
        return all_->hasTwin(own_) || state.regIOobject::write();
    }

    bool read() override { return keepsItsSettings(*this); }
};

} // namespace Foam::bfecc
