// SPDX-License-Identifier: GPL-3.0-or-later
// A 3-D body: places its surface, and has snappyHexMesh mesh round it.

#include "bodyShape.H"

#include "caseFiles.H"
#include "surfaceFile.H"

#include <sched.h>

#include <iomanip>
#include <iostream>

namespace meshMaker
{

namespace
{

class surfaceBody : public bodyShape
{
    const meshRequest& request_;
    Foam::triSurface surface_;

    //- Up to half the height of the cells above them
    int countLayers(const blockPlan& plan) const
    {
        const double steps = std::log(0.4 * plan.wallCell / plan.firstHeight)
                             / std::log(request_.growth);
        return std::max(int(steps), 0) + 1;
    }

    nameList patchNames() const
    {
        nameList names;
        for (const auto& region : surface_.patches())
        {
            names.push_back(request_.name + '_' + std::string(region.name()));
        }
        return names.size() > 1 ? names : nameList{request_.name};
    }

    //- Returns the log
    std::string runSnappy(const blockPlan& plan, meshFolder& folder) const;

    std::string snappyEntries(const blockPlan& plan, int nLayers) const;

public:
    surfaceBody(
        const meshRequest& request, const background& ground, noteList& notes);

    bool holdsAny(const Foam::pointField& points) const override
    {
        return enclosesAny(surface_, points);
    }

    double estimateCells(const blockPlan& plan) const override
    {
        const double r = request_.refinement;
        return plan.nearBoxes[request_.partIndex].nCells()
               + wallSize / Foam::sqr(plan.wallCell / r) * r
                     * (countLayers(plan) + 4 * (plan.wallLevel > 0));
    }

    nearMesh mesh(const blockPlan& plan, meshFolder& folder) const override;
};

surfaceBody::surfaceBody(
    const meshRequest& request, const background& ground, noteList& notes)
    : request_(request),
      surface_(readSurface(request, notes))
{
    needsBox = true;
    surface_.movePoints(placed(surface_.points(), request, ground));
    bounds = boundBox(surface_.localPoints(), false);
    for (const Foam::labelledTri& f : surface_)
    {
        wallSize += f.mag(surface_.points());
    }
    std::cout << "A surface of " << surface_.size()
              << " triangles, with the area " << wallSize << std::endl;
    findCuts(ground);
}

std::string surfaceBody::snappyEntries(const blockPlan& plan, int nLayers) const
{
    // Near a corner that no plane of symmetry has taken, and on no face
    const cellBlock& nearBox = plan.nearBoxes[request_.partIndex];
    const boundBox box = nearBox.box();
    const vector inset =
        vector(0.31, 0.27, 0.21) * plan.wallCell / request_.refinement;
    point inFluid = box.max() - inset;
    for (const mirrorPlane& plane : nearBox.mirrors)
    {
        if (plane.sense < 0)
        {
            inFluid[plane.direction] = (box.min() + inset)[plane.direction];
        }
    }

    // Finer grids have more layers in the same thickness
    const int nCoarse = countLayers(plan);
    const double growth = std::pow(request_.growth, double(nCoarse) / nLayers);
    const double first =
        plan.firstHeight * (growth - 1) / (request_.growth - 1);

    const std::string& name = request_.name;
    const int level = plan.wallLevel;
    std::string bands;
    for (int i = 0; i < std::max(level, 1); ++i)
    {
        // Three or four cells of each size
        bands +=
            text(" (", ((4 << i) - 1) * plan.wallCell, ' ', level - i, ')');
    }
    const int finest = level + request_.edgeLevel;
    std::string regions, layers;
    for (const std::string& patch : patchNames())
    {
        regions += text(' ', patch, " { name ", patch, "; }");
        layers += text(patch, " { nSurfaceLayers ", nLayers, "; } ");
    }
    const bool hasRegions = surface_.patches().size() > 1;
    std::ostringstream out;
    out << std::setprecision(10)
        << "castellatedMesh true;\nsnap true;\naddLayers true;\n"
           "mergeTolerance 1e-8;\n\n"
        << "geometry { " << name << ".obj { type triSurfaceMesh; name " << name
        << ';' << (hasRegions ? " regions {" + regions + " }" : "")
        << " } }\n\ncastellatedMeshControls\n{\n"
        << "    features ({ file \"" << name << ".eMesh\"; level " << finest
        << "; });\n    refinementSurfaces { " << name << " { level (" << level
        << ' ' << finest << "); patchInfo { type wall; "
        << (hasRegions ? "inGroups (" + name + "); " : "") << "} } }\n"
        << "    refinementRegions { " << name << " { mode distance; levels ("
        << bands << " ); } }\n"
        << "    locationInMesh " << vectorText(inFluid) << R"(;
    nCellsBetweenLevels 2;
    resolveFeatureAngle 30;
    maxLocalCells 2000000000;
    maxGlobalCells 2000000000;
    minRefinementCells 0;
    allowFreeStandingZoneFaces false;
}

snapControls
{
    tolerance 2;
    nSmoothPatch 3;
    nSolveIter 30;
    nRelaxIter 5;
    nFeatureSnapIter 5;
    explicitFeatureSnap true;
    implicitFeatureSnap false;
    multiRegionFeatureSnap false;
}

addLayersControls
{
    layers { )"
        << layers << "}\n"
        << "    relativeSizes false;\n    firstLayerThickness " << first
        << ";\n    expansionRatio " << growth << ";\n    minThickness "
        << first / 4 << R"(;
    featureAngle 130;
    slipFeatureAngle 30;
    nGrow 0;
    nBufferCellsNoExtrude 0;
    nLayerIter 30;
    nRelaxIter 5;
    nSmoothNormals 3;
    nSmoothSurfaceNormals 1;
    nSmoothThickness 10;
    maxFaceThicknessRatio 0.5;
    maxThicknessToMedialRatio 0.3;
    minMedialAxisAngle 90;
}

// Inside checkMesh's limits
meshQualityControls
{
    maxNonOrtho 65;
    maxBoundarySkewness 3.8;
    maxInternalSkewness 3.8;
    maxConcave 80;
    minVol )"
        << 1e-6 * first * Foam::sqr(plan.wallCell) << R"(;
    minTetQuality 1e-15;
    minArea -1;
    minTwist 0.02;
    minDeterminant -1;
    minFaceWeight 0.02;
    minVolRatio 0.01;
    minTriangleTwist -1;
    nSmoothScale 4;
    errorReduction 0.75;
}
)";
    return out.str();
}

std::string surfaceBody::runSnappy(
    const blockPlan& plan, meshFolder& folder) const
{
    // With fewer, splitting and joining the mesh take what the cores save
    constexpr double cellsPerCore = 1e5;
    cpu_set_t usable;
    sched_getaffinity(0, sizeof usable, &usable);
    const int cores =
        request_.cores
            ? request_.cores
            : int(std::min<double>(
                CPU_COUNT(&usable), estimateCells(plan) / cellsPerCore));
    const std::string& near = request_.nearCase;
    if (cores < 2)
    {
        return folder.run(near, "snappyHexMesh -overwrite");
    }
    const vector span = bounds.span();
    vector slices = vector::one;
    slices[std::max_element(span.cdata(), span.cdata() + 3) - span.cdata()] =
        cores;
    folder.writeDictionary(
        near + "/system/decomposeParDict",
        "Slices along the body.",
        text(
            "numberOfSubdomains ",
            cores,
            ";\nmethod hierarchical;\ncoeffs { n ",
            vectorText(slices),
            "; }\n"));
    folder.run(near, "decomposePar -force");

    // Open MPI counts a core with two threads once
    std::string log = folder.run(
        near,
        text(
            "OMPI_MCA_rmaps_base_oversubscribe=1 mpirun -np ",
            cores,
            " snappyHexMesh -parallel -overwrite"));
    folder.run(near, "reconstructParMesh -constant -mergeTol 1e-10");
    folder.run(near, "rm -r processor*");
    return log;
}

nearMesh surfaceBody::mesh(const blockPlan& plan, meshFolder& folder) const
{
    const fs::path near = request_.nearCase;
    const std::string file = request_.name + ".obj";
    std::ostringstream obj;
    obj << std::setprecision(16);
    for (const point& p : surface_.localPoints())
    {
        obj << "v " << p[0] << ' ' << p[1] << ' ' << p[2] << '\n';
    }
    const nameList patches = patchNames();
    label region = -1;
    for (const Foam::labelledTri& f : surface_.localFaces())
    {
        if (std::exchange(region, f.region()) != f.region())
        {
            obj << "g " << patches[region] << '\n';
        }
        obj << "f " << f[0] + 1 << ' ' << f[1] + 1 << ' ' << f[2] + 1 << '\n';
    }
    fs::create_directories(folder.path() / near / "constant/triSurface");
    gridStudy::writeFile(
        folder.path() / near / "constant/triSurface" / file, obj.str());

    const int nLayers = std::lround(countLayers(plan) * request_.refinement);
    folder.writeBlocks({plan.nearBoxes[request_.partIndex]}, &request_);
    folder.writeDictionary(
        near / "system/surfaceFeatureExtractDict",
        "The edges to which the mesh snaps.",
        file
            + "\n{\n    extractionMethod extractFromSurface;\n"
              "    extractFromSurfaceCoeffs { includedAngle 140; }\n}\n");
    folder.writeDictionary(
        near / "system/snappyHexMeshDict",
        "Cuts the body out of the box, and adds its layers.",
        snappyEntries(plan, nLayers));
    folder.run(near, "blockMesh");
    folder.run(near, "surfaceFeatureExtract");
    const std::string log = runSnappy(plan, folder);

    // "Added 10 out of 20 cells (50%)."
    const std::size_t line = log.rfind("\nAdded ");
    std::istringstream words(log.substr(std::min(line, log.size()), 80));
    std::string word;
    double added = 0, wanted = 1;
    words >> word >> added >> word >> word >> wanted;
    return {"snappyHexMesh", nLayers, added / std::max(wanted, 1.0)};
}

} // namespace

std::unique_ptr<bodyShape> readSurfaceBody(
    const meshRequest& request, const background& ground, noteList& notes)
{
    return std::make_unique<surfaceBody>(request, ground, notes);
}

} // namespace meshMaker
