// SPDX-License-Identifier: GPL-3.0-or-later
// Weights that evaluate a local least-squares polynomial at a point.

#include "polynomialFit.H"

#include <Eigen/Cholesky>

namespace
{

using convergence::position;

//- One row per point, in coordinates in which the points spread equally in all
//  directions. The fit then depends on neither units nor aspect ratio.
Eigen::MatrixXd roundedOut(const std::vector<position>& offsets, int dimension)
{
    const auto count = static_cast<Eigen::Index>(offsets.size());
    Eigen::MatrixXd points(count, dimension);
    for (int axis = 0; axis < dimension; ++axis)
    {
        auto column = points.col(axis);
        for (Eigen::Index i = 0; i < count; ++i)
        {
            column[i] = offsets[i][axis];
        }
    }

    // Gram-Schmidt, which unlike a factorisation can pass over a flat direction
    const double negligible = 1e-9 * points.norm();
    for (int axis = 0; axis < dimension; ++axis)
    {
        auto column = points.col(axis);
        for (int earlier = 0; earlier < axis; ++earlier)
        {
            column -= column.dot(points.col(earlier)) * points.col(earlier);
        }
        const double size = column.norm();
        column *= size > negligible ? 1 / size : 0;
    }
    return points * std::sqrt(static_cast<double>(count));
}

//- One column per monomial, the constant first, with each row scaled
Eigen::MatrixXd monomials(
    const Eigen::MatrixXd& points, const Eigen::VectorXd& scale, int degree)
{
    const auto dimension = static_cast<int>(points.cols());
    Eigen::MatrixXd result(
        points.rows(), convergence::polynomialTerms(dimension, degree));
    result.col(0) = scale;

    // Multiplying only by axes from the last one used makes each term once
    std::vector<int> lastAxis{0};
    for (int parent = 0, term = 1; term < result.cols(); ++parent)
    {
        for (int axis = lastAxis[parent]; axis < dimension; ++axis)
        {
            result.col(term++) =
                result.col(parent).cwiseProduct(points.col(axis));
            lastAxis.push_back(axis);
        }
    }
    return result;
}

} // namespace

int convergence::polynomialTerms(int dimension, int degree)
{
    int terms = 1;
    for (int i = 1; i <= dimension; ++i)
    {
        terms = terms * (degree + i) / i;
    }
    return terms;
}

std::vector<double> convergence::polynomialFit(
    const std::vector<position>& offsets, int dimension, int degree)
{
    const Eigen::MatrixXd points = roundedOut(offsets, dimension);
    const Eigen::VectorXd nearness =
        (1 + 4 * points.rowwise().squaredNorm().array()).pow(-1.5);
    const Eigen::MatrixXd basis = monomials(points, nearness, degree);
    const Eigen::Index terms = basis.cols();

    // The normal equations are several times cheaper than QR. The ridge lets
    // them pass over terms that the points cannot tell apart, and refinement
    // wins back the digits that both cost.
    Eigen::MatrixXd normal = Eigen::MatrixXd::Zero(terms, terms);
    normal.selfadjointView<Eigen::Lower>().rankUpdate(basis.transpose());
    normal.diagonal().array() += 1e-13 * normal.diagonal().maxCoeff();
    const Eigen::LLT<Eigen::MatrixXd> factors(normal);
    if (factors.info() != Eigen::Success)
    {
        return {};
    }

    Eigen::VectorXd solution = Eigen::VectorXd::Zero(points.rows());
    Eigen::VectorXd defect = Eigen::VectorXd::Unit(terms, 0);
    for (int pass = 0; pass < 8; ++pass)
    {
        solution.noalias() += basis * factors.solve(defect);
        for (Eigen::Index term = 0; term < terms; ++term)
        {
            defect[term] = (term == 0) - basis.col(term).dot(solution);
        }
        if (defect.norm() < 1e-12)
        {
            solution.array() *= nearness.array();
            solution /= solution.sum();
            return {solution.begin(), solution.end()};
        }
    }
    return {};
}
