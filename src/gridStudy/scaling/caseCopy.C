// SPDX-License-Identifier: GPL-3.0-or-later
// Copies a case without its results, and tells whether two copies are the same.

#include "caseCopy.H"

#include "caseFiles.H"
#include "cleanFields.H"
#include "folderEntries.H"
#include "timeWindow.H"

#include <set>

namespace
{

using namespace gridStudy;
using namespace convergence;

bool makesItsMesh(const fs::path& folder)
{
    const nameList names = entriesOf(folder / "system");
    return fs::exists(folder / "constant/polyMesh/blockMeshDict")
           || fs::exists(folder / "constant/polyMesh/blockMeshDict.m4")
           || std::any_of(
               names.begin(),
               names.end(),
               [](const std::string& name)
               {
                   return beginsWith(name, "blockMeshDict")
                          || beginsWith(name, "extrudeMeshDict");
               });
}

//- Whether a field has values for single cells or faces; an empty list is none
bool holdsList(const std::string& field)
{
    const std::string key = "nonuniform";
    for (std::size_t at = field.find(key); at != std::string::npos;
         at = field.find(key, at + 1))
    {
        const std::size_t size = field.find_first_of("0123456789(", at);
        if (size != std::string::npos && field[size] != '0')
        {
            return true;
        }
    }
    return false;
}

class caseCopier
{
    const caseLayout& layout_;
    bool newMesh_;
    noteList& notes_;

    //- The folders being copied, which a link must not lead back into
    std::set<fs::path> open_;

    //- Where a run has changed 0, the case keeps a clean one beside it
    std::string cleanStart(const fs::path& folder) const
    {
        return layout_.keepsMesh               ? ""
               : fs::exists(folder / "0.orig") ? "0.orig"
               : fs::exists(folder / "0.org")  ? "0.org"
                                               : "";
    }

    bool isInitialTime(const fs::path& folder, double time) const
    {
        if (time == 0)
        {
            return cleanStart(folder).empty();
        }
        const dictionaryFile controls(
            folder / "system/controlDict", folder, false);
        const auto start = plainNumber(controls.word("startTime"));
        return (start && controls.word("startFrom") == "startTime"
                && sameTime(*start, time))
               || (cleanStart(folder).empty()
                   && timeFoldersIn(folder).begin()->first == time);
    }

    bool isResult(const fs::path& from, const fs::path& caseFolder) const
    {
        const std::string name = from.filename();
        if (name == ".git" || fs::exists(from / studyMark)
            || beginsWith(name, "log.") || layout_.isRemade(from))
        {
            return true;
        }
        if (from.parent_path().filename() == "polyMesh")
        {
            return !layout_.keepsMesh && !caseFolder.empty()
                   && makesItsMesh(caseFolder)
                   && !beginsWith(name, "blockMeshDict")
                   && from.extension() != ".m4";
        }
        if (from.parent_path() != caseFolder)
        {
            return false;
        }
        if (!fs::is_directory(from))
        {
            return name == "log" || from.extension() == ".log";
        }
        const auto time = plainNumber(name);
        return time ? !isInitialTime(caseFolder, *time)
                    : isWordOf(
                          name, "postProcessing dynamicCode VTK EnSight logs")
                          || beginsWith(name, "processor");
    }

    //- A field that setFields has filled may have a clean copy beside it
    void cleanInitialFields(
        const fs::path& folder, const fs::path& original) const
    {
        for (const std::string& name : entriesOf(folder))
        {
            const fs::path file = folder / name;
            if (fs::is_directory(file))
            {
                cleanInitialFields(file, original / name);
            }
            else if (holdsList(contentsOf(file)))
            {
                const fs::path clean = file.string() + ".orig";
                if (fs::exists(clean))
                {
                    fs::copy_file(
                        clean, file, fs::copy_options::overwrite_existing);
                    continue;
                }
                throw inputError(
                    (original / name).string(),
                    " holds a value for each cell or face, so it fits only one "
                    "mesh."
                    " Start from uniform fields, kept in 0.orig, and set them "
                    "in the Allrun.");
            }
        }
    }

    void finishCase(const fs::path& from, const fs::path& to) const
    {
        const std::string clean = cleanStart(from);

        // Fields may include files by way of it
        setenv("FOAM_CASE", from.c_str(), 1);
        for (const auto& edit : Foam::bfecc::compareWithCleanFields(from, from))
        {
            if (!clean.empty())
            {
                notes_.add(
                    (from / edit.file).string(),
                    ' ',
                    edit.fault,
                    " The study starts from ",
                    clean,
                    '.');
            }
        }
        if (!clean.empty() && !layout_.mentions("restore0Dir")
            && !layout_.mentions(clean))
        {
            fs::copy(to / clean, to / "0", fs::copy_options::recursive);
        }
        for (const auto& [time, name] : timeFoldersIn(to))
        {
            if (newMesh_
                && fs::equivalent(from, layout_.root / layout_.solverCase))
            {
                cleanInitialFields(to / name, from / name);
            }
        }
        if (newMesh_ && !makesItsMesh(from) && !layout_.mentions(scaleVariable)
            && fs::exists(to / "constant/polyMesh"))
        {
            notes_.add(
                (from / "constant/polyMesh").string(),
                " has no dictionary beside it, and is copied as it is.");
        }
    }

public:
    caseCopier(const caseLayout& layout, bool newMesh, noteList& notes)
        : layout_(layout),
          newMesh_(newMesh),
          notes_(notes)
    {
    }

    void copyFolder(
        const fs::path& from, const fs::path& to, fs::path caseFolder)
    {
        const fs::path real = fs::canonical(from);
        if (!open_.insert(real).second)
        {
            throw inputError(
                from.string(),
                " is a link to a folder that holds it. Remove it.");
        }
        const bool isCase = fs::exists(from / "system/controlDict");
        caseFolder = isCase ? from : caseFolder;
        fs::create_directories(to);
        for (const std::string& name : entriesOf(from))
        {
            const fs::path source = from / name;
            if (isResult(source, caseFolder))
            {
                continue;
            }
            if (fs::is_directory(source))
            {
                copyFolder(source, to / name, caseFolder);
            }
            else if (fs::is_regular_file(source))
            {
                // The original may be read-only, or come from an archive
                // without modes
                fs::copy_file(source, to / name);
                const fs::perms run = beginsWith(name, "All")
                                          ? fs::perms::owner_exec
                                          : fs::perms::none;
                fs::permissions(
                    to / name,
                    fs::perms::owner_write | run,
                    fs::perm_options::add);
            }
            else if (
                fs::is_symlink(source)
                && fs::read_symlink(source).is_relative())
            {
                // To a file that the run will make
                fs::copy_symlink(source, to / name);
            }
        }
        if (to.filename() == "polyMesh" && fs::is_empty(to))
        {
            fs::remove(to);
        }
        if (isCase)
        {
            finishCase(from, to);
        }
        open_.erase(real);
    }
};

} // namespace

void gridStudy::copyCase(
    const caseLayout& layout,
    const fs::path& copy,
    bool newMesh,
    noteList& notes)
{
    caseCopier(layout, newMesh, notes).copyFolder(layout.root, copy, "");
}

std::string gridStudy::fingerprintOf(
    const fs::path& folder, const std::string& command)
{
    // Not what editors and ParaView leave, nor what OpenFOAM has compiled
    std::set<fs::path> files;
    for (const auto& entry : fs::recursive_directory_iterator(folder))
    {
        const fs::path below = entry.path().lexically_relative(folder);
        const std::string name = below.filename();
        if (entry.is_regular_file() && name.front() != '.' && name.back() != '~'
            && below.extension() != ".foam"
            && !holds(below.string(), "dynamicCode/"))
        {
            files.insert(below);
        }
    }

    const std::hash<std::string> hash;
    std::size_t sum = hash(command);
    for (const fs::path& file : files)
    {
        sum = hash(text(
            sum, ' ', file.string(), ' ', hash(contentsOf(folder / file))));
    }
    return text(std::hex, sum);
}
