// SPDX-License-Identifier: GPL-3.0-or-later
// The function object that logs the flux through each zone's interface.

#include "oversetFluxBalance.H"
#include "addToRunTimeSelectionTable.H"
#include "cellCellStencilObject.H"
#include "oversetPolyPatch.H"
#include "surfaceFields.H"
#include "twoPhases.H"

namespace Foam::functionObjects
{

defineTypeNameAndDebug(oversetFluxBalance, 0);
addToRunTimeSelectionTable(functionObject, oversetFluxBalance, dictionary);

oversetFluxBalance::oversetFluxBalance(
    const word& name, const Time& runTime, const dictionary& dict)
    : fvMeshFunctionObject(name, runTime, dict),
      writeFile(mesh_, name, "fluxBalance", dict)
{
    oversetFluxBalance::read(dict);
}

bool oversetFluxBalance::read(const dictionary& dict)
{
    fluxName_ = dict.getOrDefault<word>("phi", "phi");
    return fvMeshFunctionObject::read(dict) && writeFile::read(dict);
}

const surfaceScalarField& oversetFluxBalance::flux() const
{
    if (!mesh_.foundObject<surfaceScalarField>(fluxName_))
    {
        FatalErrorInFunction
            << "'phi " << fluxName_ << "' of the function '" << name()
            << "' in controlDict names no face flux. The valid choices are "
            << flatOutput(mesh_.sortedNames<surfaceScalarField>()) << '.'
            << exit(FatalError);
    }
    return mesh_.lookupObject<surfaceScalarField>(fluxName_);
}

const labelUList& oversetFluxBalance::cellTypes() const
{
    // A stencil made here or afterwards need not be the one that the solver had
    const auto* stencil = mesh_.findObject<cellCellStencilObject>(
        cellCellStencilObject::typeName);
    if (!stencil || postProcess)
    {
        FatalErrorInFunction << "The function '" << name()
                             << "' in controlDict works only while a solver "
                                "runs on an overset mesh."
                             << exit(FatalError);
    }
    return stencil->cellTypes();
}

std::vector<oversetFluxBalance::zoneFluxes> oversetFluxBalance::measure() const
{
    const labelUList& types = cellTypes();
    const surfaceScalarField& phi = flux();
    const labelList& zoneOf = cellCellStencil::zoneID(mesh_);
    std::vector<zoneFluxes> zones(gMax(zoneOf) + 1);

    const auto addFace = [&](label celli, label typeAcross, scalar outflow)
    {
        if (types[celli] == bfecc::calculatedCell
            && typeAcross != bfecc::calculatedCell)
        {
            zones[zoneOf[celli]].net += outflow;
            zones[zoneOf[celli]].gross += mag(outflow);
        }
    };

    const labelList& owner = mesh_.faceOwner();
    const labelList& neighbour = mesh_.faceNeighbour();
    forAll(neighbour, facei)
    {
        addFace(owner[facei], types[neighbour[facei]], phi[facei]);
        addFace(neighbour[facei], types[owner[facei]], -phi[facei]);
    }

    const labelList swapped = bfecc::beyondBoundary(mesh_, types);
    for (const fvsPatchScalarField& outflow : phi.boundaryField())
    {
        const polyPatch& patch = outflow.patch().patch();
        forAll(outflow, i)
        {
            const label celli = patch.faceCells()[i];
            if (patch.coupled())
            {
                addFace(celli, swapped[patch.offset() + i], outflow[i]);
            }
            else if (types[celli] == bfecc::calculatedCell)
            {
                zones[zoneOf[celli]].patches += outflow[i];
            }
        }
    }

    for (zoneFluxes& zone : zones)
    {
        bfecc::sumOverRanks(zone.net, zone.gross, zone.patches);
    }
    return zones;
}

void oversetFluxBalance::writeRow(const std::vector<zoneFluxes>& zones)
{
    OFstream& table = file();
    if (!std::exchange(hasHeader_, true))
    {
        writeHeader(table, "Flux out of each zone's calculated cells");
        writeCommented(table, "Time");
        for (std::size_t zone = 0; zone < zones.size(); ++zone)
        {
            for (const char* column : {"net", "gross", "imbalance", "patches"})
            {
                writeTabbed(
                    table, "zone" + std::to_string(zone) + '_' + column);
            }
        }
        for (const phaseAccount& phase : phases_)
        {
            writeTabbed(table, phase.name + "_volume");
            writeTabbed(table, phase.name + "_drift");
        }
        table << endl;
    }

    writeCurrentTime(table);
    for (const zoneFluxes& zone : zones)
    {
        table << tab << zone.net << tab << zone.gross << tab << zone.imbalance()
              << tab << zone.patches;
    }
    for (const phaseAccount& phase : phases_)
    {
        table << tab << phase.volume << tab << phase.drift;
    }
    table << endl;
}

bool oversetFluxBalance::execute()
{
    const auto phases = bfecc::findTwoPhases(mesh_);
    bool isOverset = false;
    for (const polyPatch& patch : mesh_.boundaryMesh())
    {
        isOverset = isOverset || isA<oversetPolyPatch>(patch);
    }
    if (!phases || !isOverset || flux().dimensions() != dimVolume / dimTime)
    {
        return true;
    }
    const bool isFirst = !volumes_;
    if (isFirst)
    {
        volumes_ = std::make_unique<bfecc::phaseVolumes>(mesh_);
    }
    if (isFirst || mesh_.moving())
    {
        volumes_->follow(cellTypes());
    }

    // Properties are written with each time, so the account goes on at a
    // restart
    phases_.clear();
    for (const word& field : phases->fractions)
    {
        const auto& fraction = mesh_.lookupObject<volScalarField>(field);
        const word phase = fraction.group();
        const scalar volume = volumes_->volume(fraction);
        const scalar first = getProperty<scalar>(phase + "_first", volume);
        const scalar lost =
            foundProperty(phase + "_first")
                ? getProperty<scalar>(phase + "_lost", 0)
                      + volumes_->outflow(fraction, flux())
                            * (time_.value() - getProperty<scalar>("time", 0))
                : 0;
        setProperty(phase + "_first", first);
        setProperty(phase + "_lost", lost);
        const scalar scale = first > 0 ? first : volume + VSMALL;
        phases_.push_back({phase, volume, (volume + lost - first) / scale});
    }
    setProperty("time", time_.value());
    return true;
}

bool oversetFluxBalance::write()
{
    if (phases_.empty())
    {
        execute();
    }
    const std::vector<zoneFluxes> zones = measure();
    if (Pstream::master() && writeToFile())
    {
        writeRow(zones);
    }
    for (std::size_t zone = 0; zone < zones.size(); ++zone)
    {
        Log << type() << ' ' << name() << ": zone " << label(zone) << ": net "
            << zones[zone].net << ", imbalance " << zones[zone].imbalance()
            << endl;
    }
    return true;
}

} // namespace Foam::functionObjects
