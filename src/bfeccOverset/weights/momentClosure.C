// SPDX-License-Identifier: GPL-3.0-or-later
// The smallest change that makes a row exact for low-degree polynomials.

#include <Eigen/Cholesky>

#include "momentClosure.H"
#include "cellMetric.H"

namespace Foam::bfecc
{

namespace
{

// Sized for quadratics in 3-D. Lower degrees and dimensions leave zeros.
using moments = Eigen::Matrix<double, 10, 1>;
using gramMatrix = Eigen::Matrix<double, 10, 10>;

//- A moment this small, in the cells' metric, counts as zero
constexpr scalar exact = 1e-9;

//- The monomials at each point, about the origin and in the points' metric
class monomialTable
{
    // Kept between rows, which are many and short
    static inline thread_local std::vector<moments> rows_;
    static inline thread_local std::vector<scalar> distanceSqr_;

public:
    monomialTable(const std::vector<point>& points, label degree)
    {
        point mean = Zero;
        for (const point& p : points)
        {
            mean += p;
        }
        mean /= scalar(points.size());
        symmTensor spread = Zero;
        for (const point& p : points)
        {
            spread += sqr(p - mean);
        }
        const cellMetric metric(spread / scalar(points.size()));

        rows_.resize(points.size());
        distanceSqr_.resize(points.size());
        for (std::size_t i = 0; i < points.size(); ++i)
        {
            // The bound averts overflow where a flat set misses the origin
            const vector r =
                min(max(metric(points[i]), vector::uniform(-1e20)),
                    vector::uniform(1e20));
            const vector q = degree > 1 ? r : vector::zero;
            rows_[i] << 1, r.x(), r.y(), r.z(), q.x() * q.x(), q.y() * q.y(),
                q.z() * q.z(), q.x() * q.y(), q.x() * q.z(), q.y() * q.z();
            distanceSqr_[i] = magSqr(r);
        }
    }

    const moments& operator[](std::size_t i) const { return rows_[i]; }

    //- What the row lacks of interpolating each monomial to the origin
    moments defect(const weightRow& row) const
    {
        moments lack = moments::Unit(0);
        for (label i = 0; i < row.size(); ++i)
        {
            lack -= row[i].weight * rows_[i];
        }
        return lack;
    }

    scalar share(std::size_t i, closureWeighting weighting) const
    {
        return weighting == closureWeighting::equal
                   ? 1
                   : 1 / sqr(0.3 + distanceSqr_[i]);
    }

    Eigen::LLT<gramMatrix> factorise(closureWeighting weighting) const
    {
        gramMatrix gram = gramMatrix::Zero();
        for (std::size_t i = 0; i < rows_.size(); ++i)
        {
            gram.noalias() +=
                (share(i, weighting) * rows_[i]) * rows_[i].transpose();
        }
        // Monomials that the points cannot tell apart leave it singular
        gram.diagonal().array() += 1e-13 * gram.trace();
        return gram.llt();
    }
};

const std::vector<point>& offsets(
    const weightRow& row, donorGraph& graph, const point& position)
{
    thread_local std::vector<point> points;
    points.clear();
    for (const term& t : row)
    {
        points.push_back(graph.centre(t.node) - position);
    }
    return points;
}

bool close(
    weightRow& row, const monomialTable& table, closureWeighting weighting)
{
    moments lack = table.defect(row);
    if (lack.lpNorm<Eigen::Infinity>() < exact)
    {
        return true;
    }

    const Eigen::LLT<gramMatrix> gram = table.factorise(weighting);
    if (gram.info() != Eigen::Success)
    {
        return false;
    }

    // Further passes remove what the regularisation left
    thread_local weightRow closed;
    closed = row;
    for (label pass = 0; pass < 3; ++pass)
    {
        const moments multipliers = gram.solve(lack);
        for (label i = 0; i < closed.size(); ++i)
        {
            closed[i].weight +=
                table.share(i, weighting) * table[i].dot(multipliers);
        }
        lack = table.defect(closed);
        if (lack.lpNorm<Eigen::Infinity>() < exact / 100)
        {
            break;
        }
    }
    if (lack.lpNorm<Eigen::Infinity>() >= exact)
    {
        return false;
    }
    row = closed;
    return true;
}

} // namespace

label nPolynomialTerms(label nDims, label degree)
{
    return degree == 0   ? 1
           : degree == 1 ? nDims + 1
                         : (nDims + 1) * (nDims + 2) / 2;
}

bool closeMoments(
    weightRow& row,
    donorGraph& graph,
    const point& position,
    label degree,
    closureWeighting weighting)
{
    return !row.empty()
           && close(
               row,
               monomialTable(offsets(row, graph, position), degree),
               weighting);
}

std::vector<scalar> linearWeights(const std::vector<point>& offsets)
{
    weightRow row;
    for (std::size_t i = 0; i < offsets.size(); ++i)
    {
        row.add(label(i), 0);
    }
    std::vector<scalar> weights;
    if (!row.empty()
        && close(row, monomialTable(offsets, 1), closureWeighting::byDistance))
    {
        for (const term& t : row)
        {
            weights.push_back(t.weight);
        }
    }
    return weights;
}

label reproducedDegree(
    const weightRow& row, donorGraph& graph, const point& position)
{
    if (row.empty())
    {
        return -1;
    }

    // A row on a single grid line says nothing of the cells' size across it
    thread_local weightRow padded;
    padded = row;
    for (label i = 0; i < graph.nNeighbours(row[0].node); ++i)
    {
        const label next = graph.neighbour(row[0].node, i);
        if (graph.role(next) != cellRole::absent)
        {
            padded.add(next, 0);
        }
    }
    const monomialTable table(offsets(padded, graph, position), 2);
    const moments lack = table.defect(row).cwiseAbs();

    // Looser than the closure, as nothing has removed the centres' round-off
    const scalar tolerance = 100 * exact;
    return lack[0] > tolerance                     ? -1
           : lack.head<4>().maxCoeff() > tolerance ? 0
           : lack.maxCoeff() > tolerance           ? 1
                                                   : 2;
}

scalar quadraticMisfit(
    const std::vector<point>& points, const std::vector<scalar>& values)
{
    const monomialTable table(points, 2);
    const Eigen::LLT<gramMatrix> gram =
        table.factorise(closureWeighting::equal);
    if (gram.info() != Eigen::Success)
    {
        return VGREAT;
    }

    moments projection = moments::Zero();
    for (std::size_t i = 0; i < points.size(); ++i)
    {
        projection += (values[i] - values[0]) * table[i];
    }
    const moments coefficients = gram.solve(projection);

    scalar misfit = 0;
    for (std::size_t i = 0; i < points.size(); ++i)
    {
        misfit = max(
            misfit, mag(table[i].dot(coefficients) - (values[i] - values[0])));
    }
    return misfit;
}

} // namespace Foam::bfecc
