#pragma once

#include <filesystem>

#include "report/svg.hpp"
#include "report/table.hpp"
#include "support/record.hpp"

namespace ssggen {

/// An HTML page that needs no other file. All text is escaped.
class Page {
 public:
  explicit Page(std::string_view title);

  void heading(std::string_view text, int level = 2);
  void paragraph(std::string_view text);
  void list(const std::vector<std::string>& items);
  /// A list that is folded away under its summary.
  void folded_list(std::string_view summary, const std::vector<std::string>& items);
  /// Side by side, as far as the window allows. `captions` may be shorter than `figures`.
  void figures(const std::vector<Figure>& figures, const std::vector<std::string>& captions = {});
  /// A click on a column's head sorts it. All rows have the same fields.
  void table(std::vector<Record> rows);
  /// With its caption above it, and the best entries in bold.
  void table(const Table& table);
  /// A plot of two columns of the page's first table, which the reader chooses. A row's `set` gives
  /// its colour, and its `name` shows on hover.
  void scatter_of_table();

  std::string finish() &&;

 private:
  std::string markup_;
  std::vector<std::string_view> scripts_ = {"sorting"};
};

/// Moves the column `constants` from the end of the row, where CSV has it, to the second place.
void put_constants_beside_name(Record& row);

/// Writes each figure to `folder` as NAME.svg.
void write_figures(const std::vector<Figure>& figures, const std::filesystem::path& folder);

}  // namespace ssggen
