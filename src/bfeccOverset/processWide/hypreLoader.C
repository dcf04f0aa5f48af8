// SPDX-License-Identifier: GPL-3.0-or-later
// Loads libbfeccHypre when a run first needs it.

#include "hypreLoader.H"
#include "OSspecific.H"
#include "Pstream.H"
#include "PstreamReduceOps.H"
#include "regExp.H"

#include <map>
#include <unistd.h>

namespace Foam::bfecc
{

namespace
{

//- A serial run starts MPI for itself alone. If MPI saw a launcher's variables,
//  it would try to join a job that no one has set up.
class withoutLauncher
{
    std::map<std::string, std::string> hidden_;

public:
    withoutLauncher()
    {
        static const regExp launchers(
            "(SLURM|PMIX?|ALPS|FLUX|JSM|HYDRA|OMPI_(COMM|APP|UNIVERSE|MCA_(ess|"
            "orte|pmix)))(_.*)?");
        for (char** each = environ; !Pstream::parRun() && *each; ++each)
        {
            const std::string entry(*each),
                name = entry.substr(0, entry.find('='));
            if (launchers.match(name))
            {
                hidden_[name] = getEnv(name);
            }
        }
        for (const auto& entry : hidden_)
        {
            unsetenv(entry.first.c_str());
        }
    }
    withoutLauncher(const withoutLauncher&) = delete;
    ~withoutLauncher()
    {
        for (const auto& [name, value] : hidden_)
        {
            setenv(name.c_str(), value.c_str(), 1);
        }
    }
};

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
        const withoutLauncher alone;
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
