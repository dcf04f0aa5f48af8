// SPDX-License-Identifier: GPL-3.0-or-later
// Finds how each zone has moved, if it has kept its shape.

#include "rigidZones.H"

namespace Foam::bfecc
{

rigidZones::rigidZones(const polyMesh& mesh, const oversetZones& zones)
    : zoneOf_(mesh.nPoints(), -1),
      anchors_(zones.size(), FixedList<label, 3>(-1))
{
    forAll(mesh.faces(), facei)
    {
        const label zone = zones[mesh.faceOwner()[facei]];
        for (const label pointi : mesh.faces()[facei])
        {
            const label before = std::exchange(zoneOf_[pointi], zone);
            zonesSharePoints_ |= before >= 0 && before != zone;
            anchors_[zone] = pointi;
        }
    }

    const pointField& points = mesh.points();
    const auto choose = [&](label which, const auto& distanceSqr)
    {
        const List<FixedList<label, 3>> soFar(anchors_);
        scalarList most(zones.size(), Zero);
        forAll(zoneOf_, pointi)
        {
            const label zone = zoneOf_[pointi];
            if (zone < 0)
            {
                continue;
            }
            const point& first = points[soFar[zone][0]];
            const scalar away = distanceSqr(
                points[pointi] - first, points[soFar[zone][1]] - first);
            if (away > most[zone])
            {
                most[zone] = away;
                anchors_[zone][which] = pointi;
            }
        }
    };
    const auto fromFirst = [](const vector& arm, const vector&)
    { return magSqr(arm); };
    choose(0, fromFirst);
    choose(1, fromFirst);
    choose(
        2,
        [](const vector& arm, const vector& line)
        { return magSqr(arm ^ line); });
}

std::optional<rigidZones::motions> rigidZones::between(
    const pointField& from, const pointField& to, boolList* deforms) const
{
    if (zonesSharePoints_)
    {
        return {};
    }
    constexpr scalar roundOff = 1e-14;
    motions found(anchors_.size());
    scalarList tolerances(anchors_.size(), Zero);
    forAll(anchors_, zone)
    {
        const FixedList<label, 3>& a = anchors_[zone];
        if (a[0] < 0 || (deforms && (*deforms)[zone]))
        {
            continue;
        }
        const tensor then(from[a[0]], from[a[1]], from[a[2]]);
        const tensor now(to[a[0]], to[a[1]], to[a[2]]);
        if (!std::equal(now.v_, now.v_ + tensor::nComponents, then.v_))
        {
            rigidMotion motion = motionBetween(then, now);
            if (mag(motion.rotation - tensor::I) <= roundOff)
            {
                motion.rotation = tensor::I;
            }
            found[zone] = motion;
        }
        tolerances[zone] = sqr(roundOff) * (magSqr(then) + magSqr(now));
    }

    forAll(zoneOf_, pointi)
    {
        const label zone = zoneOf_[pointi];
        if (zone < 0 || (deforms && (*deforms)[zone]))
        {
            continue;
        }
        const std::optional<rigidMotion>& motion = found[zone];
        if (magSqr(
                (motion ? motion->forwards(from[pointi]) : from[pointi])
                - to[pointi])
            > tolerances[zone])
        {
            if (!deforms)
            {
                return {};
            }
            (*deforms)[zone] = true;
            found[zone].reset();
        }
    }
    return found;
}

} // namespace Foam::bfecc
