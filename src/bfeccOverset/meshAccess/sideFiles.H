// SPDX-License-Identifier: GPL-3.0-or-later
// Files that are read or written without entering the mesh's registry.

#pragma once

#include "StringStream.H"
#include "volFields.H"

namespace Foam::bfecc
{

inline IOobject sideFile(
    const word& name,
    const fileName& instance,
    const objectRegistry& db,
    IOobject::readOption reading = IOobject::MUST_READ,
    const fileName& local = {})
{
    return {name, instance, local, db, reading, IOobject::NO_WRITE, false};
}

//- Collective
template<class Type>
bool isOnAllRanks(IOobject file)
{
    return returnReduce(file.typeHeaderOk<Type>(true), andOp<bool>());
}

//- The name of the time that the run started from, also once a step has begun
inline word startTimeOf(const Time& time)
{
    return time.findClosestTime(time.startTime().value()).name();
}

//- As text, so that writePrecision does not round it
inline string allDigits(scalar value)
{
    OStringStream text;
    text.precision(17);
    text << value;
    return text.str();
}

//- Write numbers as a cell field of the present time
inline bool writeMarks(
    const word& name, const fvMesh& mesh, const labelUList& marks)
{
    volScalarField field(
        sideFile(name, mesh.time().timeName(), mesh, IOobject::NO_READ),
        mesh,
        dimensionedScalar(dimless, Zero));
    std::copy(marks.begin(), marks.end(), field.begin());
    return field.write();
}

} // namespace Foam::bfecc
