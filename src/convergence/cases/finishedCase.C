// SPDX-License-Identifier: GPL-3.0-or-later
// A case's results as one mesh and its fields, whether decomposed or not.

#include "finishedCase.H"

#include "timeWindow.H"

namespace
{

using convergence::timeFolder;

bool has(const std::vector<std::string>& names, const std::string& name)
{
    return std::find(names.begin(), names.end(), name) != names.end();
}

bool has(const std::vector<timeFolder>& times, const std::string& name)
{
    return std::any_of(
        times.begin(),
        times.end(),
        [&](const timeFolder& time) { return time.name == name; });
}

} // namespace

convergence::finishedCase::finishedCase(
    std::filesystem::path path, const std::string& region)
    : path_(std::move(path))
{
    if (!std::filesystem::is_directory(path_))
    {
        throw inputError("The case folder ", name(), " does not exist.");
    }
    const int nParts = caseFolder::countParts(path_);
    if (nParts == 0 && !std::filesystem::is_directory(path_ / "constant"))
    {
        throw inputError(
            name(),
            " is not an OpenFOAM case: it has no constant folder and no"
            " processor folders.");
    }

    whole_.emplace_back(path_, -1, region);
    for (int part = 0; part < nParts; ++part)
    {
        parts_.emplace_back(path_, part, region);
    }

    times_ = whole_.front().times();
    if (nParts > 0)
    {
        for (const timeFolder& time : parts_.front().times())
        {
            if (!has(times_, time.name))
            {
                times_.push_back(time);
            }
        }
    }
    std::sort(
        times_.begin(),
        times_.end(),
        [](const auto& a, const auto& b) { return a.value < b.value; });
}

std::optional<convergence::timeFolder> convergence::finishedCase::findTime(
    double value) const
{
    const auto nearest = std::min_element(
        times_.begin(),
        times_.end(),
        [&](const auto& a, const auto& b)
        { return std::abs(a.value - value) < std::abs(b.value - value); });
    if (nearest == times_.end() || !sameTime(nearest->value, value))
    {
        return {};
    }
    return *nearest;
}

const convergence::finishedCase::contents&
convergence::finishedCase::contentsOf(const std::string& time)
{
    const auto known = contents_.find(time);
    if (known != contents_.end())
    {
        return known->second;
    }

    contents result{&whole_, whole_.front().fieldNames(time)};
    if (!parts_.empty())
    {
        // A reconstruction of only some fields would hide the holes
        std::vector<std::string> inParts = parts_.front().fieldNames(time);
        if (inParts.size() > result.fields.size() || result.fields.empty())
        {
            result = {&parts_, std::move(inParts)};
        }
    }
    return contents_[time] = result;
}

const std::vector<std::string>& convergence::finishedCase::fieldNames(
    const timeFolder& time)
{
    return contentsOf(time.name).fields;
}

void convergence::finishedCase::requireField(
    const std::string& field, const timeFolder& time)
{
    if (!has(fieldNames(time), field))
    {
        throw inputError(
            name(),
            " has no cell field '",
            field,
            "' at time ",
            time.name,
            ". Its fields there are: ",
            listed(fieldNames(time)),
            ".");
    }
}

std::vector<convergence::fieldComponent> convergence::finishedCase::read(
    const std::string& field, const std::string& time) const
{
    std::vector<fieldComponent> components;
    for (const caseFolder& folder : *current_)
    {
        folder.appendField(field, time, components);
    }
    return components;
}

std::optional<std::string> convergence::finishedCase::latestWith(
    const std::string& field) const
{
    for (auto time = times_.rbegin(); time != times_.rend(); ++time)
    {
        if (time->value <= time_.value
            && current_->front().hasFile(field, time->name))
        {
            return time->name;
        }
    }
    if (current_->front().hasFile(field, "constant"))
    {
        return "constant";
    }
    return {};
}

std::vector<int> convergence::finishedCase::readLabels(
    const std::string& field, const std::string& time, int largest) const
{
    const std::vector<fieldComponent> components = read(field, time);
    std::vector<int> labels;
    labels.reserve(grid_.size());
    for (const double value : components.front().values)
    {
        if (!(value >= 0 && value <= largest) || value != std::floor(value))
        {
            throw inputError(
                (path_ / time / field).string(),
                " holds the value ",
                value,
                ". Valid values are whole numbers from 0 to ",
                largest,
                ".");
        }
        labels.push_back(static_cast<int>(value));
    }
    return labels;
}

bool convergence::finishedCase::readMesh(const timeFolder& time)
{
    layout* source = contentsOf(time.name).source;
    bool changed = source != current_;
    current_ = source;
    time_ = time;
    for (caseFolder& folder : *current_)
    {
        changed = folder.moveTo(time) || changed;
    }

    if (changed)
    {
        grid_ = {};
        openSides open;
        for (caseFolder& folder : *current_)
        {
            folder.appendCells(grid_, open);
        }
        grid_.findAxes();
        if (grid_.dimension == 0)
        {
            throw inputError(name(), " has no two cells that share a face.");
        }
    }

    const std::optional<std::string> zoneTime = latestWith("zoneID");
    overset_ = zoneTime.has_value();
    std::vector<int> zones = zoneTime ? readLabels("zoneID", *zoneTime, 1000000)
                                      : std::vector<int>(grid_.size(), 0);
    changed = changed || zones != zones_;
    zones_ = std::move(zones);
    return changed;
}

bool convergence::finishedCase::readRoles(noteList& notes)
{
    std::vector<cellRole> roles(grid_.size(), cellRole::calculated);
    const std::optional<std::string> typeTime = latestWith("cellTypes");
    if (typeTime)
    {
        // Types 3 and 4, of newer releases, hold solved values
        const std::vector<int> types = readLabels("cellTypes", *typeTime, 4);
        for (int cell = 0; cell < grid_.size(); ++cell)
        {
            roles[cell] = types[cell] == 1   ? cellRole::acceptor
                          : types[cell] == 2 ? cellRole::hole
                                             : cellRole::calculated;
        }
        if (*typeTime != time_.name)
        {
            notes.add(
                name(),
                ": later times without cellTypes use the holes and acceptors"
                " of time ",
                *typeTime,
                ".");
        }
        if (!overset_)
        {
            notes.add(
                name(),
                " has cellTypes but no zoneID, so it is read as one zone.");
        }
    }
    else if (overset_)
    {
        notes.add(
            name(),
            " has zoneID but, at some times, no cellTypes: holes and acceptors"
            " then count as calculated cells.");
    }

    const bool changed = roles != roles_;
    roles_ = std::move(roles);
    return changed;
}

int convergence::finishedCase::nParts() const
{
    return current_ == &parts_ ? static_cast<int>(parts_.size()) : 0;
}

std::vector<convergence::fieldComponent> convergence::finishedCase::readField(
    const std::string& field)
{
    requireField(field, time_);
    std::vector<fieldComponent> components = read(field, time_.name);
    for (fieldComponent& component : components)
    {
        for (int cell = 0; cell < grid_.size(); ++cell)
        {
            if (roles_[cell] == cellRole::hole)
            {
                component.values[cell] = 0;
            }
            else if (!std::isfinite(component.values[cell]))
            {
                throw inputError(
                    (path_ / time_.name / field).string(),
                    " holds a value that is not finite: the run has diverged."
                    " Choose earlier times with -time.");
            }
        }
    }
    return components;
}

std::map<std::string, convergence::patchField>
convergence::finishedCase::readPatches(const std::string& field) const
{
    std::map<std::string, patchField> patches;
    int firstCell = 0;
    for (const caseFolder& folder : *current_)
    {
        firstCell +=
            folder.appendPatches(field, time_.name, firstCell, patches);
    }
    for (const auto& [patch, values] : patches)
    {
        for (const fieldComponent& component : values.components)
        {
            if (!std::all_of(
                    component.values.begin(),
                    component.values.end(),
                    [](double value) { return std::isfinite(value); }))
            {
                throw inputError(
                    (path_ / time_.name / field).string(),
                    " holds a value that is not finite on patch ",
                    patch,
                    ". Choose other times with -time, or other fields with "
                    "-fields.");
            }
        }
    }
    return patches;
}

std::vector<bool> convergence::finishedCase::cellZone(
    const std::string& zone) const
{
    const std::vector<std::string> names = current_->front().cellZoneNames();
    if (!has(names, zone))
    {
        throw inputError(
            name(),
            " has no cell zone '",
            zone,
            "'. Its cell zones are: ",
            listed(names),
            ".");
    }
    std::vector<bool> inZone;
    for (const caseFolder& folder : *current_)
    {
        folder.appendCellZone(zone, inZone);
    }
    return inZone;
}
