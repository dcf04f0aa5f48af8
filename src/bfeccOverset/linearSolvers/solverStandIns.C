// SPDX-License-Identifier: GPL-3.0-or-later
// Finds a linear solver that takes an overset matrix, for one that does not.

#include "solverStandIns.H"
#include <map>

namespace Foam::bfecc
{

namespace
{

bool replaceIn(dictionary& controls)
{
    static const std::map<word, word> standIns{
        {"PCG", "PBiCGStab"},
        {"PPCG", "PBiCGStab"},
        {"PPCR", "PBiCGStab"},
        {"FPCG", "PBiCGStab"},
        {"DIC", "DILU"},
        {"FDIC", "DILU"},
        {"distributedDIC", "DILU"},
        {"DICGaussSeidel", "DILUGaussSeidel"}};
    bool isReplaced = false;
    for (const word key : {"solver", "preconditioner", "smoother"})
    {
        if (dictionary* inner = controls.findDict(key))
        {
            isReplaced = replaceIn(*inner) || isReplaced;
        }
        else if (const auto found =
                     standIns.find(controls.getOrDefault<word>(key, ""));
                 found != standIns.end())
        {
            controls.set(key, found->second);
            isReplaced = true;
        }
    }
    return isReplaced;
}

} // namespace

std::optional<dictionary> standInFor(const dictionary& chosen)
{
    dictionary controls(chosen);
    if (chosen.get<word>("solver") != "diagonal")
    {
        return replaceIn(controls) ? std::optional(controls) : std::nullopt;
    }

    // As exact as a division, which it is but for the acceptors
    controls.set("solver", word("PBiCGStab"));
    controls.set("preconditioner", word("diagonal"));
    controls.set("tolerance", 1e-13);
    controls.set("relTol", 0);
    controls.set("maxIter", 20);
    return controls;
}

word describeSolver(const dictionary& controls)
{
    std::string text = controls.get<word>("solver");
    for (const word key : {"preconditioner", "smoother"})
    {
        const dictionary* inner = controls.findDict(key);
        text += controls.found(key)
                    ? '/' + (inner ? *inner : controls).get<word>(key)
                    : "";
    }
    return word(text, false);
}

} // namespace Foam::bfecc
