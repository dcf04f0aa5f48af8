// SPDX-License-Identifier: GPL-3.0-or-later
// Cases are read as they are stored, and are left as they were.

#include "utilityRun.H"

namespace
{

class storage : public utilityRun
{
    std::vector<csvRow> plain_;

protected:
    void SetUp() override
    {
        setup.times = {1, 2};
        setup.turnRate = 0.4;
        setup.writeThree(folder, {8, 16, 32});
        analyse("c m f -cellZones left");
        plain_ = rows("order.csv", {{"status", "measured"}});
        ASSERT_EQ(plain_.size(), 30U);
    }

    void expectSameOrders(const std::string& cases = "c m f") const
    {
        const std::string checksums = "find . -mindepth 2 -type f ! -path "
                                      "'./out/*' -exec cksum {} + | sort";
        const std::string before = folder.mustRun(checksums).output;
        const commandResult result = analyse(cases + " -cellZones left");
        EXPECT_FALSE(result.mentions("Warning")) << result.output;
        EXPECT_EQ(folder.mustRun(checksums).output, before);

        const std::vector<csvRow> now =
            rows("order.csv", {{"status", "measured"}});
        ASSERT_EQ(now.size(), plain_.size());
        for (std::size_t i = 0; i < now.size(); ++i)
        {
            EXPECT_NEAR(
                std::stod(now[i].at("order")),
                std::stod(plain_[i].at("order")),
                1e-8);
        }
    }

    void decompose(const std::string& name, const std::string& flags = "") const
    {
        // decomposePar keeps the moved points of only its first time
        folder.mustRun("name=" + name + " flags='" + flags + R"('
            cp -r $name later
            decomposePar -time 1 -case $name $flags
            decomposePar -time 2 -case later $flags
            cp -r later/processor* $name
            rm -r later)");
    }
};

TEST_F(storage, decomposedBinaryAndCompressed)
{
    folder.mustRun("sed -i 's/writeFormat ascii/writeFormat binary/' "
                   "?/system/controlDict");
    decompose("c");
    decompose("f");
    folder.mustRun(
        "rm -r {c,f}/{1,2,constant}; gzip -r m/{1,2,constant} f/processor*");
    folder.mustRun("grep -aq binary c/processor0/1/p");
    expectSameOrders();
}

TEST_F(storage, collated)
{
    decompose("m", "-fileHandler collated");
    folder.mustRun(
        "rm -r m/{1,2}; test -d m/processors4; test ! -d m/processor0");
    expectSameOrders();
}

TEST_F(storage, partlyReconstructed)
{
    decompose("m");
    folder.mustRun("rm m/1/cellTypes");
    expectSameOrders();
}

TEST_F(storage, unknownLibrariesAndTypes)
{
    folder.mustRun(R"(
        for case in c m f
        do
            echo 'libs (absent); #include "absent"' >> $case/system/controlDict
            echo 'dynamicFvMesh absent;' > $case/constant/dynamicMeshDict
            sed -i 's/type patch/type absent/' $case/constant/polyMesh/boundary
            sed -i 's/type zeroGradient;/type absent; value $absent;/' $case/[12]/[pU]
        done)");
    expectSameOrders();
}

TEST_F(storage, newerCellTypesAndZonesGivenOnlyAtTheStart)
{
    folder.mustRun(R"(
        sed -i 's/^0$/3/' m/1/cellTypes
        sed -i 's/^0$/4/' c/1/cellTypes
        mkdir f/0; mv f/1/zoneID f/0; rm f/2/zoneID)");
    expectSameOrders();
}

TEST_F(storage, awkwardPaths)
{
    folder.mustRun("mkdir 'my runs'; mv c 'my runs/grid 1'; ln -s m link");
    expectSameOrders("'my runs/grid 1' link/ \"$PWD\"/f/../f/.");
}

TEST_F(storage, namedMeshRegion)
{
    folder.mustRun(R"(
        for place in {c,m,f}/{constant,1,2}
        do
            mv $place fluid; mkdir $place; mv fluid $place
        done)");
    expectSameOrders("c m f -region fluid");
}

} // namespace
