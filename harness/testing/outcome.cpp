#include "harness/testing/outcome.hpp"

#include "support/text.hpp"

namespace ssggen {

Record TestOutcome::record() const {
  return {{"name", known.game.name},
          {"verdict", judgement.verdict},
          {"got", cell_of(judgement.got)},
          {"lower", known.answer.lower},
          {"upper", known.answer.upper},
          {"shrunk", shrunk.empty() ? Cell() : Cell(shrunk)},
          {"seconds", judgement.process.seconds},
          {"detail", judgement.detail},
          {"property", known.property}};
}

JunitCase TestOutcome::junit_case() const {
  using Result = JunitCase::Result;
  std::string text =
      fmt::format("The value is from {} to {}.", known.answer.lower, known.answer.upper);
  if (judgement.got) text += fmt::format(" Got {}.", *judgement.got);
  if (!shrunk.empty()) text += fmt::format(" Shrunk to {} states: {}", shrunk_states, shrunk);
  return {.name = known.game.name,
          .property = known.property,
          .seconds = judgement.process.seconds,
          .result = judgement.is_ok()              ? Result::passed
                    : judgement.verdict == "wrong" ? Result::failure
                                                   : Result::error,
          .type = judgement.verdict,
          .message = judgement.detail,
          .text = text};
}

std::string test_summary(const std::vector<TestOutcome>& outcomes) {
  std::vector<Record> failures;
  Counters verdicts = no_verdicts();
  for (const auto& [known, judgement, shrunk, states] : outcomes) {
    add_count(verdicts, judgement.verdict);
    if (judgement.is_ok()) continue;
    failures.push_back(
        {{"game", known.game.name},
         {"verdict", judgement.verdict},
         {"detail", judgement.detail},
         {"got", judgement.got ? fmt::format("{:.10g}", *judgement.got) : ""},
         {"value", fmt::format("{:.10g}", (known.answer.lower + known.answer.upper) / 2)},
         {"shrunk", shrunk.empty() ? "" : fmt::format("{} ({})", shrunk, counted(states, "state"))},
         {"property", known.property}});
  }
  std::vector<std::string> counts;
  for (const auto& [verdict, count] : verdicts)
    counts.push_back(fmt::format("{} {}", count, verdict));
  return fmt::format("{}{}: {}\n", record_table(failures), counted(outcomes.size(), "game"),
                     join(counts, ", "));
}

}  // namespace ssggen
