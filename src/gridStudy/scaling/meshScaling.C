// SPDX-License-Identifier: GPL-3.0-or-later
// Scales the dictionaries from which a copy of a case makes its meshes.

#include "meshScaling.H"

#include "blockCounts.H"
#include "caseFiles.H"
#include "childProcess.H"
#include "madeMeshes.H"

#include <cmath>
#include <map>

namespace
{

using namespace gridStudy;
using convergence::beginsWith;
using convergence::holds;

class meshScaler
{
    const fs::path& copy_;
    const caseLayout& layout_;
    double scale_;
    noteList& notes_;

    std::string shown(const fs::path& file) const
    {
        return file.lexically_relative(copy_);
    }

    //- The nearest folder above the file that is a case
    fs::path caseOf(const fs::path& file) const
    {
        fs::path folder = file.parent_path();
        while (folder != copy_ && !fs::is_directory(folder / "system"))
        {
            folder = folder.parent_path();
        }
        return folder;
    }

    nameList blocksIn(const fs::path& file) const
    {
        if (file.extension() != ".m4")
        {
            return dictionaryFile(file, caseOf(file)).tokens("blocks");
        }
        const fs::path expanded = file.parent_path() / "expandedByGridStudy";
        if (runShell(
                "m4 " + shellWord(file) + " > " + shellWord(expanded),
                caseOf(file))
            != 0)
        {
            throw inputError("m4 is not installed, or failed on it");
        }
        nameList blocks = blocksIn(expanded);
        fs::remove(expanded);
        return blocks;
    }

    std::string blockEntries(const fs::path& file)
    {
        const std::string name = file.filename();
        const bool used = name == "blockMeshDict" || layout_.mentions(name);
        try
        {
            const nameList blocks = blocksIn(file);
            if (blocks.empty() && name != "blockMeshDict")
            {
                return "";
            }
            const scaledBlocks scaled(blocks, scale_);
            dimension = std::max(dimension, scaled.dimension);
            if (scaled.rounding > 0.1)
            {
                notes_.add(
                    shown(file),
                    ": at scale ",
                    scale_,
                    ", rounding moves a cell count by ",
                    std::lround(100 * scaled.rounding),
                    " %, so the grids are not quite similar. Whole -scales "
                    "avoid that.");
            }
            return scaled.entry();
        }
        catch (const inputError& error)
        {
            if (used)
            {
                throw;
            }
            notes_.add(
                shown(file),
                " is taken to be unused, and is not scaled: ",
                error.what());
            return "";
        }
    }

    std::string extrusionEntries(const fs::path& file)
    {
        const fs::path folder = caseOf(file);
        const dictionaryFile dictionary(file, folder);
        const double layers = dictionary.findNumber("nLayers").value_or(1);
        const std::string model = dictionary.word("extrudeModel");
        std::string entries;
        if (layers > 1 && model != "wedge" && model != "plane")
        {
            if (model == "radial")
            {
                throw inputError("extrudeModel radial ties its radii to the "
                                 "layers' numbers");
            }

            // The same growth from the first layer to the last
            const double scaled = std::max(2.0, std::round(layers * scale_));
            const double growth =
                dictionary.findNumber("expansionRatio").value_or(1);
            entries = numberEntry("nLayers", scaled)
                      + numberEntry(
                          "expansionRatio", std::pow(growth, layers / scaled));
        }
        if (dictionary.word("constructFrom") == "surface" && scale_ != 1)
        {
            const polygonSurface surface =
                readSurface(dictionary.word("surface"), folder);
            const std::string name = file.filename().string() + ".obj";
            writeFile(
                folder / "system" / name,
                resampleStrips(surface, scale_).asObj());
            entries += "surface \"<system>/" + name + "\";\n";
        }
        return entries;
    }

    //- Refinement levels follow the background. Limits and buffers do not.
    std::string snappyEntries(const fs::path& file)
    {
        const dictionaryFile dictionary(file, caseOf(file));
        const std::string scope = "castellatedMeshControls";
        std::string entries;
        for (const char* key :
             {"maxLocalCells", "maxGlobalCells", "nCellsBetweenLevels"})
        {
            if (const auto value = dictionary.findNumber(scope + '/' + key))
            {
                const double factor = beginsWith(key, "max")
                                          ? std::pow(std::max(scale_, 1.0), 3)
                                          : scale_;
                entries +=
                    "    "
                    + numberEntry(
                        key, std::clamp(std::round(*value * factor), 1.0, 2e9));
            }
        }
        if (dictionary.isOn("addLayers")
            && !dictionary.isOn("addLayersControls/relativeSizes"))
        {
            notes_.add(
                shown(file),
                ": the layers have absolute sizes, so they are the same on "
                "every grid.");
        }
        return entries.empty() ? "" : scope + "\n{\n" + entries + "}\n";
    }

public:
    int dimension = 0;

    meshScaler(
        const fs::path& copy,
        const caseLayout& layout,
        double scale,
        noteList& notes)
        : copy_(copy),
          layout_(layout),
          scale_(scale),
          notes_(notes)
    {
    }

    //- Empty if the file has nothing to scale
    std::string entriesFor(const fs::path& file)
    {
        const std::string name = file.filename();
        if (name.back() == '~')
        {
            return "";
        }
        if (beginsWith(name, "blockMeshDict") || layout_.isBlockDictionary(name)
            || (file.extension() == ".m4" && layout_.mentions(name)
                && holds(contentsOf(file), "blocks")))
        {
            return blockEntries(file);
        }
        const auto isUsed = [&](const std::string& program)
        {
            return beginsWith(name, program + "Dict")
                   && file.extension() != ".obj"
                   && layout_.mentions(
                       name == program + "Dict" ? program : name);
        };
        return isUsed("extrudeMesh")     ? extrusionEntries(file)
               : isUsed("snappyHexMesh") ? snappyEntries(file)
                                         : "";
    }

    //- Macros, or a directive such as #inputMode protect, could undo them
    void checkBlocks(const fs::path& file, const std::string& entries) const
    {
        if (beginsWith(entries, "blocks")
            && scaledBlocks(blocksIn(file), 1).entry() != entries)
        {
            throw inputError("an entry 'blocks' added at its end does not "
                             "replace the first");
        }
    }
};

} // namespace

int gridStudy::scaleMeshes(
    const fs::path& copy,
    const caseLayout& layout,
    const studySettings& settings,
    double scale,
    noteList& notes)
{
    meshScaler scaler(copy, layout, scale, notes);
    std::map<fs::path, std::string> added;
    for (const auto& entry : fs::recursive_directory_iterator(copy))
    {
        const fs::path below = entry.path().lexically_relative(copy);
        const auto isKept = [&](const fs::path& kept)
        { return kept.lexically_normal() == below; };
        if (entry.is_regular_file()
            && std::none_of(settings.kept.begin(), settings.kept.end(), isKept))
        {
            added[entry.path()];
        }
    }

    const auto forEach = [&](const auto& action)
    {
        for (auto& [file, entries] : added)
        {
            try
            {
                action(file, entries);
            }
            catch (const inputError& error)
            {
                const std::string below = file.lexically_relative(copy);
                throw inputError(
                    "Cannot scale ",
                    (layout.root / below).string(),
                    ": ",
                    error.what(),
                    "\nMend it, or leave it as it is with -keep ",
                    below,
                    ".");
            }
        }
    };

    // Read all before changing any, since one may include another
    forEach([&](const fs::path& file, std::string& entries)
            { entries = scaler.entriesFor(file); });
    forEach(
        [&](const fs::path& file, const std::string& entries)
        {
            if (!entries.empty())
            {
                appendEntries(file, entries);
                scaler.checkBlocks(file, entries);
            }
        });

    if (scaler.dimension == 0 && layout.mentions(scaleVariable))
    {
        // It only serves to estimate the time left
        return 3;
    }
    if (scaler.dimension == 0)
    {
        throw inputError(
            layout.root.string(),
            " has no blockMeshDict with cells to scale. Have its Allrun pass $",
            scaleVariable,
            " to the mesher, or make the meshes yourself and give the cases to "
            "convergenceOrder, or refine the time step alone with -timeOnly.");
    }
    return scaler.dimension;
}

void gridStudy::holdLayout(
    const fs::path& solverCase,
    double scale,
    double coarsestScale,
    const fs::path& coarsestCase)
{
    const auto header = [](const fs::path& file)
    {
        return "FoamFile { version 2.0; format ascii; class dictionary; object "
               + file.filename().string() + "; }\n";
    };
    writeFile(
        solverCase / scaleRecord,
        header(scaleRecord) + numberEntry("scale", scale)
            + numberEntry("coarsestScale", coarsestScale) + "coarsestCase \""
            + coarsestCase.string() + "\";\n");

    const fs::path file = solverCase / "constant/dynamicMeshDict";
    if (!fs::exists(file))
    {
        fs::create_directories(file.parent_path());
        writeFile(file, header(file));
    }

    // Between the default's four at rest and its six in motion. A count suits
    // every level of blocks, which no one width does.
    const dictionaryFile motion(file, solverCase);
    const double cells =
        motion.findNumber("oversetInterpolation/overlapCells").value_or(5);
    if (!motion.findNumber("oversetInterpolation/overlapWidth"))
    {
        appendEntries(
            file,
            "oversetInterpolation\n{\n    "
                + numberEntry("overlapCells", cells * scale / coarsestScale)
                + "}\n");
    }
}

void gridStudy::scaleRefinement(
    const fs::path& solverCase, double scale, bool isToCome)
{
    const fs::path file = solverCase / "constant/dynamicMeshDict";
    if (fs::exists(file)
        && (isToCome
            || dictionaryFile(file, solverCase)
                   .findNumber("adaptiveRefinement/maxLevel")))
    {
        appendEntries(
            file,
            "adaptiveRefinement\n{\n    " + numberEntry("gridScale", scale)
                + "}\n");
    }
}
