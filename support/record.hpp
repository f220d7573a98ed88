// One row of results, for JSON, CSV and tables alike.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace ssggen {

using Counters = std::vector<std::pair<std::string, std::uint64_t>>;

/// Adds to the counter of this name, which starts at 0.
void add_count(Counters& counters, std::string_view name, std::uint64_t amount = 1);
/// 0 if there is none.
std::uint64_t count_in(const Counters& counters, std::string_view name);

/// For figures that need not be whole, such as the metrics of a run. All are finite.
using NamedNumbers = std::vector<std::pair<std::string, double>>;

std::optional<double> number_named(const NamedNumbers& numbers, std::string_view name);

/// The first alternative is "no value".
using Cell = std::variant<std::monostate, bool, double, std::string, std::vector<std::string>,
                          Counters, NamedNumbers, std::vector<std::uint32_t>>;

inline Cell cell_of(std::optional<double> number) { return number ? Cell(*number) : Cell(); }

struct Field {
  std::string name;
  Cell cell;
  /// JSON then has no key for it if it has no value.
  bool is_optional = false;
  /// What people get in place of a number that a double cannot hold; else empty.
  std::string digits;
};

/// An optional field, without a value if the text is empty.
inline Field field_if_any(std::string name, const std::string& text) {
  return {std::move(name), text.empty() ? Cell() : Cell(text), true};
}

using Record = std::vector<Field>;

/// All digits; a whole number has no point.
std::string full_number(double number);
/// For people: thousands separated, or else four significant digits.
std::string short_number(double number);
/// With so many significant digits, and with more where it would otherwise show a false 1.
std::string rounded_text(double number, int digits);
/// For people. An absent value is a dash.
std::string cell_text(const Cell& cell);
inline std::string field_text(const Field& field) {
  return field.digits.empty() ? cell_text(field.cell) : field.digits;
}

std::string json_line(const Record& record);
std::string csv_header(const Record& record);
std::string csv_line(const Record& record);

/// Records with the same fields as a table, under their names. Empty records are left out, and so
/// is an optional field that has no value in any.
std::string record_table(std::vector<Record> records);
/// Removes such fields.
void drop_unused_fields(std::vector<Record>& records);

/// Aligned columns. Those named in `left_aligned`, and the first, are text; the others numbers.
std::string text_table(const std::vector<std::vector<std::string>>& rows,
                       const std::vector<std::size_t>& left_aligned = {});

}  // namespace ssggen
