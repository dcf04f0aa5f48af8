// SPDX-License-Identifier: GPL-3.0-or-later
// Warns when the force on a wall in a narrow gap is mostly noise.

#include "forceNoiseWatch.H"
#include "oversetZones.H"
#include "solverFields.H"
#include "volFields.H"
#include "wallPolyPatch.H"
#include "caseFacts.H"

namespace Foam::bfecc
{

namespace
{

//- A start rings for fewer steps than this, and the sums remember as many
constexpr label memorySteps = 8;

//- A sine of 12 steps a period has kinks of a quarter of its size
constexpr scalar noisyKinks = 0.4;

} // namespace

void forceNoiseWatch::note(const fringeView& fringe)
{
    // Gaps that shut have their own messages, and free bodies their own guard
    const fvMesh& mesh = fringe.mesh();
    const auto* p = mesh.findObject<volScalarField>("p");
    if (hasWarned_ || !p || !fringe.gaps().nGhosts || fringe.gaps().nShut
        || hasFreeBodies(mesh))
    {
        steps_ = 0;
        return;
    }
    vectorField forces(fringe.zones().size(), Zero);
    for (const fvPatchScalarField& wall : p->boundaryField())
    {
        for (label i = 0;
             isA<wallPolyPatch>(wall.patch().patch()) && i < wall.size();
             ++i)
        {
            forces[fringe.zones()[wall.patch().faceCells()[i]]] +=
                wall[i] * wall.patch().Sf()[i];
        }
    }
    reduce(
        forces,
        [](const vectorField& a, const vectorField& b)
        { return vectorField(a + b); });

    byZone_.resize(forces.size());
    const scalar kept = ++steps_ > memorySteps ? 1 - 1.0 / memorySteps : 0;
    forAll(forces, zone)
    {
        auto& [last, size, kinks] = byZone_[zone];
        last = {forces[zone], last[0], last[1]};
        size = kept * size + mag(last[1]);
        kinks = kept * kinks + mag(last[0] - 2 * last[1] + last[2]);
        if (steps_ > 2 * memorySteps && fringe.zones().hasRim(zone)
            && kinks > noisyKinks * size && !std::exchange(hasWarned_, true))
        {
            Info << "bfeccOverset: warning: the force on the wall of zone "
                 << zone << " jumps from step to step, by "
                 << std::round(100 * kinks / size)
                 << " % of its size. A narrow gap magnifies the fringe's error "
                    "in mass, so trust only the mean force. A longer time step "
                    "lessens the jumps, and so do more cells across the gap"
                 << endl;
        }
    }
}

} // namespace Foam::bfecc
