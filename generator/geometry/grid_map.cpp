// Why every cell stays reachable. A cell becomes a hole only if the floor beside it is connected
// without it, and each hole or target beside it keeps other floor. Then walls are drawn, and those
// that would separate two parts of the floor, or shut in a cell, are taken out again.
#include "generator/geometry/grid_map.hpp"

#include <boost/pending/disjoint_sets.hpp>

#include <algorithm>
#include <numeric>

namespace ssggen {

GridMap::GridMap(const GridSettings& settings, Random& random, const Monitor& monitor)
    : lattice_(settings.cells, settings.dimensions),
      terrain_(settings.cells, Terrain::floor),
      openings_(settings.cells, 0) {
  const std::uint32_t last_axis = settings.dimensions - 1;
  const std::uint32_t layer = lattice_.stride(last_axis);
  std::fill_n(terrain_.begin(), layer, Terrain::hole);
  std::fill_n(terrain_.rbegin(), layer, Terrain::target);
  for (const std::uint32_t axis : IndexRange{0, last_axis})
    start_ += lattice_.side(axis) / 2 * lattice_.stride(axis);
  start_ += (settings.cells / layer - 1) / 2 * layer;
  scatter_holes(settings.holes, random, monitor);
  build_walls(settings.wall_share, random);
}

std::vector<std::uint32_t> GridMap::floor_beside(std::uint32_t cell) const {
  std::vector<std::uint32_t> cells;
  for (const std::uint32_t direction : directions()) {
    if (const std::uint32_t next = neighbour(cell, direction); is_floor(next))
      cells.push_back(next);
  }
  return cells;
}

bool GridMap::can_become_hole(std::uint32_t cell) const {
  // With this limit the search takes constant time, and still finds a path round a cluster of
  // holes.
  constexpr std::size_t longest_search = 64;
  for (const std::uint32_t direction : directions()) {
    const std::uint32_t next = neighbour(cell, direction);
    if (next != none && !is_floor(next) && (is_line() || floor_beside(next).size() < 2))
      return false;
  }
  std::vector<std::uint32_t> missing = floor_beside(cell);
  if (missing.empty() || is_line()) return !missing.empty();
  std::vector<std::uint32_t> found = {cell, missing.back()};
  missing.pop_back();
  for (std::size_t done = 1; !missing.empty() && done < std::min(found.size(), longest_search);
       ++done) {
    for (const std::uint32_t direction : directions()) {
      const std::uint32_t next = neighbour(found[done], direction);
      if (!is_floor(next) || std::ranges::find(found, next) != found.end()) continue;
      found.push_back(next);
      std::erase(missing, next);
    }
  }
  return missing.empty();
}

void GridMap::scatter_holes(std::uint32_t count, Random& random, const Monitor& monitor) {
  std::vector<std::uint32_t> untried;
  for (const std::uint32_t cell : count > 0 ? lattice_.cells() : IndexRange()) {
    if (is_floor(cell) && cell != start_) untried.push_back(cell);
  }
  for (std::uint32_t placed = 0; placed < count && !untried.empty(); untried.pop_back()) {
    std::swap(random.any_of(untried), untried.back());
    if (!can_become_hole(untried.back())) continue;
    terrain_[untried.back()] = Terrain::hole;
    monitor.tick("drawing", placed++, count);
  }
}

void GridMap::open(std::uint32_t cell, std::uint32_t direction) {
  openings_[cell] |= static_cast<std::uint8_t>(1U << direction);
  openings_[step(cell, direction)] |= static_cast<std::uint8_t>(1U << (direction ^ 1));
}

void GridMap::build_walls(const Rational& share, Random& random) {
  std::vector<std::uint8_t> ranks(terrain_.size(), 0);
  std::vector<std::uint32_t> parents(terrain_.size());
  std::iota(parents.begin(), parents.end(), 0);
  boost::disjoint_sets parts(ranks.data(), parents.data());
  const FixedProbability has_wall(share);
  std::vector<std::pair<std::uint32_t, std::uint32_t>> walls;
  for (const std::uint32_t cell : lattice_.cells()) {
    for (const std::uint32_t axis : lattice_.axes()) {
      const std::uint32_t next = lattice_.above(cell, axis);
      if (next == none || (!is_floor(cell) && !is_floor(next))) continue;
      if (random.happens(has_wall)) {
        walls.emplace_back(cell, 2 * axis + 1);
        continue;
      }
      open(cell, 2 * axis + 1);
      if (is_floor(cell) && is_floor(next)) parts.union_set(cell, next);
    }
  }
  random.shuffle(walls);
  for (const auto& [cell, direction] : walls) {
    const std::uint32_t next = step(cell, direction);
    if (!is_floor(cell) || !is_floor(next)) {
      if (is_line() || openings_[is_floor(cell) ? next : cell] == 0) open(cell, direction);
    } else if (!is_line() && parts.find_set(cell) != parts.find_set(next)) {
      open(cell, direction);
      parts.union_set(cell, next);
    }
  }
}

}  // namespace ssggen
