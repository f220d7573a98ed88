// No threshold is decided by a number that is merely near. The graph tells the values 0 and 1, and
// so all others lie strictly between: that settles the bounds 0 and 1, and for rewards 0. Any other
// bound is settled by sound bounds that lie on one side of it, and in the end by the exact value.
#include "solver/answers.hpp"

#include <unordered_map>

namespace ssggen {
namespace {

Amount decided_value(ValueClass value_class) {
  return value_class == ValueClass::infinite ? Amount::infinity()
                                             : Amount(value_class == ValueClass::one ? 1 : 0);
}

Amount complement_of(const Amount& probability) { return Rational(1 - probability.number()); }

bool lies_at_an_end(const Rational& bound, const ObjectiveData& objective) {
  return match(
      objective, [&](Reachability) { return sgn(bound) == 0 || bound == 1; },
      [&](AnyOf<ReachabilityReward, TotalReward>) { return bound == 0; });
}

std::optional<bool> is_met_at(State state, const Threshold& threshold, const Task& task,
                              const AlgorithmResult& result) {
  const ValueClass value_class = task.problem.value_class(state);
  if (value_class != ValueClass::unknown) {
    const Amount value = task.problem.game.property.is_complemented
                             ? complement_of(decided_value(value_class))
                             : decided_value(value_class);
    return threshold.is_met_within(value, value);
  }
  if (lies_at_an_end(threshold.bound, task.problem.game.property.objective))
    return threshold.is_met_within(Rational(1, 2), Rational(1, 2));
  const Bounds answer = answer_at(state, task, result);
  return threshold.is_met_within(answer.lower, answer.upper);
}

}  // namespace

Bounds answer_at(State state, const Task& task, const AlgorithmResult& result) {
  const ValueClass value_class = task.problem.value_class(state);
  Bounds bounds;
  if (value_class == ValueClass::unknown) {
    bounds = result.bounds_at ? result.bounds_at(state) : Bounds::trivial(task.problem.game);
  } else {
    const Amount decided = decided_value(value_class);
    bounds = {decided, task.algorithm.is_sound || task.problem.has_rewards() ? decided : Amount(1),
              decided};
  }
  if (!task.problem.game.property.is_complemented) return bounds;
  return {complement_of(bounds.upper), complement_of(bounds.lower), complement_of(bounds.estimate)};
}

std::pair<Bounds, Bounds> extreme_answers(const Task& task, const AlgorithmResult& result) {
  Bounds least{Amount::infinity(), Amount::infinity(), Amount::infinity()};
  Bounds greatest{0, 0, 0};
  for (const State state : task.problem.game.initial_states()) {
    const Bounds answer = answer_at(state, task, result);
    for (const auto part : {&Bounds::lower, &Bounds::upper, &Bounds::estimate}) {
      if (answer.*part < least.*part) least.*part = answer.*part;
      if (answer.*part > greatest.*part) greatest.*part = answer.*part;
    }
  }
  return {least, greatest};
}

std::optional<bool> decide_threshold(const Threshold& threshold, const Task& task,
                                     const AlgorithmResult& result) {
  std::unordered_map<State, bool> settled;
  std::vector<State> open;
  const auto verdict_after = [&](const Task& solved, const AlgorithmResult& found) {
    open.clear();
    return threshold.holds([&](State state) -> std::optional<bool> {
      if (const auto known = settled.find(state); known != settled.end()) return known->second;
      const std::optional<bool> is_met = is_met_at(state, threshold, solved, found);
      is_met ? void(settled.emplace(state, *is_met)) : open.push_back(state);
      return is_met;
    });
  };
  std::optional<bool> verdict = verdict_after(task, result);
  const bool is_tiny = is_probability(task.problem.game.property.objective) &&
                       threshold.bound < default_proof_epsilon;
  for (SolveOptions closer :
       {SolveOptions{.relative = is_tiny}, {.epsilon = finest_proof_epsilon}, {.exact = true}}) {
    if (verdict || task.options.monitor.expired()) break;
    closer.monitor = task.options.monitor;
    Counters uncounted;
    const Task again{.problem = task.problem,
                     .algorithm = algorithms().front(),
                     .options = closer,
                     .rule = {task.problem.game.property, task.rule.epsilon(), closer.relative},
                     .watched = open,
                     .counters = uncounted};
    verdict = verdict_after(again, prove_bounds(again));
  }
  return verdict;
}

}  // namespace ssggen
