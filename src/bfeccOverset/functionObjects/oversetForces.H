// SPDX-License-Identifier: GPL-3.0-or-later
// The function object that sums forces, and counts each piece of wall once.

#pragma once

#include "forcesCompat.H"
#include "fringeView.H"
#include "placeWeights.H"

#include <optional>

namespace Foam::functionObjects
{

//- It has the keys and files of 'forces', and works on stock overset meshes too.
//
//  Usage, in the functions of system/controlDict:
//      hull { type oversetForces; libs (bfeccOverset); patches (hull);
//             rho rhoInf; rhoInf 1; CofR (0 0 0); }
//
//      Keyword           | Meaning                              | Default
//      magUInf           | If given, coefficients are written   | none
//      lRef, Aref        | Their length and area                | required then
//      dragDir, liftDir  | Their directions                     | required then
class oversetForces : public bfecc::amendedForces
{
    const std::shared_ptr<const bfecc::zoneGeometry> geometry_;
    bfecc::placeWeights weights_;

    //- The chosen patches, and the zones' boundaries with only those as walls
    labelList patches_;
    bfecc::sharedBoundaries counted_;

    struct coefficientScales
    {
        scalar force;
        scalar length;
        vector drag, side, lift;
    };
    std::optional<coefficientScales> scales_;
    autoPtr<OFstream> coefficientFile_;

    void readOwn(const dictionary& dict);

    //- The solver's, or those that it wrote
    labelList cellTypes() const;

    std::vector<amendment> amendments() override;
    void writeCoefficients(const coefficientScales& scales);

public:
    TypeName("oversetForces");

    oversetForces(
        const word& name, const Time& runTime, const dictionary& dict);

    bool read(const dictionary& dict) override;
    bool execute() override;
};

} // namespace Foam::functionObjects
