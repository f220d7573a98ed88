#pragma once

#include <algorithm>

#include "support/source.hpp"
#include "support/text.hpp"

namespace ssggen {

/// Reads a text of rows with fields, past blank lines and `#` comments.
class LineScanner {
 public:
  explicit LineScanner(const Source& source) : source_(source), at_(source.text().data()) {}

  /// Moves to the next row; false at the end of the text.
  bool next_row() {
    for (;; ++at_) {
      if (!at_row_end()) return true;
      while (*at_ != '\n' && *at_ != '\0') ++at_;
      if (*at_ == '\0') return false;
    }
  }

  bool at_row_end() {
    skip_blanks();
    return *at_ == '\n' || *at_ == '\0' || *at_ == '#';
  }

  void end_row() {
    if (!at_row_end()) fail_expecting("the end of the line");
  }

  std::size_t offset() {
    skip_blanks();
    return static_cast<std::size_t>(at_ - source_.text().data());
  }

  bool accept(char mark) {
    skip_blanks();
    if (*at_ != mark) return false;
    ++at_;
    return true;
  }

  void expect(char mark) {
    if (!accept(mark)) fail_expecting(quote({&mark, 1}));
  }

  /// A whole number that fits 32 bits.
  std::uint32_t number(std::string_view meaning) {
    skip_blanks();
    const char* end = at_;
    std::uint64_t value = 0;
    for (; is_digit(*end) && value < too_large; ++end) value = 10 * value + (*end - '0');
    if (value >= too_large) source_.fail_at(offset(), "{} is too large", meaning);
    if (end == at_ ||
        !(is_space(*end) || *end == '\0' || *end == ':' || *end == '=' || *end == '#')) {
      fail_expecting(meaning);
    }
    at_ = end;
    return static_cast<std::uint32_t>(value);
  }

  /// Up to the next blank or one of `stops`.
  std::string_view word(std::string_view meaning, std::string_view stops = "") {
    if (at_row_end()) fail_expecting(meaning);
    const char* const start = at_;
    while (!is_space(*at_) && *at_ != '\0' && std::count(stops.begin(), stops.end(), *at_) == 0)
      ++at_;
    if (at_ == start) fail_expecting(meaning);
    return {start, static_cast<std::size_t>(at_ - start)};
  }

  std::string_view quoted() {
    expect('"');
    const char* const start = at_;
    while (*at_ != '"' && *at_ != '\n' && *at_ != '\0') ++at_;
    const std::string_view text(start, static_cast<std::size_t>(at_ - start));
    expect('"');
    return text;
  }

  [[noreturn]] void fail_expecting(std::string_view meaning) {
    const std::size_t place = offset();
    if (*at_ == '\0') source_.fail_at(place, "expected {}, but the file ends", meaning);
    if (at_row_end()) source_.fail_at(place, "expected {}, but the line ends", meaning);
    source_.fail_at(place, "expected {}, found {}", meaning, quote(word("")));
  }

 private:
  static constexpr std::uint64_t too_large = 0xffff'ffff;

  void skip_blanks() {
    while (is_space(*at_) && *at_ != '\n') ++at_;
  }

  const Source& source_;
  const char* at_;
};

}  // namespace ssggen
