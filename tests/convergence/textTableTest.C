// SPDX-License-Identifier: GPL-3.0-or-later
// Names stay plain text in every format.

#include "textTable.H"

#include <gtest/gtest.h>

namespace
{

using namespace convergence;

textTable tableOf(const std::string& name)
{
    textTable table({"n", "v"});
    table.addRow({name, number(-1.5)});
    return table;
}

TEST(textTable, csvQuotesNamesAndDisarmsFormulas)
{
    EXPECT_EQ(tableOf("a,\"b\"").csv(), "n,v\n\"a,\"\"b\"\"\",-1.5\n");
    EXPECT_EQ(tableOf("=1+1").csv(), "n,v\n'=1+1,-1.5\n");
    EXPECT_EQ(tableOf("a\nb").csv(), "n,v\na b,-1.5\n");
}

TEST(textTable, latexEscapesItsSpecialCharacters)
{
    const std::string latex = tableOf("[p_rgh] \\x{5%} & $#^").latex();
    EXPECT_NE(
        latex.find(
            R"({[}p\_rgh] \textbackslash{}x\{5\%\} \& \$\#\textasciicircum{} & -1.5 \\)"),
        std::string::npos)
        << latex;
}

TEST(textTable, markdownKeepsItsColumns)
{
    EXPECT_EQ(
        tableOf("|U|").markdown(),
        "| n     |    v |\n| ----- | ---: |\n| \\|U\\| | -1.5 |\n");
}

TEST(textTable, alignsByCharactersRatherThanBytes)
{
    EXPECT_EQ(tableOf("\u0394p").aligned(), "  n      v\n  \u0394p  -1.5\n");
}

} // namespace
