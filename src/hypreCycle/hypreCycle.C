// SPDX-License-Identifier: GPL-3.0-or-later
// The levels of hypre's BoomerAMG. It is a library of its own, as only it needs
// hypre and MPI.

#include "levelCycle.H"
#include "multigridCycle.H"

#include <HYPRE.h>
#include <HYPRE_parcsr_ls.h>

#ifdef HYPRE_SEQUENTIAL
#error "This hypre was built without MPI"
#endif

#include <cfenv>
#include <cstdlib>
#include <map>
#include <numeric>
#include <optional>

namespace Foam::bfecc
{

namespace
{

//- OpenFOAM traps floating-point faults, which hypre and MPI do not expect
class withoutTraps
{
    std::fenv_t before_{};

public:
    withoutTraps() { std::feholdexcept(&before_); }
    withoutTraps(const withoutTraps&) = delete;
    ~withoutTraps() { std::fesetenv(&before_); }
};

class parallelVector
{
    HYPRE_IJVector handle_ = nullptr;

public:
    parallelVector(MPI_Comm ranks, HYPRE_BigInt first, HYPRE_BigInt last)
    {
        HYPRE_IJVectorCreate(ranks, first, last, &handle_);
        HYPRE_IJVectorSetObjectType(handle_, HYPRE_PARCSR);
        HYPRE_IJVectorInitialize(handle_);
        HYPRE_IJVectorAssemble(handle_);
    }
    parallelVector(const parallelVector&) = delete;
    ~parallelVector() { HYPRE_IJVectorDestroy(handle_); }

    HYPRE_ParVector get() const
    {
        void* object = nullptr;
        HYPRE_IJVectorGetObject(handle_, &object);
        return static_cast<HYPRE_ParVector>(object);
    }

    double* values() const
    {
        return hypre_VectorData(hypre_ParVectorLocalVector(get()));
    }
};

HYPRE_BigInt lastRow(const sparseRows& rows)
{
    return HYPRE_BigInt(rows.firstRow + std::int64_t(rows.starts.size()) - 2);
}

HYPRE_IJMatrix makeMatrix(MPI_Comm ranks, const sparseRows& rows)
{
    const auto first = HYPRE_BigInt(rows.firstRow), last = lastRow(rows);
    const std::size_t size = rows.starts.size() - 1;
    std::vector<HYPRE_Int> own(size), remote(size), lengths(size);
    for (std::size_t i = 0; i < size; ++i)
    {
        for (int j = rows.starts[i]; j < rows.starts[i + 1]; ++j)
        {
            own[i] += rows.columns[j] >= first && rows.columns[j] <= last;
        }
        lengths[i] = rows.starts[i + 1] - rows.starts[i];
        remote[i] = lengths[i] - own[i];
    }
    std::vector<HYPRE_BigInt> numbers(size);
    std::iota(numbers.begin(), numbers.end(), first);
    const std::vector<HYPRE_BigInt> columns(
        rows.columns.begin(), rows.columns.end());

    HYPRE_IJMatrix matrix = nullptr;
    HYPRE_IJMatrixCreate(ranks, first, last, first, last, &matrix);
    HYPRE_IJMatrixSetObjectType(matrix, HYPRE_PARCSR);
    HYPRE_IJMatrixSetDiagOffdSizes(matrix, own.data(), remote.data());
    HYPRE_IJMatrixInitialize(matrix);
    HYPRE_IJMatrixSetValues(
        matrix,
        HYPRE_Int(size),
        lengths.data(),
        numbers.data(),
        columns.data(),
        rows.values.data());
    HYPRE_IJMatrixAssemble(matrix);
    return matrix;
}

class boomerCycle : public multigridCycle
{
    // hypre's numbers for the kinds that it builds by matrix products
    static constexpr int extendedInterpolation = 17, twoStageInterpolation = 5;
    static constexpr int hybridGaussSeidel = 3;

    const parallelVector residual_, correction_;
    HYPRE_IJMatrix matrix_;
    HYPRE_Solver solver_ = nullptr;
    std::optional<levelCycle> cycle_;

    HYPRE_ParCSRMatrix matrix() const
    {
        void* object = nullptr;
        HYPRE_IJMatrixGetObject(matrix_, &object);
        return static_cast<HYPRE_ParCSRMatrix>(object);
    }

public:
    boomerCycle(MPI_Comm ranks, sparseRows rows, int nDims)
        : residual_(ranks, HYPRE_BigInt(rows.firstRow), lastRow(rows)),
          correction_(ranks, HYPRE_BigInt(rows.firstRow), lastRow(rows)),
          matrix_(makeMatrix(ranks, rows))
    {
        rows = {};
        HYPRE_BoomerAMGCreate(&solver_);
        HYPRE_BoomerAMGSetKeepTranspose(solver_, 1);
        HYPRE_BoomerAMGSetInterpType(solver_, extendedInterpolation);

        // In 3-D the coarse levels would else cost more than they gain
        HYPRE_BoomerAMGSetAggNumLevels(solver_, nDims == 3 ? 1 : 0);
        HYPRE_BoomerAMGSetAggInterpType(solver_, twoStageInterpolation);
        HYPRE_BoomerAMGSetAggPMaxElmts(solver_, 4);

        // levelCycle smooths. For its default smoother, hypre would keep norms.
        HYPRE_BoomerAMGSetRelaxType(solver_, hybridGaussSeidel);
        HYPRE_BoomerAMGSetup(
            solver_, matrix(), residual_.get(), correction_.get());
    }

    boomerCycle(const boomerCycle&) = delete;

    ~boomerCycle() override
    {
        HYPRE_BoomerAMGDestroy(solver_);
        HYPRE_IJMatrixDestroy(matrix_);
    }

    double* residual() override { return residual_.values(); }

    const double* apply() override
    {
        const withoutTraps untrapped;
        if (!cycle_)
        {
            cycle_.emplace(solver_);
        }
        cycle_->run();
        return correction_.values();
    }
};

//- A program that is built for one MPI crashes in another
bool isSameMpi()
{
    // Other MPIs' texts are longer than Open MPI allows for
    std::string version(16384, ' ');
    int length = 0;
    MPI_Get_library_version(version.data(), &length);
#ifdef OPEN_MPI
    return version.find("Open MPI") != std::string::npos;
#else
    return version.find("Open MPI") == std::string::npos;
#endif
}

bool hasMpiStarted()
{
    int isStarted = 0;
    MPI_Initialized(&isStarted);
    return isStarted != 0;
}

//- hypre needs MPI on one rank too. Keep that to this process: no daemon, no
//  network and no files.
void startAlone(void (*startMpi)())
{
    std::map<const char*, std::optional<std::string>> before;
    for (const auto& [name, value] :
         {std::pair{"OMPI_MCA_ess_singleton_isolated", "1"},
          {"OMPI_MCA_orte_create_session_dirs", "0"},
          {"OMPI_MCA_pml", "ob1"},
          {"OMPI_MCA_btl", "self"}})
    {
        const char* const old = std::getenv(name);
        before[name] = old ? std::optional<std::string>(old) : std::nullopt;
        setenv(name, value, 1);
    }
    startMpi();

    // An OpenFOAM with no MPI of its own has done nothing
    if (!hasMpiStarted())
    {
        MPI_Init(nullptr, nullptr);
        std::atexit([] { MPI_Finalize(); });
    }
    for (const auto& [name, value] : before)
    {
        value ? setenv(name, value->c_str(), 1) : unsetenv(name);
    }
}

class hypreLibrary : public multigridLibrary
{
    MPI_Comm ranks_ = MPI_COMM_NULL;

public:
    std::string start(int nRanks, void (*startMpi)()) override
    {
        if (!isSameMpi() || (nRanks > 1 && !hasMpiStarted()))
        {
            return "hypre was built for another MPI than OpenFOAM's";
        }
        const withoutTraps untrapped;
        if (!hasMpiStarted())
        {
            startAlone(startMpi);
        }

        MPI_Comm all = nRanks == 1 ? MPI_COMM_SELF : MPI_COMM_WORLD;
        int size = 0;
        MPI_Comm_size(all, &size);
        if (size != nRanks)
        {
            return "this case shares MPI's ranks with another";
        }

        // So that hypre's messages cannot be taken for OpenFOAM's
        MPI_Comm_dup(all, &ranks_);
        HYPRE_Init();

        // A hypre that is built for a GPU would take our arrays to be there
        HYPRE_SetMemoryLocation(HYPRE_MEMORY_HOST);
        HYPRE_SetExecutionPolicy(HYPRE_EXEC_HOST);
        return {};
    }

    std::unique_ptr<multigridCycle> setUp(
        sparseRows rows, int nDims) const override
    {
        const withoutTraps untrapped;
        HYPRE_ClearAllErrors();
        auto cycle =
            std::make_unique<boomerCycle>(ranks_, std::move(rows), nDims);
        return HYPRE_GetError() ? nullptr : std::move(cycle);
    }
};

} // namespace

} // namespace Foam::bfecc

Foam::bfecc::multigridLibrary* bfeccMultigridLibrary()
{
    static Foam::bfecc::hypreLibrary library;
    return &library;
}
