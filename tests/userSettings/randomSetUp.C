// SPDX-License-Identifier: GPL-3.0-or-later
// A body that moves through a box, with every setting drawn from a seed.

#include "randomSetUp.H"

#include <algorithm>
#include <cmath>

namespace
{

//- Of the background
constexpr double spacing = 0.1;

} // namespace

randomSetUp::randomSetUp(unsigned seed)
    : seededDraws(seed)
{
    drawMeshes();
    drawSchemes();
    drawAlgorithm();
    drawRun();
}

void randomSetUp::drawMeshes()
{
    const bool is3d = chance(0.08);
    const int nDims = is3d ? 3 : 2;
    const std::string shape = pick(
        "body",
        is3d ? std::vector<std::string>{"cube"}
             : std::vector<std::string>{"cylinder", "square", "plate"});
    const double ratio = is3d ? between(1, 1.2) : std::pow(2, between(-1, 0.6));
    const double cell = ratio * spacing;
    const double size = is3d ? between(0.12, 0.2) : between(0.2, 0.4);
    const double reach = (is3d ? 5 : between(5, 8)) * std::max(cell, spacing);

    const double cellsAStep = between(0.1, 2);
    settings_.timeStep = std::round(1e4 * cellsAStep * spacing) / 1e4;
    settings_.steps = is3d ? 4 : 8;
    const double heading = between(0, 2 * M_PI);
    const double climb = is3d ? between(-1, 1) : 0;
    velocity_ = {
        std::cos(heading) * std::cos(climb),
        std::sin(heading) * std::cos(climb),
        std::sin(climb)};
    settings_.motion = sliding(velocity_);
    description_ += "size ratio " + spelt(std::round(100 * ratio) / 100) + ", "
                    + spelt(settings_.timeStep / spacing) + " cells a step, ";

    const double turn = is3d ? between(0, 15) : between(0, 90);
    const double widest =
        shape == "cylinder" ? 1
                            : std::sqrt(2) * std::sin((45 + turn) * M_PI / 180);
    boxMesh background{{}, {}, spacing};
    triple start{};
    for (int axis = 0; axis < nDims; ++axis)
    {
        const double travel =
            settings_.steps * settings_.timeStep * velocity_[axis];
        start[axis] = -travel / 2 + between(-spacing, spacing) / 2;
        background.halfSize[axis] = (axis < 2 ? widest : 1) * (size + reach)
                                    + std::abs(travel) / 2
                                    + (is3d ? 2 : 4) * spacing;
        for (const int end : {0, 1})
        {
            const bool leaves = (2 * end - 1) * velocity_[axis] > 0;
            background.sides[2 * axis + end] = leaves ? "outflow" : "inflow";
        }
    }
    voxels_ = is3d ? "(40 40 40)" : "(120 120 1)";
    layout_ = blockLayout(nDims).add(0, background);

    if (shape == "cylinder")
    {
        layout_.add(
            1,
            ringMesh{
                start,
                size,
                size + reach,
                int(1.3 * reach / cell),
                int(2 * M_PI * (size + reach) / cell),
                between(1, 2)});
        return;
    }
    const triple body{size, shape == "plate" ? cell / 2 : size, size};
    const triple frame{body[0] + reach, body[1] + reach, body[2] + reach};
    layout_.add(1, boxMesh{start, frame, cell, allSides("fringe"), body, turn});
}

void randomSetUp::drawSchemes()
{
    settings_.viscosity = std::stod(pick("nu", {"0.001", "0.01", "0.1"}));
    const std::string ddt = pick("ddt", {"Euler", "backward"});
    const std::string convection = pick(
        "convection",
        {"linear",
         "upwind",
         "linearUpwind grad(U)",
         "limitedLinearV 1",
         "LUST grad(U)"});
    isDiagonallyDominant_ = convection.find("pwind") != std::string::npos;
    const std::string gradient = pick(
        "grad", {"Gauss linear", "leastSquares", "cellLimited Gauss linear 1"});
    settings_.fvSchemes =
        "ddtSchemes { default " + ddt
        + "; ddt(alpha) Euler; }\ngradSchemes { grad(U) " + gradient
        + "; }\ndivSchemes { \"div\\(.*hi,U\\)\" Gauss " + convection + "; }\n";
    const std::string required = "oversetInterpolationRequired ";
    const std::string suppressed = "oversetInterpolationSuppressed ";
    settings_.fvSchemes += pick(
        "list",
        {"",
         "",
         required + "{ k; omega; nut; }",
         required + "{ U; p; p_rgh; alpha.water; }",
         suppressed + "{ grad(p); surfaceIntegrate(phiHbyA); }",
         suppressed + "{ grad(U); rAU; }"});
}

void randomSetUp::drawAlgorithm()
{
    // Of these two, only the second heeds moveMeshOuterCorrectors
    static const bool hasBoth = hasProgram("overInterDyMFoam");
    if (chance(0.2) && hasBoth)
    {
        settings_.solver = "overInterDyMFoam";
        description_ += "overInterDyMFoam, ";
    }

    std::string pimple;
    for (const char* key :
         {"ddtCorr",
          "momentumPredictor",
          "correctPhi",
          "moveMeshOuterCorrectors"})
    {
        pimple += key + (' ' + pick(key, {"yes", "no"})) + "; ";
    }
    pimple += "nOuterCorrectors " + pick("outer correctors", {"1", "2", "3"});

    const std::string pressure =
        pick("p solver", {"PBiCGStab", "PBiCG", "GAMG; smoother GaussSeidel"});

    // With central convection a smoother diverges on a single mesh too
    const std::string smoother = "smoothSolver; smoother symGaussSeidel";
    const std::string momentum = pick(
        "U solver", {"PBiCGStab", isDiagonallyDominant_ ? smoother : "PBiCG"});
    settings_.fvSolution =
        "PIMPLE { " + pimple + "; }\nsolvers { \".*\" { solver " + momentum
        + "; tolerance 1e-7; }\n\"p(_rgh)?(Final)?\" { solver " + pressure
        + "; tolerance 1e-6; relTol " + pick("relTol", {"0.01", "0.001"})
        + "; } }\n";

    // Central convection out through a fixed velocity turns the diagonal of the
    // corner cell negative, on a single mesh too, from 1.4 cells a step
    const bool mayClose =
        isDiagonallyDominant_ || settings_.timeStep < 1.2 * spacing;
    const bool isClosed =
        pick("domain", {"open", "open", mayClose ? "closed" : "open"})
        == "closed";
    inflow_ = isClosed ? "(in|out)flow" : "inflow";
    outflow_ = isClosed ? "none" : "outflow";
}

void randomSetUp::drawRun()
{
    const std::string connectivity = pick(
        "connectivity",
        {"native",
         "native",
         "native",
         "native",
         "inverseDistance",
         "inverseDistance",
         "trackingInverseDistance",
         "leastSquares"});
    if (connectivity != "native")
    {
        settings_.mode = "switched";
        settings_.stockMethod = connectivity;
    }
    if (connectivity == "trackingInverseDistance")
    {
        // It has no default for these
        settings_.fvSchemes += "\noversetInterpolation { searchBoxDivisions ("
                               + voxels_ + voxels_ + "); }";
    }
    if (pick("time step", {"fixed", "fixed", "growing"}) == "growing")
    {
        settings_.controlDict =
            "adjustTimeStep yes; deltaT " + spelt(settings_.timeStep / 2) + ';';
    }
    restarts_ = pick("restart", {"no", "yes"}) == "yes";
    settings_.ranks =
        std::stoi(pick("ranks", {"1", "1", "1", "1", "1", "2", "3", "4"}));
}

caseSettings randomSetUp::forStock() const
{
    caseSettings settings = settings_;
    settings.mode = "stock";
    settings.ranks = 1;
    settings.fvSchemes +=
        "\n#remove \"oversetInterpolation(Required|Suppressed)\"\n";
    settings.fvSolution +=
        "solvers { \"p(_rgh)?(Final)?\" { solver PBiCGStab; } }";
    return settings;
}

randomSetUp::outcome randomSetUp::solve(
    solverCase& c, const triple& stream) const
{
    c.writeFlow(
        stream, fixedOn(inflow_, spelt(stream)), fixedOn(outflow_, "0"));
    for (const int steps :
         {restarts_ ? settings_.steps / 2 : 0, settings_.steps})
    {
        c.settings.steps = steps;
        const commandResult result = steps ? c.solve() : commandResult{0, ""};
        if (result.status != 0)
        {
            const std::size_t size = result.output.size();
            return {
                result.output.substr(size - std::min<std::size_t>(size, 2500)),
                HUGE_VAL};
        }
    }
    return {"", c.largestDistanceOfUFrom(stream)};
}
