#pragma once

#include <filesystem>

#include "report/svg.hpp"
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
  void table(const std::vector<Record>& rows);

  std::string finish() &&;

 private:
  std::string markup_;
};

/// Writes each figure to `folder` as NAME.svg.
void write_figures(const std::vector<Figure>& figures, const std::filesystem::path& folder);

}  // namespace ssggen
