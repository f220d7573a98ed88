// The first method of bracket.cpp: bounds from a game with a cost and a game with a bonus.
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

/// Room for a million expected steps; in a small SCC, far more comes at no cost.
Fixed usual_tilt(const SccRequest& request);

/// Shrinks the tilt until the bounds are close, and pass the check.
TiltingResult tighten_by_tilting(const SccRequest& request, const Tilting& tilting,
                                 SccBounds& bounds);

}  // namespace ssggen
