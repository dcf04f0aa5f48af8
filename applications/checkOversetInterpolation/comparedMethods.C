// SPDX-License-Identifier: GPL-3.0-or-later
// The methods that can stand side by side, and the settings of each.

#include "comparedMethods.H"
#include "oversetSettings.H"
#include "quadraticFit.H"

#include <array>

namespace Foam::bfecc
{

namespace
{

struct variant
{
    const char* name;
    const char* method;
    const char* base;
    const char* backward = "shifted";
};

const std::array<variant, 8> variants{
    {{"bfecc", "bfecc", "linear"},
     {"bfeccLeastSquares", "bfecc", "leastSquares"},
     {"bfeccVolume", "bfecc", "cellVolumeWeight"},
     {"bfeccCubic", "bfecc", "cubic"},
     {"bfeccTarget", "bfecc", "linear", "target"},
     {"macCormack", "macCormack", "linear"},
     {"linear", "linear", "linear"},
     {"quadraticFit", "linear", "quadraticFit"}}};

wordList stockMethods()
{
    return {"inverseDistance", "leastSquares", "cellVolumeWeight"};
}

} // namespace

wordList defaultMethods()
{
    wordList names{
        "bfecc", "bfeccVolume", "macCormack", "linear", "quadraticFit"};
    names.append(stockMethods());
    return names;
}

wordList allMethods()
{
    wordList names;
    for (const variant& v : variants)
    {
        names.append(v.name);
    }
    names.append(stockMethods());
    names.append("trackingInverseDistance");
    names.append(nativeMethod);
    return names;
}

dictionary settingsFor(const word& method, const dictionary& caseBlock)
{
    // No equation is solved, so what acts only on equations is left out
    dictionary block(caseBlock);
    block.set("conserveMass", word("off"));
    block.set("separateRows", word("off"));
    if (method == nativeMethod)
    {
        block.set("connectivity", word("native"));
    }
    if (method == caseMethod || method == nativeMethod)
    {
        if (oversetSettings(block).method == "mfbi")
        {
            block.set("method", word("linear"));
        }
        return block;
    }

    for (const variant& v : variants)
    {
        if (method == v.name)
        {
            const bool isRival = method == "quadraticFit";
            block.set("method", word(v.method));
            block.set("base", isRival ? offerQuadraticFit() : word(v.base));
            block.set("backward", word(v.backward));
            return block;
        }
    }

    dictionary stock = oversetSettings(caseBlock).stockBlock();
    stock.set("method", method);
    return stock;
}

} // namespace Foam::bfecc
