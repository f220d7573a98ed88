#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ssggen {

/// One word for a POSIX shell.
std::string shell_word(std::string_view text);
/// Splits at blanks, and honours quotes and backslashes as a shell does. Nothing is expanded. There
/// is no result if a quote is not closed.
std::optional<std::vector<std::string>> shell_words(std::string_view text);

}  // namespace ssggen
