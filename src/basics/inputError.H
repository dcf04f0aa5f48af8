// SPDX-License-Identifier: GPL-3.0-or-later
// The exception for a fault in the user's input, and text for messages.

#ifndef inputError_H
#define inputError_H

#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

namespace convergence
{

//- The parts, printed one after another
template<class... Parts>
std::string text(const Parts&... parts)
{
    std::ostringstream stream;
    (stream << ... << parts);
    return stream.str();
}

//- "a, b, c" for a message. A long list loses its middle.
inline std::string listed(const std::vector<std::string>& items)
{
    constexpr std::size_t shownAtEachEnd = 10;
    std::string result;
    for (std::size_t i = 0; i < items.size(); ++i)
    {
        if (i < shownAtEachEnd || i + shownAtEachEnd >= items.size())
        {
            result += (i ? ", " : "") + items[i];
        }
        else if (i == shownAtEachEnd)
        {
            result += ", ...";
        }
    }
    return items.empty() ? "none" : result;
}

class inputError : public std::runtime_error
{
public:
    template<class... Parts>
    explicit inputError(const Parts&... parts)
        : std::runtime_error(text(parts...))
    {
    }
};

} // namespace convergence

#endif
