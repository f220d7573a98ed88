// libFuzzer's entry. The environment variable SSGGEN_FUZZ names the target.
#include <cstdint>
#include <cstdlib>

#include "support/text.hpp"
#include "tests/fuzz/targets.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace ssggen;
  static const char* const name = std::getenv("SSGGEN_FUZZ");
  static const auto& target = named(test::fuzz_targets(), name != nullptr ? name : "", "target");
  test::is_accepted(target, {data, data + size});
  return 0;
}
