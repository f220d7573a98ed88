#include "harness/judging/reference.hpp"

#include <algorithm>

#include "solver/certificates/checker.hpp"
#include "solver/task.hpp"
#include "support/fail.hpp"

namespace ssggen {

ReferenceSolution::ReferenceSolution(Game solved, const Rules& rules, const Monitor& monitor,
                                     Scope scope)
    : game(std::move(solved)) {
  constexpr double least_epsilon = 1e-15;
  constexpr std::uint32_t most_states_for_exact = 500;
  const double wanted = rules.tolerance / 20;
  solution =
      solve(game, {.epsilon = std::clamp(wanted, least_epsilon, default_proof_epsilon),
                   .exact = wanted < least_epsilon && game.state_count() <= most_states_for_exact,
                   .certificate = scope == Scope::certified,
                   .relative = rules.is_relative,
                   .monitor = monitor,
                   .every_state = scope >= Scope::every_state});
  if (!solution.converged) monitor.check();

  bool is_tight = rules.is_tight(answer());
  for (State state = 0; state < solution.values.size(); ++state)
    is_tight &= rules.is_tight(at(state));
  if (!is_tight || (scope == Scope::certified && !solution.certificate))
    fail<NotAchieved>("its values could not be proved closely enough to judge a solver");
  if (solution.certificate) require_valid(game, *solution.certificate, monitor);
  solution.certificate.reset();
}

}  // namespace ssggen
