#pragma once

#include <functional>

#include "cases/disguise.hpp"

namespace ssggen {

struct Shrunk {
  cases::TestCase test;
  /// Those without which it was seen not to fail.
  std::vector<const cases::Disguise*> needed;
};

/// Looks for smaller and plainer cases on which `still_fails` holds, until nothing helps or
/// `must_stop` says so.
Shrunk shrink(cases::TestCase test, const std::function<bool(const cases::TestCase&)>& still_fails,
              const std::function<bool()>& must_stop);

}  // namespace ssggen
