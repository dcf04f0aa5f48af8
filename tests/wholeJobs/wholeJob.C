// SPDX-License-Identifier: GPL-3.0-or-later
// A case that is made by the manual, from outlines to a run.

#include "wholeJob.H"
#include <utility>
#include <algorithm>
#include <map>

namespace
{

//- Of each line that starts with a number or a bracket
table numbersIn(std::string text)
{
    std::replace_if(
        text.begin(),
        text.end(),
        [](char c) { return c == '(' || c == ')'; },
        ' ');
    table all;
    std::istringstream lines(text);
    for (std::string line; std::getline(lines, line);)
    {
        std::istringstream words(line);
        std::vector<double> row;
        for (double number = 0; words >> number;)
        {
            row.push_back(number);
        }
        if (row.size() > 2)
        {
            all.push_back(row);
        }
    }
    return all;
}

} // namespace

double relativeGap(
    const table& one, const table& other, int column, std::size_t nRows)
{
    double gap = one.empty() || one.size() != other.size() ? HUGE_VAL : 0,
           size = 1e-300;
    for (std::size_t i = 0; i < std::min({one.size(), other.size(), nRows});
         ++i)
    {
        for (int d = column; d < column + 3; ++d)
        {
            gap = std::max(gap, std::abs(one[i][d] - other[i][d]));
            size = std::max(size, std::abs(one[i][d]));
        }
    }
    return gap / size;
}

void wholeJob::mesh() const
{
    writeSettings();
    writeBackground();
    writeFields();
    std::string commands = "blockMesh";
    for (const jobBody& body : bodies)
    {
        writeGeometry(body);
        commands += spelt(
            " && makeOversetMesh ",
            body.name,
            isSolid ? ".stl" : ".dat",
            " -noPicture -cellSize ",
            body.cell * scale,
            " -firstHeight ",
            body.firstHeight * scale,
            isSolid ? spelt(" -rotate '(0 0 ", body.degrees, ")'")
                    : spelt(" -rotate ", body.degrees),
            " -translate '(",
            body.x * scale,
            ' ',
            body.y * scale,
            isSolid ? " 0)'" : ")'",
            waterLevel ? spelt(" -freeSurface ", *waterLevel * scale) : "",
            refinement.empty() ? "" : " -adaptive");
    }
    mustRun(commands);
}

void wholeJob::join() const
{
    mesh();
    std::string names;
    for (const jobBody& body : bodies)
    {
        names += ' ' + body.name;
    }
    mustRun(
        "setOversetZones -switch" + names
        + (waterLevel ? " && setAlphaField" : ""));
}

double wholeJob::largestSpeed() const
{
    const table speeds =
        numbersIn(mustRun("sed -n '/^internalField/,/^boundaryField/p' "
                          "$(foamListTimes -latestTime | tail -1)/U")
                      .output);
    double most = speeds.empty() ? HUGE_VAL : 0;
    for (const std::vector<double>& u : speeds)
    {
        most = std::max(most, std::hypot(u[0], u[1], u[2]) / scale);
    }
    return most;
}

commandResult wholeJob::verdict(const std::string& options) const
{
    writeSettings();
    commandResult result =
        run("checkOversetInterpolation -methods '()' -noFields " + options);
    const std::size_t start =
        result.output.find(options.empty() ? "Verdict: " : "The motion");
    EXPECT_NE(start, std::string::npos) << result.output;
    result.output.erase(0, start);
    return result;
}

commandResult wholeJob::solve()
{
    writeSettings();
    if (ranks > 1 && !std::exchange(isDecomposed_, true))
    {
        mustRun("decomposePar " + solverOptions);
    }
    return run(
        (ranks > 1 ? spelt("mpirun -np ", ranks, ' ', solver(), " -parallel ")
                   : solver() + ' ')
        + solverOptions);
}

void wholeJob::forgetRuns()
{
    mustRun("rm -rf 0.[0-9]* [1-9]* processor* postProcessing");
    isDecomposed_ = false;
}

std::string wholeJob::freeBody(
    const jobBody& body, double density, const std::string& more) const
{
    const double volume =
        isSolid ? 4 * body.area() * body.halfHeight / 3 : body.area();
    const double mass =
        density * (waterLevel ? 1000 : 1) * volume * std::pow(scale, 3);
    const double inertia = mass * body.spread() * scale * scale;
    return spelt(
        body.name,
        " { motionSolverLibs (sixDoFRigidBodyMotion); motionSolver "
        "sixDoFRigidBodyMotion; cellZone ",
        body.name,
        "; patches (",
        body.name,
        ");\nsolver { type addedMass; } mass ",
        mass,
        "; momentOfInertia (",
        inertia,
        ' ',
        inertia,
        ' ',
        inertia,
        ");\ncentreOfMass (",
        body.x * scale,
        ' ',
        body.y * scale,
        " 0); ",
        waterLevel
            ? ""
            : spelt("rho rhoInf; rhoInf 1; g (0 ", -gravity * scale, " 0); "),
        more,
        " }\n");
}

std::string wholeJob::drivenBody(const jobBody& body, double u, double v) const
{
    return spelt(
        body.name,
        " { motionSolver solidBody; cellZone ",
        body.name,
        "; solidBodyMotionFunction linearMotion; velocity (",
        u * scale,
        ' ',
        v * scale,
        " 0); }\n");
}

table wholeJob::rows(const std::string& folder, const std::string& file) const
{
    std::map<double, std::filesystem::path> runs;
    for (const auto& entry : std::filesystem::directory_iterator(
             path() / "postProcessing" / folder))
    {
        runs[std::stod(entry.path().filename())] = entry.path() / file;
    }
    std::map<long, std::vector<double>> byTime;
    for (const auto& [start, name] : runs)
    {
        for (const std::vector<double>& row : numbersIn(read(name)))
        {
            byTime[std::lround(1e7 * row[0])] = row;
        }
    }
    table all;
    for (const auto& [time, row] : byTime)
    {
        all.push_back(row);
    }
    return all;
}

std::vector<double> wholeJob::energies() const
{
    std::vector<double> sums;
    for (const jobBody& body : bodies)
    {
        const table path = history(body.name);
        sums.resize(path.size());
        for (std::size_t i = 0; i < path.size(); ++i)
        {
            const std::vector<double>& at = path[i];
            const double speed =
                std::hypot(at[velocity], at[velocity + 1], at[velocity + 2])
                / scale;
            const double spin =
                std::hypot(at[omega], at[omega + 1], at[omega + 2]);
            sums[i] += body.area() * (isSolid ? 4 * body.halfHeight / 3 : 1)
                       * (gravity * at[centre + 1] / scale
                          + (speed * speed + body.spread() * spin * spin) / 2);
        }
    }
    return sums;
}

double wholeJob::largestStretch() const
{
    const table start = numbersIn(read("constant/polyMesh/points"));
    const table end = numbersIn(
        mustRun("cat $(foamListTimes -latestTime)/polyMesh/points").output);
    const auto distance = [](const table& points, std::size_t i, std::size_t j)
    {
        return std::hypot(
            points.at(i)[0] - points.at(j)[0],
            points[i][1] - points[j][1],
            points[i][2] - points[j][2]);
    };

    // The bodies' points come last, in their order
    double stretch = 0;
    std::size_t last = start.size();
    for (auto body = bodies.rbegin(); body != bodies.rend(); ++body)
    {
        const std::size_t first =
            last
            - std::stoul(mustRun(
                             "grep -a -m1 -x '[0-9]\\+' " + body->name
                             + "/constant/polyMesh/points")
                             .output);
        for (std::size_t i = first; i < last; ++i)
        {
            stretch = std::max(
                stretch,
                std::abs(
                    distance(end, i, last - 1) - distance(start, i, last - 1)));
        }
        last = first;
    }
    return stretch / scale;
}
