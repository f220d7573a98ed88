// A robot on a grid, halfway between a cliff and its goal. The owner of its cell chooses a
// direction, and the move may slip.
#include <array>
#include <bit>

#include "core/assembler.hpp"
#include "generator/constructions.hpp"
#include "generator/geometry/grid_map.hpp"
#include "generator/geometry/roles.hpp"
#include "support/fail.hpp"
#include "support/numbers.hpp"

namespace ssggen {
namespace {

Rational hole_share(const Recipe& recipe, std::uint32_t layers) {
  if (recipe.get("holes") != "auto") return share_of(recipe, "holes");
  // A fixed share makes the value fall exponentially with the size. But without any, and with no
  // opponent, the value would be nearly 1.
  const bool is_alone =
      share_of(recipe, "minimizer-share") == 0 && share_of(recipe, "choice-share") > 0;
  return is_alone ? ratio(1, layers) : 0;
}

GridSettings grid_settings(const Recipe& recipe) {
  constexpr std::array<std::uint32_t, 3> fewest_cells = {3, 9, 27};
  const auto dimensions = static_cast<std::uint32_t>(count_of(recipe, "dimensions"));
  const auto cells = static_cast<std::uint32_t>(
      require_states(recipe, fewest_cells[dimensions - 1], "dimensions"));
  if (share_of(recipe, "slip") == 1) fail<UsageError>("--slip must be below 1");
  const std::uint32_t layer = Lattice(cells, dimensions).stride(dimensions - 1);
  const Rational holes = hole_share(recipe, cells / layer);
  if (holes > Rational(1, 2))
    fail<UsageError>("--holes must be at most 0.5, so that every cell stays in reach");
  const std::uint32_t between = cells - 2 * layer;
  return {cells, dimensions, static_cast<std::uint32_t>(rounded_share(holes, between - 1)),
          share_of(recipe, "walls")};
}

/// In place of a direction, for a cell without a choice.
constexpr std::uint32_t any_direction = 6;

/// The directions that a move may take, as the successors of branches. A slip goes sideways, or
/// back where it cannot. A move into a wall goes any open way.
std::vector<Branch> directions_of_move(std::uint32_t openings, std::uint32_t aim,
                                       const Rational& slip, NumberTable& numbers) {
  const bool is_open = (openings >> aim & 1) != 0;
  const std::uint32_t sideways = openings & ~(3U << (aim & ~1U));
  const std::uint32_t others = !is_open        ? openings
                               : sideways != 0 ? sideways
                                               : openings ^ 1U << aim;
  const Rational astray = !is_open ? 1 : others != 0 ? slip : 0;
  std::vector<Branch> directions;
  // In the order of the cells that they lead to, which saves sorting.
  for (const std::uint32_t direction : {4U, 2U, 0U, 1U, 3U, 5U}) {
    if (is_open && direction == aim) {
      directions.push_back({direction, numbers.intern(1 - astray)});
    } else if (astray != 0 && (others >> direction & 1) != 0) {
      directions.push_back({direction, numbers.intern(astray / std::popcount(others))});
    }
  }
  return directions;
}

class GridGame {
 public:
  GridGame(const GridMap& map, const Rational& slip) : map_(map) {
    const IndexRange cells = map.lattice().cells();
    cell_of_.reserve(cells.size());
    cell_of_.push_back(map.start());
    for (const Terrain terrain : {Terrain::floor, Terrain::hole, Terrain::target}) {
      for (const std::uint32_t cell : cells) {
        if (map.terrain(cell) == terrain && cell != map.start()) cell_of_.push_back(cell);
      }
    }
    state_of_.resize(cells.size());
    for (const State state : cells) state_of_[cell_of_[state]] = state;
    for (const std::uint32_t openings : IndexRange{1, 1U << map.directions().size()}) {
      for (const std::uint32_t aim : IndexRange{0, any_direction + 1})
        directions_of_moves_[openings][aim] =
            directions_of_move(openings, aim, slip, game_.numbers());
    }
  }

  Game build(Roles roles, const Monitor& monitor) && {
    const std::size_t directions = map_.directions().size();
    game_.reserve(cell_of_.size(), cell_of_.size() * directions,
                  cell_of_.size() * directions * directions);
    for (const std::uint32_t cell : cell_of_) {
      const bool has_choice = roles.next_has_choice();
      const IndexRange aims =
          has_choice ? map_.directions() : IndexRange{any_direction, any_direction + 1};
      for (const std::uint32_t aim : map_.terrain(cell) == Terrain::floor ? aims : IndexRange())
        map_.is_line() ? add_move_on_line(cell, aim) : add_move(cell, aim);
      game_.close_state(roles.next_owner(), map_.terrain(cell) == Terrain::target);
      monitor.tick("drawing", game_.state_count(), cell_of_.size());
    }
    game_.name_states([lattice = map_.lattice(), cells = std::move(cell_of_)] {
      return lattice.coordinates({"x", "y", "z"}, cells);
    });
    return std::move(game_).finish();
  }

 private:
  void add_move(std::uint32_t cell, std::uint32_t aim) {
    std::array<Branch, 6> branches;
    std::size_t count = 0;
    for (const auto [direction, probability] : directions_of_moves_[map_.openings(cell)][aim])
      branches[count++] = {state_of_[map_.step(cell, direction)], probability};
    game_.add_action(std::span(branches).first(count));
  }

  /// A wall, a hole or a target would cut the line in two, so a move passes it with probability
  /// 1/2.
  void add_move_on_line(std::uint32_t cell, std::uint32_t aim) {
    constexpr std::uint32_t both_ways = 3;
    std::vector<Branch> branches;
    for (const auto [direction, probability] : directions_of_moves_[both_ways][aim]) {
      const std::uint32_t next = map_.step(cell, direction);
      const std::uint32_t stopped = map_.is_open(cell, direction) ? next : cell;
      const bool leaps =
          map_.terrain(next) != Terrain::floor && map_.neighbour(next, direction) != none;
      const ProbabilityId half = game_.numbers().product(probability, game_.numbers().share(2));
      branches.push_back({state_of_[stopped], half});
      branches.push_back({state_of_[leaps ? map_.step(next, direction) : next], half});
    }
    game_.add_action(branches);
  }

  const GridMap& map_;
  GameAssembler game_;
  std::vector<std::uint32_t> cell_of_;
  std::vector<State> state_of_;
  /// By the openings of a cell, and by the direction that is chosen.
  std::array<std::array<std::vector<Branch>, any_direction + 1>, 64> directions_of_moves_;
};

}  // namespace

SizeEstimate estimate_grid(const Recipe& recipe) {
  const GridSettings settings = grid_settings(recipe);
  const double directions = 2.0 * settings.dimensions;
  const double actions = 1 + share_of(recipe, "choice-share").get_d() * (directions - 1);
  return {2.0 * settings.cells, settings.cells * actions * directions, 0};
}

GeneratedGame make_grid(const Recipe& recipe, std::uint64_t seed, const Monitor& monitor) {
  Random random(seed);
  const GridMap map(grid_settings(recipe), random, monitor);
  return {GridGame(map, share_of(recipe, "slip")).build(Roles(recipe, random), monitor)};
}

}  // namespace ssggen
