// SPDX-License-Identifier: GPL-3.0-or-later
// Sets the decaying Taylor-Green vortex, or measures a solution against it.

#include "DynamicField.H"
#include "Time.H"
#include "argList.H"
#include "volFields.H"

#include <fstream>
#include <iomanip>
#include <sstream>

using namespace Foam;

namespace
{

struct exactVortex
{
    //- exp(-2 nu t)
    scalar decay;

    vector velocity(const point& x) const
    {
        return decay
               * vector(
                   std::sin(x.x()) * std::cos(x.y()),
                   -std::cos(x.x()) * std::sin(x.y()),
                   0);
    }

    scalar pressure(const point& x) const
    {
        return sqr(decay) * (std::cos(2 * x.x()) + std::cos(2 * x.y())) / 4;
    }
};

IOobject existing(
    const word& name, const word& folder, const objectRegistry& db)
{
    return {name, folder, db, IOobject::MUST_READ};
}

template<class FieldType, class Formula>
void setAndWrite(FieldType& field, const Formula& formula)
{
    const auto fill = [&](auto& values, const vectorField& points)
    { std::transform(points.begin(), points.end(), values.begin(), formula); };

    fill(field.primitiveFieldRef(), field.mesh().cellCentres());
    for (auto& patch : field.boundaryFieldRef())
    {
        fill(patch, patch.patch().Cf());
    }
    field.write();
}

//- The RMS and largest error in velocity, then in pressure, outside the holes
std::vector<scalar> errors(
    const volVectorField& U, const volScalarField& p, const exactVortex& exact)
{
    const fvMesh& mesh = U.mesh();
    const volScalarField types(
        existing("cellTypes", mesh.time().timeName(), mesh), mesh);
    constexpr scalar hole = 2;

    DynamicField<scalar> velocity, pressure;
    forAll(types, celli)
    {
        if (types[celli] != hole)
        {
            const point& x = mesh.cellCentres()[celli];
            velocity.append(mag(U[celli] - exact.velocity(x)));
            pressure.append(p[celli] - exact.pressure(x));
        }
    }
    const scalarField levelled(mag(pressure - gAverage(pressure)));
    return {
        std::sqrt(gAverage(sqr(velocity))),
        gMax(velocity),
        std::sqrt(gAverage(sqr(levelled))),
        gMax(levelled)};
}

//- Each row is the spacing, then each error and its order since the row above
void appendRow(
    const fileName& table, scalar spacing, const std::vector<scalar>& errors)
{
    std::string above;
    std::ifstream in(table);
    for (std::string line; std::getline(in, line);)
    {
        above = line;
    }
    std::istringstream previous(above);
    scalar previousSpacing = 0;
    previous >> previousSpacing;

    std::ofstream out(table, std::ios::app);
    out << std::scientific << std::setprecision(6) << spacing;
    for (const scalar error : errors)
    {
        out << ' ' << error << ' ';
        scalar previousError = 0;
        std::string previousOrder;
        if (previous >> previousError >> previousOrder
            && previousError * error > 0
            && mag(previousSpacing / spacing - 1) > 1e-4)
        {
            out << std::log(previousError / error)
                       / std::log(previousSpacing / spacing);
        }
        else
        {
            out << '-';
        }
    }
    if (!(out << std::endl))
    {
        FatalErrorInFunction << "Cannot write " << table << exit(FatalError);
    }
}

} // namespace

int main(int argc, char* argv[])
{
    argList::addNote(
        "Measure the latest U and p against the decaying Taylor-Green vortex");
    argList::addBoolOption(
        "set", "Write the exact U and p to the start time instead");
    argList::addOption(
        "append", "file", "Add the errors, and their orders, to a table");
    argList::noFunctionObjects();
    const argList args(argc, argv);
    Time runTime(Time::controlDictName, args);
    if (!args.found("set"))
    {
        const instantList times = runTime.times();
        runTime.setTime(times.last(), times.size() - 1);
    }

    const fvMesh mesh(
        existing(fvMesh::defaultRegion, runTime.timeName(), runTime));
    const IOdictionary transport(
        existing("transportProperties", runTime.constant(), mesh));
    const exactVortex exact{
        std::exp(-2 * transport.get<scalar>("nu") * runTime.value())};
    volVectorField U(existing("U", runTime.timeName(), mesh), mesh);
    volScalarField p(existing("p", runTime.timeName(), mesh), mesh);

    if (args.found("set"))
    {
        setAndWrite(U, [&](const point& x) { return exact.velocity(x); });
        setAndWrite(p, [&](const point& x) { return exact.pressure(x); });
        return 0;
    }

    const std::vector<scalar> found = errors(U, p, exact);
    Info << "Time = " << runTime.timeName() << nl << "U rms " << found[0] << nl
         << "U max " << found[1] << nl << "p rms " << found[2] << nl << "p max "
         << found[3] << endl;

    // The coarsest cells are the background's
    const scalar spacing =
        std::sqrt(gMax(mesh.cellVolumes()) / mesh.bounds().span().z());
    if (args.found("append") && Pstream::master())
    {
        appendRow(args.get<fileName>("append"), spacing, found);
    }
    return 0;
}
