// SPDX-License-Identifier: GPL-3.0-or-later
// A case with free bodies, and what it writes of them.

#include "bodyCase.H"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <sstream>
#include <utility>

namespace
{

std::string on(const std::string& patches, const std::string& type)
{
    return '"' + patches + "\" { type " + type + "; }\n";
}

} // namespace

std::string singleBody(
    const bodyShape& body, space kind, double density, const std::string& more)
{
    const double mass = density * body.volume(kind);
    const double factor = mass
                          / (body.isBox             ? 3
                             : kind == space::plane ? 4
                                                    : 5);
    const auto [a, b, c] = body.halfSize;
    const double cc = kind == space::plane ? 0 : c * c;
    const double cosine = std::cos(body.turn), sine = std::sin(body.turn);
    return "motionSolverLibs (sixDoFRigidBodyMotion); motionSolver "
           "sixDoFRigidBodyMotion; innerDistance 1e3; outerDistance 2e3;\n"
           "solver { type addedMass; } $fluidDensity; patches ("
           + body.patch + "); mass " + text(mass) + "; centreOfMass "
           + text(body.centre) + ";\nmomentOfInertia "
           + text(triple{
               factor * (b * b + cc),
               factor * (a * a + cc),
               factor * (a * a + b * b)})
           + "; orientation (" + text(cosine) + ' ' + text(-sine) + " 0 "
           + text(sine) + ' ' + text(cosine) + " 0 0 0 1);\n" + more + '\n';
}

std::string solverBlock(const std::string& name, const std::string& settings)
{
    return "solvers { " + name + " { " + settings + " } }\n";
}

std::string spring(const bodyShape& body, double stiffness, double slackAt)
{
    const auto [x, y, z] = body.centre;
    return "restraints { spring { sixDoFRigidBodyMotionRestraint linearSpring; "
           "damping 0; anchor "
           + text(triple{x, y - 5, z}) + "; refAttachmentPt "
           + text(body.centre) + "; restLength " + text(5 + slackAt - y)
           + "; stiffness " + text(stiffness) + "; } }";
}

bodyCase::bodyCase(const bodyMesh& mesh)
    : mesh_(mesh)
{
    mesh.write(*this);
}

void bodyCase::writeDictionaries() const
{
    const auto put = [&](const std::string& path, const std::string& entries)
    { write(path, fileHeader("dictionary", path) + entries + '\n'); };
    put("system/controlDict",
        "libs (overset); startFrom latestTime; stopAt endTime; writeFormat "
        "binary;"
        "writePrecision 15; timePrecision 10; maxAlphaCo 1e3; deltaT "
            + text(timeStep) + "; maxDeltaT " + text(timeStep) + "; endTime "
            + text(endTime) + "; writeControl runTime; writeInterval $endTime; "
            + "maxCo " + text(courant) + "; adjustTimeStep "
            + (courant > 0 ? "yes;" : "no;") + controlDict);
    put("system/fvSchemes",
        "ddtSchemes { default " + timeScheme
            + "; } gradSchemes { default Gauss linear; }\n"
              "divSchemes { default Gauss linear; div(phi,alpha) Gauss "
              "vanLeer;\n"
              "\"div\\((phi|rhoPhi),U\\)\" Gauss limitedLinearV 1; }\n"
              "laplacianSchemes { default Gauss linear corrected; }\n"
              "interpolationSchemes { default linear; } fluxRequired { pcorr; "
              "}\n"
              "snGradSchemes { default corrected; }\n"
              "oversetInterpolation { method inverseDistance; }");
    const std::string close = " tolerance " + text(tolerance) + "; }\n";
    put("system/fvSolution",
        "solvers { \".*\" { solver PBiCGStab; preconditioner DILU;" + close
            + "\"p(_rgh)?(Final)?\" { solver GAMG; smoother GaussSeidel;"
            + close + "\"pcorr.*\" { solver PCG; preconditioner DIC;" + close
            + "\"alpha.*\" { solver PBiCGStab; preconditioner DILU; tolerance "
              "1e-10;\n"
              "nAlphaCorr 1; nAlphaSubCycles 1; cAlpha 1; MULESCorr yes; "
              "nLimiterIter 3; } }\n"
              "PIMPLE { nCorrectors 2; pRefCell 0; pRefValue 0; "
            + pimple + " }");
    put("system/decomposeParDict",
        "numberOfSubdomains " + text(ranks)
            + "; method hierarchical; coeffs { n ("
            + (ranks == 4 ? "2 2" : text(ranks) + " 1") + " 1); }");
    put("constant/dynamicMeshDict",
        "dynamicFvMeshLibs (bfeccOverset); dynamicFvMesh bfeccOversetFvMesh;\n"
        "oversetInterpolation { connectivity native; }\nfluidDensity { "
            + (waterLevel ? ""
                          : "rho rhoInf; rhoInf 1; g " + text(gravity) + ';')
            + " }\n" + motion);
    const std::string fluid =
        "transportModel Newtonian; nu " + text(viscosity) + ';';
    put("constant/transportProperties",
        fluid + "phases (water air); sigma 0; water { " + fluid
            + " rho 1000; } air { " + fluid + " rho 1; }");
    put("constant/turbulenceProperties", "simulationType laminar;");
    write(
        "constant/hRef",
        fileHeader("uniformDimensionedScalarField", "hRef")
            + "dimensions [0 1 0 0 0]; value " + text(waterLevel.value_or(0))
            + ';');
    write(
        "constant/g",
        fileHeader("uniformDimensionedVectorField", "g")
            + "dimensions [0 1 -2 0 0]; value " + text(gravity) + ';');
}

void bodyCase::writeField(
    const std::string& name,
    const std::string& type,
    const std::string& dimensions,
    const std::string& values,
    const std::string& conditions) const
{
    write(
        "0/" + name,
        fileHeader(type, name) + "dimensions [" + dimensions
            + "];\ninternalField " + values + ";\nboundaryField {\n"
            + on(".*", "zeroGradient") + on("fringe", "overset")
            + on("flat", "empty") + on("wedge.*", "wedge") + conditions
            + "}\n");
}

void bodyCase::writeFields() const
{
    std::string zones, fractions, velocities;
    for (std::size_t cell = 0; cell < mesh_.zones().size(); ++cell)
    {
        const auto isWet = [&](double y) { return double(y < *waterLevel); };
        const auto sheared = [&](double y) { return shear * y; };
        zones += text(mesh_.zones()[cell]) + ' ';
        fractions += text(waterLevel ? mesh_.meanOver(cell, isWet) : 0) + ' ';
        velocities += text(triple{
            stream[0] + (shear != 0 ? mesh_.meanOver(cell, sheared) : 0),
            stream[1],
            stream[2]});
    }
    const std::string scalars = "nonuniform List<scalar> (";
    const std::string still = "; value uniform (0 0 0)";
    writeField(
        "zoneID", "volScalarField", "0 0 0 0 0", scalars + zones + ')', "");
    writeField(
        "pointDisplacement",
        "pointVectorField",
        "0 1 0 0 0",
        "uniform (0 0 0)",
        on("fringe", "zeroGradient; patchType overset"));
    writeField(
        "U",
        "volVectorField",
        "0 1 -1 0 0",
        "nonuniform List<vector> (" + velocities + ')',
        on("(body|wall).*", "movingWallVelocity" + still) + on("slip.*", "slip")
            + on("open", "pressureInletOutletVelocity" + still)
            + on("openInlet", "fixedValue; value uniform " + text(stream))
            + velocityConditions);
    if (!waterLevel)
    {
        writeField(
            "p",
            "volScalarField",
            "0 2 -2 0 0",
            "uniform 0",
            on("open(Outlet)?", "fixedValue; value uniform 0"));
        return;
    }
    writeField(
        "p_rgh",
        "volScalarField",
        "1 -1 -2 0 0",
        "uniform 0",
        on("(body|wall|slip).*", "fixedFluxPressure")
            + on("open", "totalPressure; p0 uniform 0"));
    writeField(
        "alpha.water",
        "volScalarField",
        "0 0 0 0 0",
        scalars + fractions + ')',
        "");
}

commandResult bodyCase::solve()
{
    writeDictionaries();
    if (!std::exchange(hasFields_, true))
    {
        writeFields();
    }
    const std::string solver =
        waterLevel ? "overInterDyMFoam" : "overPimpleDyMFoam";
    commandResult result =
        run(ranks == 1 ? solver
                       : "{ [ -d processor0 ] || decomposePar -latestTime; } "
                         "&& mpirun -np "
                             + text(ranks) + ' ' + solver + " -parallel");
    write("log", result.output);
    return result;
}

commandResult bodyCase::mustSolve()
{
    return mustSucceed("The solver", solve());
}

std::vector<std::vector<double>> bodyCase::table(const std::string& name) const
{
    std::map<double, std::string> runs;
    for (const auto& run : std::filesystem::directory_iterator(
             path() / "postProcessing/freeBodies"))
    {
        runs[std::stod(run.path().filename())] = run.path() / (name + ".dat");
    }
    std::vector<std::vector<double>> rows;
    for (const auto& [start, file] : runs)
    {
        while (!rows.empty() && rows.back()[0] > start - timeStep / 1000)
        {
            rows.pop_back();
        }
        std::istringstream lines(read(file));
        for (std::string line; std::getline(lines, line);)
        {
            std::istringstream numbers(line);
            if (line[0] != '#')
            {
                rows.emplace_back(
                    std::istream_iterator<double>(numbers),
                    std::istream_iterator<double>());
            }
        }
    }
    return rows;
}

bodyHistory bodyCase::history(const std::string& body) const
{
    bodyHistory records;
    for (const std::vector<double>& row : table(body))
    {
        const auto at = [&](int i) -> triple {
            return {row.at(3 * i + 1), row.at(3 * i + 2), row.at(3 * i + 3)};
        };
        records.push_back(
            {row[0], at(0), at(1), at(2), at(3), at(4), at(5), at(6), at(7)});
    }
    return records;
}

double bodyCase::addedMass(int row, int column) const
{
    const std::vector<std::vector<double>> all = table("addedMass");
    const std::vector<double>& last = all.at(all.size() - 1);
    return last.at(1 + row * std::lround(std::sqrt(last.size() - 1)) + column);
}
