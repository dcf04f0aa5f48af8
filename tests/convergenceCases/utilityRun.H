// SPDX-License-Identifier: GPL-3.0-or-later
// Runs convergenceOrder in a scratch folder, and reads what it wrote.

#ifndef utilityRun_H
#define utilityRun_H

#include "plantedCase.H"

#include <gtest/gtest.h>

#include <map>

using csvRow = std::map<std::string, std::string>;

class utilityRun : public testing::Test
{
protected:
    scratchFolder folder;
    plantedCase setup;

    //- Must succeed. The results go to "out", without pictures.
    commandResult analyse(const std::string& arguments = "c m f") const;

    //- The rows of a CSV file without quotes, that match all of `where`
    std::vector<csvRow> rows(
        const std::string& file, const csvRow& where = {}) const;

    //- A number from the one row that matches
    double value(
        const std::string& file,
        const csvRow& where,
        const std::string& column = "order") const;

    //- The largest distance from `expected` of the orders in the matching rows
    //  of order.csv. There must be `count` that were measured.
    double worstMiss(
        double expected, std::size_t count, const csvRow& where = {}) const;

    //- Must fail with status 1, mention each phrase, and write nothing
    void expectRefusal(
        const std::string& arguments,
        const std::vector<std::string>& phrases) const;
};

#endif
