// SPDX-License-Identifier: GPL-3.0-or-later
// How the motion solvers follow a change of the cells.

#include "meshMover.H"
#include "points0MotionSolver.H"
#include "zoneCarrier.H"
#include "solidBodyMotionFunction.H"
#include "transformField.H"

namespace Foam::bfecc
{

namespace
{

//- It takes over from solidBody, which keeps its list of points private in v1912
class drivenZone : public zoneCarrier
{
    const polyMesh& mesh_;
    const zoneMotion zone_;
    const autoPtr<solidBodyMotionFunction> motion_;

public:
    drivenZone(const polyMesh& mesh, const dictionary& settings)
        : mesh_(mesh),
          zone_(settings, mesh),
          motion_(solidBodyMotionFunction::New(settings, mesh.time()))
    {
    }

    void moveOwn(pointField& targets) override
    {
        const labelList points(
            zone_.moveAllCells() ? identity(targets.size()) : zone_.pointIDs());
        addMotion(
            mesh_,
            points,
            transformPoints(
                motion_->transformation(),
                pointField(startPoints(mesh_), points)),
            targets);
    }
};

} // namespace

pointIOField& startPoints(const polyMesh& mesh)
{
    if (auto* known = mesh.getObjectPtr<pointIOField>("points0"))
    {
        return *known;
    }
    pointIOField read(points0MotionSolver::points0IO(mesh));
    return regIOobject::store(new pointIOField(
        IOobject("points0", mesh.time().timeName(), polyMesh::meshSubDir, mesh),
        std::move(read)));
}

void meshMover::requireMappable() const
{
    // The others keep weights or fields by point, in private
    for (const motionSolver* solver : solvers_)
    {
        if (!dynamic_cast<const zoneCarrier*>(solver)
            && (!wordList{"solidBody", "followBody"}.found(solver->type())
                || solver->coeffDict().found("cellSet")))
        {
            FatalErrorInFunction
                << "The motion solver " << solver->type()
                << " in constant/dynamicMeshDict cannot follow a change\nof "
                   "the cells. solidBody and followBody can, with a cellZone, "
                   "and bodies of the "
                   "solver addedMass\nwhose zones are rigid."
                << exit(FatalError);
        }
    }
}

void meshMover::follow(const meshChange& change)
{
    rigid_ = {mesh_, zones_};
    deforming_.reset();
    event_ = -1;

    auto* start = mesh_.getObjectPtr<pointIOField>("points0");
    std::vector<points0MotionSolver*> stock;
    for (motionSolver* solver : solvers_)
    {
        if (auto* one = dynamic_cast<points0MotionSolver*>(solver))
        {
            boolList moves(
                bitSet(one->points0().size(), one->pointIDs()).values());
            change.mapPoints(moves, boolList(mesh_.nPoints(), false));
            const_cast<labelList&>(one->pointIDs()) = findIndices(moves, true);
            stock.push_back(one);
            start = start ? start
                          : &regIOobject::store(new pointIOField(
                              IOobject(
                                  "points0",
                                  mesh_.time().timeName(),
                                  polyMesh::meshSubDir,
                                  mesh_),
                              one->points0()));
        }
    }
    if (start)
    {
        change.mapPoints<point>(*start, mesh_.points());
    }
    for (points0MotionSolver* one : stock)
    {
        one->points0() = *start;
        if (one->type() == "solidBody")
        {
            const int level = std::exchange(messageStream::level, 0);
            standIns_[one] =
                std::make_shared<drivenZone>(mesh_, one->coeffDict());
            messageStream::level = level;
        }
    }
}

} // namespace Foam::bfecc
