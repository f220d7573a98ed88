// Sound bounds for one SCC, from sound bounds on its exits.
#pragma once

#include <optional>

#include "solver/subgame.hpp"
#include "ssggen/monitor.hpp"

namespace ssggen {

struct BracketRequest {
  const Subgame& game;
  /// How much wider than the exits' the bounds may be.
  Fixed allowance;
  /// True if the choices are likely to be optimal already.
  bool has_good_guess;
  /// True if the bounds must pass the rules of a certificate, not merely hold.
  bool needs_certificate;
  const Monitor& monitor;
};

struct Bracket {
  /// For all states. They come with the exits' bounds.
  std::vector<Fixed> lower;
  std::vector<Fixed> upper;
  /// They come as a first guess. Maximizer's secure the lower bound, and Minimizer's the upper.
  Choices choices;
  /// If the SCC had to be solved exactly: the bounds before rounding, which a certificate needs.
  std::vector<Rational> exact_lower;
  std::vector<Rational> exact_upper;
  std::uint64_t rounds = 0;
  bool needed_more_precision = false;
};

/// The largest difference between the two bounds.
Fixed widest_gap(const Bracket& bracket, IndexRange states);

/// From this size on, tighten_large is tried first.
constexpr std::size_t fewest_states_of_large_scc = 2000;

/// Far faster than `tighten` where plays mix well, best with the states in the game's own order.
/// Elsewhere it soon returns false, and the bracket is then of no use.
bool tighten_large(const BracketRequest& request, Bracket& bracket);

/// Throws BlockTooHard if the SCC defeats doubles and is too large for fractions.
void tighten(const BracketRequest& request, Bracket& bracket);

}  // namespace ssggen
