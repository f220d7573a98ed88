#pragma once

#include <algorithm>

#include "support/files/source.hpp"
#include "support/text.hpp"

namespace ssggen {

/// Reads a text of rows with fields, past blank lines and comments.
class LineScanner {
 public:
  /// `comment` has one or two characters.
  explicit LineScanner(const Source& source, std::size_t start = 0, std::string_view comment = "#")
      : source_(source), at_(source.text().data() + start), comment_(comment) {}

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
    return is_row_end();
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

  /// Only a whole word.
  bool accept_word(std::string_view wanted) {
    const std::string_view rest = source_.text().substr(offset());
    if (!rest.starts_with(wanted) ||
        (rest.size() > wanted.size() && !is_space(rest[wanted.size()])))
      return false;
    at_ += wanted.size();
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

  /// A number below `count`. `promise` says who gave that, as in "the header promises".
  std::uint32_t state(std::string_view meaning, std::uint32_t count, std::string_view promise) {
    const std::size_t start = offset();
    const std::uint32_t found = number(meaning);
    if (found >= count)
      source_.fail_at(start, "there is no state {}: {} {}", found, promise,
                      counted(count, "state"));
    return found;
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

  /// Without the blanks round it.
  std::string_view rest_of_row() {
    skip_blanks();
    const char* const start = at_;
    const char* end = at_;
    for (; !is_row_end(); ++at_) {
      if (!is_space(*at_)) end = at_ + 1;
    }
    return {start, static_cast<std::size_t>(end - start)};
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

  bool is_row_end() const {
    return *at_ == '\n' || *at_ == '\0' ||
           (*at_ == comment_[0] && (comment_.size() == 1 || at_[1] == comment_[1]));
  }

  void skip_blanks() {
    while (is_space(*at_) && *at_ != '\n') ++at_;
  }

  const Source& source_;
  const char* at_;
  std::string_view comment_;
};

}  // namespace ssggen
