// SPDX-License-Identifier: GPL-3.0-or-later
// One scaled copy of the case, and how far it has been run.

#ifndef scaledGrid_H
#define scaledGrid_H

#include "caseLayout.H"
#include "timeScaling.H"

#include <functional>

namespace gridStudy
{

class scaledGrid
{
    const caseLayout& layout_;
    std::string fingerprint_;

    //- The scale, or 1 where only the time step is refined
    double meshScale_;

    //- Whether an interrupted solver goes on from one of its writes
    bool continues_ = false;

    void saveState(const std::string& stage) const;

    //- Decide between the folder that is there and a fresh copy
    void adopt(const fs::path& draft, bool overwrite);

    //- The whole of the run, for the shell
    std::string fullCommand() const;

public:
    double scale;
    fs::path folder;
    runControl control;

    //- In proportion to the time that the run should take
    double work = 1;

    //- Known once it has finished
    std::optional<double> seconds;

    //- Copies and scales the case, unless an earlier call has run the same copy
    scaledGrid(
        const caseLayout& layout,
        const studySettings& settings,
        const fs::path& study,
        double factor,
        noteList& notes);

    std::string name() const { return folder.filename(); }
    bool continues() const { return continues_; }

    //- Throws if it fails. `tick` is called every second.
    void run(const std::function<void()>& tick, noteList& notes);

    //- Of a run that has finished, but not as the study needs
    void addDoubts(noteList& notes) const;
};

} // namespace gridStudy

#endif
