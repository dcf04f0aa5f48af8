// SPDX-License-Identifier: GPL-3.0-or-later
// UTF-8 text for pdflatex without packages.

#ifndef latexText_H
#define latexText_H

#include <string>
#include <vector>

namespace convergence
{

//- A character that LaTeX cannot set is shown by its code, as in U+4E2D
std::string latexText(const std::string& text);

//- In characters rather than UTF-8 bytes
std::size_t widthOf(const std::string& text);

//- Each as its UTF-8 bytes
std::vector<std::string> charactersOf(const std::string& text);

} // namespace convergence

#endif
