// SPDX-License-Identifier: GPL-3.0-or-later
// Runs real stencils on a case, and hands their rows over as plain data.

#include "oversetCase.H"
#include "IFstream.H"
#include "StringStream.H"
#include "Time.H"
#include "bfeccStencil.H"
#include "fvMesh.H"

#include <algorithm>

using namespace Foam;

double stencilRow::error(const testField& field) const
{
    double value = 0;
    for (const donorCell& donor : donors)
    {
        value += donor.weight * field(donor.centre);
    }
    return value - field(centre);
}

double stencilRow::weightSum() const
{
    double sum = 0;
    for (const donorCell& donor : donors)
    {
        sum += std::abs(donor.weight);
    }
    return sum;
}

double rmsError(const rowList& rows, const testField& field)
{
    if (rows.empty())
    {
        throw std::runtime_error("there are no acceptors to measure");
    }
    double sum = 0;
    for (const stencilRow& row : rows)
    {
        sum += sqr(row.error(field));
    }
    return std::sqrt(sum / double(rows.size()));
}

struct oversetCase::foamObjects
{
    Time runTime;
    fvMesh mesh;

    explicit foamObjects(const std::filesystem::path& path)
        : runTime(
            Time::controlDictName,
            fileName(path.parent_path().string()),
            fileName(path.filename().string())),
          mesh(IOobject(
              polyMesh::defaultRegion,
              runTime.timeName(),
              runTime,
              IOobject::MUST_READ))
    {
    }
};

oversetCase::oversetCase(const caseLayout& layout)
    : firstNumbers_(writeCase(folder_, layout))
{
    // Silences Info
    messageStream::level = 0;
    foam_ = std::make_unique<foamObjects>(folder_.path());
}

oversetCase::~oversetCase() = default;

rowList oversetCase::rows(const std::string& entries) const
{
    const fvMesh& mesh = foam_->mesh;
    IStringStream text(entries);
    const dictionary settings(text);
    const autoPtr<cellCellStencil> stencil =
        cellCellStencil::New(mesh, settings, true);
    const auto* ours = dynamic_cast<const bfeccStencil*>(&*stencil);

    labelList cellOfSlot(identity(mesh.nCells()));
    stencil->cellInterpolationMap().distribute(cellOfSlot);
    const labelUList& types = stencil->cellTypes();

    rowList rows;
    forAll(stencil->interpolationCells(), i)
    {
        const label celli = stencil->interpolationCells()[i];
        stencilRow row{firstNumbers_[celli], mesh.cellCentres()[celli], {}};
        forAll(stencil->cellStencil()[celli], j)
        {
            const label donor = cellOfSlot[stencil->cellStencil()[celli][j]];
            row.donors.push_back(
                {firstNumbers_[donor],
                 mesh.cellCentres()[donor],
                 types[donor] == cellCellStencil::CALCULATED,
                 types[donor] == cellCellStencil::HOLE,
                 stencil->cellInterpolationWeights()[celli][j]});
        }
        if (ours)
        {
            row.degree = ours->rows().degrees()[i];
            row.fallbacks = ours->rows().fallbacks()[i];
        }
        rows.push_back(row);
    }
    return rows;
}

int oversetCase::nHoles(const std::string& entries) const
{
    IStringStream text(entries);
    const dictionary settings(text);
    const autoPtr<cellCellStencil> stencil =
        cellCellStencil::New(foam_->mesh, settings, true);
    const labelUList& types = stencil->cellTypes();
    return int(
        std::count(types.begin(), types.end(), label(cellCellStencil::HOLE)));
}

std::vector<double> oversetCase::field(const std::string& name) const
{
    IFstream file((folder_.path() / "0" / name).string());
    const scalarField values(
        "internalField", dictionary(file), foam_->mesh.nCells());
    return {values.begin(), values.end()};
}
