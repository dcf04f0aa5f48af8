// SPDX-License-Identifier: GPL-3.0-or-later
// Writes OpenFOAM cases whose fields have an error of known order.

#ifndef plantedCase_H
#define plantedCase_H

#include "scratchFolder.H"

#include <array>
#include <functional>
#include <vector>

using xyz = std::array<double, 3>;

//- A background block with a hole, and a turned block that covers the hole
struct plantedCase
{
    struct cell
    {
        //- Before the mesh is scaled and shifted; z is 0 in 2-D
        xyz at;

        int zone;

        //- The spacing of the cell's zone
        double h;

        double time;
    };

    int dimension = 2;

    //- Without it there is only the background, with cell zones left and right
    bool overset = true;

    std::vector<double> times{1};

    //- Of the inner block, in radians per unit time
    double turnRate = 0;

    double scale = 1;
    xyz shift{0, 0, 0};

    //- Of a 2-D mesh
    double thickness = 0.1;

    //- Applied to the points of the unit domain; it must be affine in a cell
    std::function<xyz(const xyz&)> stretch = [](const xyz& x) { return x; };

    int digits = 17;

    //- The planted order, and a term added to p
    std::function<double(const cell&)> order = [](const cell&) { return 2; };
    std::function<double(const cell&)> extra = [](const cell&) { return 0; };

    //- The amplitude of the planted error
    double error = 1;

    //- Write the case with n cells along the background, and nInner along the
    //  inner block (3n/4 if 0)
    void write(
        const scratchFolder& folder,
        const std::string& name,
        int n,
        int nInner = 0) const;

    //- Write the cases c, m and f
    void writeThree(const scratchFolder& folder, std::array<int, 3> n) const;
};

#endif
