// Points of the feature space, as recipes.
#pragma once

#include <array>

#include "core/random.hpp"
#include "generator/tailoring/request.hpp"
#include "ssggen/generate.hpp"

namespace ssggen::covering {

/// Each coordinate is in [0, 1], and is scaled to the range that the earlier coordinates allow.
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
  /// A Latin hypercube sample: each of `count` equal parts of each axis contains one point.
  static std::vector<Point> spread(std::size_t count, Random& random);

  std::uint64_t state_count() const;
  /// The target features, in order of priority.
  std::vector<tailoring::Wish> wishes(std::uint64_t state_count) const;

  std::array<double, axis_count> at{};
};

/// Geometric interpolation from `low` at 0 to `high` at 1. It is bit-identical on all machines.
double geometric(double low, double high, double part);

/// A recipe for the nearest feasible features. `leak` is its max-absorption.
Recipe recipe_for(const std::vector<tailoring::Wish>& wishes, std::uint64_t states,
                  std::string_view leak, const tailoring::Request& fixed);

}  // namespace ssggen::covering
