// SPDX-License-Identifier: GPL-3.0-or-later
// The donor graph of a decomposed mesh, fetched from other ranks on demand.

#include "meshGraph.H"
#include "oversetZones.H"

namespace Foam::bfecc
{

namespace
{

bool touch(const face& a, const face& b)
{
    return std::find_first_of(a.begin(), a.end(), b.begin(), b.end())
           != a.end();
}

//- Put opposite faces side by side. False unless the faces pair up.
bool pairOpposites(const faceList& faces, std::vector<label>& sides)
{
    for (std::size_t i = 0; i + 1 < sides.size(); i += 2)
    {
        const auto opposite = std::find_if(
            sides.begin() + i + 1,
            sides.end(),
            [&](label facei) { return !touch(faces[sides[i]], faces[facei]); });
        if (opposite == sides.end())
        {
            return false;
        }
        std::iter_swap(sides.begin() + i + 1, opposite);
    }
    return true;
}

void put(std::vector<scalar>& stream, const vector& v)
{
    stream.insert(stream.end(), {v.x(), v.y(), v.z()});
}

vector takeVector(const scalar*& stream)
{
    stream += 3;
    return {stream[-3], stream[-2], stream[-1]};
}

} // namespace

cellRole roleOf(label cellType)
{

    return cellType == calculatedCell ? cellRole::calculated
           : cellType == acceptorCell || cellType == porousCell
               ? cellRole::acceptor
               : cellRole::hole;
}

meshGraph::meshGraph(const cellLinks& links, bool withShapes)
    : donorGraph(links.nDims()),
      links_(links),
      withShapes_(withShapes),
      shifts_{Zero},
      localNodes_(links.mesh().nCells(), noNode)
{
}

label meshGraph::shiftIndex(const vector& shift)
{
    // The two halves of a cyclic match only as well as the points were written
    scalar toleranceSqr = 0;
    for (const vector& known : shifts_)
    {
        toleranceSqr = max(toleranceSqr, 1e-10 * magSqr(known));
    }
    for (std::size_t i = 0; i < shifts_.size(); ++i)
    {
        if (magSqr(shifts_[i] - shift) <= toleranceSqr + 1e-8 * magSqr(shift))
        {
            return label(i);
        }
    }
    shifts_.push_back(shift);
    return label(shifts_.size()) - 1;
}

label meshGraph::nodeFor(label cell, label shift)
{
    const globalIndex& numbering = links_.numbering();
    label& n =
        shift == 0 && numbering.isLocal(cell)
            ? localNodes_[numbering.toLocal(cell)]
            : otherNodes_.try_emplace({cell, shift}, noNode).first->second;
    if (n == noNode)
    {
        n = addNode();
        identities_.emplace_back(cell, shift);
    }
    return n;
}

void meshGraph::linkTo(
    label n, const std::vector<cellRef>& neighbours, bool isHex)
{
    const label own = identities_[n].second;
    std::vector<label> nodes;
    for (const auto& [cell, shift] : neighbours)
    {
        const label image =
            magSqr(shift) > 0 ? shiftIndex(shifts_[own] + shift) : own;
        nodes.push_back(cell < 0 ? noNode : nodeFor(cell, image));
    }
    link(n, nodes, isHex);
}

bool meshGraph::listNeighbours(
    label celli, std::vector<cellRef>& neighbours) const
{
    const polyMesh& mesh = links_.mesh();
    std::vector<label> sides;
    bool isHex = mesh.cells()[celli].size() == 6;
    for (const label facei : mesh.cells()[celli])
    {
        isHex = isHex && mesh.faces()[facei].size() >= 4;
        if (links_.kind(facei) != faceKind::unresolved)
        {
            sides.push_back(facei);
        }
    }
    isHex = isHex && label(sides.size()) == 2 * nDims()
            && pairOpposites(mesh.faces(), sides);

    for (const label facei : sides)
    {
        // One weight serves all components, so it cannot turn a vector round:
        // rows stop at rotational cyclics, as they do at symmetry planes.
        const faceKind kind = links_.kind(facei);
        neighbours.push_back(
            {kind <= faceKind::translated ? links_.across(celli, facei) : -1,
             kind == faceKind::translated
                 ? links_.packed(links_.translation(facei))
                 : vector::zero});
    }
    return isHex;
}

convexCell meshGraph::localShape(label celli) const
{
    const polyMesh& mesh = links_.mesh();
    const point& centre = mesh.cellCentres()[celli];
    convexCell shape;
    scalar warp = 0;
    for (const label facei : mesh.cells()[celli])
    {
        const vector normal = links_.packed(links_.outward(celli, facei));
        if (links_.kind(facei) == faceKind::unresolved || magSqr(normal) < 0.01)
        {
            continue;
        }
        const vector unit = normalised(normal);
        shape.faces.push_back(
            {unit, unit & links_.packed(mesh.faceCentres()[facei] - centre)});
        for (const label pointi : mesh.faces()[facei])
        {
            const vector vertex = links_.packed(mesh.points()[pointi] - centre);
            shape.lower = min(shape.lower, vertex);
            shape.upper = max(shape.upper, vertex);
            warp = max(warp, mag((unit & vertex) - shape.faces.back().offset));
        }
    }

    // The planes of warped faces meet beyond the vertices. A box that cut those
    // corners off would make the overlaps depend on how the mesh is turned.
    const vector margin = links_.packed(vector::uniform(4 * warp));
    shape.lower -= margin;
    shape.upper += margin;
    return shape;
}

void meshGraph::load(label n)
{
    const auto [cell, image] = identities_[n];
    if (links_.numbering().isLocal(cell))
    {
        const label celli = links_.numbering().toLocal(cell);
        if (!isLinked(n))
        {
            std::vector<cellRef> neighbours;
            const bool isHex = listNeighbours(celli, neighbours);
            linkTo(n, neighbours, isHex);
        }
        place(
            n,
            links_.packed(links_.mesh().cellCentres()[celli]) + shifts_[image],
            roleOf((*cellTypes_)[celli]));
        return;
    }

    const auto found = remote_.find(cell);
    if (found == remote_.end())
    {
        missing_.insert(cell);
        complete_ = false;
        unload(n);
        return;
    }
    cellRecord& record = found->second;
    record.used = true;
    if (!isLinked(n))
    {
        linkTo(n, record.neighbours, record.isHex);
    }
    place(n, record.centre + shifts_[image], record.role);
}

convexCell meshGraph::shape(label n)
{
    const label cell = globalCell(n);
    if (links_.numbering().isLocal(cell))
    {
        return localShape(links_.numbering().toLocal(cell));
    }
    // A missing cell spoils the row anyway; any proper shape will do
    return role(n) == cellRole::absent
               ? convexCell::box(links_.packed(vector::one))
               : remote_.at(cell).shape;
}

void meshGraph::pack(label celli, std::vector<scalar>& stream) const
{
    std::vector<cellRef> neighbours;
    const bool isHex = listNeighbours(celli, neighbours);
    stream.insert(
        stream.end(),
        {scalar(links_.numbering().toGlobal(celli)),
         scalar((*cellTypes_)[celli]),
         scalar(isHex),
         scalar(neighbours.size())});
    put(stream, links_.packed(links_.mesh().cellCentres()[celli]));
    for (const auto& [cell, shift] : neighbours)
    {
        stream.push_back(cell);
        put(stream, shift);
    }

    if (withShapes_)
    {
        const convexCell shape = localShape(celli);
        put(stream, shape.lower);
        put(stream, shape.upper);
        stream.push_back(scalar(shape.faces.size()));
        for (const auto& [normal, offset] : shape.faces)
        {
            put(stream, normal);
            stream.push_back(offset);
        }
    }
}

const scalar* meshGraph::unpack(const scalar* stream)
{
    cellRecord& record = remote_[label(*stream++)];
    record.role = roleOf(label(*stream++));
    record.isHex = *stream++ > 0;
    record.neighbours.resize(std::size_t(*stream++));
    record.centre = takeVector(stream);
    for (auto& [cell, shift] : record.neighbours)
    {
        cell = label(*stream++);
        shift = takeVector(stream);
    }

    if (withShapes_)
    {
        record.shape.lower = takeVector(stream);
        record.shape.upper = takeVector(stream);
        record.shape.faces.resize(std::size_t(*stream++));
        for (auto& [normal, offset] : record.shape.faces)
        {
            normal = takeVector(stream);
            offset = *stream++;
        }
    }
    return stream;
}

void meshGraph::refresh(const labelUList& cellTypes, bool cyclicsChanged)
{
    cellTypes_ = &cellTypes;
    unloadAll();

    // The last step's cells are nearly all that this step will ask for
    const globalIndex& numbering = links_.numbering();
    expected_.clear();
    for (const auto& [cell, record] : remote_)
    {
        if (!record.used)
        {
            continue;
        }
        expected_.insert(cell);

        // Rows that are about to reach a further rank make it a partner in time
        const label owner = numbering.whichProcID(cell);
        for (const cellRef& next : record.neighbours)
        {
            if (next.cell >= 0 && !numbering.isLocal(owner, next.cell)
                && !numbering.isLocal(next.cell))
            {
                expected_.insert(next.cell);
            }
        }
    }
    remote_.clear();

    // A fringe that sweeps the domain must not gather it all on this rank
    if (cyclicsChanged || otherNodes_.size() > 8 * expected_.size() + 100000)
    {
        forgetAll();
        identities_.clear();
        otherNodes_.clear();
        localNodes_ = noNode;
        shifts_.resize(1);
    }
}

} // namespace Foam::bfecc
