// SPDX-License-Identifier: GPL-3.0-or-later
// Takes the roots from a mesh, and keeps them in a file for restarts.

#include "rootCells.H"
#include "IFstream.H"
#include "OFstream.H"
#include "exchange.H"
#include "processorPolyPatch.H"

namespace Foam::bfecc
{

namespace
{

using root = rootCells::root;
constexpr label numbersInRoot = 30;

fileName rootsPath(const polyMesh& mesh)
{
    const Time& time = mesh.time();
    return time.rootPath() / time.globalCaseName() / time.constant()
           / "backgroundRoots";
}

//- In 2-D the lower flat face, so that the last direction is the flat one
label baseOf(const cellLinks& links, label celli)
{
    const polyMesh& mesh = links.mesh();
    const vector flat = vector::one - links.flat(vector::one);
    const cell& faces = mesh.cells()[celli];
    return *std::min_element(
        faces.begin(),
        faces.end(),
        [&](label a, label b)
        {
            return (links.outward(celli, a) & flat)
                   < (links.outward(celli, b) & flat);
        });
}

std::optional<root> rootOf(const cellLinks& links, label celli)
{
    const polyMesh& mesh = links.mesh();
    const cell& faces = mesh.cells()[celli];
    const label basei = baseOf(links, celli);
    const face base = mesh.faceOwner()[basei] == celli
                          ? mesh.faces()[basei].reverseFace()
                          : mesh.faces()[basei];
    if (base.size() != 4)
    {
        return {};
    }

    // On a wedge's axis, the two flat faces share their corners
    const auto isOnAxis = [&](label pointi)
    {
        return std::count_if(
                   faces.begin(),
                   faces.end(),
                   [&](label facei)
                   {
                       return links.kind(facei) == faceKind::unresolved
                              && mesh.faces()[facei].found(pointi);
                   })
               > 1;
    };
    std::array<label, 8> corners{
        base[0], base[1], base[3], base[2], base[0], base[1], base[3], base[2]};
    for (const edge& e : faces.edges(mesh.faces()))
    {
        for (int i = 0; i < 4; ++i)
        {
            const label other = e.otherVertex(corners[i]);
            corners[i + 4] =
                other >= 0 && !base.found(other) && !isOnAxis(corners[i])
                    ? other
                    : corners[i + 4];
        }
    }
    root found;
    label nMatched = 0;
    for (int side = 0; side < 6; ++side)
    {
        face outline(4);
        std::transform(
            sideCorners[side],
            sideCorners[side] + 4,
            outline.begin(),
            [&](int i) { return corners[i]; });
        outline.collapse();
        found.patches[side] = rootCells::noSide;
        for (const label facei : faces)
        {
            if (face::compare(mesh.faces()[facei], outline) != 0)
            {
                found.patches[side] =
                    links.kind(facei) == faceKind::inner
                        ? rootCells::innerSide
                        : mesh.boundaryMesh().whichPatch(facei);
                ++nMatched;
            }
        }
    }
    std::transform(
        corners.begin(),
        corners.end(),
        found.corners.begin(),
        [&](label i) { return mesh.points()[i]; });
    return nMatched == faces.size() && nMatched >= 3 + links.nDims()
               ? std::optional(found)
               : std::nullopt;
}

//- Collective
std::vector<root> rootsOfMesh(const cellLinks& links, const oversetZones& zones)
{
    const polyMesh& mesh = links.mesh();
    std::vector<root> own;
    std::vector<point> unfit;
    label nCoupled = 0;
    for (label celli = 0; celli < mesh.nCells(); ++celli)
    {
        const auto found =
            zones.hasRim(zones[celli]) ? std::nullopt : rootOf(links, celli);
        if (found)
        {
            own.push_back(*found);
            for (const label patchi : found->patches)
            {
                nCoupled +=
                    patchi >= 0
                    && isA<coupledPolyPatch>(mesh.boundaryMesh()[patchi]);
            }
        }
        else if (!zones.hasRim(zones[celli]) && unfit.empty())
        {
            unfit.push_back(mesh.cellCentres()[celli]);
        }
    }
    unfit = gatherAll(unfit);
    own = gatherAll(own);
    if (!unfit.empty() || globalSum(nCoupled) || own.empty()
        || links.nDims() < 2)
    {
        OStringStream cause;
        unfit.empty()
            ? cause << "it has "
                    << (own.empty()         ? "none"
                        : links.nDims() < 2 ? "one direction"
                                            : "cyclic patches")
            : cause << "its cell at " << unfit[0] << " is no hexahedron";
        FatalErrorInFunction
            << "adaptiveRefinement in constant/dynamicMeshDict cannot refine "
               "this mesh's background:\n"
            << cause.str().c_str()
            << ". It needs hexahedra, as from blockMesh, with no cyclic\nand "
               "no overset patch. Or leave it out, and let makeOversetMesh "
               "make blocks."
            << exit(FatalError);
    }
    return own;
}

//- Collective. None unless the run restarts on a mesh that a run has changed.
std::vector<root> rootsOfFile(const polyMesh& mesh)
{
    scalarList numbers;
    if (Pstream::master() && mesh.time().timeIndex() > 0
        && mesh.facesInstance() != mesh.time().constant()
        && isFile(rootsPath(mesh)))
    {
        IFstream(rootsPath(mesh))() >> numbers;
    }
    std::vector<root> roots(numbers.size() / numbersInRoot);
    const scalar* next = numbers.cdata();
    for (root& each : roots)
    {
        for (point& corner : each.corners)
        {
            corner = {next[0], next[1], next[2]};
            next += 3;
        }
        for (label& patchi : each.patches)
        {
            patchi = label(*next++);
        }
    }
    return gatherAll(roots);
}

} // namespace

rootCells::rootCells(const cellLinks& links, const oversetZones& zones)
    : nDims_(int(links.nDims())),
      resolved_(links.flat(vector::one)),
      roots_(rootsOfFile(links.mesh()))
{
    if (roots_.empty())
    {
        roots_ = rootsOfMesh(links, zones);
    }
    connect();
}

void rootCells::write(const polyMesh& mesh) const
{
    if (!Pstream::master())
    {
        return;
    }
    OFstream file(rootsPath(mesh));
    file.precision(17);
    file << "// For restarts of adaptiveRefinement: each background cell's 8 "
            "corners and 6 patches"
         << nl << numbersInRoot * size() << nl << '(' << nl;
    for (const root& each : roots_)
    {
        for (const point& corner : each.corners)
        {
            file << corner.x() << ' ' << corner.y() << ' ' << corner.z() << ' ';
        }
        for (const label patchi : each.patches)
        {
            file << ' ' << patchi;
        }
        file << nl;
    }
    file << ')' << endl;
    if (!file.good())
    {
        FatalErrorInFunction << "Cannot write " << file.name()
                             << ", which a restart needs." << exit(FatalError);
    }
}

} // namespace Foam::bfecc
