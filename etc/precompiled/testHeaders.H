// SPDX-License-Identifier: GPL-3.0-or-later
// Precompiled for the tests.

#include "standardHeaders.H"

#include <gtest/gtest.h>
