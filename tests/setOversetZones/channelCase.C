// SPDX-License-Identifier: GPL-3.0-or-later
// A channel and a ring in two folders, not yet an overset case.

#include "channelCase.H"

#include <gtest/gtest.h>

#include <algorithm>
#include <iterator>
#include <sstream>

channelCase::channelCase(const std::string& edits)
{
    folder_.mustRun("cp -r $BFECC_DIR/tests/setOversetZones/case c");
    mustRun(
        "cp system/{controlDict,fv*} body/system\n" + edits
        + "\nblockMesh; blockMesh -case body");
}

commandResult channelCase::run(const std::string& command) const
{
    return folder_.run("cd c\n" + command);
}

commandResult channelCase::mustRun(const std::string& command) const
{
    return folder_.mustRun("cd c\n" + command);
}

std::string channelCase::read(const std::string& file) const
{
    return folder_.read("c/" + file);
}

void channelCase::append(const std::string& file, const std::string& text) const
{
    folder_.write("added", text + '\n');
    mustRun("cat ../added >> " + file);
}

std::string channelCase::entry(
    const std::string& file, const std::string& key) const
{
    std::string value =
        mustRun(
            "foamDictionary -precision 15 -value -entry " + key + ' ' + file)
            .output;
    value.erase(value.find_last_not_of(" \n") + 1);
    return value.erase(0, value.find_first_not_of(" \n"));
}

std::vector<double> channelCase::values(const std::string& file) const
{
    std::string list = read(file);
    list.erase(0, list.find('(', list.find("nonuniform")));
    std::replace(list.begin(), list.end(), '(', ' ');
    std::replace(list.begin(), list.end(), ')', ' ');
    std::istringstream numbers(list);
    return {std::istream_iterator<double>(numbers), {}};
}

std::string channelCase::fingerprint() const
{
    return mustRun(
               "find . | sort; find . -type f | sort | xargs -d '\\n' cksum")
        .output;
}

void channelCase::expectRefusal(
    const std::string& arguments, const std::string& words) const
{
    const std::string before = fingerprint();
    const commandResult result = run("setOversetZones " + arguments);
    EXPECT_EQ(result.status, 1) << arguments;
    EXPECT_TRUE(result.mentions(words)) << result.output;
    EXPECT_EQ(fingerprint(), before) << arguments;
}

void channelCase::expectNoChange(const std::string& arguments) const
{
    const std::string before = fingerprint();
    const commandResult result = mustRun("setOversetZones " + arguments);
    EXPECT_TRUE(result.mentions("Nothing to change")) << result.output;
    EXPECT_EQ(fingerprint(), before) << arguments;
}

std::vector<double> zoneNumbers(const std::vector<int>& counts)
{
    std::vector<double> numbers;
    for (std::size_t zone = 0; zone < counts.size(); ++zone)
    {
        numbers.insert(numbers.end(), counts[zone], double(zone));
    }
    return numbers;
}
