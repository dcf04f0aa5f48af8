// SPDX-License-Identifier: GPL-3.0-or-later
// Shows the flow in holes, for probes, samples, extremes and written fields.

#pragma once

#include "fringeView.H"
#include "exchange.H"
#include "zoneSearch.H"

#include <functional>

namespace Foam::bfecc
{

//- A blanked cell takes the covering zone's values, and one inside a body those
//  beside the nearest wall.
class holeDisplay
{
    const fringeView& stencil_;
    zoneSearch search_;
    label revision_ = -1;

    //- A point in a cell of this rank: the cell's value, and a weight for the
    //  difference across each of its faces
    struct sample
    {
        label cell;
        std::vector<std::pair<label, scalar>> terms;
    };

    //- By the rank that holds the hole, and that holds its sample
    perRank<sample> samples_;
    perRank<label> holes_;

    //- All holes, and the coupled faces that have one beyond them, by patch and index
    labelList allHoles_;
    std::vector<labelPair> facingHoles_;

    //- For each field that is filled, what gives it its own values back
    std::vector<std::function<void()>> undo_;
    label filledAt_ = -1;

    //- Collective
    void locate();

    template<class Type>
    void show(GeometricField<Type, fvPatchField, volMesh>& field);

    template<class Type>
    void fill(Field<Type>& values) const;

public:
    //- Collective
    explicit holeDisplay(const fringeView& stencil);

    //- Collective
    void fillAllFields();

    //- Take the values out again, so that the run does not depend on its output
    void restore();
};

//- Collective. MULES limits an acceptor's faces by all its neighbours. So give
//  the holes beside it their live neighbours' fractions at each update, or a
//  restart, which reads filled holes, would change the flow.
void resetFractionsInHoles(const fringeView& stencil);

} // namespace Foam::bfecc
