// SPDX-License-Identifier: GPL-3.0-or-later
// Moves a cell zone with a body, in chosen directions only.

#include "addToRunTimeSelectionTable.H"
#include "bodyAlgebra.H"
#include "choiceChecks.H"
#include "points0MotionSolver.H"
#include "quaternion.H"

namespace Foam::bfecc
{

namespace
{

//- makeOversetMesh leaves out blocks that would refine nothing. Their motion then has nothing to move.
const IOdictionary& withoutLeftOutBlocks(
    const polyMesh& mesh, const IOdictionary& dict)
{
    const word zone = dict.getOrDefault<word>("cellZone", "");
    if (zone.ends_with("_blocks") && mesh.cellZones().findZoneID(zone) < 0
        && mesh.cellZones().findZoneID(zone.substr(0, zone.rfind('_'))) >= 0)
    {
        Info << "bfeccOverset: the mesh has no " << zone
             << ", so followBody moves nothing" << endl;
        const_cast<IOdictionary&>(dict).remove("cellZone");
        const_cast<IOdictionary&>(dict).add("isIdle", true);
    }
    return dict;
}

//- Usage, in the solvers of constant/dynamicMeshDict, after the body's:
//      block { motionSolver followBody; cellZone block; patches (hull);
//              along (x y); }
//
//      Keyword | Meaning                                | Default
//      patches | The body's wall                        | required
//      along   | The axes along which the zone follows  | required
//      about   | The axes about which it turns with it  | none
//      centre  | The body's point that it follows       | mid-wall
class followBody : public points0MotionSolver
{
    //- The motion solvers that come before this one
    std::vector<const motionSolver*> leaders_;

    labelHashSet patches_;
    vector along_, about_;
    point centre_;
    rigidMove move_;

    //- 1 for each axis that is named
    static vector readAxes(const dictionary& dict, const word& key)
    {
        const wordList axes{"x", "y", "z"};
        vector chosen = Zero;
        for (const word& axis : dict.get<wordList>(key))
        {
            if (!axes.found(axis))
            {
                refuse(dict, "'" + key + "' names '" + axis + "'.", axis, axes);
            }
            chosen[axes.find(axis)] = 1;
        }
        return chosen;
    }

    //- Not kept, as the mesh may change
    labelList wallPoints() const
    {
        labelHashSet points;
        for (const label patchi : patches_)
        {
            points.insert(mesh().boundaryMesh()[patchi].meshPoints());
        }
        return points.sortedToc();
    }

    void findLeaders(const dictionary& settings);

public:
    TypeName("followBody");

    followBody(const polyMesh& mesh, const IOdictionary& dict);

    void solve() override;

    tmp<pointField> curPoints() const override
    {
        auto points = tmp<pointField>::New(mesh().points());
        for (const label pointi : pointIDs())
        {
            points.ref()[pointi] = move_(points0()[pointi]);
        }
        return points;
    }
};

defineTypeNameAndDebug(followBody, 0);
addToRunTimeSelectionTable(motionSolver, followBody, dictionary);

followBody::followBody(const polyMesh& mesh, const IOdictionary& dict)
    : points0MotionSolver(mesh, withoutLeftOutBlocks(mesh, dict), typeName)
{
    const dictionary settings =
        fromFile(coeffDict(), "constant/dynamicMeshDict");
    patches_ = mesh.boundaryMesh().patchSet(settings.get<wordRes>("patches"));
    const labelList points = wallPoints();
    if ((moveAllCells() && !settings.found("isIdle"))
        || returnReduce(points.empty(), andOp<bool>()))
    {
        FatalIOErrorInFunction(settings)
            << "followBody needs 'cellZone', the zone that follows, and "
            << "'patches', the wall of\nthe body that it follows."
            << exit(FatalIOError);
    }
    along_ = readAxes(settings, "along");
    about_ =
        settings.found("about") ? readAxes(settings, "about") : vector::zero;
    if (cmptSum(about_) == 2)
    {
        FatalIOErrorInFunction(settings)
            << "'about' must name one axis, or all three."
            << exit(FatalIOError);
    }
    centre_ = settings.getOrDefault<point>(
        "centre", boundBox(pointField(points0(), points)).centre());
    findLeaders(settings);
}

void followBody::findLeaders(const dictionary& settings)
{
    for (const word& other : mesh().sortedNames<motionSolver>())
    {
        if (other != name())
        {
            leaders_.push_back(&mesh().lookupObject<motionSolver>(other));
        }
    }
    if (leaders_.empty())
    {
        FatalIOErrorInFunction(settings)
            << "In 'solvers', followBody must come after the motion solver of "
            << "its body." << exit(FatalIOError);
    }
}

void followBody::solve()
{
    // As the mesh does, it adds up what each solver moves
    const labelList wall = wallPoints();
    const pointField now(mesh().points(), wall);
    pointField next(now);
    for (const motionSolver* leader : leaders_)
    {
        next += pointField(leader->curPoints()(), wall) - now;
    }
    const rigidMove body = fittedMove(pointField(points0(), wall), next);

    const quaternion whole(body.rotation);
    const quaternion part(whole.w(), cmptMultiply(about_, whole.v()));
    const tensor turn = mag(part) > SMALL ? (part / mag(part)).R() : tensor::I;
    move_ = {
        turn,
        centre_ + cmptMultiply(along_, body(centre_) - centre_)
            - (turn & centre_)};
}

} // namespace

} // namespace Foam::bfecc
