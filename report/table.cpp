#include "report/table.hpp"

#include <fmt/format.h>

#include <cmath>

#include "report/text_fitting.hpp"
#include "support/record.hpp"
#include "support/text.hpp"

namespace ssggen {

std::string plain_table(const Table& table) {
  constexpr std::size_t terminal_width = 100;
  std::vector<std::vector<std::string>> rows(1);
  std::vector<std::size_t> text_columns;
  for (const Table::Column& column : table.columns) {
    if (column.is_text) text_columns.push_back(rows[0].size());
    rows[0].push_back(printable(column.head));
  }
  for (const Table::Group& group : table.groups) {
    for (const auto& entries : group.rows) {
      auto& row = rows.emplace_back();
      for (const Table::Entry& entry : entries)
        row.push_back(printable(entry.text + (entry.note.empty() ? "" : " " + entry.note)));
    }
  }
  // The titles go in afterwards, so that they do not widen the first column.
  const std::string aligned = text_table(rows, text_columns);
  std::size_t start = 0;
  const auto next_lines = [&](std::size_t count) {
    const std::size_t first = start;
    for (std::size_t line = 0; line < count; ++line) start = aligned.find('\n', start) + 1;
    return aligned.substr(first, start - first);
  };
  std::string text =
      join(wrapped_lines(table.caption, terminal_width), "\n") + "\n\n" + next_lines(1);
  for (const Table::Group& group : table.groups) {
    if (!group.title.empty()) text += "-- " + printable(group.title) + "\n";
    text += next_lines(group.rows.size());
  }
  return text;
}

std::string figure_text(double number) {
  const double size = std::abs(number);
  if (size < 1e9 && (size >= 99.95 || size == std::floor(size)))
    return (number < 0 ? "-" : "") + with_commas(std::llround(size));
  if (size >= 1e-3 && size < 1e9) return fmt::format("{:#.3g}", number);
  return with_short_exponent(number, 2);
}

}  // namespace ssggen
