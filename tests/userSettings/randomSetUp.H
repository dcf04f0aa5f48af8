// SPDX-License-Identifier: GPL-3.0-or-later
// A body that moves through a box, with every setting drawn from a seed.

#ifndef randomSetUp_H
#define randomSetUp_H

#include "seededDraws.H"
#include "solverCase.H"

class randomSetUp : public seededDraws
{
    blockLayout layout_;
    caseSettings settings_;

    //- The body's, of size 1
    triple velocity_{};

    std::string inflow_, outflow_, voxels_;
    bool restarts_ = false;
    bool isDiagonallyDominant_ = false;

    void drawMeshes();
    void drawSchemes();
    void drawAlgorithm();
    void drawRun();

    //- Without the choices that stock cannot run, whatever the flow
    caseSettings forStock() const;

public:
    explicit randomSetUp(unsigned seed);

    struct outcome
    {
        //- The end of the log, if the solver failed
        std::string failure;

        //- The largest difference of U from the fluid's far from the body
        double disturbance;
    };

    //- The fluid moves with the body, or stands still. judge sees the outcome
    //  while the case is still there, so that a failed test keeps it.
    template<class Judge>
    void run(bool drifts, bool withStockAlone, const Judge& judge) const
    {
        solverCase c(layout_, withStockAlone ? forStock() : settings_);
        judge(solve(c, drifts ? velocity_ : triple{}));
    }

private:
    outcome solve(solverCase& c, const triple& stream) const;
};

#endif
