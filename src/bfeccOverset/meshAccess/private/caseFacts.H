// SPDX-License-Identifier: GPL-3.0-or-later
// What the advice on a case depends on.

#pragma once

#include "IOdictionary.H"
#include "StringStream.H"
#include "oversetZones.H"
#include "sideFiles.H"

namespace Foam::bfecc
{

//- Collective. Whether constant/dynamicMeshDict has this text, outside its comments.
inline bool motionNames(const polyMesh& mesh, const char* text)
{
    const IOdictionary file(sideFile(
        "dynamicMeshDict",
        mesh.time().constant(),
        mesh,
        IOobject::READ_IF_PRESENT));
    OStringStream stream;
    stream << static_cast<const dictionary&>(file);
    return stream.str().find(text) != std::string::npos;
}

inline bool isSteady(const fvMesh& mesh)
{
    const entry* scheme =
        mesh.schemesDict().findScoped("ddtSchemes.default", keyType::LITERAL);
    return scheme && scheme->stream().toString() == "steadyState";
}

//- Those of libbfeccFreeBodies register under this name
inline constexpr const char* freeBodiesName = "oversetBodies";

inline bool hasFreeBodies(const polyMesh& mesh)
{
    return mesh.foundObject<regIOobject>(freeBodiesName);
}

//- Collective. The zones that only refine, as they have no boundary of their own.
inline boolList zonesWithoutWalls(
    const polyMesh& mesh, const oversetZones& zones)
{
    bitSet isOnWall(mesh.nCells());
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (!polyPatch::constraintType(patch.type())
            && patch.type() != "overset")
        {
            isOnWall.set(patch.faceCells());
        }
    }
    const labelList counts =
        zones.count([&](label celli) { return isOnWall.test(celli); });
    boolList lacks(counts.size());
    forAll(lacks, zone)
    {
        lacks[zone] = !counts[zone];
    }
    return lacks;
}

} // namespace Foam::bfecc
