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

/// The answer to the property that a value of the solved game stands for.
Amount answer_for(const Amount& value, const Problem& problem) {
  return problem.reduction                       ? problem.reduction->value_of(value.number())
         : problem.game.property.is_complemented ? Amount(Rational(1 - value.number()))
                                                 : value;
}

bool lies_at_an_end(const Rational& bound, const Problem& problem) {
  return bound == answer_for(0, problem) ||
         (!problem.has_rewards() && bound == answer_for(1, problem));
}

std::optional<bool> is_met_at(State state, const Threshold& threshold, const Task& task,
                              const AlgorithmResult& result) {
  const ValueClass value_class = task.problem.value_class(state);
  if (value_class != ValueClass::unknown || lies_at_an_end(threshold.bound, task.problem)) {
    const Amount value = answer_for(
        value_class != ValueClass::unknown ? decided_value(value_class) : Amount(Rational(1, 2)),
        task.problem);
    return threshold.is_met_within(value, value);
  }
  const Bounds answer = answer_at(state, task, result);
  return threshold.is_met_within(answer.lower, answer.upper);
}

}  // namespace

Bounds answer_at(State state, const Task& task, const AlgorithmResult& result) {
  const Problem& problem = task.problem;
  const ValueClass value_class = problem.value_class(state);
  Bounds bounds;
  if (value_class == ValueClass::unknown) {
    bounds = result.bounds_at ? result.bounds_at(state) : Bounds::trivial(problem.game);
  } else {
    const Amount decided = decided_value(value_class);
    bounds = {decided, task.algorithm.is_sound || problem.has_rewards() ? decided : Amount(1),
              decided};
  }
  if (!problem.reduction && !problem.game.property.is_complemented) return bounds;
  for (Amount* part : {&bounds.lower, &bounds.upper, &bounds.estimate})
    *part = answer_for(*part, problem);
  if (!problem.reduction) {
    std::swap(bounds.lower, bounds.upper);
  } else if (task.algorithm.iterate == nullptr && result.converged) {
    // The reduction turns a short decimal into a long one, so the estimate is chosen anew.
    bounds.estimate = shortest_decimal_within(bounds.lower.number(), bounds.upper.number());
  }
  return bounds;
}

std::pair<Bounds, Bounds> extreme_answers(const GameData& game,
                                          const std::function<Bounds(State)>& answer_of) {
  Bounds least = answer_of(game.initial_state());
  Bounds greatest = least;
  for (const State state : std::span(game.initial_states()).subspan(1)) {
    const Bounds answer = answer_of(state);
    for (const auto part : {&Bounds::lower, &Bounds::upper, &Bounds::estimate}) {
      if (answer.*part < least.*part) least.*part = answer.*part;
      if (answer.*part > greatest.*part) greatest.*part = answer.*part;
    }
  }
  return {least, greatest};
}

const Bounds& selected_answer(const GameData& game, const std::pair<Bounds, Bounds>& extremes) {
  return game.property.selection == Property::Selection::greatest ? extremes.second
                                                                  : extremes.first;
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
  const bool is_tiny = is_probability(task.problem.asked.property.objective) &&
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
