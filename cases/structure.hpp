// Structures of a game on which a fault may depend, such as end components. The fuzzer removes them
// one at a time to tell faults apart, so each removal keeps the others as far as it can.
#pragma once

#include "cases/test_case.hpp"

namespace ssggen::cases {

struct Structure {
  bool operator==(const Structure&) const = default;

  std::string_view name;
  /// Changes nothing in a test case that does not have it.
  void (*take_off)(TestCase&);
};

const std::vector<Structure>& structures();

}  // namespace ssggen::cases
