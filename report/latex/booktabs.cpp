#include "report/latex/booktabs.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "report/latex/text.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

// Widths count bold digits of \scriptsize. One takes 1.6 mm, and LNCS has 122 mm.
constexpr double millimetres_per_digit = 1.6;
constexpr double page_width = 76;
constexpr double gap_width = 1;
constexpr double widest_head = 9.5;
/// A column of text gets at least so much, if it needs it.
constexpr double fair_text_width = 18;
constexpr double most_lines_in_a_float = 36;

double natural_width(const Table& table, std::size_t column) {
  constexpr double size_of_small_print = 0.8;
  const double head = printed_width(table.columns[column].head);
  double width = table.columns[column].is_text ? head : std::min(head, widest_head);
  for (const Table::Group& group : table.groups) {
    for (const auto& row : group.rows) {
      const Table::Entry& entry = row[column];
      const double note = entry.note.empty() ? 0 : printed_width(" " + entry.note);
      width = std::max(width, printed_width(entry.text) + size_of_small_print * note);
    }
  }
  return width;
}

/// The columns that stand side by side.
struct TablePart {
  void add(const Table& table, std::size_t column) {
    const double natural = natural_width(table, column);
    columns.push_back(column);
    widths.push_back(table.columns[column].is_text ? std::min(natural, fair_text_width) : natural);
  }

  double width() const {
    return std::accumulate(widths.begin(), widths.end(),
                           gap_width * static_cast<double>(widths.size() - 1));
  }

  /// Gives what is left of the page to the columns of text.
  void widen(const Table& table) {
    for (std::size_t index = 0; index < columns.size(); ++index) {
      const double left_over = page_width - std::min(width(), page_width);
      widths[index] = std::min(natural_width(table, columns[index]), widths[index] + left_over);
    }
  }

  std::vector<std::size_t> columns;
  std::vector<double> widths;
};

std::vector<TablePart> parts_of(const Table& table) {
  TablePart start;
  for (std::size_t column = 0; column < table.repeated_columns; ++column) start.add(table, column);
  std::vector<TablePart> parts = {start};
  for (std::size_t column = table.repeated_columns; column < table.columns.size(); ++column) {
    TablePart wider = parts.back();
    wider.add(table, column);
    if (wider.width() > page_width && parts.back().columns != start.columns) parts.push_back(start);
    parts.back().add(table, column);
  }
  for (TablePart& part : parts) part.widen(table);
  return parts;
}

std::string column_formats(const Table& table, const TablePart& part) {
  std::string formats;
  for (std::size_t index = 0; index < part.columns.size(); ++index) {
    formats += fmt::format(
        R"({}>{{\ragged{}\arraybackslash}}p{{{:.1f}mm}})",
        index == 0 ? "@{}" : fmt::format(R"(@{{\hspace{{{}mm}}}})", millimetres_per_digit),
        table.columns[part.columns[index]].is_text ? "right" : "left",
        millimetres_per_digit * part.widths[index]);
  }
  return formats + "@{}";
}

std::string row_text(const std::vector<Table::Entry>& row, const TablePart& part) {
  std::vector<std::string> cells;
  for (std::size_t index = 0; index < part.columns.size(); ++index) {
    const Table::Entry& entry = row[part.columns[index]];
    const std::string text = latex_text(entry.text, part.widths[index]);
    cells.push_back(entry.is_best ? "\\textbf{" + text + "}" : text);
    if (!entry.note.empty()) cells.back() += "\\,{\\tiny " + latex_text(entry.note) + "}";
  }
  return join(cells, " & ") + " \\\\\n";
}

std::string body_text(const Table& table, const TablePart& part) {
  std::string text;
  for (const Table::Group& group : table.groups) {
    if (!text.empty()) text += "\\midrule\n";
    if (!group.title.empty()) {
      text += fmt::format(
          "\\multicolumn{{{}}}{{@{{}}>{{\\raggedright\\arraybackslash}}p{{{:.1f}mm}}@{{}}}}"
          "{{\\itshape {}}} \\\\*\n",
          part.columns.size(), millimetres_per_digit * part.width(), latex_text(group.title));
    }
    for (const auto& row : group.rows) text += row_text(row, part);
  }
  return text;
}

std::string part_text(const Table& table, const TablePart& part, const std::string& caption,
                      const std::string& label) {
  std::vector<Table::Entry> heads;
  heads.reserve(table.columns.size());
  for (const Table::Column& column : table.columns) heads.push_back({column.head});
  const std::string head = "\\toprule\n" + row_text(heads, part) + "\\midrule\n";
  const std::string title = fmt::format(R"(\caption{{{}}}\label{{tab:{}}})", caption, label);
  const std::string body = body_text(table, part);
  double lines = 0;
  for (const Table::Group& group : table.groups) {
    for (const auto& row : group.rows)
      lines += std::ceil(printed_width(row[0].text) / part.widths[0]);
  }
  if (lines <= most_lines_in_a_float) {
    return fmt::format(
        "\\begin{{table}}[htbp]\n\\centering\n{}\n\\scriptsize\n\\begin{{tabular}}{{{}}}\n{}{}"
        "\\bottomrule\n\\end{{tabular}}\n\\end{{table}}\n",
        title, column_formats(table, part), head, body);
  }
  return fmt::format(
      "\\begingroup\n\\scriptsize\n\\setlength{{\\LTcapwidth}}{{\\linewidth}}\n"
      "\\begin{{longtable}}{{{0}}}\n{1} \\\\\n{2}\\endfirsthead\n{2}\\endhead\n\\bottomrule\n"
      "\\endfoot\n{3}\\end{{longtable}}\n\\endgroup\n",
      column_formats(table, part), title, head, body);
}

}  // namespace

std::string booktabs_table(const Table& table) {
  const std::vector<TablePart> parts = parts_of(table);
  std::string text;
  for (std::size_t index = 0; index < parts.size(); ++index) {
    const std::string which =
        parts.size() > 1 ? fmt::format(" Part {} of {}.", index + 1, parts.size()) : "";
    text += part_text(table, parts[index], latex_text(table.caption + which),
                      index == 0 ? table.name : fmt::format("{}-{}", table.name, index + 1));
  }
  return text;
}

}  // namespace ssggen
