#pragma once

#include <functional>

#include "corpus/testing/sketch.hpp"

namespace ssggen {

/// Simplifies a run of inner states. Decimals stay decimals, so that a solver that reads no
/// fractions does not start to fail for that reason.
using Edit = std::function<void(Sketch&, IndexRange states)>;

/// The boldest first.
const std::vector<Edit>& edits();

}  // namespace ssggen
