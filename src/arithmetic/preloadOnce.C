// SPDX-License-Identifier: GPL-3.0-or-later
// Gives a solver back the LD_PRELOAD that it had before our launcher, or each
// program that it starts would load all of OpenFOAM.

#include <cstdlib>

namespace
{

[[gnu::constructor]] void restorePreload()
{
    if (const char* before = std::getenv("BFECC_PRELOAD_BEFORE"))
    {
        setenv("LD_PRELOAD", before, true);
        unsetenv("BFECC_PRELOAD_BEFORE");
    }
}

} // namespace
