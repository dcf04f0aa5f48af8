// SPDX-License-Identifier: GPL-3.0-or-later
// Finds where the entries lie in the text of an OpenFOAM file.

#include "entryScanner.H"

#include "wordTools.H"

#include <cctype>
#include <cstdlib>
#include <map>

namespace oversetSetUp
{

namespace
{

using convergence::beginsWith;
using convergence::holds;
using convergence::isWordOf;

bool isDigit(char c)
{
    return c >= '0' && c <= '9';
}

class scanner
{
    std::string_view text_;
    std::size_t at_ = 0;
    textLayout layout_;

    bool isBinary_ = false;
    std::size_t labelBytes_ = 4, scalarBytes_ = 8;

    std::string_view view(textSpan span) const
    {
        return text_.substr(span.start, span.size());
    }

    bool sees(std::string_view start) const
    {
        return beginsWith(text_.substr(at_), start);
    }

    void passTo(std::string_view end)
    {
        const std::size_t found = text_.find(end, at_);
        at_ = found == text_.npos ? text_.size() : found + end.size();
    }

    //- The next character that is no space or comment, or 0 at the end
    char peek()
    {
        while (at_ < text_.size())
        {
            if (sees("//") || sees("/*"))
            {
                at_ += 2;
                passTo(text_[at_ - 1] == '/' ? "\n" : "*/");
            }
            else if (static_cast<unsigned char>(text_[at_]) <= ' ')
            {
                ++at_;
            }
            else
            {
                return text_[at_];
            }
        }
        return 0;
    }

    //- A word, a string, verbatim text or one mark
    textSpan token()
    {
        constexpr std::string_view marks = "(){}[];\"";
        const char first = peek();
        const std::size_t start = at_;
        if (sees("#{") || sees("${"))
        {
            passTo(first == '#' ? "#}" : "}");
        }
        else if (first == '"')
        {
            for (++at_; at_ < text_.size() && text_[at_] != '"'; ++at_)
            {
                at_ += text_[at_] == '\\';
            }
            at_ = std::min(at_ + 1, text_.size());
        }
        else if (marks.find(first) != marks.npos)
        {
            ++at_;
        }
        else
        {
            while (at_ < text_.size()
                   && static_cast<unsigned char>(text_[at_]) > ' '
                   && marks.find(text_[at_]) == marks.npos && !sees("//")
                   && !sees("/*"))
            {
                ++at_;
            }
        }
        return {start, at_};
    }

    //- 0 for a type that is always text
    std::size_t bytesOf(std::string_view listType) const
    {
        const std::map<std::string_view, std::size_t> bytes{
            {"List<bool>", 1},
            {"List<label>", labelBytes_},
            {"List<scalar>", scalarBytes_},
            {"List<sphericalTensor>", scalarBytes_},
            {"List<vector>", 3 * scalarBytes_},
            {"List<symmTensor>", 6 * scalarBytes_},
            {"List<tensor>", 9 * scalarBytes_}};
        return bytes.count(listType) ? bytes.at(listType) : 0;
    }

    //- After its type. Returns its end.
    std::size_t passList(textSpan type)
    {
        const textSpan count = token();
        const std::size_t length =
            std::strtoul(std::string(view(count)).c_str(), nullptr, 10);
        std::size_t end = count.end;
        if (peek() == '(' && isBinary_)
        {
            const std::size_t bytes = length * bytesOf(view(type));
            end = at_ = std::min(at_ + bytes + 2, text_.size());
        }
        else if (peek() == '(' || peek() == '{')
        {
            end = passItem();
        }
        layout_.lists.push_back({{type.start, end}, length});
        return end;
    }

    //- A token, or all up to the matching bracket. Returns its end.
    std::size_t passItem()
    {
        int depth = 0;
        std::size_t end = at_;
        do
        {
            const char first = peek();
            const textSpan next = token();
            end = next.end;
            depth += first == '(' || first == '{' || first == '[';
            depth -= first == ')' || first == '}' || first == ']';
            if (first == 'L' && bytesOf(view(next)) && isDigit(peek()))
            {
                end = passList(next);
            }
            else if (first == '#' && isWordOf(view(next), "#codeStream #calc"))
            {
                end = passItem();
                layout_.code.push_back({next.start, end});
            }
        } while (depth > 0 && peek());
        return end;
    }

    //- Directives have no semicolon
    void passArguments(textEntry& entry)
    {
        if (!isWordOf(
                entry.key,
                "#else #endif #default #merge #overwrite #warn #error"))
        {
            entry.whole.end = passItem();
        }
        if (entry.key == "#ifeq"
            || (entry.key == "#includeFunc" && peek() == '('))
        {
            entry.whole.end = passItem();
        }
    }

    void readValue(textEntry& entry)
    {
        peek();
        entry.value = {at_, at_};
        while (peek() && peek() != ';' && peek() != '}')
        {
            entry.whole.end = entry.value.end = passItem();
        }
        if (peek() == ';')
        {
            entry.whole.end = ++at_;
        }
    }

    //- After the opening bracket
    void readEntries(textEntry& dictionary, char closer, int depth)
    {
        constexpr int deepest = 100;
        dictionary.isDictionary = true;
        dictionary.value.start = at_;
        while (peek() && peek() != closer)
        {
            textEntry entry;
            entry.whole = token();
            entry.key = view(entry.whole);
            if (entry.key == ";" || (isDigit(entry.key[0]) && peek() == '('))
            {
                continue;
            }
            if (entry.key == "(" && depth < deepest)
            {
                readEntries(entry, ')', depth + 1);
            }
            else if (peek() == '{' && depth < deepest)
            {
                ++at_;
                readEntries(entry, '}', depth + 1);
            }
            else if (entry.key[0] == '#')
            {
                passArguments(entry);
            }
            else
            {
                readValue(entry);
            }
            if (entry.key == "FoamFile")
            {
                readHeader(entry);
            }
            dictionary.entries.push_back(std::move(entry));
        }
        dictionary.value.end = at_;
        dictionary.whole.end = at_ = std::min(at_ + 1, text_.size());
    }

    void readHeader(const textEntry& header)
    {
        for (const textEntry& entry : header.entries)
        {
            const std::string_view value = view(entry.value);
            isBinary_ |= entry.key == "format" && value == "binary";
            if (entry.key == "arch")
            {
                labelBytes_ = holds(value, "label=64") ? 8 : 4;
                scalarBytes_ = holds(value, "scalar=32") ? 4 : 8;
            }
        }
    }

public:
    explicit scanner(std::string_view text)
        : text_(text)
    {
        readEntries(layout_.top, 0, 0);
    }

    const textLayout& layout() const { return layout_; }
};

} // namespace

textLayout scanEntries(std::string_view text)
{
    return scanner(text).layout();
}

} // namespace oversetSetUp
