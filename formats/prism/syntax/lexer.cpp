#include "formats/prism/syntax/lexer.hpp"

#include <cstring>

#include "support/text.hpp"

namespace ssggen::prism {
namespace {

template <typename Belongs>
const char* end_of_run(const char* text, Belongs belongs) {
  while (belongs(*text)) ++text;
  return text;
}

/// 0 if no symbol starts here.
std::size_t symbol_length(const char* text) {
  switch (text[0]) {
    case '<':
      if (text[1] == '=') return text[2] == '>' ? 3 : 2;
      return text[1] == '<' ? 2 : 1;
    case '>':
      return text[1] == '=' || text[1] == '>' ? 2 : 1;
    case '-':
    case '=':
      return text[1] == '>' ? 2 : 1;
    case '!':
      return text[1] == '=' ? 2 : 1;
    case '.':
      return text[1] == '.' ? 2 : 0;
    case '(':
    case ')':
    case ':':
    case '\'':
    case '+':
    case ';':
    case '[':
    case ']':
      return 1;
    default:
      return std::strchr("&|,*/^%?{}", text[0]) != nullptr ? 1 : 0;
  }
}

}  // namespace

Lexer::Lexer(const Source& source, std::uint32_t offset)
    : source_(&source), at_(source.text().data() + offset) {
  advance();
}

void Lexer::skip_space() {
  for (;;) {
    if (is_space(*at_)) {
      starts_line_ |= *at_++ == '\n';
    } else if (at_[0] == '/' && at_[1] == '/') {
      at_ += std::strcspn(at_, "\n");
    } else if (at_[0] == '\xc2' && at_[1] == '\xa0') {
      at_ += 2;  // A no-break space, as text pasted from a web page has.
    } else {
      return;
    }
  }
}

void Lexer::scan_number() {
  const auto skip_digits = [&](std::size_t lead) { at_ = end_of_run(at_ + lead, is_digit); };
  skip_digits(0);
  const char* const integer_end = at_;
  if (at_[0] == '.' && is_digit(at_[1])) skip_digits(1);
  if (at_[0] == 'e' || at_[0] == 'E') {
    const std::size_t lead = at_[1] == '-' || at_[1] == '+' ? 2 : 1;
    if (is_digit(at_[lead])) skip_digits(lead);
  }
  token_.kind = at_ == integer_end ? Token::Kind::integer : Token::Kind::decimal;
}

void Lexer::advance() {
  if (*at_ == ' ') ++at_;
  starts_line_ = false;
  // Most tokens follow at once, or after one blank.
  if (is_space(*at_) || *at_ == '/' || *at_ == '\xc2') skip_space();
  const char* start = at_;
  // A string's offset is behind its quote.
  if (*at_ == '\0' || (stop_ != nullptr && at_ + (*at_ == '"' ? 1 : 0) >= stop_)) {
    token_.kind = Token::Kind::end;
  } else if (is_digit(*at_) || (*at_ == '.' && is_digit(at_[1]))) {
    scan_number();
  } else if (continues_name(*at_)) {
    token_.kind = Token::Kind::name;
    at_ = end_of_run(at_, continues_name);
  } else if (*at_ == '"') {
    const std::size_t length = std::strcspn(++start, "\"\n");
    const bool is_closed = start[length] == '"';
    token_ = is_closed ? Token{Token::Kind::string, {start, length}}
                       : Token{Token::Kind::open_quote, {at_, length + 1}};
    at_ = start + length + (is_closed ? 1 : 0);
    return;
  } else if (const std::size_t length = symbol_length(at_); length > 0) {
    token_.kind = Token::Kind::symbol;
    at_ += length;
  } else {
    token_.kind = Token::Kind::stray;
    for (++at_; !starts_character(*at_);) ++at_;
  }
  token_.text = {start, static_cast<std::size_t>(at_ - start)};
}

void Lexer::skip_statement() {
  while (!accept(";")) {
    if (token_.kind == Token::Kind::end || token_.kind == Token::Kind::open_quote)
      fail_expecting_word(";");
    // A comment or a string may hide a semicolon.
    at_ += std::strcspn(at_, ";/\"");
    advance();
  }
}

void Lexer::fail_expecting_word(std::string_view word) const { fail_expecting(quote(word)); }

std::string_view Lexer::expect(Token::Kind kind, std::string_view meaning) {
  if (token_.kind != kind) fail_expecting(meaning);
  return take().text;
}

void Lexer::fail_expecting(std::string_view meaning) const {
  if (token_.kind == Token::Kind::open_quote)
    source_->fail_at(offset(), "this quote is not closed");
  if (token_.kind == Token::Kind::end)
    source_->fail_at(offset(), "expected {}, but the text ends", meaning);
  source_->fail_at(offset(), "expected {}, found {}", meaning, quote(token_.text));
}

}  // namespace ssggen::prism
