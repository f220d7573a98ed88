// Making names and numbers fit the room that a table or a plot has for them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace ssggen {

/// At most `letters` characters, with an ellipsis in the middle if some had to go.
std::string shortened(std::string_view text, std::size_t letters);

/// In lines of at most `letters` characters.
std::vector<std::string> lines_of(std::string_view text, std::size_t letters);

/// The same, but broken between words where those are short enough.
std::vector<std::string> wrapped_lines(std::string_view text, std::size_t letters);

/// In scientific notation with a short exponent, such as 1.50e-4 or 2.0e12.
std::string with_short_exponent(double number, int decimals);

}  // namespace ssggen
