// SPDX-License-Identifier: GPL-3.0-or-later
// Has the C library keep freed memory for the next temporary field.

#pragma once

#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace Foam::bfecc
{

//- glibc hands each block of over 32 MB back to the kernel, which must then clear
//  new pages for the next. A user's own settings of it stand.
inline void keepFreedMemory()
{
#ifdef __GLIBC__
    if (!std::getenv("MALLOC_MMAP_MAX_") && !std::getenv("GLIBC_TUNABLES"))
    {
        mallopt(M_MMAP_MAX, 0);
        mallopt(M_TRIM_THRESHOLD, -1);
    }
#endif
}

} // namespace Foam::bfecc
