// SPDX-License-Identifier: GPL-3.0-or-later
// What the fluid does to each body's wall, and what lies near it.

#include "wallSurvey.H"
#include "solverFields.H"
#include "wallValues.H"

namespace Foam::bfecc
{

namespace
{

dictionary forceSettings(const dictionary& motion)
{
    dictionary settings;
    settings.add("type", functionObjects::forces::typeName);
    settings.add("patches", wordList());
    settings.add("rho", motion.getOrDefault<word>("rho", "rho"));
    settings.add("rhoInf", motion.getOrDefault<scalar>("rhoInf", 1));
    settings.add("CofR", vector::zero);
    return settings;
}

//- Walls that face each other by less than 3 degrees make no gap
constexpr scalar leastOpposition = 0.05;

//- What a wall at a gap, in radii, adds to a face's added mass. It is fitted to a cylinder near a plane, and ends at three radii.
scalar crowdingAt(scalar gap)
{
    return max(2 / ((gap + 0.3) * (gap + 1)) - 0.16, scalar(0));
}

//- Reynolds's force on a cylinder and on a sphere, from the part of the wall that the film covers
constexpr scalar channelSqueeze = 49, roundSqueeze = 6.3;

//- A few correctors carry the shear no further than this many first cells' heights
constexpr scalar mostHeights = 4;

//- The shear on a sphere in Stokes flow, over its radius, and in a gap, over its width
constexpr scalar curvedShear = 3, gapShear = 2;

//- Of the fluid's inertia. It keeps a massless body from spinning on round-off.
constexpr scalar leastDrag = 1e-4;

//- Fluid that is pushed aside slides along the wall too, at up to this many times the shear
constexpr scalar pushedAside = 3;

} // namespace

bodyFluid::bodyFluid(const fvMesh& mesh, const dictionary& motion)
    : amendedForces("freeBodyForces", mesh, forceSettings(motion))
{
    initialise();
}

bool bodyFluid::isThere(const fvMesh& mesh)
{
    return mesh.foundObject<volVectorField>(solverFields::velocity)
           && mesh.foundObject<volScalarField>("p");
}

vectorField bodyFluid::faceForces(const labelUList& patches) const
{
    const std::vector<symmTensorField> stress = stresses(patches);
    const auto& p = lookupObject<volScalarField>(pName_);
    vectorField all;
    forAll(patches, i)
    {
        const vectorField& areas = mesh_.Sf().boundaryField()[patches[i]];
        all.append(vectorField(
            areas * (rho(p) * p.boundaryField()[patches[i]])
            + (areas & stress[i])));
    }
    return all;
}

wallClearance measureClearance(
    const wallScene& scene,
    label body,
    scalar reach,
    const std::function<bool(label)>& passes)
{
    const fvMesh& mesh = scene.mesh();
    const labelList& faces = scene.wall(body).faces();
    wallClearance near{scalarField(faces.size(), GREAT)};
    for (const label other : scene.neighbours(body))
    {
        const bool mayPass = passes(other);
        forAll(faces, i)
        {
            const vector normal =
                -scene.links().outward(mesh.faceOwner()[faces[i]], faces[i]);
            const auto found = scene.nearest(
                other, mesh.faceCentres()[faces[i]], reach, normal);
            if (!found)
            {
                continue;
            }
            if ((found->normal & normal) < -leastOpposition
                && found->gap > -scene.wall(body).thickness())
            {
                near.gaps[i] = min(near.gaps[i], max(found->gap, scalar(0)));
            }
            if (found->gap < near.least && !mayPass
                && !scene.ignores(
                    body,
                    mesh.boundaryMesh().whichPatch(faces[i]),
                    other,
                    found->facet->patch))
            {
                near.least = found->gap;
                near.patch = found->facet->patch;
                near.thickness = scene.links().thicknessAt(faces[i]);
            }
        }
    }
    const scalar own = near.least;
    reduce(near.least, minOp<scalar>());
    near.patch =
        returnReduce(own == near.least ? near.patch : -1, maxOp<label>());
    near.thickness =
        returnReduce(own == near.least ? near.thickness : 0, maxOp<scalar>());
    return near;
}

wallSurvey::wallSurvey(
    const wallScene& scene, const wallShares& shares, label body)
    : scene_(scene),
      wall_(scene.wall(body)),
      shares_(shares.of(body))
{
}

template<class Sum, class Term>
Sum wallSurvey::sum(const Term& term) const
{
    Sum total = Sum::Zero();
    forAll(shares_, i)
    {
        const label facei = wall_.faces()[i];
        total += shares_[i] * term(i, facei, scene_.mesh().faceOwner()[facei]);
    }
    sumOverRanks(total);
    return total;
}

six wallSurvey::pushOn(label facei, const vector& direction) const
{
    return pushAt(
               scene_.mesh().faceCentres()[facei] - wall_.centre(), direction)
        .cwiseProduct(scene_.resolved());
}

six wallSurvey::normalSpeeds(label facei) const
{
    return pushOn(
        facei, scene_.links().outward(scene_.mesh().faceOwner()[facei], facei));
}

six wallSurvey::total(const UList<vector>& faceForces) const
{
    return sum<six>([&](label i, label facei, label)
                    { return pushOn(facei, faceForces[i]); });
}

sixBySix wallSurvey::cover(
    const volScalarField& density, const wallClearance& near) const
{
    const scalar radius = wall_.radius();
    return sum<sixBySix>(
        [&](label i, label facei, label celli) -> sixBySix
        {
            const scalar crowding = crowdingAt(near.gaps[i] / radius);
            const six speeds = normalSpeeds(facei);
            return density[celli] * mag(scene_.mesh().faceAreas()[facei])
                   * (1 + crowding) * speeds * speeds.transpose();
        });
}

sixBySix wallSurvey::drag(
    const volScalarField& density,
    const volScalarField& viscosity,
    const wallClearance& near,
    scalar rate) const
{
    const fvMesh& mesh = scene_.mesh();
    const scalar radius = wall_.radius();
    const auto gapAt = [&](label i)
    { return max(near.gaps[i], scene_.links().thicknessAt(wall_.faces()[i])); };

    // A film resists as the square of its breadth, over the cube of its width
    scalar narrowest = GREAT, filmArea = 0;
    forAll(shares_, i)
    {
        narrowest = min(narrowest, gapAt(i));
        filmArea += mag(mesh.faceAreas()[wall_.faces()[i]]) / sqr(gapAt(i));
    }
    reduce(narrowest, minOp<scalar>());
    const scalar part =
        returnReduce(filmArea, sumOp<scalar>()) * sqr(narrowest) / wall_.area();
    const bool isChannel =
        scene_.links().nDims() < 3 && scene_.wedgeShare() == 1;
    const scalar squeeze =
        (isChannel ? channelSqueeze * sqr(part) : roundSqueeze * part)
        * sqr(radius) / narrowest;

    const auto* eddies = mesh.findObject<volScalarField>("nut");
    return sum<sixBySix>(
        [&](label i, label facei, label celli) -> sixBySix
        {
            const scalar rho = density[celli];
            const scalar mu =
                onBoundary(viscosity, facei)
                + (eddies ? rho * mag(onBoundary(*eddies, facei)) : 0);

            const scalar height = scene_.links().thicknessAt(facei) / 2;
            const scalar layer =
                min(std::sqrt(sqr(height) + mu / (rho * rate)),
                    mostHeights * height);
            const scalar along =
                mu * (1 / layer + curvedShear / radius + gapShear / gapAt(i))
                + leastDrag * rho * radius * rate;
            const scalar across =
                pushedAside * along + mu * squeeze / sqr(gapAt(i));
            const sixBySix carry =
                alongArm(mesh.faceCentres()[facei] - wall_.centre())
                * scene_.resolved().asDiagonal();
            const six speeds = normalSpeeds(facei);
            return mag(mesh.faceAreas()[facei])
                   * (along * carry.topRows<3>().transpose()
                          * carry.topRows<3>()
                      + (across - along) * speeds * speeds.transpose());
        });
}

six wallSurvey::misfit(const volVectorField& U, const six& velocity) const
{
    // The last column is the right side of a least-squares fit
    using system = Eigen::Matrix<double, 6, 7>;
    const auto fit = sum<system>(
        [&](label, label facei, label celli) -> system
        {
            const vector& area = scene_.mesh().faceAreas()[facei];
            const six speeds = normalSpeeds(facei);
            system terms;
            terms << mag(area) * speeds * speeds.transpose(),
                speeds * ((U[celli] & area) - mag(area) * speeds.dot(velocity));
            return terms;
        });
    const six least = 1e-6 * wall_.area()
                      * sixOf(vector::one, vector::one * sqr(wall_.radius()));
    return inverseWherePossible(
               fit.leftCols<6>() + sixBySix(least.asDiagonal()))
           * fit.col(6);
}

} // namespace Foam::bfecc
