// SPDX-License-Identifier: GPL-3.0-or-later
// Measures every row of a stencil, ours or stock, from its public interface.

#include "stencilSurvey.H"
#include "bfeccStencil.H"
#include "exchange.H"
#include "volFields.H"

#include <iomanip>
#include <sstream>

namespace Foam::bfecc
{

namespace
{

//- Collective. The translation of each pair of cyclics, once.
std::vector<vector> periodsOf(const cellLinks& links)
{
    const auto addNew = [](std::vector<vector>& known, const vector& period)
    {
        for (const vector& other : known)
        {
            if (min(mag(other - period), mag(other + period))
                < 1e-3 * mag(period))
            {
                return;
            }
        }
        known.push_back(period);
    };

    std::vector<vector> own, all;
    const polyMesh& mesh = links.mesh();
    for (label facei = mesh.nInternalFaces(); facei < mesh.nFaces(); ++facei)
    {
        if (links.kind(facei) == faceKind::translated)
        {
            addNew(own, links.translation(facei));
        }
    }
    for (const vector& period : gatherAll(own))
    {
        addNew(all, period);
    }
    return all;
}

//- Take each donor at its image nearest to the acceptor. Over a period of a
//  few cells one donor stands for several images, and nothing can be measured.
void unwrap(
    std::vector<placedWeight>& row,
    const symmTensor& cellSpread,
    const vector& period)
{
    const vector dual = period / magSqr(period);
    bool isShort = (cellSpread && sqr(dual)) > sqr(0.07);
    for (placedWeight& donor : row)
    {
        donor.offset -= std::round(donor.offset & dual) * period;
        isShort = isShort || mag(donor.offset & dual) > 0.35;
    }
    for (placedWeight& donor : row)
    {
        donor.offset -= isShort * (donor.offset & dual) * period;
    }
}

symmTensor spreadOf(label celli, const cellLinks& links)
{
    const polyMesh& mesh = links.mesh();
    symmTensor sum = Zero;
    for (const label facei : mesh.cells()[celli])
    {
        sum += sqr(
            links.flat(mesh.faceCentres()[facei] - mesh.cellCentres()[celli]));
    }
    return sum / mesh.cells()[celli].size();
}

//- A name, then columns of one width
template<class... Values>
std::string tableLine(const std::string& name, int width, Values... values)
{
    std::ostringstream line;
    line << std::left << std::setw(24) << name << std::right
         << std::setprecision(3);
    ((line << std::setw(width) << values), ...);
    return line.str();
}

constexpr int countWidth = 10, errorWidth = 14;

} // namespace

stencilSurvey::stencilSurvey(
    const word& name,
    const cellCellStencil& stencil,
    const cellLinks& links,
    scalar wavelength)
    : name_(name)
{
    const auto* ours = dynamic_cast<const bfeccStencil*>(&stencil);
    reportsFallbacks_ = ours;

    // A ghost stands in for a wall, and is no acceptor to be judged
    labelList types(stencil.cellTypes());
    for (std::size_t i = 0; ours && i < ours->gaps().ghosts.size(); ++i)
    {
        types[ours->gaps().ghosts[i].cell] = holeCell;
    }
    for (const label type : types)
    {
        nHoles_ += roleOf(type) == cellRole::hole;
    }
    List<point> centres(links.mesh().cellCentres());
    stencil.cellInterpolationMap().distribute(centres);
    stencil.cellInterpolationMap().distribute(types);
    const List<scalarList>& weights = stencil.cellInterpolationWeights();
    const std::vector<vector> periods = periodsOf(links);

    forAll(stencil.interpolationCells(), i)
    {
        const label celli = stencil.interpolationCells()[i];
        if (roleOf(types[celli]) == cellRole::hole)
        {
            continue;
        }
        const point& centre = links.mesh().cellCentres()[celli];
        std::vector<placedWeight> row;
        bool usesAcceptors = false;
        forAll(stencil.cellStencil()[celli], j)
        {
            const label slot = stencil.cellStencil()[celli][j];
            if (weights[celli][j] != 0)
            {
                row.push_back(
                    {links.flat(centres[slot] - centre), weights[celli][j]});
                usesAcceptors |= roleOf(types[slot]) != cellRole::calculated;
            }
        }
        const symmTensor spread = spreadOf(celli, links);
        for (const vector& period : periods)
        {
            unwrap(row, spread, period);
        }
        acceptors_.push_back(
            {celli,
             label(row.size()),
             ours ? ours->rows().fallbacks()[i] : 0,
             row.empty() || (ours && ours->rows().degrees()[i] < 0),
             usesAcceptors,
             {row, spread, links.flat(vector::one), wavelength}});
    }
}

std::string stencilSurvey::rowsHeading()
{
    return tableLine(
        "method",
        countWidth,
        "holes",
        "acceptors",
        "degree2",
        "degree1",
        "degree0",
        "orphans",
        "fallbacks",
        "chained");
}

std::string stencilSurvey::errorsHeading()
{
    return tableLine(
        "method",
        errorWidth,
        "donors",
        "maxWeightSum",
        "linear",
        "quadratic",
        "wave",
        "waveMax");
}

std::string stencilSurvey::rowsLine() const
{
    // The orphans and the three degrees, then the fallbacks and chained rows
    labelList counts(6, Zero);
    for (const acceptor& a : acceptors_)
    {
        ++counts[a.isOrphan ? 0 : a.measure.degree + 1];
        counts[4] += a.fallbacks != 0;
        counts[5] += a.usesAcceptors;
    }
    oversetZones::sumOverRanks(counts);
    const label nHoles = globalSum(nHoles_);
    return tableLine(
        name_,
        countWidth,
        nHoles,
        counts[0] + counts[1] + counts[2] + counts[3],
        counts[3],
        counts[2],
        counts[1],
        counts[0],
        reportsFallbacks_ ? std::to_string(counts[4]) : "-",
        counts[5]);
}

std::string stencilSurvey::errorsLine() const
{
    label nServed = 0, nDonors = 0;
    vector squares = Zero;
    scalar weightSum = 0, waveMax = 0;
    for (const acceptor& a : acceptors_)
    {
        if (!a.isOrphan)
        {
            const rowMeasure& m = a.measure;
            ++nServed;
            nDonors += a.nDonors;
            squares += vector(
                sqr(m.linearError), sqr(m.quadraticError), sqr(m.waveError));
            weightSum = max(weightSum, m.weightSum);
            waveMax = max(waveMax, m.waveError);
        }
    }
    nServed = globalSum(nServed);
    nDonors = globalSum(nDonors);
    reduce(squares, sumOp<vector>());
    reduce(weightSum, maxOp<scalar>());
    reduce(waveMax, maxOp<scalar>());
    if (!nServed)
    {
        return tableLine(name_, errorWidth, "-", "-", "-", "-", "-", "-");
    }

    const auto scientific = [](scalar error)
    {
        std::ostringstream text;
        text << std::scientific << std::setprecision(2) << error;
        return text.str();
    };
    return tableLine(
        name_,
        errorWidth,
        scalar(nDonors) / nServed,
        weightSum,
        scientific(sqrt(squares.x() / nServed)),
        scientific(sqrt(squares.y() / nServed)),
        scientific(sqrt(squares.z() / nServed)),
        scientific(waveMax));
}

void stencilSurvey::write(const fvMesh& mesh) const
{
    const auto writeField = [&](const word& quantity,
                                scalar elsewhere,
                                scalar (*valueOf)(const acceptor&))
    {
        volScalarField field(
            IOobject(
                "oversetCheck_" + name_ + '_' + quantity,
                mesh.time().timeName(),
                mesh,
                IOobject::NO_READ,
                IOobject::NO_WRITE,
                false),
            mesh,
            dimensionedScalar(quantity, dimless, elsewhere));
        for (const acceptor& a : acceptors_)
        {
            field[a.cell] = valueOf(a);
        }
        if (!field.write())
        {
            FatalErrorInFunction << "Cannot write " << field.objectPath()
                                 << ". With -noFields nothing is written."
                                 << exit(FatalError);
        }
    };

    writeField(
        "degree",
        -2,
        [](const acceptor& a) -> scalar
        { return a.isOrphan ? -1 : a.measure.degree; });
    writeField(
        "error", 0, [](const acceptor& a) { return a.measure.waveError; });
    writeField(
        "weightSum", 0, [](const acceptor& a) { return a.measure.weightSum; });
    writeField(
        "donors", 0, [](const acceptor& a) { return scalar(a.nDonors); });
    if (reportsFallbacks_)
    {
        writeField(
            "fallbacks",
            0,
            [](const acceptor& a) { return scalar(a.fallbacks); });
    }
}

scalar meanDonorSize(const cellCellStencil& stencil, const cellLinks& links)
{
    scalarList sizes(links.mesh().nCells());
    forAll(sizes, celli)
    {
        sizes[celli] = links.widths(celli).second;
    }
    stencil.cellInterpolationMap().distribute(sizes);
    const List<scalarList>& weights = stencil.cellInterpolationWeights();

    scalar sum = 0;
    label count = 0;
    for (const label celli : stencil.interpolationCells())
    {
        forAll(weights[celli], j)
        {
            sum += weights[celli][j] * sizes[stencil.cellStencil()[celli][j]];
        }
        count += !weights[celli].empty();
    }
    if (!globalSum(count))
    {
        count = links.mesh().nCells();
        sum = Foam::sum(SubList<scalar>(sizes, count));
    }
    return returnReduce(sum, sumOp<scalar>()) / globalSum(count);
}

} // namespace Foam::bfecc
