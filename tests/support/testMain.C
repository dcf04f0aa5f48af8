// SPDX-License-Identifier: GPL-3.0-or-later
// The entry point of every test program.

#include <gtest/gtest.h>

#include "error.H"

int main(int argc, char** argv)
{
    testing::InitGoogleTest(&argc, argv);
    Foam::FatalError.throwExceptions();
    Foam::FatalIOError.throwExceptions();
    return RUN_ALL_TESTS();
}
