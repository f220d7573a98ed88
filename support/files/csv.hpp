#pragma once

#include <span>
#include <string>
#include <vector>

#include "support/files/source.hpp"

namespace ssggen {

/// Reads CSV row by row, as spreadsheets save it: with commas, semicolons or tabs, with quotes, and
/// with blank rows or a title above the header.
class CsvReader {
 public:
  /// The header is the first row with a cell `key_column`, in any case.
  CsvReader(const Source& source, std::string_view key_column);

  /// In lower case.
  const std::vector<std::string>& columns() const { return columns_; }
  char separator() const { return separator_; }
  /// Throws InputError if there is no such column.
  std::size_t column(std::string_view name) const;

  /// Moves to the next row that is not blank; false at the end.
  bool next_row();
  /// Trimmed, and as many as there are columns. They last until the next row.
  std::span<const std::string> cells() const { return {cells_.data(), columns_.size()}; }
  std::size_t row_offset() const { return row_offset_; }

 private:
  /// Returns the number of cells up to the last that is not empty.
  std::size_t read_row();
  void read_cell(std::string& cell);

  const Source& source_;
  char separator_ = ',';
  std::size_t at_ = 0;
  std::size_t row_offset_ = 0;
  std::size_t header_offset_ = 0;
  std::vector<std::string> columns_;
  std::vector<std::string> cells_;
};

/// A whole CSV file, with cells by column name.
class CsvTable {
 public:
  struct Row {
    std::size_t offset;
    std::vector<std::string> cells;
  };

  CsvTable(Source source, std::string_view key_column);

  const Source& source() const { return source_; }
  /// In lower case.
  const std::vector<std::string>& columns() const { return columns_; }
  char separator() const { return separator_; }
  const std::vector<Row>& rows() const { return rows_; }
  /// Empty if there is no such column. Undoes csv_text's guard against formulas.
  std::string cell(const Row& row, std::string_view column) const;

 private:
  Source source_;
  std::vector<std::string> columns_;
  char separator_;
  std::vector<Row> rows_;
};

/// A cell for any text: quoted where needed, and behind an apostrophe if a spreadsheet would take
/// it for a formula.
std::string csv_text(std::string_view text);

}  // namespace ssggen
