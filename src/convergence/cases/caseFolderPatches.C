// SPDX-License-Identifier: GPL-3.0-or-later
// Reads the values that a field has on its patches.

#include "caseFolder.H"

#include "storedField.H"

#include "Time.H"
#include "polyMesh.H"

namespace
{

using namespace Foam;

//- Boundary conditions may hold code, which must not be run
class withoutDirectives
{
    int before_ = entry::disableFunctionEntries;

public:
    withoutDirectives() { entry::disableFunctionEntries = 1; }
    withoutDirectives(const withoutDirectives&) = delete;
    withoutDirectives& operator=(const withoutDirectives&) = delete;
    ~withoutDirectives() { entry::disableFunctionEntries = before_; }
};

//- Whether the values are results, rather than a condition that was set
bool holdsResults(const dictionary& condition)
{
    if (!condition.found("type") || !condition.found("value"))
    {
        return false;
    }
    const auto startsWith = [&](const char* key, const char* start)
    {
        const ITstream& tokens = condition.lookup(key);
        return !tokens.empty() && tokens[0].isWord()
               && tokens[0].wordToken() == start;
    };
    return startsWith("type", "calculated")
           && (startsWith("value", "uniform")
               || startsWith("value", "nonuniform"));
}

} // namespace

int convergence::caseFolder::appendPatches(
    const std::string& name,
    const std::string& time,
    int firstCell,
    std::map<std::string, patchField>& patches) const
{
    storedField file(name, time, *mesh_);
    dictionary entries(file.objectPath());
    {
        const withoutDirectives guard;
        entries.read(file.readStream(word::null));
    }

    const dictionary* conditions = entries.findDict("boundaryField");
    for (const polyPatch& patch : mesh_->boundaryMesh())
    {
        const dictionary* condition =
            conditions ? conditions->findDict(patch.name()) : nullptr;
        if (patch.empty() || !condition || !holdsResults(*condition))
        {
            continue;
        }
        patchField& values = patches[patch.name()];
        file.append(*condition, "value", patch.size(), values.components);
        for (label i = patch.start(); i < patch.start() + patch.size(); ++i)
        {
            const face& polygon = mesh_->faces()[i];
            patchFace one{
                toPosition(polygon.centre(mesh_->points())),
                toPosition(polygon.areaNormal(mesh_->points())),
                {},
                firstCell + int(mesh_->faceOwner()[i])};
            for (const label corner : polygon)
            {
                one.corners.push_back(toPosition(mesh_->points()[corner]));
            }
            values.faces.push_back(std::move(one));
        }
    }
    return mesh_->nCells();
}
