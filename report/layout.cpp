// Stress majorisation: each pair of nodes wants to be as far apart as it is in the graph, and each
// node in turn moves to the weighted mean of where the others want it. That finds a local optimum,
// so the best of several starts is taken.
#include "report/layout.hpp"

#include <algorithm>
#include <cmath>

#include "support/hash.hpp"

namespace ssggen {

namespace {

using Distances = std::vector<std::vector<double>>;

Distances distances_in(const Drawing& drawing) {
  // Also for nodes that no path joins.
  constexpr double farthest = 6;
  const std::size_t count = drawing.nodes.size();
  Distances apart(count, std::vector<double>(count, farthest));
  for (const Drawing::Edge& edge : drawing.edges) {
    const double length = drawing.nodes[edge.to].symbol == Drawing::Symbol::dot ? 0.7 : 1;
    apart[edge.from][edge.to] = apart[edge.to][edge.from] =
        std::min(length, apart[edge.from][edge.to]);
  }
  for (std::size_t via = 0; via < count; ++via) {
    for (std::size_t from = 0; from < count; ++from) {
      for (std::size_t to = 0; to < count; ++to)
        apart[from][to] = std::min(apart[from][to], apart[from][via] + apart[via][to]);
    }
  }
  return apart;
}

/// Moves each node once, and returns the stress that it met.
double relax(const Distances& apart, std::vector<Point>& places) {
  double stress = 0;
  for (std::size_t node = 0; node < places.size(); ++node) {
    Point sum{0, 0};
    double weights = 0;
    for (std::size_t other = 0; other < places.size(); ++other) {
      if (other == node) continue;
      const double wanted = apart[node][other];
      const Point away = places[node] - places[other];
      const double length = std::max(away.length(), 1e-6);
      // Nodes that are about to overlap count for much more.
      const double weight = (length < 0.5 ? 4 : 1) / (wanted * wanted);
      sum = sum + (places[other] + away * (wanted / length)) * weight;
      weights += weight;
      stress += weight * (length - wanted) * (length - wanted);
    }
    if (weights > 0) places[node] = sum * (1 / weights);
  }
  return stress;
}

void turn_first_to_the_left(std::vector<Point>& places) {
  Point ahead{1e-6, 0};
  for (const Point place : places) ahead = ahead + (place - places.front());
  ahead = ahead.unit();
  for (Point& place : places)
    place = {place.x * ahead.x + place.y * ahead.y, place.y * ahead.x - place.x * ahead.y};
}

}  // namespace

std::vector<Point> lay_out(const Drawing& drawing) {
  constexpr std::uint64_t starts = 12;
  constexpr int rounds = 100;
  const Distances apart = distances_in(drawing);
  std::vector<Point> best;
  double least_stress = HUGE_VAL;
  for (std::uint64_t start = 0; start < starts; ++start) {
    const auto scattered = [&](std::uint64_t key) {
      return static_cast<double>(mix(mix(0, start), key) % 4096) / 1024;
    };
    std::vector<Point> places(drawing.nodes.size());
    for (std::size_t node = 0; node < places.size(); ++node)
      places[node] = {scattered(2 * node), scattered(2 * node + 1)};
    double stress = 0;
    for (int round = 0; round < rounds; ++round) stress = relax(apart, places);
    if (stress >= least_stress) continue;
    least_stress = stress;
    best = std::move(places);
  }
  turn_first_to_the_left(best);
  return best;
}

}  // namespace ssggen
