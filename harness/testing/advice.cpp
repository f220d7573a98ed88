#include "harness/testing/advice.hpp"

#include <cmath>

#include "harness/running/result.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

constexpr std::size_t games_awaited = 5;
constexpr std::size_t most_told = 6;

std::string_view advice_for(const Judgement& judgement) {
  if (judgement.verdict == "wrong")
    return "The last number is taken for the result. If the value stands elsewhere, say where, as "
           "in --result 'Value: (\\S+)'.";
  if (judgement.verdict == "unsound")
    return "The columns and patterns 'lower' and 'upper' are bounds on the answer to the property "
           "as it is asked.";
  if (judgement.verdict == "no-result")
    return "If it has not understood its input, check the command and --format. If the value is "
           "there, say where, as in --result 'Value: (\\S+)'.";
  if (judgement.verdict == "crash")
    return "Check the command, and that it reads the format; --format gives it another.";
  if (judgement.verdict == "timeout")
    return "Check that it does not wait for input, or raise --timeout.";
  return "States and actions count from 0, in the order of the file, and values answer the "
         "property as it is asked.";
}

bool has_printed_the_value(const TestOutcome& outcome) {
  bool is_there = false;
  for_each_match(outcome.judgement.process.output, R"(-?[\d.]+(?:[eE][-+]?\d+)?)",
                 [&](std::string_view, std::string_view word) {
                   const double number = nearest_double(parse_rational(word).value_or(-1));
                   is_there |= number != outcome.judgement.got &&
                               std::abs(number - outcome.judgement.answer.lower) < 1e-4;
                 });
  return is_there && outcome.judgement.verdict == "wrong";
}

/// The last lines of a solver's text, indented and safe for a terminal.
std::string excerpt(std::string_view text) {
  constexpr std::size_t most_lines = 12;
  constexpr std::size_t widest = 200;
  text = trim(text);
  if (text.empty()) return "  (nothing)";
  std::vector<std::string> lines = split(last_bytes(text, most_lines * widest), '\n');
  std::erase(lines, "");
  lines.erase(lines.begin(),
              lines.end() - static_cast<std::ptrdiff_t>(std::min(lines.size(), most_lines)));
  for (std::string& line : lines) line = "  | " + printable(line.substr(0, widest));
  return join(lines, "\n");
}

}  // namespace

void Adviser::see(const TestOutcome& outcome) {
  const Judgement& judgement = outcome.judgement;
  for (const std::string& part : judgement.absent) {
    if (told_.insert(part).second)
      frontend_.note(
          fmt::format("On {}, {}, so only the rest is judged.", printable(outcome.name), part));
  }
  const bool has_errors = !trim(judgement.process.errors).empty();
  if ((judgement.verdict == "crash" || !judgement.complaint().empty()) &&
      told_.size() < most_told && told_.insert(judgement.signature()).second) {
    frontend_.note(
        fmt::format("On {}, the solver gave no answer ({}). Its standard {} ends:\n{}",
                    printable(outcome.name), judgement.kind(), has_errors ? "error" : "output",
                    excerpt(has_errors ? judgement.process.errors : judgement.process.output)));
  }
  if (first_.size() == games_awaited) return;
  first_.push_back(outcome);
  if (first_.size() == games_awaited) advise_on_first_games();
}

void Adviser::finish() {
  if (first_.size() < games_awaited) advise_on_first_games();
}

void Adviser::advise_on_first_games() {
  // The advice is about a command's input and output.
  if (!solver_.is_command()) return;
  // A time that is taken for the result may happen to be right, where the value is 0.
  std::vector<const TestOutcome*> telling;
  for (const TestOutcome& outcome : first_) {
    if (!outcome.judgement.is_ok() || outcome.judgement.answer.upper != 0)
      telling.push_back(&outcome);
  }
  if (telling.empty() || (telling.size() == 1 && !has_printed_the_value(*telling[0]))) return;
  const Judgement& first = telling[0]->judgement;
  if (first.is_ok() || std::ranges::any_of(telling, [&](const TestOutcome* other) {
        return other->judgement.kind() != first.kind();
      }))
    return;
  frontend_.note(fmt::format(
      "The first games all fail alike ({}), which may be a mistake in the set-up. On {}, "
      "whose value is {}, the solver printed:\n{}\n{}",
      first.kind(), printable(telling[0]->name), value_text(first.answer.lower),
      excerpt(first.process.output + first.process.errors), advice_for(first)));
}

}  // namespace ssggen
