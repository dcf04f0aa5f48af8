// SPDX-License-Identifier: GPL-3.0-or-later
// UTF-8 text for pdflatex without packages.

#include "latexText.H"

#include "wordTools.H"

#include <cstdio>
#include <map>

namespace
{

using namespace convergence;
using spellingMap = std::map<std::string, std::string>;

//- One formula for each of the characters, between the spaces of the list
void addFormulas(
    spellingMap& spelled, const char* characters, const char* formulas)
{
    const nameList list = partsOf(formulas, " ");
    std::size_t i = 0;
    for (const std::string& character : charactersOf(characters))
    {
        spelled[character] = '$' + list.at(i++) + '$';
    }
}

spellingMap spellings()
{
    spellingMap spelled{
        {"\\", "\\textbackslash{}"},
        {"^", "\\textasciicircum{}"},
        {"~", "\\textasciitilde{}"},
        {"<", "\\textless{}"},
        {">", "\\textgreater{}"},
        {"|", "\\textbar{}"},
        // At the start of a row, these would extend the line break before it
        {"[", "{[}"},
        {"*", "{*}"},
        {"–", "--"},
        {"—", "---"},
        {"‘", "`"},
        {"’", "'"},
        {"“", "``"},
        {"”", "''"},
        {"…", "\\dots{}"},
        {"\u212b", "\\AA{}"}};
    for (const char c : std::string_view("{}&#_%"))
    {
        spelled[{c}] = {'\\', c};
    }
    spelled["$"] = "\\$";
    addFormulas(
        spelled,
        "αβγδεζηθικλμνξοπρςστυφχψωϑϕϵ\u00b5",
        R"(\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota)"
        R"( \kappa \lambda \mu \nu \xi o \pi \rho \varsigma \sigma \tau)"
        R"( \upsilon \varphi \chi \psi \omega \vartheta \phi \epsilon \mu)");
    addFormulas(
        spelled,
        "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ\u2206\u2126",
        R"(A B \Gamma \Delta E Z H \Theta I K \Lambda M N \Xi O \Pi P \Sigma)"
        R"( T \Upsilon \Phi X \Psi \Omega \Delta \Omega)");
    addFormulas(
        spelled,
        "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ₀₁₂₃₄₅₆₇₈₉ₓ",
        "^0 ^1 ^2 ^3 ^4 ^5 ^6 ^7 ^8 ^9 ^+ ^- ^n _0 _1 _2 _3 _4 _5 _6 _7 _8 _9 "
        "_x");
    addFormulas(
        spelled,
        "°±×÷·⋅−∞∂∇√∫∑≈≠≤≥→←′″⟨⟩‖ℓ½℃ṁ",
        R"(^\circ \pm \times \div \cdot \cdot - \infty \partial \nabla \surd)"
        R"( \int \sum \approx \neq \leq \geq \rightarrow \leftarrow ' '')"
        R"( \langle \rangle \| \ell \frac12 ^\circ\mathrm{C} \dot{m})");
    return spelled;
}

//- 0xfffd for bytes that are not UTF-8
unsigned codeOf(const std::string& character)
{
    const auto first = static_cast<unsigned char>(character.front());
    const std::size_t length = first >= 0xf0   ? 4
                               : first >= 0xe0 ? 3
                               : first >= 0xc2 ? 2
                                               : 0;
    if (character.size() != length)
    {
        return 0xfffd;
    }
    unsigned code = first & (0x7fU >> length);
    for (std::size_t i = 1; i < length; ++i)
    {
        code = code << 6 | (character[i] & 0x3f);
    }
    return code;
}

//- Accented letters that LaTeX's default fonts can build
bool isKnownLetter(const std::string& character)
{
    const unsigned code = codeOf(character);
    return code >= 0xc0 && code <= 0x17e
           && !holds("ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų", character);
}

} // namespace

std::string convergence::latexText(const std::string& text)
{
    static const spellingMap spelled = spellings();
    std::string result;
    for (const std::string& character : charactersOf(text))
    {
        const auto first = static_cast<unsigned char>(character.front());
        if (const auto found = spelled.find(character); found != spelled.end())
        {
            result += found->second;
        }
        else if (first < ' ' || first == 0x7f)
        {
            result += ' ';
        }
        else if (first < 0x80 || isKnownLetter(character))
        {
            result += character;
        }
        else
        {
            char code[24];
            std::snprintf(code, sizeof code, "{[}U+%04X]", codeOf(character));
            result += code;
        }
    }
    return result;
}

std::size_t convergence::widthOf(const std::string& text)
{
    return std::count_if(
        text.begin(), text.end(), [](char c) { return (c & 0xc0) != 0x80; });
}

std::vector<std::string> convergence::charactersOf(const std::string& text)
{
    std::vector<std::string> characters;
    for (const char c : text)
    {
        if ((c & 0xc0) != 0x80 || characters.empty()
            || !(characters.back().front() & 0x80))
        {
            characters.emplace_back();
        }
        characters.back() += c;
    }
    return characters;
}
