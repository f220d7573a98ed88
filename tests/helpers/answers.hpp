#pragma once

#include <nlohmann/json.hpp>

#include "support/text.hpp"
#include "tests/helpers/catch.hpp"
#include "tests/helpers/sandbox.hpp"

namespace ssggen::test {

using Json = nlohmann::json;

/// What a command printed with --json.
inline std::vector<Json> rows_of(const RunResult& outcome) {
  CAPTURE(outcome.out, outcome.err);
  REQUIRE_FALSE(outcome.out.empty());
  std::vector<Json> rows;
  for (const std::string& line : split(trim(outcome.out), '\n')) rows.push_back(Json::parse(line));
  return rows;
}

inline double value_in(const RunResult& outcome) { return rows_of(outcome)[0].at("value"); }

}  // namespace ssggen::test
