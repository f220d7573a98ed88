#include "support/shell_words.hpp"

#include <algorithm>
#include <cstring>
#include <utility>

#include "support/text.hpp"

namespace ssggen {

std::string shell_word(std::string_view text) {
  const auto is_plain = [](char c) {
    return is_letter(c) || is_digit(c) ||
           std::string_view("%+,-./:=@_").find(c) != std::string_view::npos;
  };
  if (!text.empty() && std::all_of(text.begin(), text.end(), is_plain)) return std::string(text);
  std::string word = "'";
  for (const char letter : text) word += letter == '\'' ? "'\\''" : std::string(1, letter);
  return word + "'";
}

std::optional<std::vector<std::string>> shell_words(std::string_view text) {
  std::vector<std::string> words;
  bool is_in_word = false;
  char open_quote = 0;
  for (std::size_t index = 0; index < text.size(); ++index) {
    const char letter = text[index];
    const bool was_in_word = std::exchange(is_in_word, open_quote != 0 || !is_space(letter));
    if (!is_in_word) continue;
    if (!was_in_word) words.emplace_back();
    const char next = index + 1 < text.size() ? text[index + 1] : '\0';
    if (letter == '\\' && next != 0 &&
        (open_quote == 0 || (open_quote == '"' && std::strchr("\"\\$`", next) != nullptr))) {
      words.back() += text[++index];
    } else if (open_quote != 0 ? letter == open_quote : letter == '\'' || letter == '"') {
      open_quote = open_quote != 0 ? '\0' : letter;
    } else {
      words.back() += letter;
    }
  }
  if (open_quote != 0) return std::nullopt;
  return words;
}

}  // namespace ssggen
