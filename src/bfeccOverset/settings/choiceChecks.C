// SPDX-License-Identifier: GPL-3.0-or-later
// Refuses unknown keys and values, naming the nearest valid one.

#include "choiceChecks.H"
#include "FlatOutput.H"

#include <cctype>
#include <numeric>
#include <vector>

namespace Foam::bfecc
{

namespace
{

//- Levenshtein's distance, blind to letter case
std::size_t editDistance(const std::string& a, const std::string& b)
{
    std::vector<std::size_t> costs(b.size() + 1);
    std::iota(costs.begin(), costs.end(), 0);
    for (const unsigned char letter : a)
    {
        std::size_t diagonal = costs[0]++;
        for (std::size_t j = 0; j < b.size(); ++j)
        {
            const bool differs =
                std::tolower(letter)
                != std::tolower(static_cast<unsigned char>(b[j]));
            const std::size_t best =
                std::min({diagonal + differs, costs[j] + 1, costs[j + 1] + 1});
            diagonal = std::exchange(costs[j + 1], best);
        }
    }
    return costs.back();
}

} // namespace

dictionary fromFile(const dictionary& dict, const fileName& file)
{
    dictionary named(dict);
    if (!named.name().hasPath())
    {
        named.name() = file;
        for (entry& e : named)
        {
            if (e.isDict())
            {
                e.dict().name() = file / e.keyword();
            }
        }
    }
    return named;
}

word nearestChoice(const word& typed, const wordList& choices)
{
    return *std::min_element(
        choices.begin(),
        choices.end(),
        [&](const word& a, const word& b)
        { return editDistance(typed, a) < editDistance(typed, b); });
}

void refuse(
    const dictionary& block,
    const string& fault,
    const word& typed,
    const wordList& choices)
{
    const string guess =
        choices.empty()
            ? ""
            : " Did you mean '" + nearestChoice(typed, choices) + "'?";
    FatalIOErrorInFunction(block)
        << fault.c_str() << '.' << guess.c_str() << nl
        << "The valid choices are " << flatOutput(choices) << '.'
        << exit(FatalIOError);
}

void checkSpelling(const dictionary& dict, const word& key)
{
    constexpr std::size_t plausibleMistakes = 3;
    for (const word& typed : dict.toc())
    {
        if (typed != key && editDistance(typed, key) <= plausibleMistakes)
        {
            refuse(dict, "Unknown key '" + typed + "'", typed, {key});
        }
    }
}

void checkKeys(const dictionary& block, const wordList& valid)
{
    for (const word& key : block.toc())
    {
        if (!valid.found(key))
        {
            refuse(block, "Unknown key '" + key + "'", key, valid);
        }
    }
}

word readChoice(
    const dictionary& block, const word& key, const wordList& choices)
{
    const ITstream& tokens = block.lookup(key);
    const bool isName = tokens.size() == 1 && tokens[0].isStringType();
    word value = isName ? word::validate(tokens[0].stringToken()) : word::null;
    if (!choices.found(value))
    {
        refuse(
            block,
            "Unknown value '" + tokens.toString() + "' for '" + key + "'",
            value,
            choices);
    }
    return value;
}

scalar readAtLeast(const dictionary& block, const word& key, scalar least)
{
    const ITstream& tokens = block.lookup(key);
    if (tokens.size() != 1 || !tokens[0].isNumber()
        || tokens[0].number() < least)
    {
        FatalIOErrorInFunction(block)
            << "'" << key << "' is '" << tokens.toString().c_str()
            << "', but must be a number of at least " << least << '.'
            << exit(FatalIOError);
    }
    return tokens[0].number();
}

} // namespace Foam::bfecc
