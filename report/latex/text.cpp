#include "report/latex/text.hpp"

#include <fmt/format.h>

#include <map>
#include <vector>

#include "support/text.hpp"

namespace ssggen {
namespace {

std::u32string code_points_of(std::string_view text) {
  std::u32string points;
  for (const unsigned char byte : printable(text)) {
    if (starts_character(static_cast<char>(byte))) {
      const int lead_bits = byte < 0x80 ? 0x7f : byte < 0xe0 ? 0x1f : byte < 0xf0 ? 0x0f : 0x07;
      points.push_back(static_cast<char32_t>(byte & lead_bits));
    } else {
      points.back() = points.back() << 6 | (byte & 0x3f);
    }
  }
  return points;
}

/// Empty if the character needs no command, or has none.
std::string command_for(char32_t point) {
  // Braces keep a character from forming a ligature, or from being an argument of the row's end.
  static const std::map<char32_t, std::string> commands = {{U'\\', R"(\textbackslash{})"},
                                                           {U'{', R"(\{)"},
                                                           {U'}', R"(\})"},
                                                           {U'$', R"(\$)"},
                                                           {U'&', R"(\&)"},
                                                           {U'#', R"(\#)"},
                                                           {U'%', R"(\%)"},
                                                           {U'_', R"(\_)"},
                                                           {U'^', R"(\textasciicircum{})"},
                                                           {U'~', R"(\textasciitilde{})"},
                                                           {U'<', R"(\textless{})"},
                                                           {U'>', R"(\textgreater{})"},
                                                           {U'|', R"(\textbar{})"},
                                                           {U'"', R"(\texttt{\char34})"},
                                                           {U'`', R"(\textasciigrave{})"},
                                                           {U'[', "{[}"},
                                                           {U']', "{]}"},
                                                           {U'*', "{*}"},
                                                           {U'…', R"(\dots{})"},
                                                           {U'±', R"($\pm$)"},
                                                           {U'–', "{--}"},
                                                           {U'—', "{---}"},
                                                           {U'‘', "{`}"},
                                                           {U'’', "{'}"},
                                                           {U'“', "{``}"},
                                                           {U'”', "{''}"},
                                                           {U'≤', R"($\leq$)"},
                                                           {U'≥', R"($\geq$)"},
                                                           {U'∞', R"($\infty$)"},
                                                           {U'→', R"($\to$)"}};
  static const std::vector<std::string> greek = split(
      "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi mathit{o} pi "
      "rho varsigma sigma tau upsilon varphi chi psi omega",
      ' ');
  if (point >= U'α' && point <= U'ω') return fmt::format("$\\{}$", greek[point - U'α']);
  const auto found = commands.find(point);
  return found != commands.end() ? found->second : "";
}

/// ASCII, and the letters of Europe's Latin alphabets that the encoding T1 has.
bool is_in_latex_fonts(char32_t point) {
  return point < 0x7f || (point >= 0xa0 && point < 0x17f &&
                          std::u32string_view(U"ĦħĸĿŀŉŦŧ").find(point) == std::u32string::npos);
}

double width_of_character(char32_t point) {
  const auto is_among = [&](std::u32string_view points) {
    return points.find(point) != points.npos;
  };
  if (!is_in_latex_fonts(point)) return command_for(point).empty() ? 9 : 1.4;
  if (is_among(U" .,:;!|'()[]fijlrt-")) return 0.62;
  if (is_among(U"MW")) return 1.75;
  return is_among(U"%±+=<>&#@mw") || (point >= U'A' && point <= U'Z') ? 1.4 : 1;
}

std::string latex_word(std::u32string_view word, bool may_break) {
  constexpr std::size_t longest_run = 5;
  std::string text;
  std::size_t run = 0;
  for (std::size_t index = 0; index < word.size(); ++index) {
    const char32_t point = word[index];
    if (const std::string command = command_for(point); !command.empty()) {
      text += command;
    } else if (is_in_latex_fonts(point)) {
      append_utf8(text, point);
    } else {
      text += fmt::format("{{[}}U+{:04X}{{]}}\\allowbreak{{}}", static_cast<std::uint32_t>(point));
    }
    if (index + 1 == word.size()) break;
    if (word[index + 1] == point && (point == U'-' || point == U',' || point == U'\''))
      text += "{}";
    if (!may_break) continue;
    // A break within a run of letters has a penalty, so TeX takes it only as a last resort.
    if (std::u32string_view(U"+/_,-").find(point) != std::u32string::npos) {
      text += "\\allowbreak{}";
      run = 0;
    } else if (++run % longest_run == 0) {
      text += "\\penalty500\\relax ";
    }
  }
  return text;
}

}  // namespace

std::string latex_text(std::string_view text, double widest_word) {
  std::vector<std::string> words = split(printable(text), ' ');
  for (std::string& word : words)
    word = latex_word(code_points_of(word), printed_width(word) > widest_word);
  return join(words, " ");
}

double printed_width(std::string_view text) {
  double width = 0;
  for (const char32_t point : code_points_of(text)) width += width_of_character(point);
  return width;
}

}  // namespace ssggen
