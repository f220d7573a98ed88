#pragma once

#include <optional>
#include <string>

namespace ssggen {

/// Throws UsageError unless this is a regular expression.
void check_pattern(const std::string& pattern);

/// The last number in a solver's output: a decimal, a fraction, NaN or infinity. With a pattern, it
/// is looked for in the last match, or in its first group if it has one.
std::optional<double> find_result(std::string_view output, const std::string& pattern);

}  // namespace ssggen
