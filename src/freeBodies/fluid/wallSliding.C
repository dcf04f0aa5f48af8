// SPDX-License-Identifier: GPL-3.0-or-later
// Makes movingWallVelocity second order on a free body.

#include "wallSliding.H"
#include "movingWallVelocityFvPatchVectorField.H"

namespace Foam::bfecc
{

namespace
{

using stockWall = movingWallVelocityFvPatchVectorField;

//- It has no type name of its own, and so is written and copied as OpenFOAM's
struct slidingWall : stockWall
{
    point centre = Zero;
    vector velocity = Zero, rate = Zero;

    explicit slidingWall(const stockWall& stock)
        : stockWall(stock, stock.internalField())
    {
    }

    void updateCoeffs() override
    {
        if (updated())
        {
            return;
        }
        stockWall::updateCoeffs();
        const vectorField normals(patch().nf());
        const vectorField& centres = patch().Cf();
        forAll(normals, i)
        {
            const vector lack =
                velocity + (rate ^ (centres[i] - centre)) - (*this)[i];
            (*this)[i] += lack - normals[i] * (normals[i] & lack);
        }
    }
};

} // namespace

void slideWall(
    volVectorField& U, label patchi, const point& centre, const six& velocity)
{
    // Asking for write access would make U store its old level too early
    auto& conditions = const_cast<volVectorField::Boundary&>(U.boundaryField());
    if (isType<stockWall>(conditions[patchi]))
    {
        conditions.set(
            patchi, new slidingWall(refCast<stockWall>(conditions[patchi])));
    }
    if (auto* wall = dynamic_cast<slidingWall*>(&conditions[patchi]))
    {
        wall->centre = centre;
        wall->velocity = linearOf(velocity);
        wall->rate = angularOf(velocity);
    }
}

} // namespace Foam::bfecc
