// SPDX-License-Identifier: GPL-3.0-or-later
// Puts the walls of narrow gaps into the momentum equation.

#include "momentumWalls.H"
#include "fvOptions.H"
#include "wallFaceTerms.H"

namespace Foam::bfecc
{

namespace
{

class wallConstraint : public fv::option
{
public:
    wallConstraint(const word& name, const fvMesh& mesh)
        : fv::option(name, "bfeccGapWalls", dictionary(), mesh)
    {
        fieldNames_ = {word(solverFields::velocity)};
        applied_ = boolList(1, true);
    }

    using fv::option::constrain;
    void constrain(fvMatrix<vector>& equation, const label) override
    {
        const auto* stencil = fringeView::find(mesh_);
        if (stencil && stencil->gaps().nGhosts)
        {
            wallFaceTerms<vector>().addAll(equation, *stencil);
        }
    }

    bool read(const dictionary&) override { return true; }
};

} // namespace

void constrainMomentumAtWalls(const fvMesh& mesh)
{
    auto* file = mesh.getObjectPtr<fv::options>(fv::options::typeName);
    if (!file)
    {
        return;
    }
    PtrList<fv::option>& options = *file;
    if (!options.empty()
        && dynamic_cast<const wallConstraint*>(&options.last()))
    {
        return;
    }

    // When the file is edited in a run, each option's name must be found in it
    if (options.empty())
    {
        file->readOpt() = IOobject::NO_READ;
        file->watchIndices().clear();
    }
    options.append(new wallConstraint(
        options.empty() ? "gapWalls" : options.first().name(), mesh));
}

} // namespace Foam::bfecc
