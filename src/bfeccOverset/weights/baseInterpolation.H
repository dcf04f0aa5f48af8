// SPDX-License-Identifier: GPL-3.0-or-later
// The simple interpolation that BFECC applies three times.

#pragma once

#include "autoPtr.H"
#include "donorGraph.H"
#include "runTimeSelectionTables.H"
#include "typeInfo.H"
#include "weightRow.H"
#include "wordList.H"

namespace Foam::bfecc
{

//- How the donors lie about a target
enum class coverage
{
    none,
    oneSided,
    surrounded
};

//- A new base is one file in bases/, which adds itself to the table
class baseInterpolation
{
public:
    TypeNameNoDebug("baseInterpolation");

    declareRunTimeSelectionTable(autoPtr, baseInterpolation, word, (), ());

    static wordList names();
    static autoPtr<baseInterpolation> New(const word& name);

    virtual ~baseInterpolation() = default;

    //- Whether targets must come with a shape
    virtual bool usesShapes() const { return false; }

    //- Replace row by the weights at the target
    virtual coverage weights(
        const donorSet& donors, const target& t, weightRow& row) const = 0;
};

struct fitLimits
{
    label degree;

    //- The range of the number of donors
    label fewest;
    label most;

    //- The sum of |w| below which the donors count as surrounding the target
    scalar amplification;
};

//- Replace row by a least-squares fit, doubling its donors until they surround
coverage wideningFit(
    const donorSet& donors,
    const target& t,
    const fitLimits& limits,
    weightRow& row);

//- Replace row by a linear least-squares fit over the nearest donors
coverage linearFit(const donorSet& donors, const target& t, weightRow& row);

} // namespace Foam::bfecc
