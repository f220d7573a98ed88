#include "sets/script.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "formats/prism/syntax/lexer.hpp"
#include "support/numbers.hpp"
#include "support/shell_words.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

using Words = std::vector<std::string>;

constexpr std::size_t most_steps = 200'000;
constexpr std::size_t longest_command = 100'000;
constexpr int deepest_loops = 20;
/// Text that was pasted from a web page may have no-break spaces.
constexpr std::string_view no_break_space = "\xc2\xa0";

struct Statement {
  std::string text;
  std::size_t offset;
};

/// Cuts at line ends, `;`, `|` and `&`, drops comments, and joins continued lines.
std::vector<Statement> statements_in(std::string_view text) {
  std::vector<Statement> statements = {{"", 0}};
  char open_quote = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    std::string& current = statements.back().text;
    const char letter = text[at];
    if (text.substr(at).starts_with("\\\n") || text.substr(at).starts_with("\\\r\n")) {
      at = text.find('\n', at);
    } else if (open_quote == 0 && text.substr(at).starts_with(no_break_space)) {
      current += ' ';
      ++at;
    } else if (open_quote == 0 && letter == '#' && (current.empty() || is_space(current.back()))) {
      at = std::min(text.find('\n', at), text.size()) - 1;
    } else if (letter == '\n' ||
               (open_quote == 0 && (letter == ';' || letter == '|' || letter == '&'))) {
      statements.push_back({"", at + 1});
      open_quote = 0;
    } else {
      if (open_quote != 0 ? letter == open_quote : letter == '"' || letter == '\'')
        open_quote = open_quote != 0 ? '\0' : letter;
      current += letter;
    }
  }
  return statements;
}

/// Without the words that only lead up to a command.
Words words_of(std::string_view text) {
  static const std::set<std::string> leaders = {"do",   "then", "else",  "time",
                                                "nice", "exec", "export"};
  Words words = shell_words(text).value_or(Words());
  words.erase(words.begin(), std::ranges::find_if_not(words, [](const std::string& word) {
                return leaders.contains(word);
              }));
  return words;
}

bool starts_with_one_of(const Words& words, const std::set<std::string>& firsts) {
  return !words.empty() && firsts.contains(words[0]);
}

/// Writes out `{1..5}` and `$(seq 1 5)`. Whatever else is computed stands as one `$`.
Words values_of_list(const Words& list) {
  const std::string text = join(list, " ");
  std::string plain = text;
  std::ranges::replace_if(
      plain,
      [](char letter) {
        return std::string_view("{}.$()`").find(letter) != std::string_view::npos;
      },
      ' ');
  Words numbers = shell_words(plain).value_or(Words());
  const bool is_seq =
      !numbers.empty() && numbers[0] == "seq" && text.find('.') == std::string::npos;
  if (is_seq) numbers.erase(numbers.begin());
  if (!is_seq && !(text.starts_with('{') && text.find("..") != std::string::npos))
    return text.find_first_of("$`") == std::string::npos ? list : Words{"$"};
  if (is_seq && numbers.size() == 1) numbers.insert(numbers.begin(), "1");
  if (is_seq && numbers.size() == 3) std::swap(numbers[1], numbers[2]);
  if (numbers.size() == 2) numbers.emplace_back("1");
  if (numbers.size() != 3) return {"$"};
  const auto first = parse_unsigned(numbers[0]);
  const auto last = parse_unsigned(numbers[1]);
  const std::uint64_t step = parse_unsigned(numbers[2]).value_or(0);
  if (!first || !last || step == 0 || *last - *first > most_steps) return {"$"};
  Words values;
  for (std::uint64_t done = 0; done <= (*last - *first) / step; ++done)
    values.push_back(std::to_string(*first + done * step));
  return values;
}

class Unroller {
 public:
  explicit Unroller(const Source& script)
      : script_(script), statements_(statements_in(script.text())) {}

  std::vector<ScriptCommand> run() && {
    walk(0, statements_.size(), 0);
    return std::move(commands_);
  }

 private:
  void walk(std::size_t first, std::size_t last, int depth) {
    for (std::size_t index = first; index < last; ++index) {
      const Statement& statement = statements_[index];
      std::string text = filled_in(statement.text);
      if (++steps_ > most_steps || depth > deepest_loops || text.size() > longest_command)
        script_.fail_at(statement.offset, "the script's loops and variables make too much of it");
      if (trim(text).starts_with("foreach"))
        std::ranges::replace_if(
            text, [](char letter) { return letter == '(' || letter == ')'; }, ' ');
      Words words = words_of(text);
      if (!starts_with_one_of(words, {"for", "foreach"}) || words.size() < 3) {
        take(std::move(words), statement.offset);
        continue;
      }
      const std::size_t end = end_of_loop(index, last);
      for (const std::string& value :
           values_of_list({words.begin() + (words[0] == "for" ? 3 : 2), words.end()})) {
        variables_[words[1]] = value;
        walk(index + 1, end, depth + 1);
      }
      index = end;
    }
  }

  std::size_t end_of_loop(std::size_t head, std::size_t last) {
    int open = 0;
    for (std::size_t index = head; index < last; ++index, ++steps_) {
      const Words words = words_of(statements_[index].text);
      if (starts_with_one_of(words, {"for", "foreach", "while", "until"})) ++open;
      if (starts_with_one_of(words, {"done", "end"}) && --open == 0) return index;
    }
    return last;
  }

  /// An assignment, `N=3` or `set N = 3`, or else a command.
  void take(Words words, std::size_t offset) {
    if (words.empty()) return;
    if (words[0] == "set" || words[0] == "@") words = {join({words.begin() + 1, words.end()}, "")};
    const std::size_t equals = words[0].find('=');
    if (equals == std::string::npos ||
        !std::ranges::all_of(words[0].substr(0, equals), prism::continues_name))
      return commands_.push_back({std::move(words), offset});
    const std::string value = words[0].substr(equals + 1);
    if (value.find_first_of("$`") != std::string::npos) {
      variables_.erase(words[0].substr(0, equals));
    } else if (words.size() == 1) {
      variables_[words[0].substr(0, equals)] = value;
    } else {
      commands_.push_back({{words.begin() + 1, words.end()}, offset});
    }
  }

  std::string filled_in(std::string_view text) const {
    std::string filled;
    for (std::size_t at = 0; at < text.size() && filled.size() <= longest_command;) {
      const std::size_t braces = text.substr(at).starts_with("${") ? 1 : 0;
      std::size_t end = at + 1 + braces;
      while (text[at] == '$' && end < text.size() && prism::continues_name(text[end])) ++end;
      const auto variable = variables_.find(text.substr(at + 1 + braces, end - at - 1 - braces));
      const bool is_known = text[at] == '$' && variable != variables_.end() &&
                            (braces == 0 || text.substr(end).starts_with('}'));
      filled += is_known ? std::string_view(variable->second) : text.substr(at, 1);
      at = is_known ? end + braces : at + 1;
    }
    return filled;
  }

  const Source& script_;
  std::vector<Statement> statements_;
  std::map<std::string, std::string, std::less<>> variables_;
  std::vector<ScriptCommand> commands_;
  std::size_t steps_ = 0;
};

}  // namespace

std::vector<ScriptCommand> commands_in(const Source& script) { return Unroller(script).run(); }

}  // namespace ssggen
