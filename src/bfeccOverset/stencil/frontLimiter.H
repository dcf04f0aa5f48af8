// SPDX-License-Identifier: GPL-3.0-or-later
// Turns rows towards positive weights where bounded fields have fronts.

#ifndef bfecc_frontLimiter_H
#define bfecc_frontLimiter_H

#include "bitSet.H"
#include "rowTable.H"
#include "volFieldsFwd.H"
#include "wordRes.H"

namespace Foam
{

class fvMesh;

namespace bfecc
{

//- It acts on the weights, the one thing that every path of every release
//  reads. A limited row therefore serves all fields, which suits a density
//  jump: velocity and pressure are not smooth there either.
class frontLimiter
{
    const fvMesh& mesh_;
    const wordRes names_;
    const rowTable* rows_ = nullptr;

    //- For each row, from 1 for its full weights to 0 for its convex ones.
    //  It only falls within a time step, so that correctors can converge.
    scalarList shares_;

    //- The rows that are convex for the length of one matrix solve
    bitSet guarded_;

    label timeIndex_ = -1;
    label nLimited_ = 0;
    label nReported_ = 0;
    label reportedStep_ = -1;

    //- The event at which each field was last examined
    HashTable<int64_t> examined_;

    List<point> donorCentres_;

    //- The least and greatest value among a row's donors
    std::pair<scalar, scalar> span(label row, const scalarList& values) const;

    bool isSmooth(label row, const scalarList& values, scalar range) const;

    //- Lower the shares for one field; true if any fell
    bool examine(const volScalarField& field);

    //- Collective. Count the limited rows, and log them.
    void report();

public:
    frontLimiter(const fvMesh& mesh, const wordRes& boundedFields);

    //- Start afresh on new rows, which must outlast their use here
    void reset(const rowTable& rows);

    //- Collective. Examine the fields that have changed; true if shares did.
    bool update();

    //- Collective. A front can reach the donors within a solve, unseen. So keep
    //  full weights only where the field is known to vary smoothly.
    //  False, with nothing done, if the field is not a bounded one.
    bool guard(const volScalarField& field);

    void endGuard() { guarded_.clear(); }

    //- A row's weights as limited now
    void weights(label row, scalarList& limited) const;
};

} // namespace bfecc
} // namespace Foam

#endif
