#pragma once

#include <functional>
#include <optional>
#include <string>

namespace ssggen {

/// Throws UsageError unless this is a regular expression.
void check_pattern(const std::string& pattern);

/// The last number in a solver's output: a decimal, a fraction, NaN or infinity. With a pattern, it
/// is looked for in the last match, or in its first group if it has one.
std::optional<double> find_result(std::string_view output, const std::string& pattern);
/// The same as it is spelt.
std::optional<std::string> find_number_text(std::string_view output, const std::string& pattern);
/// The same for a count, in which commas may separate thousands.
std::optional<double> find_score(std::string_view output, const std::string& pattern);
/// The same for the last `true` or `false`.
std::optional<bool> find_truth_value(std::string_view output, const std::string& pattern);

/// Gives each match's last group, or the whole match if there is none, and the group before that
/// one, if any. Throws InputError if matching would take too long.
void for_each_match(
    std::string_view text, const std::string& pattern,
    const std::function<void(std::string_view before, std::string_view last)>& take);

}  // namespace ssggen
