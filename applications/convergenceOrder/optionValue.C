// SPDX-License-Identifier: GPL-3.0-or-later
// The text after an option, read as a list, a range, a box or a choice.

#include "optionValue.H"

#include "inputError.H"
#include "numberText.H"

#include <limits>
#include <strings.h>
#include <tuple>

namespace
{

std::vector<std::string> words(std::string text, std::string_view separators)
{
    std::replace_if(
        text.begin(),
        text.end(),
        [&](char c) { return separators.find(c) != std::string_view::npos; },
        ' ');
    std::istringstream stream(text);
    std::vector<std::string> result;
    for (std::string word; stream >> word;)
    {
        result.push_back(word);
    }
    return result;
}

} // namespace

convergence::optionValue::optionValue(std::string option, std::string value)
    : option_(std::move(option)),
      value_(std::move(value))
{
    if (words(value_, "").empty())
    {
        refuse("a value");
    }
}

void convergence::optionValue::refuse(const std::string& expected) const
{
    throw inputError('-', option_, " '", value_, "': expected ", expected, ".");
}

std::vector<double> convergence::optionValue::numbers() const
{
    std::vector<double> result;
    for (const std::string& word : words(value_, "(),\""))
    {
        const std::optional<double> number = plainNumber(word);
        if (!number)
        {
            return {};
        }
        result.push_back(*number);
    }
    return result;
}

std::vector<std::string> convergence::optionValue::names() const
{
    std::string list = value_;
    const std::size_t first = list.find_first_not_of(' ');
    const std::size_t last = list.find_last_not_of(' ');
    if (list[first] == '(' && list[last] == ')')
    {
        list[first] = list[last] = ' ';
    }

    // A comma inside brackets belongs to the name, as in div(phi,U)
    int depth = 0;
    for (char& c : list)
    {
        depth += (c == '(') - (c == ')');
        c = c == ',' && depth == 0 ? ' ' : c;
    }

    std::vector<std::string> result;
    for (const std::string& name : words(list, "\""))
    {
        if (std::find(result.begin(), result.end(), name) == result.end())
        {
            result.push_back(name);
        }
    }
    if (result.empty() || depth != 0)
    {
        refuse("a name, or a list such as '(a b)'");
    }
    return result;
}

int convergence::optionValue::choice(
    const std::vector<std::string>& choices) const
{
    for (std::size_t i = 0; i < choices.size(); ++i)
    {
        if (strcasecmp(choices[i].c_str(), value_.c_str()) == 0)
        {
            return static_cast<int>(i);
        }
    }
    refuse("one of " + listed(choices));
}

std::vector<convergence::timeWindow> convergence::optionValue::timeRanges()
    const
{
    const char* expected = "times or ranges, such as '0.5,1:2,5:'";
    const auto bound = [](const std::string& word, double open)
    { return word.empty() ? open : plainNumber(word); };
    constexpr double endless = std::numeric_limits<double>::max();

    std::vector<timeWindow> ranges;
    for (const std::string& word : words(value_, "(),\""))
    {
        const std::size_t colon = word.find(':');
        const auto start = bound(word.substr(0, colon), -endless);
        const auto end = colon == std::string::npos
                             ? start
                             : bound(word.substr(colon + 1), endless);
        if (!start || !end || *start > *end)
        {
            refuse(expected);
        }
        ranges.push_back({*start, *end});
    }
    if (ranges.empty())
    {
        refuse(expected);
    }
    return ranges;
}

convergence::timeWindow convergence::optionValue::window() const
{
    if (value_.find(':') != std::string::npos && timeRanges().size() == 1)
    {
        return timeRanges().front();
    }
    const std::vector<double> ends = numbers();
    if (ends.size() != 2 || ends[0] > ends[1])
    {
        refuse("a start and a later end, such as '(5 10)' or '5:'");
    }
    return {ends[0], ends[1]};
}

convergence::refinementRatios convergence::optionValue::ratios() const
{
    const std::vector<double> values = numbers();
    if (values.empty() || values.size() > 2 || values.front() <= 1
        || values.back() <= 1)
    {
        refuse("one or two numbers above 1, such as 2 or '(2 1.5)'");
    }
    return {values.front(), values.back()};
}

std::vector<convergence::alignedBox> convergence::optionValue::boxes() const
{
    const std::vector<double> values = numbers();
    if (values.empty() || values.size() % 6 != 0)
    {
        refuse("two corners for each box, such as '(0 0 0) (1 1 1)'");
    }

    std::vector<alignedBox> result(values.size() / 6);
    for (std::size_t box = 0; box < result.size(); ++box)
    {
        for (std::size_t i = 0; i < 3; ++i)
        {
            std::tie(result[box].min[i], result[box].max[i]) =
                std::minmax(values[6 * box + i], values[6 * box + 3 + i]);
        }
    }
    return result;
}

double convergence::optionValue::fraction() const
{
    const std::vector<double> values = numbers();
    if (values.size() != 1 || values[0] <= 0 || values[0] >= 1)
    {
        refuse("a fraction between 0 and 1, such as 0.01 for 1 %");
    }
    return values[0];
}

std::vector<std::string> convergence::optionValue::titles() const
{
    // A character that no name holds stands in for what would split it
    std::string masked = value_;
    bool quoted = false;
    for (char& c : masked)
    {
        quoted = quoted != (c == '"');
        c = quoted && c == ' ' ? '\1' : quoted && c == ',' ? '\2' : c;
    }
    std::vector<std::string> result = optionValue(option_, masked).names();
    for (std::string& title : result)
    {
        std::replace(title.begin(), title.end(), '\1', ' ');
        std::replace(title.begin(), title.end(), '\2', ',');
    }
    return result;
}

std::vector<double> convergence::optionValue::ratios(std::size_t steps) const
{
    std::vector<double> values = numbers();
    if (steps == 2)
    {
        const refinementRatios pair = ratios();
        return {pair.coarse, pair.fine};
    }
    if ((values.size() != 1 && values.size() != steps)
        || *std::min_element(values.begin(), values.end()) <= 1)
    {
        refuse(text("one number above 1, or ", steps, ", from coarse to fine"));
    }
    values.resize(steps, double(values.front()));
    return values;
}

std::vector<double> convergence::optionValue::cellCounts(
    std::size_t count) const
{
    std::vector<double> values = numbers();
    if (values.size() != count || values.front() < 1
        || std::adjacent_find(
               values.begin(), values.end(), std::greater_equal<>())
               != values.end())
    {
        refuse(text(count, " rising cell counts, one for each case"));
    }
    return values;
}

double convergence::optionValue::numberFrom(double least, double most) const
{
    const double value = plainNumber(value_).value_or(NAN);
    if (!(value >= least && value <= most))
    {
        refuse(text("a number from ", least, " to ", most));
    }
    return value;
}

convergence::runEnd convergence::optionValue::lastPart() const
{
    const bool relative = value_.back() == '%';
    const double length =
        plainNumber(value_.substr(0, value_.find_last_not_of(" %") + 1))
            .value_or(0);
    if (length <= 0 || (relative && length > 100))
    {
        refuse("a number of iterations, such as 200, or a share, such as 10%");
    }
    return {relative ? length / 100 : length, relative};
}
