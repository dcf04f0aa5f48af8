// SPDX-License-Identifier: GPL-3.0-or-later
// What the logs of a run say of its progress and its outcome.

#ifndef runLogs_H
#define runLogs_H

#include "caseLayout.H"
#include "timeScaling.H"

namespace gridStudy
{

class runLogs
{
    struct logFile
    {
        fs::path path;
        std::string tail;
    };

    //- The oldest comes first
    std::vector<logFile> logs_;

    fs::path solverCase_;
    runControl control_;

    //- Null before the solver starts
    const logFile* solverLog() const;

    //- The last time that the run has a folder for
    double written() const;

    //- Whether the solver got to its end, in a run with this exit status
    bool finished(int status) const;

    static std::string excerpt(const logFile& log);

public:
    runLogs(const fs::path& grid, const caseLayout& layout, runControl control);

    //- Such as "blockMesh"
    std::string latestStep() const;

    //- The time that the solver has reached
    std::optional<double> solverTime() const;

    //- Whether a steady solver met its residualControl
    bool converged() const;

    //- Whether there is any log or result
    bool begun() const { return !logs_.empty() || written() > control_.start; }

    //- Whether checkFinished would pass
    bool succeeded() const;

    //- Throws unless the solver got to its end, as an Allrun goes on after errors
    void checkFinished(int status, noteList& notes) const;
};

} // namespace gridStudy

#endif
