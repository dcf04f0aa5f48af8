// SPDX-License-Identifier: GPL-3.0-or-later
// From an outline and a density to a body that floats.

#include "wholeJob.H"
#include <iterator>

namespace
{

struct floatingBox : wholeJob
{
    floatingBox()
    {
        spacing = 0.1;
        gravity = 9.81;
        viscosity = 1e-6;
        timeStep = 0.01;
        waterLevel = 0.1;
        bodies = {{"body", 0.2, 0.1, 0.3, 0.15, true, 0, 0.04, 0.02}};
    }

    //- It stays when the settings are written again
    commandResult setFree(const std::string& options)
    {
        commandResult result = mustRun("setFreeBody body " + options);
        const std::string file = read("constant/dynamicMeshDict");
        motion = file.substr(file.find("solvers"));
        return result;
    }

    std::vector<double> entry(const std::string& key) const
    {
        std::istringstream words(
            mustRun(
                "foamDictionary -precision 12 constant/dynamicMeshDict -value "
                "-entry solvers/body/"
                + key + " | tr -d '()'")
                .output);
        return {std::istream_iterator<double>(words), {}};
    }
};

TEST(setFreeBody, aBoxFloatsAtRestWithItsExactMassAndStability)
{
    floatingBox job;
    job.mesh();
    job.mustRun("setOversetZones body -switch");
    const commandResult printed = job.setFree("-density 500.5");
    const double mass = 500.5 * 0.18;
    EXPECT_NEAR(job.entry("mass").at(0) / mass, 1, 1e-6);
    EXPECT_NEAR(job.entry("centreOfMass").at(0), 0.2, 1e-6);
    EXPECT_NEAR(
        job.entry("momentOfInertia").at(2) / mass,
        job.bodies[0].spread(),
        1e-6);

    // b²/12d less half the freeboard
    EXPECT_TRUE(printed.mentions("about z    0.125\n")) << printed.output;
    EXPECT_TRUE(printed.mentions("balance            0.15\n"))
        << printed.output;
    EXPECT_TRUE(job.setFree("-density 500.5").mentions("Nothing to change"));
    EXPECT_TRUE(job.verdict().mentions("no problem"));

    job.steps = 50;
    job.mustSolve();
    EXPECT_NEAR(job.history().back()[centre + 1], 0.1, 1e-5);
    EXPECT_LT(job.largestSpeed(), 1e-3);
}

TEST(setFreeBody, aTiltedBoxThatIsSetAfloatStaysAsItLies)
{
    floatingBox job;
    job.bodies[0].degrees = 12;
    job.bodies[0].y = 0.14;
    job.mesh();
    job.mustRun("setOversetZones body -switch");
    job.setFree("-afloat");
    job.ranks = 2;
    job.steps = 40;
    job.mustSolve();
    EXPECT_NEAR(job.history().back()[angle + 2], 0, 5e-4);
    EXPECT_NEAR(job.history().back()[centre + 1], 0.14, 1e-4);
}

TEST(setFreeBody, theCheckWarnsOfABodyThatCannotStayAsItIs)
{
    floatingBox job;
    job.join();
    job.setFree("-density 950");
    EXPECT_TRUE(job.verdict().mentions("body is far out of balance"));
    EXPECT_TRUE(
        job.setFree("-density 500 -centre '(0.2 0.3 0)'").mentions("unstable"));
    EXPECT_TRUE(job.verdict().mentions("will capsize about z"));
    job.setFree("-density 500 -centre '(0.2 0.3 0)' -about none");
    EXPECT_TRUE(job.verdict().mentions("no problem"));
}

TEST(setFreeBody, changesNothingInADryRunOrOnAnError)
{
    floatingBox job;
    job.join();
    const std::string state = "find . -type f | sort | xargs md5sum",
                      before = job.mustRun(state).output;
    EXPECT_TRUE(job.mustRun("setFreeBody body -mass 3 -dry-run")
                    .mentions("Would change"));
    for (const auto& [options, message] :
         {std::pair{"body", "one of -mass"},
          {"body -mass 1 -afloat", "one of -mass"},
          {"boat -afloat", "no cell zone 'boat'"},
          {"body -mass 1,5", "expected a number"},
          {"body -afloat -about x", "allow only (z)"},
          {"body -afloat -along heave", "choices are x"},
          {"body -afloat -freeSurface -1", "wholly above"}})
    {
        const commandResult result = job.run(spelt("setFreeBody ", options));
        EXPECT_EQ(result.status, 1) << options;
        EXPECT_TRUE(result.mentions(message)) << result.output;
    }
    EXPECT_EQ(job.mustRun(state).output, before);
}

TEST(setFreeBody, gridStudyRepeatsIt)
{
    floatingBox job;
    job.steps = 2;
    job.spacing = 0.16;
    job.bodies[0].cell = 0.08;
    job.join();
    job.setFree("-afloat");
    job.mustRun("sed -i 's/^\\( *mass \\).*/\\1 1;/' constant/dynamicMeshDict "
                "&& mkdir case && mv 0* constant system body* case");
    const commandResult study = job.run("gridStudy case -- -function forces");
    const commandResult masses = job.run("grep -rh --include=dynamicMeshDict "
                                         "-c '^ *mass  *90.09' . | grep -c 1");
    EXPECT_EQ(masses.output, "3\n") << study.output;
}

//- A prolate spheroid along x, as a half model, or whole and tilted
class spheroidAs : public testing::TestWithParam<std::string>
{
};

TEST_P(spheroidAs, hasTheMassAndInertiaOfItsOwnWall)
{
    floatingBox job;
    job.waterLevel.reset();
    job.spacing = 0.4;
    job.isSolid = true;
    job.bodies = {
        {"body",
         0,
         0,
         0.5,
         0.3,
         false,
         GetParam() == "half" ? 0.0 : 30,
         0.06,
         0.03}};
    job.mesh();
    if (GetParam() == "half")
    {
        job.mustRun("sed -i 's/ -1.6)/ 0)/g; s/^boundary (/& middle { type "
                    "symmetryPlane; faces ((0 4)); }/' system/blockMeshDict && "
                    "blockMesh && $(cat body/madeBy | tr -d \"'\" | sed "
                    "'s/-rotate.*//') -overwrite");
    }
    job.mustRun("setOversetZones body -switch");
    job.setFree("-density 2 -fluidDensity 1");

    // Facets of a fifth of the radius lose 1.6 %, and the STL's own 0.7 %
    constexpr double faceting = 0.03;
    const double mass =
        2 * 4 * M_PI / 3 * 0.5 * 0.09 / (GetParam() == "half" ? 2 : 1);
    std::cout << job.entry("mass").at(0) / mass << '\n';
    EXPECT_NEAR(job.entry("mass").at(0) / mass, 1, faceting);
    EXPECT_NEAR(job.entry("centreOfMass").at(2), 0, 1e-3);
    const std::vector<double> moments = job.entry("momentOfInertia");
    EXPECT_NEAR(moments.at(0) / (mass * 0.4 * 0.09), 1, 2 * faceting);
    EXPECT_NEAR(moments.at(2) / (mass * 0.2 * 0.34), 1, 2 * faceting);
    if (GetParam() != "half")
    {
        EXPECT_NEAR(std::abs(job.entry("orientation").at(3)), 0.5, 0.01);
    }
    EXPECT_EQ(job.verdict().status, 0);
}

INSTANTIATE_TEST_SUITE_P(
    setFreeBody, spheroidAs, testing::Values("whole", "half"));

TEST(setFreeBody, aFineWedgeHasItsSpheroidsMassAndInertia)
{
    floatingBox job;
    job.waterLevel.reset();
    job.mesh();
    std::string outline;
    for (int i = 0; i < 400; ++i)
    {
        outline += spelt(
            0.5 * std::cos(M_PI * i / 200),
            ' ',
            0.3 * std::sin(M_PI * i / 200),
            '\n');
    }
    job.write("body.dat", outline);
    job.writeDictionary(
        "system/blockMeshDict",
        "vertices ((-2 0 0) (2 0 0) (2 2 -0.05) (-2 2 -0.05) (2 2 0.05) (-2 2 "
        "0.05)); blocks (hex (0 1 2 3 0 1 4 5) (80 40 1) simpleGrading (1 1 "
        "1));"
        "boundary (front { type wedge; faces ((0 4)); } back { type wedge; "
        "faces ((0 5)); } walls { type wall; faces ((0 0) (0 1)); } open { "
        "type patch; faces ((0 3)); });");
    job.mustRun("blockMesh && makeOversetMesh body.dat -cellSize 0.01 "
                "-noPicture -overwrite && setOversetZones body -switch");
    const commandResult printed = job.setFree("-density 2");
    const auto after = [&](const std::string& name)
    {
        return std::stod(printed.output.substr(printed.output.find_first_of(
            "0123456789", printed.output.find(name))));
    };
    const double mass = 2 * 4 * M_PI / 3 * 0.5 * 0.09;
    std::cout << after("mass") / mass << ' '
              << after("moments") / (mass * 0.4 * 0.09) << '\n';
    EXPECT_NEAR(after("mass") / mass, 1, 1e-3);
    EXPECT_NEAR(after("moments") / (mass * 0.4 * 0.09), 1, 1e-3);
    EXPECT_TRUE(printed.mentions("along (x), about ()"));
}

TEST(surfaceMeshes, haveNoIdleBlockEndAtTheTankAndCoverTheWaves)
{
    floatingBox job;
    job.floor = -0.7;
    job.spacing = 0.08;
    job.mesh();
    const auto meshed = [&](const std::string& options)
    {
        return job.mustRun(
            "makeOversetMesh body.dat -noPicture -overwrite -freeSurface 0.1 "
            + options);
    };

    // A second block would have cells of 0.076
    EXPECT_TRUE(meshed("-cellSize 0.019").mentions("block 1"));
    EXPECT_FALSE(meshed("-cellSize 0.019").mentions("block 2"));

    meshed("-cellSize 0.019 -waves '(5 0)'");
    std::istringstream box(
        job.mustRun("grep -m1 'Overall domain' body/log.checkMesh | cut -d'(' "
                    "-f2- | tr -d '()'")
            .output);
    const std::vector<double> ends{std::istream_iterator<double>(box), {}};
    ASSERT_EQ(ends.size(), 6U);
    EXPECT_NEAR(ends[1], job.floor - 0.08, 0.08);
    EXPECT_NEAR(ends[3], job.halfWidth + 0.08, 0.08);
}

TEST(waterEntry, aWedgesForceHasNoSpikeFromTheFirstStepOn)
{
    floatingBox job;
    job.waterLevel = 0;
    job.timeStep = 0.002;
    job.steps = 130;

    job.mesh();
    job.write("body.dat", "0 0.03\n0.4 0.26\n-0.4 0.26\n");
    job.mustRun("makeOversetMesh body.dat -cellSize 0.02 -firstHeight 0.01 "
                "-freeSurface 0 -overwrite && setOversetZones body -switch && "
                "setAlphaField");
    job.setFree("-density 2000 -along y -about none");
    job.writeDictionary(
        "constant/hRef",
        "dimensions [0 1 0 0 0 0 0]; value -1.6;",
        "uniformDimensionedScalarField");
    job.mustSolve();
    const table forces = job.forces();
    double peak = 0, spike = 0;
    for (std::size_t i = 1; i + 1 < forces.size(); ++i)
    {
        peak = std::max(peak, forces[i][2]);
        spike = std::max(
            spike,
            std::abs(forces[i][2] - (forces[i - 1][2] + forces[i + 1][2]) / 2));
    }
    std::cout << "peak " << peak << ", spike " << spike << ", first "
              << forces[0][2] << '\n';
    EXPECT_GT(peak, 1000);
    EXPECT_LT(spike, 0.03 * peak);
    EXPECT_LT(std::abs(forces[0][2]), 0.01 * peak);
}

} // namespace
