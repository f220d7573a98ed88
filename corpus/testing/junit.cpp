#include "corpus/testing/junit.hpp"

#include "analysis/svg.hpp"

namespace ssggen {

std::string junit_report(const std::string& solver, const std::vector<TestOutcome>& outcomes) {
  std::string cases;
  std::size_t failures = 0;
  std::size_t errors = 0;
  for (const auto& [known, judgement, shrunk, shrunk_states] : outcomes) {
    cases += fmt::format(R"(    <testcase classname="{}" name="{}" time="{:.3f}">)",
                         xml_text(solver), xml_text(known.game.name), judgement.process.seconds);
    if (!judgement.is_ok()) {
      const bool is_wrong = judgement.verdict == "wrong";
      ++(is_wrong ? failures : errors);
      std::string text =
          fmt::format("The value is from {} to {}.", known.answer.lower, known.answer.upper);
      if (judgement.got) text += fmt::format(" Got {}.", *judgement.got);
      if (!shrunk.empty()) text += fmt::format(" Shrunk to {} states: {}", shrunk_states, shrunk);
      cases +=
          fmt::format(R"(<{0} type="{1}" message="{2}">{3}</{0}>)", is_wrong ? "failure" : "error",
                      judgement.verdict, xml_text(judgement.detail), xml_text(text));
    }
    cases += "</testcase>\n";
  }
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
      "  <testsuite name=\"{}\" tests=\"{}\" failures=\"{}\" errors=\"{}\">\n{}  "
      "</testsuite>\n</testsuites>\n",
      xml_text(solver), outcomes.size(), failures, errors, cases);
}

}  // namespace ssggen
