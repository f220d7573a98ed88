// Guesses at what makes a solver fail, which cost no start of it. A game is cut down as far as it
// keeps one such property, and only then tried.
#pragma once

#include <functional>

#include "cases/test_case.hpp"

namespace ssggen {

using Hunch = std::function<bool(const cases::TestCase&)>;

/// Each holds for this case. Those that leave the plainest games come first.
std::vector<Hunch> hunches_about(const cases::TestCase& test);

/// A bit for each of some such properties that the graph shows.
std::uint32_t properties_of(const cases::TestCase& test);

}  // namespace ssggen
