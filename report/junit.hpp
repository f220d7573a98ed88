#pragma once

#include <string>
#include <vector>

namespace ssggen {

struct JunitCase {
  enum class Result { passed, failure, error, skipped };

  std::string name;
  /// The property that was asked.
  std::string property;
  double seconds = 0;
  Result result = Result::passed;
  /// For a case that did not pass.
  std::string type;
  std::string message;
  std::string text;
};

std::string junit_report(const std::string& suite, const std::vector<JunitCase>& cases);

}  // namespace ssggen
