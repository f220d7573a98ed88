// The first method of scc_bounds.cpp: bounds from a game with a cost and a game with a bonus.
#pragma once

#include <functional>

#include "solver/proving/scc_bounds.hpp"

namespace ssggen {

struct Tilting {
  /// For rewards: all bounds are times 2^unit.
  int unit = 0;
  Fixed first_tilt;
  std::function<bool(const SccBounds&)> is_close;
};

enum class TiltingResult { proved, failed, out_of_range };

/// Small enough for plays of a million expected steps. A small SCC gets a far smaller tilt, since
/// that costs it no time.
Fixed usual_tilt(const SccRequest& request);

/// Shrinks the tilt until the bounds are close, and pass the check.
TiltingResult tighten_by_tilting(const SccRequest& request, const Tilting& tilting,
                                 SccBounds& bounds);

}  // namespace ssggen
