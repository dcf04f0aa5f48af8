// SPDX-License-Identifier: GPL-3.0-or-later
// What libbfeccOverset and the optional libbfeccHypre know of each other.

#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

namespace Foam::bfecc
{

//- One rank's rows of a matrix, with rows and columns numbered over all ranks
struct sparseRows
{
    std::int64_t firstRow = 0;

    //- Row i has the entries from starts[i] up to starts[i + 1], the diagonal
    //  first and each column once
    std::vector<int> starts;
    std::vector<std::int64_t> columns;
    std::vector<double> values;
};

//- An algebraic multigrid hierarchy, set up for one matrix
class multigridCycle
{
public:
    virtual ~multigridCycle() = default;

    //- Where the next cycle takes its residual from, by this rank's row
    virtual double* residual() = 0;

    //- Collective. One cycle from zero; returns the correction.
    virtual const double* apply() = 0;
};

class multigridLibrary
{
public:
    virtual ~multigridLibrary() = default;

    //- Why it cannot serve a run on so many ranks, or nothing. It calls
    //  startMpi in a serial run.
    virtual std::string start(int nRanks, void (*startMpi)()) = 0;

    //- Collective. Null on the ranks where the set-up fails. With nDims 3, the first level is coarsened twice over.
    virtual std::unique_ptr<multigridCycle> setUp(
        sparseRows rows, int nDims) const = 0;
};

} // namespace Foam::bfecc

extern "C" Foam::bfecc::multigridLibrary* bfeccMultigridLibrary();
