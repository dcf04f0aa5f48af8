// SPDX-License-Identifier: GPL-3.0-or-later
// Small dense matrices, and the motions of rigid bodies.

#pragma once

#include "dictionary.H"
#include "pointField.H"
#include "tensor.H"

#include <Eigen/Core>

#include <vector>

namespace Foam::bfecc
{

using column = Eigen::VectorXd;
using denseMatrix = Eigen::MatrixXd;

//- A velocity and a rate of turning, or a force and a moment, in that order
using six = Eigen::Matrix<double, 6, 1>;
using sixBySix = Eigen::Matrix<double, 6, 6>;

inline six sixOf(const vector& linear, const vector& angular)
{
    six both;
    both << linear.x(), linear.y(), linear.z(), angular.x(), angular.y(),
        angular.z();
    return both;
}

inline vector linearOf(const six& both)
{
    return {both[0], both[1], both[2]};
}

inline vector angularOf(const six& both)
{
    return {both[3], both[4], both[5]};
}

//- The force and moment of a unit push at the end of an arm
inline six pushAt(const vector& arm, const vector& direction)
{
    return sixOf(direction, arm ^ direction);
}

//- Applies one tensor to the linear half, and another to the angular half
sixBySix byHalves(const tensor& linear, const tensor& angular);

//- Takes a body's velocity at one point to that at the end of an arm
sixBySix alongArm(const vector& arm);

//- About the vector, by its length
tensor rotationBy(const vector& angle);
vector angleOf(const tensor& rotation);

struct rigidMove
{
    tensor rotation = tensor::I;
    vector shift = Zero;

    point operator()(const point& p) const { return (rotation & p) + shift; }
    point back(const point& p) const { return (p - shift) & rotation; }

    rigidMove after(const rigidMove& first) const
    {
        return {rotation & first.rotation, (*this)(first.shift)};
    }
};

//- Collective. The move that takes points nearest to their new places.
rigidMove fittedMove(const pointField& from, const pointField& to);

//- Collective
void sumOverRanks(double* values, label count);

template<class Dense>
void sumOverRanks(Dense& values)
{
    sumOverRanks(values.data(), values.size());
}

//- Collective. Every rank gets the master's values.
void takeFromMaster(column& values);

//- The map's transpose, times the matrix, times the map, which is mostly zeros
denseMatrix seenThrough(const denseMatrix& map, const denseMatrix& matrix);

// These take symmetric matrices with no negative eigenvalue, in mixed units

//- Directions in which the matrix is nothing stay out of its inverse
denseMatrix inverseWherePossible(const denseMatrix& matrix);

//- How far one matrix exceeds another, in the directions in which it does
denseMatrix excessOver(const denseMatrix& matrix, const denseMatrix& other);

//- The largest part, from 0 to 1, that one matrix has of the sum of both
scalar largestShare(const denseMatrix& matrix, const denseMatrix& other);

//- Of any square matrix: its symmetric part, less what is negative in that
denseMatrix positivePart(const denseMatrix& matrix);

//- Orthonormal columns that span the range of a product of projections
denseMatrix commonRange(const sixBySix& one, const sixBySix& other);

//- Keeps a matrix in a dictionary, with all its digits
void store(dictionary& dict, const word& key, const denseMatrix& values);
denseMatrix stored(const dictionary& dict, const word& key);

} // namespace Foam::bfecc
