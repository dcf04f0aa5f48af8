// SPDX-License-Identifier: GPL-3.0-or-later
// Preloaded under MPICH, lets a rank that waits give its core to another.
//
// MPICH's device ch4 has no setting for that. With more ranks than cores, each
// message then waits for a whole time slice. It polls UCX as it waits, so we
// stand between the two.

#include <dlfcn.h>
#include <sched.h>

namespace
{

using poll = unsigned (*)(void*);

//- A message between running ranks comes sooner, and costs no system call
constexpr unsigned idlePollsPerYield = 32;

} // namespace

extern "C" unsigned ucp_worker_progress(void* worker)
{
    static thread_local poll pollUcx = nullptr;
    static thread_local unsigned idlePolls = 0;
    if (!pollUcx)
    {
        // RTLD_NEXT would miss a UCX that was loaded privately, as by Python
        void* ucx = dlopen("libucp.so.0", RTLD_LAZY | RTLD_NOLOAD);
        pollUcx = reinterpret_cast<poll>(dlsym(ucx, "ucp_worker_progress"));
    }
    const unsigned events = pollUcx(worker);
    if (events == 0 && ++idlePolls % idlePollsPerYield == 0)
    {
        sched_yield();
    }
    return events;
}
