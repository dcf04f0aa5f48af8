// SPDX-License-Identifier: GPL-3.0-or-later
// The simple interpolation that BFECC applies three times.

#include "baseInterpolation.H"
#include "momentClosure.H"
#include "nearDonors.H"

namespace Foam::bfecc
{

defineTypeName(baseInterpolation);
defineRunTimeSelectionTable(baseInterpolation, word);

wordList baseInterpolation::names()
{
    return wordConstructorTablePtr_->sortedToc();
}

autoPtr<baseInterpolation> baseInterpolation::New(const word& name)
{
    if (!wordConstructorTablePtr_->found(name))
    {
        FatalErrorInFunction << "Unknown base " << name
                             << ". The valid choices are " << names()
                             << exit(FatalError);
    }
    return (*wordConstructorTablePtr_)[name]();
}

coverage wideningFit(
    const donorSet& donors,
    const target& t,
    const fitLimits& limits,
    weightRow& row)
{
    coverage found = coverage::none;
    for (label count = limits.fewest; count <= limits.most; count *= 2)
    {
        weightRow fit;
        widen(fit, donors, t, count);
        if (closeMoments(fit, donors.graph, t.position, limits.degree))
        {
            row = fit;
            if (row.amplification() < limits.amplification)
            {
                return coverage::surrounded;
            }
            found = coverage::oneSided;
        }
    }
    return found;
}

coverage linearFit(const donorSet& donors, const target& t, weightRow& row)
{
    // The nearest few can lie in one plane, or all to one side
    const label fewest = 2 * nPolynomialTerms(donors.graph.nDims(), 1);
    return wideningFit(donors, t, {1, fewest, 2 * fewest, 1.5}, row);
}

} // namespace Foam::bfecc
