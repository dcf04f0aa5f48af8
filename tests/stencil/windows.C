// SPDX-License-Identifier: GPL-3.0-or-later
// Small cases: a block of acceptors in a window of donors, with cells of
// size 1.

#include "windows.H"
#include "quaternion.H"
#include "unitConversion.H"

using namespace Foam;

namespace
{

meshBlock cube(
    int nDims, int n, const std::string& patch, const pointMap& place)
{
    const std::string ends = nDims == 3 ? patch : "planes";
    return {
        {n, n, nDims == 3 ? n : 1},
        place,
        {patch, patch, patch, patch, ends, ends}};
}

point unmoved(const point& p)
{
    return p;
}

const vector offset(0.23, 0.31, 0.13);

} // namespace

pointMap placed(int nDims, double scale, double degrees, const vector& shift)
{
    const vector axis = nDims == 3 ? vector(1, 2, 2) / 3 : vector(0, 0, 1);
    const tensor turn = quaternion(axis, degToRad(degrees)).R();
    return [=](const point& p)
    {
        const point moved = scale * (turn & p) + shift;
        return nDims == 3 ? moved : point(moved.x(), moved.y(), p.z());
    };
}

caseLayout window(int nDims, cellShape shape, double jitter)
{
    const bool isDense =
        shape == cellShape::tetrahedra || shape == cellShape::polyhedra;
    const int nDonors = nDims == 2 ? 24 : isDense ? 8 : 12;
    const double size = nDims == 2 ? 0.4 : 0.5;
    caseLayout layout{
        nDims,
        {cube(nDims, nDonors, "outer", unmoved),
         cube(
             nDims,
             nDims == 2 ? 24 : 6,
             "fringe",
             placed(nDims, size, 20, offset))}};
    layout.zones[0].shape = shape;
    layout.zones[0].jitter = jitter;
    return layout;
}

caseLayout hexWindow(int nDims, double size, double degrees)
{
    const int n = nDims == 2 ? 8 : 4;
    const int nDonors = 2 * int(std::ceil(0.75 * n * size)) + 6;
    return {
        nDims,
        {cube(nDims, nDonors, "outer", unmoved),
         cube(nDims, n, "fringe", placed(nDims, size, degrees, offset))}};
}

caseLayout boundaryLayer(
    int nDims, cellShape shape, double width, double aspect)
{
    // Enough layers to hold the acceptors, whose faces are other chords
    const int normal = nDims - 1;
    caseLayout layout = hexWindow(nDims, 0.7, 0);
    layout.zones[0].counts[normal] = 24;
    layout.zones[0].shape = shape;
    return layout.mapped(
        [=](const point& p)
        {
            const scalar angle = width * p.x();
            const scalar radius = 1 + width / aspect * p[normal];
            point q(radius * std::sin(angle), width * p.y(), p.z());
            q[normal] = radius * std::cos(angle);
            return q;
        });
}

caseLayout channel(int nDims, const std::string& low, const std::string& high)
{
    caseLayout layout{
        nDims,
        {cube(nDims, 10, "outer", unmoved),
         cube(
             nDims,
             4,
             "fringe",
             placed(nDims, 2.0 / 3, 0, {0, offset.y(), offset.z()}))}};
    layout.zones[0].counts[0] = 8;
    layout.zones[1].counts[0] = 12;
    for (meshBlock& block : layout.zones)
    {
        block.sides[0] = low;
        block.sides[1] = high;
    }
    return layout;
}

caseLayout wedge()
{
    caseLayout layout = hexWindow(2, 0.6, 0);
    for (meshBlock& block : layout.zones)
    {
        block.sides[2] = "axis";
        block.sides[4] = "back";
        block.sides[5] = "front";
        const scalar axis = block.place({0, -block.counts[1] / 2.0, 0}).y();
        block.place = [axis, flat = block.place](const point& p)
        {
            const point q = flat(p) - vector(0, axis, 0);
            return point(q.x(), q.y(), 0.08 * q.y() * q.z());
        };
    }
    return layout;
}

caseLayout roundBody(int nDims)
{
    caseLayout layout{
        nDims,
        {cube(nDims, 16, "outer", unmoved),
         cube(nDims, 10, "fringe", placed(nDims, 0.9, 25, offset))}};
    layout.zones[1].cavity = 2;
    return layout;
}

caseLayout endToEnd(double overlap)
{
    caseLayout layout{
        2,
        {cube(2, 10, "outer", unmoved),
         cube(2, 10, "outer", placed(2, 1, 0, {10 - overlap, 0, 0}))}};
    layout.zones[1].counts[1] = 13;
    layout.zones[1].place = [=](const point& p)
    { return point(p.x() + 10 - overlap, p.y() * 10 / 13, p.z()); };
    layout.zones[0].sides[1] = layout.zones[1].sides[0] = "fringe";
    return layout;
}
