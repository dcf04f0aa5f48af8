// SPDX-License-Identifier: GPL-3.0-or-later
// The body's folder: its dictionaries, and the programs that run on them.

#include "meshFolder.H"

#include "caseFiles.H"
#include "childProcess.H"
#include "madeMeshes.H"

#include <iomanip>
#include <iostream>
#include <map>

namespace meshMaker
{

namespace
{

//- For simpleGrading: 1, or a section for each cell
std::string gradingOf(const std::vector<double>& planes)
{
    std::string sections;
    bool isEven = true;
    for (std::size_t i = 1; i < planes.size(); ++i)
    {
        const double size = planes[i] - planes[i - 1];
        isEven = isEven && std::abs(size / (planes[1] - planes[0]) - 1) < 1e-6;
        sections += text(std::setprecision(12), "\n        (", size, " 1 1)");
    }
    return isEven ? "1" : '(' + sections + ')';
}

} // namespace

std::string vectorText(const vector& v)
{
    return text(std::setprecision(16), '(', v[0], ' ', v[1], ' ', v[2], ')');
}

meshFolder::meshFolder(const meshRequest& request, const background& ground)
    : request_(request),
      ground_(ground),
      path_(request.unfinished)
{
    std::vector<fs::path> subCases{"."};
    for (std::size_t i = 0; i < request.files.size(); ++i)
    {
        for (int copy = 0; copy < request.copies; ++copy)
        {
            parts_.push_back(request.forPart(i, copy));
            subCases.emplace_back(parts_.back().nearCase);
        }
    }
    checkTarget();
    fs::remove_all(path_);
    for (const fs::path& subCase : subCases)
    {
        fs::create_directories(path_ / subCase / "constant");
        writeDictionary(
            subCase / "system/controlDict",
            "For the meshers only.",
            "libs (overset);\nstartFrom startTime;\nstartTime 0;\n"
            "stopAt endTime;\nendTime 1;\ndeltaT 1;\nwriteControl timeStep;\n"
            "writeInterval 1;\nwriteFormat binary;\nwritePrecision 16;\n");
        writeDictionary(
            subCase / "system/fvSchemes",
            "For the meshers only.",
            "ddtSchemes {}\ngradSchemes {}\ndivSchemes {}\nlaplacianSchemes "
            "{}\n"
            "interpolationSchemes {}\nsnGradSchemes {}\n");
        writeDictionary(
            subCase / "system/fvSolution", "For the meshers only.", "");
    }
}

meshFolder::~meshFolder()
{
    std::error_code ignored;
    fs::remove_all(path_, ignored);
}

void meshFolder::checkTarget() const
{
    const std::string& name = request_.name;
    const fs::path target = request_.root / name;
    for (const meshRequest& part : parts_)
    {
        if (convergence::isAmong(part.name, ground_.patchNames))
        {
            throw inputError(
                "The background has a patch ",
                part.name,
                request_.files.size() > 1
                    ? ". Rename the part's file."
                    : ". Give the body another name with -name.");
        }
    }
    if (!fs::exists(fs::symlink_status(target)))
    {
        return;
    }
    if (!fs::exists(target / gridStudy::commandRecord))
    {
        throw inputError(
            target.string(),
            " is there already, and makeOversetMesh did not make it. Move it, "
            "or give the body another name with -name.");
    }
    if (!request_.overwrite)
    {
        throw inputError(
            target.string(),
            " is there already. Replace it with -overwrite, or give the body "
            "another name with -name.");
    }
    for (const fs::path& file : request_.files)
    {
        if (convergence::beginsWith(
                fs::canonical(file).string(), target.string() + '/'))
        {
            throw inputError(
                file.string(),
                " is in the folder that would be replaced. Copy it out first.");
        }
    }
}

void meshFolder::writeDictionary(
    const fs::path& file,
    const std::string& purpose,
    const std::string& entries) const
{
    fs::create_directories((path_ / file).parent_path());
    gridStudy::writeFile(
        path_ / file,
        text(
            "// ",
            purpose,
            "\nFoamFile { version 2.0; format ascii; class dictionary; object ",
            file.filename().string(),
            "; }\n\n",
            entries));
}

void meshFolder::writeBlocks(
    const std::vector<cellBlock>& blocks, const meshRequest* part) const
{
    const std::string rim =
        part ? part->outerPatch() : request_.name + "_blocks";
    const std::string zone = part ? part->name
                             : request_.levelBlocks || request_.isAssembly()
                                 ? rim
                                 : request_.name;

    // A hexahedron's corners by their bits, and its faces by direction and side
    constexpr int order[] = {0, 1, 3, 2, 4, 5, 7, 6};
    constexpr int faces[3][2][4] = {
        {{0, 4, 6, 2}, {1, 3, 7, 5}},
        {{0, 1, 5, 4}, {2, 6, 7, 3}},
        {{0, 2, 3, 1}, {4, 5, 7, 6}}};
    std::vector<point> vertices;
    std::string hexes, rimFaces;
    std::map<std::string, std::pair<std::string, std::string>> patches;
    for (auto block = blocks.rbegin(); block != blocks.rend(); ++block)
    {
        const boundBox box = block->box();
        const std::size_t first = vertices.size();
        std::size_t corners[8];
        for (int i = 0; i < 8; ++i)
        {
            point p;
            for (int d = 0; d < 3; ++d)
            {
                p[d] = (i >> d & 1 ? box.max() : box.min())[d];
            }
            p = ground_.onSide(p, i >> std::max(ground_.flat, 0) & 1);

            // Both sides of a wedge share the axis
            corners[i] = std::find(vertices.begin() + first, vertices.end(), p)
                         - vertices.begin();
            vertices.insert(vertices.end(), corners[i] == vertices.size(), p);
        }
        const auto listOf = [&](const auto& picks)
        {
            nameList names;
            for (const int i : picks)
            {
                names.push_back(text(corners[i]));
            }
            return '(' + convergence::joinedBy(names, " ") + ')';
        };
        nameList counts, gradings;
        for (int d = 0; d < 3; ++d)
        {
            counts.push_back(text(block->planes[d].size() - 1));
            gradings.push_back(gradingOf(block->planes[d]));
            for (const int side : {0, 1})
            {
                patchName patch =
                    d == ground_.flat ? ground_.sides[side] : patchName();
                for (const mirrorPlane& plane : block->mirrors)
                {
                    if (plane.direction == d && (plane.sense < 0) == side)
                    {
                        patch = plane.patch;
                    }
                }
                std::string& list =
                    patch.name.empty() ? rimFaces : patches[patch.name].second;
                list += ' ' + listOf(faces[d][side]);
                if (!patch.name.empty())
                {
                    patches[patch.name].first = patch.type;
                }
            }
        }
        hexes += text(
            "    hex ",
            listOf(order),
            ' ',
            zone,
            " (",
            convergence::joinedBy(counts, " "),
            ") simpleGrading (",
            convergence::joinedBy(gradings, " "),
            ")\n");
    }

    std::ostringstream out;
    out << "vertices\n(\n";
    for (const point& p : vertices)
    {
        out << "    " << vectorText(p) << '\n';
    }
    out << ");\n\nblocks\n(\n"
        << hexes << ");\n\nedges ();\n\nboundary\n(\n    " << rim
        << "\n    {\n        type overset;\n";
    out << "        inGroups ("
        << convergence::joinedBy(request_.rimGroups(!part), " ") << ");\n";
    out << "        faces (" << rimFaces << " );\n    }\n";
    for (const auto& [name, patch] : patches)
    {
        out << "    " << name << " { type " << patch.first << "; faces ("
            << patch.second << " ); }\n";
    }
    writeDictionary(
        fs::path(part ? part->nearCase : ".") / "system/blockMeshDict",
        part ? "The box from which snappyHexMesh cuts the body."
             : "The blocks that travel with the body, from the coarsest.",
        out.str() + ");\n");
}

std::string meshFolder::run(
    const std::string& subCase, const std::string& command)
{
    const nameList words = convergence::partsOf(command, " ");
    const auto ranks = std::find(words.begin(), words.end(), "-np");
    const std::string program = ranks == words.end() ? words[0] : ranks[2];
    const std::string line = command + " > log." + program + " 2>&1";
    script_ +=
        subCase == "." ? line + '\n' : "(cd " + subCase + " && " + line + ")\n";
    std::cout << "Running " << program << std::endl;

    // snappyHexMesh is the long step, and heads its stages with these
    nameList stages{
        "Refinement phase", "Morphing phase", "Shrinking and layer"};
    const nameList meanings{"refining", "snapping", "adding layers"};
    const fs::path log = path_ / subCase / ("log." + program);
    const auto showStage = [&]
    {
        const std::string sofar = gridStudy::contentsOf(log);
        for (std::size_t i = 0; i < stages.size(); ++i)
        {
            if (!stages[i].empty() && convergence::holds(sofar, stages[i]))
            {
                std::cout << "    " << meanings[i] << std::endl;
                stages[i].clear();
            }
        }
    };
    const int status = gridStudy::runShell(line, path_ / subCase, showStage);
    std::string output = gridStudy::contentsOf(log);
    constexpr int notFound = 127;
    if (status == notFound)
    {
        throw inputError(
            program, " is not on the PATH. It comes with OpenFOAM.");
    }
    if (status != 0)
    {
        constexpr std::size_t shown = 1500;
        throw inputError(
            program,
            " failed. Its log ends:\n",
            output.substr(std::max(output.size(), shown) - shown));
    }
    return output;
}

void meshFolder::join(const std::vector<cellBlock>& blocks)
{
    if (blocks.empty())
    {
        script_ += text(
            "rm -rf constant/polyMesh\ncp -r ",
            parts_[0].nearCase,
            "/constant/polyMesh constant\n");
        fs::copy(
            path_ / parts_[0].nearCase / "constant/polyMesh",
            path_ / "constant/polyMesh",
            fs::copy_options::recursive);
    }
    else
    {
        writeBlocks(blocks);
        run(".", "blockMesh");
    }
    for (std::size_t i = blocks.empty(); i < parts_.size(); ++i)
    {
        run(".", text("mergeMeshes . ", parts_[i].nearCase, " -overwrite"));
    }
    if (request_.isAssembly())
    {
        addWholeZone();
    }
}

void meshFolder::addWholeZone()
{
    const std::string& name = request_.name;
    std::string zones = request_.levelBlocks ? "" : name + "_blocks";
    for (const meshRequest& part : parts_)
    {
        zones += ' ' + part.name;
    }
    writeDictionary(
        "system/topoSetDict",
        "The cell zone of all that moves together.",
        text(
            "actions\n(\n    { name ",
            name,
            "; type cellSet; action new; source zoneToCell; zones (",
            zones,
            "); }\n    { name ",
            name,
            "; type cellZoneSet; action new; source setToCellZone; set ",
            name,
            "; }\n);\n"));
    run(".", "topoSet");
    script_ += "rm -r constant/polyMesh/sets\n";
    fs::remove_all(path_ / "constant/polyMesh/sets");
}

void meshFolder::commit()
{
    gridStudy::writeFile(
        path_ / gridStudy::commandRecord, request_.command + '\n');
    gridStudy::writeFile(
        path_ / "Allmesh",
        "#!/bin/sh\n# Makes this folder's mesh again, after an edit of its "
        "dictionaries.\nset -e\ncd \"$(dirname \"$0\")\"\n"
            + script_);
    fs::permissions(
        path_ / "Allmesh", fs::perms::owner_exec, fs::perm_options::add);
    checkTarget();
    fs::remove_all(request_.root / request_.name);
    fs::rename(path_, request_.root / request_.name);
}

} // namespace meshMaker
