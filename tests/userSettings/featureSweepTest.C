// SPDX-License-Identifier: GPL-3.0-or-later
// A seeded sweep that crosses solvers, turbulence, gravity, gaps and surfaces.

#include "physicsCases.H"
#include "seededDraws.H"

namespace
{

//- Flow in a unit square, with a block that moves in it. The block has no wall, or a body close to the floor.
class mixedSetUp : public seededDraws
{
    static constexpr int nCells = 24;

    std::string model_, linearSolver_;

    //- If not empty, it runs in place of its overset twin
    std::string plainSolver_;

    bool isClosed_, hasGravity_;
    boxMesh block_;
    triple sway_;
    double rate_;

    bool is(const char* part) const
    {
        return settings.solver.find(part) != std::string::npos;
    }
    bool isGas() const { return is("Rho") || is("Buoyant"); }

    void writeFields(solverCase& c) const
    {
        const std::vector<triple> centres = cellCentres(c);
        const auto blob = [](std::size_t, const triple& at) {
            return 300 + 10 * std::exp(-(at[0] * at[0] + at[1] * at[1]) / 0.03);
        };
        const std::string warm = listed(centres, "scalar", blob);
        if (is("Laplacian"))
        {
            writeScalar(c, "T", "0 0 0 1 0", warm);
            return;
        }

        // A steady flow needs a lid, or a bend, to be more than uniform
        const std::string driven = !isClosed_   ? fixedOn("inlet", "(1 0 0)")
                                   : isSteady() ? fixedOn("wallLid", "(1 0 0)")
                                                : "";
        const std::string walls =
            typedOn("body", "movingWallVelocity; value uniform (0 0 0)")
            + fixedOn("walls|wallLid", "(0 0 0)");
        c.writeFlow({}, "", isClosed_ ? "" : fixedOn("outlet", "0"));
        const auto swirl = [&](std::size_t, const triple& at) -> triple
        {
            const double x = M_PI * at[0], y = M_PI * at[1];
            return {
                !isClosed_ - 0.5 * std::pow(std::cos(x), 2) * std::sin(2 * y),
                0.5 * std::sin(2 * x) * std::pow(std::cos(y), 2)};
        };
        c.writeField(
            "U",
            "volVectorField",
            "0 1 -1 0 0",
            listed(centres, "vector", swirl),
            walls + driven);
        if (is("Inter"))
        {
            const auto water = [&](std::size_t i, const triple& at)
            {
                const double height =
                    c.zones()[i]
                        ? block_.spacing
                        : 1
                              / std::sqrt(std::count(
                                  c.zones().begin(), c.zones().end(), 0));
                return hasSurface ? std::clamp(0.5 - at[1] / height, 0.0, 1.0)
                                  : 1;
            };
            writeScalar(
                c,
                "alpha.water",
                "0 0 0 0 0",
                listed(centres, "scalar", water));
            writeScalar(
                c,
                "p_rgh",
                "1 -1 -2 0 0",
                "uniform 0",
                typedOn(
                    "(body|wall|inlet).*", "fixedFluxPressure; value uniform 0")
                    + fixedOn("outlet", "0"));
        }
        if (isGas())
        {
            writeGas(
                c,
                0.01,
                fixedOn("outlet", "1e5"),
                warm,
                fixedOn("inlet", "300"));
        }
        if (model_ != "laminar")
        {
            writeTurbulence(c, model_);
        }
    }

public:
    caseSettings settings;
    bool hasGap, hasSurface;

    explicit mixedSetUp(unsigned seed)
        : seededDraws(seed)
    {
        // Each solver in turn, so that a few seeds reach them all
        const std::array<const char*, 12> solvers{
            "PimpleDyM",
            "InterDyM",
            "RhoPimpleDyM",
            "BuoyantPimpleDyM",
            "Simple",
            "RhoSimple",
            "LaplacianDyM",
            "Potential",
            "InterDyM",
            "BuoyantPimpleDyM",
            "RhoPimpleDyM",
            "PimpleDyM"};
        caseSettings& s = settings;
        s.solver = pick(
            "solver",
            {"over" + std::string(solvers[seed % solvers.size()]) + "Foam"});
        if (seed / solvers.size() % 2 == 1 || seed == 11)
        {
            plainSolver_ = is("overPimple")   ? "pimpleFoam"
                           : is("Inter")      ? "interFoam"
                           : is("RhoPimple")  ? "rhoPimpleFoam"
                           : OPENFOAM < 2012  ? ""
                           : is("Buoyant")    ? "buoyantPimpleFoam"
                           : is("overSimple") ? "simpleFoam"
                                              : "";
            description_ += plainSolver_ + ' ';
        }
        const bool hasEddies = !is("Laplacian") && !is("Potential");
        model_ = hasEddies ? pick(
                     "model",
                     {"laminar", "kEpsilon", "kOmegaSST", "SpalartAllmaras"})
                           : "laminar";
        isClosed_ =
            !is("Potential") && pick("domain", {"open", "closed"}) == "closed";
        hasGravity_ = (is("Inter") || is("Buoyant"))
                      && pick("gravity", {"on", "on", "off"}) == "on";
        hasSurface = is("Inter") && isClosed_
                     && pick("surface", {"on", "on", "off"}) == "on";
        hasGap = !is("Potential") && pick("gap", {"off", "off", "on"}) == "on";
        s.ourKeys = pick("keys", {"", "blendCells 0;", "blendCells 2;"});
        linearSolver_ = pick(
            "pressure",
            {"solver PBiCGStab;",
             "solver GAMG; smoother GaussSeidel;",
             "solver PBiCG;"});
        s.ranks = std::stoi(pick("ranks", {"1", "1", "1", "2", "3"}));

        s.gravity = {0, hasGravity_ ? -9.81 : 0};
        s.timeStep = isSteady() ? 1 : 0.005;
        s.steps = isSteady() ? 16 : 12;
        s.viscosity = is("Laplacian") ? 0.05 : 0.01;
        block_ = {
            {between(-0.03, 0.03), between(-0.03, 0.03)},
            {0.32, 0.32},
            0.5 / nCells,
            allSides("fringe"),
            {},
            hasSurface ? 0 : between(0, 20)};
        sway_ = {between(-0.04, 0.04), between(-0.04, 0.04)};
        rate_ = between(4, 8);
        if (hasGap)
        {
            block_ = {
                {block_.centre[0], between(-0.34, -0.28)},
                {0.3, 0.3},
                0.025,
                allSides("fringe"),
                {0.1, 0.1}};
        }
        s.motion = isSteady() ? s.motion : swaying(sway_, rate_);
        s.fvSchemes =
            "divSchemes { \"div\\((rhoP|p)hi,(U|h|K)\\)\" "
            + std::string(isSteady() ? "bounded " : "") + "Gauss upwind; }"
            + (isSteady() ? "ddtSchemes { default steadyState; }" : "");
        s.fvSolution = "solvers { \"p(_rgh)?(Final)?\" { " + linearSolver_
                       + " } } potentialFlow { PhiRefCell 0; PhiRefValue 0; }";
        s.fvSolution +=
            isSteady()
                ? "SIMPLE { pRefCell 0; pRefValue "
                      + std::string(isGas() ? "1e5" : "0")
                      + "; pMinFactor 0.1; pMaxFactor 2; } relaxationFactors { "
                        "fields { p 0.3; } equations { \".*\" 0.7; } }"
                : "";
        s.controlDict =
            "writePrecision 17; writeInterval " + std::to_string(s.steps) + ';';
    }

    bool isSteady() const { return is("Simple") || is("Potential"); }
    bool hasCourantNumber() const { return !isSteady() && !is("Laplacian"); }
    std::string lastTime(const solverCase& c) const
    {
        return is("Potential") ? "0" : c.times().back();
    }

    std::vector<std::string> fields() const
    {
        if (is("Laplacian"))
        {
            return {"T"};
        }
        return isGas() || hasSurface ? std::vector<
                   std::string>{"U", isGas() ? "T" : "alpha.water"}
                                     : std::vector<std::string>{"U"};
    }

    //- With a refinement, the background alone
    std::unique_ptr<solverCase> make(int refinement = 0) const
    {
        const bool bends = isSteady();
        blockLayout layout;
        layout.add(
            0,
            boxMesh{
                {},
                {0.5, 0.5},
                1.0 / nCells / std::max(refinement, 1),
                isClosed_ ? sideNames{"walls", "walls", "walls", "wallLid"}
                          : sideNames{
                              "inlet",
                              bends ? "walls" : "outlet",
                              "walls",
                              bends ? "outlet" : "walls"}});
        auto c = std::make_unique<solverCase>(
            refinement ? layout : layout.add(1, block_), settings);
        writeFields(*c);
        c->settings.solver =
            plainSolver_.empty() ? settings.solver : plainSolver_;
        if (refinement)
        {
            makeYardstick(*c);
            c->settings.ranks = 1;
            c->settings.fvSolution +=
                "solvers { \"(p|p_rgh|Phi|T)(Final)?\" { solver PBiCGStab; "
                "tolerance 1e-9; preconditioner "
                + std::string(
                    is("Laplacian") || is("Potential") ? "DIC" : "diagonal")
                + "; } "
                  "\"p(_rgh)?(Final)?\" { solver PCG; preconditioner DIC; } "
                  "\"rho.*\" { solver diagonal; } }";
        }
        return c;
    }

    //- The mean of a finer background's cells within one of the coarse cells
    static triple coarsened(const std::vector<triple>& fine, std::size_t cell)
    {
        triple mean{};
        for (int k = 0; k < 12; ++k)
        {
            mean[k % 3] += fine
                               [(2 * (cell / nCells) + k / 6) * 2 * nCells
                                + 2 * (cell % nCells) + k / 3 % 2][k % 3]
                           / 4;
        }
        return mean;
    }
};

//- Run it, and join the ranks' results
commandResult solveWhole(solverCase& c)
{
    commandResult log = c.mustSolve();
    if (c.settings.ranks > 1)
    {
        c.reconstruct("U T alpha.water cellTypes", true);
    }
    return log;
}

class featureSweep : public testing::TestWithParam<unsigned>
{
};

TEST_P(featureSweep, theInterfaceAndTheOutputLeaveNoTrace)
{
    const mixedSetUp setUp(GetParam());
    if (!hasProgram(setUp.settings.solver))
    {
        GTEST_SKIP() << "this OpenFOAM has no " << setUp.settings.solver;
    }
    SCOPED_TRACE(setUp.description());
    const auto quiet = setUp.make(), watched = setUp.make();
    const commandResult log = solveWhole(*quiet);
    if (setUp.hasCourantNumber())
    {
        EXPECT_LT(courantJump(log, 3), 2);
    }

    watched->settings.controlDict +=
        "writeInterval 4; functions { extremes { type fieldMinMax; libs "
        "(fieldFunctionObjects); fields (U T); } sum { type volFieldValue; "
        "libs (fieldFunctionObjects); operation volIntegrate; weightField "
        "oversetWeight; fields (); writeFields no; } }";
    solveWhole(*watched);

    // overPotentialFoam writes no types, so only the cells outside the block
    // count
    const std::string time = setUp.lastTime(*quiet);
    std::vector<triple> types =
        time == "0" ? cellCentres(*quiet) : quiet->values("cellTypes");
    for (triple& type : types)
    {
        type[0] = time == "0" ? std::hypot(type[0], type[1]) < 0.3 : type[0];
    }

    std::array<std::unique_ptr<solverCase>, 2> single;
    for (int i = 0; i < 2 && !setUp.hasGap; ++i)
    {
        (single[i] = setUp.make(i + 1))->mustSolve();
    }
    for (const std::string& field : setUp.fields())
    {
        const std::vector<triple> ours = quiet->values(field, time),
                                  other = watched->values(field, time);
        long nChanged = 0;
        for (std::size_t i = 0; i < ours.size(); ++i)
        {
            nChanged += types[i][0] == 0 && ours[i] != other[i];
        }
        EXPECT_EQ(nChanged, 0) << field;
        if (setUp.hasGap)
        {
            continue;
        }

        const std::vector<triple> coarse = single[0]->values(field, time),
                                  fine = single[1]->values(field, time);

        // The block has the finer cells, so the answer lies between the two
        double fromCoarse = 0, fromFine = 0, byResolution = 0;
        for (std::size_t i = 0; i < coarse.size(); ++i)
        {
            const triple finer = mixedSetUp::coarsened(fine, i);
            fromCoarse += types[i][0] == 0
                              ? std::pow(distance(ours[i], coarse[i]), 2)
                              : 0;
            fromFine +=
                types[i][0] == 0 ? std::pow(distance(ours[i], finer), 2) : 0;
            byResolution += std::pow(distance(finer, coarse[i]), 2);
        }
        const double byInterface = std::min(fromCoarse, fromFine);
        std::cout << field << ' ' << std::sqrt(byInterface / byResolution)
                  << ": " << setUp.description() << '\n';
        EXPECT_LT(byInterface, byResolution) << field;
    }
}

INSTANTIATE_TEST_SUITE_P(seeded, featureSweep, testing::Range(0U, nSetUps(8)));

} // namespace
