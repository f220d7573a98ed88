#pragma once

#include <string>
#include <string_view>

namespace ssggen {

/// Any text as pdflatex prints it, on one line. A character that its fonts lack is shown by its
/// number, as in [U+4E2D]. A word that is wider than `widest_word` may be broken.
std::string latex_text(std::string_view text, double widest_word = 28);

/// About how wide the text is in print, where a bold digit counts 1.
double printed_width(std::string_view text);

}  // namespace ssggen
