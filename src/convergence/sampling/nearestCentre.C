// SPDX-License-Identifier: GPL-3.0-or-later
// A search for the nearest centre among some cells of a grid.

#include "nearestCentre.H"

#include "indexedOctree.H"
#include "treeDataPoint.H"

struct convergence::nearestCentre::searchTree
{
    const cellGrid& grid;
    std::vector<int> cells;
    Foam::pointField points;
    std::unique_ptr<Foam::indexedOctree<Foam::treeDataPoint>> octree;

    //- The octree has absolute tolerances, so it gets a mesh of unit size
    Foam::point scaled(const position& point) const
    {
        const position span = difference(grid.bounds.max, grid.bounds.min);
        const position along =
            grid.alongAxes(difference(point, grid.bounds.min));
        return Foam::point(along[0], along[1], along[2]) / magnitude(span);
    }
};

convergence::nearestCentre::nearestCentre(
    const cellGrid& grid, std::vector<int> cells)
    : tree_(new searchTree{grid, std::move(cells), Foam::pointField(), nullptr})
{
    Foam::pointField& points = tree_->points;
    points.setSize(static_cast<Foam::label>(tree_->cells.size()));
    forAll(points, i)
    {
        points[i] = tree_->scaled(grid.centres[tree_->cells[i]]);
    }

    // A cube, shifted so that its mid-planes miss the plane of a 2-D mesh
    const Foam::boundBox tight(points, false);
    const double side = Foam::cmptMax(tight.span()) + 1e-9;
    const Foam::point corner =
        tight.min() - side * Foam::vector(0.0113, 0.0127, 0.0139);
    const Foam::treeBoundBox cube(
        corner, corner + 1.03 * side * Foam::vector::one);

    constexpr int maxLevels = 20;
    constexpr double pointsPerLeaf = 16;
    constexpr double maxDuplicity = 3;
    tree_->octree = std::make_unique<Foam::indexedOctree<Foam::treeDataPoint>>(
        Foam::treeDataPoint(points),
        cube,
        maxLevels,
        pointsPerLeaf,
        maxDuplicity);
}

convergence::nearestCentre::~nearestCentre() = default;

int convergence::nearestCentre::find(const position& point) const
{
    const Foam::point target = tree_->scaled(point);
    const double beyondFirst = 2 * Foam::magSqr(target - tree_->points[0]) + 1;
    return tree_
        ->cells[tree_->octree->findNearest(target, beyondFirst).index()];
}
