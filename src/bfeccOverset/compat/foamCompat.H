// SPDX-License-Identifier: GPL-3.0-or-later
// Every difference between OpenFOAM releases that concerns us.

#ifndef bfecc_foamCompat_H
#define bfecc_foamCompat_H

// lduInterfaceField's update functions gained two parameters in v2012
#if OPENFOAM >= 2012
#define BFECC_INTERFACE_ADDRESSING const lduAddressing&, const label,
#else
#define BFECC_INTERFACE_ADDRESSING
#endif

// The class that holds an overset mesh's matrix addressing
#if __has_include("oversetFvMeshBase.H")
#define BFECC_OVERSET_BASE oversetFvMeshBase
#else
#define BFECC_OVERSET_BASE dynamicOversetFvMesh
#endif

namespace Foam::bfecc
{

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

} // namespace Foam::bfecc

#endif
