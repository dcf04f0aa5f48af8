// SPDX-License-Identifier: GPL-3.0-or-later
// Gives a mesh the background that a tree describes.

#include "treeFaces.H"

namespace Foam::bfecc
{

namespace
{

//- All that mapPolyMesh is made of
struct meshMaps
{
    labelList points, faces, cells, newPoints, newFaces, newCells;
    labelHashSet flipped;
};

//- The faces of the bodies' meshes, which keep their order
void addBodyFaces(
    const polyMesh& mesh,
    const cellChange& cells,
    const meshMaps& maps,
    std::vector<treeFace>& faces)
{
    forAll(mesh.faces(), facei)
    {
        const label owner = maps.newCells[mesh.faceOwner()[facei]];
        if (cells.nodes[owner < 0 ? -owner - 2 : owner].root < 0)
        {
            const bool isInner = mesh.isInternalFace(facei);
            faces.push_back(
                {face(renumber(maps.newPoints, labelList(mesh.faces()[facei]))),
                 owner,
                 isInner ? maps.newCells[mesh.faceNeighbour()[facei]] : -1,
                 isInner ? -1 : mesh.boundaryMesh().whichPatch(facei),
                 0,
                 facei,
                 false,
                 {}});
        }
    }
}

//- As OpenFOAM has them: the inner ones by their cells, and then each patch's
std::vector<treeFace*> inOrder(
    const polyMesh& mesh, std::vector<treeFace>& faces)
{
    struct ranked
    {
        label patch;
        uint64_t first, second;
        treeFace* made;
    };
    std::vector<ranked> all;
    all.reserve(faces.size());
    for (treeFace& f : faces)
    {
        const bool isShared =
            f.patch >= 0 && mesh.boundaryMesh()[f.patch].coupled();
        all.push_back(
            f.patch < 0
                ? ranked{-1, uint64_t(f.owner), uint64_t(f.neighbour), &f}
            : isShared
                ? ranked{f.patch, f.key, uint64_t(f.master), &f}
                : ranked{f.patch, uint64_t(f.master), uint64_t(f.owner), &f});
    }
    std::sort(
        all.begin(),
        all.end(),
        [](const ranked& a, const ranked& b)
        {
            return std::tie(a.patch, a.first, a.second)
                   < std::tie(b.patch, b.first, b.second);
        });
    std::vector<treeFace*> order(all.size());
    std::transform(
        all.begin(),
        all.end(),
        order.begin(),
        [](const ranked& one) { return one.made; });
    return order;
}

//- Those of the new elements whose origins were members
labelList heirsOf(
    const labelUList& members, label nOld, const labelUList& origins)
{
    const bitSet wasMember(nOld, members);
    DynamicList<label> heirs;
    forAll(origins, i)
    {
        if (wasMember.test(origins[i]))
        {
            heirs.append(i);
        }
    }
    return labelList(std::move(heirs));
}

void mapZones(
    polyMesh& mesh,
    const meshMaps& maps,
    const std::vector<faceOrigin>& origins)
{
    for (cellZone& zone : mesh.cellZones())
    {
        zone = heirsOf(zone, maps.newCells.size(), maps.cells);
    }
    for (pointZone& zone : mesh.pointZones())
    {
        DynamicList<label> kept;
        for (const label pointi : zone)
        {
            if (maps.newPoints[pointi] >= 0)
            {
                kept.append(maps.newPoints[pointi]);
            }
        }
        zone = kept;
    }
    labelList masters(maps.faces);
    for (const faceOrigin& origin : origins)
    {
        masters[origin.face] = origin.parts.empty() ? -1 : masters[origin.face];
    }
    for (faceZone& zone : mesh.faceZones())
    {
        const labelList heirs = heirsOf(zone, maps.newFaces.size(), masters);
        boolList flips(heirs.size());
        forAll(heirs, i)
        {
            flips[i] = zone.flipMap()[zone.whichFace(masters[heirs[i]])]
                       != maps.flipped.found(heirs[i]);
        }
        zone.resetAddressing(heirs, flips);
    }
}

//- Puts the faces into the mesh
void replaceFaces(
    polyMesh& mesh,
    pointField points,
    const std::vector<treeFace*>& order,
    meshMaps& maps,
    std::vector<faceOrigin>& origins)
{
    const label nFaces = label(order.size());
    auto faces = autoPtr<faceList>::New(nFaces);
    auto owners = autoPtr<labelList>::New(nFaces);
    DynamicList<label> neighbours(nFaces);
    labelList sizes(mesh.boundaryMesh().size(), Zero), starts(sizes.size());
    maps.faces.resize(nFaces);
    maps.newFaces = labelList(mesh.nFaces(), -1);
    for (label facei = 0; facei < nFaces; ++facei)
    {
        treeFace& made = *order[facei];
        (*faces)[facei].transfer(made.corners);
        (*owners)[facei] = made.owner;
        made.patch < 0 ? void(neighbours.append(made.neighbour))
                       : void(++sizes[made.patch]);
        maps.faces[facei] = made.master;
        if (made.isFlipped)
        {
            maps.flipped.insert(facei);
        }
        if (made.origin)
        {
            origins.push_back({facei, std::move(made.origin->parts)});
        }
        if (!made.origin || !origins.back().parts.empty())
        {
            maps.newFaces[made.master] = facei;
        }
    }
    forAll(starts, patchi)
    {
        starts[patchi] =
            patchi ? starts[patchi - 1] + sizes[patchi - 1] : neighbours.size();
    }

    // Later releases would measure the motion from the old points, which do not
    // fit yet
    const bool wasMoving = mesh.moving(false);
    mesh.resetPrimitives(
        autoPtr<pointField>::New(std::move(points)),
        std::move(faces),
        std::move(owners),
        autoPtr<labelList>::New(std::move(neighbours)),
        sizes,
        starts,
        true);
    mesh.moving(wasMoving);
    mesh.topoChanging(true);
}

} // namespace

cellChange::cellChange(
    const cellTree& tree, const std::vector<treeNode>& oldNodes)
{
    // Each takes the place of its origin, so that the cells keep their order
    DynamicList<label> from(label(oldNodes.size()));
    oldCellOf.reserve(oldNodes.size());
    newCellOf.reserve(oldNodes.size());
    std::unordered_map<uint64_t, std::size_t> mergeOf;
    for (label old = 0; old < label(oldNodes.size()); ++old)
    {
        const treeNode& node = oldNodes[old];
        const auto add = [&](const treeNode& made)
        {
            if (made.root >= 0)
            {
                newCellOf.emplace(made.code(), from.size());
            }
            nodes.push_back(made);
            from.append(old);
        };
        if (node.root < 0)
        {
            add(node);
            continue;
        }
        oldCellOf.emplace(node.code(), old);
        if (tree.has(node))
        {
            if (tree.isSplit(node))
            {
                splits.emplace_back(old, from.size());
            }
            tree.forCellsIn(node, add);
            continue;
        }
        const auto [found, isFirst] =
            mergeOf.try_emplace(node.parent().code(), merges.size());
        if (isFirst)
        {
            merges.emplace_back(from.size(), labelList());
            add(node.parent());
        }
        merges[found->second].second.append(old);
    }
    origins.transfer(from);
}

autoPtr<mapPolyMesh> remesh(
    polyMesh& mesh,
    const rootCells& roots,
    const labelUList& rankOfRoot,
    const cellTree& before,
    const cellTree& after,
    const cellChange& cells,
    std::vector<faceOrigin>& origins)
{
    meshMaps maps;
    maps.cells = cells.origins;
    maps.newCells.resize(mesh.nCells());
    forAllReverse(maps.cells, celli)
    {
        maps.newCells[maps.cells[celli]] = celli;
    }
    for (const auto& [celli, parts] : cells.merges)
    {
        // As OpenFOAM marks a cell that has merged into another
        UIndirectList<label>(maps.newCells, parts) = -celli - 2;
        maps.newCells[parts[0]] = celli;
    }

    // The bodies' points come first. All of the background's are made anew.
    bitSet isOfBody(mesh.nPoints());
    forAll(mesh.faces(), facei)
    {
        if (const label owner = maps.newCells[mesh.faceOwner()[facei]];
            owner >= 0 && cells.nodes[owner].root < 0)
        {
            isOfBody.set(mesh.faces()[facei]);
        }
    }
    DynamicList<label> pointOrigins(isOfBody.toc());
    DynamicList<point> points(pointField(mesh.points(), pointOrigins));
    maps.newPoints = invert(mesh.nPoints(), pointOrigins);
    treeFaces made(
        mesh, roots, rankOfRoot, before, after, cells, points, pointOrigins);
    maps.points.transfer(pointOrigins);
    addBodyFaces(mesh, cells, maps, made.faces);

    const polyBoundaryMesh& patches = mesh.boundaryMesh();
    labelList oldStarts(patches.size()), oldPointCounts(patches.size());
    List<Map<label>> oldPatchPoints(patches.size());
    forAll(patches, patchi)
    {
        oldStarts[patchi] = patches[patchi].start();
        oldPointCounts[patchi] = patches[patchi].nPoints();
        oldPatchPoints[patchi] = patches[patchi].meshPointMap();
    }
    auto oldVolumes = autoPtr<scalarField>::New(mesh.cellVolumes());
    replaceFaces(
        mesh,
        pointField(std::move(points)),
        inOrder(mesh, made.faces),
        maps,
        origins);
    mapZones(mesh, maps, origins);

    labelListList patchPoints(patches.size());
    forAll(patches, patchi)
    {
        patchPoints[patchi] = patches[patchi].meshPoints();
        for (label& pointi : patchPoints[patchi])
        {
            pointi = oldPatchPoints[patchi].lookup(maps.points[pointi], 0);
        }
    }
    List<objectMap> none;
    labelListList noZones;
    pointField noPoints;
    return autoPtr<mapPolyMesh>::New(
        mesh,
        maps.newPoints.size(),
        maps.newFaces.size(),
        maps.newCells.size(),
        maps.points,
        none,
        maps.faces,
        none,
        none,
        none,
        maps.cells,
        none,
        none,
        none,
        none,
        maps.newPoints,
        maps.newFaces,
        maps.newCells,
        maps.flipped,
        patchPoints,
        noZones,
        noZones,
        noZones,
        noZones,
        noPoints,
        oldStarts,
        oldPointCounts,
        oldVolumes,
        true);
}

} // namespace Foam::bfecc
