#pragma once

#include "report/plot.hpp"

namespace ssggen {

/// TeX runs out of memory at some thousand marks. So beyond that, the marks of a series that lie
/// close together become one, and the caption says so. A smaller plot stays as it is.
Plot thinned_for_tex(Plot plot);

}  // namespace ssggen
