// SPDX-License-Identifier: GPL-3.0-or-later
// The geometry and connections of a whole mesh's cells, as plain arrays.

#include "cellGrid.H"

#include <Eigen/Eigenvalues>

bool convergence::alignedBox::contains(const position& point) const
{
    for (int i = 0; i < 3; ++i)
    {
        if (point[i] < min[i] || point[i] > max[i])
        {
            return false;
        }
    }
    return true;
}

void convergence::cellGrid::findAxes()
{
    // Neighbours reveal empty, wedge and one-cell-thick directions alike
    Eigen::Matrix3d spread = Eigen::Matrix3d::Zero();
    for (int cell = 0; cell < size(); ++cell)
    {
        for (auto i = firstSide[cell]; i < firstSide[cell + 1]; ++i)
        {
            if (sides[i].neighbour > cell)
            {
                const position step =
                    difference(centres[sides[i].neighbour], centres[cell]);
                const Eigen::Vector3d along =
                    Eigen::Vector3d(step.data()).normalized();
                spread.noalias() += along * along.transpose();
            }
        }
    }

    const Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d> solver(spread);
    dimension = 0;
    for (int i = 0; i < 3; ++i)
    {
        const int rising = 2 - i;
        dimension += solver.eigenvalues()[rising] > 1e-3 * spread.trace();
        for (int j = 0; j < 3; ++j)
        {
            axes[i][j] = solver.eigenvectors()(j, rising);
        }
    }
}

convergence::position convergence::cellGrid::alongAxes(
    const position& offset) const
{
    position result{};
    for (int i = 0; i < dimension; ++i)
    {
        result[i] = dot(axes[i], offset);
    }
    return result;
}

double convergence::cellGrid::reach(int cell, const position& point) const
{
    position offset = difference(point, centres[cell]);
    for (int flat = dimension; flat < 3; ++flat)
    {
        const double across = dot(axes[flat], offset);
        for (int j = 0; j < 3; ++j)
        {
            offset[j] -= across * axes[flat][j];
        }
    }

    double result = 0;
    for (auto i = firstSide[cell]; i < firstSide[cell + 1]; ++i)
    {
        result = std::max(result, dot(sides[i].plane, offset));
    }
    return result;
}

double convergence::cellGrid::width(int cell) const
{
    double result = 0;
    for (auto i = firstSide[cell]; i < firstSide[cell + 1]; ++i)
    {
        if (sides[i].neighbour >= 0)
        {
            result = std::max(result, 2 / magnitude(sides[i].plane));
        }
    }
    return result;
}

double convergence::cellGrid::measure(int cell) const
{
    if (dimension == 3)
    {
        return volumes[cell];
    }

    // The cell's shadow across a 2-D mesh, or along a 1-D one
    const position& axis = axes[dimension == 2 ? 2 : 0];
    double shadow = 0;
    for (auto i = firstSide[cell]; i < firstSide[cell + 1]; ++i)
    {
        const cellSide& side = sides[i];
        if (const double along = std::abs(dot(side.plane, axis)); along > 0)
        {
            shadow += side.area * along / magnitude(side.plane) / 2;
        }
    }
    return dimension == 2 ? shadow : volumes[cell] / shadow;
}
