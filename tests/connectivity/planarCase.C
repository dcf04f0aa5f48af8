// SPDX-License-Identifier: GPL-3.0-or-later
// A 2-D overset case of rectangles and bodies, open in the test's process.

#include "planarCase.H"

#include <sstream>

using namespace Foam;

namespace
{

std::string dictionaryFile(const std::string& body)
{
    return "FoamFile { version 2.0; format ascii; class dictionary; object "
           "any; }\n"
           + body;
}

} // namespace

void planarCase::writeCase() const
{
    std::ostringstream vertices, blocks, rims, bodies, walls, zones, motion;
    vertices.precision(17);
    motion.precision(17);
    int nRectangles = 0;

    // Corner c of rectangle r is vertex 8 r + c at the front, and 4 more behind
    const auto rectangle =
        [&](const point& centre, const vector& half, std::ostream& sides)
    {
        const int first = 8 * nRectangles++;
        for (int i = 0; i < 8; ++i)
        {
            const double x =
                centre.x() + (i % 4 == 1 || i % 4 == 2 ? 1 : -1) * half.x();
            const double y = centre.y() + (i % 4 > 1 ? 1 : -1) * half.y();
            vertices << '(' << layout_.origin + layout_.scale * x << ' '
                     << layout_.origin + layout_.scale * y << ' '
                     << (i < 4 ? 0 : 0.1 * layout_.scale) << ")\n";
        }
        for (int c = 0; c < 4; ++c)
        {
            const int a = first + c, b = first + (c + 1) % 4;
            sides << '(' << a << ' ' << b << ' ' << b + 4 << ' ' << a + 4
                  << ")\n";
        }
        return first;
    };
    const auto block =
        [&](std::array<int, 4> front, const std::string& zone, int nx, int ny)
    {
        blocks << "hex (";
        for (int i = 0; i < 8; ++i)
        {
            blocks << front[i % 4] + (i < 4 ? 0 : 4) << ' ';
        }
        blocks << ") " << zone << " (" << nx << ' ' << ny
               << " 1) simpleGrading (1 1 1)\n";
    };

    rectangle({0.5, 0.5, 0}, {0.5, 0.5, 0}, walls);
    block({0, 1, 2, 3}, "", layout_.cells, layout_.cells);
    int id = 0;
    for (const inset& part : layout_.insets)
    {
        const std::string name = "zone" + std::to_string(++id);
        const int outer = rectangle(part.centre, part.halfSize, rims);
        if (part.bodyHalfSize.x() > 0)
        {
            const int inner = rectangle(part.centre, part.bodyHalfSize, bodies);
            for (int c = 0; c < 4; ++c)
            {
                const int next = (c + 1) % 4;
                block(
                    {outer + c, outer + next, inner + next, inner + c},
                    name,
                    part.cellsAlong,
                    part.layers);
            }
        }
        else
        {
            block(
                {outer, outer + 1, outer + 2, outer + 3},
                name,
                part.cellsAlong,
                part.cellsAlong);
        }
        zones << "zoneToCell { name " << name
              << "; fieldValues (volScalarFieldValue zoneID " << id << "); }\n";
        motion << name << " { motionSolver solidBody; cellZone " << name
               << "; solidBodyMotionFunction linearMotion; velocity ("
               << layout_.scale * part.stride.x() << ' '
               << layout_.scale * part.stride.y() << " 0); }\n";
    }

    folder_.mustRun("cp -r $BFECC_DIR/tutorials/common/{0,system,constant} .");
    folder_.write(
        "system/parameters", "finalTime 100; stepCount 100; writeSteps 100;");
    folder_.write(
        "system/blockMeshDict",
        dictionaryFile(
            "vertices (" + vertices.str() + "); blocks (" + blocks.str()
            + "); boundary (fringe { type overset; faces (" + rims.str()
            + "); } bodies { type wall; faces (" + bodies.str()
            + "); } walls { type wall; faces (" + walls.str()
            + "); }); defaultPatch { name sides; type empty; }"));
    folder_.write(
        "system/setFieldsDict",
        dictionaryFile(
            "defaultFieldValues (volScalarFieldValue zoneID 0); regions ("
            + zones.str() + ");"));
    folder_.write("constant/motion", motion.str());
    folder_.mustRun(
        ". $BFECC_DIR/tutorials/common/functions.sh; makeMesh .\n"
        "useInterpolation . bfecc 'connectivity native' "
        + layout_.keys);
}

planarCase::planarCase(planarLayout layout)
    : layout_(std::move(layout))
{
    messageStream::level = 0;
    writeCase();
    time_.reset(new Time(
        Time::controlDictName,
        fileName(folder_.path().parent_path().string()),
        fileName(folder_.path().filename().string())));
    mesh_ = dynamicFvMesh::New(IOobject(
        fvMesh::defaultRegion, time_->timeName(), *time_, IOobject::MUST_READ));
}

const bfeccStencil& planarCase::stencil() const
{
    return mesh_->lookupObject<bfeccStencil>(bfeccStencil::typeName);
}

void planarCase::step()
{
    ++*time_;
    mesh_->update();
}

point planarCase::centre(label celli) const
{
    const point& c = mesh_->cellCentres()[celli];
    return point(c.x() - layout_.origin, c.y() - layout_.origin, 0)
           / layout_.scale;
}

label planarCase::count(label zone, label type) const
{
    label n = 0;
    for (label celli = 0; celli < mesh_->nCells(); ++celli)
    {
        n += this->zone(celli) == zone && this->type(celli) == type;
    }
    return n;
}

autoPtr<volScalarField> planarCase::field(
    const word& name, const std::function<double(const point&)>& formula) const
{
    auto result = autoPtr<volScalarField>::New(
        IOobject(name, time_->timeName(), *mesh_),
        *mesh_,
        dimensionedScalar(name == "rho" ? dimDensity : dimless, Zero));
    scalarField& values = result->primitiveFieldRef();
    forAll(values, celli)
    {
        values[celli] = formula(centre(celli));
    }
    return result;
}
