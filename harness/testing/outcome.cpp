#include "harness/testing/outcome.hpp"

#include "support/text.hpp"

namespace ssggen {
namespace {

/// Its end, for a crash; else empty.
std::string standard_error_of(const Judgement& judgement) {
  constexpr std::size_t most_bytes = 2000;
  const std::string_view errors =
      judgement.verdict == "crash" ? trim(judgement.process.errors) : "";
  return valid_utf8(last_bytes(errors, most_bytes));
}

}  // namespace

Record TestOutcome::record() const {
  return {{"name", name},
          {"verdict", judgement.verdict},
          {"got", cell_of(judgement.got)},
          {"lower", judgement.answer.lower},
          {"upper", judgement.answer.upper},
          {"shrunk", shrunk && !shrunk->model.empty() ? Cell(shrunk->model.native()) : Cell()},
          {"seconds", judgement.process.seconds},
          {"detail", judgement.detail},
          {"property", property},
          {"shrunk_states", shrunk ? Cell(static_cast<double>(shrunk->game.state_count())) : Cell(),
           true},
          {"needs", shrunk ? Cell(shrunk->needs) : Cell(), true},
          field_if_any("stderr", standard_error_of(judgement))};
}

JunitCase TestOutcome::junit_case() const {
  using Result = JunitCase::Result;
  std::string text =
      fmt::format("The value is from {} to {}.", judgement.answer.lower, judgement.answer.upper);
  if (judgement.got) text += fmt::format(" Got {}.", *judgement.got);
  if (shrunk) {
    text += fmt::format(" Shrunk to {} states{}", shrunk->game.state_count(),
                        shrunk->model.empty() ? "." : ": " + shrunk->model.native());
  }
  if (const std::string errors = standard_error_of(judgement); !errors.empty())
    text += " Standard error: " + errors;
  return {.name = name,
          .property = property,
          .seconds = judgement.process.seconds,
          .result = judgement.is_ok()      ? Result::passed
                    : judgement.is_wrong() ? Result::failure
                                           : Result::error,
          .type = judgement.verdict,
          .message = judgement.detail,
          .text = text};
}

std::string verdict_counts(const Counters& verdicts) {
  std::vector<std::string> counts;
  for (const auto& [verdict, count] : verdicts)
    counts.push_back(fmt::format("{} {}", count, verdict));
  return join(counts, ", ");
}

std::string report_text(const BugReport& report) {
  const std::string facts = counted(report.game.state_count(), "state") +
                            (report.needs.empty() ? "" : ", needs " + join(report.needs, ", "));
  return report.model.empty() ? facts
                              : fmt::format("{} ({})", printable(report.model.native()), facts);
}

std::vector<Record> failure_records(const std::vector<TestOutcome>& outcomes) {
  std::vector<Record> failures;
  for (const auto& [name, property, judgement, shrunk] : outcomes) {
    if (judgement.is_ok()) continue;
    failures.push_back(
        {{"game", name},
         {"verdict", judgement.verdict},
         {"detail", judgement.detail},
         {"got", judgement.got ? value_text(*judgement.got) : ""},
         {"value", value_text((judgement.answer.lower + judgement.answer.upper) / 2)},
         {"shrunk", shrunk ? report_text(*shrunk) : ""},
         {"property", property}});
  }
  return failures;
}

std::string verdict_line(const std::vector<TestOutcome>& outcomes) {
  Counters verdicts = no_verdicts();
  for (const TestOutcome& outcome : outcomes) add_count(verdicts, outcome.judgement.verdict);
  return fmt::format("{}: {}", counted(outcomes.size(), "game"), verdict_counts(verdicts));
}

std::string test_summary(const std::vector<TestOutcome>& outcomes) {
  return record_table(failure_records(outcomes)) + verdict_line(outcomes) + "\n";
}

}  // namespace ssggen
