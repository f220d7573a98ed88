#include "corpus/covering/points.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "generator/tailoring/totals.hpp"

namespace ssggen::covering {
namespace {

using tailoring::Wish;

constexpr std::uint64_t resolution = 1 << 20;

double fraction(Random& random) {
  return static_cast<double>(random.between(0, resolution - 1)) / resolution;
}

/// 0 up to `share`, and from there rising to 1.
double ramp(double share, double part) { return std::max(0.0, (part - share) / (1 - share)); }

}  // namespace

double geometric(double low, double high, double part) {
  // IEEE 754 requires sqrt to be correctly rounded, while pow differs between libraries.
  double factor = high / low;
  for (int digit = 0; digit < 20; ++digit) {
    factor = std::sqrt(factor);
    part *= 2;
    if (part < 1) continue;
    low *= factor;
    part -= 1;
  }
  return low;
}

Point Point::at_random(Random& random) {
  Point point;
  for (double& place : point.at) place = fraction(random);
  return point;
}

std::vector<Point> Point::spread(std::size_t count, Random& random) {
  std::vector<Point> points(count);
  std::vector<double> parts(count);
  std::iota(parts.begin(), parts.end(), 0.0);
  for (std::size_t axis = 0; axis < axis_count; ++axis) {
    random.shuffle(parts);
    for (std::size_t index = 0; index < count; ++index)
      points[index].at[axis] = (parts[index] + fraction(random)) / static_cast<double>(count);
  }
  return points;
}

std::uint64_t Point::state_count() const {
  return static_cast<std::uint64_t>(rounded(geometric(200, 5000, at[states]), 2));
}

std::vector<Wish> Point::wishes(std::uint64_t state_count) const {
  const auto size = static_cast<double>(state_count);
  std::vector<Wish> list;
  const auto wish = [&](std::string_view name, double value) {
    // In a very small game, some targets come out negative or undefined.
    if (!std::isfinite(value) || value < 0) return 0.0;
    list.push_back(Wish::near(name, rounded(value, 3)));
    return nearest_double(list.back().value);
  };
  const double unknown_pct = wish("unknown_pct", at[unknown] == 0 ? 0 : 2 + 96 * at[unknown]);
  wish("sinks_pct", (100 - unknown_pct) * (0.02 + 0.96 * at[sinks]));
  wish("min_states_pct", 100 * at[minimizer]);
  const double actions = wish("avg_actions", geometric(1.05, 6, at[avg_actions]));
  wish("max_actions", std::ceil(actions * geometric(1.1, 10, at[max_actions])));
  const double probabilistic_share =
      wish("probabilistic_actions_pct", 2 + 96 * at[probabilistic]) / 100;
  const double most_successors = wish("max_transitions", geometric(1.8, 30, at[max_transitions]));
  wish("avg_transitions", 1 + probabilistic_share * geometric(1, std::max(1.0, most_successors / 2),
                                                              at[avg_transitions]));
  wish("smallest_probability", rounded(geometric(1e-6, 0.7 / most_successors, at[probability]), 1));

  // A tenth of the games have no SCC of several states, and a third have no MEC.
  const double biggest = std::max(1.0, std::round(size * 0.99 * ramp(0.1, at[biggest_scc])));
  wish("biggest_scc_pct", 100 * biggest / size);
  double sccs = size;
  if (biggest == 1) {
    wish("nonsingleton_sccs", 0);
  } else {
    const double room = 0.9 * (size - biggest);
    const double others =
        std::floor(
            geometric(1, 1 + std::min(room / 3, size * probabilistic_share / 2), at[cyclic_sccs])) -
        1;
    const double mean =
        others > 0 ? geometric(2, std::max(2.0, std::min(biggest, room / others)), at[ring_size])
                   : 0;
    wish("nonsingleton_sccs", others + 1);
    wish("avg_nonsingleton_scc_pct", 100 * (biggest + others * mean) / (others + 1) / size);
    sccs -= biggest - 1 + others * (mean - 1);
  }
  const double mec_size_limit = std::min(biggest, size * unknown_pct / 100);
  const double mec = std::ceil(0.98 * mec_size_limit * ramp(1.0 / 3, at[biggest_mec]));
  wish("biggest_mec_pct", 100 * mec / size);
  if (mec > 0) {
    const double room = 0.8 * (biggest > 1 ? mec_size_limit - mec : size * unknown_pct / 100);
    const double others = std::floor(geometric(1, 1 + room / 2, at[mecs])) - 1;
    const double mean = others > 0 ? geometric(1, std::min(mec, room / others), at[mec_size]) : 0;
    wish("mecs", others + 1);
    wish("avg_mec_pct", 100 * (mec + others * mean) / (others + 1) / size);
  }
  const double branches = size * (actions - 1 + actions * probabilistic_share);
  const double shallowest = std::min(sccs, 3 + 3 * sccs / branches + std::ilogb(sccs) / 2.0);
  wish("scc_depth", geometric(shallowest, std::max(shallowest, sccs / 2), at[depth]));
  return list;
}

Recipe recipe_for(const std::vector<Wish>& wishes, std::uint64_t states, std::string_view leak,
                  const tailoring::Request& fixed) {
  static const Recipe base("features");
  Recipe recipe = base;
  recipe.set("states", std::to_string(states)).set("max-absorption", leak);
  return recipe.set("features", nearest_possible(wishes, states, fixed).text());
}

}  // namespace ssggen::covering
