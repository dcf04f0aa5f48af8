// SPDX-License-Identifier: GPL-3.0-or-later
// For programs that look for this header of libbfeccBasics here.

#include "../../basics/folderEntries.H"
