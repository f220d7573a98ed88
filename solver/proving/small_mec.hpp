#pragma once

#include "solver/proving/large_tilted_game.hpp"

namespace ssggen {

/// Solves the tilted game inside one small end component, for given values around it.
///
/// There a tiny advantage of one action may be repeated 10^10 times. If all states switched at
/// once, the values would swing widely until the other player had replied, and disturb the whole
/// game.
class SmallMecSolver {
 public:
  static constexpr std::size_t most_states = 64;

  /// No value is larger than `size`.
  SmallMecSolver(const LargeTiltedGame& tilted, double size)
      : tilted_(tilted), game_(tilted.game), size_(size) {}

  /// Switches the choices of the `members`, which ascend, until none improves a value by more than
  /// an eighth of the tilt. Returns how many have changed.
  std::uint32_t solve(std::span<const State> members);

 private:
  struct InnerMove {
    std::uint32_t place;
    double weight;
  };
  struct Option {
    IndexRange moves;
    /// The probability of leaving the MEC; and the tilt, the step reward and the expected value
    /// outside, added up.
    double leak;
    double reward;
  };

  void collect_options(const std::vector<double>& values);
  void evaluate();
  bool improve(Player player);

  const LargeTiltedGame& tilted_;
  const Subgame& game_;
  double size_;
  std::span<const State> members_;
  std::vector<InnerMove> moves_;
  std::vector<Option> options_;
  // These go by the place among the members. Values count from the first member's.
  std::vector<std::uint32_t> first_option_;
  std::vector<std::uint32_t> chosen_;
  std::vector<double> values_;
  std::vector<double> matrix_;
};

}  // namespace ssggen
