// SPDX-License-Identifier: GPL-3.0-or-later
// Coarse forms of two validation cases, and the script that runs them all.

#include "scratchFolder.H"

#include <gtest/gtest.h>

#include <sstream>

namespace
{

//- Runs a case's own Allrun in the folder "coarse", on a scaled grid
class coarseCase : public scratchFolder
{
public:
    coarseCase(
        const std::string& name,
        const std::string& scale,
        const std::string& parameters)
    {
        mustRun(
            "name=" + name + " scale=" + scale + " entries='" + parameters
            + R"('
            . $BFECC_DIR/tutorials/validation/study.sh
            copyCase $name case
            echo "$entries" >> case/system/parameters
            gridStudy case -output grids -scales '('$scale' 1 2)' -prepareOnly
            mv grids/scale$scale coarse
            coarse/Allrun)");
    }

    double result(const std::string& quantity) const
    {
        const std::string text = read("coarse/result");
        return std::stod(
            text.substr(text.find(quantity)).substr(quantity.size()));
    }
};

} // namespace

TEST(validation, theFloatingSphereSwingsAsKramerMeasured)
{
    const coarseCase sphere("floatingSphere.low", "0.5", "end 0.84;");
    EXPECT_NEAR(sphere.result("extreme1Height"), -0.848, 0.02);
    EXPECT_NEAR(sphere.result("extreme2Height"), 0.640, 0.02);
    EXPECT_NEAR(sphere.result("extreme1Time") / 0.526, 1, 0.015);
    EXPECT_NEAR(sphere.result("extreme2Time") / 1.034, 1, 0.015);
}

TEST(validation, theSettlingSphereSinksAsTenCateMeasuredAndStaysDown)
{
    const coarseCase sphere("settlingSphere.thin", "0.5", "end 1.5;");
    EXPECT_NEAR(sphere.result("peakSpeed") / 0.1222, 1, 0.04);

    constexpr double diameter = 0.015;
    std::istringstream history(sphere.read("coarse/history"));
    double time = 0, speed = 1, gap = 1;
    bool hasLanded = false;
    while (history >> time >> speed >> gap)
    {
        hasLanded = hasLanded || speed < 0;
        EXPECT_TRUE(!hasLanded || gap < 0.02 * diameter) << "at " << time;
    }
    EXPECT_NEAR(gap, 0, 1e-3 * diameter);
    EXPECT_NEAR(speed, 0, 1e-4);
}

TEST(validation, aLongStepDoesNotHoldTheSphereBackInThickOil)
{
    const auto speedWith = [](const std::string& step)
    {
        return coarseCase("settlingSphere.thick", "0.5", "end 0.4; " + step)
            .result("peakSpeed");
    };
    EXPECT_NEAR(speedWith("step 0.01;") / speedWith("step 0.0025;"), 1, 0.03);
}

TEST(validation, allrunKeepsWhatHasFinished)
{
    const scratchFolder folder;
    const commandResult first = folder.mustRun(R"(
        tar -C $BFECC_DIR/tutorials/validation --exclude=./run -cf - . | tar -xf -
        sed -i 's/end 1.5;/end 0.01;/' settlingSphere/system/parameters
        ./Allrun settlingSphere.thin)");
    EXPECT_TRUE(first.mentions("| settlingSphere.thin | peakSpeed | 0.0"));
    EXPECT_TRUE(first.mentions("**missed**")) << "two steps reach no peak";

    // As an interruption of the coarsest grid would leave it
    const commandResult second = folder.mustRun(R"(
        ours=run/settlingSphere.thin/ours
        mv run/table.md table.before
        rm -r $ours/done $ours/grids/scale0.7
        ./Allrun settlingSphere.thin
        cmp run/table.md table.before
        echo kept $(grep -c "finished earlier" $ours/log)
        )");
    EXPECT_TRUE(second.mentions("kept 2")) << second.output;
    EXPECT_FALSE(second.mentions("thin: stock"));

    const commandResult unknown = folder.run("./Allrun sphere");
    EXPECT_EQ(unknown.status, 1);
    EXPECT_TRUE(unknown.mentions("settlingSphere.thick"));
}
