// SPDX-License-Identifier: GPL-3.0-or-later
// Small dense matrices, and the motions of rigid bodies.

#include "bodyAlgebra.H"
#include "PstreamReduceOps.H"
#include "quaternion.H"
#include "scalarField.H"
#include <Eigen/Cholesky>
#include <Eigen/SparseCore>

#include <Eigen/Eigenvalues>

namespace Foam::bfecc
{

namespace
{

using eigenPairs = Eigen::SelfAdjointEigenSolver<denseMatrix>;

//- Round-off in an eigenvalue, once a matrix is scaled to about 1
constexpr scalar nothing = 1e-12;

//- Columns W for which W'AW is the identity, and which span all of A's range
denseMatrix whitening(const denseMatrix& matrix)
{
    const Eigen::Index n = matrix.rows();
    denseMatrix columns(n, 0);
    if (n == 0)
    {
        return columns;
    }
    const column scales =
        (matrix.diagonal().array() > 0)
            .select(
                matrix.diagonal().cwiseMax(VSMALL).cwiseSqrt().cwiseInverse(),
                0);
    const denseMatrix scaled =
        scales.asDiagonal() * matrix * scales.asDiagonal();

    // Far from singular, a triangle does for a tenth of the work
    constexpr scalar soundPivot = 1e-3;
    if (const Eigen::LLT<denseMatrix> factors(scaled);
        factors.info() == Eigen::Success
        && factors.matrixLLT().diagonal().minCoeff() > soundPivot)
    {
        return scales.asDiagonal()
               * factors.matrixU().solve(denseMatrix::Identity(n, n));
    }
    const eigenPairs pairs(scaled);
    const Eigen::Index rank = (pairs.eigenvalues().array() > nothing).count();
    columns = scales.asDiagonal() * pairs.eigenvectors().rightCols(rank)
              * pairs.eigenvalues()
                    .tail(rank)
                    .cwiseSqrt()
                    .cwiseInverse()
                    .asDiagonal();
    return columns;
}

denseMatrix withoutNegatives(const denseMatrix& symmetric)
{
    const eigenPairs pairs(symmetric);
    return pairs.eigenvectors() * pairs.eigenvalues().cwiseMax(0).asDiagonal()
           * pairs.eigenvectors().transpose();
}

} // namespace

sixBySix byHalves(const tensor& linear, const tensor& angular)
{
    sixBySix both = sixBySix::Zero();
    for (direction i = 0; i < tensor::nComponents; ++i)
    {
        both(i / 3, i % 3) = linear[i];
        both(3 + i / 3, 3 + i % 3) = angular[i];
    }
    return both;
}

sixBySix alongArm(const vector& arm)
{
    sixBySix carry = sixBySix::Identity();
    for (direction i = 0; i < 3; ++i)
    {
        vector axis = Zero;
        axis[i] = 1;
        carry.row(i) = pushAt(arm, axis).transpose();
    }
    return carry;
}

tensor rotationBy(const vector& angle)
{
    const scalar size = mag(angle);
    return size > ROOTVSMALL ? quaternion(angle / size, size).R() : tensor::I;
}

vector angleOf(const tensor& rotation)
{
    const quaternion turn(rotation);
    const scalar sine = mag(turn.v());
    return turn.v() * sign(turn.w()) * 2 * std::atan2(sine, mag(turn.w()))
           / (sine + ROOTVSMALL);
}

rigidMove fittedMove(const pointField& from, const pointField& to)
{
    const point before = gAverage(from), now = gAverage(to);
    tensor s = Zero;
    forAll(from, i)
    {
        s += (from[i] - before) * (to[i] - now);
    }
    reduce(s, sumOp<tensor>());

    // Horn's: the best turn is the quaternion that makes the most of this form
    const vector skew(s.yz() - s.zy(), s.zx() - s.xz(), s.xy() - s.yx());
    denseMatrix form(4, 4);
    form(0, 0) = tr(s);
    for (direction i = 0; i < 3; ++i)
    {
        form(0, i + 1) = form(i + 1, 0) = skew[i];
        for (direction j = 0; j < 3; ++j)
        {
            form(i + 1, j + 1) = s[3 * i + j] + s[3 * j + i] - (i == j) * tr(s);
        }
    }
    const column best = eigenPairs(form).eigenvectors().col(3);
    const tensor rotation =
        quaternion(best[0], vector(best[1], best[2], best[3])).R();
    return {rotation, now - (rotation & before)};
}

void sumOverRanks(double* values, label count)
{
    scalarField all(UList<scalar>(values, count));
    reduce(
        all,
        [](const scalarField& a, const scalarField& b)
        { return scalarField(a + b); });
    std::copy(all.begin(), all.end(), values);
}

void takeFromMaster(column& values)
{
    if (!Pstream::master())
    {
        values.setZero();
    }
    sumOverRanks(values);
}

denseMatrix inverseWherePossible(const denseMatrix& matrix)
{
    const denseMatrix columns = whitening(matrix);
    return columns * columns.transpose();
}

denseMatrix seenThrough(const denseMatrix& map, const denseMatrix& matrix)
{
    const Eigen::SparseMatrix<double> sparse = map.sparseView(0, 0);
    return sparse.transpose() * denseMatrix(matrix * sparse);
}

denseMatrix excessOver(const denseMatrix& matrix, const denseMatrix& other)
{
    // Mostly there is none
    if (matrix.isZero(0)
        || Eigen::LLT<denseMatrix>(other - matrix).info() == Eigen::Success)
    {
        return denseMatrix::Zero(matrix.rows(), matrix.rows());
    }
    const denseMatrix columns = whitening(matrix + other);

    const denseMatrix back = (matrix + other) * columns;
    return back
           * withoutNegatives(columns.transpose() * (matrix - other) * columns)
           * back.transpose();
}

scalar largestShare(const denseMatrix& matrix, const denseMatrix& other)
{
    const denseMatrix columns = whitening(matrix + other);
    return columns.cols() == 0
               ? 0
               : eigenPairs(
                     denseMatrix(columns.transpose() * matrix * columns),
                     Eigen::EigenvaluesOnly)
                     .eigenvalues()
                     .maxCoeff();
}

denseMatrix positivePart(const denseMatrix& matrix)
{
    if (matrix.isZero(0))
    {
        return matrix;
    }
    // A direction that is all but nothing must not magnify its noise
    const column sizes = matrix.cwiseAbs().rowwise().maxCoeff().cwiseSqrt();
    denseMatrix scales = denseMatrix::Zero(
                    sizes.size(), (sizes.array() > 0).count()),
                back = scales.transpose();
    for (Eigen::Index i = 0, k = 0; i < sizes.size(); ++i)
    {
        if (sizes[i] > 0)
        {
            scales(i, k) = 1 / sizes[i];
            back(k++, i) = sizes[i];
        }
    }
    const denseMatrix scaled = seenThrough(scales, matrix);
    return seenThrough(
        back, withoutNegatives((scaled + scaled.transpose()) / 2));
}

denseMatrix commonRange(const sixBySix& one, const sixBySix& other)
{
    const eigenPairs pairs(denseMatrix(one + other));
    return pairs.eigenvectors().rightCols(
        (pairs.eigenvalues().array() > 2 - 1e-6).count());
}

void store(dictionary& dict, const word& key, const denseMatrix& values)
{
    scalarListList rows(values.rows(), scalarList(values.cols()));
    forAll(rows, i)
    {
        forAll(rows[i], j)
        {
            rows[i][j] = values(i, j);
        }
    }
    const unsigned digits = IOstream::defaultPrecision(17);
    dict.set(key, rows);
    IOstream::defaultPrecision(digits);
}

denseMatrix stored(const dictionary& dict, const word& key)
{
    // The numbers are text also in a file whose header says binary
    ITstream text(dict.lookup(key));
    text.format(IOstream::ASCII);
    const scalarListList rows(text);
    denseMatrix values(rows.size(), rows.empty() ? 1 : rows[0].size());
    forAll(rows, i)
    {
        for (label j = 0; j < values.cols(); ++j)
        {
            values(i, j) = j < rows[i].size() ? rows[i][j] : 0;
        }
    }
    return values;
}

} // namespace Foam::bfecc
