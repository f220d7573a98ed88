#include "report/junit.hpp"

#include <fmt/format.h>

#include "report/svg.hpp"

namespace ssggen {

std::string junit_report(const std::string& suite, const std::vector<JunitCase>& cases) {
  std::string markup;
  std::size_t failures = 0;
  std::size_t errors = 0;
  std::size_t skipped = 0;
  for (const JunitCase& test : cases) {
    markup += fmt::format(R"(    <testcase classname="{}" name="{}" time="{:.3f}">)",
                          xml_text(suite), xml_text(test.name), test.seconds);
    if (test.result == JunitCase::Result::skipped) {
      ++skipped;
      markup += fmt::format(R"(<skipped message="{}"/>)", xml_text(test.message));
    } else if (test.result != JunitCase::Result::passed) {
      const bool is_failure = test.result == JunitCase::Result::failure;
      ++(is_failure ? failures : errors);
      markup += fmt::format(R"(<{0} type="{1}" message="{2}">{3}</{0}>)",
                            is_failure ? "failure" : "error", xml_text(test.type),
                            xml_text(test.message), xml_text(test.text));
    }
    markup += fmt::format("<system-out>{}</system-out></testcase>\n", xml_text(test.property));
  }
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
      "  <testsuite name=\"{}\" tests=\"{}\" failures=\"{}\" errors=\"{}\"{}>\n{}  "
      "</testsuite>\n</testsuites>\n",
      xml_text(suite), cases.size(), failures, errors,
      skipped > 0 ? fmt::format(" skipped=\"{}\"", skipped) : "", markup);
}

}  // namespace ssggen
