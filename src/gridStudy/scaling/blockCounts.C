// SPDX-License-Identifier: GPL-3.0-or-later
// Scales the cell counts in the entry blocks of a blockMeshDict.

#include "blockCounts.H"

#include "numberText.H"

#include <array>
#include <cmath>
#include <map>
#include <set>

namespace
{

using namespace gridStudy;

struct hexBlock
{
    nameList vertices;

    //- The place of its first count among the tokens
    std::size_t firstCount;

    std::array<double, 3> counts;

    //- A name for each of its four edges in a direction, less collapsed ones
    nameList edges(int direction) const
    {
        constexpr int ends[3][4][2] = {
            {{0, 1}, {3, 2}, {7, 6}, {4, 5}},
            {{0, 3}, {1, 2}, {5, 6}, {4, 7}},
            {{0, 4}, {1, 5}, {2, 6}, {3, 7}}};
        nameList names;
        for (const auto& edge : ends[direction])
        {
            const auto [a, b] =
                std::minmax(vertices[edge[0]], vertices[edge[1]]);
            if (a != b)
            {
                names.push_back(text(a, ' ', b));
            }
        }
        return names;
    }
};

//- Names, in sets that grow as they are joined
class joinedSets
{
    std::map<std::string, std::string> parents_;

public:
    std::string rootOf(std::string name)
    {
        for (auto up = parents_.find(name); up != parents_.end();
             up = parents_.find(name))
        {
            name = up->second;
        }
        return name;
    }

    void join(const std::string& name, const nameList& others)
    {
        for (const std::string& other : others)
        {
            if (const std::string root = rootOf(other); root != rootOf(name))
            {
                parents_[rootOf(name)] = root;
            }
        }
    }
};

//- The words of the list that opens at `at`, which moves past it
nameList listAt(const nameList& tokens, std::size_t& at)
{
    // A list may give its length first
    at += at + 1 < tokens.size() && tokens[at + 1] == "("
          && convergence::plainNumber(tokens[at]);
    if (at >= tokens.size() || tokens[at] != "(")
    {
        return {};
    }
    nameList words;
    while (++at < tokens.size() && tokens[at] != ")")
    {
        words.push_back(tokens[at]);
    }
    ++at;
    return words;
}

std::vector<hexBlock> findBlocks(const nameList& tokens)
{
    std::vector<hexBlock> blocks;
    for (std::size_t at = 0; at < tokens.size();)
    {
        if (tokens[at++] != "hex")
        {
            continue;
        }
        hexBlock block{listAt(tokens, at), 0, {}};

        // The name of a cell zone
        at += at < tokens.size() && tokens[at] != "(";
        block.firstCount = at + 1;
        const nameList counts = listAt(tokens, at);
        bool whole = block.vertices.size() == 8 && counts.size() == 3;
        for (std::size_t i = 0; whole && i < 3; ++i)
        {
            block.counts[i] = convergence::plainNumber(counts[i]).value_or(0);
            whole = block.counts[i] >= 1
                    && block.counts[i] == std::floor(block.counts[i]);
        }
        if (!whole)
        {
            throw inputError(
                "block ",
                blocks.size() + 1,
                " of 'blocks' needs eight vertices and three whole cell "
                "counts, but has (",
                convergence::joinedBy(block.vertices, " "),
                ") and (",
                convergence::joinedBy(counts, " "),
                ")");
        }
        blocks.push_back(std::move(block));
    }
    if (blocks.empty())
    {
        throw inputError("it has no entry 'blocks' with a hex in it");
    }
    return blocks;
}

} // namespace

gridStudy::scaledBlocks::scaledBlocks(nameList original, double scale)
    : tokens(std::move(original))
{
    // Blocks that share an edge share its count: a layer of cells runs through
    // them
    const std::vector<hexBlock> blocks = findBlocks(tokens);
    const auto layerName = [](std::size_t block, int direction)
    { return text("block ", block, " direction ", direction); };
    joinedSets layers;
    joinedSets meshes;
    for (std::size_t i = 0; i < blocks.size(); ++i)
    {
        meshes.join(text("block ", i), blocks[i].vertices);
        for (int direction = 0; direction < 3; ++direction)
        {
            layers.join(layerName(i, direction), blocks[i].edges(direction));
        }
    }
    std::map<std::string, std::set<std::size_t>> inLayer;
    std::map<std::string, std::set<std::size_t>> inMesh;
    for (std::size_t i = 0; i < blocks.size(); ++i)
    {
        inMesh[meshes.rootOf(text("block ", i))].insert(i);
        for (int direction = 0; direction < 3; ++direction)
        {
            inLayer[layers.rootOf(layerName(i, direction))].insert(i);
        }
    }

    for (std::size_t i = 0; i < blocks.size(); ++i)
    {
        int scaled = 0;
        for (int direction = 0; direction < 3; ++direction)
        {
            const double count = blocks[i].counts[direction];
            if (count == 1
                && inLayer[layers.rootOf(layerName(i, direction))]
                       == inMesh[meshes.rootOf(text("block ", i))])
            {
                continue;
            }

            // Down to one cell, a direction would be lost
            const long whole =
                std::max(std::lround(count * scale), count > 1 ? 2L : 1L);
            tokens[blocks[i].firstCount + direction] = text(whole);
            rounding = std::max(
                rounding, std::abs(double(whole) / (count * scale) - 1));
            dimension = std::max(dimension, ++scaled);
        }
    }
}

std::string gridStudy::scaledBlocks::entry() const
{
    std::string result = "blocks";
    for (const std::string& token : tokens)
    {
        result += token == "hex"                         ? "\n    "
                  : token == ")" || result.back() == '(' ? ""
                                                         : " ";
        result += token;
    }
    return result + ";\n";
}
