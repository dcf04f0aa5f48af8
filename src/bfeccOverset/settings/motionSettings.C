// SPDX-License-Identifier: GPL-3.0-or-later
// Keeps our block of dynamicMeshDict from being taken for a moving cell zone.

#include "motionSolver.H"

#include <utility>

namespace Foam::bfecc
{

namespace
{

//- With no Coeffs block, multiSolidBodyMotionSolver takes every dictionary in
//  the file for a cell zone. It reads the file itself, so while this library is
//  loaded its entry in OpenFOAM's selection table leads through here.
class blockHider
{
    using maker =
        autoPtr<motionSolver> (*)(const polyMesh&, const IOdictionary&);

    static constexpr const char* solverName = "multiSolidBodyMotionSolver";
    static inline maker stock_ = nullptr;

    static autoPtr<motionSolver> make(
        const polyMesh& mesh, const IOdictionary& file)
    {
        // It is the selector's own copy
        const_cast<IOdictionary&>(file).remove("oversetInterpolation");
        return stock_(mesh, file);
    }

public:
    blockHider()
    {
        auto* table = motionSolver::dictionaryConstructorTablePtr_;
        if (table && table->found(solverName))
        {
            stock_ = std::exchange((*table)[solverName], &make);
        }
    }

    blockHider(const blockHider&) = delete;

    ~blockHider()
    {
        auto* table = motionSolver::dictionaryConstructorTablePtr_;
        if (table && stock_)
        {
            table->set(solverName, stock_);
        }
    }
};

const blockHider hider;

} // namespace

} // namespace Foam::bfecc
