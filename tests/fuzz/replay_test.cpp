#include "tests/fuzz/targets.hpp"
#include "tests/helpers/catch.hpp"
#include "tests/helpers/sandbox.hpp"

namespace ssggen::test {

TEST_CASE("the fuzzers' seeds are accepted, and their findings refused cleanly") {
  for (const FuzzTarget& target : fuzz_targets()) {
    int seeds = 0;
    for (const auto& input :
         std::filesystem::directory_iterator(source_path("tests/fuzz/inputs") / target.name)) {
      CAPTURE(input.path());
      const bool is_seed = input.path().filename().native().starts_with("seed");
      CHECK(is_accepted(target, file_text(input.path())) == is_seed);
      seeds += is_seed ? 1 : 0;
    }
    CHECK(seeds > 0);
  }
}

}  // namespace ssggen::test
