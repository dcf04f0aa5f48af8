// SPDX-License-Identifier: GPL-3.0-or-later
// Fills the mesh with still water, to the exact part of each cell.

#include "freedBody.H"
#include "cellShape.H"
#include "dictionaryText.H"
#include "StringStream.H"

namespace oversetSetUp
{

namespace
{

std::string listText(const Foam::scalarUList& values, bool isBinary)
{
    Foam::OStringStream out(
        isBinary ? Foam::IOstream::BINARY : Foam::IOstream::ASCII);
    out.precision(15);
    out << "nonuniform List<scalar> " << values;
    return out.str();
}

} // namespace

void writeStillWater(const freedBody& body, caseChanges& changes)
{
    if (!body.level || !body.fluids)
    {
        return;
    }
    const fs::path reference = "constant/hRef";
    const std::string height = written(*body.level * cmptSum(body.up));
    dictionaryText value(
        changes.root() / reference,
        contentsOf(changes.root() / reference)
            .value_or(fileHeader("uniformDimensionedScalarField", "hRef")));
    value.set({"dimensions"}, "[0 1 0 0 0 0 0]");
    value.set({"value"}, height);
    changes.write(reference, value.contents(), {height});

    const fs::path file = fs::path(body.time) / body.fluids->fraction.c_str();
    const auto contents = contentsOf(changes.root() / file);
    if (!contents)
    {
        throw inputError(
            file.string(), " is missing. Add it, with a uniform value.");
    }
    dictionaryText field(changes.root() / file, *contents);
    const bool isFilled =
        convergence::beginsWith(field.value({"internalField"}), "nonuniform");
    if (isFilled && !body.request.freeSurface)
    {
        changes.note(
            file.string()
            + " holds water already, and is left as it is. -freeSurface would "
              "fill it anew.");
        return;
    }

    Foam::scalarField fractions(body.mesh.nCells());
    forAll(fractions, celli)
    {
        const scalar part = Foam::bfecc::partBelow(
            body.mesh,
            celli,
            body.up,
            *body.level - (body.up & body.mesh.cellCentres()[celli]));
        fractions[celli] = body.fluids->isOfLiquid ? part : 1 - part;
    }
    const bool isBinary = field.value({"FoamFile", "format"}) == "binary";
    nameList remarks{"still water up to " + height};

    // Inlets and outlets get the same level
    const Foam::dictionary conditions =
        field.read().subOrEmptyDict("boundaryField");
    for (const Foam::polyPatch& patch : body.mesh.boundaryMesh())
    {
        const Foam::scalarField values(fractions, patch.faceCells());
        const Foam::entry* given = conditions.findEntry(patch.name());
        if (!given || !given->isDict() || !given->dict().found("value")
            || patch.type() == "overset" || values.empty()
            || min(values) == max(values))
        {
            continue;
        }
        const nameList path{"boundaryField", patch.name()};
        if (!field.find(path))
        {
            // A pattern or an included file has given it its condition
            Foam::OStringStream entries;
            given->dict().write(entries, false);
            field.append(path, convergence::partsOf(entries.str(), "\n"));
        }
        field.set(
            {"boundaryField", patch.name(), "value"},
            listText(values, isBinary));
        remarks.push_back("and on " + patch.name());
    }
    if (isFilled)
    {
        field.set({"internalField"}, listText(fractions, isBinary));
    }
    else
    {
        field.append(
            {},
            {"// It stands last, so that $internalField above stays uniform",
             entryLine("internalField", listText(fractions, isBinary))});
    }
    changes.write(file, field.contents(), remarks);
}

} // namespace oversetSetUp
