// SPDX-License-Identifier: GPL-3.0-or-later
// The body's folder: its dictionaries, and the programs that run on them.

#pragma once

#include "blockPlan.H"

namespace meshMaker
{

//- It is made under another name, so that a failure leaves the case as it was
class meshFolder
{
    const meshRequest& request_;
    const background& ground_;
    fs::path path_;

    //- The lines of its Allmesh
    std::string script_;

    void checkTarget() const;

    //- Those that hold the meshes round the walls
    std::vector<meshRequest> parts_;

    void addWholeZone();

public:
    //- Throws if the folder is there, and may not be replaced
    meshFolder(const meshRequest& request, const background& ground);
    meshFolder(const meshFolder&) = delete;
    meshFolder& operator=(const meshFolder&) = delete;
    ~meshFolder();

    const fs::path& path() const { return path_; }

    //- With its header
    void writeDictionary(
        const fs::path& file,
        const std::string& purpose,
        const std::string& entries) const;

    //- The system/blockMeshDict of a part's case or, with no part, of the folder
    void writeBlocks(
        const std::vector<cellBlock>& blocks,
        const meshRequest* part = nullptr) const;

    //- Adds the command to the script too. Returns its output, or throws.
    std::string run(const std::string& subCase, const std::string& command);

    //- Make the folder's mesh from the blocks, coarsest first, and the near meshes
    void join(const std::vector<cellBlock>& blocks);

    //- Give it its name
    void commit();
};

//- "(x y z)", with all digits
std::string vectorText(const vector& v);

} // namespace meshMaker
