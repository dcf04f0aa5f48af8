// SPDX-License-Identifier: GPL-3.0-or-later
// Finds the condition that a field gives each patch, and sets the overset ones.

#include "boundaryConditions.H"

#include "cleanFields.H"

#include "SHA1Digest.H"

namespace oversetSetUp
{

namespace
{

using namespace Foam;

const dictionary* conditionOf(const meshPatch& patch, const dictionary& field)
{
    return bfecc::conditionFor(patch.name, patch.groups, field);
}

std::string wordIn(const dictionary* condition, const char* key)
{
    return condition ? condition->getOrDefault<word>(key, "") : word();
}

//- Point fields have no condition named overset
bool suitsOverset(const dictionary* condition, bool onPoints)
{
    return wordIn(condition, "type") == "overset"
               ? !onPoints
               : wordIn(condition, "patchType") == "overset";
}

//- Whether a point field's condition moves the patch, as a user may intend
bool prescribesMotion(const dictionary& condition)
{
    const std::string type = wordIn(&condition, "type");
    if (!convergence::isWordOf(type, "fixedValue uniformFixedValue"))
    {
        return !convergence::isWordOf(
            type, "overset slip zeroGradient calculated");
    }
    const entry* value =
        condition.findEntry(type == "fixedValue" ? "value" : "uniformValue");
    return value
           && (value->isDict()
               || std::any_of(
                   value->stream().begin(),
                   value->stream().end(),
                   [](const token& t)
                   { return t.isNumber() && t.number() != 0; }));
}

using entryList = std::vector<std::pair<std::string, std::string>>;

entryList wantedEntries(const dictionary& field, bool onPoints, bool keepsType)
{
    if (keepsType)
    {
        return {{"patchType", "overset"}};
    }
    if (onPoints)
    {
        return {{"type", "zeroGradient"}, {"patchType", "overset"}};
    }

    // Programs that lack the overset library, as ParaView does, need a value
    entryList entries{{"type", "overset"}};
    const entry* internal = field.findEntry("internalField");
    if (internal && internal->isStream() && !internal->stream().empty()
        && internal->stream()[0] == word("uniform"))
    {
        entries.emplace_back("value", "$internalField");
    }
    return entries;
}

} // namespace

nameList giveOversetConditions(dictionaryText& field, const meshParts& mesh)
{
    const bool onPoints =
        convergence::beginsWith(field.value({"FoamFile", "class"}), "point");
    nameList remarks;
    dictionary before = field.read();
    for (const meshPatch& patch : mesh.patches)
    {
        const dictionary* old = conditionOf(patch, before);
        if (!patch.isOverset() || suitsOverset(old, onPoints))
        {
            continue;
        }
        const bool keepsType = onPoints && old && old->dictName() == patch.name
                               && prescribesMotion(*old);
        const entryList wanted = wantedEntries(before, onPoints, keepsType);

        // Other entries may copy this one, and includes may override it
        const auto isRight = [&](const dictionaryText& edited)
        {
            const dictionary after = edited.read();
            for (const meshPatch& other : mesh.patches)
            {
                const dictionary* was = conditionOf(other, before);
                const dictionary* is = conditionOf(other, after);
                if (&other == &patch
                        ? !suitsOverset(is, onPoints)
                        : was && (!is || is->digest() != was->digest()))
                {
                    return false;
                }
            }
            return true;
        };

        const nameList path{"boundaryField", patch.name};
        dictionaryText edited = field;
        if (!keepsType)
        {
            edited.clear(path, {"type"});
        }
        nameList lines;
        for (const auto& [key, value] : wanted)
        {
            edited.set({path[0], path[1], key}, value);
            lines.push_back(entryLine(key, value));
        }
        if (!isRight(edited))
        {
            edited = field;
            edited.append({path[0]}, blockLines(patch.name, lines));
        }
        if (!isRight(edited))
        {
            throw inputError(
                before.name().c_str(),
                ": an entry added to boundaryField has no effect. Give ",
                patch.name,
                " these there: ",
                convergence::joinedBy(lines, " "));
        }
        remarks.push_back(text(
            patch.name,
            " is overset",
            old ? ", and was " + wordIn(old, "type") : ""));
        field = edited;
        before = field.read();
    }
    return remarks;
}

nameList patchesLackingConditions(
    const dictionaryText& field, const meshParts& mesh)
{
    const dictionary entries = field.read();
    nameList lacking;
    for (const meshPatch& patch : mesh.patches)
    {
        if (patch.type != "empty" && !conditionOf(patch, entries))
        {
            lacking.push_back(patch.name);
        }
    }
    return lacking;
}

} // namespace oversetSetUp
