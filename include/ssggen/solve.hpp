// Values, with bounds that hold despite rounding. docs/solving.md describes the algorithms.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "ssggen/certificate.hpp"
#include "ssggen/game.hpp"
#include "ssggen/monitor.hpp"

namespace ssggen {

struct SolveOptions {
  /// auto, vi, bvi, ovi, wp, si, lp-si, ptvi or ptbvi.
  std::string algorithm = "auto";
  /// By default 1e-6 for iteration; the other algorithms give bounds at most 1e-9 apart. For
  /// rewards it is relative, unless they have both signs: see docs/rewards.md.
  std::optional<double> epsilon;
  bool exact = false;
  bool certificate = false;

  bool gauss_seidel = false;
  std::optional<std::uint64_t> deflate_every;
  bool topological = false;
  /// Takes epsilon as a share of each answer, as far as doubles can show it: down to about 1e-300.
  bool relative = false;

  /// At its deadline, solve returns the bounds so far, which may be 0 and 1, or 0 and infinity.
  Monitor monitor;

  /// Holds every state to epsilon, not just the initial one, and fills in the solution's vectors.
  bool every_state = false;

  /// For si, the improvable states that switch in a round: `all`, the default, `least`, `best` or
  /// `random`. With this or `start`, and `exact`, the whole iteration is in fractions.
  std::string switching;
  /// For si: `first` starts from each state's first action.
  std::string start;
  /// For `random` switching; by default 0.
  std::optional<std::uint64_t> seed;
  /// For vi, bvi, ovi and wp. The first ends with the bounds so far; the second fills in the trace.
  std::optional<std::uint64_t> max_iterations;
  bool trace = false;
};

/// Values are those of the property as asked: for a complemented game, they are one minus the
/// game's. The certificate is always about the game's own values. Single numbers are for the
/// initial state. Of several, they are for the least value, unless a filter asks for the greatest.
/// An expected reward is infinite exactly if `lower` is, and `exact` then stays empty.
struct Solution {
  double value = 0;
  double lower = 0;
  double upper = 1;
  std::optional<Rational> exact;
  std::optional<Certificate> certificate;
  /// False if nothing says how near `value` is. The bounds hold all the same.
  bool sound = true;
  bool converged = false;
  std::uint64_t iterations = 0;
  /// The algorithm's own counts, such as `sweeps`.
  std::vector<std::pair<std::string, std::uint64_t>> counters;

  /// By state, with `every_state`; else empty.
  std::vector<double> values;
  std::vector<double> lower_bounds;
  std::vector<double> upper_bounds;
  /// The owner's best action, counted from 0 among the state's. Together, a player's actions secure
  /// the bound on that player's side. Under a step bound, it is the best first action.
  std::vector<std::uint32_t> actions;

  /// With several initial states, the greatest value; unless a filter asks for one end only.
  std::optional<double> value_max;
  /// For a threshold, unless the time ran out first. It is proved, whatever the algorithm.
  std::optional<bool> holds;

  /// The transitions and matrix entries that the algorithm has read, without graph analysis and
  /// the proof. `auto` and `lp-si` do not count them.
  std::optional<std::uint64_t> work;

  struct Iterate {
    double lower;
    double upper;
  };
  /// With `trace`: the bounds after each iteration, from none on.
  std::vector<Iterate> trace;
};

/// Throws UsageError for options that make no sense together, and for rewards without a discount
/// with an algorithm other than auto, vi and si. A step bound takes only auto, and no certificate.
Solution solve(const Game& game, const SolveOptions& options = {});

/// How much work a game is for iteration. docs/features.md defines the words.
struct Classification {
  /// trivial, easy, medium, hard or extreme.
  std::string hardness;
  std::vector<std::string> traits;
  /// By algorithm.
  std::vector<std::pair<std::string, std::uint64_t>> sweeps;
  double value = 0;
};

/// How long a play takes until it is in a state that the graph decides, under the strategies of
/// `auto`. Of several initial states, it is for the slowest. Nothing if that cannot be found.
std::optional<double> expected_steps(const Game& game, const Monitor& monitor = {});

Classification classify(const Game& game, const Monitor& monitor = {});

}  // namespace ssggen
