// SPDX-License-Identifier: GPL-3.0-or-later
// OpenFOAM's 'forces', with a way to take some of its faces' forces off again.

#pragma once

#include "forces.H"
#include "fvcGrad.H"
#include "volFields.H"

#include <array>
#include <vector>

namespace Foam::bfecc
{

class amendedForces : public functionObjects::forces
{
    const point& origin() const
    {
#if OPENFOAM >= 2112
        return coordSysPtr_->origin();
#else
        return coordSys_.origin();
#endif
    }

protected:
    //- What to add for the faces of one patch
    struct amendment
    {
        label patch;
        vectorField pressure, viscous;
    };

    //- Collective, and called after each of stock's calculations
    virtual std::vector<amendment> amendments() = 0;

    autoPtr<OFstream> newDataFile(const word& name) const
    {
#if OPENFOAM >= 2212
        return newFileAtStartTime(name);
#else
        return createFile(name);
#endif
    }

    //- Collective. The stress on each of these patches.
    std::vector<symmTensorField> stresses(const labelUList& patches) const
    {
        std::vector<symmTensorField> result;
#if OPENFOAM >= 2306
        const volTensorField gradient(
            fvc::grad(lookupObject<volVectorField>(UName_)));
        for (const label patchi : patches)
        {
            result.emplace_back(
                devRhoReff(gradient.boundaryField()[patchi], patchi));
        }
#else
        const tmp<volSymmTensorField> stress = devRhoReff();
        for (const label patchi : patches)
        {
            result.emplace_back(stress().boundaryField()[patchi]);
        }
#endif
        return result;
    }

public:
    using forces::forces;

#if OPENFOAM >= 2206
    void calcForcesMoments() override
    {
        forces::calcForcesMoments();
        const std::array<vector*, 4> sums{
            &sumPatchForcesP_,
            &sumPatchForcesV_,
            &sumPatchMomentsP_,
            &sumPatchMomentsV_};

        // Each rank has the whole sums, and only one may bring them again
        for (vector* sum : sums)
        {
            *sum *= scalar(Pstream::master());
        }
        for (const auto& [patchi, pressure, viscous] : amendments())
        {
            const vectorField arms(
                mesh_.C().boundaryField()[patchi] - origin());
            addToPatchFields(patchi, arms, pressure, viscous);
        }
        for (vector* sum : sums)
        {
            reduce(*sum, sumOp<vector>());
        }
    }
#else
    void calcForcesMoment() override
    {
        forces::calcForcesMoment();
        const auto forEachSum = [this](const auto& act)
        {
            for (List<vectorField>* parts : {&force_, &moment_})
            {
                for (vectorField& bins : *parts)
                {
                    std::for_each(bins.begin(), bins.end(), act);
                }
            }
        };

        // Each rank has the whole sums, and only one may bring them again
        forEachSum([](vector& sum) { sum *= scalar(Pstream::master()); });
        for (const auto& [patchi, pressure, viscous] : amendments())
        {
            const vectorField& centres = mesh_.C().boundaryField()[patchi];
            const vectorField arms(centres - origin());
            const vectorField porous(arms.size(), Zero);
            addToFields(patchi, arms, pressure, viscous, porous);
            applyBins(arms, pressure, viscous, porous, centres);
        }
        forEachSum([](vector& sum) { reduce(sum, sumOp<vector>()); });
    }
#endif
};

} // namespace Foam::bfecc
