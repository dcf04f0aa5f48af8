// SPDX-License-Identifier: GPL-3.0-or-later
// A body's mass properties and freedoms, from its wall and the request.

#include "freedBody.H"
#include "dictionaryText.H"
#include "folderEntries.H"
#include "madeMeshes.H"
#include "numberText.H"
#include "dimensionedVector.H"
#include <iomanip>
#include <iostream>

namespace oversetSetUp
{

namespace
{

Foam::dictionary entriesOf(const fs::path& file)
{
    return dictionaryText(file, contentsOf(file).value_or("")).read();
}

//- The walls that the body's cell zone holds
Foam::labelHashSet wallsOf(const Foam::polyMesh& mesh, const std::string& name)
{
    const label zone = mesh.cellZones().findZoneID(Foam::word(name, false));
    Foam::labelHashSet walls;
    for (const Foam::polyPatch& patch : mesh.boundaryMesh())
    {
        if (zone >= 0 && !patch.empty()
            && (patch.type() == "wall" || patch.name() == name)
            && mesh.cellZones()[zone].whichCell(patch.faceCells()[0]) >= 0)
        {
            walls.insert(patch.index());
        }
    }
    if (walls.empty())
    {
        const Foam::wordList names = mesh.cellZones().names();
        throw inputError(
            "constant/polyMesh has no cell zone '",
            name,
            "' that holds a wall. ",
            names.empty()
                ? "It has no cell zone"
                : "It has " + listed(nameList(names.begin(), names.end())),
            ". Run setOversetZones first, and give the body's name.");
    }
    return walls;
}

std::string firstTime(const fs::path& root)
{
    const auto times = convergence::timeFoldersIn(root);
    if (times.empty())
    {
        throw inputError(
            "The case has no folder 0. Run setOversetZones first.");
    }
    return times.begin()->second;
}

} // namespace

std::string written(scalar value)
{
    return text(std::setprecision(10), value + 0);
}

std::string written(const vector& value)
{
    // Round-off would hide a zero
    const auto part = [&](int d)
    { return written(std::abs(value[d]) > 1e-12 * mag(value) ? value[d] : 0); };
    return text('(', part(0), ' ', part(1), ' ', part(2), ')');
}

std::string axesText(const vector& axes)
{
    nameList names;
    for (int d = 0; d < 3; ++d)
    {
        names.insert(names.end(), axes[d] > 0.5, std::string(1, "xyz"[d]));
    }
    return '(' + convergence::joinedBy(names, " ") + ')';
}

freedBody::freedBody(
    const bodyRequest& asked, const Foam::polyMesh& cells, caseChanges& changes)
    : request(asked),
      mesh(cells),
      time(firstTime(asked.root)),
      walls(wallsOf(cells, asked.name)),
      shape(cells, walls),
      fluids(Foam::bfecc::fluidPair::of(cells))
{
    if (!shape.isClosed())
    {
        throw inputError(
            "The wall of ",
            request.name,
            " encloses no solid. It may end only at planes of symmetry across "
            "x, y or z, or at empty or wedge patches.");
    }
    findFluid(changes);
    findLevel(changes);
    findMass();
    findFreedoms();
}

bool freedBody::startHas(const std::string& field) const
{
    return fs::exists(storedAs(request.root / time / field));
}

void freedBody::findFluid(caseChanges& changes)
{
    gravity = entriesOf(request.root / "constant/g")
                  .getOrDefault<vector>("value", Foam::Zero);
    up = -normalised(gravity);
    hasBuoyancy = startHas("p_rgh");
    isKinematic = !fluids
                  && !fs::exists(storedAs(
                      request.root / "constant/thermophysicalProperties"));
    Foam::dimensionedScalar given(
        "rho", Foam::dimDensity, fluids ? fluids->liquidDensity : 0);
    given.readIfPresent(
        entriesOf(request.root / "constant/transportProperties"));
    fluidDensity = request.fluidDensity.value_or(given.value());
    if (fluidDensity == 0 && fluids)
    {
        throw inputError("The case gives its liquid no constant density. Give "
                         "-fluidDensity.");
    }
    if (fluidDensity == 0 && isKinematic)
    {
        fluidDensity = 1;
        changes.note("The fluid's density is taken as 1, so masses are "
                     "relative to it. For kilograms, give -fluidDensity.");
    }
}

void freedBody::findLevel(caseChanges& changes)
{
    const vector axis = cmptMag(up);
    std::optional<scalar> height = request.freeSurface;
    if (!fluids || cmptMax(axis) < 1 - 1e-9)
    {
        if (height || request.isAfloat)
        {
            throw inputError("-afloat and -freeSurface need two 'phases' in "
                             "constant/transportProperties, and gravity along "
                             "x, y or z in constant/g.");
        }
        return;
    }
    const nameList made = convergence::partsOf(
        contentsOf(request.root / request.name / gridStudy::commandRecord)
            .value_or(""),
        " '\n");
    const auto option = std::find(made.begin(), made.end(), "-freeSurface");
    const Foam::dictionary plane = entriesOf(
                               request.root / "system/setAlphaFieldDict"),
                           reference =
                               entriesOf(request.root / "constant/hRef");
    if (!height && plane.getOrDefault<Foam::word>("type", "") == "plane")
    {
        height = plane.get<vector>("origin") & axis;
    }
    if (!height && made.end() - option > 1)
    {
        height = convergence::plainNumber(option[1]);
    }
    if (!height && reference.found("value"))
    {
        height = reference.get<scalar>("value");
        changes.note("The still water's level is taken from constant/hRef.");
    }
    if (!height)
    {
        throw inputError("The case does not say where the still water stands. "
                         "Give -freeSurface its height.");
    }
    level = *height * cmptSum(up);
}

scalar freedBody::borneAt(scalar height) const
{
    const scalar wet = shape.submerged(up, height).size;
    return wet * fluidDensity
           + (volume - wet) * (fluids ? fluids->gasDensity : 0);
}

bool freedBody::floats() const
{
    const auto [low, high] = shape.heights(up);
    return level && *level > low && *level < high && mass < borneAt(high);
}

void freedBody::findMass()
{
    const Foam::bfecc::moments solid = shape.solid();
    volume = solid.size;
    centre = solid.centre;
    mass = request.mass.value_or(0) * shape.share()
           + request.density.value_or(0) * volume;
    if (request.isAfloat && level)
    {
        const Foam::bfecc::moments wet = shape.submerged(up, *level);
        if (wet.size == 0)
        {
            throw inputError(
                request.name,
                " lies wholly above the water, so no mass floats there. Give "
                "-mass or -density, or mesh it lower.");
        }

        // Over the buoyancy, so that it does not trim
        mass = borneAt(*level);
        const vector arm = (wet.centre - centre) * wet.size
                           * (fluidDensity - fluids->gasDensity) / mass;
        centre += arm - up * (up & arm);
    }
    if (request.centre)
    {
        const vector isFree = shape.freedoms().first;
        centre += cmptMultiply(isFree, *request.centre - centre);
    }
    inertia = mass * (tr(solid.spread) * Foam::tensor::I - solid.spread);
    if (request.gyration)
    {
        const vector moments =
            mass * cmptMultiply(*request.gyration, *request.gyration);
        inertia = {moments.x(), 0, 0, 0, moments.y(), 0, 0, 0, moments.z()};
    }
}

void freedBody::findFreedoms()
{
    const auto choose = [](const char* option,
                           const std::optional<vector>& asked,
                           const vector& possible)
    {
        if (asked && cmptMax(*asked - possible) > 0)
        {
            throw inputError(
                option,
                ' ',
                axesText(*asked),
                ": the mesh's flat sides and planes of symmetry allow only ",
                axesText(possible),
                '.');
        }
        return asked.value_or(possible);
    };
    along = choose("-along", request.along, shape.freedoms().first);
    about = choose("-about", request.about, shape.freedoms().second);
    if (cmptSum(about) == 2)
    {
        throw inputError("-about must name one axis, all three, or none.");
    }
    const vector moments(inertia.xx(), inertia.yy(), inertia.zz());
    if (cmptSum(about) == 3 && 2 * cmptMax(moments) > 1.01 * cmptSum(moments))
    {
        throw inputError("-gyration: no body has these radii. The square of "
                         "one cannot exceed the sum of the others' squares.");
    }
}

void freedBody::print() const
{
    const auto line = [](const std::string& name) -> std::ostream&
    { return std::cout << "  " << std::left << std::setw(30) << name; };
    const auto sized = [&](const char* name, scalar size)
    {
        line(name) << size / shape.share()
                   << (shape.share() < 1
                           ? text(", of which the mesh holds ", size)
                           : "")
                   << '\n';
    };
    std::cout << request.name << '\n';
    sized("volume", volume);
    sized("mass", mass);
    line("centre of mass") << written(centre) << '\n';
    line("moments of inertia") << written(
        vector(inertia.xx(), inertia.yy(), inertia.zz()) / shape.share())
                               << '\n';
    line("free") << "along " << axesText(along) << ", about " << axesText(about)
                 << '\n';
    if (!level)
    {
        return;
    }
    const auto [low, high] = shape.heights(up);
    sized("displacement", borneAt(*level));
    line("draught") << std::max(*level - low, scalar(0)) << '\n';
    if (mass > borneAt(high) * (1 + 1e-9))
    {
        line("draught in balance") << "none: it sinks\n";
        return;
    }
    const scalar balance = shape.levelFor(
        up,
        (mass - volume * fluids->gasDensity)
            / (fluidDensity - fluids->gasDensity));
    line("draught in balance") << balance - low << '\n';
    for (int d = 0; d < 3; ++d)
    {
        const vector axis = Foam::tensor(Foam::tensor::I).row(d);
        if (up[d] == 0 && (mesh.nSolutionD() == 3 || mesh.solutionD()[d] < 0))
        {
            const scalar height =
                shape.metacentricHeight(up, balance, centre, axis);
            line(text("metacentric height about ", "xyz"[d]))
                << height
                << (height < -1e-3 * (high - low) ? ", which is unstable\n"
                                                  : "\n");
        }
    }
}

} // namespace oversetSetUp
