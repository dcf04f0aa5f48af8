// SPDX-License-Identifier: GPL-3.0-or-later
// A mesh as plain lists, which can be merged and ordered before it is written.

#include "meshParts.H"

#include "madeMeshes.H"

#include "ListOps.H"
#include "StringStream.H"

#include <numeric>

namespace oversetSetUp
{

label meshParts::findPatch(const std::string& name) const
{
    for (label patchi = 0; patchi < label(patches.size()); ++patchi)
    {
        if (patches[patchi].name == name)
        {
            return patchi;
        }
    }
    return -1;
}

const selection* meshParts::findCellZone(const std::string& name) const
{
    return findLike({element::cell, false, name, {}, {}, ""});
}

const selection* meshParts::findLike(const selection& other) const
{
    for (const selection& one : selections)
    {
        if (one.of == other.of && one.isSet == other.isSet
            && one.name == other.name)
        {
            return &one;
        }
    }
    return nullptr;
}

bool meshParts::hasBlocks() const
{
    return std::any_of(
        patches.begin(),
        patches.end(),
        [](const meshPatch& patch)
        {
            return convergence::isAmong(gridStudy::blockGroup, patch.groups)
                   || convergence::isAmong(gridStudy::partGroup, patch.groups)
                   || convergence::isAmong(gridStudy::guestGroup, patch.groups);
        });
}

labelList meshParts::patchSizes() const
{
    labelList sizes(patches.size(), 0);
    for (const label patchi : patchOfFace)
    {
        if (patchi >= 0)
        {
            ++sizes[patchi];
        }
    }
    return sizes;
}

labelList meshParts::partSizes() const
{
    labelList sizes(nParts, 0);
    for (const label part : partOfCell)
    {
        ++sizes[part];
    }
    return sizes;
}

std::vector<Foam::boundBox> meshParts::partBoxes() const
{
    std::vector<Foam::boundBox> boxes(nParts, Foam::boundBox::invertedBox);
    forAll(faces, facei)
    {
        if (patchOfFace[facei] >= 0)
        {
            for (const label pointi : faces[facei])
            {
                boxes[partOfFace(facei)].add(points[pointi]);
            }
        }
    }
    return boxes;
}

labelList meshParts::partsFilledBy(const labelList& cells) const
{
    labelList counts(nParts, 0), filled;
    for (const label celli : cells)
    {
        ++counts[partOfCell[celli]];
    }
    const labelList sizes = partSizes();
    forAll(counts, part)
    {
        if (counts[part] == sizes[part])
        {
            filled.append(part);
        }
        else if (counts[part])
        {
            return {};
        }
    }
    return filled;
}

std::string boxText(const Foam::boundBox& box)
{
    Foam::OStringStream corners;
    corners.precision(4);
    corners << box.min() << ' ' << box.max();
    return corners.str();
}

void orderPatches(meshParts& mesh, const labelList& order)
{
    const labelList newPatch = Foam::invert(mesh.patches.size(), order);
    std::vector<meshPatch> patches;
    for (const label patchi : order)
    {
        patches.push_back(mesh.patches[patchi]);
    }
    mesh.patches = patches;

    // The internal faces come first, as if they were patch -1
    labelList next(order.size() + 2, 0);
    for (label& patchi : mesh.patchOfFace)
    {
        patchi = patchi < 0 ? -1 : newPatch[patchi];
        ++next[patchi + 2];
    }
    std::partial_sum(next.begin(), next.end(), next.begin());
    labelList newFace(mesh.faces.size());
    forAll(newFace, facei)
    {
        newFace[facei] = next[mesh.patchOfFace[facei] + 1]++;
    }

    Foam::inplaceReorder(newFace, mesh.faces);
    for (labelList* list : {&mesh.owner, &mesh.neighbour, &mesh.patchOfFace})
    {
        Foam::inplaceReorder(newFace, *list);
    }
    for (selection& chosen : mesh.selections)
    {
        if (chosen.of == element::face)
        {
            Foam::inplaceRenumber(newFace, chosen.members);
        }
    }
}

} // namespace oversetSetUp
