// SPDX-License-Identifier: GPL-3.0-or-later
// The parts of one command, which share their blocks.

#pragma once

#include "bodyShape.H"
#include <deque>

namespace meshMaker
{

class assembly
{
    const meshRequest& request_;
    const background& ground_;

    //- One for each file. The shapes refer to the requests.
    std::deque<meshRequest> requests_;
    std::vector<std::unique_ptr<bodyShape>> shapes_;

    void checkUnits(const meshRequest& part, const boundBox& body) const;
    void findAxis();

public:
    bodyRoom room;

    //- Throws if a file is unfit
    assembly(
        const meshRequest& request, const background& ground, noteList& notes);

    //- The folders of earlier bodies whose walls the parts pass through
    std::vector<fs::path> findHosts() const;

    void checkCount(const blockPlan& plan) const;

    //- Each file's mesh, and its copies
    std::vector<nearMesh> mesh(const blockPlan& plan, meshFolder& folder);

    //- snappyHexMesh passes over what is thinner than its cells
    void checkWalls(const Foam::polyMesh& mesh, noteList& notes) const;
};

//- Whether the patch is a wall of the part, or of one of its regions
bool isWallOf(const Foam::polyPatch& patch, const meshRequest& part);

} // namespace meshMaker
