// SPDX-License-Identifier: GPL-3.0-or-later
// Loads libbfeccHypre when a run first needs it.

#include "hypreLoader.H"
#include "OSspecific.H"
#include "Pstream.H"
#include "PstreamReduceOps.H"

namespace Foam::bfecc
{

namespace
{

const multigridLibrary* load()
{
    std::string fault;
    void* const handle = dlOpen("libbfeccHypre.so", fault);
    const auto make = reinterpret_cast<decltype(&bfeccMultigridLibrary)>(
        handle ? dlSymFind(handle, "bfeccMultigridLibrary") : nullptr);

    multigridLibrary* library = nullptr;
    if (returnReduce(make != nullptr, andOp<bool>()) && make)
    {
        // OpenFOAM ends MPI with a warning unless it began it too
        library = make();
        fault = library->start(Pstream::nProcs(), [] { UPstream::initNull(); });
    }
    else
    {
        fault = "libbfeccHypre.so did not load on every rank. Install hypre "
                "(Debian's libhypre-dev) and run Allwmake again";
    }
    if (returnReduce(fault.empty(), andOp<bool>()))
    {
        return library;
    }
    Info << "bfeccOverset: warning: multigrid sees each zone alone, which is "
         << "several times slower on a large mesh: " << fault.c_str() << endl;
    return nullptr;
}

} // namespace

const multigridLibrary* loadHypre()
{
    static const multigridLibrary* const library = load();
    return library;
}

} // namespace Foam::bfecc
