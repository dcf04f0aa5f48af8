// SPDX-License-Identifier: GPL-3.0-or-later
// The channel and its ring, joined, as the check and the solver judge them.

#ifndef checkedCase_H
#define checkedCase_H

#include "channelCase.H"

#include <gtest/gtest.h>

class checkedCase : public channelCase
{
public:
    static constexpr const char* clean = "Verdict: no problem found.";

    using channelCase::channelCase;

    commandResult join() const { return mustRun("setOversetZones" + usual); }

    //- From the word Verdict on
    commandResult verdict(
        const std::string& launcher = "", const std::string& options = "") const
    {
        commandResult result =
            run(launcher + " checkOversetInterpolation -methods '()' -noFields "
                + options);
        const std::size_t start = result.output.find("Verdict: ");
        EXPECT_NE(start, std::string::npos) << result.output;
        result.output.erase(0, start);
        return result;
    }

    //- The warnings of a run, which must get to its end
    std::string warnings(const std::string& solver = "overPimpleDyMFoam") const
    {
        return mustRun(
                   solver + " > log; grep 'bfeccOverset: warning' log || true")
            .output;
    }

    //- Both the check and the solver say this, and nothing else
    void expectOnly(const std::string& words) const
    {
        const commandResult found = verdict();
        EXPECT_TRUE(found.mentions("Verdict: 1 problem.")) << found.output;
        EXPECT_TRUE(found.mentions(words)) << found.output;
        const std::string said = warnings();
        EXPECT_NE(said.find(words), std::string::npos) << said;
        EXPECT_EQ(said.find('\n'), said.size() - 1) << said;
    }

    void expectClean() const
    {
        const commandResult found = verdict();
        EXPECT_TRUE(found.mentions(clean)) << found.output;
        EXPECT_EQ(warnings(), "");
    }

    void decompose() const
    {
        mustRun(R"({ grep FoamFile system/fvSchemes
          echo 'numberOfSubdomains 2; method simple; coeffs { n (1 2 1); }'
        } > system/decomposeParDict; decomposePar)");
    }
};

#endif
