// SPDX-License-Identifier: GPL-3.0-or-later
// Every difference between OpenFOAM releases that the compiler must know of.

#pragma once

// Our tolerances assume doubles, and our solvers that scalar is solveScalar
#if defined(WM_SP) || defined(WM_SPDP)
#error                                                                         \
    "bfeccOverset needs double precision: source an OpenFOAM that was built \
with WM_PRECISION_OPTION=DP, not SP or SPDP."
#endif

// lduInterfaceField's update functions gained two parameters in v2112
#if OPENFOAM >= 2112
#define BFECC_INTERFACE_ADDRESSING const lduAddressing&, const label,
#else
#define BFECC_INTERFACE_ADDRESSING
#endif

// writeObject took the stream's options one by one until v1912
#if OPENFOAM >= 2006
#define BFECC_WRITE_PARAMETERS IOstreamOption options, const bool onThisRank
#define BFECC_WRITE_ARGUMENTS options, onThisRank
#define BFECC_IN_BINARY IOstreamOption(IOstreamOption::BINARY), true
#else
#define BFECC_WRITE_PARAMETERS                                                 \
    IOstream::streamFormat format, IOstream::versionNumber version,            \
        IOstream::compressionType compression, const bool onThisRank
#define BFECC_WRITE_ARGUMENTS format, version, compression, onThisRank
#define BFECC_IN_BINARY                                                        \
    IOstream::BINARY, IOstream::currentVersion, IOstream::UNCOMPRESSED, true
#endif

// Until v2106, fvMeshDistribute joined the points that lay within a distance
#if OPENFOAM >= 2106
#define BFECC_DISTRIBUTOR(mesh) mesh
#else
#define BFECC_DISTRIBUTOR(mesh) mesh, 1e-10 * (mesh).bounds().mag()
#endif

// The class that holds an overset mesh's matrix addressing. With it came the
// overset condition's holeCellValue.
#if __has_include("oversetFvMeshBase.H")
#define BFECC_OVERSET_BASE oversetFvMeshBase
#define BFECC_HOLE_VALUE                                                       \
    (this->setHoleCellValue_ ? &this->holeCellValue_ : nullptr)
#else
#define BFECC_OVERSET_BASE dynamicOversetFvMesh
#define BFECC_HOLE_VALUE nullptr
#endif

namespace Foam::bfecc
{

//- Whether this rank takes part in an AMI's exchange. In the releases that give
//  it a communicator, ranks with none of its faces may have none. Call it with
//  0.
template<class AMI>
auto exchangesAcross(const AMI& ami, int) -> decltype(ami.comm() >= 0)
{
    return ami.singlePatchProc() < 0 && ami.comm() >= 0;
}

template<class AMI>
bool exchangesAcross(const AMI& ami, long)
{
    return ami.singlePatchProc() < 0;
}

//- Stop a type of field evaluating its coupled patches after each piece of
//  algebra, in the releases that do. Call it with 0; true if it was on.
template<class Boundary>
auto stopLocalEvaluation(int) -> decltype(bool(Boundary::localConsistency))
{
    const bool wasOn = Boundary::localConsistency;
    Boundary::localConsistency = 0;
    return wasOn;
}

template<class Boundary>
bool stopLocalEvaluation(long)
{
    return false;
}

//- The same, in the releases that have one switch for all fields
template<class AnyField>
auto stopAllLocalEvaluation(int)
    -> decltype(bool(AnyField::localBoundaryConsistency(0)))
{
    return AnyField::localBoundaryConsistency(0);
}

template<class AnyField>
bool stopAllLocalEvaluation(long)
{
    return false;
}

//- Whether stock has more than three types of cell. Call it with 0.
template<class Stencil>
constexpr auto hasPorousCells(int) -> decltype(Stencil::POROUS, true)
{
    return true;
}

template<class Stencil>
constexpr bool hasPorousCells(long)
{
    return false;
}

} // namespace Foam::bfecc
