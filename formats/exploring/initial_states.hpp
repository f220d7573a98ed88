#pragma once

#include <functional>

#include "formats/exploring/program.hpp"
#include "formats/expressions/decider.hpp"

namespace ssggen::symbolic {

/// Visits each initial state once. Throws InputError if there is none, or more than the options
/// allow.
void for_each_initial_state(const Program& program, Decider& decider, const ReadOptions& options,
                            const std::function<void(const Valuation&)>& visit);

}  // namespace ssggen::symbolic
