// SPDX-License-Identifier: GPL-3.0-or-later
// OpenFOAM's tutorials give the same results with setOversetZones for zoneID.

#include "scratchFolder.H"

#include <gtest/gtest.h>

namespace
{

//- Three steps. topoSet matches the call of topoSet that serves only zoneID.
void expectSameResults(const std::string& tutorial, const std::string& topoSet)
{
    const scratchFolder folder;
    const commandResult result =
        folder.mustRun("name=" + tutorial + " topoSet='" + topoSet + R"('
        . $BFECC_DIR/tutorials/stockTutorials/stockCase.sh
        mkdir -p edited/all/$name
        ln -s $FOAM_TUTORIALS/resources edited
        cp -r $FOAM_TUTORIALS/*/$name/. edited/all/$name
        find edited -name Allrun.pre | xargs sed -i "/$topoSet/d; /setFields/d"
        FOAM_TUTORIALS=$PWD/edited meshStockTutorial $name stock
        limitSteps stock 3
        echo 'writeFormat ascii; writePrecision 17;' >> stock/system/controlDict
        cp -r stock sameOrder; cp -r stock usual

        run stock topoSet; run stock setFields
        run sameOrder setOversetZones -keepPatchOrder
        run usual setOversetZones
        for case in stock sameOrder usual; do run $case ${name%/*}; done
        if grep 'not the first patch' usual/log.over* -c; then exit 1; fi

        last=$(foamListTimes -case stock -latestTime)
        cells() { sed -n '/^internalField.*nonuniform/,/^boundaryField/p' $1/$last/$2 | grep .; }
        for field in U p cellTypes zoneID
        do
            cells stock $field > expected
            for case in sameOrder usual
            do
                if cells $case $field | cmp -s expected; then echo "$case has the same $field"; fi
            done
        done)");
    for (const std::string field : {"U", "p", "cellTypes", "zoneID"})
    {
        EXPECT_TRUE(result.mentions("sameOrder has the same " + field))
            << result.output;
    }

    // Where a tutorial has another patch first, mending that changes the flow
    EXPECT_TRUE(result.mentions("usual has the same cellTypes"));
    EXPECT_TRUE(result.mentions("usual has the same zoneID"));
}

TEST(stockTutorialsTest, cylinder)
{
    expectSameResults("overPimpleDyMFoam/cylinder", "topoSet");
}

TEST(stockTutorialsTest, twoSimpleRotors)
{
    // The first topoSet cuts the rotors out
    expectSameResults("overPimpleDyMFoam/twoSimpleRotors", "-s 2 topoSet");
}

TEST(stockTutorialsTest, aeroFoil)
{
    expectSameResults("overSimpleFoam/aeroFoil", "topoSet");
}

} // namespace
