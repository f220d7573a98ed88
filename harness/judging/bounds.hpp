// Judging the bounds that a solver claims to be sound.
#pragma once

#include "harness/judging/states.hpp"

namespace ssggen {

struct BoundFaults {
  /// A bound excludes the value, or the certificate is refuted.
  std::optional<Fault> unsound;
  /// Bounds are further apart than the tolerance, or miss the value by more.
  std::optional<Fault> wrong;
  /// True if a bound is so near to the value that it could not be judged.
  bool is_any_open = false;
};

/// Of several faults of a kind, it names the worst.
BoundFaults faults_in_bounds(const Reply& reply, const ReferenceSolution& reference,
                             const Rules& rules);

}  // namespace ssggen
