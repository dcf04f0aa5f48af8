// SPDX-License-Identifier: GPL-3.0-or-later
// A channel and a ring in two folders, not yet an overset case.

#ifndef setUp_channelCase_H
#define setUp_channelCase_H

#include "scratchFolder.H"

#include <vector>

//- The case is the folder c, and the ring's is c/body. Commands run in c.
class channelCase
{
    scratchFolder folder_;

public:
    static constexpr int backgroundCells = 48 * 24, ringCells = 4 * 12 * 14;

    //- The edits are commands, which run before the two meshes are made
    explicit channelCase(const std::string& edits = "");

    commandResult run(const std::string& command) const;

    commandResult mustRun(const std::string& command) const;

    std::string read(const std::string& file) const;

    //- Add text to a file
    void append(const std::string& file, const std::string& text) const;

    //- As OpenFOAM reads it, without spaces at its ends
    std::string entry(const std::string& file, const std::string& key) const;

    //- The numbers in a field's internalField
    std::vector<double> values(const std::string& file) const;

    //- The names and checksums of everything in the case
    std::string fingerprint() const;

    //- Expect setOversetZones to fail with these words, and to change nothing
    void expectRefusal(
        const std::string& arguments, const std::string& words) const;

    //- Expect setOversetZones to succeed, and to change nothing
    void expectNoChange(const std::string& arguments) const;
};

//- The arguments that make the case ready
inline const std::string usual = " body -oversetPatches outer -switch";

//- So many zeros, then so many ones, and so on
std::vector<double> zoneNumbers(const std::vector<int>& counts);

#endif
