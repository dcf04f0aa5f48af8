// SPDX-License-Identifier: GPL-3.0-or-later
// How bfeccOversetFvMesh follows a change of its cells.

#include "bfeccOversetFvMesh.H"
#include "bfeccStencil.H"
#include "cellCellStencilObject.H"
#include "fringeFields.H"
#include "fvMeshDistribute.H"
#include "wallDist.H"

namespace Foam
{

namespace
{

template<class... Types>
void evaluateBetweenRanks(fvMesh& mesh)
{
    const auto evaluate = [&](auto fields)
    {
        for (const word& name : fields.sortedToc())
        {
            bfecc::tellOtherRanks(*fields[name]);
        }
    };
    (evaluate(mesh.lookupClass<bfecc::cellField<Types>>()), ...);
}

} // namespace

void bfeccOversetFvMesh::changeCells(
    const std::function<bfecc::meshChange()>& change)
{
    if (!stencil().state().isExact)
    {
        FatalErrorInFunction
            << "The cells of an overset mesh can change only with "
               "'connectivity native;' in\nthe block oversetInterpolation."
            << exit(FatalError);
    }
    mover_->requireMappable();
    const bool wasInOutput = stages_->afterOutput(), wasMoving = moving();
    pointField before(wasMoving ? oldPoints() : pointField());

    // A restart has the last step's flux, but not the points that it began with
    std::optional<surfaceScalarField> readFlux;
    if (wasMoving && time().timeIndex() == time().startTimeIndex())
    {
        readFlux.emplace(
            IOobject("readMeshFlux", time().timeName(), *this), phi());
    }

    // OpenFOAM would delete these, and turbulence models refer to the distance
    std::vector<regIOobject*> kept;
    for (const word& name :
         {cellCellStencilObject::typeName, wallDist::typeName})
    {
        if (auto* object = getObjectPtr<regIOobject>(name))
        {
            kept.push_back(object);
            object->release();
            object->checkOut();
        }
    }

    // Later releases do not register the distance, so it would not be mapped
    for (const regIOobject* object : kept)
    {
        if (const auto* distance = dynamic_cast<const wallDist*>(object))
        {
            const_cast<volScalarField&>(distance->y()).checkIn();
            if (schemesDict()
                    .subOrEmptyDict("wallDist")
                    .getOrDefault("nRequired", false))
            {
                const_cast<volVectorField&>(distance->n()).checkIn();
            }
        }
    }

    isChanging_ = true;
    const bfecc::meshChange map = change();
    isChanging_ = false;
    hasChanged_ = hasOwnCells_ = true;
    topoChanging(true);

    // It has deleted the mesh's flux, which time schemes need in the next step
    if (wasMoving)
    {
        map.mapPoints<point>(before, points());
        resetMotion();
        const_cast<pointField&>(oldPoints()) = before;
        fvMesh::movePoints(pointField(points()));
    }
    if (readFlux)
    {
        const_cast<surfaceScalarField&>(phi()) == *readFlux;
    }
    for (regIOobject* object : kept)
    {
        object->checkIn();
        object->store();
    }
    evaluateBetweenRanks<scalar, vector, sphericalTensor, symmTensor, tensor>(
        *this);

    stencil().follow(map);
    lduPtr_.reset(nullptr);
    updateAddressing();
    addressedRevision_ = stencil().revision();
    mover_->follow(map);
    stages_->run(&bfecc::stage::afterMeshChange, map);
    if (wasInOutput)
    {
        stages_->beforeOutput();
    }
}

void bfeccOversetFvMesh::endDraft()
{
    stencil().endDraft();
}

void bfeccOversetFvMesh::mapFields(const mapPolyMesh& map)
{
    // Later releases have the motion solvers guess their new points, which
    // meshMover maps exactly NOLINTNEXTLINE(bugprone-parent-virtual-call)
    isChanging_ ? fvMesh::mapFields(map) : dynamicOversetFvMesh::mapFields(map);
}

void bfeccOversetFvMesh::updateMesh(const mapPolyMesh& map)
{
    // A redistribution passes through several such changes
    if (isChanging_ || !bfecc::stageList::find(*this))
    {
        dynamicOversetFvMesh::updateMesh(map);
        return;
    }
    changeCells(
        [&]
        {
            dynamicOversetFvMesh::updateMesh(map);
            return bfecc::meshChange(map);
        });
    if (auto* distance = getObjectPtr<wallDist>(wallDist::typeName))
    {
        distance->updateMesh(map);
    }
}

autoPtr<mapDistributePolyMesh> bfeccOversetFvMesh::redistribute(
    const labelList& rankOfCell)
{
    autoPtr<mapDistributePolyMesh> map;
    changeCells(
        [&]
        {
            // It warns of each field, for faces that it parks in a patch
            // meanwhile
            const int level = std::exchange(messageStream::level, 0);

            // It would keep a cell in one zone only
            std::vector<bitSet> members;
            for (cellZone& zone : cellZones())
            {
                members.emplace_back(nCells(), zone);
                zone = labelList();
            }
            map = fvMeshDistribute(BFECC_DISTRIBUTOR(*this))
                      .distribute(rankOfCell);
            messageStream::level = level;
            forAll(cellZones(), zonei)
            {
                bfecc::meshChange(*map).mapCells(members[zonei]);
                cellZones()[zonei] = members[zonei].toc();
            }
            cellZones().clearAddressing();
            return bfecc::meshChange(*map);
        });
    return map;
}

} // namespace Foam
