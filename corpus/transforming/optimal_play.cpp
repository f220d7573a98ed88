#include "corpus/transforming/optimal_play.hpp"

#include <cmath>

#include "core/graph_analysis/sccs.hpp"
#include "solver/task.hpp"
#include "support/fail.hpp"

namespace ssggen {
namespace {

/// Estimates whether exact solving is cheap. The length of a state's exact value grows with the
/// number of maybe states on a path from it, so the estimate is the sum of those numbers. Unlike a
/// time limit, it gives the same decision on every machine.
bool has_short_values(const Problem& problem, const Monitor& monitor) {
  constexpr double most_length = 1e7;
  const Graph& graph = problem.game.graph;
  const StateGroups sccs = problem.unknown_parts(true, monitor);
  std::vector<double> lengths(graph.state_count(), 0);
  double total = 0;
  for (const std::uint32_t scc : sccs.groups()) {
    double below = 0;
    for (const State state : sccs[scc]) {
      for (const State next : graph.all_successors(state)) below = std::max(below, lengths[next]);
    }
    for (const State state : sccs[scc]) total += lengths[state] = below + size32(sccs[scc]);
  }
  return total <= most_length;
}

}  // namespace

OptimalPlay::OptimalPlay(const Game& game, bool must_be_exact, const Monitor& monitor)
    : is_complemented_(game.is_complemented()) {
  const Problem problem(game.data(), monitor);
  const bool exactly = must_be_exact || has_short_values(problem, monitor);
  solution_ = solve(problem, {.epsilon = precision,
                              .exact = exactly,
                              .certificate = exactly,
                              .monitor = monitor,
                              .every_state = true});
  monitor.check();
  if (!solution_.converged)
    fail<NotAchieved>("the game could not be solved{}", exactly ? " in fractions" : "");
}

Amount OptimalPlay::value(State state) const {
  if (const std::optional<Certificate>& exact = solution_.certificate) {
    return exact->rows[state].lower == exact->infinity ? Amount::infinity()
                                                       : Amount(exact->lower(state));
  }
  if (std::isinf(solution_.values[state])) return Amount::infinity();
  const Rational answer = shortest_decimal(solution_.values[state]);
  return is_complemented_ ? Rational(1 - answer) : answer;
}

}  // namespace ssggen
