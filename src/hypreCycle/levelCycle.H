// SPDX-License-Identifier: GPL-3.0-or-later
// A V-cycle over the levels that BoomerAMG has set up.

#pragma once

#include "gaussSeidel.H"

#include <_hypre_parcsr_ls.h>

namespace Foam::bfecc
{

class levelCycle
{
    //- hypre's number for Gaussian elimination
    static constexpr int elimination = 9;

    hypre_ParAMGData* levels_;
    std::vector<gaussSeidel> sweeps_;

    static double* valuesOf(hypre_ParVector* vector)
    {
        return hypre_VectorData(hypre_ParVectorLocalVector(vector));
    }

    void visit(std::size_t level)
    {
        const bool isLast = level + 1 == sweeps_.size();
        if (isLast && level > 0
            && hypre_ParAMGDataGridRelaxType(levels_)[3] == elimination)
        {
            hypre_GaussElimSolve(levels_, HYPRE_Int(level), elimination);
            return;
        }
        hypre_ParVector** const sources = hypre_ParAMGDataFArray(levels_);
        hypre_ParVector** const solutions = hypre_ParAMGDataUArray(levels_);
        hypre_ParVector* const residual = hypre_ParAMGDataVtemp(levels_);
        gaussSeidel& sweep = sweeps_[level];
        const double* const source = valuesOf(sources[level]);
        double* const x = valuesOf(solutions[level]);

        sweep.begin(source, x, valuesOf(residual));
        if (!isLast)
        {
            hypre_ParCSRMatrix* const spread =
                hypre_ParAMGDataPArray(levels_)[level];
            hypre_VectorSize(hypre_ParVectorLocalVector(residual)) =
                sweep.size();
            hypre_ParCSRMatrixMatvecT(
                1, spread, residual, 0, sources[level + 1]);
            visit(level + 1);
            hypre_ParCSRMatrixMatvec(
                1, spread, solutions[level + 1], 1, solutions[level]);
        }
        sweep.end(source, x, valuesOf(residual));
    }

public:
    //- Collective
    explicit levelCycle(HYPRE_Solver solver)
        : levels_(reinterpret_cast<hypre_ParAMGData*>(solver))
    {
        const std::size_t nLevels = hypre_ParAMGDataNumLevels(levels_);
        const std::size_t nAggressive = hypre_ParAMGDataAggNumLevels(levels_);
        for (std::size_t level = 0; level < nLevels; ++level)
        {
            hypre_ParCSRMatrix* const matrix =
                hypre_ParAMGDataAArray(levels_)[level];
            std::vector<char> isLate(
                hypre_CSRMatrixNumRows(hypre_ParCSRMatrixDiag(matrix)));

            // A point that the coarser level has too is copied from it
            if (level >= nAggressive && level + 1 < nLevels)
            {
                const hypre_CSRMatrix* const spread = hypre_ParCSRMatrixDiag(
                    hypre_ParAMGDataPArray(levels_)[level]);
                const HYPRE_Int* const starts = hypre_CSRMatrixI(spread);
                for (std::size_t i = 0; i < isLate.size(); ++i)
                {
                    isLate[i] = char(
                        starts[i + 1] != starts[i] + 1
                        || hypre_CSRMatrixData(spread)[starts[i]] != 1);
                }
            }
            sweeps_.emplace_back(matrix, isLate);
        }
    }

    //- Collective. From zero, on the vectors that the set-up was given.
    void run() { visit(0); }
};

} // namespace Foam::bfecc
