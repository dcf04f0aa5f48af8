// SPDX-License-Identifier: GPL-3.0-or-later
// Reads and checks the oversetInterpolation block.

#pragma once

#include "fvMesh.H"
#include "holeSettings.H"
#include "rowBuilder.H"
#include "wordRes.H"

namespace Foam::bfecc
{

//- docs/settings.md describes each key
struct oversetSettings
{
    //- The block as given, with the stock method's own keys
    dictionary block;

    word method = "bfecc";
    word connectivity = "inverseDistance";
    scheme rows;
    holeSettings holes;
    bool conserveMass = true;
    bool separateRows = true;
    bool spanningMultigrid = true;
    bool reuseGeometry = true;
    bool sharpSurface = true;
    bool balancedGravity = true;
    bool fillHoles = true;
    wordRes boundedFields;

    //- Stops with advice if the block is wrong
    explicit oversetSettings(const dictionary& oversetInterpolation);

    //- The names under which our stencil can be selected
    static wordList methods();

    //- One block from the two places, either of which may have none of ours.
    //  dynamicMeshDict wins, and the log says where the two disagree.
    static dictionary merge(
        const dictionary& fvSchemes, const dictionary& dynamicMeshDict);

    //- The block with which the stock method runs
    dictionary stockBlock() const;

    //- The hole settings, with the cutting patches of this mesh
    holeSettings holesFor(const polyBoundaryMesh& patches) const;

    void report() const;

    //- Say which of these settings do nothing without bfeccOversetFvMesh
    void reportMissingMeshClass() const;
};

} // namespace Foam::bfecc
