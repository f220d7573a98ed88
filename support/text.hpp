#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ssggen {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
constexpr bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }

/// False for the later bytes of a character in UTF-8.
constexpr bool starts_character(char byte) { return (byte & 0xc0) != 0x80; }

std::string_view trim(std::string_view text);
/// The end of a text, or all of a shorter one.
std::string_view last_bytes(std::string_view text, std::size_t most);
std::string lower_case(std::string_view text);
/// The trimmed parts between separators.
std::vector<std::string> split(std::string_view text, char separator);
std::string join(const std::vector<std::string>& parts, std::string_view separator);
std::string with_replaced(std::string text, std::string_view from, std::string_view to);
/// "a", "a and b", "a, b and c".
std::string listing(std::vector<std::string> items, std::string_view conjunction);

/// "1 state", "10,000 states".
std::string counted(std::uint64_t count, std::string_view noun);
std::string with_commas(std::uint64_t number);

/// Valid UTF-8: stray bytes are read as Latin-1.
std::string valid_utf8(std::string_view text);
void append_utf8(std::string& text, char32_t code_point);
/// Valid UTF-8 on one line: control characters become visible escapes.
std::string printable(std::string_view text);
/// A user's text for a message: printable, shortened, in single quotes.
std::string quote(std::string_view text);
/// With dashes in place of all but letters, digits and underscores, and not too long.
std::string fit_for_a_file(std::string name);

/// The one of `known` that is closest to `word`; null if none is close.
const std::string* nearest_name(std::string_view word, const std::vector<std::string>& known);
/// "did you mean 'x'?" if one of `known` is close to `word`, else a list of them.
std::string suggestion(std::string_view word, const std::vector<std::string>& known);

/// The `name` of every row of a table.
template <class Table>
std::vector<std::string> names_of(const Table& table) {
  std::vector<std::string> names;
  names.reserve(table.size());
  for (const auto& row : table) names.emplace_back(row.name);
  return names;
}

/// The row of a table with this `name`, or null.
template <class Table>
const typename Table::value_type* find_named(const Table& table, std::string_view name) {
  for (const auto& row : table) {
    if (row.name == name) return &row;
  }
  return nullptr;
}

[[noreturn]] void fail_unknown(std::string_view kind, std::string_view name,
                               const std::vector<std::string>& known);

/// Like find_named, but throws UsageError with a suggestion.
template <class Table>
const typename Table::value_type& named(const Table& table, std::string_view name,
                                        std::string_view kind) {
  if (const auto* row = find_named(table, name)) return *row;
  fail_unknown(kind, name, names_of(table));
}

}  // namespace ssggen
