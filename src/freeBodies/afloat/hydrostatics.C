// SPDX-License-Identifier: GPL-3.0-or-later
// The solid that a body's wall encloses, and how it floats.

#include "hydrostatics.H"
#include "exchange.H"
#include "mathematicalConstants.H"
#include "rootBetween.H"
#include "sideFiles.H"
#include "wedgePolyPatch.H"
#include "transform.H"

namespace Foam::bfecc
{

namespace
{

using triangle3 = std::array<point, 3>;

dictionary constantFile(const polyMesh& mesh, const word& name)
{
    return IOdictionary(sideFile(
        name, mesh.time().constant(), mesh, IOobject::READ_IF_PRESENT));
}

//- The corners of the part of a triangle that lies under a level
std::vector<point> clippedAt(
    const triangle3& corners, const vector& up, scalar level)
{
    std::vector<point> kept;
    for (int i = 0; i < 3; ++i)
    {
        const point &a = corners[i], &b = corners[(i + 1) % 3];
        const scalar over = (a & up) - level, next = (b & up) - level;
        if (over < 0)
        {
            kept.push_back(a);
        }
        if ((over < 0) != (next < 0))
        {
            kept.push_back(a + (b - a) * over / (over - next));
        }
    }
    return kept;
}

} // namespace

std::optional<fluidPair> fluidPair::of(const polyMesh& mesh)
{
    const dictionary plain = constantFile(mesh, "transportProperties");
    const wordList names = plain.getOrDefault(
        "phases",
        constantFile(mesh, "thermophysicalProperties")
            .getOrDefault("phases", wordList()));
    if (names.size() != 2)
    {
        return {};
    }
    const auto densityOf = [&](const word& phase)
    {
        dimensionedScalar density("rho", dimDensity, 0);
        const dictionary state =
            constantFile(mesh, "thermophysicalProperties." + phase)
                .subOrEmptyDict("mixture")
                .subOrEmptyDict("equationOfState");
        density.readIfPresent(
            plain.found(phase) ? plain.subDict(phase) : state);
        return state.getOrDefault("rho0", density.value());
    };
    const scalar first = densityOf(names[0]), second = densityOf(names[1]);
    return fluidPair{
        IOobject::groupName("alpha", names[0]),
        first >= second,
        max(first, second),
        min(first, second)};
}

enclosedSolid::enclosedSolid(const polyMesh& mesh, const labelHashSet& walls)
    : box_(boundBox::invertedBox)
{
    for (const label patchi : walls.sortedToc())
    {
        for (const face& outline : mesh.boundaryMesh()[patchi])
        {
            const point middle = outline.centre(mesh.points());
            forAll(outline, i)
            {
                triangles_.push_back(
                    {middle,
                     mesh.points()[outline.nextLabel(i)],
                     mesh.points()[outline[i]]});
            }
            box_.add(mesh.points(), outline);
        }
    }
    triangles_ = gatherAll(triangles_);
    box_.reduce();
    flat_ = (vector::one - vector(mesh.geometricD())) / 2;
    findCuts(mesh, walls);
}

void enclosedSolid::findCuts(const polyMesh& mesh, const labelHashSet& walls)
{
    bitSet isOnWall(mesh.nPoints());
    for (const label patchi : walls)
    {
        isOnWall.set(mesh.boundaryMesh()[patchi].meshPoints());
    }
    std::vector<mirror> planes, sides;
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        const bool isWedge = isA<wedgePolyPatch>(patch);
        const auto isNew =
            [&, &known = isWedge ? sides : planes](const vector& normal)
        {
            return std::none_of(
                known.begin(),
                known.end(),
                [&](const mirror& one)
                { return mag(one.normal - normal) < 1e-3; });
        };
        for (label i = 0; (isWedge || patch.type().starts_with("symmetry"))
                          && i < patch.size();
             ++i)
        {
            if (std::any_of(
                    patch[i].begin(),
                    patch[i].end(),
                    [&](label pointi) { return isOnWall.test(pointi); })
                && isNew(patch.faceNormals()[i]))
            {
                (isWedge ? sides : planes)
                    .push_back(
                        {patch.faceNormals()[i], patch.faceCentres()[i]});
            }
        }
    }
    vector taken = flat_;
    for (const mirror& plane : gatherAll(planes))
    {
        if ((cmptMag(plane.normal) & taken) < 0.5)
        {
            mirrors_.push_back(plane);
            taken += cmptMag(plane.normal);
            share_ /= 2;
        }
    }
    if (sides = gatherAll(sides); !sides.empty())
    {
        // Both sides lean back from the radius
        const auto& [normal, origin] = sides[0];
        const vector radial = -normalised(normal - cmptMultiply(flat_, normal));
        axis_ =
            box_.centre()
            + radial * ((origin - box_.centre()) & normal) / (radial & normal);
        taken += cmptMag(radial);
        share_ *= -(radial & normal) * mag(flat_ & normal)
                  / constant::mathematical::pi;
    }
    for (direction d = 0; d < 3; ++d)
    {
        alongCuts_[d] = taken[d] < 1e-3;
    }
}

std::pair<vector, vector> enclosedSolid::freedoms() const
{
    // With one plane it turns about that plane's normal, and with more not at
    // all
    const scalar nFree = cmptSum(alongCuts_);
    return {
        alongCuts_,
        nFree == 3   ? vector::one
        : nFree == 2 ? vector(vector::one - alongCuts_)
                     : vector::zero};
}

bool enclosedSolid::isClosed() const
{
    vector opening = Zero;
    scalar area = 0;
    for (const auto& [a, b, c] : triangles_)
    {
        opening += (b - a) ^ (c - a);
        area += mag((b - a) ^ (c - a));
    }
    return mag(alongCuts_) > 0
           && mag(cmptMultiply(alongCuts_, opening)) < 1e-4 * area
           && solid().size > 0;
}

std::pair<scalar, scalar> enclosedSolid::heights(const vector& up) const
{
    scalar low = GREAT, high = -GREAT;
    for (const triangle3& corners : triangles_)
    {
        low = min(low, corners[1] & up);
        high = max(high, corners[1] & up);
    }
    return {low, high};
}

moments enclosedSolid::whole(moments part) const
{
    for (const auto& [normal, origin] : mirrors_)
    {
        const tensor flip = tensor::I - 2 * normal * normal;
        const vector arm = normal * ((part.centre - origin) & normal);
        part.spread =
            (part.spread + transform(flip, part.spread)) / 2 + arm * arm;
        part.centre -= arm;
    }
    if (axis_)
    {
        const tensor along = alongCuts_ * alongCuts_,
                     across = tensor::I - along;
        const vector arm = across & (part.centre - *axis_);
        part.spread = along * (along && part.spread)
                      + across * ((across && part.spread) + magSqr(arm)) / 2;
        part.centre -= arm;
    }
    return part;
}

moments enclosedSolid::sumUnder(
    const vector& up, scalar level, bool isCut) const
{
    // Each piece of the wall stands for the column from it to the level. Cuts
    // are upright, and so have none.
    const point origin = box_.centre();
    scalar size = 0;
    vector first = Zero;
    tensor second = Zero;
    const auto add = [&](const point& place, scalar weight)
    {
        size += weight;
        first += weight * (place - origin);
        second += weight * (place - origin) * (place - origin);
    };
    const auto addColumn = [&](const point& foot, scalar area)
    {
        const scalar depth = level - (foot & up), gauss = 0.5 / std::sqrt(3.0);
        for (const scalar part : {0.5 - gauss, 0.5 + gauss})
        {
            add(foot + (isCut ? 1 : part) * depth * up,
                area * (isCut ? 1 : depth) / 2);
        }
    };
    for (const triangle3& corners : triangles_)
    {
        const std::vector<point> wet = clippedAt(corners, up, level);
        for (std::size_t i = 2; i < wet.size(); ++i)
        {
            // A rule that is exact for cubics
            const triangle3 piece{wet[0], wet[i - 1], wet[i]};
            const scalar area =
                -(((piece[1] - piece[0]) ^ (piece[2] - piece[0])) & up) / 2;
            const point middle = (piece[0] + piece[1] + piece[2]) / 3;
            addColumn(middle, -27 * area / 48);
            for (const point& corner : piece)
            {
                addColumn(0.6 * middle + 0.4 * corner, 25 * area / 48);
            }
        }
    }
    if (size <= 0)
    {
        return {0, origin, Zero};
    }
    return whole(
        {size,
         origin + first / size,
         second / size - first * first / sqr(size)});
}

moments enclosedSolid::solid() const
{
    const vector up = normalised(alongCuts_);
    return submerged(up, heights(up).second + 0.01 * box_.mag());
}

scalar enclosedSolid::levelFor(const vector& up, scalar volume) const
{
    const scalar low = heights(up).first, span = heights(up).second - low,
                 all = solid().size;
    return low
           + span
                 * rootBetween(
                     0,
                     1,
                     0.5,
                     1e-12,
                     [&](scalar x)
                     {
                         return std::pair(
                             (submerged(up, low + x * span).size - volume)
                                 / all,
                             sumUnder(up, low + x * span, true).size * span
                                 / all);
                     });
}

scalar enclosedSolid::metacentricHeight(
    const vector& up,
    scalar level,
    const point& centreOfMass,
    const vector& axis) const
{
    const moments wet = submerged(up, level), cut = sumUnder(up, level, true);
    const vector aside = up ^ axis;
    const bool isCut = level < heights(up).second;
    return (isCut ? cut.size * ((aside * aside) && cut.spread)
                        / (wet.size + VSMALL)
                  : 0)
           + ((wet.centre - centreOfMass) & up);
}

} // namespace Foam::bfecc
