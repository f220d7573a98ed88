#pragma once

#include "core/random.hpp"
#include "generator/geometry/lattice.hpp"
#include "ssggen/monitor.hpp"

namespace ssggen {

enum class Terrain : std::uint8_t { floor, hole, target };

struct GridSettings {
  std::uint32_t cells;
  std::uint32_t dimensions;
  /// The holes in addition to those of the first layer.
  std::uint32_t holes;
  Rational wall_share;
};

/// A lattice whose first layer is holes, and whose last is targets. Between them lie further holes
/// and walls, such that every cell can be reached over the floor. In one dimension that is
/// impossible, so there a move may jump over a hole or a wall.
class GridMap {
 public:
  /// It gets fewer holes than asked if another would make a cell unreachable.
  GridMap(const GridSettings& settings, Random& random, const Monitor& monitor);

  const Lattice& lattice() const { return lattice_; }
  bool is_line() const { return lattice_.axes().size() == 1; }
  Terrain terrain(std::uint32_t cell) const { return terrain_[cell]; }
  std::uint32_t start() const { return start_; }

  /// Direction 2a goes down the axis a, and 2a + 1 up.
  IndexRange directions() const { return {0, 2 * lattice_.axes().size()}; }
  /// A bit for each direction that has a cell and no wall.
  std::uint32_t openings(std::uint32_t cell) const { return openings_[cell]; }
  bool is_open(std::uint32_t cell, std::uint32_t direction) const {
    return (openings_[cell] >> direction & 1) != 0;
  }
  /// For a direction that has a cell.
  std::uint32_t step(std::uint32_t cell, std::uint32_t direction) const {
    const std::uint32_t stride = lattice_.stride(direction / 2);
    return direction % 2 == 0 ? cell - stride : cell + stride;
  }
  /// Ignores walls; `none` at the edge.
  std::uint32_t neighbour(std::uint32_t cell, std::uint32_t direction) const {
    return direction % 2 == 0 ? lattice_.below(cell, direction / 2)
                              : lattice_.above(cell, direction / 2);
  }

 private:
  bool is_floor(std::uint32_t cell) const {
    return cell != none && terrain_[cell] == Terrain::floor;
  }
  std::vector<std::uint32_t> floor_beside(std::uint32_t cell) const;
  bool can_become_hole(std::uint32_t cell) const;
  void scatter_holes(std::uint32_t count, Random& random, const Monitor& monitor);
  void open(std::uint32_t cell, std::uint32_t direction);
  void build_walls(const Rational& share, Random& random);

  Lattice lattice_;
  std::vector<Terrain> terrain_;
  std::vector<std::uint8_t> openings_;
  std::uint32_t start_ = 0;
};

}  // namespace ssggen
