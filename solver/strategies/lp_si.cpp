// Strategy iteration in which Minimizer's best response is a linear program: the greatest values
// that none of Minimizer's actions, and none that Maximizer has chosen, undercuts.
#include <ClpSimplex.hpp>
#include <CoinError.hpp>
#include <CoinPackedMatrix.hpp>

#include <limits>
#include <map>

#include "solver/strategies/search.hpp"
#include "solver/strategies/strategy_iteration.hpp"

namespace ssggen {
namespace {

// The simplex method's own tolerances are coarser than a chain solver's.
constexpr double least_lp_improvement = 1e-9;
// Entries below this are lost in its pivoting.
constexpr double smallest_entry = 1e-13;

/// One row for each action; Maximizer's are switched on and off.
class BestResponse {
 public:
  /// Clp counts in ints.
  static bool fits(const Subgame& game) {
    return std::uint64_t{game.graph.transition_count()} + game.graph.action_count() <
           std::numeric_limits<int>::max();
  }

  BestResponse(const Subgame& game, const std::vector<double>& values) : game_(game) {
    Rows rows;
    for (const State state : game.inner()) {
      for (const Action action : game.graph.actions(state)) add_row(state, action, values, rows);
    }
    const CoinPackedMatrix matrix(
        false, static_cast<int>(game.inner_count), static_cast<int>(constants_.size()),
        rows.starts.back(), rows.entries.data(), rows.columns.data(), rows.starts.data(), nullptr);
    const std::vector<double> ones(game.inner_count, 1);
    program_.setLogLevel(0);
    program_.loadProblem(matrix, nullptr, ones.data(), ones.data(), nullptr, nullptr);
    program_.setOptimizationDirection(-1);
    program_.scaling(0);  // Each row is scaled to a diagonal of 1 already.
    program_.setPrimalTolerance(least_lp_improvement);
    program_.setDualTolerance(least_lp_improvement);
  }

  /// False if the simplex method fails.
  bool solve(const Choices& choices, std::vector<double>& values, const Monitor& monitor) {
    for (const State state : game_.inner()) {
      for (const Action action : game_.graph.actions(state)) {
        const bool binds = !game_.is_maximizer(state) || action == choices[state];
        // No row comes to more than 1, so this bound leaves it free.
        program_.setRowUpper(static_cast<int>(action), binds ? constants_[action] : 2);
      }
    }
    start_from(choices);
    // Clp runs in slices, so that the deadline is checked. Their number is limited, since rounding
    // can make the simplex method cycle.
    constexpr int steps_per_slice = 2000;
    program_.setMaximumIterations(steps_per_slice);
    for (std::size_t slice = 0; slice < 5 + 20 * constants_.size() / steps_per_slice; ++slice) {
      monitor.check();
      program_.dual();
      if (!program_.isIterationLimitReached()) break;
    }
    if (!program_.isProvenOptimal()) return false;
    std::copy_n(program_.primalColumnSolution(), game_.inner_count, values.begin());
    return true;
  }

 private:
  struct Rows {
    std::vector<CoinBigIndex> starts{0};
    std::vector<int> columns;
    std::vector<double> entries;
  };

  /// Under a proper strategy, the chosen actions' rows are a dual feasible basis. From there each
  /// pivot is one switch of Minimizer's; from Clp's own start, each state costs a pivot more.
  void start_from(const Choices& choices) {
    program_.createStatus();
    for (const State state : game_.inner()) {
      program_.setColumnStatus(static_cast<int>(state), ClpSimplex::basic);
      program_.setRowStatus(static_cast<int>(choices[state]), ClpSimplex::atUpperBound);
    }
  }

  void add_row(State state, Action action, const std::vector<double>& values, Rows& rows) {
    std::map<State, double> terms = {{state, 0}};
    double constant = 0;
    double onward = 0;
    for (const Transition transition : game_.graph.transitions(action)) {
      const State next = game_.graph.successors[transition];
      const double probability = game_.weights[transition]->nearest;
      if (next == state) continue;
      onward += probability;
      if (next < game_.inner_count) {
        terms[next] -= probability;
      } else {
        constant += probability * values[next];
      }
    }
    // The row is conditioned on not looping, which avoids subtracting the loop from 1.
    terms[state] = onward;
    constants_.push_back(onward > 0 ? constant / onward : 0);
    for (const auto& [column, weight] : terms) {
      if (!(std::abs(weight) > smallest_entry * onward)) continue;
      rows.columns.push_back(static_cast<int>(column));
      rows.entries.push_back(weight / onward);
    }
    rows.starts.push_back(static_cast<CoinBigIndex>(rows.columns.size()));
  }

  const Subgame& game_;
  ClpSimplex program_;
  std::vector<double> constants_;
};

/// False if a program fails.
bool iterate_with_programs(StrategySearch& search) {
  const Subgame& game = search.game;
  const Predecessors predecessors(game.graph);
  BestResponse response(game, search.values);
  for (std::uint64_t round = 0; round < chain_limit(game); ++round) {
    add_count(search.counters, "rounds");
    make_proper(game, predecessors, search.choices);
    if (!response.solve(search.choices, search.values, search.options.monitor)) return false;
    improve_choices(game, Player::minimizer, search.values, least_lp_improvement, search.choices);
    if (!improve_choices(game, Player::maximizer, search.values, least_lp_improvement,
                         search.choices))
      break;
  }
  improve_choices(game, Player::minimizer, search.values, 0.0, search.choices);
  return true;
}

}  // namespace

void search_lp_si(StrategySearch& search) {
  bool is_solved = false;
  try {
    is_solved = BestResponse::fits(search.game) && iterate_with_programs(search);
  } catch (const CoinError&) {
    is_solved = false;
  }
  if (!is_solved) add_count(search.counters, "failed_programs");
}

}  // namespace ssggen
