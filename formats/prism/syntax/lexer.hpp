#pragma once

#include <algorithm>

#include "support/files/source.hpp"
#include "support/text.hpp"

namespace ssggen::prism {

constexpr bool continues_name(char letter) {
  return is_letter(letter) || is_digit(letter) || letter == '_';
}

struct Token {
  enum class Kind : std::uint8_t { end, name, integer, decimal, string, symbol, stray, open_quote };

  Kind kind = Kind::end;
  /// A part of the source. A string's has no quotes.
  std::string_view text;

  /// True for this name or symbol.
  bool is(std::string_view word) const { return text == word && kind != Kind::string; }
  bool is_one_of(std::initializer_list<std::string_view> words) const {
    return std::ranges::any_of(words, [&](std::string_view word) { return is(word); });
  }
};

/// The tokens of a model or property, one at a time. Copy it to look ahead.
class Lexer {
 public:
  explicit Lexer(const Source& source, std::uint32_t offset = 0);

  const Token& peek() const { return token_; }
  std::uint32_t offset() const {
    return static_cast<std::uint32_t>(source_->offset_of(token_.text));
  }
  /// True if a line ends between the previous token and this one.
  bool starts_line() const { return starts_line_; }

  Token take() {
    const Token taken = token_;
    advance();
    return taken;
  }
  bool accept(std::string_view word) {
    if (!token_.is(word)) return false;
    advance();
    return true;
  }
  void expect(std::string_view word) {
    if (!accept(word)) fail_expecting_word(word);
  }
  /// Lets the text end where the token of this offset starts.
  void stop_at(std::uint32_t offset) { stop_ = source_->text().data() + offset; }
  /// Moves behind the next semicolon, far faster than token by token.
  void skip_statement();
  std::string_view expect(Token::Kind kind, std::string_view meaning);
  [[noreturn]] void fail_expecting(std::string_view meaning) const;

 private:
  [[noreturn]] void fail_expecting_word(std::string_view word) const;
  void advance();
  void skip_space();
  void scan_number();

  const Source* source_;
  const char* at_;
  const char* stop_ = nullptr;
  Token token_;
  bool starts_line_ = false;
};

}  // namespace ssggen::prism
