// SPDX-License-Identifier: GPL-3.0-or-later
// A case with OpenFOAM's defaults wherever a test says nothing else.

#include "solverCase.H"

#include <algorithm>
#include <cmath>
#include <sstream>
#include <stdexcept>
#include <utility>

namespace
{

std::string header(const std::string& type, const std::string& path)
{
    return "FoamFile { version 2.0; format ascii; class " + type + "; object "
           + path.substr(path.rfind('/') + 1) + "; }\n";
}

std::string rigidly(const std::string& function)
{
    return "solvers { body { motionSolver solidBody; cellZone zone1; "
           "solidBodyMotionFunction "
           + function + " } }";
}

std::vector<double> numbersIn(std::string text)
{
    std::replace_if(
        text.begin(),
        text.end(),
        [](char c) { return c == '(' || c == ')'; },
        ' ');
    std::vector<double> numbers;
    const char* at = text.c_str();
    for (char* end = nullptr;; at = end)
    {
        const double number = std::strtod(at, &end);
        if (end == at)
        {
            return numbers;
        }
        numbers.push_back(number);
    }
}

//- The folders with a number for a name, in the order of those numbers
std::vector<std::string> timesIn(const std::filesystem::path& folder)
{
    std::map<double, std::string> ordered;
    for (const auto& entry : std::filesystem::directory_iterator(folder))
    {
        const std::string name = entry.path().filename();
        if (std::isdigit(name[0]))
        {
            ordered[std::stod(name)] = name;
        }
    }
    std::vector<std::string> names;
    names.reserve(ordered.size());
    for (const auto& [time, name] : ordered)
    {
        names.push_back(name);
    }
    return names;
}

} // namespace

std::string sliding(const triple& velocity)
{
    return rigidly("linearMotion; velocity " + spelt(velocity) + ';');
}

std::string turning(const triple& centre, double rate)
{
    return rigidly(
        "rotatingMotion; axis (0 0 1); origin " + spelt(centre) + "; omega "
        + spelt(rate) + ';');
}

std::string fixedOn(const std::string& patches, const std::string& value)
{
    return typedOn(patches, "fixedValue; value uniform " + value);
}

std::string typedOn(const std::string& patches, const std::string& type)
{
    return '"' + patches + "\" { type " + type + "; }\n";
}

solverCase::solverCase(const blockLayout& layout, caseSettings settings)
    : zones_(layout.zones()),
      settings(std::move(settings))
{
    writeDictionary("system/blockMeshDict", layout.blockMeshDict());
    writeDictionaries();
    mustRun("blockMesh");

    std::string ids = "nonuniform List<scalar> (";
    for (const int zone : zones_)
    {
        ids += std::to_string(zone) + ' ';
    }
    writeField("zoneID", "volScalarField", "0 0 0 0 0", ids + ')', "");
}

void solverCase::writeDictionary(
    const std::string& path, const std::string& text) const
{
    write(path, header("dictionary", path) + text + '\n');
}

void solverCase::writeDictionaries() const
{
    const caseSettings& s = settings;
    const std::string step = spelt(s.timeStep);
    writeDictionary(
        "system/controlDict",
        "libs (overset fvMotionSolvers); startFrom latestTime; stopAt endTime;"
        "writeControl timeStep; writeInterval 1; writePrecision 12;"
        "timePrecision 9; maxCo 1e3; maxAlphaCo 1e3; deltaT "
            + step + "; maxDeltaT " + step + "; endTime "
            + spelt(s.steps * s.timeStep) + ";\n" + s.controlDict);
    writeDictionary(
        "system/fvSchemes",
        "ddtSchemes { default Euler; } gradSchemes { default Gauss linear; }\n"
        "divSchemes { default Gauss linear; div(phi,alpha) Gauss vanLeer; }\n"
        "laplacianSchemes { default Gauss linear corrected; }\n"
        "interpolationSchemes { default linear; }\n"
        "snGradSchemes { default corrected; } wallDist { method meshWave; }\n"
        "fluxRequired { pcorr; } oversetInterpolation { method "
            + s.stockMethod + "; }\n" + s.fvSchemes);

    // That solver alone couples the zones in pcorr
    const std::string symmetric = s.solver == "overRhoPimpleDyMFoam"
                                      ? ""
                                      : "solver PCG; preconditioner DIC;";
    writeDictionary(
        "system/fvSolution",
        "krylov { solver PBiCGStab; preconditioner DILU; tolerance 1e-9; }\n"
        "solvers { \".*\" { $krylov; } \"p(_rgh)?(Final)?\" { $krylov; }\n"
        "\"(pcorr|cellMotion|cellDisp).*\" { $krylov; "
            + symmetric
            + " }\n"
              "\"alpha.*\" { $krylov; nAlphaCorr 1; nAlphaSubCycles 1; cAlpha "
              "1; "
              "MULESCorr yes; nLimiterIter 3; } }\nSIMPLE {}\n"
              "PIMPLE { nOuterCorrectors 2; nCorrectors 2; pRefCell 0; "
              "pRefValue 0; "
              "}\n"
            + s.fvSolution);
    writeDictionary(
        "system/decomposeParDict",
        "numberOfSubdomains " + std::to_string(s.ranks)
            + "; method hierarchical; coeffs { n ("
            + (s.ranks == 4 ? "2 2" : std::to_string(s.ranks) + " 1")
            + " 1); }");

    const std::string ours =
        "dynamicFvMeshLibs (bfeccOverset); dynamicFvMesh bfeccOversetFvMesh;\n"
        "oversetInterpolation { "
        + std::string(s.mode == "native" ? "connectivity native; " : "")
        + s.ourKeys + " }\n";
    writeDictionary(
        "constant/dynamicMeshDict",
        (s.mode == "stock" ? "dynamicFvMesh dynamicOversetFvMesh;\n" : ours)
            + s.motion);

    const std::string fluid =
        "transportModel Newtonian; nu " + spelt(s.viscosity) + ';';
    writeDictionary(
        "constant/transportProperties",
        fluid + "DT $nu; phases (water air); sigma 0; water { " + fluid
            + " rho 1000; } air { " + fluid + " rho 1; }");
    write(
        "constant/g",
        header("uniformDimensionedVectorField", "g")
            + "dimensions [0 1 -2 0 0]; value " + spelt(s.gravity) + ';');
    if (!std::filesystem::exists(path() / "constant/turbulenceProperties"))
    {
        writeDictionary(
            "constant/turbulenceProperties", "simulationType laminar;");
    }
}

void solverCase::writeField(
    const std::string& name,
    const std::string& type,
    const std::string& dimensions,
    const std::string& values,
    const std::string& conditions) const
{
    write(
        "0/" + name,
        header(type, name) + "dimensions [" + dimensions + "];\ninternalField "
            + values + ";\nboundaryField {\n" + typedOn(".*", "zeroGradient")
            + typedOn("fringe", "overset") + typedOn("flat", "empty")
            + typedOn("cyclic.*", "cyclic") + typedOn("ami.*", "cyclicAMI")
            + conditions + "}\n");
}

void solverCase::writeFlow(
    const triple& velocity,
    const std::string& velocityConditions,
    const std::string& pressureConditions,
    double pressure) const
{
    writeField(
        "U",
        "volVectorField",
        "0 1 -1 0 0",
        "uniform " + spelt(velocity),
        typedOn("(body|wall).*", "movingWallVelocity; value $internalField")
            + velocityConditions);

    const bool hasPhases = settings.solver.find("nter") != std::string::npos;
    writeField(
        hasPhases ? "p_rgh" : "p",
        "volScalarField",
        hasPhases ? "1 -1 -2 0 0" : "0 2 -2 0 0",
        "uniform " + spelt(pressure),
        pressureConditions);
    if (hasPhases)
    {
        writeField(
            "alpha.water", "volScalarField", "0 0 0 0 0", "uniform 1", "");
    }
}

void solverCase::makeSingleMesh()
{
    settings.mode = "stock";
    settings.fvSolution +=
        "solvers { \"p(_rgh)?(Final)?\" { preconditioner DIC; } }";
    writeField("zoneID", "volScalarField", "0 0 0 0 0", "uniform 0", "");
}

commandResult solverCase::solve()
{
    writeDictionaries();
    std::string command = settings.solver;
    if (settings.ranks > 1)
    {
        if (!std::exchange(isDecomposed_, true))
        {
            mustRun("decomposePar");
        }
        command = "mpirun -np " + std::to_string(settings.ranks) + ' ' + command
                  + " -parallel";
    }
    return run(command);
}

commandResult solverCase::mustSolve()
{
    return mustSucceed("The solver", solve());
}

void solverCase::reconstruct(const std::string& fields, bool withStart)
{
    mustRun(
        "reconstructPar -fields '(" + fields + ")'"
        + (withStart ? " -withZero" : ""));
    isDecomposed_ = false;
}

std::vector<std::string> solverCase::times() const
{
    std::vector<std::string> names =
        timesIn(isDecomposed_ ? path() / "processor0" : path());
    names.erase(std::remove(names.begin(), names.end(), "0"), names.end());
    return names;
}

std::vector<triple> solverCase::values(
    const std::string& field, std::string time, int onlyRank) const
{
    time = time.empty() ? times().at(times().size() - 1) : time;
    std::vector<triple> cells;
    for (int rank = 0; rank < (isDecomposed_ ? settings.ranks : 1); ++rank)
    {
        if (onlyRank >= 0 && rank != onlyRank)
        {
            continue;
        }
        std::filesystem::path folder =
            isDecomposed_ ? "processor" + std::to_string(rank) : ".";
        const std::string text = read(folder / time / field);
        const std::size_t start = text.find("internalField");
        const std::string entry =
            text.substr(start, text.find(';', start) - start);
        const std::size_t width =
            text.find("volVectorField") == std::string::npos ? 1 : 3;
        const bool isUniform = entry.find("nonuniform") == std::string::npos;
        const std::vector<double> numbers = numbersIn(entry.substr(
            isUniform ? entry.find("uniform") + 7 : entry.find('(')));

        // The latest cells up to that time
        std::string instance = "constant";
        for (const std::string& name : timesIn(path() / folder))
        {
            if (std::stod(name) <= std::stod(time)
                && std::filesystem::exists(
                    path() / folder / name / "polyMesh/owner"))
            {
                instance = name;
            }
        }
        const std::string owners = read(folder / instance / "polyMesh/owner");
        const std::size_t count =
            std::stoul(owners.substr(owners.find("nCells:") + 7, 12));
        for (std::size_t i = 0; i < count; ++i)
        {
            cells.push_back({});
            for (std::size_t d = 0; d < width; ++d)
            {
                cells.back()[d] = numbers.at((isUniform ? 0 : i * width) + d);
            }
        }
    }
    return cells;
}

double solverCase::largestDistanceOfUFrom(const triple& velocity) const
{
    std::vector<triple> live;
    for (const std::string& time : times())
    {
        const std::vector<triple> U = values("U", time);
        const std::vector<triple> types = values("cellTypes", time);
        for (std::size_t i = 0; i < U.size(); ++i)
        {
            if (types[i][0] != 2)
            {
                live.push_back(U[i]);
            }
        }
    }
    return distance(live, std::vector(live.size(), velocity));
}

std::vector<triple> solverCase::forces() const
{
    const std::string folder = "postProcessing/forces/";
    std::map<double, triple> byTime;
    for (const std::string& start : timesIn(path() / folder))
    {
        std::istringstream lines(read(folder + start + "/force.dat"));
        for (std::string line; std::getline(lines, line);)
        {
            if (const std::vector<double> row = numbersIn(line); row.size() > 3)
            {
                byTime[row[0]] = {row[1], row[2], row[3]};
            }
        }
    }
    std::vector<triple> series;
    series.reserve(byTime.size());
    for (const auto& [time, force] : byTime)
    {
        series.push_back(force);
    }
    return series;
}

double distance(const triple& a, const triple& b)
{
    return std::hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
}

double distance(const std::vector<triple>& a, const std::vector<triple>& b)
{
    if (a.empty() || a.size() != b.size())
    {
        throw std::runtime_error("the fields are empty, or differ in size");
    }
    double largest = 0;
    for (std::size_t i = 0; i < a.size(); ++i)
    {
        const double gap = distance(a[i], b[i]);
        largest = std::isnan(gap) ? HUGE_VAL : std::max(largest, gap);
    }
    return largest;
}

bool hasProgram(const std::string& name)
{
    return scratchFolder()
               .run(
                   ". $BFECC_DIR/tutorials/common/functions.sh; hasProgram "
                   + name)
               .status
           == 0;
}
