#pragma once

#include "ssggen/solve.hpp"

namespace ssggen {

/// The class alone, which is less work than classify with its traits.
std::string hardness_of(const Game& game, const Monitor& monitor);

}  // namespace ssggen
