#pragma once

#include "report/drawing.hpp"

namespace ssggen {

/// A place for each node, with edges of a length near 1 and the first node towards the left.
std::vector<Point> lay_out(const Drawing& drawing);

}  // namespace ssggen
