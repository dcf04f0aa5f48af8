// SPDX-License-Identifier: GPL-3.0-or-later
// Turns rows towards positive weights where bounded fields have fronts.

#pragma once

#include "fvMesh.H"
#include "rowTable.H"
#include "wordRes.H"
#include "newsFilter.H"

namespace Foam::bfecc
{

//- A row that is limited at a density's front serves all fields: velocity and
//  pressure are not smooth there either. Other fronts limit only their own
//  field, where the solver of each matrix can be told so.
class frontLimiter
{
    const fvMesh& mesh_;
    wordRes names_;

    //- Those of the names that must keep within their present range
    wordHashSet tracers_;
    const rowTable* rows_ = nullptr;

    //- For each row, from 1 for its full weights to 0 for its convex ones.
    //  It only falls within a time step, so that correctors can converge.
    scalarList shares_;

    //- The same for each field that sets no density, if they are kept apart
    bool keepsApart_ = false;
    HashTable<scalarList> ownShares_;

    //- For the length of one matrix solve or interpolation: the field's own
    //  shares, and the rows that are convex besides
    scalarList focused_;
    bitSet guarded_;

    label timeIndex_ = -1;
    label nLimited_ = 0;
    newsFilter news_;

    //- The fields whose limited rows have been counted in this step
    wordHashSet counted_;

    //- The event at which each field was last examined
    HashTable<int64_t> examined_;

    List<point> donorCentres_;
    bool hasCentres_ = false;

    bool isSmooth(label row, const scalarList& values, scalar range) const;

    //- Collective. Lower the shares for one field; true if any fell here.
    bool examine(
        const volScalarField& field,
        const scalarField& cellValues,
        scalarList& shares);

    //- Collective. Count the limited rows, and log them.
    void report();

public:
    frontLimiter(const fvMesh& mesh, const wordRes& boundedFields);

    //- Bound this field too, if it is not yet
    void addTracer(const word& name)
    {
        if (!names_.match(name))
        {
            names_.append(wordRe(name));
            tracers_.insert(name);
        }
    }

    //- Start afresh on new rows, which must outlast their use here
    void reset(const rowTable& rows);

    //- Whether the caller will focus on each field that it solves or fills
    void keepFieldsApart(bool apart);
    bool keepsFieldsApart() const { return keepsApart_; }

    //- Collective. Limit the rows for this field too, which has these values,
    //  until endGuard. False, with nothing done, if it has no shares of its
    //  own.
    bool focus(const word& name, const scalarField& values);

    //- Collective. Examine the fields that have changed; true if shares did.
    bool update();

    //- Collective. A front can reach the donors within a solve, unseen. So keep
    //  full weights only where the field is known to vary smoothly.
    //  False, with nothing done, if the field is not a bounded one.
    bool guard(const volScalarField& field);

    //- Collective. After a guarded solve, make those rows convex too that have passed
    //  their donors and the field's values before. Returns how many there are.
    label tighten(const volScalarField& field, const scalarField& before);

    bool isGuarding() const { return guarded_.size() || focused_.size(); }
    void endGuard()
    {
        guarded_.clear();
        focused_.clear();
    }

    //- For all fields
    bool isConvex(label row) const { return shares_[row] == 0; }

    //- The least and greatest value among a row's donors
    std::pair<scalar, scalar> span(label row, const scalarList& values) const;

    //- A row's weights as limited now
    void weights(label row, scalarList& limited) const;
};

} // namespace Foam::bfecc
