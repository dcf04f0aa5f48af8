// SPDX-License-Identifier: GPL-3.0-or-later
// Function objects that do to a run what other codes round it do.

#include "addToRunTimeSelectionTable.H"
#include "cloud.H"
#include "fvMeshFunctionObject.H"
#include "surfaceFields.H"
#include "volFields.H"
#include "wallDist.H"

#include <functional>
#include <memory>

namespace Foam
{

namespace
{

class mock : public functionObjects::fvMeshFunctionObject
{
public:
    using fvMeshFunctionObject::fvMeshFunctionObject;
    bool execute() override { return true; }
    bool write() override { return true; }
};

//- As in a solver that keeps this object to itself
struct hideObject : mock
{
    TypeName("hideObject");
    hideObject(const word& name, const Time& runTime, const dictionary& dict)
        : mock(name, runTime, dict)
    {
        mesh_.lookupObjectRef<regIOobject>(dict.get<word>("object")).checkOut();
    }
};

struct emptyCloud : mock
{
    TypeName("emptyCloud");
    const cloud particles{mesh_, "drops"};
    emptyCloud(const word& name, const Time& runTime, const dictionary& dict)
        : mock(name, runTime, dict)
    {
    }
};

//- Later releases hide the distance from writeObjects
struct writeWallDistance : mock
{
    TypeName("writeWallDistance");
    writeWallDistance(
        const word& name, const Time& runTime, const dictionary& dict)
        : mock(name, runTime, dict)
    {
    }
    bool write() override { return wallDist::New(mesh_).y().write(); }
};

//- As an implicit coupling: it takes the time, the points and all fields back, so that
//  each step but the first and the last is run again
class rollBack : public mock
{
    const label times_;
    label left_ = 0;
    std::vector<std::function<void()>> restorers_;

    template<class Field>
    void keep()
    {
        for (const word& name : mesh_.sortedNames<Field>())
        {
            if (name != "meshPhi" && !name.ends_with("_0"))
            {
                const auto copy = std::make_shared<Field>(
                    IOobject(
                        "copy",
                        time_.timeName(),
                        mesh_,
                        IOobject::NO_READ,
                        IOobject::NO_WRITE,
                        false),
                    1 * mesh_.lookupObject<Field>(name));
                restorers_.emplace_back(
                    [this, name, copy]
                    { mesh_.lookupObjectRef<Field>(name) == *copy; });
            }
        }
    }

public:
    TypeName("rollBack");
    rollBack(const word& name, const Time& runTime, const dictionary& dict)
        : mock(name, runTime, dict),
          times_(dict.get<label>("times"))
    {
    }

    bool execute() override
    {
        if (left_-- > 0
            && time_.value()
                   < time_.endTime().value() - time_.deltaTValue() / 2)
        {
            for (const auto& restore : restorers_)
            {
                restore();
            }
            return true;
        }
        left_ = times_;
        restorers_ = {[this,
                       value = time_.value(),
                       index = time_.timeIndex(),
                       points = pointField(mesh_.points())]
                      {
                          const_cast<Time&>(time_).setTime(value, index);
                          const_cast<fvMesh&>(mesh_).movePoints(points);
                      }};
        keep<volScalarField>();
        keep<volVectorField>();
        keep<surfaceScalarField>();
        keep<surfaceVectorField>();
        return true;
    }
};

defineTypeNameAndDebug(hideObject, 0);
defineTypeNameAndDebug(emptyCloud, 0);
defineTypeNameAndDebug(writeWallDistance, 0);
defineTypeNameAndDebug(rollBack, 0);
addToRunTimeSelectionTable(functionObject, hideObject, dictionary);
addToRunTimeSelectionTable(functionObject, emptyCloud, dictionary);
addToRunTimeSelectionTable(functionObject, writeWallDistance, dictionary);
addToRunTimeSelectionTable(functionObject, rollBack, dictionary);

} // namespace

} // namespace Foam
