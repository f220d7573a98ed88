// One entry for each parser of ours. The fuzzer and the replay of its findings share them.
#pragma once

#include <string>
#include <vector>

namespace ssggen::test {

struct FuzzTarget {
  std::string_view name;
  void (*parse)(const std::string& bytes);
};

const std::vector<FuzzTarget>& fuzz_targets();

/// True if the input is accepted, and false if it gets one of our errors. Anything else is a fault.
bool is_accepted(const FuzzTarget& target, const std::string& bytes);

}  // namespace ssggen::test
