#pragma once

#include "cases/disguise.hpp"
#include "harness/shrinking/cut_search.hpp"

namespace ssggen {

struct Shrunk {
  cases::TestCase test;
  /// Those without which it was seen not to fail, and those that are always kept.
  std::vector<const cases::Disguise*> needed;
};

/// Looks for a smaller and plainer case that the judge keeps, with few tries.
Shrunk shrink(cases::TestCase test, const CutJudge& judge);

}  // namespace ssggen
