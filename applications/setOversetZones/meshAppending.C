// SPDX-License-Identifier: GPL-3.0-or-later
// Appends parts of one mesh to another, with their zones and sets.
//
// OpenFOAM's polyMeshAdder cannot serve: it only adds a whole mesh at the end,
// and a body that is meshed again must take its old place, or its zoneID would
// change. polyTopoChange could remove the old one, but leaves each cell in one
// zone only, and a body's cell zone holds the smaller ones in it.

#include "meshParts.H"

#include "ListOps.H"

namespace oversetSetUp
{

namespace
{

using namespace Foam;

void appendSelection(
    meshParts& merged, const selection& chosen, const labelList& newLabel)
{
    if (!merged.findLike(chosen))
    {
        merged.selections.push_back(
            {chosen.of, chosen.isSet, chosen.name, {}, {}, chosen.groups});
    }
    selection& target =
        merged.selections[merged.findLike(chosen) - merged.selections.data()];
    DynamicList<label> members;
    DynamicList<bool> flips;
    forAll(chosen.members, i)
    {
        if (newLabel[chosen.members[i]] >= 0)
        {
            members.append(newLabel[chosen.members[i]]);
            if (!chosen.flips.empty())
            {
                flips.append(chosen.flips[i]);
            }
        }
    }
    target.members.append(members);
    target.flips.append(flips);
}

//- Give the marked items, which are 0, the numbers from start. Returns the end.
label numberFrom(label start, labelList& marks)
{
    for (label& mark : marks)
    {
        mark = mark < 0 ? -1 : start++;
    }
    return start;
}

} // namespace

void appendParts(
    meshParts& merged,
    const meshParts& source,
    label first,
    label end,
    const labelList& newPatch)
{
    labelList newCell(source.nCells()), newFace(source.faces.size());
    labelList newPoint(source.points.size(), -1);
    forAll(newCell, celli)
    {
        const label part = source.partOfCell[celli];
        newCell[celli] = part >= first && part < end ? 0 : -1;
    }
    forAll(newFace, facei)
    {
        newFace[facei] = newCell[source.owner[facei]];
        for (const label pointi : source.faces[facei])
        {
            newPoint[pointi] = max(newPoint[pointi], newFace[facei]);
        }
    }

    merged.partOfCell.resize(numberFrom(merged.nCells(), newCell));
    merged.points.resize(numberFrom(merged.points.size(), newPoint));
    merged.faces.resize(numberFrom(merged.faces.size(), newFace));
    for (labelList* list :
         {&merged.owner, &merged.neighbour, &merged.patchOfFace})
    {
        list->resize(merged.faces.size());
    }

    forAll(newCell, celli)
    {
        if (newCell[celli] >= 0)
        {
            merged.partOfCell[newCell[celli]] =
                merged.nParts + source.partOfCell[celli] - first;
        }
    }
    merged.nParts += end - first;
    forAll(newPoint, pointi)
    {
        if (newPoint[pointi] >= 0)
        {
            merged.points[newPoint[pointi]] = source.points[pointi];
        }
    }
    forAll(newFace, facei)
    {
        const label to = newFace[facei], patchi = source.patchOfFace[facei];
        if (to >= 0)
        {
            merged.faces[to] = renumber(newPoint, source.faces[facei]);
            merged.owner[to] = newCell[source.owner[facei]];
            merged.neighbour[to] =
                patchi < 0 ? newCell[source.neighbour[facei]] : -1;
            merged.patchOfFace[to] = patchi < 0 ? -1 : newPatch[patchi];
        }
    }
    for (const selection& chosen : source.selections)
    {
        appendSelection(
            merged,
            chosen,
            chosen.of == element::cell   ? newCell
            : chosen.of == element::face ? newFace
                                         : newPoint);
    }
}

} // namespace oversetSetUp
