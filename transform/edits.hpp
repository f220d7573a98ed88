#pragma once

#include <functional>

#include "transform/editable_game.hpp"

namespace ssggen {

/// Simplifies a range of states. Decimals stay decimals, so that a solver that reads no fractions
/// does not start to fail for that reason.
using Edit = std::function<void(EditableGame&, IndexRange states)>;

/// The edits that remove most come first.
const std::vector<Edit>& edits(Objective objective = Objective::reachability);

}  // namespace ssggen
