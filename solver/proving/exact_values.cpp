#include "solver/proving/exact_values.hpp"

#include "core/assembler.hpp"
#include "solver/bound_check.hpp"
#include "solver/strategies/strategy_iteration.hpp"
#include "support/assert.hpp"

namespace ssggen {

Certificate exact_values(const Problem& problem, const StateGroups& sccs,
                         std::vector<Action> choices, const Monitor& monitor) {
  NumberTable numbers;
  std::vector<std::uint32_t> number_of;
  for (const Verdict verdict : problem.graph_analysis.verdicts)
    number_of.push_back(verdict == Verdict::one ? NumberTable::one : NumberTable::zero);

  SubgameCutter cutter(problem);
  for (const std::uint32_t scc : sccs.groups()) {
    monitor.report("exact values", scc, sccs.count());
    const Subgame& game = cutter.cut(sccs[scc], SelfLoops::drop);
    std::vector<Rational> values(game.inner_count);
    for (const State exit : game.exits()) values.push_back(numbers[number_of[game.states[exit]]]);
    Choices local = game.choices_from(choices);
    iterate_strategies(game, local, values, Rational(0), monitor);
    BoundCheck check(game, values);
    const bool is_value = check.are_lower_bounds(0, local) && check.are_upper_bounds(1, local);
    SSGGEN_ASSERT(is_value);
    game.store_choices(local, choices);
    for (const State state : game.inner())
      number_of[game.states[state]] = numbers.intern(values[state]);
  }

  Certificate result{std::move(numbers).release(), {}};
  for (const State state : problem.game.graph.states()) {
    result.rows.push_back({number_of[state], number_of[state],
                           choices[state] - problem.game.graph.first_action[state]});
  }
  return result;
}

}  // namespace ssggen
