// SPDX-License-Identifier: GPL-3.0-or-later
// The order of the real stencil, as a window shrinks about a fixed place.

#include <gtest/gtest.h>

#include "oversetCase.H"
#include "quadraticFit.H"
#include "windows.H"

#include <cstdio>

using namespace Foam;

namespace
{

//- The case with donors of this size
using refinement = std::function<caseLayout(double)>;

constexpr double coarse = 0.02, fine = coarse / 8;

const std::string alone = native + "method linear;";

std::string rival()
{
    return alone + "base " + bfecc::offerQuadraticFit() + ';';
}

testField wave(int nDims)
{
    const vector k(3, 4, nDims == 3 ? 5 : 0);
    return [=](const point& p) { return std::sin(0.8 + (k & p)); };
}

refinement scaled(const caseLayout& unit)
{
    return [=](double h)
    {
        // Each grid is perturbed afresh
        caseLayout layout = unit.mapped(placed(unit.nDims, h, 0, Zero));
        layout.seed = unsigned(1 / h);
        return layout;
    };
}

//- One arrangement on two grids. What is measured is printed, for the docs.
class study
{
    std::string name_;
    testField field_;
    oversetCase coarse_, fine_;

public:
    struct result
    {
        double order;
        double error;
    };

    study(const std::string& name, int nDims, const refinement& layout)
        : name_(std::to_string(nDims) + "-D " + name),
          field_(wave(nDims)),
          coarse_(layout(coarse)),
          fine_(layout(fine))
    {
    }

    void useField(const std::string& name, const testField& field)
    {
        name_ += ", " + name;
        field_ = field;
    }

    result measure(const char* label, const std::string& settings) const
    {
        const rowList rows = fine_.rows(settings);
        const double error = rmsError(rows, field_);
        const double order =
            std::log(rmsError(coarse_.rows(settings), field_) / error)
            / std::log(coarse / fine);
        double nDonors = 0;
        for (const stencilRow& row : rows)
        {
            nDonors += double(row.donors.size()) / double(rows.size());
        }
        std::printf(
            "    %-36s %-18s order %5.2f  error %.2e  donors %5.1f\n",
            name_.c_str(),
            label,
            order,
            error,
            nDonors);
        return {order, error};
    }

    //- The default on both searches, and beside it the base and the rival
    void expectOrder(double least) const
    {
        SCOPED_TRACE(name_);
        EXPECT_GE(measure("bfecc", native).order, least);
        EXPECT_GE(measure("bfecc, stock search", stock).order, least);
        EXPECT_NEAR(measure("linear", alone).order, 2, 0.25);
        EXPECT_GE(measure("quadraticFit", rival()).order, 2.7);
    }

    void expectVolumesBeatStock() const
    {
        SCOPED_TRACE(name_);
        const result ours =
            measure("bfeccVolume", native + "base cellVolumeWeight;");
        EXPECT_GE(ours.order, 2.8);
        const std::string theirs = "method cellVolumeWeight;";
        EXPECT_LT(ours.error, measure("cellVolumeWeight", theirs).error);
    }
};

void expectInLayers(const char* name, int nDims, cellShape shape, int aspect)
{
    study grids(
        name + std::to_string(aspect),
        nDims,
        [&](double h) { return boundaryLayer(nDims, shape, h, aspect); });

    // The thinnest prisms draw on fewer columns on the coarse grid, which
    // lowers the error there and with it the measured order
    const double least = shape == cellShape::prisms && aspect > 100 ? 2.7 : 2.8;
    EXPECT_GE(grids.measure("bfecc", native).order, least);
    EXPECT_GE(grids.measure("bfecc, stock search", stock + uncut).order, least);

    if (nDims == 2)
    {
        grids.expectVolumesBeatStock();
    }

    // As in a real layer, this changes as much over a cell's height as along it
    grids.useField(
        "profile",
        [=](const point& p)
        {
            const double height = std::hypot(p.x(), p[nDims - 1]) - 1;
            return wave(2)({p.x(), aspect * height, 0});
        });
    const study::result ours = grids.measure("bfecc", native);
    EXPECT_GE(ours.order, 2.8);
    EXPECT_LT(ours.error, grids.measure("linear", alone).error);
    grids.measure("quadraticFit", rival());
}

class stencilOrder : public testing::TestWithParam<int>
{
protected:
    const int nDims = GetParam();

    void expectOnHexahedra(const char* name, const refinement& layout) const
    {
        const study grids(name, nDims, layout);
        grids.expectOrder(2.9);
        grids.expectVolumesBeatStock();
    }

    void expectOnCells(const char* name, cellShape shape, double jitter) const
    {
        const study grids(name, nDims, scaled(window(nDims, shape, jitter)));
        grids.expectOrder(2.8);
        grids.expectVolumesBeatStock();
    }
};

} // namespace

TEST_P(stencilOrder, shifted)
{
    expectOnHexahedra("shifted", scaled(hexWindow(nDims, 1, 0)));
}

TEST_P(stencilOrder, rotated)
{
    expectOnHexahedra("rotated 3", scaled(hexWindow(nDims, 1, 3)));
    expectOnHexahedra("rotated 30", scaled(hexWindow(nDims, 1, 30)));
}

TEST_P(stencilOrder, spacingRatios)
{
    expectOnHexahedra(
        "ratio 1.41", scaled(hexWindow(nDims, std::sqrt(0.5), 0)));
    expectOnHexahedra("ratio 2", scaled(hexWindow(nDims, 0.5, 0)));
    expectOnHexahedra("ratio 0.5", scaled(hexWindow(nDims, 2, 0)));
}

TEST_P(stencilOrder, stretched)
{
    // On the coarse grid each donor is 6 % longer than the last
    const auto layout = [&](double h)
    {
        caseLayout grids = scaled(hexWindow(nDims, 0.8, 10))(h);
        grids.zones[0].place = [&, even = grids.zones[0].place](const point& p)
        {
            point q = even(p);
            for (label d = 0; d < nDims; ++d)
            {
                q[d] = std::expm1(3 * q[d]) / 3;
            }
            return q;
        };
        return grids;
    };
    expectOnHexahedra("stretched", layout);
}

TEST_P(stencilOrder, perturbedHexahedra)
{
    expectOnCells("perturbed", cellShape::hexahedra, 0.25);
}

TEST_P(stencilOrder, prisms)
{
    expectOnCells("prisms", cellShape::prisms, 0.15);
}

TEST_P(stencilOrder, polyhedra)
{
    expectOnCells("polyhedra", cellShape::polyhedra, 0.05);
}

TEST_P(stencilOrder, refinementBoundary)
{
    expectOnCells("2:1 refinement", cellShape::twoToOne, 0);
}

TEST_P(stencilOrder, curvedBoundaryLayer)
{
    for (const int aspect : {10, 100, 1000})
    {
        expectInLayers("hex layers ", nDims, cellShape::hexahedra, aspect);
    }
}

TEST_P(stencilOrder, everySchemeOfThePaperBetweenTranslatedGrids)
{
    // With the acceptors' mesh ending at them, a shifted copy must stand in
    const study grids("shifted, pure", nDims, scaled(hexWindow(nDims, 1, 0)));
    const std::string pure = native + "closure off;";
    for (const auto& [label, settings] :
         {std::pair{"bfecc", ""},
          {"macCormack", "method macCormack;"},
          {"bfeccTarget", "backward target;"},
          {"bfeccLeastSquares", "base leastSquares;"},
          {"bfeccVolume", "base cellVolumeWeight;"}})
    {
        EXPECT_NEAR(grids.measure(label, pure + settings).order, 3, 0.1);
    }
}

TEST_P(stencilOrder, theCubicBaseIsLiftedToFifthOrder)
{
    caseLayout unit = hexWindow(nDims, 0.5, 30);
    for (int d = 0; d < nDims; ++d)
    {
        unit.zones[0].counts[d] += 4;
    }

    // Cells three times as large keep the error clear of round-off
    const study grids(
        "rotated 30, coarser",
        nDims,
        scaled(unit.mapped(placed(nDims, 3, 0, Zero))));
    EXPECT_GE(grids.measure("bfeccCubic", native + "base cubic;").order, 4.8);
}

INSTANTIATE_TEST_SUITE_P(
    dimensions,
    stencilOrder,
    testing::Values(2, 3),
    testing::PrintToStringParamName());

TEST(stencilOrder3D, tetrahedra)
{
    const study grids(
        "tetrahedra", 3, scaled(window(3, cellShape::tetrahedra, 0.15)));
    grids.expectOrder(2.8);
    grids.expectVolumesBeatStock();
}

TEST(stencilOrder3D, prismLayers)
{
    for (const int aspect : {100, 1000})
    {
        expectInLayers("prism layers ", 3, cellShape::prisms, aspect);
    }
}

TEST(stencilOrder2D, irregularDonorsNeedTheClosure)
{
    const study grids(
        "perturbed, pure", 2, scaled(window(2, cellShape::hexahedra, 0.25)));
    EXPECT_NEAR(grids.measure("bfecc", native + "closure off;").order, 2, 0.3);
}
