// SPDX-License-Identifier: GPL-3.0-or-later
// The blend at a blanked edge takes the noise out of a moving body's force.

#include "commonCases.H"

#include <cmath>

namespace
{

struct forceHistory
{
    //- The RMS distance of a force from the cubic through its four neighbours
    double noise;

    triple last;
    commandResult log;
};

//- Over the second half of a crossing of the stream
forceHistory cross(caseSettings settings, const ringMesh& ring = cylinderAt(0))
{
    settings.motion = sliding({-0.2, 0.35});
    settings.steps = int(std::lround(0.8 / settings.timeStep));
    settings.controlDict =
        logForces + ("writeInterval " + std::to_string(settings.steps) + ';');
    solverCase c(blockLayout().add(0, channel).add(1, ring), settings);
    writeStream(c);
    const commandResult log = c.mustSolve();

    const std::vector<triple> f = c.forces();
    double sum = 0, count = 0;
    for (std::size_t i = f.size() / 2; i + 4 < f.size(); ++i, ++count)
    {
        for (const int d : {0, 1})
        {
            const double fourth = f[i][d] - 4 * f[i + 1][d] + 6 * f[i + 2][d]
                                  - 4 * f[i + 3][d] + f[i + 4][d];
            sum += std::pow(fourth / 6, 2);
        }
    }
    return {std::sqrt(sum / count), f.back(), log};
}

TEST(blend, takesTheNoiseOutOfTheForceAndLeavesItsSize)
{
    caseSettings settings;
    settings.fvSolution = "PIMPLE { ddtCorr no; }";
    const forceHistory blended = cross(settings);
    EXPECT_TRUE(blended.log.mentions("of them are blended"));

    settings.ourKeys = "blendCells 0;";
    const forceHistory sharp = cross(settings);
    EXPECT_FALSE(sharp.log.mentions("blended"));
    EXPECT_LT(blended.noise, sharp.noise / 5);
    EXPECT_LT(
        distance(blended.last, sharp.last), 0.01 * distance(sharp.last, {}));

    settings.mode = "stock";
    EXPECT_LT(blended.noise, cross(settings).noise / 100);

    // A jump shows the more, the shorter the step
    settings.mode = "native";
    settings.timeStep /= 4;
    const double sharpNoise = cross(settings).noise;
    settings.ourKeys = "";
    EXPECT_LT(cross(settings).noise, sharpNoise / 20);
}

TEST(blend, isTheSameOnAnyNumberOfRanks)
{
    caseSettings settings;
    settings.timeStep = 0.08;
    const triple serial = cross(settings).last;
    settings.ranks = 2;
    EXPECT_LT(distance(cross(settings).last, serial), 1e-7);
}

TEST(blend, keepsAShearFlowExactInTheFirstStep)
{
    caseSettings settings;
    settings.motion = sliding({0, 0.5});
    settings.viscosity = 1e-12;
    settings.steps = 1;
    const boxMesh block{{0.02, 0.013}, {0.85, 0.85}, 0.08};
    solverCase c(blockLayout().add(0, channel).add(1, block), settings);
    const std::vector<triple> centres = cellCentres(c);
    c.writeFlow({}, "", fixedOn("inlet|outlet", "0"));
    c.writeField(
        "U",
        "volVectorField",
        "0 1 -1 0 0",
        listed(
            centres,
            "vector",
            [](std::size_t, const triple& x) { return triple{x[1]}; }),
        typedOn("sides", "slip"));
    EXPECT_TRUE(c.mustSolve().mentions("of them are blended"));

    const std::vector<triple> U = c.values("U"), types = c.values("cellTypes");
    double error = 0;
    for (std::size_t i = 0; i < U.size(); ++i)
    {
        if (c.zones()[i] == 0 && types[i][0] != 2)
        {
            error = std::max(error, distance(U[i], {centres[i][1]}));
        }
    }

    // A donor's value from before it moved would be wrong by 0.01
    EXPECT_LT(error, 1e-4);
}

TEST(blend, waitsForMotionUnlessItIsAskedFor)
{
    for (const std::string keys : {"", "blendCells 2;"})
    {
        solverCase c(blockLayout().add(0, channel).add(1, cylinderAt(0)), {});
        c.settings.motion = sliding({});
        c.settings.ourKeys = keys;
        writeStream(c);
        for (const int steps : {1, 2})
        {
            c.settings.steps = steps;
            EXPECT_EQ(c.mustSolve().mentions("blended"), !keys.empty());
        }
    }
}

TEST(blend, narrowsInAThinOverlapAndTheSurveySaysByHowMuch)
{
    const ringMesh thin{{0, 0.013}, 0.3, 0.65, 7, 44};
    caseSettings settings;
    settings.timeStep = 0.08;
    EXPECT_TRUE(cross(settings, thin).log.mentions("the blend is narrowed at"));

    const auto survey = [&](const ringMesh& ring)
    {
        return solverCase(blockLayout().add(0, channel).add(1, ring), settings)
            .mustRun("checkOversetInterpolation -methods '()'")
            .output;
    };
    const std::string advice = survey(thin), label = "Widen the overlap by ";
    const std::size_t at = advice.find(
        label, advice.find("blend is narrowed at", advice.find("waveMax")));
    ASSERT_NE(at, std::string::npos) << advice;
    ringMesh wider = thin;
    wider.outerRadius += std::stod(advice.substr(at + label.size()));
    wider.layers = 9;
    EXPECT_EQ(survey(wider).find("narrowed"), std::string::npos);
}

} // namespace
