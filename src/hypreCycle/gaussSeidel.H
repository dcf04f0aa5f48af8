// SPDX-License-Identifier: GPL-3.0-or-later
// Gauss-Seidel sweeps over one level of hypre's hierarchy.

#pragma once

#include <_hypre_parcsr_mv.h>

#include <algorithm>
#include <numeric>
#include <vector>

namespace Foam::bfecc
{

//- hypre's own sweep and residual each read the whole matrix. With the rows
//  split at the diagonal, a sweep from zero needs only the lower part, and its
//  residual only the upper. Other ranks' values lag by a sweep.
class gaussSeidel
{
    hypre_ParCSRMatrix* matrix_;
    hypre_CSRMatrix* const own_ = hypre_ParCSRMatrixDiag(matrix_);
    hypre_CSRMatrix* const remote_ = hypre_ParCSRMatrixOffd(matrix_);
    const HYPRE_Int size_ = hypre_CSRMatrixNumRows(own_);

    HYPRE_Int* const columns_ = hypre_CSRMatrixJ(own_);
    double* const values_ = hypre_CSRMatrixData(own_);

    //- By a row's place in the sweep. All lower parts come first, and then the upper ones.
    std::vector<HYPRE_Int> order_, lowerStarts_, upperStarts_;
    std::vector<double> reciprocals_;

    std::vector<HYPRE_Int> rowsAtEdge_;
    std::vector<double> sent_, received_;

    double less(
        double sum,
        const std::vector<HYPRE_Int>& starts,
        HYPRE_Int place,
        const double* x) const
    {
        for (HYPRE_Int j = starts[place]; j < starts[place + 1]; ++j)
        {
            sum -= values_[j] * x[columns_[j]];
        }
        return sum;
    }

    //- Collective. Take the other ranks' part of the product with x off result.
    void subtractRemote(const double* x, double* result)
    {
        hypre_ParCSRCommPkg* const plan = hypre_ParCSRMatrixCommPkg(matrix_);
        if (sent_.empty() && received_.empty())
        {
            return;
        }
        for (std::size_t i = 0; i < sent_.size(); ++i)
        {
            sent_[i] = x[hypre_ParCSRCommPkgSendMapElmt(plan, i)];
        }
        hypre_ParCSRCommHandleDestroy(hypre_ParCSRCommHandleCreate(
            1, plan, sent_.data(), received_.data()));
        const HYPRE_Int* const starts = hypre_CSRMatrixI(remote_);
        for (const HYPRE_Int i : rowsAtEdge_)
        {
            for (HYPRE_Int j = starts[i]; j < starts[i + 1]; ++j)
            {
                result[i] -= hypre_CSRMatrixData(remote_)[j]
                             * received_[hypre_CSRMatrixJ(remote_)[j]];
            }
        }
    }

    void split(const std::vector<char>& isLate)
    {
        const HYPRE_Int* const starts = hypre_CSRMatrixI(own_);
        const HYPRE_Int nEntries = size_ ? starts[size_] : 0;
        const std::vector<HYPRE_Int> columns(columns_, columns_ + nEntries);
        const std::vector<double> values(values_, values_ + nEntries);
        const auto placeOf = [&](HYPRE_Int i)
        { return std::pair(isLate[i], i); };

        HYPRE_Int next = 0;
        for (std::vector<HYPRE_Int>* part : {&lowerStarts_, &upperStarts_})
        {
            part->reserve(size_ + 1);
            for (const HYPRE_Int i : order_)
            {
                double& reciprocal = reciprocals_[part->size()];
                part->push_back(next);
                for (HYPRE_Int j = starts[i]; j < starts[i + 1]; ++j)
                {
                    if (columns[j] == i)
                    {
                        reciprocal = values[j] == 0 ? 0 : 1 / values[j];
                    }
                    else if (
                        (placeOf(columns[j]) < placeOf(i))
                        == (part == &lowerStarts_))
                    {
                        columns_[next] = columns[j];
                        values_[next++] = values[j];
                    }
                }
            }
            part->push_back(next);
        }
    }

public:
    //- Collective. A forward sweep takes the late rows last. It rearranges the
    //  matrix's storage, which hypre can then only destroy.
    gaussSeidel(hypre_ParCSRMatrix* matrix, const std::vector<char>& isLate)
        : matrix_(matrix),
          order_(size_),
          reciprocals_(size_),
          received_(hypre_CSRMatrixNumCols(remote_))
    {
        std::iota(order_.begin(), order_.end(), 0);
        std::stable_partition(
            order_.begin(),
            order_.end(),
            [&](HYPRE_Int i) { return !isLate[i]; });
        split(isLate);

        for (HYPRE_Int i = 0; i < size_ && !received_.empty(); ++i)
        {
            if (hypre_CSRMatrixI(remote_)[i] < hypre_CSRMatrixI(remote_)[i + 1])
            {
                rowsAtEdge_.push_back(i);
            }
        }
        if (!hypre_ParCSRMatrixCommPkg(matrix_))
        {
            hypre_MatvecCommPkgCreate(matrix_);
        }
        hypre_ParCSRCommPkg* const plan = hypre_ParCSRMatrixCommPkg(matrix_);
        const HYPRE_Int nSends = hypre_ParCSRCommPkgNumSends(plan);
        sent_.resize(
            nSends ? hypre_ParCSRCommPkgSendMapStart(plan, nSends) : 0);
    }

    HYPRE_Int size() const { return size_; }

    //- Collective. Sweep forwards from zero, and give the residual.
    void begin(const double* source, double* x, double* residual)
    {
        for (HYPRE_Int n = 0; n < size_; ++n)
        {
            x[order_[n]] =
                reciprocals_[n] * less(source[order_[n]], lowerStarts_, n, x);
        }
        for (HYPRE_Int n = 0; n < size_; ++n)
        {
            residual[order_[n]] = less(0, upperStarts_, n, x);
        }
        subtractRemote(x, residual);
    }

    //- Collective. Sweep backwards. The spare has a value for each row.
    void end(const double* source, double* x, double* spare)
    {
        if (!sent_.empty() || !received_.empty())
        {
            std::copy_n(source, size_, spare);
            subtractRemote(x, spare);
            source = spare;
        }
        for (HYPRE_Int n = size_; n-- > 0;)
        {
            const double sum = less(source[order_[n]], lowerStarts_, n, x);
            x[order_[n]] = reciprocals_[n] * less(sum, upperStarts_, n, x);
        }
    }
};

} // namespace Foam::bfecc
