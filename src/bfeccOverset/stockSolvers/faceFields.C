// SPDX-License-Identifier: GPL-3.0-or-later
// The face fields that solvers carry from step to step, and their cell fields.

#include "faceFields.H"
#include "solverFields.H"
#include "surfaceFields.H"
#include "volFields.H"

namespace Foam::bfecc
{

namespace
{

//- The cell field that each face field follows: the first that the run has
const HashTable<wordList>& origins()
{
    const word velocity = solverFields::velocity;
    const word rate = "ddtCorrDdt0(U)", momentumRate = "ddtCorrDdt0(rho,U)";
    static const HashTable<wordList> table{
        {solverFields::faceVelocity, {velocity}},
        {"rhoUf", {velocity}},
        {solverFields::flux, {velocity}},
        {"ddtCorrDdt0(Uf)", {rate}},
        {"ddtCorrDdt0(rhoUf)", {momentumRate, rate}},
        {"ddtCorrDdt0(phi)", {momentumRate, rate}}};
    return table;
}

template<class FieldType>
const FieldType* olderLevel(const FieldType* level)
{
    return level && level->nOldTimes() ? &level->oldTime() : level;
}

//- One time level of a velocity, times a density if there is one
struct cellLevel
{
    const volVectorField* velocity;
    const volScalarField* density;

    vector inCell(label celli) const
    {
        return (*velocity)[celli] * (density ? (*density)[celli] : 1);
    }

    vector onFace(label facei) const
    {
        const fvMesh& mesh = velocity->mesh();
        const scalar w = mesh.weights()[facei];
        return w * inCell(mesh.faceOwner()[facei])
               + (1 - w) * inCell(mesh.faceNeighbour()[facei]);
    }

    //- Collective on an AMI
    vectorField onPatch(label patchi) const
    {
        const fvPatchVectorField& patch = velocity->boundaryField()[patchi];
        const fvPatchScalarField* rho =
            density ? &density->boundaryField()[patchi] : nullptr;
        if (!patch.patch().coupled())
        {
            return rho ? vectorField(*rho * patch) : vectorField(patch);
        }
        vectorField own(patch.patchInternalField());
        vectorField other(patch.patchNeighbourField());
        if (rho)
        {
            own *= rho->patchInternalField()();
            other *= rho->patchNeighbourField()();
        }
        const scalarField& w = patch.patch().weights();
        return vectorField(w * own + (1 - w) * other);
    }
};

//- valueOf(face, vector) turns what the cells give into the field's own kind
template<class Type, class ValueOf>
void match(
    GeometricField<Type, fvsPatchField, surfaceMesh>& field,
    cellLevel cells,
    const labelUList& faces,
    const ValueOf& valueOf)
{
    const fvMesh& mesh = field.mesh();
    const label* const firstOnBoundary =
        std::lower_bound(faces.begin(), faces.end(), mesh.nInternalFaces());

    for (auto* level = &field; level;
         level = level->nOldTimes() ? &level->oldTime() : nullptr)
    {
        Field<Type>& inner = level->primitiveFieldRef();
        const label* face = faces.begin();
        for (; face != firstOnBoundary; ++face)
        {
            inner[*face] = valueOf(*face, cells.onFace(*face));
        }
        for (auto& patch : level->boundaryFieldRef())
        {
            const label start = patch.patch().start();
            face = std::lower_bound(face, faces.end(), start);
            const auto isOnPatch = [&]
            { return face != faces.end() && *face < start + patch.size(); };
            if (isOnPatch() || patch.patch().coupled())
            {
                const vectorField values = cells.onPatch(patch.patch().index());
                for (; isOnPatch(); ++face)
                {
                    patch[*face - start] =
                        valueOf(*face, values[*face - start]);
                }
            }
        }
        cells = {olderLevel(cells.velocity), olderLevel(cells.density)};
    }
}

} // namespace

scalar meshFlux(const fvMesh& mesh, label facei)
{
    if (mesh.isInternalFace(facei))
    {
        return mesh.phi()[facei];
    }
    const polyPatch& patch =
        mesh.boundaryMesh()[mesh.boundaryMesh().whichPatch(facei)];
    return mesh.phi().boundaryField()[patch.index()][patch.whichFace(facei)];
}

wordList carriedFaceFields(const fvMesh& mesh)
{
    DynamicList<word> names;
    for (const word& name : origins().sortedToc())
    {
        if (mesh.foundObject<surfaceVectorField>(name)
            || mesh.foundObject<surfaceScalarField>(name))
        {
            names.append(name);
        }
    }
    return wordList(names);
}

void keepOldLevel(const fvMesh& mesh, const word& name)
{
    if (const auto* field = mesh.findObject<surfaceVectorField>(name))
    {
        field->oldTime();
    }
    else
    {
        mesh.lookupObject<surfaceScalarField>(name).oldTime();
    }
}

void matchFacesToCells(
    const fvMesh& mesh, const word& name, const labelUList& faces)
{
    const volVectorField* origin = nullptr;
    for (const word& candidate : origins()[name])
    {
        origin = origin ? origin : mesh.findObject<volVectorField>(candidate);
    }
    if (!origin)
    {
        return;
    }

    // Collective, so it cannot be left to the first rank that needs it
    (void)mesh.weights();

    const auto cellsFor = [&](const dimensionSet& wanted) -> cellLevel
    {
        return {
            origin,
            wanted == origin->dimensions()
                ? nullptr
                : mesh.findObject<volScalarField>(solverFields::density)};
    };
    if (auto* field = mesh.getObjectPtr<surfaceVectorField>(name))
    {
        match(
            *field,
            cellsFor(field->dimensions()),
            faces,
            [](label, const vector& value) { return value; });
        return;
    }

    // Solvers carry their flux relative to the mesh
    auto& flux = mesh.lookupObjectRef<surfaceScalarField>(name);
    const cellLevel cells = cellsFor(flux.dimensions() / dimArea);
    const bool isRelative = name == solverFields::flux && mesh.moving();
    match(
        flux,
        cells,
        faces,
        [&](label facei, const vector& value)
        {
            const scalar rho =
                cells.density ? (*cells.density)[mesh.faceOwner()[facei]] : 1;
            return (value & mesh.faceAreas()[facei])
                   - (isRelative ? rho * meshFlux(mesh, facei) : 0);
        });
}

void matchPastToCells(
    const fvMesh& mesh, const word& name, const labelUList& faces)
{
    const auto keepingPresent = [&](auto* field)
    {
        if (field)
        {
            field->oldTime();
            const auto present = field->clone();
            matchFacesToCells(mesh, name, faces);
            *field == present();
        }
    };
    keepingPresent(mesh.getObjectPtr<surfaceVectorField>(name));
    keepingPresent(mesh.getObjectPtr<surfaceScalarField>(name));
}

} // namespace Foam::bfecc
