// SPDX-License-Identifier: GPL-3.0-or-later
// Where a case's solver runs, and which commands run it.

#ifndef caseLayout_H
#define caseLayout_H

#include "studySettings.H"

namespace gridStudy
{

//- The file that marks the folder of a study
constexpr const char* studyMark = ".gridStudy";

//- Only reads the original
class caseLayout
{
    //- The lines of its scripts and of our own commands, without comments
    nameList lines_;

    void chooseSolverCase(const studySettings& settings, noteList& notes);
    void readScripts();
    void remakeBodies(bool makesBackground);
    void freeBodiesAgain();
    void chooseCommands(const studySettings& settings, noteList& notes);

public:
    //- The folder that is copied; absolute
    fs::path root;

    //- Below the root
    fs::path solverCase;

    //- Shell commands that make the mesh, where the main one does not
    nameList meshCommands;

    //- Empty if we start the solver ourselves
    std::string command;

    //- Whether the copies take the mesh and initial fields as they are
    bool keepsMesh = false;

    caseLayout(const studySettings& settings, noteList& notes);

    //- Whether makeOversetMesh makes this folder anew in each copy
    bool isRemade(const fs::path& folder) const;

    bool mentions(const std::string& word) const;

    //- Whether a script gives blockMesh a file of this name
    bool isBlockDictionary(const std::string& name) const;
};

} // namespace gridStudy

#endif
