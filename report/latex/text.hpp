#pragma once

#include <string>
#include <string_view>

namespace ssggen {

/// Any text as pdflatex prints it, on one line. A character that its fonts lack is shown by its
/// number, as in [U+4E2D]. A word of more than `longest_word` characters may be broken.
std::string latex_text(std::string_view text, std::size_t longest_word = 30);

/// How many characters the text takes in print.
std::size_t printed_length(std::string_view text);

}  // namespace ssggen
