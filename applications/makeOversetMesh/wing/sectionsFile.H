// SPDX-License-Identifier: GPL-3.0-or-later
// Reads a wing's file of sections.

#pragma once

#include "meshRequest.H"

namespace meshMaker
{

struct wingSection
{
    fs::path outline;

    //- The twist is in degrees, and x and z are the quarter chord's
    double y, chord, twist, x, z;

    int line;
};

//- Two or more, in the order of y
std::vector<wingSection> readSections(const fs::path& file, noteList& notes);

} // namespace meshMaker
