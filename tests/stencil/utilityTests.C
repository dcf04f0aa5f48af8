// SPDX-License-Identifier: GPL-3.0-or-later
// checkOversetInterpolation, run as a user runs it.

#include <gtest/gtest.h>

#include "mathematicalConstants.H"
#include "oversetCase.H"
#include "windows.H"

#include <algorithm>
#include <iterator>
#include <map>
#include <sstream>

using Foam::constant::mathematical::twoPi;

namespace
{

const char* const check = "checkOversetInterpolation ";

//- The printed figures, by method and column
class printedTables
{
    std::map<std::string, std::map<std::string, std::string>> figures_;

public:
    explicit printedTables(const commandResult& result)
    {
        std::istringstream lines(result.output);
        std::vector<std::string> heading;
        for (std::string line; std::getline(lines, line);)
        {
            std::istringstream text(line);
            const std::vector<std::string> words(
                std::istream_iterator<std::string>(text), {});
            if (words.empty() || words[0] == "method")
            {
                heading = words;
            }
            for (std::size_t i = 1; i < std::min(heading.size(), words.size());
                 ++i)
            {
                figures_[words[0]][heading[i]] = words[i];
            }
        }
    }

    double operator()(
        const std::string& method, const std::string& column) const
    {
        return std::stod(figures_.at(method).at(column));
    }
};

//- Every file's checksum, but for the utility's fields
std::string contents(const scratchFolder& folder)
{
    return folder
        .mustRun(
            "find * -type f ! -name 'oversetCheck[_.]*' | sort | xargs cksum")
        .output;
}

} // namespace

TEST(utility, printsWhatTheorySaysOfTranslatedGrids)
{
    // The acceptors lie at 0.23 and 0.31 of a cell from the donors
    const oversetCase mesh(hexWindow(2, 1, 0));
    const commandResult result =
        mesh.folder().mustRun(check + std::string("-wavelength 100"));
    const printedTables table(result);
    const double a = 0.23 * 0.77, b = 0.31 * 0.69;

    for (const char* method :
         {"case", "bfecc", "bfeccVolume", "macCormack", "quadraticFit"})
    {
        EXPECT_EQ(table(method, "degree2"), 28) << method;
        EXPECT_EQ(table(method, "fallbacks"), 0) << method;
        EXPECT_LT(table(method, "quadratic"), 1e-12) << method;
    }
    for (const char* method : {"linear", "cellVolumeWeight"})
    {
        EXPECT_EQ(table(method, "degree1"), 28) << method;
        EXPECT_EQ(table(method, "donors"), 4) << method;
        EXPECT_EQ(table(method, "maxWeightSum"), 1) << method;
        EXPECT_NEAR(table(method, "quadratic"), std::hypot(a, b) / 1e4, 1e-7);

        // Two waves along the axes, and two along the diagonals
        const double rms =
            std::sqrt((a * a + b * b + (a + b) * (a + b) / 2) / 4);
        EXPECT_NEAR(table(method, "wave"), rms * twoPi * twoPi / 2e4, 2e-6);
    }
    EXPECT_EQ(table("inverseDistance", "degree0"), 28);
    EXPECT_EQ(table("leastSquares", "degree1"), 28);
    EXPECT_EQ(table("bfecc", "donors"), 12);
    EXPECT_TRUE(result.mentions("wide enough"));

    const std::vector<double> degrees = mesh.field("oversetCheck_bfecc_degree");
    EXPECT_EQ(std::count(degrees.begin(), degrees.end(), 2), 28);
    EXPECT_EQ(std::count(degrees.begin(), degrees.end(), -2), 18 * 18 + 6 * 6);
}

TEST(utility, leavesTheCaseAsItWas)
{
    const oversetCase mesh(roundBody(2));
    const scratchFolder& folder = mesh.folder();
    const std::string before = contents(folder);
    folder.mustRun(check + std::string("-noFields"));
    EXPECT_EQ(folder.mustRun("ls 0").output, "zoneID\n");
    folder.mustRun(check);
    folder.mustRun(check);
    EXPECT_EQ(contents(folder), before);
}

TEST(utility, takesTheSettingsOfDynamicMeshDict)
{
    const oversetCase mesh(hexWindow(2, 1, 0));
    mesh.folder().write(
        "constant/dynamicMeshDict",
        foamHeader("dictionary", "dynamicMeshDict")
            + "oversetInterpolation { method mfbi; }");
    const commandResult result =
        mesh.folder().mustRun(check + std::string("-methods bfecc"));
    EXPECT_EQ(printedTables(result)("case", "degree1"), 28);
    EXPECT_EQ(printedTables(result)("bfecc", "degree2"), 28);
    EXPECT_TRUE(result.mentions("wavelength 20\n"));
}

TEST(utility, knowsWhereADonorBeyondACyclicLies)
{
    caseLayout layout = channel(2, "low", "high");
    for (const auto& [zone, count] : {std::pair{0, 24}, {1, 36}})
    {
        layout.zones[zone].counts[0] = count;
    }
    const oversetCase mesh(layout);
    const printedTables table(
        mesh.folder().mustRun(check + std::string("-methods linear")));
    EXPECT_EQ(table("case", "degree2"), 72);
    EXPECT_EQ(table("linear", "degree1"), 72);
}

TEST(utility, itsAdviceCuresAThinOverlap)
{
    const auto advice = [](double overlap)
    {
        const oversetCase mesh(endToEnd(overlap));
        writeSchemes(mesh.folder(), native);
        return mesh.folder().mustRun(check + std::string("-methods '()'"));
    };
    const commandResult thin = advice(2.2);
    EXPECT_TRUE(thin.mentions("10 acceptors of zone 0")) << thin.output;
    EXPECT_TRUE(thin.mentions("Widen the overlap by 2 cells of zone 1"));
    EXPECT_TRUE(advice(4.2).mentions("wide enough"));
}

TEST(utility, countsAndLocatesOrphans)
{
    // The top 3 cells of the second block's rim stand clear of the first
    caseLayout layout = endToEnd(4.2);
    layout.zones[1].place = placed(2, 1, 0, {5.8, 1.5, 0});
    const oversetCase mesh(layout);
    writeSchemes(mesh.folder(), native + "cuttingPatches ();");
    const commandResult result =
        mesh.folder().mustRun(check + std::string("-methods '()'"));
    EXPECT_EQ(printedTables(result)("case", "orphans"), 3);
    EXPECT_TRUE(result.mentions("3 acceptors of zone 1, in the box (1.3 5.5"));
    EXPECT_TRUE(result.mentions("have no donor"));
}

TEST(utility, goesOnWhenAComparedMethodFails)
{
    // Only the stock methods read this entry
    const oversetCase mesh(hexWindow(2, 1, 0));
    writeSchemes(mesh.folder(), native + "searchBox nowhere;");
    const commandResult result = mesh.folder().mustRun(
        check + std::string("-methods '(inverseDistance linear)'"));
    EXPECT_TRUE(result.mentions("inverseDistance failed"));
    EXPECT_EQ(printedTables(result)("linear", "degree1"), 28);
}

TEST(utility, namesWhatIsWrongWithItsInput)
{
    const oversetCase mesh(hexWindow(2, 1, 0));
    const auto expectRefusal =
        [&](const std::string& options, const std::vector<std::string>& words)
    {
        const commandResult result = mesh.folder().run(check + options);
        EXPECT_EQ(result.status, 1) << result.output;
        for (const std::string& word : words)
        {
            EXPECT_TRUE(result.mentions(word)) << word << result.output;
        }
    };
    expectRefusal("-methods '(bfec)'", {"'bfec'", "-methods", "macCormack"});
    expectRefusal("-wavelength 0", {"-wavelength", "positive"});

    writeSchemes(mesh.folder(), "method bfecc; base quadraticFit;");
    expectRefusal("", {"fvSchemes", "base", "cubic"});

    writeSchemes(mesh.folder(), "method inverseDistance;");
    mesh.folder().mustRun("rm 0/zoneID");
    expectRefusal("", {"zoneID", "setFields"});
}
