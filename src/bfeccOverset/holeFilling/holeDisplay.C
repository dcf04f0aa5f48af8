// SPDX-License-Identifier: GPL-3.0-or-later
// Shows the flow in holes, for probes, samples, extremes and written fields.

#include "holeDisplay.H"
#include "fringeFields.H"
#include "wallValues.H"
#include "twoPhases.H"

namespace Foam::bfecc
{

holeDisplay::holeDisplay(const fringeView& stencil)
    : stencil_(stencil),
      search_(stencil.links(), stencil.zones(), stencil.geometry()->boundaries)
{
}

void holeDisplay::locate()
{
    const cellLinks& links = stencil_.links();
    const polyMesh& mesh = links.mesh();
    const labelUList& types = stencil_.cellTypes();
    std::vector<label> holes;
    forAll(types, celli)
    {
        if (types[celli] == holeCell)
        {
            holes.push_back(celli);
        }
    }
    allHoles_.resize(label(holes.size()));
    std::copy(holes.begin(), holes.end(), allHoles_.begin());
    facingHoles_.clear();
    const labelList typesBeyond = beyondBoundary(mesh, types);
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        for (label i = 0; isA<processorPolyPatch>(patch) && i < patch.size();
             ++i)
        {
            if (typesBeyond[patch.offset() + i] == holeCell)
            {
                facingHoles_.emplace_back(patch.index(), i);
            }
        }
    }
    search_.meshHasMoved();
    const std::vector<zoneSearch::finding> found = search_.find(holes, types);

    struct request
    {
        label cell;
        point position;
        bool isInside;
    };
    perRank<request> requests(Pstream::nProcs());
    holes_.assign(Pstream::nProcs(), {});
    for (std::size_t i = 0; i < holes.size(); ++i)
    {
        const bool isInside = found[i].donor.isLive && !found[i].isSolid;
        const label cell = isInside ? found[i].donor.cell : found[i].wallCell;
        if (cell >= 0)
        {
            const label rank = links.numbering().whichProcID(cell);
            requests[rank].push_back(
                {cell,
                 mesh.cellCentres()[holes[i]] + found[i].donor.shift,
                 isInside});
            holes_[rank].push_back(holes[i]);
        }
    }

    pointField swappedCentres;
    const auto typeAcross = links.acrossFaces(types);
    syncTools::swapBoundaryCellPositions(
        mesh, mesh.cellCentres(), swappedCentres);

    // A least-squares gradient, so that a sampled line is no staircase
    const auto sampleFor = [&](const request& r)
    {
        sample s{links.numbering().toLocal(r.cell), {}};
        const point& centre = mesh.cellCentres()[s.cell];
        std::vector<vector> arms;
        tensor spread = 1e-6 * tensor::I;
        for (const label facei : mesh.cells()[s.cell])
        {
            if (r.isInside && links.kind(facei) <= faceKind::translated
                && typeAcross(s.cell, facei) != holeCell)
            {
                const vector arm = links.flat(
                    links.across(
                        s.cell, facei, mesh.cellCentres(), swappedCentres)
                    - centre);
                arms.push_back(arm / magSqr(arm));
                spread += arm * arms.back();
                s.terms.emplace_back(facei, 0);
            }
        }
        const vector reach =
            links.flat(r.position - centre) & inv(spread, det(spread));
        for (std::size_t i = 0; i < arms.size(); ++i)
        {
            s.terms[i].second = reach & arms[i];
        }
        return s;
    };
    samples_.clear();
    for (const std::vector<request>& fromRank : exchange(requests))
    {
        std::vector<sample>& samples = samples_.emplace_back();
        std::transform(
            fromRank.begin(),
            fromRank.end(),
            std::back_inserter(samples),
            sampleFor);
    }
}

template<class Type>
void holeDisplay::fill(Field<Type>& values) const
{

    const auto valueAcross = stencil_.links().acrossFaces(values);

    perRank<Type> results;
    for (const std::vector<sample>& forRank : samples_)
    {
        results.emplace_back();
        for (const auto& [celli, terms] : forRank)
        {
            Type sum = values[celli], low = sum, high = sum;
            for (const auto& [facei, weight] : terms)
            {
                const Type next = valueAcross(celli, facei);
                sum += weight * (next - values[celli]);
                low = min(low, next);
                high = max(high, next);
            }
            results.back().push_back(min(max(sum, low), high));
        }
    }
    results = exchange(results);
    for (std::size_t rank = 0; rank < results.size(); ++rank)
    {
        for (std::size_t i = 0; i < results[rank].size(); ++i)
        {
            values[holes_[rank][i]] = results[rank][i];
        }
    }
}

template<class Type>
void holeDisplay::show(cellField<Type>& field)
{
    // The field is not marked as changed, and so is not examined again
    Field<Type>& values = field.primitiveFieldRef(false);
    const Field<Type> inHoles(values, allHoles_);
    fill(values);
    stencil_.part<wallValues>().fillDry(field.name(), values);

    const List<Type> beyond = beyondBoundary<Type>(field.mesh(), values);
    std::vector<Type> onFaces;
    for (const labelPair& at : facingHoles_)
    {
        fvPatchField<Type>& patch = field.boundaryFieldRef(false)[at.first()];
        onFaces.push_back(std::exchange(
            patch[at.second()],
            beyond[patch.patch().patch().offset() + at.second()]));
    }
    undo_.emplace_back(
        [this, inHoles, onFaces, name = field.name()]
        {
            auto* const same =
                stencil_.mesh().getObjectPtr<cellField<Type>>(name);
            for (std::size_t i = 0; same && i < onFaces.size(); ++i)
            {
                same->boundaryFieldRef(
                    false)[facingHoles_[i].first()][facingHoles_[i].second()] =
                    onFaces[i];
            }
            if (same)
            {
                same->primitiveFieldRef(false).rmap(inHoles, allHoles_);
            }
        });
}

void holeDisplay::restore()
{
    // A step that was rolled back has other fields now
    for (const auto& undo : std::exchange(undo_, {}))
    {
        if (filledAt_ == stencil_.mesh().time().timeIndex()
            && revision_ == stencil_.revision())
        {
            undo();
        }
    }
}

void holeDisplay::fillAllFields()
{
    if (std::exchange(revision_, stencil_.revision()) != stencil_.revision())
    {
        locate();
    }
    undo_.clear();
    filledAt_ = stencil_.mesh().time().timeIndex();
    forEachField(
        stencil_,
        [&](auto& field, treatment kind)
        {
            // fieldAverage keeps a mean for the cell's own place
            if (kind != treatment::past && !field.name().ends_with("Mean"))
            {
                show(field);
            }
        });
}

void resetFractionsInHoles(const fringeView& stencil)
{
    const fvMesh& mesh = stencil.mesh();
    const auto phases = findTwoPhases(mesh);
    if (!phases)
    {
        return;
    }
    boolList isLive = cellsWhere(
        mesh,
        [&](label celli) { return stencil.cellTypes()[celli] != holeCell; });
    const cellLayer beside(stencil.links(), isLive, [](label) { return true; });
    for (const word& name : phases->fractions)
    {
        auto& field = mesh.lookupObjectRef<volScalarField>(name);
        beside.fill(field.primitiveFieldRef());
        tellOtherRanks(field);
    }
}

} // namespace Foam::bfecc
