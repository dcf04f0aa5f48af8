// SPDX-License-Identifier: GPL-3.0-or-later
// Weights in proportion to the volume that each donor shares with the target.

#include "addToRunTimeSelectionTable.H"
#include "baseInterpolation.H"
#include "nearDonors.H"

#include <algorithm>

namespace Foam::bfecc
{

class cellVolumeWeightBase : public baseInterpolation
{
public:
    TypeNameNoDebug("cellVolumeWeight");

    bool usesShapes() const override { return true; }

    coverage weights(
        const donorSet& donors, const target& t, weightRow& row) const override
    {
        donorGraph& graph = donors.graph;
        const scalar volume =
            overlapVolume(*t.shape, *t.shape, Zero, graph.nDims());

        // Spread outwards through the cells that overlap the target
        std::vector<label> met{nearestNode(donors, t)};
        scalar covered = 0;
        row.clear();
        for (std::size_t i = 0; i < met.size(); ++i)
        {
            const label n = met[i];
            const scalar shared = overlapVolume(
                *t.shape,
                graph.shape(n),
                graph.centre(n) - t.position,
                graph.nDims());
            const bool overlaps = shared > 1e-9 * volume;
            if (overlaps && donors.has(n))
            {
                row.add(n, shared / volume);
                covered += shared / volume;
            }
            for (label j = 0; (overlaps || !i) && j < graph.nNeighbours(n); ++j)
            {
                const label next = graph.neighbour(n, j);
                if (graph.role(next) != cellRole::absent
                    && std::find(met.begin(), met.end(), next) == met.end())
                {
                    met.push_back(next);
                }
            }
        }

        // Cells with warped faces do not quite fill the space between them
        if (covered < 0.01)
        {
            return coverage::none;
        }
        row.makeConvex();
        return covered > 0.99 ? coverage::surrounded : coverage::oneSided;
    }
};

defineTypeName(cellVolumeWeightBase);
addToRunTimeSelectionTable(baseInterpolation, cellVolumeWeightBase, word);

} // namespace Foam::bfecc
