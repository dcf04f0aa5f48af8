// SPDX-License-Identifier: GPL-3.0-or-later
// Text files in the encodings that editors and spreadsheets save.

#include "textFile.H"

#include <cerrno>
#include <cstring>
#include <fstream>
#include <iconv.h>
#include <optional>

namespace
{

using namespace std::string_view_literals;
using convergence::inputError;

bool startsWith(std::string_view text, std::string_view start)
{
    return text.substr(0, start.size()) == start;
}

//- Empty if the bytes are not valid in the encoding
std::optional<std::string> toUtf8(std::string bytes, const char* encoding)
{
    iconv_t converter = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(converter) == -1)
    {
        return {};
    }
    std::string result(3 * bytes.size() + 1, '\0');
    char* in = bytes.data();
    char* out = result.data();
    std::size_t inLeft = bytes.size();
    std::size_t outLeft = result.size();
    iconv(converter, &in, &inLeft, &out, &outLeft);
    iconv_close(converter);
    result.resize(result.size() - outLeft);
    return inLeft == 0 ? std::optional(result) : std::nullopt;
}

//- The encoding that a byte-order mark or the zero bytes show, if any
const char* wideEncoding(std::string_view bytes)
{
    for (const auto& [mark, encoding] :
         {std::pair{"\xff\xfe\0\0"sv, "UTF-32LE"},
          {"\0\0\xfe\xff"sv, "UTF-32BE"},
          {"\xff\xfe"sv, "UTF-16LE"},
          {"\xfe\xff"sv, "UTF-16BE"}})
    {
        if (startsWith(bytes, mark))
        {
            return encoding;
        }
    }

    std::size_t zeros[2] = {0, 0};
    for (std::size_t i = 0; i < bytes.size(); ++i)
    {
        zeros[i % 2] += bytes[i] == '\0';
    }
    if (zeros[0] + zeros[1] <= bytes.size() / 4)
    {
        return nullptr;
    }
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

std::string decode(
    const std::string& bytes,
    const std::string& name,
    convergence::noteList& notes)
{
    if (startsWith(bytes, "PK\3\4") || startsWith(bytes, "\xd0\xcf\x11\xe0"))
    {
        throw inputError(
            name, " is a workbook or an archive. Save the sheet as CSV.");
    }

    const char* wide = wideEncoding(bytes);
    std::optional<std::string> result = toUtf8(bytes, wide ? wide : "UTF-8");
    if (!result && !wide)
    {
        result = toUtf8(bytes, "WINDOWS-1252");
        notes.add(
            name,
            " is not UTF-8, and was read as Windows-1252. If names look wrong,"
            " save it as UTF-8.");
    }
    if (!result || result->find('\0') != std::string::npos)
    {
        throw inputError(
            name, " is not text in UTF-8 or UTF-16. Save it as UTF-8 CSV.");
    }
    return *result;
}

std::string normalised(std::string_view text)
{
    static constexpr std::pair<std::string_view, std::string_view> plain[] = {
        {"\r\r\n", "\n"},
        {"\r\n", "\n"},
        {"\r", "\n"},
        {"\x1a", ""},
        {"\ufeff", ""},
        {"\u200b", ""},
        {"\u00a0", " "},
        {"\u2009", " "},
        {"\u202f", " "},
        {"\u2212", "-"}};

    std::string result;
    while (!text.empty())
    {
        const auto* match = std::find_if(
            std::begin(plain),
            std::end(plain),
            [&](const auto& rule) {
                return text[0] == rule.first[0] && startsWith(text, rule.first);
            });
        const bool found = match != std::end(plain);
        result += found ? match->second : text.substr(0, 1);
        text.remove_prefix(found ? match->first.size() : 1);
    }
    return result;
}

} // namespace

std::string convergence::readTextFile(
    const std::filesystem::path& path,
    std::size_t maxMebibytes,
    noteList& notes)
{
    std::error_code ignored;
    if (std::filesystem::is_directory(path, ignored))
    {
        throw inputError(path.string(), " is a folder, not a file.");
    }
    std::ifstream file(path, std::ios::binary);
    if (!file)
    {
        throw inputError(
            "Cannot read ", path.string(), ": ", std::strerror(errno), ".");
    }

    const std::size_t limit = maxMebibytes << 20;
    std::string bytes;
    for (char chunk[4096]; file && bytes.size() <= limit;)
    {
        file.read(chunk, sizeof chunk);
        bytes.append(chunk, file.gcount());
    }
    if (bytes.size() > limit)
    {
        throw inputError(
            path.string(),
            " is larger than the limit of ",
            maxMebibytes,
            " MiB.");
    }
    return normalised(decode(bytes, path.string(), notes));
}

std::string_view convergence::trimmed(std::string_view text)
{
    const std::size_t first = text.find_first_not_of(" \t");
    if (first == std::string_view::npos)
    {
        return {};
    }
    return text.substr(first, text.find_last_not_of(" \t") + 1 - first);
}
