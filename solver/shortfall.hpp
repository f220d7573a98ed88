#pragma once

#include <string_view>

#include "ssggen/solve.hpp"

namespace ssggen {

/// True if some value is finite, but above the largest double.
bool is_too_large_for_doubles(const Solution& solution);

/// Why a solution has not converged, and what to try.
std::string_view cause_of_shortfall(const Solution& solution, const SolveOptions& options,
                                    const Monitor& monitor);

}  // namespace ssggen
