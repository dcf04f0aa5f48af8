// SPDX-License-Identifier: GPL-3.0-or-later
// Says what is miscompiled in the running solver, and how to mend it.

#include "arithmeticCheck.H"
#include "fieldTrials.H"
#include "programName.H"
#include "solverFields.H"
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

    const word program = programName();
    if (!own.empty())
    {
        Info << "bfeccOverset: warning: this " << program
             << " is miscompiled, and gets " << withCommas(own).c_str()
             << " wrong, on single meshes too. Compile it again with "
             << "FOAM_EXTRA_CXXFLAGS=-D__restrict__= set. For Debian's, run "
             << "'Allwmake -solver " << program << "' of bfeccOverset, and "
             << "source its etc/bashrc" << endl;
    }
    if (ofLibraries.empty())
    {
        return;
    }

    // Every viscous stress is transposed, but only a few models use the rest
    const bool isUsed = ofLibraries.count(transpositionName);
    Info << "bfeccOverset: " << (isUsed ? "warning" : "note")
         << ": the libraries of this " << program << " get "
         << withCommas(ofLibraries).c_str() << " wrong. That spoils "
         << (isUsed ? "the viscous stress, on single meshes too"
                    : "WALE, and models with a Reynolds or a nonlinear stress")
         << ". Source bfeccOverset's etc/bashrc and start the solver by its "
         << "name alone, or start it with LD_PRELOAD="
         << soundOperations().c_str() << endl;
}

} // namespace Foam::bfecc
