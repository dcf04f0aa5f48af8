// SPDX-License-Identifier: GPL-3.0-or-later
// Cases that cannot be compared get a message that names the cause.

#include "utilityRun.H"

namespace
{

class refusal : public utilityRun
{
protected:
    void SetUp() override { setup.writeThree(folder, {8, 16, 32}); }
};

TEST_F(refusal, wrongOrderOrEqualGrids)
{
    expectRefusal("f m c", {"wrong order", "f (1600 cells)"});
    expectRefusal("c f m -ratios 2", {"wrong order"});
    expectRefusal("c m m", {"equal grids"});
    setup.write(folder, "sameInner", 32, 12);
    expectRefusal("c m sameInner", {"zone1 is not refined"});
}

TEST_F(refusal, differentDomains)
{
    const auto expectFor =
        [&](const plantedCase& other, const std::string& phrase)
    {
        folder.mustRun("rm -r m");
        other.write(folder, "m", 16);
        expectRefusal("c m f", {"different domains", phrase});
    };
    plantedCase larger;
    larger.scale = 1.05;
    expectFor(larger, "spans");
    plantedCase single;
    single.overset = false;
    expectFor(single, "zone0, zone1");
    plantedCase solid;
    solid.dimension = 3;
    expectFor(solid, "3-D");
    plantedCase turned;
    turned.turnRate = 0.7;
    expectFor(turned, "zone1 of c");
}

TEST_F(refusal, missingTimesFieldsAndZones)
{
    expectRefusal("c m absent", {"absent does not exist"});
    expectRefusal("c m f/1", {"not an OpenFOAM case"});
    expectRefusal("c m f -time 2", {"no common time 2", "m: 1"});
    expectRefusal("c m f -window 5:6", {"-window holds none"});
    expectRefusal(
        "c m f -fields '(p T)'", {"no cell field 'T'", "U, cellTypes, p"});
    expectRefusal("c m f -removeMean P", {"'P'", "p, U"});
    expectRefusal("c m f -cellZones top", {"'top'", "left, right"});
    expectRefusal("c m f -excludeBox '(0 0 0) (1 1 1)'", {"No point is left"});

    folder.mustRun("rm m/1/U");
    expectRefusal("c m f -fields U", {"m has no cell field 'U' at time 1"});
    EXPECT_TRUE(analyse().mentions("U is left out"));
}

TEST_F(refusal, damagedFiles)
{
    folder.mustRun("cp c/1/U m/1/U; truncate -s 2000 f/1/p");
    expectRefusal("c m f -fields U", {"m/1/U", "100"});
    expectRefusal("c m f -fields p", {"f/1/p"});
    folder.mustRun("sed -i 's/^2$/7/' c/1/cellTypes");
    expectRefusal("c m f", {"c/1/cellTypes", "from 0 to 4"});
}

TEST_F(refusal, badOptions)
{
    expectRefusal("c m", {"three cases or a table"});
    expectRefusal("c m f -norm L3", {"L1, L2, max"});
    expectRefusal("c m f -ratios 0.5", {"above 1"});
    expectRefusal("c m f -excludeBox '(0 0) (1 1)'", {"two corners"});
    expectRefusal("c m f -time soon", {"times or ranges"});
    expectRefusal("c m f -time 1 -latestTime", {"only one of"});
    expectRefusal("c m f -fields p -fields U", {"given twice"});
    expectRefusal("c m f -dimension 2", {"no effect without -table"});
    expectRefusal("-table t.csv -norm L1", {"no effect on a table"});
}

} // namespace
