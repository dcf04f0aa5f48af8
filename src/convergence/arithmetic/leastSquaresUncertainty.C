// SPDX-License-Identifier: GPL-3.0-or-later
// The least-squares uncertainty of a quantity from four or more grids.

#include "leastSquaresUncertainty.H"

#include <Eigen/QR>

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace
{

using convergence::errorFit;
using Eigen::ArrayXd;

//- Two-sided, at 97.5 %, which leaves room for weights that do not suit the
//  scatter. Its expansion is within 2 % from three degrees of freedom on.
double studentQuantile(double freedom)
{
    return freedom == 1 ? 25.452
           : freedom == 2
               ? 6.205
               : 2.241 + (3.375 + (4.893 + 5.43 / freedom) / freedom) / freedom;
}

//- The values, and how much each counts
class weightedValues
{
    ArrayXd logSpacings_;
    ArrayXd values_;
    ArrayXd weights_;
    bool weighted_;

    struct straightLine
    {
        double limit;

        //- The weighted sum of squares that it leaves
        double misfit;

        //- The square of a change in the limit, over the misfit that it adds
        double looseness;
    };

    //- The best one against h^p
    straightLine lineAt(double p) const
    {
        ArrayXd x = (p * logSpacings_).exp();
        const double meanX = (weights_ * x).sum();
        const double meanY = (weights_ * values_).sum();
        x -= meanX;
        const ArrayXd y = values_ - meanY;
        const double spread = (weights_ * x.square()).sum();
        const double slope = (weights_ * x * y).sum() / spread;
        return {
            meanY - slope * meanX,
            (weights_ * (y - slope * x).square()).sum(),
            1 + meanX * meanX / spread};
    }

    double misfit(double p) const { return lineAt(p).misfit; }

public:
    weightedValues(const ArrayXd& spacings, ArrayXd values, bool weighted)
        : logSpacings_(spacings.log()),
          values_(std::move(values)),
          weights_(spacings.pow(weighted ? -1.0 : 0.0)),
          weighted_(weighted)
    {
        weights_ /= weights_.sum();
    }

    //- unknowns counts the limit, the coefficients and any free power
    errorFit fit(const std::vector<double>& powers, int unknowns) const
    {
        const Eigen::Index n = values_.size();
        const ArrayXd roots = weights_.sqrt();
        const double coarsest = logSpacings_.maxCoeff();
        Eigen::MatrixXd terms(n, powers.size() + 1);
        terms.col(0) = roots;
        for (std::size_t i = 0; i < powers.size(); ++i)
        {
            terms.col(i + 1) =
                roots * (powers[i] * (logSpacings_ - coarsest)).exp();
        }
        const Eigen::VectorXd target = roots * values_;
        const Eigen::VectorXd solution = terms.householderQr().solve(target);

        errorFit result;
        result.powers = powers;
        result.weighted = weighted_;
        result.limit = solution[0];
        for (std::size_t i = 0; i < powers.size(); ++i)
        {
            result.coefficients.push_back(
                solution[i + 1] * std::exp(-powers[i] * coarsest));
        }
        result.standardDeviation = (terms * solution - target).norm()
                                   * std::sqrt(double(n) / (n - unknowns));
        return result;
    }

    //- Empty if the misfit falls all the way to an end of the search
    std::optional<double> bestPower() const
    {
        // The misfit can have several minima, so scan before closing in
        constexpr double step = 0.25;
        constexpr int steps = 80;
        const auto power = [](int i) { return (i - steps / 4.0 + 0.5) * step; };
        int best = 0;
        double least = HUGE_VAL;
        for (int i = 0; i <= steps; ++i)
        {
            if (const double found = misfit(power(i)); found < least)
            {
                least = found;
                best = i;
            }
        }
        if (best == 0 || best == steps)
        {
            return {};
        }

        double low = power(best - 1);
        double high = power(best + 1);
        while (high - low > 1e-9)
        {
            const double left = low + 0.45 * (high - low);
            const double right = low + 0.55 * (high - low);
            if (misfit(left) < misfit(right))
            {
                high = right;
            }
            else
            {
                low = left;
            }
        }

        // So that an exact order of 2 does not fall either side of that limit
        return std::round((low + high) / 2 * 1e7) / 1e7;
    }

    //- The lowest and highest limit that one power, from leastPower up, fits
    //  within the scatter at that confidence, by the profile of the likelihood
    std::pair<double, double> limitInterval(double leastPower) const
    {
        std::vector<straightLine> lines{
            lineAt(std::max(bestPower().value_or(0), leastPower))};
        for (int i = 0; i < 120; ++i)
        {
            lines.push_back(lineAt(leastPower * std::pow(1.025, i)));
        }
        const straightLine best = *std::min_element(
            lines.begin(),
            lines.end(),
            [](const auto& a, const auto& b) { return a.misfit < b.misfit; });
        const double freedom = double(values_.size() - 3);
        const double allowed =
            best.misfit * (1 + std::pow(studentQuantile(freedom), 2) / freedom);

        std::pair interval{best.limit, best.limit};
        for (const straightLine& line : lines)
        {
            if (line.misfit <= allowed)
            {
                const double reach =
                    std::sqrt((allowed - line.misfit) * line.looseness);
                interval.first = std::min(interval.first, line.limit - reach);
                interval.second = std::max(interval.second, line.limit + reach);
            }
        }
        return interval;
    }
};

errorFit closest(const std::vector<errorFit>& fits)
{
    return *std::min_element(
        fits.begin(),
        fits.end(),
        [](const errorFit& a, const errorFit& b)
        { return a.standardDeviation < b.standardDeviation; });
}

} // namespace

double convergence::errorFit::at(double relativeSpacing) const
{
    double value = limit;
    for (std::size_t i = 0; i < powers.size(); ++i)
    {
        value += coefficients[i] * std::pow(relativeSpacing, powers[i]);
    }
    return value;
}

convergence::leastSquaresUncertainty::leastSquaresUncertainty(
    const std::vector<double>& spacings,
    const std::vector<double>& values,
    double formalOrder)
{
    if (values.size() < leastGrids || spacings.size() != values.size())
    {
        throw std::logic_error("a least-squares fit needs four grids");
    }
    formalOrder = std::max(formalOrder, 2.0);
    const auto n = static_cast<Eigen::Index>(values.size());
    const ArrayXd h = ArrayXd::Map(spacings.data(), n) / spacings.front();
    const ArrayXd raw = ArrayXd::Map(values.data(), n);
    const double meanStep = (raw.maxCoeff() - raw.minCoeff()) / double(n - 1);
    uncertainties.assign(values.size(), 0);
    published = uncertainties;
    if (meanStep == 0)
    {
        fit.limit = values.front();
        return;
    }

    // In mean steps from the fine value, so that size and offset cost no digit
    const ArrayXd scaled = (raw - raw[0]) / meanStep;
    const weightedValues both[] = {{h, scaled, false}, {h, scaled, true}};
    std::vector<errorFit> free;
    std::vector<errorFit> trusted;
    for (const weightedValues& data : both)
    {
        if (const auto power = data.bestPower(); power && *power > 0)
        {
            free.push_back(data.fit({*power}, 3));
            if (*power >= formalOrder / 4 && *power <= formalOrder)
            {
                trusted.push_back(free.back());
            }
        }
    }
    const double p =
        free.empty() ? 0 : closest(trusted.empty() ? free : trusted).powers[0];
    order = free.empty() ? std::nullopt : std::optional(p);

    if (trusted.empty())
    {
        for (const weightedValues& data : both)
        {
            trusted.push_back(data.fit({formalOrder / 2}, 2));
            trusted.push_back(data.fit({formalOrder}, 2));
            if (p < formalOrder)
            {
                trusted.push_back(data.fit({formalOrder / 2, formalOrder}, 3));
            }
        }
    }
    fit = closest(trusted);

    const double sigma = fit.standardDeviation;
    scattered = sigma >= 1;
    if (!scattered && p >= formalOrder / 4 && p < 1.05 * formalOrder)
    {
        safetyFactor = 1.25;
    }
    const auto [low, high] = both[fit.weighted].limitInterval(formalOrder / 4);
    for (Eigen::Index i = 0; i < n; ++i)
    {
        const double error = std::abs(fit.at(h[i]) - fit.limit);
        const double scatter = sigma + std::abs(scaled[i] - fit.at(h[i]));
        published[i] = meanStep
                       * (scattered ? safetyFactor * sigma * (error + scatter)
                                    : safetyFactor * error + scatter);
        uncertainties[i] = std::max(
            {published[i],
             meanStep * (scaled[i] - low),
             meanStep * (high - scaled[i])});
    }

    fit.limit = raw[0] + meanStep * fit.limit;
    fit.standardDeviation *= meanStep;
    for (double& coefficient : fit.coefficients)
    {
        coefficient *= meanStep;
    }
}
