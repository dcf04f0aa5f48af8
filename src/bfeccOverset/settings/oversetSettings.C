// SPDX-License-Identifier: GPL-3.0-or-later
// Reads and checks the oversetInterpolation block.

#include "oversetSettings.H"
#include "cellCellStencil.H"
#include "choiceChecks.H"
#include "fieldPolicy.H"
#include "zoneBoundary.H"

namespace Foam::bfecc
{

namespace
{

const char* const blockName = "oversetInterpolation";

wordList nativeKeys()
{
    return {
        "blanking",
        "overlapCells",
        "overlapWidth",
        "blendCells",
        "gapCells",
        "cuttingPatches",
        "fillHoles"};
}

wordList ownKeys()
{
    wordList keys{
        "method",
        "base",
        "backward",
        "connectivity",
        "closure",
        "compactRows",
        "subGrids",
        "maxWeightSum",
        "boundedFields",
        "conserveMass",
        "separateRows",
        "spanningMultigrid",
        "reuseGeometry",
        "sharpSurface",
        "balancedGravity"};
    keys.append(nativeKeys());
    return keys;
}

//- Ours, and those that the stock methods of v1912 to v2412 read
wordList validKeys()
{
    wordList keys = ownKeys();
    keys.append(wordList{
        "searchBox",
        "searchBoxDivisions",
        "layerRelax",
        "tolerance",
        "overlapTolerance",
        "holeLayers",
        "useLayer",
        "allowInterpolatedDonors",
        "allowHoleDonors",
        "nPushFront",
        "voxelSize"});
    return keys;
}

wordList stockMethods()
{
    wordList names;
    for (const word& name :
         cellCellStencil::meshConstructorTablePtr_->sortedToc())
    {
        if (!oversetSettings::methods().found(name))
        {
            names.append(name);
        }
    }
    return names;
}

//- Catch the two ways of mixing up 'method' and 'connectivity'
void checkRoles(const dictionary& block)
{
    const auto names = [&](const word& key, const wordList& choices)
    { return block.found(key) && choices.found(block.lookup(key).toString()); };
    if (names("method", stockMethods()))
    {
        const word name = block.get<word>("method");
        FatalIOErrorInFunction(block)
            << "'method " << name
            << "' is a stock method. To take only holes and "
            << "donors from it,\nwrite 'connectivity " << name
            << ";'. The valid "
            << "methods are " << flatOutput(oversetSettings::methods()) << '.'
            << exit(FatalIOError);
    }
    if (names("connectivity", oversetSettings::methods()))
    {
        const word name = block.get<word>("connectivity");
        FatalIOErrorInFunction(block)
            << "'connectivity " << name << "' names one of our methods, which "
            << "finds no holes or donors.\nWrite 'method " << name
            << ";', and for connectivity choose native or one of "
            << flatOutput(stockMethods()) << '.' << exit(FatalIOError);
    }
}

} // namespace

wordList oversetSettings::methods()
{
    return {"bfecc", "macCormack", "linear", "mfbi"};
}

oversetSettings::oversetSettings(const dictionary& oversetInterpolation)
    : block(oversetInterpolation)
{
    const dictionary& given = oversetInterpolation;
    checkKeys(given, validKeys());
    checkRoles(given);

    const auto choice =
        [&](const word& key, const word& fallback, const wordList& choices)
    { return given.found(key) ? readChoice(given, key, choices) : fallback; };
    const auto number = [&](const word& key, scalar fallback, scalar least)
    { return given.found(key) ? readAtLeast(given, key, least) : fallback; };
    const auto isOn = [&](const word& key)
    {
        const word value =
            choice(key, "on", {"on", "off", "yes", "no", "true", "false"});
        return value == "on" || value == "yes" || value == "true";
    };

    wordList searches{"native"};
    searches.append(stockMethods());
    connectivity = choice("connectivity", connectivity, searches);
    method = choice("method", method, methods());

    rows.method = method == "bfecc"        ? correction::bfecc
                  : method == "macCormack" ? correction::macCormack
                                           : correction::none;
    rows.base = choice("base", rows.base, baseInterpolation::names());
    rows.backFromTarget =
        choice("backward", "shifted", {"shifted", "target"}) == "target";
    rows.subGrids = isOn("subGrids");
    rows.closure = isOn("closure");
    rows.compact = isOn("compactRows");
    rows.maxWeightSum = number("maxWeightSum", rows.maxWeightSum, 1);
    conserveMass = isOn("conserveMass");
    separateRows = isOn("separateRows");
    spanningMultigrid = isOn("spanningMultigrid");
    reuseGeometry = isOn("reuseGeometry");
    sharpSurface = isOn("sharpSurface");
    balancedGravity = isOn("balancedGravity");
    fillHoles = connectivity == "native" && isOn("fillHoles");

    const word blanked =
        choice("blanking", "background", {"background", "all", "none"});
    holes.blanked = blanked == "all"    ? blanking::all
                    : blanked == "none" ? blanking::none
                                        : blanking::background;
    holes.overlapCells = number("overlapCells", holes.overlapCells, 1);
    holes.overlapWidth = number("overlapWidth", holes.overlapWidth, 0);
    holes.overlapIsGiven =
        given.found("overlapCells") || holes.overlapWidth > 0;
    holes.blendCells = number("blendCells", holes.blendCells, 0);
    holes.gapCells = number("gapCells", holes.gapCells, 0);
    holes.blendsAtRest = given.found("blendCells");

    if (!given.readIfPresent("boundedFields", boundedFields))
    {
        boundedFields = fieldPolicy::boundedByDefault();
    }
}

dictionary oversetSettings::merge(
    const dictionary& fvSchemes, const dictionary& dynamicMeshDict)
{
    if (!fvSchemes.isDict(blockName)
        || !fvSchemes.subDict(blockName).found("method"))
    {
        FatalIOErrorInFunction(fvSchemes)
            << "OpenFOAM's overset code needs a method in fvSchemes. Add\n    "
            << blockName << " { method inverseDistance; }"
            << exit(FatalIOError);
    }
    const dictionary& inSchemes = fvSchemes.subDict(blockName);
    wordList anyMethod = methods();
    anyMethod.append(stockMethods());
    const word schemesMethod = readChoice(inSchemes, "method", anyMethod);

    // Each block is checked alone, so that an error names the right file
    dictionary merged(inSchemes);
    if (!methods().found(schemesMethod))
    {
        merged.set("method", word("bfecc"));
        if (!merged.found("connectivity"))
        {
            merged.add("connectivity", schemesMethod);
        }
        // The stock method ignores keys that it does not know, and so do we
        for (const word& key : merged.toc())
        {
            if (!validKeys().found(key))
            {
                IOWarningInFunction(inSchemes)
                    << "Ignoring the unknown key '" << key
                    << "'. Did you mean '" << nearestChoice(key, validKeys())
                    << "'?" << endl;
                merged.remove(key);
            }
        }
    }
    (void)oversetSettings(merged);

    checkSpelling(dynamicMeshDict, blockName);
    if (!dynamicMeshDict.found(blockName))
    {
        return merged;
    }

    const dictionary& inMesh = dynamicMeshDict.subDict(blockName);
    (void)oversetSettings(inMesh);
    for (const entry& e : inMesh)
    {
        const word& key = e.keyword();
        const bool wasGiven = key == "method" ? methods().found(schemesMethod)
                                              : inSchemes.found(key);
        if (wasGiven && merged.found(key) && e.isStream()
            && merged.lookup(key).toString() != e.stream().toString())
        {
            Info << "bfeccOverset: '" << key << ' '
                 << e.stream().toString().c_str()
                 << "' in dynamicMeshDict wins over '"
                 << merged.lookup(key).toString().c_str() << "' in fvSchemes"
                 << endl;
        }
        merged.set(e);
    }
    merged.name() = inMesh.name();
    return merged;
}

dictionary oversetSettings::stockBlock() const
{
    dictionary stock(block);
    for (const word& key : ownKeys())
    {
        stock.remove(key);
    }
    stock.add("method", connectivity);
    return stock;
}

holeSettings oversetSettings::holesFor(const polyBoundaryMesh& patches) const
{
    holeSettings result = holes;
    result.cuts = patchesThatCanCut(patches);
    wordList candidates;
    for (const polyPatch& patch : patches)
    {
        if (result.cuts[patch.index()])
        {
            candidates.append(patch.name());
        }
    }

    wordRes named;
    result.cutsAreNamed = block.readIfPresent("cuttingPatches", named);
    if (result.cutsAreNamed)
    {
        const boolList canCut(result.cuts);
        result.cuts = false;
        for (const wordRe& name : named)
        {
            bool matches = false;
            for (const label patchi :
                 patches.patchSet(List<wordRe>(1, name), false))
            {
                result.cuts[patchi] = canCut[patchi];
                matches = matches || canCut[patchi];
            }
            if (!matches)
            {
                refuse(
                    block,
                    "'" + name
                        + "' in 'cuttingPatches' matches no patch that can cut",
                    name,
                    candidates);
            }
        }
    }
    return result;
}

void oversetSettings::reportMissingMeshClass() const
{
    const char* const cure =
        " needs 'dynamicFvMesh bfeccOversetFvMesh;' in dynamicMeshDict";
    if (conserveMass)
    {
        Info << "bfeccOverset: conserveMass is not in effect: it" << cure
             << endl;
    }
    if (separateRows)
    {
        Info << "bfeccOverset: separateRows is not in effect: it" << cure
             << endl;
    }
    if (method == "mfbi")
    {
        Info << "bfeccOverset: warning: running as method linear: mfbi" << cure
             << endl;
    }
}

void oversetSettings::report() const
{
    Info << "bfeccOverset " << BFECC_VERSION << ": method " << method
         << ", base " << rows.base << ", backward "
         << (rows.backFromTarget ? "target" : "shifted") << ", connectivity "
         << connectivity << endl;
    if (connectivity != "native")
    {
        Info << "bfeccOverset: we recommend 'oversetInterpolation { "
             << "connectivity native; }' in dynamicMeshDict: it is usually "
             << "faster, the forces are quieter, and holes cannot flood"
             << endl;
    }

    for (const word& key : block.toc())
    {
        const bool isIdle = connectivity == "native" ? !ownKeys().found(key)
                                                     : nativeKeys().found(key);
        if (isIdle)
        {
            Info << "bfeccOverset: '" << key
                 << "' has no effect with connectivity " << connectivity
                 << endl;
        }
    }
}

} // namespace Foam::bfecc
