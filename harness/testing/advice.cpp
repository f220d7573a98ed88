#include "harness/testing/advice.hpp"

#include "support/text.hpp"

namespace ssggen {
namespace {

constexpr std::size_t games_awaited = 5;

std::string_view advice_for(const Judgement& judgement) {
  if (judgement.verdict == "wrong")
    return "The last number is taken for the result. If the value stands elsewhere, say where, as "
           "in --result 'Value: (\\S+)'.";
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

}  // namespace

std::string excerpt(std::string_view text) {
  constexpr std::size_t most_lines = 12;
  constexpr std::size_t widest = 200;
  text = trim(text);
  if (text.empty()) return "  (nothing)";
  std::vector<std::string> lines =
      split(text.substr(text.size() - std::min(text.size(), most_lines * widest)), '\n');
  std::erase(lines, "");
  lines.erase(lines.begin(),
              lines.end() - static_cast<std::ptrdiff_t>(std::min(lines.size(), most_lines)));
  for (std::string& line : lines) line = "  | " + printable(line.substr(0, widest));
  return join(lines, "\n");
}

void Adviser::see(const TestOutcome& outcome) {
  const Judgement& judgement = outcome.judgement;
  for (const std::string& part : judgement.absent) {
    if (told_.insert(part).second)
      tell_(
          fmt::format("On {}, the solver gave no {} as its definition describes; where that is so, "
                      "the rest is judged.",
                      printable(outcome.name), part));
  }
  if (judgement.verdict == "crash" && told_.insert(judgement.kind()).second)
    tell_(fmt::format("On {}, the solver crashed ({}). Its standard error ends:\n{}",
                      printable(outcome.name), judgement.detail,
                      excerpt(judgement.process.errors)));
  if (first_.size() == games_awaited) return;
  first_.push_back(outcome);
  if (first_.size() == games_awaited) advise_on_first_games();
}

void Adviser::finish() {
  if (first_.size() > 1 && first_.size() < games_awaited) advise_on_first_games();
}

void Adviser::advise_on_first_games() {
  // A time that is taken for the result may happen to be right, where the value is 0.
  std::vector<const TestOutcome*> telling;
  for (const TestOutcome& outcome : first_) {
    if (!outcome.judgement.is_ok() || outcome.answer.upper > 0) telling.push_back(&outcome);
  }
  if (telling.size() < 2) return;
  const Judgement& first = telling[0]->judgement;
  if (first.is_ok() || std::ranges::any_of(telling, [&](const TestOutcome* other) {
        return other->judgement.kind() != first.kind();
      }))
    return;
  tell_(
      fmt::format("The first games all fail alike ({}), which may be a slip in the set-up. On {}, "
                  "whose value is {:.10g}, the solver printed:\n{}\n{}",
                  first.kind(), printable(telling[0]->name), telling[0]->answer.lower,
                  excerpt(first.process.output), advice_for(first)));
}

}  // namespace ssggen
