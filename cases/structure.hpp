// What a fault may need of a game itself, as a disguise is what it may need of the file. Each kind
// is taken away so that the others stay as far as they can.
#pragma once

#include "cases/test_case.hpp"

namespace ssggen::cases {

struct Structure {
  std::string_view name;
  /// Changes nothing in a case that is free of it.
  void (*take_off)(TestCase&);
};

const std::vector<Structure>& structures();

}  // namespace ssggen::cases
