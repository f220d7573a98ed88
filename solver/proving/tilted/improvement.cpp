#include "solver/proving/tilted/improvement.hpp"

#include "core/slices.hpp"

namespace ssggen {
namespace {

Survey switch_in_slice(TiltedGame& tilted, IndexRange states, Switching switching,
                       SmallMecs& small_mecs, std::vector<double>& residuals) {
  const Subgame& game = tilted.game;
  const Graph& graph = game.graph;
  // The processor cannot look past loops of uneven length, so all is fetched ahead by hand.
  constexpr Transition ahead = 48;
  const Transition last = graph.transition_count() - 1;
  const State* const successors = graph.successors.data();
  const Weight* const* const weights = game.weights.data();
  const double* const values = tilted.values.data();
  Survey survey;
  for (const State state : states) {
    const double sign = game.is_maximizer(state) ? 1 : -1;
    Action best = none;
    double best_value = -HUGE_VAL;
    double present_value = 0;
    for (const Action action : graph.actions(state)) {
      double action_value = tilted.reward_of(action);
      __builtin_prefetch(successors + graph.first_transition[action] + 8 * ahead, 0, 0);
      __builtin_prefetch(weights + graph.first_transition[action] + 4 * ahead, 0, 0);
      for (const Transition transition : graph.transitions(action)) {
        __builtin_prefetch(values + successors[std::min(transition + ahead, last)]);
        action_value +=
            weights[transition]->nearest * (values[successors[transition]] - values[state]);
      }
      action_value *= sign;
      present_value = action == tilted.choices[state] ? action_value : present_value;
      best = action_value > best_value ? action : best;
      best_value = std::max(best_value, action_value);
    }
    if (best_value > present_value + switching.threshold && switching.allows(game, state) &&
        !small_mecs.takes_over(state)) {
      tilted.choices[state] = best;
      present_value = best_value;
      ++survey.switches;
    }
    residuals[state] = sign * present_value + tilted.tilt;
    survey.residual = std::max(survey.residual, std::abs(residuals[state]));
    survey.gain = std::max(survey.gain, best_value - present_value);
  }
  return survey;
}

}  // namespace

Survey switch_at_once(TiltedGame& tilted, Switching switching, SmallMecs& small_mecs,
                      std::vector<double>& residuals) {
  const auto survey_of = [&](IndexRange states) {
    return switch_in_slice(tilted, states, switching, small_mecs, residuals);
  };
  if (tilted.game.inner_count <= slice_size) return survey_of(tilted.game.inner());
  Survey all;
  for (const Survey& part : map_slices(tilted.game.inner_count, survey_of))
    all = {all.switches + part.switches, std::max(all.residual, part.residual),
           std::max(all.gain, part.gain)};
  return all;
}

std::uint64_t switch_in_order(TiltedGame& tilted, Switching switching, double overshoot) {
  // With a factor of exactly 2, over-relaxation does not converge.
  constexpr double most_overshoot = 0.99;
  const Subgame& game = tilted.game;
  std::uint64_t switches = 0;
  const auto visit = [&](State state) {
    const Action present = tilted.choices[state];
    const IndexRange actions = switching.allows(game, state) ? game.graph.actions(state)
                                                             : IndexRange{present, present + 1};
    const double sign = game.is_maximizer(state) ? 1 : -1;
    Action best = present;
    double best_surplus = -HUGE_VAL;
    double present_surplus = 0;
    for (const Action action : actions) {
      const double surplus = sign * tilted.surplus(state, action);
      present_surplus = action == present ? surplus : present_surplus;
      best = surplus > best_surplus ? action : best;
      best_surplus = std::max(best_surplus, surplus);
    }
    double& value = tilted.values[state];
    const bool is_better =
        best_surplus > present_surplus + switching.threshold +
                           switching.share * std::abs(value + sign * present_surplus);
    const double change = sign * (is_better ? best_surplus : present_surplus);
    value += overshoot > 0 ? change + most_overshoot * std::clamp(change, -overshoot, overshoot)
                           : change;
    tilted.choices[state] = is_better ? best : present;
    switches += is_better ? 1 : 0;
  };
  for (const State state : game.inner()) visit(state);
  for (State state = game.inner_count; state-- > 0;) visit(state);
  return switches;
}

}  // namespace ssggen
