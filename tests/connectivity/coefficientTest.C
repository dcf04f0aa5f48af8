// SPDX-License-Identifier: GPL-3.0-or-later
// Coefficients that jump across the donors, evaluated as a solver does it.

#include <gtest/gtest.h>

#include "planarCase.H"

using namespace Foam;

namespace
{

//- As at the edge of a dense porous zone
double jump(const point& p)
{
    return p.x() + 0.3 * p.y() < 0.66 ? 1 : 1e6;
}

class coefficientTest : public testing::Test
{
protected:
    const planarCase c{{40, {{{0.5, 0.5, 0}, {0.3, 0.3, 0}, Zero, 31}}, ""}};

    double leastEvaluated(const word& name) const
    {
        autoPtr<volScalarField> field = c.field(name, jump);
        field->correctBoundaryConditions();
        return min(field->primitiveField());
    }
};

TEST_F(coefficientTest, staysPositiveWhereAnotherFieldOvershoots)
{
    EXPECT_LT(leastEvaluated("T"), 0);
    for (const char* name : {"nu", "thermo:mu.air", "rDeltaT", "rAU", "A(U)"})
    {
        EXPECT_GE(leastEvaluated(name), 0.5 - 1e-9) << name;
    }
}

TEST_F(coefficientTest, aUniformVelocityComesOutOfAnyDiagonal)
{
    const vector velocity(1, 2, 0);
    autoPtr<volScalarField> A = c.field("A(U)", jump);
    volVectorField H("H(U)", *A * velocity);
    A->correctBoundaryConditions();
    volScalarField rAU("rAU", 1 / *A);
    c.mesh().interpolate(rAU.primitiveFieldRef());
    rAU.correctBoundaryConditions();
    H.correctBoundaryConditions();

    EXPECT_GT(min(rAU.primitiveField()), 0);
    EXPECT_LT(
        max(mag(rAU.primitiveField() * H.primitiveField() - velocity)), 1e-12);
}

} // namespace
