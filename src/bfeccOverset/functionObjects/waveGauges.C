// SPDX-License-Identifier: GPL-3.0-or-later
// Measures the liquid's height at fixed places, whichever zone solves them.

#include "OFstream.H"
#include "addToRunTimeSelectionTable.H"
#include "fvMeshFunctionObject.H"
#include "twoPhases.H"
#include "zoneLines.H"

namespace Foam::bfecc
{

//- It has the keys and files of OpenFOAM's interfaceHeight, and takes its place.
//
//  Usage, in the functions of system/controlDict:
//      gauges { type oversetInterfaceHeight; libs (bfeccOverset); alpha
//      alpha.water; locations ((1 0 0)); }
class waveGauges : public functionObjects::fvMeshFunctionObject
{
    const word fraction_;
    const bool isLiquid_;
    const List<point> places_;
    const vector given_;
    std::unique_ptr<OFstream> heights_, positions_;

    std::unique_ptr<OFstream> open(const word& file, const char* columns) const
    {
        const fileName folder = time_.globalPath() / outputPrefix / name()
                                / Time::timeName(time_.startTime().value());
        mkDir(folder);
        auto stream = std::make_unique<OFstream>(folder / file);
        *stream << "# Time, and for each location: " << columns << nl;
        return stream;
    }

public:
    TypeName("oversetInterfaceHeight");

    waveGauges(const word& name, const Time& runTime, const dictionary& dict)
        : fvMeshFunctionObject(name, runTime, dict),
          fraction_(dict.getOrDefault<word>("alpha", "alpha")),
          isLiquid_(dict.getOrDefault("liquid", true)),
          places_(dict.get<List<point>>("locations")),
          given_(dict.getOrDefault<vector>("direction", Zero))
    {
        if (Pstream::master())
        {
            heights_ = open(
                "height.dat",
                "the height above the bottom, and above the location");
            positions_ = open("position.dat", "the surface's position");
        }
    }

    bool execute() override { return true; }

    bool write() override
    {
        const fringeView* const fringe = fringeView::find(mesh_);
        const vector* const down =
            mag(given_) > 0 ? &given_ : findGravity(mesh_);
        if (!fringe || !down || mag(*down) == 0)
        {
            FatalErrorInFunction << "The function " << name()
                                 << " needs a running bfeccOverset mesh, and "
                                    "gravity or a 'direction'."
                                 << exit(FatalError);
            return false;
        }
        const auto& fraction = lookupObject<volScalarField>(fraction_);
        const vector up = -*down / mag(*down);
        const scalar reach = mesh_.bounds().mag();
        OStringStream heights, positions;
        for (const point& place : places_)
        {
            const std::vector<stretch> line =
                stretchesAlong(*fringe, place - reach * up, 2 * reach * up);
            scalar height = 0;
            for (const stretch& one : line)
            {
                height += one.rank != Pstream::myProcNo()
                              ? 0
                              : 2 * reach * (one.to - one.from)
                                    * (isLiquid_ ? fraction[one.cell]
                                                 : 1 - fraction[one.cell]);
            }
            reduce(height, sumOp<scalar>());
            const scalar above =
                height
                - (line.empty() ? 0 : reach * (1 - 2 * line.front().from));
            heights << tab << height << tab << above;
            positions << tab << place + above * up;
        }
        if (heights_)
        {
            *heights_ << time_.timeName() << heights.str().c_str() << endl;
            *positions_ << time_.timeName() << positions.str().c_str() << endl;
        }
        return true;
    }
};

defineTypeNameAndDebug(waveGauges, 0);
addToRunTimeSelectionTable(functionObject, waveGauges, dictionary);

} // namespace Foam::bfecc
