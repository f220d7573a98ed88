// The value that each count should have: as asked, or else what suits the features that were.
#pragma once

#include "generator/tailoring/request.hpp"

namespace ssggen::tailoring {

struct Situation {
  const Request& request;
  const Ranges& ranges;
};

struct Preference {
  Quantity count;
  /// What the request says of it through a share or a mean, if anything.
  std::optional<double> (*asked)(const Situation&);
  double (*usual)(const Situation&);

  /// A whole number within the count's range.
  double value_in(const Situation& situation) const;
};

/// All counts but the states, in the order to fix them. Each may rely on those before it.
const std::vector<Preference>& preferences();

}  // namespace ssggen::tailoring
