// Traits of a game that may be what makes a solver fail, such as an end component. A game is cut
// down as far as it keeps one of them, which takes no run of the solver, and is only then tried.
#pragma once

#include <functional>

#include "cases/test_case.hpp"

namespace ssggen {

using Invariant = std::function<bool(const cases::TestCase&)>;

/// Each holds for this case. Those that leave the plainest games come first.
std::vector<Invariant> invariants_of(const cases::TestCase& test);

/// A bit for each of those traits that the graph alone shows.
std::uint32_t graph_traits_of(const cases::TestCase& test);

}  // namespace ssggen
