// SPDX-License-Identifier: GPL-3.0-or-later
// Says what is miscompiled in the running solver, and how to mend it.

#include "arithmeticCheck.H"
#include "fieldTrials.H"
#include "programName.H"
#include "solverFields.H"
#include "twoPhases.H"
#include "volFields.H"

#include <set>

namespace Foam::bfecc
{

namespace
{

std::string withCommas(const std::set<std::string>& operations)
{
    std::string text;
    for (const std::string& operation : operations)
    {
        text += (text.empty() ? "" : ", ") + operation;
    }
    return text;
}

//- Whether any field's controls in fvSolution turn on shear compression
bool compressesByShear(const fvMesh& mesh)
{
    for (const entry& controls : mesh.solutionDict().subOrEmptyDict("solvers"))
    {
        if (controls.isDict()
            && controls.dict().getOrDefault<scalar>("scAlpha", 0) > 0)
        {
            return true;
        }
    }
    return false;
}

//- Two of the stock solvers' own operations serve one option each
void warnOfProgram(const fvMesh& mesh, std::set<std::string> wrong)
{
    const word program = programName();
    if (findTwoPhases(mesh) && wrong.erase("vector & symmTensor")
        && compressesByShear(mesh))
    {
        wrong.insert("the shear compression of scAlpha");
    }
    if (program == "overPotentialFoam" && wrong.erase("symmTensor & vector"))
    {
        Info << "bfeccOverset: note: in this build of " << program
             << ", the pressure that -writep writes is wrong. Leave that "
             << "option out, or compile the program again" << endl;
    }
    if (!wrong.empty())
    {
        Info << "bfeccOverset: warning: this " << program
             << " is miscompiled, and gets " << withCommas(wrong).c_str()
             << " wrong, on single meshes too. Compile it again with "
             << "FOAM_EXTRA_CXXFLAGS=-D__restrict__= set. For Debian's, run "
             << "'Allwmake -solver " << program << "' of bfeccOverset, and "
             << "source its etc/bashrc" << endl;
    }
}

} // namespace

void checkArithmetic(const fvMesh& mesh)
{
    // Without a flow there are no tensors
    if (!mesh.foundObject<volVectorField>(solverFields::velocity))
    {
        return;
    }

    std::set<std::string> own, ofLibraries;
    const vector solved = 0.5 * (vector(mesh.solutionD()) + vector::one);
    for (const wrongOperation& wrong : wrongOperations(mesh.time(), solved))
    {
        (wrong.isInProgram ? own : ofLibraries).insert(wrong.name);
    }

    warnOfProgram(mesh, own);
    if (ofLibraries.empty())
    {
        return;
    }

    // Every viscous stress is transposed, but only a few models use the rest
    const bool isUsed = ofLibraries.count(transpositionName);
    Info << "bfeccOverset: " << (isUsed ? "warning" : "note")
         << ": the libraries of this " << programName() << " get "
         << withCommas(ofLibraries).c_str() << " wrong. That spoils "
         << (isUsed ? "the viscous stress, on single meshes too"
                    : "WALE, and models with a Reynolds or a nonlinear stress")
         << ". Source bfeccOverset's etc/bashrc and start the solver by its "
         << "name alone, or start it with LD_PRELOAD="
         << soundOperations().c_str() << endl;
}

} // namespace Foam::bfecc
