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

#endif
