// SPDX-License-Identifier: GPL-3.0-or-later
// A mesh as plain lists, which can be merged and ordered before it is written.

#ifndef setUp_meshParts_H
#define setUp_meshParts_H

#include "caseChanges.H"

#include "boolList.H"
#include "boundBox.H"
#include "faceList.H"
#include "pointField.H"

namespace oversetSetUp
{

using Foam::label;
using Foam::labelList;

inline const fs::path meshFolder = "constant/polyMesh";

struct meshPatch
{
    std::string name, type;
    nameList groups;

    //- The other half of a cyclic or an AMI
    std::string neighbour;

    //- From the file boundary: what precedes the name, and what follows it
    std::string comments, entries;

    //- Whether this run makes it overset
    bool isRetyped = false;

    bool isOverset() const { return type == "overset"; }
};

enum class element
{
    cell,
    face,
    point
};

//- A zone or a set, in OpenFOAM's sense
struct selection
{
    element of = element::cell;
    bool isSet = false;
    std::string name;
    labelList members;

    //- Face zones only
    Foam::boolList flips;

    //- The entry inGroups, as typed
    std::string groups;
};

struct meshParts
{
    Foam::pointField points;
    Foam::faceList faces;

    //- For each face. A boundary face has no neighbour, and an internal one
    //  no patch: these are -1.
    labelList owner, neighbour, patchOfFace;

    //- Cells that faces, cyclics or AMIs join are one part. Parts are numbered
    //  in the order of their first cells.
    labelList partOfCell;
    label nParts = 0;

    std::vector<meshPatch> patches;
    std::vector<selection> selections;

    bool isBinary = false;

    //- The file boundary, around its list
    std::string boundaryHead, boundaryTail;

    label nCells() const { return partOfCell.size(); }

    label partOfFace(label facei) const { return partOfCell[owner[facei]]; }

    //- -1 if there is none
    label findPatch(const std::string& name) const;

    //- Null if there is none
    const selection* findCellZone(const std::string& name) const;

    //- The one of the same kind and name, or null
    const selection* findLike(const selection& other) const;

    //- Whether it has meshes of makeOversetMesh that blank each other: blocks, or parts
    bool hasBlocks() const;

    labelList patchSizes() const;

    labelList partSizes() const;

    std::vector<Foam::boundBox> partBoxes() const;

    //- The parts that make up these cells; none if they hold a part in part
    labelList partsFilledBy(const labelList& cells) const;
};

//- Its two corners, for a message
std::string boxText(const Foam::boundBox& box);

bool hasMesh(const fs::path& caseFolder);

meshParts readMesh(const fs::path& caseFolder);

//- Put the patches in this order, leaving out any others, and the faces with
//  them. Faces keep their order within a patch.
void orderPatches(meshParts& mesh, const labelList& order);

//- Add the source's parts from first to just before end, keeping the order of
//  everything. The faces then need orderPatches.
void appendParts(
    meshParts& merged,
    const meshParts& source,
    label first,
    label end,
    const labelList& newPatch);

//- Plan to write the files that differ from the stored mesh's
void writeMesh(
    const meshParts& mesh, const meshParts& stored, caseChanges& changes);

} // namespace oversetSetUp

#endif
