// SPDX-License-Identifier: GPL-3.0-or-later
// Random choices that are the same with every compiler.

#ifndef seededDraws_H
#define seededDraws_H

#include <cstdlib>
#include <random>
#include <string>
#include <vector>

class seededDraws
{
    std::mt19937 random_;

protected:
    std::string description_;

    explicit seededDraws(unsigned seed)
        : random_(seed)
    {
    }

    //- Not std's distributions, which differ between compilers
    double between(double low, double high)
    {
        return low
               + (high - low) * double(random_()) / double(std::mt19937::max());
    }

    bool chance(double probability) { return between(0, 1) < probability; }

    //- One of the choices, noted under its label
    std::string pick(
        const std::string& label, const std::vector<std::string>& choices)
    {
        const std::string& choice = choices[random_() % choices.size()];
        description_ += choice.empty() ? "" : label + ' ' + choice + ", ";
        return choice;
    }

public:
    const std::string& description() const { return description_; }
};

//- As many as Allsweep asks for, or else the few of Alltest
inline unsigned nSetUps(unsigned few)
{
    const char* const asked = std::getenv("BFECC_SET_UPS");
    return asked ? std::stoul(asked) : few;
}

#endif
