// SPDX-License-Identifier: GPL-3.0-or-later
// Compares the initial fields with the clean ones that 0.orig keeps.

#include "cleanFields.H"
#include "IFstream.H"
#include "OSspecific.H"
#include "Time.H"
#include "polyPatch.H"

#include <map>
#include <optional>
#include <utility>

namespace Foam::bfecc
{

namespace
{

//- While it lives, this rank reads alone, and a bad file is an exception
class privateReading
{
    const bool wasParallel_ = std::exchange(Pstream::parRun(), false);
    const bool threw_ = FatalError.throwExceptions();
    const bool threwOnFiles_ = FatalIOError.throwExceptions();
    const int level_ = std::exchange(messageStream::level, 0);

public:
    privateReading() = default;

    privateReading(const privateReading&) = delete;

    ~privateReading()
    {

        messageStream::level = level_;
        FatalIOError.throwExceptions(threwOnFiles_);
        FatalError.throwExceptions(threw_);
        Pstream::parRun() = wasParallel_;
    }
};

//- Reading such a file would compile code into the case
bool holdsCode(const fileName& file)
{
    IFstream stream(file);
    for (std::string line; std::getline(stream.stdStream(), line);)
    {
        if (line.find("#codeStream") != line.npos
            || line.find("#calc") != line.npos)
        {
            return true;
        }
    }
    return false;
}

//- The class in the header, after which the stream has the file's format
word readClass(IFstream& stream)
{
    if (!stream.good() || token(stream) != word("FoamFile"))
    {
        return {};
    }
    const dictionary header(stream);
    stream.format(header.getOrDefault<word>("format", "ascii"));
    return header.getOrDefault<word>("class", "");
}

std::optional<dictionary> readField(const fileName& file)
{
    // One rank should not have to read a whole large mesh's field
    constexpr off_t mostBytes = 100'000'000;
    IFstream stream(file);
    const word type = readClass(stream);
    if (!(type.starts_with("vol") || type.starts_with("point"))
        || fileSize(file) > mostBytes || holdsCode(file))
    {
        return {};
    }
    return dictionary(stream);
}

using patchGroups = std::map<std::string, std::vector<std::string>>;

//- Those whose conditions the user chooses. Empty if there is no mesh yet.
patchGroups readPatches(const fileName& caseFolder)
{
    patchGroups patches;
    IFstream stream(caseFolder / "constant/polyMesh/boundary");
    if (readClass(stream).empty())
    {
        return patches;
    }
    for (const entry& patch : PtrList<entry>(stream))
    {
        const word type = patch.dict().get<word>("type");
        if (!polyPatch::constraintType(type) && type != "overset")
        {
            const auto groups =
                patch.dict().getOrDefault<wordList>("inGroups", {});
            patches[patch.keyword()].assign(groups.begin(), groups.end());
            if (type == "wall")
            {
                patches[patch.keyword()].push_back(type);
            }
        }
    }
    return patches;
}

//- Empty unless it is a constant. OpenFOAM writes the rest in ways of its own.
std::vector<scalar> constantIn(const entry* given)
{
    std::vector<scalar> numbers;
    if (!given || !given->isStream())
    {
        return numbers;
    }
    for (const token& one : given->stream())
    {
        if (one.isNumber())
        {
            numbers.push_back(one.number());
        }
        else if (
            !one.isPunctuation() && one != word("uniform")
            && one != word("constant"))
        {
            return {};
        }
    }
    return numbers;
}

bool constantsDiffer(const dictionary& a, const dictionary& b, const word& key)
{
    const std::vector<scalar> x = constantIn(a.findEntry(key)),
                              y = constantIn(b.findEntry(key));
    if (x.size() != y.size())
    {
        return false;
    }

    // A rewritten field has few digits, and its directions are unit vectors
    scalar size = 0, gap = 0;
    for (std::size_t i = 0; i < x.size(); ++i)
    {
        size = max(size, mag(x[i]));
        gap = max(gap, mag(x[i] - y[i]));
    }
    const bool isDirection = key.ends_with("Dir") || key == "axis"
                             || key == "direction" || key == "n";
    return gap > 1e-5 * size && !isDirection;
}

std::string conditionChange(const dictionary& used, const dictionary& clean)
{
    const word type = used.getOrDefault<word>("type", ""),
               cleanType = clean.getOrDefault<word>("type", "");
    if (type == "overset"
        || used.getOrDefault<word>("patchType", "") == "overset")
    {
        return {};
    }
    if (type != cleanType)
    {
        return sentence("is ", type, ", not ", cleanType);
    }
    for (const word& key : clean.toc())
    {
        // Other conditions work these out for themselves
        const bool isResult =
            (key == "value" && type != "fixedValue")
            || (key == "gradient" && type != "fixedGradient")
            || ((key.starts_with("ref") || key == "valueFraction")
                && type != "mixed");
        if (!isResult && constantsDiffer(used, clean, key))
        {
            return "has another " + key;
        }
    }
    return {};
}

std::string fieldChange(
    const dictionary& used, const dictionary& clean, patchGroups patches)
{
    // The mesh may lack the bodies' patches as yet
    for (const word& name : used.subDict("boundaryField").toc())
    {
        if (clean.subDict("boundaryField").found(name, keyType::LITERAL))
        {
            patches[name];
        }
    }
    std::string changes = constantsDiffer(used, clean, "internalField")
                              ? "internalField has another value"
                              : "";
    for (const auto& [name, groups] : patches)
    {
        const dictionary* is = conditionFor(name, groups, used);
        const dictionary* was = conditionFor(name, groups, clean);
        const std::string change = !was ? ""
                                   : is ? conditionChange(*is, *was)
                                        : "has no entry";
        if (!change.empty())
        {
            changes += sentence(changes.empty() ? "" : "; ", name, ' ', change);
        }
    }
    return changes;
}

std::string fileChange(
    const fileName& usedFile, const fileName& cleanFile, const fileName& mesh)
{
    try
    {
        const std::optional<dictionary> clean = readField(cleanFile);
        if (clean && !isFile(usedFile))
        {
            return "it is missing";
        }
        const auto used = clean ? readField(usedFile) : std::nullopt;
        return clean && used ? fieldChange(*used, *clean, readPatches(mesh))
                             : "";
    }
    catch (const error&)
    {
        // It is for the solver to judge the files that it needs
        return {};
    }
}

} // namespace

const dictionary* conditionFor(
    const std::string& patch,
    const std::vector<std::string>& groups,
    const dictionary& field)
{
    const dictionary* all = field.findDict("boundaryField");
    if (!all)
    {
        return nullptr;
    }
    if (const dictionary* own = all->findDict(patch, keyType::LITERAL))
    {
        return own;
    }
    const dictionary* ofGroup = nullptr;
    for (const entry& one : *all)
    {
        if (one.isDict() && one.keyword().isLiteral()
            && std::count(groups.begin(), groups.end(), one.keyword()))
        {
            ofGroup = one.dictPtr();
        }
    }
    return ofGroup ? ofGroup : all->findDict(patch, keyType::REGEX);
}

problemList compareWithCleanFields(
    const std::string& caseFolder, const std::string& startCase)
{
    const privateReading alone;
    const fileName root(caseFolder), start = fileName(startCase) / "0";
    const word clean = isDir(root / "0.orig") ? "0.orig" : "0.org";
    fileNameList names = readDir(root / clean);
    sort(names);

    // Meshing tools leave a folder 0 that has no fields yet
    const auto isInStart = [&](const fileName& name)
    { return isFile(start / name); };
    problemList problems;
    if (std::none_of(names.begin(), names.end(), isInStart))
    {
        return problems;
    }
    for (const fileName& name : names)
    {
        const std::string change =
            name == "zoneID"
                ? ""
                : fileChange(start / name, root / clean / name, startCase);
        if (!change.empty())
        {
            problems.push_back(
                {start.relative(root) / name,
                 sentence("differs from ", clean / name, ": ", change, '.'),
                 sentence(
                     "Solvers read 0 alone. Make the edit in both or, if ",
                     clean,
                     " is right, remove 0 and set the case up again.")});
        }
    }
    return problems;
}

problemList checkCleanFields(const Time& runTime)
{
    if (!Pstream::master() || runTime.startTime().value() != 0)
    {
        return {};
    }

    // Collated pieces have no folder of their own
    const fileName root = runTime.rootPath() / runTime.globalCaseName();
    return compareWithCleanFields(
        root, isDir(runTime.path() / "0") ? runTime.path() : root);
}

} // namespace Foam::bfecc
