// SPDX-License-Identifier: GPL-3.0-or-later
// The decomposition does not change a row.

#include <gtest/gtest.h>

#include "oversetCase.H"
#include "windows.H"

#include <algorithm>
#include <map>

namespace
{

using fieldSet = std::map<std::string, std::vector<double>>;

//- Each acceptor's error, donor count, sum of |w|, degree and fallbacks
fieldSet rowsOn(
    int nRanks,
    const oversetCase& mesh,
    const std::vector<std::string>& methods)
{
    std::string check = "checkOversetInterpolation -wavelength 7 -methods '(";
    for (const std::string& method : methods)
    {
        check += method == "case" ? "" : method + ' ';
    }
    check += ")'";

    if (nRanks > 1)
    {
        const std::string ranks = std::to_string(nRanks);
        mesh.folder().write(
            "system/decomposeParDict",
            foamHeader("dictionary", "decomposeParDict") + "numberOfSubdomains "
                + ranks + "; method hierarchical; coeffs { order xyz; n (2 "
                + std::to_string(nRanks / 2) + " 1); }");
        check = "rm 0/oversetCheck_*; decomposePar -force; mpirun -np " + ranks
                + ' ' + check + " -parallel; reconstructPar -withZero";
    }
    mesh.folder().mustRun(check);

    fieldSet fields;
    for (const std::string& method : methods)
    {
        for (const char* quantity :
             {"error", "weightSum", "donors", "degree", "fallbacks"})
        {
            const std::string name = "oversetCheck_" + method + '_' + quantity;
            fields[name] = mesh.field(name);
        }
    }
    return fields;
}

void expectSameRows(
    const caseLayout& layout,
    const std::string& settings,
    const std::vector<int>& rankCounts)
{
    const oversetCase mesh(layout);
    writeSchemes(mesh.folder(), settings);
    const std::vector<std::string> methods{
        "case", "bfeccVolume", "bfeccTarget", "macCormack"};
    const fieldSet serial = rowsOn(1, mesh, methods);
    const std::vector<double>& errors = serial.at("oversetCheck_case_error");
    ASSERT_GT(*std::max_element(errors.begin(), errors.end()), 1e-4);

    for (const int nRanks : rankCounts)
    {
        for (const auto& [name, values] : rowsOn(nRanks, mesh, methods))
        {
            int nChanged = 0;
            for (std::size_t i = 0; i < values.size(); ++i)
            {
                nChanged += std::abs(values[i] - serial.at(name)[i]) > 1e-9;
            }
            EXPECT_EQ(nChanged, 0) << name << " on " << nRanks << " ranks";
        }
    }
}

} // namespace

TEST(ranks, roundAHole)
{
    expectSameRows(roundBody(2), "method bfecc; connectivity native;", {2, 4});
}

TEST(ranks, acrossCyclics)
{
    expectSameRows(channel(3, "low", "high"), native, {2, 4});
}

TEST(ranks, onTetrahedraWithStockConnectivity)
{
    caseLayout layout = window(3, cellShape::tetrahedra, 0.15);
    layout.zones[1].counts = {3, 3, 3};
    expectSameRows(layout, stock, {4});
}
