// SPDX-License-Identifier: GPL-3.0-or-later
// The overset stencil that OpenFOAM selects as bfecc, macCormack, linear or
// mfbi.

#include "bfeccStencil.H"
#include "addToRunTimeSelectionTable.H"
#include "choiceChecks.H"
#include "dynamicOversetFvMesh.H"
#include "gapReport.H"
#include "meshMotion.H"
#include "momentClosure.H"
#include "nativeConnectivity.H"
#include "stockConnectivity.H"
#include "zoneFaults.H"

namespace Foam
{

defineTypeNameAndDebug(bfeccStencil, 0);
addNamedToRunTimeSelectionTable(cellCellStencil, bfeccStencil, mesh, bfecc);
addNamedToRunTimeSelectionTable(
    cellCellStencil, bfeccStencil, mesh, macCormack);
addNamedToRunTimeSelectionTable(cellCellStencil, bfeccStencil, mesh, linear);
addNamedToRunTimeSelectionTable(cellCellStencil, bfeccStencil, mesh, mfbi);

namespace
{

bool hasOurMeshClass(const polyMesh& mesh)
{
    return mesh.type() == "bfeccOversetFvMesh";
}

//- Only our mesh class can put walls into a solver's equations
bool lacksWalls(const polyMesh& mesh)
{
    return isA<dynamicOversetFvMesh>(mesh) && !hasOurMeshClass(mesh);
}

} // namespace

bfeccStencil::bfeccStencil(
    const fvMesh& mesh, const dictionary& dict, bool doUpdate)
    : cellCellStencil(mesh),
      regIOobject(IOobject(typeName, mesh.time().constant(), mesh)),
      settings_(bfecc::fromFile(dict, "system/fvSchemes/oversetInterpolation")),
      zones_(mesh),
      links_(mesh),
      builder_(settings_.rows),
      graph_(links_, builder_.usesShapes()),
      limiter_(mesh, settings_.boundedFields),
      surface_(*this),
      filler_(*this),
      walls_(mesh),
      shares_(mesh.nCells(), Zero),
      history_(mesh),
      sleeps_(zones_.size(), false)
{
    if (settings_.connectivity == "native")
    {
        bfecc::holeSettings holes = settings_.holesFor(mesh.boundaryMesh());
        if (lacksWalls(mesh))
        {
            holes.gapCells = 0;
        }
        connectivity_ =
            std::make_unique<bfecc::nativeConnectivity>(links_, zones_, holes);
    }
    else
    {
        connectivity_ = std::make_unique<bfecc::stockConnectivity>(
            mesh, links_, settings_.stockBlock());
    }

    nonInterpolatedFields_ |= connectivity_->ownFields();
    nonInterpolatedFields_.insert(bfecc::fieldPolicy::exemptFromTheStart());

    if (bfecc::hasMovedSinceMade(mesh))
    {
        connectivity_->meshHasMoved();
    }

    // Read now, before the mesh moves on from the time that holds the field
    (void)zoneID();

    if (doUpdate)
    {
        bfeccStencil::update();
    }
}

void bfeccStencil::publishWeights() const
{
    forAll(acceptorCells_, row)
    {
        limiter_.weights(row, weights_[acceptorCells_[row]]);
    }
}

void bfeccStencil::publish(const std::vector<bfecc::acceptorLink>& links)
{
    donors_.resize(mesh_.nCells());
    weights_.resize(mesh_.nCells());
    for (const label celli : acceptorCells_)
    {
        shares_[celli] = 0;
    }

    // An acceptor with an empty row would be set to zero: it is solved instead
    labelList previous(std::move(acceptorCells_));
    acceptorCells_.resize(rows_->size());
    forAll(acceptorCells_, row)
    {
        const label celli = acceptorCells_[row] = links[row].cell;
        donors_[celli] = rows_->slots(row);
        shares_[celli] = rows_->length(row) ? links[row].share : 0;
    }
    const bitSet isAcceptor(mesh_.nCells(), acceptorCells_);
    for (const label celli : previous)
    {
        if (!isAcceptor.test(celli))
        {
            donors_[celli].clear();
            weights_[celli].clear();
        }
    }

    isChained_ = bitSet(rows_->size());
    forAll(acceptorCells_, row)
    {
        isChained_.set(row, rows_->fallbacks()[row] & bfecc::acceptorsUsed);
    }
    hasChains_ = returnReduce(isChained_.any(), orOp<bool>());

    limiter_.reset(*rows_);
    publishWeights();
}

void bfeccStencil::handle(const bfecc::runFault& fault)
{
    fault_ = fault.message;
    if (stopsAtFaults_ && !fault_.empty())
    {
        bfecc::stopRun(mesh_, cellTypes(), fault);
    }
}

void bfeccStencil::reportOneWay() const
{
    const bool isBlanked = settings_.connectivity == "native"
                           && settings_.holes.blanked != bfecc::blanking::none;
    Info
        << "bfeccOverset: a zone has no acceptors, so the coupling is one-way. "
        << "It needs a hole: "
        << (isBlanked ? "the zones over it must be more than twice as wide "
                        "as the overlap"
                      : "see 'blanking' of connectivity native")
        << endl;
}

void bfeccStencil::assignRoles(const std::vector<bfecc::acceptorLink>& links)
{
    roles_ = cellTypes();
    for (const bfecc::acceptorLink& link : links)
    {
        if (link.share < 1 && settings_.connectivity == "native")
        {
            roles_[link.cell] = bfecc::calculatedCell;
        }
    }
    for (const bfecc::ghostCell& ghost : gaps().ghosts)
    {
        roles_[ghost.cell] = bfecc::holeCell;
    }
}

void bfeccStencil::rebuild()
{
    if (!revision_++)
    {
        settings_.report();
        filler_.policy().report();
        if (!hasOurMeshClass(mesh_))
        {
            settings_.reportMissingMeshClass();
        }
        if (lacksWalls(mesh_) && settings_.connectivity == "native"
            && settings_.holes.gapCells > 0)
        {
            Info << "bfeccOverset: gapCells is not in effect: it needs "
                 << "'dynamicFvMesh bfeccOversetFvMesh;' in dynamicMeshDict"
                 << endl;
        }
    }

    const bfecc::faultContext context{
        mesh_, zones_, pointsAtUpdate_, settings_.connectivity == "native"};
    handle(bfecc::findRunaway(context));

    connectivity_->keepInterpolated(history_.beginUpdate());
    const std::vector<bfecc::acceptorLink> links = connectivity_->update();
    const labelUList& types = connectivity_->cellTypes();
    history_.endUpdate(types);

    acceptors_.clear();
    for (const bfecc::acceptorLink& link : links)
    {
        acceptors_.push_back(
            {mesh_.cellCentres()[link.cell] + link.shift,
             link.cell,
             link.donor});
    }

    assignRoles(links);
    graph_.refresh(roles_, links_.updateTranslations());
    rows_.reset();
    rows_ =
        std::make_unique<bfecc::rowTable>(acceptors_, builder_, graph_, links_);
    publish(links);
    walls_.reset(links_, gaps(), types);

    bfecc::fringeCounts counts =
        bfecc::countFringe(zones_, roles_, acceptors_, *rows_);
    bfecc::reportBlend(blend());
    bfecc::reportGaps(gaps(), mesh_.time().timeName(), revision_ == 1);
    counts.sleeps = bfecc::findSleepers(context, counts, types, sleeps_);
    bfecc::reportSleep(sleeps_, counts.sleeps, mesh_.time().timeName());
    sleeps_ = counts.sleeps;
    handle(bfecc::findZoneFault(context, counts, connectivity_->fault()));

    const bool wasTwoWay = std::exchange(isTwoWay_, counts.isTwoWay());
    if (!isTwoWay_ && (wasTwoWay || revision_ == 1) && counts.nAwake() > 1)
    {
        reportOneWay();
    }
}

bool bfeccStencil::update()
{
    const label timeIndex = mesh_.time().timeIndex();
    const bool moved =
        revision_
        && returnReduce(
            mesh_.moving() && pointsAtUpdate_ != mesh_.points(), orOp<bool>());

    // After the last motion, the cells that it uncovered are still to be freed
    const bool settles = unsettledAt_ >= 0 && unsettledAt_ != timeIndex;
    if (revision_ && !moved && !settles)
    {
        return false;
    }
    if (moved)
    {
        connectivity_->meshHasMoved();
    }
    rebuild();
    unsettledAt_ = moved || history_.isUnsettled() ? timeIndex : -1;
    pointsAtUpdate_ = mesh_.points();
    return true;
}

const mapDistribute& bfeccStencil::cellInterpolationMap() const
{
    if (!rows_)
    {
        const_cast<bfeccStencil&>(*this).update();
    }
    return rows_->map();
}

const List<scalarList>& bfeccStencil::cellInterpolationWeights() const
{
    if (rows_ && limiter_.update())
    {
        publishWeights();
    }
    return weights_;
}

void bfeccStencil::fillBounded(const word& name, scalarField& values) const
{
    (void)cellInterpolationWeights();
    if (!limiter_.focus(name, values))
    {
        fillAcceptors(values);
        return;
    }
    publishWeights();
    fillAcceptors(values);
    limiter_.endGuard();
    publishWeights();
}

void bfeccStencil::allowRowsByField(bool allowed)
{
    hasRowsByField_ = allowed;
    limiter_.keepFieldsApart(allowed);
}

void bfeccStencil::stencilWeights(
    const point& sample, const pointList& donorCcs, scalarList& weights) const
{
    std::vector<point> offsets;
    for (const point& centre : donorCcs)
    {
        offsets.push_back(links_.packed(centre - sample));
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

bfecc::rowTable bfeccStencil::rowsAt(
    const std::vector<bfecc::rowRequest>& requests)
{
    return {requests, builder_, graph_, links_};
}

} // namespace Foam
