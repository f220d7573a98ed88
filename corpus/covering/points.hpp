// Points of the feature space, as recipes.
#pragma once

#include <array>

#include "core/random.hpp"
#include "generator/tailoring/request.hpp"
#include "ssggen/generate.hpp"

namespace ssggen::covering {

/// Each runs from 0 to 1, over what those before it leave possible.
struct Point {
  enum Axis : std::uint8_t {
    states,
    unknown,
    sinks,
    minimizer,
    avg_actions,
    max_actions,
    probabilistic,
    max_transitions,
    avg_transitions,
    probability,
    biggest_scc,
    cyclic_sccs,
    ring_size,
    biggest_mec,
    mecs,
    mec_size,
    depth,
    axis_count
  };

  static Point at_random(Random& random);
  /// On each axis, each of `count` equal parts has one of them: a Latin hypercube.
  static std::vector<Point> spread(std::size_t count, Random& random);

  std::uint64_t state_count() const;
  /// Later ones yield to earlier ones.
  std::vector<tailoring::Wish> wishes(std::uint64_t state_count) const;

  std::array<double, axis_count> at{};
};

/// From `low` at 0 to `high` at 1, by equal factors. All machines agree on it.
double geometric(double low, double high, double part);

/// The nearest game that can be. `leak` is its max-absorption.
Recipe recipe_for(const std::vector<tailoring::Wish>& wishes, std::uint64_t states,
                  std::string_view leak, const tailoring::Request& fixed);

}  // namespace ssggen::covering
