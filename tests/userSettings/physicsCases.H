// SPDX-License-Identifier: GPL-3.0-or-later
// Gases, turbulence and fields from formulae, for a solverCase.

#ifndef physicsCases_H
#define physicsCases_H

#include "commonCases.H"

#include <cmath>

inline constexpr double gasConstant = 8314.47 / 28.9;

inline void writeScalar(
    const solverCase& c,
    const std::string& name,
    const std::string& dimensions,
    const std::string& values,
    const std::string& conditions = "")
{
    c.writeField(name, "volScalarField", dimensions, values, conditions);
}

//- Air at 1 bar and 300 K. Call it after writeFlow.
inline void writeGas(
    solverCase& c,
    double viscosity,
    const std::string& pressureConditions = "",
    const std::string& temperature = "uniform 300",
    const std::string& temperatureConditions = "")
{
    const bool isBuoyant =
        c.settings.solver.find("uoyant") != std::string::npos;
    c.writeDictionary(
        "constant/thermophysicalProperties",
        "thermoType { type "
            + std::string(isBuoyant ? "heRhoThermo" : "hePsiThermo")
            + "; mixture pureMixture; transport const; thermo hConst; "
              "equationOfState perfectGas; specie specie; energy "
              "sensibleEnthalpy; }\n"
              "mixture { specie { molWeight 28.9; } thermodynamics { Cp 1007; "
              "Hf 0; } transport { Pr 0.7; mu "
            + spelt(viscosity) + "; } }");
    const std::string pascal = "1 -1 -2 0 0";
    writeScalar(c, "T", "0 0 0 1 0", temperature, temperatureConditions);
    writeScalar(c, "p", pascal, "uniform 1e5", pressureConditions);
    if (isBuoyant)
    {
        const double weight = c.settings.gravity[1] / gasConstant / 300;

        // The solver shifts it to pRefValue in the first cell
        const std::vector<triple> centres = cellCentres(c);
        const auto atRest = [&](std::size_t, const triple& at)
        { return 1e5 * std::exp(weight * (at[1] - centres[0][1])); };
        const std::string given = "; value $internalField";
        writeScalar(
            c,
            "p",
            pascal,
            listed(centres, "scalar", atRest),
            typedOn(
                "(body|wall|inlet|outlet|side).*",
                "calculated; value uniform 1e5"));
        writeScalar(
            c,
            "p_rgh",
            pascal,
            "uniform 1e5",
            typedOn("(body|wall|inlet|side).*", "fixedFluxPressure" + given)
                + pressureConditions);
    }
    c.settings.fvSolution += "PIMPLE { pRefValue 1e5;  }";
}

//- A RAS model with wall functions, k = 0.004 and an eddy viscosity of 4e-4
inline void writeTurbulence(solverCase& c, const std::string& model)
{
    c.writeDictionary(
        "constant/turbulenceProperties",
        "simulationType RAS; RAS { turbulence on; RASModel " + model + "; }");
    const auto write = [&](const char* name,
                           const char* dimensions,
                           const std::string& value,
                           const std::string& onWalls)
    {
        writeScalar(
            c,
            name,
            dimensions,
            "uniform " + value,
            fixedOn("inlet", value)
                + typedOn("(body|wall).*", onWalls + "; value $internalField"));
    };
    const bool hasK = model != "SpalartAllmaras";
    write(
        "nut",
        "0 2 -1 0 0",
        "4e-4",
        hasK ? "nutkWallFunction" : "nutUSpaldingWallFunction");
    if (std::filesystem::exists(c.path() / "constant/thermophysicalProperties"))
    {
        write("alphat", "1 -1 -1 0 0", "0", "compressible::alphatWallFunction");
    }
    if (hasK)
    {
        write("k", "0 2 -2 0 0", "4e-3", "kqRWallFunction");
        model == "kEpsilon"
            ? write("epsilon", "0 2 -3 0 0", "3.6e-3", "epsilonWallFunction")
            : write("omega", "0 0 -1 0 0", "10", "omegaWallFunction");
    }
    else
    {
        writeScalar(
            c,
            "nuTilda",
            "0 2 -1 0 0",
            "uniform 4e-4",
            fixedOn("inlet", "4e-4") + fixedOn("(body|wall).*", "0"));
    }
    c.settings.fvSchemes +=
        "divSchemes { \"div\\(phi,(k|epsilon|omega|nuTilda)\\)\" Gauss upwind; "
        "} wallDist { method overset; }";
}

//- A box of one zone round a box of solid, in cells of these sizes along x and y
inline blockLayout framed(
    const std::array<double, 4>& xs,
    const std::array<double, 4>& ys,
    const std::array<int, 3>& nx,
    const std::array<int, 3>& ny,
    const sideNames& sides,
    int zone = 0,
    blockLayout layout = blockLayout())
{
    for (int block = 0; block < 9; ++block)
    {
        const int i = block % 3, j = block / 3;
        if (block != 4)
        {
            boxMesh box{
                {(xs[i] + xs[i + 1]) / 2, (ys[j] + ys[j + 1]) / 2},
                {(xs[i + 1] - xs[i]) / 2, (ys[j + 1] - ys[j]) / 2},
                1,
                {i == 0 ? sides[0] : "body",
                 i == 2 ? sides[1] : "body",
                 j == 0 ? sides[2] : "body",
                 j == 2 ? sides[3] : "body"}};
            box.counts = {nx[i], ny[j], 1};
            layout.add(zone, box);
        }
    }
    return layout;
}

//- With OpenFOAM's own wall distance, as ours is for overset meshes
inline void makeYardstick(solverCase& c)
{
    c.makeSingleMesh();
    c.settings.motion = "solvers {}";
    c.settings.fvSchemes += "wallDist { method meshWave; }";
}

//- The least and the greatest of a scalar, in the cells of at most this type
inline std::pair<double, double> rangeOf(
    const solverCase& c,
    const std::string& field,
    int type = 1,
    const std::string& time = "")
{
    const std::vector<triple> values = c.values(field, time),
                              types = c.values("cellTypes", time);
    double low = HUGE_VAL, high = -HUGE_VAL;
    for (std::size_t i = 0; i < values.size(); ++i)
    {
        if (types[i][0] <= type)
        {
            low = std::min(low, values[i][0]);
            high = std::max(high, values[i][0]);
        }
    }
    return {low, high};
}

//- The largest factor by which the Courant number grows in a step, from the given one on
inline double courantJump(const commandResult& log, std::size_t first)
{
    std::istringstream lines(log.output);
    std::vector<double> numbers;
    for (std::string line; std::getline(lines, line);)
    {
        if (line.rfind("Courant Number", 0) == 0)
        {
            numbers.push_back(std::stod(line.substr(line.find("max:") + 4)));
        }
    }
    double jump = numbers.size() > first + 1 ? 0 : HUGE_VAL;
    for (std::size_t i = first + 1; i < numbers.size(); ++i)
    {
        jump = std::max(jump, numbers[i] / numbers[i - 1]);
    }
    return jump;
}

//- The entries for dynamicMeshDict that sway the cell zone 'zone1'
inline std::string swaying(const triple& amplitude, double rate)
{
    return "solvers { body { motionSolver solidBody; cellZone zone1; "
           "solidBodyMotionFunction oscillatingLinearMotion; amplitude "
           + spelt(amplitude) + "; omega " + spelt(rate) + "; } }";
}

#endif
