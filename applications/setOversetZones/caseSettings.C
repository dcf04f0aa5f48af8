// SPDX-License-Identifier: GPL-3.0-or-later
// Gives a case's dictionaries what an overset solver needs.

#include "caseSettings.H"

#include "dictionaryText.H"
#include "solverProfile.H"
#include "madeMeshes.H"

namespace oversetSetUp
{

namespace
{

using convergence::isWordOf;
using convergence::joinedBy;
using Foam::dictionary;

//- Empty if there is no such entry
nameList tokensAt(const dictionary& top, const nameList& path)
{
    const dictionary* scope = &top;
    const Foam::entry* found = nullptr;
    for (const std::string& key : path)
    {
        found = scope ? scope->findEntry(key) : nullptr;
        scope = found ? found->dictPtr() : nullptr;
    }
    nameList tokens;
    if (found && found->isStream())
    {
        for (const Foam::token& token : found->stream())
        {
            if (token.isWord())
            {
                tokens.push_back(token.wordToken());
            }
            else if (token.isLabel())
            {
                tokens.push_back(text(token.labelToken()));
            }
            else if (token.isString())
            {
                tokens.push_back('"' + token.stringToken() + '"');
            }
        }
    }
    return tokens;
}

//- A file of the case, which is read again after each edit
class settingsFile
{
    fs::path name_;
    dictionaryText text_;
    dictionary entries_;
    nameList remarks_;

public:
    settingsFile(const fs::path& root, const fs::path& name)
        : name_(name),
          text_(
              root / name,
              contentsOf(root / name)
                  .value_or(fileHeader("dictionary", name.filename()))),
          entries_(text_.read())
    {
    }

    const dictionary& entries() const { return entries_; }

    //- Empty if there is no such entry
    std::string word(const nameList& path) const
    {
        return joinedBy(tokensAt(entries_, path), " ");
    }

    void set(const nameList& path, const std::string& value)
    {
        const std::string wanted =
            joinedBy(convergence::partsOf(value, "() "), " ");
        if (word(path) == wanted)
        {
            return;
        }
        text_.set(path, value);
        entries_ = text_.read();
        if (word(path) != wanted)
        {
            // A file that is included further down has the last word
            nameList lines{entryLine(path.back(), value)};
            text_.append(
                {}, path.size() > 1 ? blockLines(path.front(), lines) : lines);
            entries_ = text_.read();
        }
        if (word(path) != wanted)
        {
            throw inputError(
                name_.string(),
                ": an entry added there has no effect. Set ",
                joinedBy(path, "/"),
                " to ",
                value,
                '.');
        }
        remarks_.push_back(joinedBy(path, "/") + ' ' + value);
    }

    void addLibrary(const std::string& key, const std::string& library)
    {
        nameList names = tokensAt(entries_, {key});
        for (const std::string& name : names)
        {
            const std::string stem =
                fs::path(joinedBy(convergence::partsOf(name, "\""), "")).stem();
            if (stem == library || stem == "lib" + library)
            {
                return;
            }
        }
        names.push_back(library);

        // Keep the comments in a plain list
        const std::string typed = text_.value({key});
        if (!typed.empty() && typed.front() == '(' && typed.back() == ')')
        {
            text_.set(
                {key}, typed.substr(0, typed.size() - 1) + ' ' + library + ')');
            entries_ = text_.read();
            remarks_.push_back(key + " has " + library + " too");
        }
        set({key}, '(' + joinedBy(names, " ") + ')');
    }

    void addEmptyBlock(const std::string& key)
    {
        text_.append({}, {key + " {}"});
        entries_ = text_.read();
        remarks_.push_back(key + " {}, so that nothing moves");
    }

    //- The user's text stays, for when it is wanted again
    void switchOff(const std::string& key, const std::string& reason)
    {
        text_.append({}, {"#remove " + key + " // " + reason});
        entries_ = text_.read();
        remarks_.push_back("#remove " + key + ", as " + reason);
    }

    void write(caseChanges& changes) const
    {
        changes.write(name_, text_.contents(), remarks_);
    }
};

void setMeshClass(settingsFile& file, bool switchOver)
{
    const std::string ours = "bfeccOversetFvMesh",
                      stock = "dynamicOversetFvMesh";
    const std::string was = file.word({"dynamicFvMesh"});
    const bool isStill = isWordOf(was, "staticFvMesh staticOversetFvMesh");
    if (!switchOver && (was == stock || was == "staticOversetFvMesh"))
    {
        return;
    }

    const dictionary* solvers = file.entries().findDict("solvers");
    if (isStill && solvers && !solvers->empty())
    {
        file.switchOff("solvers", was + " ignored that block");
    }
    const nameList known{
        stock,
        ours,
        "dynamicMotionSolverFvMesh",
        "dynamicMotionSolverListFvMesh"};
    if (!was.empty() && !isStill && !convergence::isAmong(was, known))
    {
        throw inputError(
            "constant/dynamicMeshDict: dynamicFvMesh ",
            was,
            " cannot be made overset. These can: staticFvMesh, ",
            listed(known),
            '.');
    }

    const bool isOurs = switchOver || was == ours;
    file.set({"dynamicFvMesh"}, isOurs ? ours : stock);
    if (isOurs)
    {
        file.addLibrary("dynamicFvMeshLibs", "bfeccOverset");
    }
    const dictionary& entries = file.entries();
    const bool moves = entries.found("solver") || entries.found("motionSolver");
    if (!entries.found("solvers") && (isStill || !moves))
    {
        file.addEmptyBlock("solvers");
    }
    if (switchOver)
    {
        file.set({"oversetInterpolation", "connectivity"}, "native");
    }
}

//- Unblanked, a block would take nothing from the finer meshes in it
void setBlanking(settingsFile& file, caseChanges& changes)
{
    if (file.word({"oversetInterpolation", "connectivity"}) == "native")
    {
        file.set({"oversetInterpolation", "blanking"}, "all");
        return;
    }
    changes.warn("The blocks that travel with a body need native connectivity. "
                 "Give -switch.");
}

//- For the meshes of makeOversetMesh -adaptive. More levels than they need are the user's choice.
void setRefinement(
    const meshParts& mesh, settingsFile& file, caseChanges& changes)
{
    const nameList key{"adaptiveRefinement", "maxLevel"};
    for (const meshPatch& patch : mesh.patches)
    {
        for (const std::string& group : patch.groups)
        {
            if (!convergence::beginsWith(group, gridStudy::refinedGroup))
            {
                continue;
            }
            const std::string levels =
                group.substr(std::strlen(gridStudy::refinedGroup));
            if (file.word({"oversetInterpolation", "connectivity"}) != "native")
            {
                changes.warn("Meshes of makeOversetMesh -adaptive need native "
                             "connectivity. Give -switch.");
                return;
            }
            if (file.word(key) < levels)
            {
                file.set(key, levels);
            }
        }
    }
}

//- Ordinary cases often solve the pressure as a symmetric matrix
void checkPressureSolvers(const dictionary& fvSolution, caseChanges& changes)
{
    for (const char* field : {"p", "pFinal", "p_rgh", "p_rghFinal"})
    {
        for (const char* key : {"solver", "preconditioner", "smoother"})
        {
            const std::string choice =
                joinedBy(tokensAt(fvSolution, {"solvers", field, key}), " ");
            if (isWordOf(choice, "PCG PPCG PPCR DIC FDIC DICGaussSeidel"))
            {
                changes.warn(text(
                    "system/fvSolution: ",
                    field,
                    " has the ",
                    key,
                    ' ',
                    choice,
                    ", but overset matrices are asymmetric. Use PBiCGStab with "
                    "DILU, or GAMG with GaussSeidel."));
                return;
            }
        }
    }
}

//- Whether the turbulence model asks for the distance to the nearest wall. Any
//  is taken to if fvSchemes has a method for that.
bool needsWallDistance(const fs::path& root, const settingsFile& schemes)
{
    const settingsFile file(root, "constant/turbulenceProperties");
    const std::string kind = file.word({"simulationType"});
    if (!isWordOf(kind, "RAS LES"))
    {
        return false;
    }
    const std::string chosen = text(
        file.word({kind, kind + "Model"}),
        file.word({kind, "model"}),
        file.word({kind, "delta"}));
    const nameList asking = convergence::partsOf(
        "SST Spalart GEKO LRR kkLOmega Lien LamBremhorst Prandtl IDDES "
        "SLADelta",
        " ");
    return !schemes.word({"wallDist", "method"}).empty()
           || std::any_of(
               asking.begin(),
               asking.end(),
               [&](const std::string& part)
               { return convergence::holds(chosen, part); });
}

void checkCellZones(
    const dictionary& motion, const meshParts& mesh, caseChanges& changes)
{
    for (const Foam::entry& entry : motion)
    {
        if (entry.isDict())
        {
            checkCellZones(entry.dict(), mesh, changes);
        }
    }
    const nameList name = tokensAt(motion, {"cellZone"});
    if (name.size() == 1 && name[0] != "none" && name[0][0] != '"'
        && !mesh.findCellZone(name[0]))
    {
        changes.warn(
            "constant/dynamicMeshDict moves the cellZone " + name[0]
            + ", which the mesh lacks. Name one of those above.");
    }
}

} // namespace

void setDictionaries(
    const meshParts* mesh, bool switchOver, caseChanges& changes)
{
    const fs::path& root = changes.root();

    // Without it, decomposePar and setFields do not know the condition
    settingsFile controls(root, "system/controlDict");
    controls.addLibrary("libs", "overset");
    const std::string solver = controls.word({"application"});
    if (const std::string advice = Foam::bfecc::staticMeshAdvice(solver);
        !advice.empty())
    {
        changes.warn("system/controlDict: the application " + advice);
    }

    if (contentsOf(root / "system/fvSchemes"))
    {
        settingsFile schemes(root, "system/fvSchemes");
        if (schemes.word({"oversetInterpolation", "method"}).empty())
        {
            schemes.set({"oversetInterpolation", "method"}, "inverseDistance");
        }
        if (switchOver && needsWallDistance(root, schemes))
        {
            // Programs that make no dynamic mesh must know the method too
            schemes.set({"wallDist", "method"}, "overset");
            controls.addLibrary("libs", "bfeccOverset");
        }
        schemes.write(changes);
    }
    else
    {
        changes.warn("There is no system/fvSchemes. Add it, and run "
                     "setOversetZones again.");
    }

    controls.write(changes);

    settingsFile motion(root, "constant/dynamicMeshDict");
    setMeshClass(motion, switchOver);
    if (motion.word({"dynamicFvMesh"}) != "bfeccOversetFvMesh")
    {
        // Only our mesh class finds them a stand-in
        checkPressureSolvers(
            settingsFile(root, "system/fvSolution").entries(), changes);
    }
    if (mesh && mesh->hasBlocks())
    {
        setBlanking(motion, changes);
    }
    if (mesh)
    {
        setRefinement(*mesh, motion, changes);
        checkCellZones(motion.entries(), *mesh, changes);
    }
    motion.write(changes);
}

bool hasOversetMeshClass(const fs::path& root)
{
    return convergence::holds(
        settingsFile(root, "constant/dynamicMeshDict").word({"dynamicFvMesh"}),
        "OversetFvMesh");
}

} // namespace oversetSetUp
