// SPDX-License-Identifier: GPL-3.0-or-later
// The names that OpenFOAM's overset solvers give their fields.
// src/README.md has the order in which they use them.

#pragma once

#include "word.H"

namespace Foam::bfecc::solverFields
{

inline constexpr const char* velocity = "U";
inline constexpr const char* density = "rho";
inline constexpr const char* flux = "phi";
inline constexpr const char* faceVelocity = "Uf";

//- In the solvers for two phases
inline constexpr const char* massFlux = "rhoPhi";
inline constexpr const char* buoyantPressure = "p_rgh";

//- In the solvers with gravity: g & x, in cells and on faces
inline constexpr const char* potential = "gh";
inline constexpr const char* facePotential = "ghf";

//- The velocity and the flux before the pressure corrects them
inline constexpr const char* predictedVelocity = "HbyA";
inline constexpr const char* predictedFlux = "phiHbyA";

//- The momentum equation's H
inline constexpr const char* offDiagonal = "H(U)";

//- It exists only while correctPhi is at work
inline constexpr const char* fluxCorrector = "pcorr";

//- The mesh class writes it, and a restart reads it
inline constexpr const char* cellTypes = "cellTypes";

inline bool isPressure(const word& name)
{
    return name == "p" || name == buoyantPressure;
}

//- The field of which this is the gradient, or nothing
inline word gradientOf(const word& name)
{
    return name.starts_with("grad(")
               ? word(name.substr(5, name.size() - 6), false)
               : word::null;
}

inline bool isPhaseFraction(const word& name)
{
    return name.starts_with("alpha.");
}

inline bool isOldLevel(const word& name)
{
    return name.ends_with("_0");
}

//- The copy of an old level that sub-cycles keep
inline bool isSubCycleCopy(const word& name)
{
    return name.ends_with("_0_");
}

} // namespace Foam::bfecc::solverFields
