// SPDX-License-Identifier: GPL-3.0-or-later
// Loads libbfeccFreeBodies for a case that has a free body.

#include "freeBodyLoader.H"
#include "OSspecific.H"
#include "Pstream.H"
#include "PstreamReduceOps.H"
#include "StringStream.H"

namespace Foam::bfecc
{

void loadFreeBodies(const dictionary& dynamicMeshDict)
{
    OStringStream stream;
    stream << dynamicMeshDict;
    const std::string text = stream.str();
    const auto names = [&](const char* solver)
    { return text.find(solver) != std::string::npos; };
    if (!names("sixDoFRigidBodyMotion") && !names("rigidBodyMotion")
        && !names("followBody"))
    {
        return;
    }

    std::string fault;
    const bool isLoaded = dlOpen("libbfeccFreeBodies.so", fault) != nullptr;
    if (!returnReduce(isLoaded, andOp<bool>()))
    {
        // Ranks with and without it would wait for each other
        FatalErrorInFunction
            << "The motion in constant/dynamicMeshDict needs "
            << "libbfeccFreeBodies.so, which did not\nload on every rank. Run "
            << "Allwmake again. " << fault.c_str() << exit(FatalError);
    }
}

} // namespace Foam::bfecc
