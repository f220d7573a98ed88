#include "harness/commands/test.hpp"

#include "cli/command.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen::cli {
namespace {

void print_outcomes(const std::vector<TestOutcome>& outcomes, bool as_json, Console& console) {
  if (as_json) {
    for (const TestOutcome& outcome : outcomes) console.print(json_line(outcome.record()));
    return;
  }
  std::vector<NamedProperty> properties;
  properties.reserve(outcomes.size());
  for (const TestOutcome& outcome : outcomes)
    properties.push_back({outcome.name, outcome.property});
  console.note(trim(property_summary(properties)));
  console.print(test_summary(outcomes));
}

Exit run_test(const Arguments& arguments, Console& console) {
  if (arguments.text("html") == "-")
    fail<UsageError>("the verdicts go to standard output, so --html needs a file");
  const SuiteResult result = test_on_inputs(arguments, console);
  if (!result.outcomes.empty() || result.batch.status == Exit::done)
    print_outcomes(result.outcomes, arguments.has("json"), console);
  return result.status();
}

}  // namespace

Command test_command() {
  return {"test",
          "Run your solver on a corpus or on your own games, and shrink those that it fails on",
          "ssggen test smoke --solver './mysolver {model} {props}'",
          {"INPUT", "A corpus; or models, folders or CSV lists, which are solved first", 1,
           Operands::any_number},
          solver_options() + conversion_options() + report_options() +
              Options{{"junit", "FILE", "Write the verdicts as JUnit XML"},
                      {"html", "FILE", "Write them as one page"},
                      json_option,
                      shard_option} +
              input_options(),
          run_test};
}

}  // namespace ssggen::cli
