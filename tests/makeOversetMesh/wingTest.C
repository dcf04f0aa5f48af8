// SPDX-License-Identifier: GPL-3.0-or-later
// Wings and blades from files of sections.

#include "bodyCase.H"
#include <gtest/gtest.h>

namespace
{

//- With a plane of symmetry at y = 0, and cells of twice 0.08
const backgroundBox besideRoot{
    {-3.2, 0, -2.88}, {4.48, 5.76, 3.2}, {48, 36, 38}, -1, 1};
const backgroundBox small{{-4, 0, -4}, {4, 4, 4}, {4, 2, 4}, -1, 1};
const char* const quickMesh = "makeOversetMesh wing.sections -noPicture "
                              "-overwrite -cellSize 0.15 -backgroundCell 0.3";

int nWings()
{
    const char* const asked = std::getenv("BFECC_SET_UPS");
    return asked ? 3 * std::stoi(asked) / 10 : 1;
}

using wings = testing::TestWithParam<int>;

TEST_P(wings, areMeshedSoundlyAtYPlusOne)
{
    draws draw(3000 + GetParam());
    const bodyCase folder(besideRoot);

    // A blade has two tips, much twist, and may have a thick root
    const bool isBlade = GetParam() % 3 == 2;
    double y = isBlade ? 1.8 : 0, x = 0, z = 0, chord = 1,
           twist = draw.between(0, isBlade ? 30 : 8);
    std::string sections;
    const int n = 2 + draw.upTo(1);
    for (int i = 0; i < n; ++i)
    {
        const std::string file = spelt("foil", i, ".dat");
        const double camber = draw.between(0, 0.05),
                     thickness =
                         draw.between(0.08, isBlade && i == 0 ? 0.35 : 0.18);
        folder.write(
            file,
            outlineText(
                nacaFoil(camber, thickness, draw.upTo(1), 30 + draw.upTo(60))));
        sections +=
            spelt(file, ' ', y, ' ', chord, ' ', twist, ' ', x, ' ', z, '\n');
        const double span = draw.between(1, 2) / (n - 1);
        y += span;
        x += span * std::tan(draw.between(-10, 35) * pi / 180);
        z += span * draw.between(-0.05, 0.15);
        chord *= std::pow(draw.between(0.35, 1), 1.0 / (n - 1));
        twist -= span * draw.between(0, isBlade ? 15 : 4);
    }
    folder.write("wing.sections", sections);
    SCOPED_TRACE(sections);
    const std::string log = folder
                                .mustRun(spelt(
                                    "makeOversetMesh wing.sections -noPicture "
                                    "-cellSize 0.08 -yPlus 1 -Re ",
                                    draw.spread(2e5, 1e7)))
                                .output;
    EXPECT_EQ(numberAfter(log, "coverage "), 100);
    EXPECT_LT(numberAfter(log, "non-orthogonality up to "), 70);
    RecordProperty(
        "nonOrthogonality",
        spelt(numberAfter(log, "non-orthogonality up to ")));
    folder.expectSound({"wing"}, 0.08);
}

INSTANTIATE_TEST_SUITE_P(seeded, wings, testing::Range(0, nWings()));

TEST(wing, hasItsSectionsPlacesAndItsMeanChord)
{
    const bodyCase folder(small);
    folder.write("foil.dat", outlineText(nacaFoil(0, 0.12, false, 50)));
    folder.write(
        "wing.sections", "foil.dat -1 2 0 0 0\nfoil.dat 2 1 30 3 0.5\n");
    const commandResult made =
        folder.mustRun(spelt(quickMesh, " -yPlus 30 -Re 1e6"));
    EXPECT_EQ(numberAfter(made.output, "-Re is taken on the length "), 1.5);
    EXPECT_TRUE(made.mentions("thickened to 0.25 %"));

    // It is cut at the plane, and the tip's tail is three quarters of a chord
    // behind, nose up
    EXPECT_EQ(numberAfter(made.output, "y from "), 0);
    const std::string box = made.output.substr(made.output.find("It has"));
    EXPECT_NEAR(numberAfter(box, " to "), 3 + 0.75 * std::cos(pi / 6), 2e-3);
}

TEST(wing, readsItsFileAsPeopleSaveIt)
{
    const bodyCase folder(small);
    folder.write("my foil.dat", outlineText(nacaFoil(0.02, 0.12, true, 30)));
    const auto meshOf = [&](const std::string& sections)
    {
        folder.write("wing.sections", sections);
        return folder
            .mustRun(spelt(
                quickMesh,
                " > /dev/null; cksum < wing/constant/polyMesh/points"))
            .output;
    };
    const std::string clean = meshOf(
        "\"my foil.dat\" 0 1 2.5 0 0\n\"my foil.dat\" 1 0.8 0 0.2 0.1\n");
    EXPECT_EQ(
        meshOf("Wing 2\r\nFile;Chord;y;Twist [deg];x;z\r\n;;;;;\r\nmy "
               "foil.dat;0,8;1;0;0,2;0,1\r\nmy foil.dat;1;0;2,5;0;0\r\n"),
        clean);
    for (const auto& [sections, cause] :
         std::vector<std::pair<std::string, std::string>>{
             {"my foil.dat,0,1,0,0,0\nmy foil.dat,1,1,0,0\n",
              "line 2: expected 'FILE y chord twist x z'"},
             {"my foil.dat,0,1,0,0,0\nlost.dat,1,1,0,0,0\n",
              "line 2: there is no file lost.dat"},
             {"my foil.dat,0,1,0,0,0\nmy foil.dat,0,1,0,0,0\n", "the same y"}})
    {
        folder.write("wing.sections", sections);
        const commandResult refused = folder.run(quickMesh);
        EXPECT_EQ(refused.status, 1);
        EXPECT_TRUE(refused.mentions(cause)) << refused.output;
    }
}

} // namespace
