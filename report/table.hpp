// A table for a reader, as plain data.
#pragma once

#include <string>
#include <vector>

namespace ssggen {

struct Table {
  struct Column {
    std::string head;
    /// Text is set flush left and may be broken; figures are set flush right.
    bool is_text = false;
  };
  struct Entry {
    std::string text;
    bool is_best = false;
    /// Stands behind the text, in small print.
    std::string note;
  };
  /// Rows under a common title, which may be empty.
  struct Group {
    std::string title;
    std::vector<std::vector<Entry>> rows;
  };

  /// Fit for a file's name.
  std::string name;
  std::string caption;
  /// The first is text.
  std::vector<Column> columns;
  /// If the table is too wide for a page, each of its parts starts with so many columns.
  std::size_t repeated_columns = 1;
  std::vector<Group> groups;
};

/// For a terminal, with the caption above it.
std::string plain_table(const Table& table);

/// Three significant digits, and all those of a whole number up to a billion.
std::string figure_text(double number);

}  // namespace ssggen
