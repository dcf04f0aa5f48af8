// SPDX-License-Identifier: GPL-3.0-or-later
// A case that is made by the manual, from outlines to a run.

#include "wholeJob.H"
#include <utility>
#include <algorithm>
#include <map>

namespace
{

//- Of each line that starts with a number or a bracket
table numbersIn(std::string text)
{
    std::replace_if(
        text.begin(),
        text.end(),
        [](char c) { return c == '(' || c == ')'; },
        ' ');
    table all;
    std::istringstream lines(text);
    for (std::string line; std::getline(lines, line);)
    {
        std::istringstream words(line);
        std::vector<double> row;
        for (double number = 0; words >> number;)
        {
            row.push_back(number);
        }
        if (row.size() > 2)
        {
            all.push_back(row);
        }
    }
    return all;
}

} // namespace

double relativeGap(
    const table& one, const table& other, int column, std::size_t nRows)
{
    double gap = one.empty() || one.size() != other.size() ? HUGE_VAL : 0,
           size = 1e-300;
    for (std::size_t i = 0; i < std::min({one.size(), other.size(), nRows});
         ++i)
    {
        for (int d = column; d < column + 3; ++d)
        {
            gap = std::max(gap, std::abs(one[i][d] - other[i][d]));
            size = std::max(size, std::abs(one[i][d]));
        }
    }
    return gap / size;
}

void wholeJob::writeDictionary(
    const std::string& file,
    const std::string& entries,
    const std::string& type) const
{
    write(
        file,
        spelt(
            "FoamFile { version 2.0; format ascii; class ",
            type,
            "; object ",
            std::filesystem::path(file).filename().string(),
            "; }\n",
            entries,
            '\n'));
}

void wholeJob::writeField(
    const std::string& name,
    const std::string& dimensions,
    const std::string& value,
    const std::array<std::string, 4>& inletOpenWallsBodies) const
{
    std::string names, conditions;
    for (const jobBody& body : bodies)
    {
        names += (names.empty() ? "" : "|") + body.name;
    }
    const std::array<std::string, 4> patches{
        "inlet", "open", "walls", "\"(" + names + ")\""};
    for (int i = 0; i < 4; ++i)
    {
        conditions += spelt(
            patches[i],
            " { type ",
            inletOpenWallsBodies[i],
            "; value $internalField; }\n");
    }
    writeDictionary(
        "0.orig/" + name,
        spelt(
            "dimensions [",
            dimensions,
            " 0 0 0];\ninternalField uniform ",
            value,
            ";\nboundaryField {\n#includeEtc "
            "\"caseDicts/setConstraintTypes\"\n",
            conditions,
            '}'),
        name == "pointDisplacement" ? "pointVectorField"
        : value[0] == '('           ? "volVectorField"
                                    : "volScalarField");
}

void wholeJob::writeFields() const
{
    const std::string fixed = "fixedValue", free = "zeroGradient",
                      backFlow = "inletOutlet; inletValue $internalField";
    writeField(
        "U",
        "0 1 -1 0",
        spelt('(', stream * scale, " 0 0)"),
        {fixed,
         stream == 0 ? "pressureInletOutletVelocity" : backFlow,
         "noSlip",
         isSteady ? "noSlip" : "movingWallVelocity"});
    writeField(
        "pointDisplacement",
        "0 1 0 0",
        "(0 0 0)",
        {fixed, fixed, fixed, "calculated"});
    if (waterLevel)
    {
        const std::string shut = "fixedFluxPressure";
        writeField(
            "p_rgh",
            "1 -1 -2 0",
            "0",
            {shut, "totalPressure; p0 uniform 0", shut, shut});
        writeField("alpha.water", "0 0 0 0", "0", {free, backFlow, free, free});
        writeDictionary(
            "constant/g",
            spelt(
                "dimensions [0 1 -2 0 0 0 0]; value (0 ",
                -gravity * scale,
                " 0);"),
            "uniformDimensionedVectorField");
        writeDictionary(
            "constant/hRef",
            spelt(
                "dimensions [0 1 0 0 0 0 0]; value ",
                referenceHeight * scale,
                ';'),
            "uniformDimensionedScalarField");
        writeDictionary(
            "system/setAlphaFieldDict",
            spelt(
                "field alpha.water; type plane; origin (0 ",
                *waterLevel * scale,
                " 0); direction (0 1 0); normal (0 -1 0);"));
    }
    else
    {
        writeField("p", "0 2 -2 0", "0", {free, fixed, free, free});
    }
    if (isTurbulent)
    {
        const auto withWalls = [&](const std::string& law) {
            return std::array<std::string, 4>{fixed, backFlow, law, law};
        };
        writeField(
            "k",
            "0 2 -2 0",
            spelt(0.002 * scale * scale),
            withWalls("kqRWallFunction"));
        writeField("omega", "0 0 -1 0", "4", withWalls("omegaWallFunction"));
        writeField(
            "nut",
            "0 2 -1 0",
            "0",
            {"calculated",
             "calculated",
             "nutkWallFunction",
             "nutkWallFunction"});
    }
    const double nu = viscosity * scale * scale;
    writeDictionary(
        "constant/transportProperties",
        spelt(
            "transportModel Newtonian; nu ",
            nu,
            "; phases (water air); sigma 0;\nwater { transportModel Newtonian; "
            "rho 1000; nu ",
            nu,
            "; }\nair { transportModel Newtonian; rho 1; nu ",
            nu,
            "; }"));
    writeDictionary(
        "constant/turbulenceProperties",
        isTurbulent
            ? "simulationType RAS; RAS { RASModel kOmegaSST; turbulence on; }"
            : "simulationType laminar;");
}

void wholeJob::writeBackground() const
{
    std::string vertices;
    const double halfDepth = isSolid ? halfWidth : 0.5;
    for (int i = 0; i < 8; ++i)
    {
        vertices += spelt(
            '(',
            i & 1 ? halfWidth : -halfWidth,
            ' ',
            i & 2 ? top : floor,
            ' ',
            i & 4 ? halfDepth : -halfDepth,
            ')');
    }
    const long across = std::lround(2 * halfWidth / spacing);
    writeDictionary(
        "system/blockMeshDict",
        spelt(
            "scale ",
            scale,
            "; vertices (",
            vertices,
            ");\nblocks (hex (0 1 3 2 4 5 7 6) (",
            across,
            ' ',
            std::lround((top - floor) / spacing),
            ' ',
            isSolid ? across : 1,
            ") simpleGrading (1 1 1));\ndefaultPatch { name walls; type wall; "
            "}\nboundary (",
            stream == 0 ? "open { type patch; faces ((0 3)); }"
                        : "inlet { type patch; faces ((0 0)); } open { type "
                          "patch; faces ((0 1)); }",
            isSolid ? "" : "planes { type empty; faces ((0 4) (0 5)); }",
            ");"));
}

void wholeJob::writeGeometry(const jobBody& body) const
{
    constexpr int nRound = 48;
    const double a = body.halfLength * scale, b = body.halfHeight * scale;
    std::string text;
    for (int i = 0; !isSolid && i < (body.isBox ? 4 : nRound); ++i)
    {
        const double turn = 2 * M_PI * i / nRound;
        text += body.isBox
                    ? spelt(i % 3 ? -a : a, ' ', i < 2 ? b : -b, '\n')
                    : spelt(a * std::cos(turn), ' ', b * std::sin(turn), '\n');
    }
    const auto vertex = [&](int i, int j)
    {
        const double round = 2 * M_PI * (i % nRound) / nRound,
                     along = 2 * M_PI * j / nRound;
        const double radius = j % (nRound / 2) ? b * std::sin(along) : 0;
        return spelt(
            "vertex ",
            a * std::cos(along),
            ' ',
            radius * std::cos(round) + 0,
            ' ',
            radius * std::sin(round) + 0,
            '\n');
    };
    for (int n = 0; isSolid && n < nRound * nRound; ++n)
    {
        const int half = n % 2, i = n / 2 % nRound, j = n / 2 / nRound;
        if (half ? j > 0 : j < nRound / 2 - 1)
        {
            text += "facet normal 0 0 0\nouter loop\n" + vertex(i, j)
                    + vertex(i + half, j + 1) + vertex(i + 1, j + 1 - half)
                    + "endloop\nendfacet\n";
        }
    }
    write(
        body.name + (isSolid ? ".stl" : ".dat"),
        isSolid ? "solid body\n" + text + "endsolid body\n" : text);
}

std::string wholeJob::solver() const
{
    return !plainSolver.empty() ? plainSolver
           : isSteady           ? "overSimpleFoam"
           : waterLevel         ? "overInterDyMFoam"
                                : "overPimpleDyMFoam";
}

void wholeJob::writeSettings() const
{
    std::string walls;
    for (const jobBody& body : bodies)
    {
        walls += body.name + ' ';
    }
    writeDictionary(
        "system/controlDict",
        spelt(
            "application ",
            solver(),
            "; libs (overset); startFrom latestTime; stopAt endTime;\ndeltaT ",
            timeStep,
            "; endTime ",
            steps * timeStep,
            "; writeControl timeStep; writeInterval ",
            steps,
            "; writePrecision 16; timePrecision 8; maxCo 1; maxAlphaCo 1;\n"
            "functions { forces { type oversetForces; libs (bfeccOverset); "
            "patches (",
            walls,
            "); log no; CofR (0 0 0); rho ",
            waterLevel ? "rho" : "rhoInf; rhoInf 1",
            "; } }\n",
            controlDict));
    const std::string bounded = isSteady ? "bounded " : "";
    writeDictionary(
        "system/fvSchemes",
        spelt(
            "ddtSchemes { default ",
            isSteady ? "steadyState" : timeScheme,
            "; } gradSchemes { default Gauss linear; }\n"
            "laplacianSchemes { default Gauss linear corrected; } "
            "snGradSchemes { default corrected; }\ninterpolationSchemes { "
            "default linear; } wallDist { method overset; } fluxRequired { "
            "pcorr; }\n"
            "divSchemes { default Gauss linear; div(phi,alpha) Gauss "
            "vanLeer;\n\"div.(phi|rhoPhi),U.\" ",
            bounded,
            "Gauss linearUpwind grad(U); \"div.phi,(k|omega).\" ",
            bounded,
            "Gauss upwind; }\noversetInterpolation { method inverseDistance; "
            "}"));
    const std::string exact = spelt("relTol 0; tolerance ", tolerance, "; }\n");
    writeDictionary(
        "system/fvSolution",
        spelt(
            "solvers { \"(p|p_rgh)(Final)?\" { solver GAMG; smoother "
            "GaussSeidel; ",
            exact,
            "\"(U|k|omega).*\" { solver PBiCGStab; preconditioner DILU; ",
            exact,
            "\"(pcorr|cellDisplacement).*\" { solver PCG; preconditioner DIC; ",
            exact,
            "\"alpha.water.*\" { nAlphaCorr 2; nAlphaSubCycles 1; cAlpha 1; "
            "MULESCorr yes; nLimiterIter 5; reconstructionScheme isoAlpha; "
            "solver smoothSolver; smoother "
            "symGaussSeidel; ",
            exact,
            "}\nPIMPLE { nCorrectors 3; correctPhi no; ddtCorr no; "
            "momentumPredictor ",
            waterLevel ? "no" : "yes",
            "; } SIMPLE {}\n",
            isSteady ? "relaxationFactors { fields { p 0.3; } equations { "
                       "\".*\" 0.7; } }"
                     : ""));
    writeDictionary(
        "constant/dynamicMeshDict",
        "dynamicFvMeshLibs (bfeccOverset); dynamicFvMesh "
        "bfeccOversetFvMesh;\noversetInterpolation { connectivity native; "
        "blanking all; }\n"
            + motion);
    writeDictionary(
        "system/decomposeParDict",
        spelt(
            "numberOfSubdomains ",
            ranks,
            "; method hierarchical; coeffs { n (",
            ranks == 4   ? "2 2"
            : ranks == 3 ? "3 1"
                         : spelt("1 ", ranks),
            " 1); }"));
}

void wholeJob::mesh() const
{
    writeSettings();
    writeBackground();
    writeFields();
    std::string commands = "blockMesh";
    for (const jobBody& body : bodies)
    {
        writeGeometry(body);
        commands += spelt(
            " && makeOversetMesh ",
            body.name,
            isSolid ? ".stl" : ".dat",
            " -noPicture -cellSize ",
            body.cell * scale,
            " -firstHeight ",
            body.firstHeight * scale,
            isSolid ? spelt(" -rotate '(0 0 ", body.degrees, ")'")
                    : spelt(" -rotate ", body.degrees),
            " -translate '(",
            body.x * scale,
            ' ',
            body.y * scale,
            isSolid ? " 0)'" : ")'",
            waterLevel ? spelt(" -freeSurface ", *waterLevel * scale) : "");
    }
    mustRun(commands);
}

void wholeJob::join() const
{
    mesh();
    std::string names;
    for (const jobBody& body : bodies)
    {
        names += ' ' + body.name;
    }
    mustRun(
        "setOversetZones -switch" + names
        + (waterLevel ? " && setAlphaField" : ""));
}

double wholeJob::largestSpeed() const
{
    const table speeds =
        numbersIn(mustRun("sed -n '/^internalField/,/^boundaryField/p' "
                          "$(foamListTimes -latestTime | tail -1)/U")
                      .output);
    double most = speeds.empty() ? HUGE_VAL : 0;
    for (const std::vector<double>& u : speeds)
    {
        most = std::max(most, std::hypot(u[0], u[1], u[2]) / scale);
    }
    return most;
}

commandResult wholeJob::verdict(const std::string& options) const
{
    writeSettings();
    commandResult result =
        run("checkOversetInterpolation -methods '()' -noFields " + options);
    const std::size_t start =
        result.output.find(options.empty() ? "Verdict: " : "The motion");
    EXPECT_NE(start, std::string::npos) << result.output;
    result.output.erase(0, start);
    return result;
}

commandResult wholeJob::solve()
{
    writeSettings();
    if (ranks > 1 && !std::exchange(isDecomposed_, true))
    {
        mustRun("decomposePar " + solverOptions);
    }
    return run(
        (ranks > 1 ? spelt("mpirun -np ", ranks, ' ', solver(), " -parallel ")
                   : solver() + ' ')
        + solverOptions);
}

void wholeJob::forgetRuns()
{
    mustRun("rm -rf 0.[0-9]* [1-9]* processor* postProcessing");
    isDecomposed_ = false;
}

std::string wholeJob::freeBody(
    const jobBody& body, double density, const std::string& more) const
{
    const double volume =
        isSolid ? 4 * body.area() * body.halfHeight / 3 : body.area();
    const double mass =
        density * (waterLevel ? 1000 : 1) * volume * std::pow(scale, 3);
    const double inertia = mass * body.spread() * scale * scale;
    return spelt(
        body.name,
        " { motionSolverLibs (sixDoFRigidBodyMotion); motionSolver "
        "sixDoFRigidBodyMotion; cellZone ",
        body.name,
        "; patches (",
        body.name,
        ");\nsolver { type addedMass; } mass ",
        mass,
        "; momentOfInertia (",
        inertia,
        ' ',
        inertia,
        ' ',
        inertia,
        ");\ncentreOfMass (",
        body.x * scale,
        ' ',
        body.y * scale,
        " 0); ",
        waterLevel
            ? ""
            : spelt("rho rhoInf; rhoInf 1; g (0 ", -gravity * scale, " 0); "),
        more,
        " }\n");
}

std::string wholeJob::drivenBody(const jobBody& body, double u, double v) const
{
    return spelt(
        body.name,
        " { motionSolver solidBody; cellZone ",
        body.name,
        "; solidBodyMotionFunction linearMotion; velocity (",
        u * scale,
        ' ',
        v * scale,
        " 0); }\n");
}

table wholeJob::rows(const std::string& folder, const std::string& file) const
{
    std::map<double, std::filesystem::path> runs;
    for (const auto& entry : std::filesystem::directory_iterator(
             path() / "postProcessing" / folder))
    {
        runs[std::stod(entry.path().filename())] = entry.path() / file;
    }
    std::map<long, std::vector<double>> byTime;
    for (const auto& [start, name] : runs)
    {
        for (const std::vector<double>& row : numbersIn(read(name)))
        {
            byTime[std::lround(1e7 * row[0])] = row;
        }
    }
    table all;
    for (const auto& [time, row] : byTime)
    {
        all.push_back(row);
    }
    return all;
}

std::vector<double> wholeJob::energies() const
{
    std::vector<double> sums;
    for (const jobBody& body : bodies)
    {
        const table path = history(body.name);
        sums.resize(path.size());
        for (std::size_t i = 0; i < path.size(); ++i)
        {
            const std::vector<double>& at = path[i];
            const double speed =
                std::hypot(at[velocity], at[velocity + 1], at[velocity + 2])
                / scale;
            const double spin =
                std::hypot(at[omega], at[omega + 1], at[omega + 2]);
            sums[i] += body.area() * (isSolid ? 4 * body.halfHeight / 3 : 1)
                       * (gravity * at[centre + 1] / scale
                          + (speed * speed + body.spread() * spin * spin) / 2);
        }
    }
    return sums;
}

double wholeJob::largestStretch() const
{
    const table start = numbersIn(read("constant/polyMesh/points"));
    const table end = numbersIn(
        mustRun("cat $(foamListTimes -latestTime)/polyMesh/points").output);
    const auto distance = [](const table& points, std::size_t i, std::size_t j)
    {
        return std::hypot(
            points.at(i)[0] - points.at(j)[0],
            points[i][1] - points[j][1],
            points[i][2] - points[j][2]);
    };

    // The bodies' points come last, in their order
    double stretch = 0;
    std::size_t last = start.size();
    for (auto body = bodies.rbegin(); body != bodies.rend(); ++body)
    {
        const std::size_t first =
            last
            - std::stoul(mustRun(
                             "grep -a -m1 -x '[0-9]\\+' " + body->name
                             + "/constant/polyMesh/points")
                             .output);
        for (std::size_t i = first; i < last; ++i)
        {
            stretch = std::max(
                stretch,
                std::abs(
                    distance(end, i, last - 1) - distance(start, i, last - 1)));
        }
        last = first;
    }
    return stretch / scale;
}
