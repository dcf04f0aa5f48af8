// SPDX-License-Identifier: GPL-3.0-or-later
// Outlines are read as people save them, and bad input is refused with no loss.

#include "bodyCase.H"

#include <gtest/gtest.h>

#include <regex>

namespace
{

std::string replaced(const std::string& text, const char* from, const char* to)
{
    return std::regex_replace(text, std::regex(from), to);
}

TEST(input, everyFormOfAFoilHasItsArea)
{
    const outline foil = nacaFoil(0.02, 0.12, true, 30);
    const outline upper(foil.rend() - 31, foil.rend());
    const outline lower(foil.begin() + 30, foil.end());
    const std::string selig = outlineText(foil);
    const std::string sides = outlineText(upper) + '\n' + outlineText(lower);
    const std::vector<std::string> forms{
        "NACA 2412\n" + selig,
        "2412\n61\n" + selig + outlineText({foil[0]}),
        outlineText({foil.rbegin(), foil.rend()}),
        "NACA 2412\n 31. 31.\n\n" + sides,
        sides,
        "\xef\xbb\xbfx,y\r\n"
            + replaced(replaced(selig, " ", ","), "\n", "\r\n"),
        "x;y\n" + replaced(replaced(selig, " ", ";"), "\\.", ","),
        "# x y z\n" + replaced(selig, "\n", "\t0\n"),
        "Name,foil\nChord(mm),100\n,\nAirfoil surface,\nX(mm),Y(mm)\n"
            + replaced(selig, " ", ",")
            + ",\nCamber line,\n0,0\n0.5,0.02\n1,0\n"};

    // The limit stops each run once it has said what it read
    const bodyCase folder;
    for (const std::string& form : forms)
    {
        folder.write("body.dat", form);
        const commandResult result =
            folder.run("makeOversetMesh body.dat -cellSize 0.1 -maxCells 200");
        EXPECT_EQ(numberAfter(result.output, "An outline of"), 61) << form;

        // The integral of the section's formula is 0.6851 of its thickness
        EXPECT_NEAR(numberAfter(result.output, "area"), 0.6851 * 0.12, 2e-4);
    }
}

void expectRefusal(
    const bodyCase& folder, const std::string& arguments, const char* reason)
{
    const std::string before = folder.mustRun("find . | sort").output;
    const commandResult result = folder.run("makeOversetMesh " + arguments);
    EXPECT_EQ(result.status, 1) << arguments;
    EXPECT_TRUE(result.mentions(reason)) << arguments << '\n' << result.output;
    EXPECT_EQ(folder.mustRun("find . | sort").output, before) << arguments;
}

TEST(input, badOutlinesAndOptionsAreRefused)
{
    const bodyCase folder;
    folder.write("bow.dat", "0 0\n1 1\n1 0\n0 1\n");
    folder.write("line.dat", "0 0\n1 0\n2 0\n");
    folder.write("torn.dat", "0 0\n1 0\n1 l\n0 1\n");
    folder.write("gap.csv", "x,y\nn/a,0\n1,0\n1,1\n0,1\n");
    folder.write("space.dat", "0 0 0\n1 0 5\n1 1 2\n0 1 7\n");
    folder.write("body.dat", outlineText(circle(0.5, 40)));
    folder.write("ball.stl", asciiStl(sphere(0.5, 8)));
    folder.write("mine/notes", "kept");
    const char* const cases[][2] = {
        {"bow.dat -cellSize 0.1", "lines 1 and 3 meet"},
        {"line.dat -cellSize 0.1", "encloses no area"},
        {"torn.dat -cellSize 0.1", "torn.dat, line 3"},
        {"gap.csv -cellSize 0.1", "gap.csv, line 2"},
        {"space.dat -cellSize 0.1", "has 3 numbers"},
        {"ball.stl -cellSize 0.1", "background is 2-D"},
        {"body.dat", "Give -cellSize"},
        {"body.dat -cellSize 0,1", "expected numbers"},
        {"body.dat -cellSize 0.1 -scale 1000", "units may differ"},
        {"body.dat -cellSize 0.1 -scale 0.001", "units may differ"},
        {"body.dat -cellSize 0.1 -translate '(9 0)'", "lies outside"},
        {"body.dat -cellSize 1e-4", "limit is 5e+06"},
        {"body.dat -cellSize 0.1 -yPlus 1", "-yPlus and -Re"},
        {"body.dat -cellSize 0.1 -name outlet", "has a patch outlet"},
        {"body.dat -cellSize 0.1 -name mine -overwrite", "did not make it"}};
    for (const auto& [arguments, reason] : cases)
    {
        expectRefusal(folder, arguments, reason);
    }

    folder.mustRun("makeOversetMesh body.dat -cellSize 0.2 -noPicture");
    expectRefusal(folder, "body.dat -cellSize 0.1", "-overwrite");
}

TEST(input, badSurfacesAreRefused)
{
    const bodyCase folder({{-4, -4, -4}, {4, 4, 4}, {8, 8, 8}, -1});
    surface ball = sphere(0.5, 8);
    folder.write("cut.stl", binaryStl(ball).substr(0, 1000));
    folder.write("open.stl", asciiStl({ball.begin() + 1, ball.end()}));
    std::swap(ball[0][0], ball[0][1]);
    folder.write("twisted.obj", objText(ball));
    for (std::size_t i = 1; i < ball.size(); ++i)
    {
        std::swap(ball[i][0], ball[i][1]);
    }
    folder.write("turned.STL", binaryStl(ball));
    folder.write("body.dat", outlineText(circle(0.5, 40)));
    expectRefusal(folder, "cut.stl -cellSize 0.1", "cut.stl");
    expectRefusal(folder, "open.stl -cellSize 0.1", "is open: 3 edges");
    for (const std::string file : {"twisted.obj", "turned.STL"})
    {
        EXPECT_TRUE(
            folder.mustRun("makeOversetMesh -cellSize 0.2 -noPicture " + file)
                .mentions("turned to face the fluid"));
    }
    expectRefusal(folder, "body.dat -cellSize 0.1", "background is 3-D");
}

TEST(input, aShapeGivesOneMeshHoweverItIsSaved)
{
    const bodyCase folder;
    const std::string rows = outlineText(circle(0.5, 200));
    folder.write("plain.dat", rows);
    folder.write("notes.dat", rows + "\nRemarks\nThickness 0.1200\n0 0.1\n");
    folder.write(
        "aerodyn.txt", "201 NumCoords ! count\n0.25 0\n! the shape\n" + rows);
    folder.write("sheet.csv", "#VALUE! 0.5\n" + rows);

    // Its indices count backwards, it has a face twice, and its ends are fans
    folder.mustRun(R"(awk '$1 ~ /^-?[0-9]/ { x[n + 0] = $1; y[n++] = $2 } END {
    for (i = 0; i < n; ++i) {
        j = (i + 1) % n
        for (z = 0; z < 2; ++z) print "v", x[i], y[i], z "\nv", x[j], y[j], z "\nv 0 0", z
        print "f -6 -5 -2 -3\nf -6 -4 -5\nf -3 -2 -1"
    }
    print "f -3 -2 -1" }' plain.dat | gzip > prism.obj.gz)");
    const auto cellsOf = [&](const std::string& file, const char* note)
    {
        const commandResult made =
            folder.mustRun("makeOversetMesh -cellSize 0.1 -noPicture " + file);
        EXPECT_TRUE(made.mentions(note)) << made.output;
        return std::pair(
            numberAfter(made.output, "with the area"),
            numberAfter(made.output, "In all"));
    };
    const auto plain = cellsOf("plain.dat", "An outline");
    EXPECT_EQ(cellsOf("notes.dat", "taken for notes"), plain);
    EXPECT_EQ(cellsOf("aerodyn.txt", "AeroDyn"), plain);
    EXPECT_EQ(cellsOf("prism.obj.gz", "repeats 1 of"), plain);
    expectRefusal(folder, "sheet.csv -cellSize 0.1", "line 1");
}

TEST(input, aMissingGmshIsNamed)
{
    const bodyCase folder;
    folder.write("comb.dat", outlineText(drawOutline(4)));
    const commandResult result = folder.run(
        "PATH=/nowhere $(command -v makeOversetMesh) comb.dat -cellSize 0.05");
    EXPECT_EQ(result.status, 1);
    EXPECT_TRUE(result.mentions("apt-get install gmsh")) << result.output;
}

TEST(input, aUsersSavedGmshOptionsChangeNothing)
{
    const bodyCase folder;
    folder.write("comb.dat", outlineText(drawOutline(4)));
    const std::string make = "makeOversetMesh comb.dat -cellSize 0.05 "
                             "-noPicture -overwrite > log; "
                             "cat comb/near/constant/polyMesh/{points,faces}";
    const std::string clean = folder.mustRun(make).output;
    folder.write("home/.gmsh-options", "Mesh.RecombineAll = 1;\n");
    folder.write("home/.gmshrc", "Mesh.ElementOrder = 2; Mesh.Binary = 1;\n");
    for (const char* home : {"HOME", "GMSH_HOME"})
    {
        EXPECT_TRUE(
            folder.mustRun(spelt(home, "=$PWD/home ", make)).output == clean)
            << home;
    }
}

TEST(input, anElementThatGmshWasNotAskedForIsAnError)
{
    const bodyCase folder;
    folder.write("comb.dat", outlineText(drawOutline(4)));
    const commandResult result = folder.run(R"sh(
        mkdir bin
        echo "exec $(command -v gmsh) -order 2 \"\$@\"" > bin/gmsh
        chmod +x bin/gmsh
        PATH=$PWD/bin:$PATH makeOversetMesh comb.dat -cellSize 0.05)sh");
    EXPECT_EQ(result.status, 1);
    EXPECT_TRUE(result.mentions("an element of type 8")) << result.output;
    EXPECT_FALSE(std::filesystem::exists(folder.path() / "comb"));
}

} // namespace
