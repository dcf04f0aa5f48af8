// SPDX-License-Identifier: GPL-3.0-or-later
// Planted orders come back, whatever the mesh, its motion and its units.

#include "utilityRun.H"

#include <cmath>

namespace
{

struct gridChoice
{
    const char* name;
    int dimension;
    std::array<int, 3> cells;
};

void PrintTo(const gridChoice& choice, std::ostream* out)
{
    *out << choice.name;
}

class plantedOrders : public utilityRun,
                      public testing::WithParamInterface<gridChoice>
{
};

TEST_P(plantedOrders, comeBackInEveryRegion)
{
    setup.dimension = GetParam().dimension;
    setup.times = {1, 2, 3};
    setup.order = [](const plantedCase::cell& cell) { return cell.time; };
    setup.writeThree(folder, GetParam().cells);
    EXPECT_FALSE(analyse().mentions("lower degree"));

    for (const int order : {1, 2, 3})
    {
        const std::size_t regionsTimesComponents = 4 * (1 + setup.dimension);
        const double miss = worstMiss(
            order, regionsTimesComponents, {{"time", std::to_string(order)}});
        EXPECT_LT(miss, 0.05);
        std::cout << "order " << order << ": worst miss " << miss << '\n';
    }
}

INSTANTIATE_TEST_SUITE_P(
    rotatedOverset,
    plantedOrders,
    testing::Values(
        gridChoice{"2D_ratio2", 2, {8, 16, 32}},
        gridChoice{"2D_ratio1_5", 2, {16, 24, 36}},
        gridChoice{"2D_ratios1_5and2", 2, {16, 24, 48}},
        gridChoice{"2D_ratios3and1_33", 2, {12, 36, 48}},
        gridChoice{"3D_ratio2", 3, {8, 16, 32}},
        gridChoice{"3D_ratio1_5", 3, {16, 24, 36}},
        gridChoice{"3D_ratios2and1_5", 3, {8, 16, 24}}),
    testing::PrintToStringParamName());

using meshes = utilityRun;

TEST_F(meshes, mayMove)
{
    setup.times = {0.5, 1, 1.5};
    setup.turnRate = 1;
    setup.order = [](const auto&) { return 3; };
    setup.writeThree(folder, {16, 32, 64});
    analyse();
    EXPECT_LT(worstMiss(3, 36), 0.05);
}

TEST_F(meshes, mayHaveAnyUnitsAndPlace)
{
    setup.dimension = 3;
    setup.order = [](const auto&) { return 1; };
    setup.writeThree(folder, {8, 12, 16});
    analyse();
    const double expected =
        value("order.csv", {{"region", "interface"}, {"field", "p"}});
    EXPECT_NEAR(expected, 1, 0.05);

    for (const auto& [scale, shift] :
         {std::pair{1e-6, 0.0}, {1e3, 0.0}, {1e-6, 1.0}, {1.0, 5e6}})
    {
        setup.scale = scale;
        setup.shift = {shift, -shift, shift};
        setup.writeThree(folder, {8, 12, 16});
        analyse();
        EXPECT_NEAR(
            value("order.csv", {{"region", "interface"}, {"field", "p"}}),
            expected,
            1e-5)
            << scale << ' ' << shift;
    }
}

TEST_F(meshes, mayHaveThinGradedCellsAtAWall)
{
    setup.overset = false;
    setup.stretch = [](const xyz& x) {
        return xyz{x[0], std::expm1(8 * x[1]) / std::expm1(8), x[2]};
    };

    // Cells range from 1/300 to 8 times their width, and errors follow them
    setup.extra = [](const plantedCase::cell& cell)
    { return std::pow(8 * cell.at[1] * cell.h, 2); };
    setup.writeThree(folder, {24, 48, 96});
    EXPECT_FALSE(analyse("c m f -fields p -norm max").mentions("Note"));
    EXPECT_LT(worstMiss(2, 1), 0.05);
    analyse("c m f -norm max -excludeBox '(0 0.01 0) (1 1 1)'");
    EXPECT_LT(worstMiss(2, 3), 0.05);
}

TEST_F(meshes, mayDifferInThickness)
{
    for (const auto& [name, n] : {std::pair{"c", 16}, {"m", 32}, {"f", 64}})
    {
        setup.thickness = 1.0 / n;
        setup.shift = {0, 0, 0.01 * n};
        setup.write(folder, name, n);
    }
    analyse();
    EXPECT_LT(worstMiss(2, 12), 0.01);
}

TEST_F(meshes, mayRefineEachZoneByItsOwnRatio)
{
    setup.order = [](const plantedCase::cell& cell)
    { return 1 + 2 * cell.zone; };
    setup.write(folder, "c", 16, 12);
    setup.write(folder, "m", 32, 18);
    setup.write(folder, "f", 64, 27);
    analyse();
    EXPECT_LT(worstMiss(1, 3, {{"region", "zone0"}}), 0.01);
    EXPECT_LT(worstMiss(3, 3, {{"region", "zone1"}}), 0.01);
}

TEST_F(meshes, tooCoarseForACubicAreReported)
{
    setup.overset = false;
    setup.writeThree(folder, {2, 3, 8});
    EXPECT_TRUE(analyse().mentions("4 of 4 points have too few cells"));
}

} // namespace
