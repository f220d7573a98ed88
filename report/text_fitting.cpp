#include "report/text_fitting.hpp"

#include <fmt/format.h>

#include "support/text.hpp"

namespace ssggen {

std::string shortened(std::string_view text, std::size_t letters) {
  std::string whole = printable(text);
  std::vector<std::size_t> starts;
  for (std::size_t index = 0; index < whole.size(); ++index) {
    if (starts_character(whole[index])) starts.push_back(index);
  }
  if (starts.size() <= letters) return whole;
  return whole.substr(0, starts[letters / 2]) + "…" +
         whole.substr(starts[starts.size() - (letters - 1) / 2]);
}

std::vector<std::string> lines_of(std::string_view text, std::size_t letters) {
  std::vector<std::string> lines(1);
  std::size_t count = 0;
  for (const char byte : printable(text)) {
    const bool starts_letter = starts_character(byte);
    if (starts_letter && count > 0 && count % letters == 0) lines.emplace_back();
    count += starts_letter ? 1 : 0;
    lines.back() += byte;
  }
  return lines;
}

std::vector<std::string> wrapped_lines(std::string_view text, std::size_t letters) {
  std::vector<std::string> lines;
  for (const std::string& word : split(text, ' ')) {
    for (const std::string& piece : lines_of(word, letters)) {
      if (!lines.empty() && lines.back().size() + piece.size() < letters) {
        lines.back() += " " + piece;
      } else if (!piece.empty()) {
        lines.push_back(piece);
      }
    }
  }
  return lines;
}

std::string with_short_exponent(double number, int decimals) {
  std::string text = fmt::format("{:.{}e}", number, decimals);
  for (const auto& [long_form, short_form] : {std::pair("e-0", "e-"), {"e+0", "e"}, {"e+", "e"}})
    text = with_replaced(text, long_form, short_form);
  return text;
}

}  // namespace ssggen
