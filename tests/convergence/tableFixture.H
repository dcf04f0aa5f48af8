// SPDX-License-Identifier: GPL-3.0-or-later
// Writes a table to a file, and reads it back.

#ifndef tableFixture_H
#define tableFixture_H

#include "scratchFolder.H"
#include "tableReader.H"

#include <gtest/gtest.h>

#include <array>

namespace convergence
{

class tableReader : public testing::Test
{
protected:
    scratchFolder folder;
    tableOptions options{2, {}};
    noteList notes;

    quantityTable read(const std::string& contents)
    {
        folder.write("t.csv", contents);
        return readTable(folder.path() / "t.csv", options, notes);
    }

    //- The grids must be h = 0.5, 1, 2, with the values 1.25, -2, 3e-5
    void expectUsual(
        const std::string& contents, const std::string& name = "Cd")
    {
        SCOPED_TRACE(contents);
        const quantityTable table = read(contents);
        EXPECT_EQ(table.names, std::vector{name});
        ASSERT_EQ(table.grids.size(), 3U);
        const std::array values{1.25, -2.0, 3e-5};
        for (int i = 0; i < 3; ++i)
        {
            EXPECT_EQ(table.grids[i].spacing, 0.5 * (1 << i));
            EXPECT_EQ(table.grids[i].values, std::vector{values[i]});
        }
    }

    void expectRefusal(const std::string& contents, const std::string& cause)
    {
        try
        {
            read(contents);
            ADD_FAILURE() << "accepted " << contents.substr(0, 100);
        }
        catch (const inputError& error)
        {
            const std::string message = error.what();
            EXPECT_NE(message.find(cause), std::string::npos) << message;
            EXPECT_NE(message.find("t.csv"), std::string::npos) << message;
        }
    }
};

} // namespace convergence

#endif
