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
    const HYPRE_Int* const starts_ = hypre_CSRMatrixI(own_);
    HYPRE_Int* const columns_ = hypre_CSRMatrixJ(own_);
    double* const values_ = hypre_CSRMatrixData(own_);

    //- A row has its diagonal, its lower part, and from here its upper part
    std::vector<HYPRE_Int> upperStarts_;
    std::vector<double> reciprocals_;

    std::vector<HYPRE_Int> order_, rowsAtEdge_;
    std::vector<double> sent_, received_;

    double less(double sum, HYPRE_Int from, HYPRE_Int to, const double* x) const
    {
        for (HYPRE_Int j = from; j < to; ++j)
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

public:
    //- Collective. A forward sweep takes the late rows last. It reorders each row's entries, which hypre does not mind.
    gaussSeidel(hypre_ParCSRMatrix* matrix, const std::vector<char>& isLate)
        : matrix_(matrix),
          upperStarts_(size_),
          reciprocals_(size_),
          received_(hypre_CSRMatrixNumCols(remote_))
    {
        for (HYPRE_Int i = 0; i < size_; ++i)
        {
            HYPRE_Int& upper = upperStarts_[i] = starts_[i] + 1;
            for (HYPRE_Int j = upper; j < starts_[i + 1]; ++j)
            {
                if (std::pair(isLate[columns_[j]], columns_[j])
                    < std::pair(isLate[i], i))
                {
                    std::swap(columns_[j], columns_[upper]);
                    std::swap(values_[j], values_[upper++]);
                }
            }
            const double diagonal =
                starts_[i] < starts_[i + 1] ? values_[starts_[i]] : 0;
            reciprocals_[i] = diagonal == 0 ? 0 : 1 / diagonal;
            if (!received_.empty()
                && hypre_CSRMatrixI(remote_)[i]
                       < hypre_CSRMatrixI(remote_)[i + 1])
            {
                rowsAtEdge_.push_back(i);
            }
        }
        order_.resize(size_);
        std::iota(order_.begin(), order_.end(), 0);
        std::stable_partition(
            order_.begin(),
            order_.end(),
            [&](HYPRE_Int i) { return !isLate[i]; });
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
        for (const HYPRE_Int i : order_)
        {
            x[i] = reciprocals_[i]
                   * less(source[i], starts_[i] + 1, upperStarts_[i], x);
        }
        for (HYPRE_Int i = 0; i < size_; ++i)
        {
            residual[i] = less(0, upperStarts_[i], starts_[i + 1], x);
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
            const HYPRE_Int i = order_[n];
            x[i] = reciprocals_[i]
                   * less(source[i], starts_[i] + 1, starts_[i + 1], x);
        }
    }
};

} // namespace Foam::bfecc
