#pragma once

#include "harness/results/run_row.hpp"

namespace ssggen {

/// `maker` is the comment in which ssggen has recorded how it made the game, and may be empty.
/// Without a preset there, the family is a model's name, or for one without constants its name less
/// the numbers in it.
GameOrigin origin_of(const std::string& name, const std::string& constants, std::string_view maker);

}  // namespace ssggen
