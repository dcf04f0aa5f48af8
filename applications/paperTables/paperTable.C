// SPDX-License-Identifier: GPL-3.0-or-later
// The interpolation tests of Dong, Liu and Tang, and the orders they print.

#include "paperTable.H"
#include "quadraticFit.H"
#include "unitConversion.H"

namespace Foam::bfecc
{

namespace
{

using constant::mathematical::pi;
using orders = std::vector<scalar>;
using tableList = std::vector<paperTable>;

knownField wave(scalar y, scalar z)
{
    return [=](const point& p) { return sin(pi * (p & vector(1, y, z))); };
}

auto shifted(label nDims, scalar shift, const vector& sides = vector::one)
{
    return [=](scalar h)
    { return shiftedPair(nDims, h * sides, vector::uniform(shift)); };
}

//- Cubes, with the targets' axes scaled or turned
auto transformed(const tensor& change)
{
    return [=](scalar h)
    {
        latticePair grids = shifted(3, 0.25)(h);
        grids.targets.axes = change & grids.targets.axes;
        grids.targets.origin = change & grids.targets.origin;
        return grids;
    };
}

//- The base alone, and BFECC on it
std::vector<tableColumn> baseAndBfecc(
    const word& base, const orders& alone, label theory, const orders& bfecc)
{
    return {
        {base,
         paperScheme(correction::none, base),
         base == "cubic" ? 4 : 2,
         alone},
        {"bfecc", paperScheme(correction::bfecc, base), theory, bfecc}};
}

void addDefault(paperTable& table)
{
    table.columns.push_back({"default", scheme(), 3});
    table.columns.push_back(
        {"quadraticFit",
         paperScheme(correction::none, offerQuadraticFit()),
         3});
    table.nPlaces = 1000;
}

void addPlanar(tableList& tables)
{
    tables.push_back(
        {"1d",
         "1-D, shift 0.25, sin(pi x)",
         wave(0, 0),
         shifted(1, 0.25),
         baseAndBfecc("linear", {2.11, 2.06, 2.03}, 3, {3.00, 3.00, 3.00})});
    tables.push_back(
        {"2d",
         "2-D, shift 0.25, sin(pi (x + 2y))",
         wave(2, 0),
         shifted(2, 0.25),
         baseAndBfecc("linear", {2.11, 2.05, 2.03}, 3, {2.95, 3.03, 2.99})});
    tables.push_back(
        {"2dCentroid",
         "2-D, shift 0.5, sin(pi (x + 2y))",
         wave(2, 0),
         shifted(2, 0.5),
         baseAndBfecc("linear", {2.08, 2.03, 2.01}, 4, {3.98, 4.01, 3.99})});
}

void addMacCormack(tableList& tables)
{
    const auto add = [&](const std::string& name,
                         const std::string& title,
                         const knownField& field,
                         bool atCentroid,
                         const std::array<orders, 3>& printed)
    {
        const label theory = atCentroid ? 4 : 3;
        paperTable table{
            name,
            (atCentroid ? "2-D, shift 0.5, " : "2-D, shift 0.25, ") + title,
            field,
            shifted(2, atCentroid ? 0.5 : 0.25),
            baseAndBfecc("leastSquares", printed[0], theory, printed[1])};
        table.columns.push_back(
            {"macCormack",
             paperScheme(correction::macCormack, "leastSquares"),
             3,
             printed[2]});

        // The errors that the paper prints here are those of the bilinear base
        table.columns.push_back(
            {"bfeccBilinear", paperScheme(correction::bfecc), theory});
        table.columns.push_back(
            {"macCormackBilinear", paperScheme(correction::macCormack), 3});
        tables.push_back(table);
    };
    const auto growth = [](const point& p) { return exp(p.x() + 0.2 * p.y()); };

    add("macCormackSine",
        "sin(pi (x + 0.2y))",
        wave(0.2, 0),
        false,
        {{{2.11, 2.06, 2.03}, {3.00, 3.00, 3.00}, {2.99, 3.00, 3.00}}});
    add("macCormackCube",
        "(x + 0.2y)^3",
        [](const point& p) { return pow3(p.x() + 0.2 * p.y()); },
        false,
        {{{2.12, 2.06, 2.03}, {3.00, 3.00, 3.00}, {3.00, 3.00, 3.00}}});
    add("macCormackExp",
        "exp(x + 0.2y)",
        growth,
        false,
        {{{2.02, 2.01, 2.00}, {2.98, 2.99, 2.99}, {3.01, 3.00, 3.00}}});
    add("macCormackCentroid",
        "exp(x + 0.2y)",
        growth,
        true,
        {{{2.02, 2.01, 2.01}, {4.02, 4.01, 4.01}, {3.01, 3.00, 3.00}}});
}

void addSpatial(tableList& tables)
{
    const auto add = [&](const std::string& name,
                         bool atCentroid,
                         bool isUnequal,
                         const word& base,
                         const std::array<orders, 2>& printed)
    {
        tables.push_back(
            {name,
             std::string("3-D, shift ") + (atCentroid ? "0.5" : "0.25")
                 + (isUnequal ? ", spacings 1 : 0.9 : 1.2" : "")
                 + ", sin(pi (x + 2y + 3z))",
             wave(2, 3),
             shifted(
                 3,
                 atCentroid ? 0.5 : 0.25,
                 isUnequal ? vector(1, 0.9, 1.2) : vector::one),
             baseAndBfecc(base, printed[0], atCentroid ? 4 : 3, printed[1])});
    };
    const word linear = "linear", fit = "leastSquares";

    // clang-format off
    add("3d", false, false, linear,
        {{{2.00, 2.01, 2.01}, {3.19, 3.05, 3.01}}});
    add("3dLeastSquares", false, false, fit,
        {{{2.04, 2.02, 2.01}, {2.99, 2.99, 2.99}}});
    add("3dCentroid", true, false, linear,
        {{{2.13, 2.06, 2.03}, {3.97, 4.00, 4.00}}});
    add("unequal", false, true, linear,
        {{{1.99, 2.00, 2.00}, {3.21, 3.06, 3.01}}});
    add("unequalCentroid", true, true, linear,
        {{{1.97, 2.00, 2.00}, {3.94, 3.99, 4.00}}});
    add("unequalLeastSquares", false, true, fit,
        {{{2.02, 2.01, 2.01}, {3.22, 3.06, 3.01}}});
    // clang-format on
}

void addUnlikeGrids(tableList& tables)
{
    tables.push_back(
        {"ratio",
         "3-D, spacing ratio sqrt(2) : 1, sin(pi (x + 2y + 3z))",
         wave(2, 3),
         transformed(tensor::I / sqrt(2.0)),
         baseAndBfecc("linear", {2.11, 2.18, 2.16}, 2, {2.05, 2.00, 2.04}),
         0.0625});
    addDefault(tables.back());

    tables.push_back(
        {"perturbed",
         "3-D, targets shifted by 0.25 and smoothly perturbed, "
         "sin(x + 2y + z^2)",
         [](const point& p) { return sin(p.x() + 2 * p.y() + sqr(p.z())); },
         [](scalar h)
         {
             latticePair grids = shifted(3, 0.25)(h);
             grids.targets.warp = [h](const point& p)
             {
                 const vector a = pi * (p - vector::uniform(h / 4));
                 return 0.1 * h * vector(sin(a.x()), sin(a.y()), sin(a.z()));
             };
             return grids;
         },
         baseAndBfecc("linear", {2.14, 2.10, 2.05}, 3, {2.79, 2.91, 3.06}),
         0.0125});

    // The paper names neither the axis nor the field
    const scalar c = cos(degToRad(3)), s = sin(degToRad(3));
    tables.push_back(
        {"rotated",
         "3-D, targets turned by 3 degrees about z, sin(pi (x + 2y + 3z))",
         wave(2, 3),
         transformed(tensor(c, -s, 0, s, c, 0, 0, 0, 1)),
         baseAndBfecc("linear", {2.21, 1.88, 2.14}, 2, {3.22, 2.18, 1.50})});
    addDefault(tables.back());

    // So small a turn leaves a second-order term that leads only on finer grids
    tables.back().nGrids = 7;
}

void addDescribed(tableList& tables)
{
    scheme split = paperScheme(correction::bfecc);
    split.subGrids = true;
    tables.push_back(
        {"subGrids",
         "3-D, spacing ratio 2 : 1, sin(pi (x + 2y + 3z))",
         wave(2, 3),
         transformed(tensor::I / 2),
         baseAndBfecc("linear", {}, 2, {})});
    tables.back().columns.push_back({"bfeccSubGrids", split, 3});
    addDefault(tables.back());

    tables.push_back(
        {"cubic",
         "2-D, shift 0.25, sin(pi (x + 2y))",
         wave(2, 0),
         shifted(2, 0.25),
         baseAndBfecc("cubic", {}, 5, {})});
    tables.push_back(
        {"cellVolumeWeight",
         "2-D, shift 0.25, sin(pi (x + 2y))",
         wave(2, 0),
         shifted(2, 0.25),
         baseAndBfecc("cellVolumeWeight", {}, 3, {})});
}

} // namespace

std::vector<paperTable> allTables()
{
    tableList tables;
    addPlanar(tables);
    addMacCormack(tables);
    addSpatial(tables);
    addUnlikeGrids(tables);
    addDescribed(tables);
    return tables;
}

} // namespace Foam::bfecc
