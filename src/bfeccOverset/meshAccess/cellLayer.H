// SPDX-License-Identifier: GPL-3.0-or-later
// Cells that take the mean of those neighbours that have values.

#pragma once

#include "cellLinks.H"

namespace Foam::bfecc
{

class cellLayer
{
    const cellLinks* links_ = nullptr;

    //- Each cell, and the faces across which it finds values
    std::vector<std::pair<label, std::vector<label>>> cells_;

public:
    cellLayer() = default;

    //- Collective. The cells that want a value, and lie beside one that has.
    template<class Wants>
    cellLayer(
        const cellLinks& links, const boolList& hasValue, const Wants& wants)
        : links_(&links)
    {
        const auto hasValueAcross = links.acrossFaces(hasValue);
        forAll(hasValue, celli)
        {
            if (hasValue[celli] || !wants(celli))
            {
                continue;
            }
            std::vector<label> faces;
            for (const label facei : links.mesh().cells()[celli])
            {
                if (hasValueAcross(celli, facei))
                {
                    faces.push_back(facei);
                }
            }
            if (!faces.empty())
            {
                cells_.emplace_back(celli, faces);
            }
        }
    }

    const auto& cells() const { return cells_; }

    //- Collective
    template<class Type>
    void fill(Field<Type>& values) const
    {
        const auto valueAcross = links_->acrossFaces<Type>(values);
        for (const auto& [celli, faces] : cells_)
        {
            Type sum = Zero;
            for (const label facei : faces)
            {
                sum += valueAcross(celli, facei);
            }
            values[celli] = sum / scalar(faces.size());
        }
    }
};

} // namespace Foam::bfecc
