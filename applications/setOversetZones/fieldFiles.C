// SPDX-License-Identifier: GPL-3.0-or-later
// Writes zoneID, and gives the initial fields their overset conditions.

#include "fieldFiles.H"

#include "boundaryConditions.H"
#include "folderEntries.H"

#include "StringStream.H"
#include "polyPatch.H"

namespace oversetSetUp
{

namespace
{

using convergence::beginsWith;
using convergence::holds;
using convergence::isWordOf;

fs::path withoutGz(const fs::path& name)
{
    return name.extension() == ".gz" ? fs::path(name).replace_extension()
                                     : name;
}

//- What snappyHexMesh leaves there for plotting
bool isMeshRecord(const std::string& name)
{
    return isWordOf(
        name,
        "cellLevel pointLevel nSurfaceLayers thickness thicknessFraction");
}

//- The files that a solver could read
nameList fieldNamesIn(const fs::path& folder)
{
    nameList names;
    for (const std::string& stored : convergence::entriesOf(folder))
    {
        const fs::path name = withoutGz(stored);
        if (fs::is_regular_file(folder / stored) && stored.front() != '.'
            && stored.back() != '~' && name != "zoneID" && !isMeshRecord(name)
            && !isWordOf(name.extension().string(), ".bak .BAK .old .save"))
        {
            names.push_back(name);
        }
    }
    return names;
}

const typedList* internalList(const dictionaryText& field)
{
    const textEntry* entry = field.find({"internalField"});
    for (const typedList& list : field.layout().lists)
    {
        if (entry && list.whole.start >= entry->value.start
            && list.whole.end <= entry->value.end)
        {
            return &list;
        }
    }
    return nullptr;
}

} // namespace

initialFields::initialFields(caseChanges& changes)
    : changes_(changes)
{
    const fs::path& root = changes.root();
    const auto times = convergence::timeFoldersIn(root);
    source_ = target_ = times.empty() ? "0" : times.begin()->second;
    for (const char* clean : {"0.org", "0.orig"})
    {
        if (fs::is_directory(root / clean) && fieldNamesIn(root / "0").empty()
            && (times.empty() || times.begin()->first >= 0))
        {
            source_ = clean;
            target_ = "0";
        }
    }
}

void initialFields::writeField(
    const fs::path& name,
    const std::string& contents,
    const nameList& remarks) const
{
    nameList all = remarks;
    if (source_ != target_
        && fs::exists(storedAs(changes_.root() / source_ / name)))
    {
        all.insert(all.begin(), "copied from " + source_.string());
    }
    changes_.write(target_ / name, contents, all);
}

Foam::scalarField initialFields::storedZoneID() const
{
    const fs::path file = changes_.root() / target_ / "zoneID";
    const dictionaryText field(file, contentsOf(file).value_or(""));
    const typedList* list = internalList(field);
    if (!list || field.value({"FoamFile", "class"}) != "volScalarField"
        || holds(field.value({"FoamFile", "arch"}), "scalar=32"))
    {
        return {};
    }
    Foam::IStringStream stream(
        field.at(list->whole),
        field.value({"FoamFile", "format"}) == "binary"
            ? Foam::IOstream::BINARY
            : Foam::IOstream::ASCII);
    stream.name() = file.string();
    return Foam::scalarField(stream);
}

void initialFields::writeZoneID(
    const meshParts& mesh, const labelList& zoneOfCell) const
{
    const fs::path name = "zoneID", folder = changes_.root() / target_;
    std::optional<std::string> contents = contentsOf(folder / name);
    contents =
        contents ? contents : contentsOf(changes_.root() / source_ / name);
    dictionaryText field(folder / name, contents.value_or(""));

    const Foam::scalarField stored = storedZoneID();
    if (std::equal(
            stored.begin(), stored.end(), zoneOfCell.begin(), zoneOfCell.end())
        && !changes_.touches(meshFolder / "boundary"))
    {
        const nameList remarks = giveOversetConditions(field, mesh);
        if (patchesLackingConditions(field, mesh).empty())
        {
            writeField(name, field.contents(), remarks);
            return;
        }
    }

    if (field.value({"FoamFile", "class"}) != "volScalarField")
    {
        field =
            dictionaryText(folder / name, fileHeader("volScalarField", name));
    }
    field.set({"dimensions"}, "[0 0 0 0 0 0 0]");
    field.set({"internalField"}, "uniform 0");

    // Old conditions could hold values for other faces, or use $internalField
    field.clear({"boundaryField"});
    field.set({"FoamFile", "format"}, "ascii");
    nameList conditions;
    for (const meshPatch& patch : mesh.patches)
    {
        const bool isOwnType =
            patch.isOverset() || Foam::polyPatch::constraintType(patch.type);
        conditions.push_back(text(
            patch.name,
            " { type ",
            isOwnType ? patch.type : "zeroGradient",
            "; value uniform 0; }"));
    }
    field.append({"boundaryField"}, conditions);

    std::string values =
        text("nonuniform List<scalar>\n", zoneOfCell.size(), "\n(\n");
    for (const label zone : zoneOfCell)
    {
        values += std::to_string(zone) + '\n';
    }
    field.set({"internalField"}, values + ')');
    writeField(
        name, field.contents(), {text(Foam::max(zoneOfCell) + 1, " zones")});
}

bool initialFields::setConditionsOf(
    const std::string& name, const meshParts& mesh, bool cellsAreShuffled) const
{
    const fs::path path = changes_.root() / source_ / name;
    dictionaryText field(path, contentsOf(path).value_or(""));
    const std::string file = source_ / name;
    const std::string type = field.value({"FoamFile", "class"});
    const bool onCells = beginsWith(type, "vol");
    if (!(onCells || beginsWith(type, "point")) || holds(type, "::"))
    {
        if (type.empty() && holds(field.contents(), "FoamFile"))
        {
            throw inputError(
                file,
                ": the header FoamFile has no entry class that can be read.");
        }
        writeField(name, field.contents(), {});
        return false;
    }

    const typedList* list = internalList(field);
    const label size = onCells ? mesh.nCells() : mesh.points.size();
    if (list && (label(list->length) != size || cellsAreShuffled))
    {
        throw inputError(
            file,
            ": internalField has ",
            list->length,
            " values for another mesh than this one, which needs ",
            size,
            ". Start from a uniform field, and run setFields or mapFields "
            "afterwards.");
    }
    const nameList remarks = giveOversetConditions(field, mesh);
    writeField(name, field.contents(), remarks);
    const nameList lacking = patchesLackingConditions(field, mesh);
    if (!lacking.empty())
    {
        changes_.warn(text(
            file,
            ": boundaryField still needs an entry for ",
            listed(lacking),
            '.'));
    }
    return true;
}

void initialFields::setConditions(
    const meshParts& mesh, const meshParts& stored) const
{
    const fs::path folder = changes_.root() / source_;
    const bool cellsChange = mesh.neighbour != stored.neighbour;
    label nFields = 0;
    for (const std::string& name : fieldNamesIn(folder))
    {
        try
        {
            nFields += setConditionsOf(
                name, mesh, cellsChange && mesh.nCells() == stored.nCells());
        }
        catch (const std::exception& fault)
        {
            // It was as bad before, so the solver may never read it
            if (cellsChange)
            {
                throw;
            }
            changes_.warn(text(
                (source_ / name).string(),
                " is passed over, which does no harm if the solver does not "
                "read it. ",
                faultText(fault)));
        }
    }
    if (!nFields)
    {
        changes_.warn(
            "There are no fields in " + source_.string()
            + ". Add them, and run setOversetZones again.");
    }

    // What the fields include
    if (source_ != target_)
    {
        for (const auto& entry : fs::recursive_directory_iterator(
                 folder, fs::directory_options::follow_directory_symlink))
        {
            const fs::path name =
                withoutGz(entry.path().lexically_relative(folder));
            if (entry.is_regular_file() && name.has_parent_path())
            {
                writeField(name, contentsOf(folder / name).value_or(""), {});
            }
        }
    }
}

} // namespace oversetSetUp
