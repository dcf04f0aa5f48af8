// SPDX-License-Identifier: GPL-3.0-or-later
// The points at which the grids are compared, grouped into regions.

#ifndef commonPoints_H
#define commonPoints_H

#include "gridFamily.H"
#include "studyOptions.H"
#include "zoneSampler.H"

namespace convergence
{

struct pointRegion
{
    std::string name;
    std::vector<int> points;

    //- Those that the reference case covers too
    std::vector<int> referencePoints;

    refinementRatios ratios{};
};

//- What became of the coarse cells that are not holes
struct pointCounts
{
    long candidates = 0;
    long inBoxes = 0;
    long inFinerHoles = 0;
    long outsideFiner = 0;
    long belowCubic = 0;
    long outsideReference = 0;

    void operator+=(const pointCounts& other);
};

//- The centres of the coarse cells, where the coarse grid needs no sampling
class commonPoints
{
public:
    //- The index of the reference case, after coarse, medium and fine
    static constexpr int reference = 3;

private:
    std::vector<int> coarseCells_;
    std::vector<double> volumes_;

    //- By grid and point; none for the coarse grid
    std::array<std::vector<sampleStencil>, 4> stencils_;

    std::vector<pointRegion> regions_;
    pointCounts counts_;

    void choosePoints(const caseTriple& cases, const studyOptions& options);

    void coverByReference(
        const finishedCase& coarse,
        const finishedCase& referenceCase,
        const studyOptions& options);

    void makeRegions(
        const finishedCase& coarse,
        const std::map<int, refinementRatios>& ratios,
        const studyOptions& options);

public:
    //- From the meshes last read. referenceCase may be null.
    commonPoints(
        const caseTriple& cases,
        const finishedCase* referenceCase,
        const studyOptions& options);

    //- "all" comes first
    const std::vector<pointRegion>& regions() const { return regions_; }

    const std::vector<double>& volumes() const { return volumes_; }
    const pointCounts& counts() const { return counts_; }

    //- A grid's values at the points; 0 where it does not cover them
    std::vector<double> sample(
        int grid, const std::vector<double>& cellValues) const;
};

} // namespace convergence

#endif
