// SPDX-License-Identifier: GPL-3.0-or-later
// Finds the contacts of one step, and takes the bodies through them.

#include "contactStep.H"
#include "solverFields.H"
#include "exchange.H"

namespace Foam::bfecc
{

contactStep::contactStep(bodyGroup& group, std::vector<bodyPlace> start)
    : group_(group),
      start_(std::move(start)),
      deltaT_(group.mesh().time().deltaTValue())
{
}

scalar contactStep::travel(label wall, const column& velocity) const
{
    if (wall >= group_.nOurs())
    {
        return 0;
    }
    const smoothWall& body = group_.scene().wall(wall);
    const six both = group_.jacobianAt(start_[wall], body.centre()) * velocity;
    return deltaT_
           * (mag(linearOf(both)) + 2 * body.radius() * mag(angularOf(both)));
}

scalar contactStep::reachOf(label wall) const
{
    // A film's resistance comes from where it is a few times its least width
    const smoothWall& body = group_.scene().wall(wall);

    return 4 * touchSearch::resolvedCells * body.thickness() + body.width()
           + 2 * farthest_;
}

contactLaw contactStep::lawBetween(label body, label wall) const
{
    const auto lawOf = [&](label i)
    {
        contactLaw law = group_.ownerOf(i).law;
        if (law.roughness == 0)
        {
            law.roughness =
                contactLaw::usualRoughness * group_.scene().wall(i).radius();
        }
        return law;
    };
    const contactLaw one = lawOf(body);
    const contactLaw other = wall < group_.nOurs() ? lawOf(wall) : one;
    return {
        min(one.restitution, other.restitution),
        min(one.friction, other.friction),
        min(one.roughness, other.roughness)};
}

void contactStep::add(
    const touch& where,
    const contactLaw& law,
    const std::vector<rigidMove>& moves)
{
    // In 2-D, the direction that is not resolved gets the second one across
    const vector& normal = where.normal;
    const vector hidden =
        vector::one - group_.scene().links().flat(vector::one);
    vector across = normal ^ (mag(hidden) > 0 ? hidden : tieBreak);
    across = normalised(mag(across) > 0.1 ? across : normal ^ vector(0, 0, 1));
    contactPoint contact{
        where,
        law,
        {normal, across, normal ^ across, normal},
        denseMatrix::Zero(4, group_.size())};

    auto& arms = arms_.emplace_back();
    for (const label side : {0, 1})
    {
        const label wall = side == 0 ? where.one : where.other;
        if (wall >= group_.nOurs())
        {
            continue;
        }
        const point centre = group_.scene().wall(wall).centre();
        const denseMatrix jacobian = group_.jacobianAt(start_[wall], centre);
        for (label i = 0; i < 4; ++i)
        {
            const bool isFilm = i == 3 && !where.film.empty();
            vector& arm = arms[i][side];
            arm = (isFilm ? where.film.centre : where.position)
                  - moves[wall](centre);
            arm -= side * group_.scene().periodsIn(arm);
            contact.rows.row(i) +=
                (1 - 2 * side) * pushAt(arm, contact.directions[i]).transpose()
                * jacobian;
        }
    }
    if (where.other < group_.nOurs())
    {
        contact.where.wallVelocity = Zero;
    }
    contacts_.push_back(contact);
}

template<class Search>
std::vector<std::vector<touch>> contactStep::searchPairs(
    const Search& search) const
{
    std::vector<std::pair<std::size_t, touch>> own;
    for (std::size_t i = 0; i < pairs_.size(); ++i)
    {
        for (const touch& where : group_.scene().leads(pairs_[i].body)
                                      ? search(pairs_[i])
                                      : std::vector<touch>())
        {
            own.emplace_back(i, where);
        }
    }
    std::vector<std::vector<touch>> all(pairs_.size());
    for (const auto& [i, where] : all.empty() ? own : gatherAll(own))
    {
        all[i].push_back(where);
    }
    return all;
}

void contactStep::findPairs(const std::vector<label>& near)
{
    const wallScene& scene = group_.scene();
    const std::vector<rigidMove> still(scene.nWalls());
    for (const label body : near)
    {
        for (const label wall : scene.neighbours(body))
        {
            const bool isDone =
                wall < body && std::count(near.begin(), near.end(), wall);
            if (isDone || group_.passes(body, wall))
            {
                continue;
            }

            // The finer facets find the gap's shape better
            nearPair pair{body, wall, lawBetween(body, wall), body};
            if (wall < group_.nOurs()
                && scene.wall(wall).width() < 0.99 * scene.wall(body).width())
            {
                std::swap(pair.one, pair.other);
            }
            pairs_.push_back(pair);
        }
    }

    const auto touches = searchPairs(
        [&](const nearPair& pair)
        {
            return touchSearch(
                       scene, pair.one, {}, pair.other, {}, reachOf(pair.body))
                .touches(pair.law.roughness);
        });
    auto found = touches.begin();
    for (nearPair& pair : std::exchange(pairs_, {}))
    {
        for (const touch& where : *found)
        {
            add(where, pair.law, still);
            pair.depth = max(pair.depth, -where.gap);
        }
        if (!found++->empty())
        {
            pairs_.push_back(pair);
        }
    }
}

bool contactStep::addBroken(const column& displacement, const column& velocity)
{
    const wallScene& scene = group_.scene();
    const std::vector<bodyPlace> end = group_.places(displacement);
    std::vector<rigidMove> moves(scene.nWalls());
    std::transform(
        start_.begin(), start_.end(), end.begin(), moves.begin(), moveBetween);

    const std::size_t before = contacts_.size();
    const auto strideOf = [&](const nearPair& pair)
    { return travel(pair.one, velocity) + travel(pair.other, velocity); };
    const auto touches = searchPairs(
        [&](const nearPair& pair)
        {
            return touchSearch(
                       scene,
                       pair.one,
                       moves[pair.one],
                       pair.other,
                       moves[pair.other],
                       scene.wall(pair.one).thickness() + strideOf(pair)
                           + pair.depth)
                .touches();
        });
    for (std::size_t i = 0; i < pairs_.size(); ++i)
    {
        const auto& [one, other, law, body, depth] = pairs_[i];
        const scalar slack =
            1e-3 * strideOf(pairs_[i]) + 1e-9 * scene.wall(one).radius();
        for (const touch& where : touches[i])
        {
            const scalar closing =
                other < group_.nOurs() ? 0 : where.normal & where.wallVelocity;
            if (where.gap - closing * deltaT_ < -depth - slack)
            {
                add(where, law, moves);
                contactPoint& added = contacts_.back();
                added.where.gap -= added.rows.row(0).dot(displacement);
            }
        }
    }
    return contacts_.size() > before;
}

stepInContact contactStep::pass(
    const denseMatrix& mobility,
    const column& velocity,
    const column& kick,
    const std::vector<wallClearance>& clearances)
{
    for (label body = 0; body < group_.nOurs(); ++body)
    {
        farthest_ = max(farthest_, travel(body, velocity));
    }
    std::vector<label> near;
    for (label body = 0; body < group_.nOurs(); ++body)
    {
        if (clearances[body].least < reachOf(body))
        {
            near.push_back(body);
        }
    }
    if (!near.empty() && group_.fluid())
    {
        group_.scene().noteFlow(
            group_.mesh().lookupObject<volVectorField>(solverFields::velocity),
            group_.fluid()->viscosity());
    }
    findPairs(near);

    // A box that lies flat rests on more than its lowest point
    constexpr label mostRounds = 8;
    stepInContact step = passStep(contacts_, mobility, velocity, kick, deltaT_);
    for (label round = 0; round < mostRounds && !pairs_.empty()
                          && addBroken(step.displacement, velocity);
         ++round)
    {
        step = passStep(contacts_, mobility, velocity, kick, deltaT_);
    }
    impulses_ = step.impulses;
    return step;
}

six contactStep::impulseOn(label body) const
{
    six total = six::Zero();
    for (std::size_t k = 0; k < contacts_.size(); ++k)
    {
        const contactPoint& contact = contacts_[k];
        const label side = contact.where.other == body;
        for (label i = 0; i < 4 && (side || contact.where.one == body); ++i)
        {
            total += (1 - 2 * side) * impulses_[4 * label(k) + i]
                     * pushAt(arms_[k][i][side], contact.directions[i]);
        }
    }
    return total.cwiseProduct(group_.scene().resolved());
}

} // namespace Foam::bfecc
