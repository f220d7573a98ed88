#pragma once

#include <fmt/format.h>

#include "support/text.hpp"
#include "tests/helpers/answers.hpp"
#include "tests/helpers/catch.hpp"

namespace ssggen::test {

/// A chain of the value 1/2.
inline const std::string coin_model =
    "dtmc module m s:[0..2]; [] s=0 -> 0.5:(s'=1) + 0.5:(s'=2); [] s>0 -> true; endmodule "
    "label \"target\" = s=1;";

/// The rows of a comparison that must succeed.
inline std::vector<Json> compared_rows(const Sandbox& box, const std::string& words) {
  const RunResult run = box.run("ssggen compare --json " + words);
  CAPTURE(words, run.err);
  REQUIRE(run.status == 0);
  return rows_of(run);
}

/// A line of saved results with a limit of 10 s. A time of 0 stands for a timeout.
inline std::string saved_row(const std::string& game, const std::string& solver, double seconds,
                             const Json& more = Json::object()) {
  Json row = {{"name", game},
              {"set", "set"},
              {"algorithm", solver},
              {"verdict", seconds > 0 ? "ok" : "timeout"},
              {"seconds", seconds > 0 ? seconds : 10},
              {"property", "P=? [ F \"target\" ]"},
              {"timeout", 10}};
  row.update(more);
  return row.dump() + "\n";
}

/// With one blank in place of each run of white space.
inline std::string squeezed(const std::string& text) {
  std::vector<std::string> words = split(with_replaced(text, "\n", " "), ' ');
  std::erase(words, "");
  return join(words, " ");
}

}  // namespace ssggen::test
