#include "support/record.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>
#include <set>

#include "support/amount.hpp"
#include "support/files/csv.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

std::string json_string(std::string_view text) { return nlohmann::json(valid_utf8(text)).dump(); }

/// The names and the numbers' texts, if the cell holds named numbers of either kind.
std::optional<std::vector<std::pair<std::string, std::string>>> members_of(const Cell& cell) {
  const auto spelt = [](const auto& numbers) {
    std::vector<std::pair<std::string, std::string>> members;
    members.reserve(numbers.size());
    for (const auto& [name, number] : numbers)
      members.emplace_back(name, fmt::format("{}", number));
    return members;
  };
  if (const auto* counters = std::get_if<Counters>(&cell)) return spelt(*counters);
  if (const auto* numbers = std::get_if<NamedNumbers>(&cell)) return spelt(*numbers);
  return std::nullopt;
}

std::string plain_text(const Cell& cell) {
  if (const auto* flag = std::get_if<bool>(&cell)) return *flag ? "true" : "false";
  if (const auto* number = std::get_if<double>(&cell)) return full_number(*number);
  if (const auto* text = std::get_if<std::string>(&cell)) return *text;
  if (const auto* list = std::get_if<std::vector<std::string>>(&cell)) return join(*list, " ");
  if (const auto* indices = std::get_if<std::vector<std::uint32_t>>(&cell))
    return fmt::format("{}", fmt::join(*indices, " "));
  std::vector<std::string> parts;
  if (const auto members = members_of(cell)) {
    for (const auto& [name, number] : *members) parts.push_back(fmt::format("{}={}", name, number));
  }
  return join(parts, " ");
}

// Numbers go through full_number, whose digits printable_below and printable_above rely on.
std::string json_text(const Cell& cell) {
  if (std::holds_alternative<std::monostate>(cell)) return "null";
  if (const auto* text = std::get_if<std::string>(&cell)) return json_string(*text);
  if (const auto* number = std::get_if<double>(&cell); number != nullptr && std::isinf(*number))
    return json_string(full_number(*number));
  if (const auto* indices = std::get_if<std::vector<std::uint32_t>>(&cell))
    return fmt::format("[{}]", fmt::join(*indices, ","));
  std::vector<std::string> parts;
  if (const auto* list = std::get_if<std::vector<std::string>>(&cell)) {
    for (const std::string& item : *list) parts.push_back(json_string(item));
    return "[" + join(parts, ",") + "]";
  }
  if (const auto members = members_of(cell)) {
    for (const auto& [name, number] : *members)
      parts.push_back(fmt::format("{}:{}", json_string(name), number));
    return "{" + join(parts, ",") + "}";
  }
  return plain_text(cell);
}

std::size_t width_of(std::string_view text) {
  return std::count_if(text.begin(), text.end(), starts_character);
}

bool is_shown(const Field& field) {
  return !field.is_optional || !std::holds_alternative<std::monostate>(field.cell);
}

}  // namespace

void add_count(Counters& counters, std::string_view name, std::uint64_t amount) {
  for (auto& [known, count] : counters) {
    if (known != name) continue;
    count += amount;
    return;
  }
  counters.emplace_back(name, amount);
}

std::uint64_t count_in(const Counters& counters, std::string_view name) {
  for (const auto& [known, count] : counters) {
    if (known == name) return count;
  }
  return 0;
}

std::optional<double> number_named(const NamedNumbers& numbers, std::string_view name) {
  const auto found = std::ranges::find(numbers, name, &NamedNumbers::value_type::first);
  return found != numbers.end() ? std::optional(found->second) : std::nullopt;
}

std::string full_number(double number) {
  if (!std::isinf(number)) return fmt::format("{}", number);
  return fmt::format("{}{}", number < 0 ? "-" : "", infinity_text);
}

std::string rounded_text(double number, int digits) {
  std::string text = fmt::format("{:.{}g}", number, digits);
  if (text != "1" || number == 1) return text;
  // The digits are those of the distance from 1, as far as the double has them.
  const int needed = digits - static_cast<int>(std::floor(std::log10(std::abs(number - 1))));
  return needed > 15 ? full_number(number)
                     : fmt::format("{:.{}g}", number, number < 1 ? needed - 1 : needed);
}

std::string short_number(double number) {
  if (std::isinf(number)) return full_number(number);
  if (number == least_double) return "<1e-323";
  if (number >= 1000 && number < 1e15) return with_commas(std::llround(number));
  return rounded_text(number, 4);
}

std::string cell_text(const Cell& cell) {
  if (const auto* number = std::get_if<double>(&cell)) return short_number(*number);
  const std::string text = plain_text(cell);
  return text.empty() ? "-" : printable(text);
}

std::string json_line(const Record& record) {
  std::vector<std::string> members;
  for (const Field& field : record) {
    if (is_shown(field)) members.push_back(json_string(field.name) + ":" + json_text(field.cell));
  }
  return "{" + join(members, ",") + "}\n";
}

std::string csv_header(const Record& record) {
  std::vector<std::string> cells;
  for (const Field& field : record) cells.push_back(csv_text(field.name));
  return join(cells, ",") + "\n";
}

std::string csv_line(const Record& record) {
  std::vector<std::string> cells;
  for (const Field& field : record) {
    const std::string text = plain_text(field.cell);
    cells.push_back(std::holds_alternative<double>(field.cell) ? text : csv_text(text));
  }
  return join(cells, ",") + "\n";
}

void drop_unused_fields(std::vector<Record>& records) {
  std::set<std::string> used;
  for (const Record& record : records) {
    for (const Field& field : record) {
      if (is_shown(field)) used.insert(field.name);
    }
  }
  for (Record& record : records)
    std::erase_if(record, [&](const Field& field) { return !used.contains(field.name); });
}

std::string record_table(std::vector<Record> records) {
  drop_unused_fields(records);
  std::vector<std::vector<std::string>> rows;
  std::vector<std::size_t> text_columns;
  for (const Record& record : records) {
    if (record.empty()) continue;
    if (rows.empty()) {
      rows.push_back(names_of(record));
      for (std::size_t column = 0; column < record.size(); ++column) {
        if (!std::holds_alternative<double>(record[column].cell)) text_columns.push_back(column);
      }
    }
    auto& row = rows.emplace_back();
    for (const Field& field : record) row.push_back(field_text(field));
  }
  return text_table(rows, text_columns);
}

std::string text_table(const std::vector<std::vector<std::string>>& rows,
                       const std::vector<std::size_t>& left_aligned) {
  std::vector<std::size_t> widths;
  for (const auto& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t column = 0; column < row.size(); ++column) {
      widths[column] = std::max(widths[column], width_of(row[column]));
    }
  }
  std::string table;
  for (const auto& row : rows) {
    std::string line;
    for (std::size_t column = 0; column < row.size(); ++column) {
      const std::string padding(widths[column] - width_of(row[column]), ' ');
      const bool is_text =
          column == 0 || std::count(left_aligned.begin(), left_aligned.end(), column) > 0;
      line += is_text ? row[column] + padding : padding + row[column];
      line += "  ";
    }
    table += line.substr(0, line.find_last_not_of(' ') + 1) + "\n";
  }
  return table;
}

}  // namespace ssggen
