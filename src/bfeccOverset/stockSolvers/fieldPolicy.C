// SPDX-License-Identifier: GPL-3.0-or-later
// Decides, from its name, how a field gets its values at the acceptors.

#include "fieldPolicy.H"
#include "solverFields.H"
#include "volFields.H"

#include <algorithm>

namespace Foam::bfecc
{

namespace
{

const char* const requiredList = "oversetInterpolationRequired";
const char* const suppressedList = "oversetInterpolationSuppressed";

//- The calculated cells beside the fringe go wrong without these
const HashTable<treatment>& neededBySolvers()
{
    static const HashTable<treatment> needed{
        {solverFields::velocity, treatment::interpolated},
        {"grad(U)", treatment::interpolated},
        {"p", treatment::interpolated},
        {"p_rgh", treatment::interpolated},
        {"A(U)", treatment::diagonal},
        {solverFields::offDiagonal, treatment::offDiagonal},
        {"rAU", treatment::inverseDiagonal},
        {"H(1)", treatment::neighbourSum},
        {"(1|A(U))", treatment::inverseDiagonal}};
    return needed;
}

bool isCoefficient(const word& name)
{
    static const wordHashSet coefficients{
        "nu",
        "nuEff",
        "mu",
        "muEff",
        "alphat",
        "alphaEff",
        "thermo:mu",
        "thermo:alpha",
        "thermo:psi",
        "DT",
        "rDeltaT",
        "rSubDeltaT"};

    // Whatever follows a dot is the phase
    return coefficients.found(word(name.substr(0, name.find('.')), false));
}

wordList stockMotionFields()
{
    DynamicList<word> names;
    for (const std::string name : {"cellDisplacement", "cellMotionU"})
    {
        for (const char* component : {"", "x", "y", "z"})
        {
            names.append(word(name + component));
        }
    }
    return wordList(names);
}

//- As CrankNicolson names its fields
bool isPast(const word& name)
{
    return name.starts_with("ddt0(") || name.starts_with("ddtCorrDdt0(");
}

} // namespace

fieldPolicy::fieldPolicy(const fvMesh& mesh, const wordHashSet& exempt)
    : mesh_(mesh),
      exempt_(exempt),
      motionFields_(stockMotionFields())
{
}

wordList fieldPolicy::exemptFromTheStart()
{
    wordList names = stockMotionFields();
    names.append(wordList{
        solverFields::cellTypes,
        "cellInterpolationWeight",
        "oversetWeight",
        solverFields::potential});
    return names;
}

wordRes fieldPolicy::boundedByDefault()
{
    return {
        wordRe("alpha\\..*", wordRe::REGEX),
        wordRe("(thermo:)?rho", wordRe::REGEX),
        wordRe("(k|epsilon|omega|nut|nuTilda)(\\..*)?", wordRe::REGEX)};
}

bool fieldPolicy::concernsMotion(const word& name) const
{
    // The name of a derived field spells out how it was made
    const char* const operators = "()*|+-,&^.";
    for (std::size_t start = 0; start < name.size();)
    {
        const std::size_t end =
            std::min(name.find_first_of(operators, start), name.size());
        if (motionFields_.found(word(name.substr(start, end - start), false)))
        {
            return true;
        }
        start = end + 1;
    }
    return false;
}

treatment fieldPolicy::of(const word& name) const
{
    if (name == "surfaceIntegrate(phi)"
        && mesh_.foundObject<volScalarField>(solverFields::fluxCorrector))
    {
        return treatment::correctionSource;
    }

    // correctPhi solves each zone alone, and takes its fluxes from the result
    if (exempt_.found(name) || alsoExempt_.found(name)
        || name == solverFields::fluxCorrector || concernsMotion(name))
    {
        return treatment::untouched;
    }
    if (neededBySolvers().found(name))
    {
        return neededBySolvers()[name];
    }
    if (isPast(name))
    {
        return treatment::past;
    }

    const dictionary* suppressed = mesh_.schemesDict().findDict(suppressedList);
    if (suppressed && suppressed->found(name))
    {
        return treatment::untouched;
    }
    if (name.starts_with("surfaceIntegrate("))
    {
        return treatment::balance;
    }
    return isCoefficient(name) ? treatment::positive : treatment::interpolated;
}

void fieldPolicy::report() const
{
    const dictionary& schemes = mesh_.schemesDict();
    if (schemes.found(requiredList))
    {
        Info << "bfeccOverset: " << requiredList
             << " in fvSchemes has no effect: every field is interpolated "
             << "unless " << suppressedList << " names it" << endl;
    }
    const dictionary* suppressed = schemes.findDict(suppressedList);
    for (const word& name : neededBySolvers().sortedToc())
    {
        if (suppressed && suppressed->found(name))
        {
            Info << "bfeccOverset: " << name << " is interpolated, though "
                 << suppressedList << " names it: the solver needs that"
                 << endl;
        }
    }
}

} // namespace Foam::bfecc
