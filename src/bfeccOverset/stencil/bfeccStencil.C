// SPDX-License-Identifier: GPL-3.0-or-later
// The overset stencil that OpenFOAM selects as bfecc, macCormack, linear or
// mfbi.

#include "bfeccStencil.H"
#include "addToRunTimeSelectionTable.H"
#include "choiceChecks.H"
#include "momentClosure.H"

namespace Foam
{

defineTypeNameAndDebug(bfeccStencil, 0);
addNamedToRunTimeSelectionTable(cellCellStencil, bfeccStencil, mesh, bfecc);
addNamedToRunTimeSelectionTable(
    cellCellStencil, bfeccStencil, mesh, macCormack);
addNamedToRunTimeSelectionTable(cellCellStencil, bfeccStencil, mesh, linear);
addNamedToRunTimeSelectionTable(cellCellStencil, bfeccStencil, mesh, mfbi);

bfeccStencil::bfeccStencil(
    const fvMesh& mesh, const dictionary& dict, bool doUpdate)
    : cellCellStencil(mesh),
      regIOobject(IOobject(typeName, mesh.time().constant(), mesh)),
      fringeView(
          mesh,
          bfecc::fromFile(dict, "system/fvSchemes/oversetInterpolation"),
          nonInterpolatedFields_),
      builder_(*this, state_),
      surface_(*this),
      filler_(*this),
      walls_(mesh)
{
    attach(builder_, surface_, filler_, walls_, law_, flux_);
    nonInterpolatedFields_ |= builder_.ownFields();
    nonInterpolatedFields_.insert(bfecc::fieldPolicy::exemptFromTheStart());

    // Read now, before the mesh moves on from the time that holds the field
    (void)zoneID();
    if (doUpdate)
    {
        bfeccStencil::update();
    }
}

void bfeccStencil::beforeMotion(bool repeatsStep)
{
    if (repeatsStep)
    {
        builder_.repeatStep();
    }
    filler_.holdVelocity(true);
}

void bfeccStencil::follow(const bfecc::meshChange& change)
{
    auto& zoneOf = const_cast<labelIOList&>(zoneID());
    change.mapCells(zoneOf);
    geometry_->renew({mesh_, zoneOf});
    builder_.follow(change, state_);
    publish();
}

bool bfeccStencil::update()
{
    const bool isRevised = builder_.update(state_);
    if (isRevised)
    {
        publish();
    }
    return isRevised;
}

void bfeccStencil::publish()
{
    followState();
    walls_.reset(links(), gaps(), state_.cellTypes);
    donors_.resize(mesh_.nCells());
    forAll(donors_, celli)
    {
        if (state_.shares[celli] == 0)
        {
            donors_[celli].clear();
        }
    }
    forAll(state_.acceptorCells, row)
    {
        donors_[state_.acceptorCells[row]] = rows().slots(row);
    }
}

const mapDistribute& bfeccStencil::cellInterpolationMap() const
{
    if (!hasRows())
    {
        const_cast<bfeccStencil&>(*this).update();
    }
    return rows().map();
}

void bfeccStencil::stencilWeights(
    const point& sample, const pointList& donorCcs, scalarList& weights) const
{
    std::vector<point> offsets;
    for (const point& centre : donorCcs)
    {
        offsets.push_back(links().packed(centre - sample));
    }
    const std::vector<scalar> fit = bfecc::linearWeights(offsets);
    if (fit.empty())
    {
        FatalErrorInFunction << "No linear fit at " << sample << " from "
                             << donorCcs << exit(FatalError);
    }
    weights.resize(donorCcs.size());
    std::copy(fit.begin(), fit.end(), weights.begin());
}

} // namespace Foam
