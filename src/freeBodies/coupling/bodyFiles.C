// SPDX-License-Identifier: GPL-3.0-or-later
// Writes the bodies' motion, forces and added mass to postProcessing.

#include "bodyFiles.H"
#include "OSspecific.H"
#include "functionObject.H"

namespace Foam::bfecc
{

bodyFiles::bodyFiles(const bodyGroup& group)
    : group_(group)
{
    if (!Pstream::master())
    {
        return;
    }
    std::vector<std::string> columns;
    for (const std::string name :
         {"centre",
          "angle",
          "velocity",
          "omega",
          "fluidForce",
          "fluidMoment",
          "contactForce",
          "contactMoment"})
    {
        for (const char* axis : {"x", "y", "z"})
        {
            columns.push_back(name + '_' + axis);
        }
    }

    std::vector<std::string> motions, pairs;
    for (label body = 0; body < group.nOurs(); ++body)
    {
        const std::string name = group.scene().body(body).name;
        motions_.push_back(open(name, columns));
        for (const char* motion : {"x", "y", "z", "rx", "ry", "rz"})
        {
            motions.push_back((group.nOurs() > 1 ? name + '.' : "") + motion);
        }
    }
    for (const std::string& row : motions)
    {
        for (const std::string& other : motions)
        {
            pairs.push_back(std::string(row).append(":").append(other));
        }
    }
    if (group.fluid())
    {
        addedMass_ = open("addedMass", pairs);
    }
}

std::unique_ptr<OFstream> bodyFiles::open(
    const word& name, const std::vector<std::string>& columns) const
{
    const Time& runTime = group_.mesh().time();
    const fileName folder = runTime.globalPath() / functionObject::outputPrefix
                            / "freeBodies"
                            / Time::timeName(runTime.startTime().value());
    mkDir(folder);
    auto file = std::make_unique<OFstream>(folder / name + ".dat");
    file->precision(max(10, int(IOstream::defaultPrecision())));
    *file << "# Time";
    for (const std::string& heading : columns)
    {
        *file << tab << heading.c_str();
    }
    *file << endl;
    return file;
}

void bodyFiles::writeLine(OFstream& file, const column& values) const
{
    const Time& runTime = group_.mesh().time();
    file << runTime.value() - runTime.deltaTValue();
    for (Eigen::Index i = 0; i < values.size(); ++i)
    {
        file << tab << values[i];
    }
    file << endl;
}

sixBySix bodyFiles::toOrigin(label body, const bodyPlace& place) const
{
    const wallScene& scene = group_.scene();
    return scene.resolved().asDiagonal()
           * alongArm(scene.wall(body).centre() - place.origin).transpose();
}

void bodyFiles::writeMotion(
    label body,
    const bodyPlace& place,
    const column& velocity,
    const six& fluidForce,
    const six& contactForce)
{
    if (Pstream::master())
    {
        column values(24);
        values << sixOf(place.origin, angleOf(place.orientation)),
            place.jacobian * velocity, toOrigin(body, place) * fluidForce,
            toOrigin(body, place) * contactForce;
        writeLine(*motions_[body], values);
    }
}

void bodyFiles::writeRestraints(const mechanism& bodies)
{
    for (const auto& [name, body, load] : bodies.loads())
    {
        const word file = bodies.bodies()[body].name + '.' + name;
        if (!restraints_.count(file))
        {
            restraints_[file] = open(
                file,
                {"force_x",
                 "force_y",
                 "force_z",
                 "moment_x",
                 "moment_y",
                 "moment_z"});
        }
        writeLine(*restraints_[file], load);
    }
}

void bodyFiles::writeAddedMass(
    const denseMatrix& mass, const std::vector<bodyPlace>& places)
{
    if (!addedMass_)
    {
        return;
    }
    denseMatrix carry = denseMatrix::Zero(mass.rows(), mass.cols());
    for (label body = 0; body < group_.nOurs(); ++body)
    {
        carry.block<6, 6>(6 * body, 6 * body) = toOrigin(body, places[body]);
    }
    const denseMatrix shown = seenThrough(carry.transpose(), mass);
    writeLine(
        *addedMass_, Eigen::Map<const column>(shown.data(), shown.size()));
    for (label body = 0; body < group_.nOurs(); ++body)
    {
        const six own = shown.diagonal().segment<6>(6 * body);
        Info << "bfeccOverset: " << group_.scene().body(body).name
             << " has the added mass " << linearOf(own) << " and inertia "
             << angularOf(own) << endl;
    }
}

} // namespace Foam::bfecc
