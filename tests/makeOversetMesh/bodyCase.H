// SPDX-License-Identifier: GPL-3.0-or-later
// A box of a background, in which bodies drift with a uniform stream.

#pragma once

#include "scratchFolder.H"
#include "shapes.H"

#include <sstream>

struct backgroundBox
{
    xyz low{-4, -4, 0}, high{4, 4, 1};
    std::array<int, 3> cells{20, 20, 1};

    //- The direction of the empty or wedge patches, or -1
    int flat = 2;

    //- The direction whose low side is an axis or a plane of symmetry, or -1
    int floor = -1;
    bool isWedge = false;

    //- For blockMesh, in each direction
    std::array<std::string, 3> grading{"1", "1", "1"};

    //- The stream's direction, which lies in any floor
    int along() const;
};

class bodyCase : public scratchFolder
{
    backgroundBox box_;

public:
    //- With its background meshed
    explicit bodyCase(const backgroundBox& box = {});

    void writeDictionary(
        const std::string& file,
        const std::string& entries,
        const std::string& type = "dictionary") const;

    //- Of setOversetZones, and of the check. Two steps then follow, in which
    //  the bodies move by a fifth of this length.
    struct drift
    {
        commandResult joining, check, solver;

        //- Of any cell's velocity, over the stream's
        double largestError;
    };
    drift driftWithStream(
        const std::vector<std::string>& bodies, double cellSize) const;

    //- That the bodies pass both checks, and keep the stream
    void expectSound(
        const std::vector<std::string>& bodies, double cellSize) const;
};

//- The number that follows these words; throws if there is none
double numberAfter(const std::string& output, const std::string& words);

//- With ten digits
template<class... Parts>
std::string spelt(const Parts&... parts)
{
    std::ostringstream out;
    out.precision(10);
    (out << ... << parts);
    return out.str();
}
