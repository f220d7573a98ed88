#pragma once

#include <functional>

#include "transform/editable_game.hpp"

namespace ssggen {

/// Simplifies a run of states. Decimals stay decimals, so that a solver that reads no
/// fractions does not start to fail for that reason.
using Edit = std::function<void(EditableGame&, IndexRange states)>;

/// The boldest first.
const std::vector<Edit>& edits(Objective objective = Objective::reachability);

}  // namespace ssggen
