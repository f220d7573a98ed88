#include "support/files/csv.hpp"

#include <algorithm>

#include "support/text.hpp"

namespace ssggen {
namespace {

/// Leading apostrophes are skipped: such a cell is guarded too, so a reader can always drop one.
bool looks_like_formula(std::string_view text) {
  const std::size_t first = text.find_first_not_of("' ");
  return first != std::string_view::npos &&
         std::string_view("=+-@\t\r\n").find(text[first]) != std::string_view::npos;
}

/// The separator of a line that has the key as a cell of its own; 0 if there is none.
char separator_of_header(std::string_view line, std::string_view key) {
  std::string plain = lower_case(line);
  std::erase(plain, '"');
  for (const char separator : {',', ';', '\t', '|'}) {
    const auto cells = split(plain, separator);
    if (std::find(cells.begin(), cells.end(), key) != cells.end()) return separator;
  }
  return 0;
}

}  // namespace

CsvReader::CsvReader(const Source& source, std::string_view key_column) : source_(source) {
  constexpr int most_lines_above = 50;
  const std::string_view text = source.text();
  for (int skipped = 0;; ++skipped) {
    const std::size_t end = text.find('\n', at_);
    separator_ = separator_of_header(text.substr(at_, end - at_), key_column);
    if (separator_ != 0) break;
    if (end == std::string_view::npos || skipped == most_lines_above) {
      source.fail_at(0, "expected a CSV header with the column '{}'", key_column);
    }
    at_ = end + 1;
  }
  header_offset_ = at_;
  cells_.resize(read_row());
  for (const std::string& cell : cells_) {
    if (!cell.empty() &&
        std::find(columns_.begin(), columns_.end(), lower_case(cell)) != columns_.end()) {
      source.fail_at(header_offset_, "the column {} is there twice", quote(cell));
    }
    columns_.push_back(lower_case(cell));
  }
}

std::size_t CsvReader::column(std::string_view name) const {
  const auto found = std::find(columns_.begin(), columns_.end(), name);
  if (found == columns_.end()) source_.fail_at(header_offset_, "the column '{}' is missing", name);
  return static_cast<std::size_t>(found - columns_.begin());
}

bool CsvReader::next_row() {
  while (at_ < source_.text().size()) {
    const std::size_t filled = read_row();
    if (filled > columns_.size()) {
      source_.fail_at(row_offset_,
                      "this row has {} cells and the header {}; put a cell that holds {} in quotes",
                      filled, columns_.size(), quote({&separator_, 1}));
    }
    if (filled > 0) return true;
  }
  return false;
}

std::size_t CsvReader::read_row() {
  row_offset_ = at_;
  for (std::string& cell : cells_) cell.clear();
  std::size_t filled = 0;
  for (std::size_t index = 0;; ++index) {
    if (index == cells_.size()) cells_.emplace_back();
    read_cell(cells_[index]);
    if (!cells_[index].empty()) filled = index + 1;
    if (at_ == source_.text().size() || source_.text()[at_++] == '\n') return filled;
  }
}

void CsvReader::read_cell(std::string& cell) {
  const std::string_view text = source_.text();
  const char* const letters = text.data();
  while (letters[at_] == ' ') ++at_;
  const bool is_quoted = letters[at_] == '"';
  const std::size_t opening = at_;
  while (letters[at_] == '"') {
    const std::size_t closing = text.find('"', at_ + 1);
    if (closing == std::string_view::npos) source_.fail_at(opening, "this quote is not closed");
    if (at_ != opening) cell += '"';
    cell += text.substr(at_ + 1, closing - at_ - 1);
    at_ = closing + 1;
  }
  const std::size_t start = at_;
  while (letters[at_] != separator_ && letters[at_] != '\n' && letters[at_] != '\0') ++at_;
  const std::string_view bare = trim(text.substr(start, at_ - start));
  if (is_quoted && !bare.empty())
    source_.fail_at(start, "text follows a closing quote; write a quote inside a cell as \"\"");
  if (!is_quoted) cell = bare;
}

CsvTable::CsvTable(Source source, std::string_view key_column) : source_(std::move(source)) {
  CsvReader reader(source_, key_column);
  columns_ = reader.columns();
  separator_ = reader.separator();
  while (reader.next_row())
    rows_.push_back({reader.row_offset(), {reader.cells().begin(), reader.cells().end()}});
}

std::string CsvTable::cell(const Row& row, std::string_view column) const {
  const auto found = std::find(columns_.begin(), columns_.end(), column);
  if (found == columns_.end()) return "";
  const std::string_view text = row.cells[found - columns_.begin()];
  return valid_utf8(text.substr(text.starts_with('\'') && looks_like_formula(text) ? 1 : 0));
}

std::string csv_text(std::string_view text) {
  std::string cell = (looks_like_formula(text) ? "'" : "") + valid_utf8(text);
  if (cell.find_first_of(",;\"\n\r\t") == std::string::npos && trim(cell) == cell) return cell;
  std::string quoted = "\"";
  for (const char letter : cell) quoted.append(letter == '"' ? 2 : 1, letter);
  return quoted + '"';
}

}  // namespace ssggen
