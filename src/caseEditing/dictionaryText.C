// SPDX-License-Identifier: GPL-3.0-or-later
// Edits the entries of a dictionary in its text, so that comments stay.

#include "dictionaryText.H"

#include "StringStream.H"
#include "foamVersion.H"

#include <algorithm>

namespace oversetSetUp
{

std::string entryLine(const std::string& key, const std::string& value)
{
    constexpr std::size_t column = 15;
    return key + std::string(column - std::min(key.size(), column) + 1, ' ')
           + value + ';';
}

nameList blockLines(const std::string& key, const nameList& lines)
{
    nameList block{key, "{"};
    for (const std::string& line : lines)
    {
        block.push_back("    " + line);
    }
    block.emplace_back("}");
    return block;
}

std::string fileHeader(
    const std::string& className,
    const std::string& object,
    bool isBinary,
    const std::string& note)
{
    nameList lines{
        entryLine("version", "2.0"),
        entryLine("format", isBinary ? "binary" : "ascii"),
        entryLine("class", className),
        entryLine("object", object)};
    if (isBinary)
    {
        lines.push_back(
            entryLine("arch", text('"', Foam::foamVersion::buildArch, '"')));
    }
    if (!note.empty())
    {
        lines.push_back(entryLine("note", '"' + note + '"'));
    }
    return convergence::joinedBy(blockLines("FoamFile", lines), "\n") + "\n\n";
}

dictionaryText::dictionaryText(
    const fs::path& file, const std::string& contents)
    : file_(file),
      text_(contents),
      layout_(scanEntries(text_))
{
    using convergence::beginsWith;
    using convergence::holds;
    if (beginsWith(text_, "\xEF\xBB\xBF") || beginsWith(text_, "\xFF\xFE")
        || beginsWith(text_, "\xFE\xFF")
        || (holds(text_, "\r") && !holds(text_, "\n")))
    {
        throw inputError(
            file.string(),
            " is in UTF-16, or has a byte-order mark or bare carriage returns, "
            "which OpenFOAM cannot read. Save it as plain UTF-8.");
    }
}

void dictionaryText::replace(textSpan span, const std::string& with)
{
    // New lines end as the first one does
    const std::size_t firstEnd = text_.find_first_of("\r\n");
    const bool isWindows = firstEnd != text_.npos && text_[firstEnd] == '\r';
    std::string ended;
    for (const char c : with)
    {
        ended.append(c == '\n' && isWindows, '\r').push_back(c);
    }
    text_.replace(span.start, span.size(), ended);
    layout_ = scanEntries(text_);
}

std::string dictionaryText::at(textSpan span) const
{
    return text_.substr(span.start, span.size());
}

std::string dictionaryText::indentAt(std::size_t place) const
{
    const std::size_t start = place ? text_.rfind('\n', place - 1) + 1 : 0;
    return at({start, std::min(text_.find_first_not_of(" \t", start), place)});
}

const textEntry* dictionaryText::find(const nameList& path) const
{
    const textEntry* found = &layout_.top;
    for (const std::string& key : path)
    {
        const std::vector<textEntry>& entries = found->entries;
        const auto last = std::find_if(
            entries.rbegin(),
            entries.rend(),
            [&](const textEntry& entry) { return entry.key == key; });
        if (last == entries.rend())
        {
            return nullptr;
        }
        found = &*last;
    }
    return found;
}

std::string dictionaryText::value(const nameList& path) const
{
    const textEntry* entry = find(path);
    return entry ? at(entry->value) : "";
}

void dictionaryText::set(const nameList& path, const std::string& value)
{
    const textEntry* entry = find(path);
    if (entry && !entry->isDictionary)
    {
        replace(entry->value, value);
    }
    else
    {
        append({path.begin(), path.end() - 1}, {entryLine(path.back(), value)});
    }
}

void dictionaryText::append(const nameList& dictionary, const nameList& lines)
{
    const textEntry* scope = find(dictionary);
    if (!scope || !scope->isDictionary)
    {
        append(
            {dictionary.begin(), dictionary.end() - 1},
            blockLines(dictionary.back(), lines));
        return;
    }

    const std::string outer = indentAt(scope->whole.start);
    const std::string inner = dictionary.empty() ? "" : outer + "    ";
    const bool isBlock = dictionary.empty() || lines.size() > 3;
    std::string added = isBlock && !scope->entries.empty() ? "\n" : "";
    for (const std::string& line : lines)
    {
        added += text('\n', inner, line);
    }

    // Stay above the row of stars that closes a file
    std::size_t end = scope->value.end;
    const std::size_t stars = text_.rfind("\n// ****");
    if (dictionary.empty() && stars != text_.npos && !scope->entries.empty()
        && stars >= scope->entries.back().whole.end)
    {
        end = stars;
    }
    const std::size_t place = text_.find_last_not_of(" \t\r\n", end - 1) + 1;
    const bool endsLine = text_.find('\n', place) < scope->value.end;
    if (!endsLine)
    {
        added += '\n' + outer;
    }
    replace({place, endsLine ? place : scope->value.end}, added);
}

void dictionaryText::clear(const nameList& dictionary, const nameList& kept)
{
    const textEntry* scope = find(dictionary);
    const std::vector<textEntry> entries =
        scope ? scope->entries : std::vector<textEntry>();
    for (auto entry = entries.rbegin(); entry != entries.rend(); ++entry)
    {
        if (convergence::isAmong(entry->key, kept))
        {
            continue;
        }

        // An entry that has its lines to itself takes them with it
        textSpan gone = entry->whole;
        const std::size_t before =
            text_.find_last_not_of(" \t", gone.start - 1);
        const std::size_t after = text_.find_first_not_of(" \t\r", gone.end);
        if (text_[before] == '\n' && after != text_.npos
            && text_[after] == '\n')
        {
            gone = {before + 1, after + 1};
        }
        replace(gone, "");
    }
}

Foam::dictionary dictionaryText::read() const
{
    std::vector<std::pair<textSpan, const char*>> standIns;
    for (const typedList& list : layout_.lists)
    {
        standIns.emplace_back(list.whole, "0()");
    }
    for (const textSpan& code : layout_.code)
    {
        standIns.emplace_back(code, "1");
    }
    if (const textEntry* functions = find({"functions"}))
    {
        standIns.emplace_back(functions->whole, "");
    }
    std::sort(
        standIns.begin(),
        standIns.end(),
        [](const auto& a, const auto& b)
        { return a.first.start < b.first.start; });

    std::string plain;
    std::size_t done = 0;
    for (const auto& [span, standIn] : standIns)
    {
        if (span.start >= done)
        {
            // Errors are to name the right line
            const auto start = text_.begin() + span.start;
            plain += at({done, span.start}) + standIn;
            plain.append(std::count(start, start + span.size(), '\n'), '\n');
            done = span.end;
        }
    }
    Foam::IStringStream stream(plain + text_.substr(done) + '\n');
    stream.name() = file_.string();
    stream.lineNumber() = 1;
    return Foam::dictionary(stream);
}

} // namespace oversetSetUp
