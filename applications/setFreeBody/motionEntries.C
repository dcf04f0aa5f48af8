// SPDX-License-Identifier: GPL-3.0-or-later
// Writes a free body's motion, and that of its blocks.

#include "freedBody.H"
#include "dictionaryText.H"
#include "regionSplit.H"
#include "StringStream.H"
#include <Eigen/Eigenvalues>

namespace oversetSetUp
{

namespace
{

using Foam::tensor;

//- Products of inertia under this part of the moments come from the wall's facets
constexpr scalar leastProduct = 1e-3;

//- The moments, and the axes in the columns of a rotation. About one axis, its own moment is all that counts.
std::pair<vector, tensor> principalAxes(const freedBody& body)
{
    const tensor& inertia = body.inertia;
    if (cmptSum(body.about) < 3
        || mag(vector(inertia.xy(), inertia.xz(), inertia.yz()))
               <= leastProduct * tr(inertia))
    {
        return {{inertia.xx(), inertia.yy(), inertia.zz()}, tensor::I};
    }
    using matrix = Eigen::Matrix<scalar, 3, 3>;
    const Eigen::SelfAdjointEigenSolver<matrix> solver(
        Eigen::Map<const matrix>(inertia.cdata()));
    const auto asVector = [](const auto& column)
    { return vector(column[0], column[1], column[2]); };
    const vector first = asVector(solver.eigenvectors().col(0)),
                 second = asVector(solver.eigenvectors().col(1));
    return {
        asVector(solver.eigenvalues()),
        tensor(first, second, first ^ second).T()};
}

nameList constraintsOf(const freedBody& body)
{
    const std::string kind = "{ sixDoFRigidBodyMotionConstraint ";
    const std::string translations[] = {
        "point;",
        "line; direction " + written(body.along) + ';',
        "plane; normal " + written(vector::one - body.along) + ';'};
    const std::string rotations[] = {
        "orientation;", "axis; axis " + written(body.about) + ';'};
    nameList lines;
    if (const int count = int(cmptSum(body.along)); count < 3)
    {
        lines.push_back("translation " + kind + translations[count] + " }");
    }
    if (const int count = int(cmptSum(body.about)); count < 3)
    {
        lines.push_back("rotation    " + kind + rotations[count] + " }");
    }
    return lines;
}

void refuseOtherMotions(const Foam::dictionary& motion, const std::string& name)
{
    if (motion.getOrDefault<Foam::word>("dynamicFvMesh", "")
        != "bfeccOversetFvMesh")
    {
        throw inputError(
            "constant/dynamicMeshDict: dynamicFvMesh is not "
            "bfeccOversetFvMesh. Run 'setOversetZones -switch' first.");
    }
    if (!motion.found("solvers")
        && (motion.found("motionSolver") || motion.found("solver")))
    {
        throw inputError(
            "constant/dynamicMeshDict has a motion solver outside 'solvers'. "
            "Remove it, or move it into an entry of 'solvers { }'.");
    }
    for (const Foam::entry& one : motion.subOrEmptyDict("solvers"))
    {
        const bool isOwn = one.keyword() == name;
        if (one.isDict()
            && (isOwn ? one.dict().found("sixDoFRigidBodyMotionCoeffs")
                      : one.dict().getOrDefault<Foam::word>("cellZone", "")
                            == name))
        {
            throw inputError(
                "constant/dynamicMeshDict: solvers/",
                one.keyword().c_str(),
                " moves ",
                name,
                " already. Remove that entry.");
        }
    }
}

//- Give the blocks that the body's cell zone holds one of their own. Returns whether they have one.
bool separateBlocks(const freedBody& body, caseChanges& changes)
{
    const Foam::polyMesh& mesh = body.mesh;
    const Foam::word name(body.request.name), blocks(name + "_blocks");
    const label rim = mesh.boundaryMesh().findPatchID(blocks);
    if (rim < 0 || !body.floats() || mesh.cellZones().findZoneID(blocks) >= 0)
    {
        return mesh.cellZones().findZoneID(blocks) >= 0;
    }
    const Foam::regionSplit parts(mesh);
    const Foam::labelHashSet outer(
        Foam::labelList(parts, mesh.boundaryMesh()[rim].faceCells()));
    Foam::OStringStream out;
    out << fileHeader("regIOobject", "cellZones").c_str()
        << mesh.cellZones().size() + 1 << "\n(\n";
    Foam::DynamicList<label> cells[2];
    for (const Foam::cellZone& zone : mesh.cellZones())
    {
        cells[0].clear();
        for (const label celli : zone)
        {
            cells[zone.name() == name && outer.found(parts[celli])].append(
                celli);
        }
        Foam::cellZone(zone.name(), cells[0], 0, mesh.cellZones())
            .writeDict(out);
    }
    Foam::cellZone(blocks, cells[1], 0, mesh.cellZones()).writeDict(out);
    changes.write(
        "constant/polyMesh/cellZones",
        out.str() + ")\n",
        {"the blocks move to " + blocks + ", so that they can stay level"});
    return true;
}

//- addedMass needs none, but OpenFOAM's own solvers for bodies do
void writeDisplacement(const freedBody& body, caseChanges& changes)
{
    const fs::path file = fs::path(body.time) / "pointDisplacement";
    if (contentsOf(changes.root() / file))
    {
        return;
    }
    dictionaryText field(
        changes.root() / file,
        fileHeader("pointVectorField", "pointDisplacement"));
    field.set({"dimensions"}, "[0 1 0 0 0 0 0]");
    field.set({"internalField"}, "uniform (0 0 0)");
    nameList conditions;
    for (const Foam::polyPatch& patch : body.mesh.boundaryMesh())
    {
        const std::string type = patch.type() == "overset"
                                     ? "zeroGradient; patchType overset"
                                 : Foam::polyPatch::constraintType(patch.type())
                                     ? std::string(patch.type())
                                     : "calculated";
        conditions.push_back(
            text(patch.name().c_str(), " { type ", type, "; }"));
    }
    field.append({"boundaryField"}, conditions);
    changes.write(file, field.contents(), {"new"});
}

} // namespace

void writeMotion(const freedBody& body, caseChanges& changes)
{
    const fs::path file = "constant/dynamicMeshDict";
    const std::string& name = body.request.name;
    dictionaryText motion(
        changes.root() / file, contentsOf(changes.root() / file).value_or(""));
    refuseOtherMotions(motion.read(), name);

    nameList walls;
    for (const label patchi : body.walls.sortedToc())
    {
        walls.push_back(body.mesh.boundaryMesh()[patchi].name());
    }
    const std::string patches = '(' + convergence::joinedBy(walls, " ") + ')';
    const auto set = [&](const char* key, const std::string& value) {
        motion.set({"solvers", name, key}, value);
    };
    const auto [moments, axes] = principalAxes(body);
    set("motionSolverLibs", "(sixDoFRigidBodyMotion)");
    set("motionSolver", "sixDoFRigidBodyMotion");
    set("cellZone", name);
    set("patches", patches);
    set("mass", written(body.mass));
    set("centreOfMass", written(body.centre));
    set("momentOfInertia", written(moments));
    if (axes != tensor::I || motion.find({"solvers", name, "orientation"}))
    {
        nameList parts;
        std::transform(
            axes.begin(),
            axes.end(),
            std::back_inserter(parts),
            [](scalar part) { return written(part); });
        set("orientation", '(' + convergence::joinedBy(parts, " ") + ')');
    }
    if (body.isKinematic)
    {
        set("rho", "rhoInf");
        set("rhoInf", written(body.fluidDensity));
    }
    if (!body.hasBuoyancy)
    {
        if (body.mass == 0 && mag(body.gravity) > 0)
        {
            throw inputError("A solver without p_rgh can give no buoyancy to a "
                             "body without mass. Give it some.");
        }
        set("g",
            written(
                body.gravity
                * (body.mass > 0
                       ? 1 - body.volume * body.fluidDensity / body.mass
                       : 0)));
    }
    motion.set({"solvers", name, "solver", "type"}, "addedMass");
    if (const textEntry* old = motion.find({"solvers", name, "constraints"});
        old && old->isDictionary)
    {
        motion.clear({"solvers", name, "constraints"});
    }
    if (const nameList lines = constraintsOf(body); !lines.empty())
    {
        motion.append({"solvers", name, "constraints"}, lines);
    }
    nameList remarks{text("solvers/", name, ": the free body")};

    if (separateBlocks(body, changes))
    {
        const std::string blocks = name + "_blocks";
        const std::string along = axesText(
            body.along - (body.floats() ? cmptMag(body.up) : vector::zero));
        for (const auto& [key, value] :
             {std::pair<std::string, std::string>{"motionSolver", "followBody"},
              {"cellZone", blocks},
              {"patches", patches},
              {"along", along}})
        {
            motion.set({"solvers", blocks, key}, value);
        }
        remarks.push_back(text(
            "solvers/", blocks, ": they stay level, and follow along ", along));
    }
    changes.write(file, motion.contents(), remarks);
    writeDisplacement(body, changes);
}

} // namespace oversetSetUp
