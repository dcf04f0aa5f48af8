// SPDX-License-Identifier: GPL-3.0-or-later
// A 3-D body: checks its surface, and has snappyHexMesh mesh round it.

#include "bodyShape.H"

#include "caseFiles.H"

#include "MeshedSurface.H"
#include "mergePoints.H"
#include "quaternion.H"
#include "triSurface.H"

#include <cstring>
#include <iomanip>
#include <iostream>

namespace meshMaker
{

namespace
{

//- Three to a triangle. OpenFOAM's reader crashes on a file that is cut short,
//  and takes a binary one for text if it begins with 'solid', as many do.
Foam::pointField stlCorners(const fs::path& file)
{
    constexpr std::size_t headerSize = 84, facetSize = 50;
    const std::string bytes = gridStudy::contentsOf(file);
    std::uint32_t count = 0;
    if (bytes.size() >= headerSize)
    {
        std::memcpy(&count, &bytes[headerSize - sizeof count], sizeof count);
    }
    Foam::DynamicList<point> corners;
    const std::size_t binarySize = headerSize + facetSize * count;
    if (bytes.size() >= binarySize && convergence::holds(bytes, {"\0", 1}))
    {
        for (std::size_t i = 0; i < 3 * count; ++i)
        {
            float p[3];
            const std::size_t facet = headerSize + facetSize * (i / 3);
            std::memcpy(p, &bytes[facet + sizeof p * (1 + i % 3)], sizeof p);
            corners.append(point(p[0], p[1], p[2]));
        }
        return Foam::pointField(corners);
    }

    std::istringstream words(convergence::lowerCase(bytes));
    bool isEnded = false;
    for (std::string word; words >> word;)
    {
        isEnded = word == "endsolid" || (isEnded && word != "facet");
        if (word == "solid" || word == "endsolid")
        {
            std::getline(words, word);
        }
        else if (point p; word == "vertex" && words >> p[0] >> p[1] >> p[2])
        {
            corners.append(p);
        }
    }
    if (!isEnded || !words.eof() || corners.size() % 3)
    {
        throw inputError(
            file.string(),
            " is cut short or damaged after ",
            corners.size() / 3,
            " triangles, or is no STL file.");
    }
    return Foam::pointField(corners);
}

Foam::triSurface readTriangles(const fs::path& file)
{
    Foam::pointField points;
    Foam::DynamicList<Foam::triFace> triangles;
    if (convergence::lowerCase(file.extension().string()) == ".obj")
    {
        const Foam::MeshedSurface<Foam::face> surface(
            Foam::fileName(file.string()), Foam::word("obj"));
        points = surface.points();
        const auto isKnown = [&](label i)
        { return i >= 0 && i < points.size(); };
        for (const Foam::face& f : surface.surfFaces())
        {
            if (f.size() < 3 || !std::all_of(f.begin(), f.end(), isKnown))
            {
                throw inputError(
                    file.string(), " has a face whose corners are not given.");
            }
            Foam::DynamicList<Foam::face> parts;
            f.triangles(points, parts);
            for (const Foam::face& part : parts)
            {
                triangles.append(Foam::triFace(part));
            }
        }
    }
    else
    {
        points = stlCorners(file);
        for (label i = 0; i < points.size(); i += 3)
        {
            triangles.append(Foam::triFace(i, i + 1, i + 2));
        }
    }
    if (triangles.size() < 4 || !(sum(mag(points)) < 1e30))
    {
        throw inputError(
            file.string(), " is damaged, or has fewer than four triangles.");
    }

    // One region, whose triangles share their corners and have three of them
    Foam::labelList merged;
    Foam::pointField corners;
    Foam::mergePoints(
        points, 1e-7 * boundBox(points, false).mag(), false, merged, corners);
    Foam::DynamicList<Foam::triFace> faces;
    for (const Foam::triFace& f : triangles)
    {
        const Foam::triFace t(merged[f[0]], merged[f[1]], merged[f[2]]);
        if (t[0] != t[1] && t[1] != t[2] && t[2] != t[0])
        {
            faces.append(t);
        }
    }
    return {faces, corners};
}

//- Each edge must be run along as often one way as the other
void checkClosed(const Foam::triSurface& surface, const std::string& name)
{
    label nOpen = 0, nTwisted = 0;
    point open(Foam::Zero), twisted(Foam::Zero);
    forAll(surface.edges(), i)
    {
        const Foam::edge& edge = surface.edges()[i];
        int balance = 0;
        for (const label facei : surface.edgeFaces()[i])
        {
            balance += surface.localFaces()[facei].edgeDirection(edge);
        }
        if (balance != 0)
        {
            ++(balance % 2 ? nOpen : nTwisted);
            (balance % 2 ? open : twisted) = edge.centre(surface.localPoints());
        }
    }
    const auto place = [](const point& p)
    { return text('(', p[0], ' ', p[1], ' ', p[2], ')'); };
    if (nOpen)
    {
        throw inputError(
            name,
            " is open: ",
            nOpen,
            " edges lack a triangle on one side, as at ",
            place(open),
            ". Close it; surfaceCheck lists the faults.");
    }

    double volume = 0;
    const Foam::pointField& p = surface.points();
    for (const Foam::labelledTri& f : surface)
    {
        volume += (p[f[0]] - p[0]) & ((p[f[1]] - p[0]) ^ (p[f[2]] - p[0]));
    }
    if (!nTwisted
        && std::abs(volume) < 1e-9 * Foam::pow3(boundBox(p, false).mag()))
    {
        throw inputError(name, " encloses no volume. Give it a thickness.");
    }
    if (nTwisted || volume < 0)
    {
        throw inputError(
            name,
            " is inside out",
            nTwisted ? " in part, as at " + place(twisted) : "",
            ". Its triangles must face the fluid: surfaceOrient turns them.");
    }
}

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

    std::string snappyEntries(const blockPlan& plan, int nLayers) const;

public:
    surfaceBody(const meshRequest& request, const background& ground);

    double estimateCells(const blockPlan& plan) const override
    {
        const double r = request_.refinement;
        return plan.nearBox.nCells()
               + wallSize / Foam::sqr(plan.wallCell / r) * r
                     * (countLayers(plan) + 4 * (plan.wallLevel > 0));
    }

    nearMesh mesh(const blockPlan& plan, meshFolder& folder) const override;
};

surfaceBody::surfaceBody(const meshRequest& request, const background& ground)
    : request_(request),
      surface_(readTriangles(request.file))
{
    checkClosed(surface_, request.file.string());
    const vector angles = degree * ground.vectorOf(request.rotate, "-rotate");
    const point pivot = ground.vectorOf(request.origin, "-origin");
    const vector shift = ground.vectorOf(request.translate, "-translate");
    Foam::pointField points(surface_.points() * request.scale - pivot);
    for (int d = 0; d < 3; ++d)
    {
        vector axis(Foam::Zero);
        axis[d] = 1;
        points = Foam::quaternion(axis, angles[d]).R() & points;
    }
    surface_.movePoints(points + pivot + shift);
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
    const boundBox box = plan.nearBox.box();
    const vector inset =
        vector(0.31, 0.27, 0.21) * plan.wallCell / request_.refinement;
    point inFluid = box.max() - inset;
    for (const mirrorPlane& plane : plan.nearBox.mirrors)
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
    std::ostringstream out;
    out << std::setprecision(10)
        << "castellatedMesh true;\nsnap true;\naddLayers true;\n"
           "mergeTolerance 1e-8;\n\n"
        << "geometry { " << name << ".obj { type triSurfaceMesh; name " << name
        << "; } }\n\ncastellatedMeshControls\n{\n"
        << "    features ({ file \"" << name << ".eMesh\"; level " << level
        << "; });\n    refinementSurfaces { " << name << " { level (" << level
        << ' ' << level << "); patchInfo { type wall; } } }\n"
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
        << name << " { nSurfaceLayers " << nLayers << "; } }\n"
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

nearMesh surfaceBody::mesh(const blockPlan& plan, meshFolder& folder) const
{
    const fs::path near = meshFolder::nearCase;
    const std::string file = request_.name + ".obj";
    std::ostringstream obj;
    obj << std::setprecision(16);
    for (const point& p : surface_.localPoints())
    {
        obj << "v " << p[0] << ' ' << p[1] << ' ' << p[2] << '\n';
    }
    for (const Foam::labelledTri& f : surface_.localFaces())
    {
        obj << "f " << f[0] + 1 << ' ' << f[1] + 1 << ' ' << f[2] + 1 << '\n';
    }
    fs::create_directories(folder.path() / near / "constant/triSurface");
    gridStudy::writeFile(
        folder.path() / near / "constant/triSurface" / file, obj.str());

    const int nLayers = std::lround(countLayers(plan) * request_.refinement);
    folder.writeBlocks(near, {plan.nearBox});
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
    const std::string log = folder.run(near, "snappyHexMesh -overwrite");

    // "Added 10 out of 20 cells (50%)."
    const std::size_t line = log.rfind("\nAdded ");
    std::istringstream words(log.substr(std::min(line, log.size()), 80));
    std::string word;
    double added = 0, wanted = 1;
    words >> word >> added >> word >> word >> wanted;
    return {"snappyHexMesh", nLayers, added / std::max(wanted, 1.0), {}};
}

} // namespace

std::unique_ptr<bodyShape> readSurfaceBody(
    const meshRequest& request, const background& ground)
{
    if (ground.flat >= 0)
    {
        throw inputError(
            request.file.string(),
            " is a surface, but the background is 2-D. Give the body's "
            "outline, "
            "as lines of 'x y'.");
    }
    return std::make_unique<surfaceBody>(request, ground);
}

} // namespace meshMaker
