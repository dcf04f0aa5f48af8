// SPDX-License-Identifier: GPL-3.0-or-later
// Moves a surface out from a wall, layer by layer.

#include "marchingFront.H"
#include "planarMesh.H"
#include <Eigen/IterativeLinearSolvers>
#include <Eigen/SparseCore>

namespace meshMaker
{

using Foam::label;
using Foam::vector;

marchingFront::marchingFront(const wingSkin& wall, const vector& across)
    : faces_(wall.faces),
      neighbours_(wall.points.size()),
      isAtEnd_(wall.points.size()),
      across_(across),
      points(wall.points)
{
    // Each corner leads from one neighbour of its point to the next
    std::vector<std::map<label, label>> corners(points.size());
    for (const Foam::face& f : faces_)
    {
        forAll(f, i)
        {
            corners[f[i]][f.nextLabel(i)] = f.prevLabel(i);
        }
    }
    forAll(points, pointi)
    {
        const auto& next = corners[pointi];
        label start = next.begin()->first;
        for (const auto& corner : next)
        {
            const auto leadsThere = [&](const auto& other)
            { return other.second == corner.first; };
            if (std::none_of(next.begin(), next.end(), leadsThere))
            {
                start = corner.first;
                isAtEnd_[pointi] = true;
            }
        }
        ring<label>& round = neighbours_[pointi] = {start};
        while (next.count(round.back()) && next.at(round.back()) != start)
        {
            round.push_back(next.at(round.back()));
        }
    }
}

Foam::vectorField marchingFront::normals() const
{
    Foam::vectorField all(points.size(), Foam::Zero);
    forAll(points, pointi)
    {
        // By angle, as neighbouring faces differ much in size
        const ring<label>& round = neighbours_[pointi];
        for (int i = 0; i + isAtEnd_[pointi] < round.count(); ++i)
        {
            const vector a = points[round(i)] - points[pointi],
                         b = points[round(i + 1)] - points[pointi];
            all[pointi] += std::atan2(mag(a ^ b), a & b) * (a ^ b) / mag(a ^ b);
        }
        all[pointi] -= isAtEnd_[pointi] * (all[pointi] & across_) * across_;
        all[pointi] /= mag(all[pointi]);
    }
    return all;
}

Foam::vectorField marchingFront::diffused(
    const Foam::vectorField& given,
    const Foam::pointField& places,
    double spread) const
{
    // The change is solved for: along the ends' planes, and across them
    std::vector<Eigen::Triplet<double>> entries[2];
    Eigen::MatrixX3d sources(given.size(), 3);
    forAll(given, pointi)
    {
        ring<label> round = neighbours_[pointi];
        if (isAtEnd_[pointi])
        {
            round.push_back(round[1]);
        }
        vector source(Foam::Zero);
        double diagonal = 1;
        for (int i = 0; i < round.count(); ++i)
        {
            const double width =
                (mag(places[round(i)] - places[pointi])
                 + mag(places[round(i + round.count() / 2)] - places[pointi]))
                / 2;
            const double weight = spread / (width * width) * 4 / round.count();
            source += weight * (given[round[i]] - given[pointi]);
            diagonal += weight;
            entries[0].emplace_back(pointi, round[i], -weight);
            entries[1].emplace_back(
                pointi, round[i], isAtEnd_[pointi] ? 0 : -weight);
        }
        source -= isAtEnd_[pointi] * (source & across_) * across_;
        sources.row(pointi) << source.x(), source.y(), source.z();
        entries[0].emplace_back(pointi, pointi, diagonal);
        entries[1].emplace_back(pointi, pointi, diagonal);
    }
    Foam::vectorField smooth(given);
    for (int d = 0; d < 3; ++d)
    {
        const auto& own = entries[across_[d] != 0];
        Eigen::SparseMatrix<double, Eigen::RowMajor> matrix(
            given.size(), given.size());
        matrix.setFromTriplets(own.begin(), own.end());
        Eigen::BiCGSTAB<decltype(matrix)> solver(matrix);
        const Eigen::VectorXd change =
            solver.setTolerance(1e-8).solve(sources.col(d));
        forAll(smooth, pointi)
        {
            smooth[pointi][d] += change[pointi];
        }
    }
    return smooth;
}

void marchingFront::advance(double height)
{
    // This evens the cells out, and fills hollows. Six times as much shrinks
    // the rings round a tip's nose until they cross.
    constexpr double smoothing = 0.25;

    // The normals are smoothed over this part of the distance from the wall
    constexpr double normalReach = 0.5;
    const double distance = thickness_ + height / 2;
    const Foam::vectorField plain = normals();
    Foam::vectorField steps = diffused(
        plain,
        Foam::pointField(points + height / 2 * plain),
        Foam::sqr(normalReach * distance));
    forAll(steps, pointi)
    {
        steps[pointi] /= mag(steps[pointi]);
    }
    const Foam::pointField next(points + height * steps);
    const Foam::pointField smooth =
        diffused(next, next, smoothing * height * distance);
    forAll(points, pointi)
    {
        const vector move = (smooth[pointi] - next[pointi]) / height,
                     &normal = steps[pointi];
        const vector aside = move - (move & normal) * normal;
        const xy allowed = limitedMove(move & normal, mag(aside));
        points[pointi] =
            next[pointi]
            + height
                  * (allowed.real() * normal
                     + allowed.imag() * aside / (mag(aside) + Foam::VSMALL));
    }
    thickness_ += height;
}

} // namespace meshMaker
