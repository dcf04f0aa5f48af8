// SPDX-License-Identifier: GPL-3.0-or-later
// Logs what happens at narrow gaps, and to zones that come and go.

#include "gapReport.H"

namespace Foam::bfecc
{

void reportGaps(const gapCells& gaps, const word& timeName, bool isStart)
{
    if (gaps.nUnserved && gaps.nUnserved == gaps.nImmersed + gaps.nShut)
    {
        Info << "bfeccOverset: " << gaps.nUnserved << " cells beside another "
             << "zone's wall meet it directly, for want of a donor. A wider "
                "mesh round the body helps"
             << endl;
    }
    else if (gaps.nImmersed || gaps.nShut)
    {
        Info << "bfeccOverset: narrow gaps: " << gaps.nImmersed
             << " cells are solved beside another zone's wall, and "
             << gaps.nShut << " are shut";
        if (gaps.nUnserved)
        {
            Info << "; " << gaps.nUnserved << " of them for want of a donor";
        }
        Info << endl;
    }
    for (const gapEvent& event : gaps.events)
    {
        Info << "bfeccOverset: a gap between zones "
             << min(event.zone, event.otherZone) << " and "
             << max(event.zone, event.otherZone)
             << (!event.closes ? " opens"
                 : isStart     ? " is closed"
                               : " closes")
             << " at time " << timeName << ", near " << event.position << endl;
    }
}

void reportSleep(
    const boolList& slept, const boolList& sleeps, const word& timeName)
{
    forAll(sleeps, zone)
    {
        if (sleeps[zone] && !slept[zone])
        {
            Info
                << "bfeccOverset: zone " << zone << " sleeps from time "
                << timeName
                << ": it lies outside the fluid of the other zones, or they "
                   "cover it. "
                << "If it should not, check where its mesh lies, and its motion"
                << endl;
        }
        else if (slept[zone] && !sleeps[zone])
        {
            Info << "bfeccOverset: zone " << zone << " wakes at time "
                 << timeName << endl;
        }
    }
}

} // namespace Foam::bfecc
