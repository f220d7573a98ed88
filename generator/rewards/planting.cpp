// Values first, then the rewards that make them exact.
//
// Rewards are drawn a margin inside their range, and a few iterations give rough values, which are
// rounded to a grid. An exit is an action that is not on a planted cycle. The reward of each
// state's best exit is then set so that its action value is the rounded one exactly, and those of
// other exits are changed just enough to be no better. The iterations go on until these changes are
// within the margin. Nothing else depends on their precision.
//
// Why it is right. A planted arena's only deterministic actions are those of its cycles.
// Maximizer's must earn nothing, so their rewards cannot be adjusted, and a cycle's values are
// computed exactly from its exits. So all values solve the Bellman equations. Every other action
// earns, and hence only a cycle can be a cycle without reward. There the solution is the one that
// the objective means: going round for ever has the payoff 0 under Fc if it earns nothing, and else
// infinity.
#include "generator/rewards/planting.hpp"

#include <cmath>

#include "core/game_data.hpp"
#include "generator/parameters.hpp"

namespace ssggen {
namespace {

/// All doubles count in units of the grid. They are added in one order, so a seed gives one game.
class Planter {
 public:
  Planter(const Game& unrewarded, const Recipe& recipe, std::uint64_t seed)
      : game_(unrewarded.data()),
        graph_(game_.graph),
        builder_(graph_),
        drawn_(graph_.action_count(), 0),
        values_(graph_.state_count(), 0),
        best_exits_(graph_.state_count()) {
    for (const Rational& probability : game_.arena.probabilities)
      probabilities_.push_back(probability.get_d());
    find_cycles();
    draw(recipe, seed);
  }

  GeneratedGame plant(const Game& unrewarded, const Monitor& monitor) && {
    approach_values(monitor);
    for (Exit& best : best_exits_) best.action_value = std::round(best.action_value);
    for (const IndexRange cycle : cycles_) solve_cycle(cycle);

    NumberTable values;
    std::unordered_map<double, ProbabilityId> value_ids;
    Certificate certificate;
    for (const State state : graph_.states()) {
      const auto [entry, is_new] = value_ids.try_emplace(values_[state]);
      if (is_new) entry->second = values.intern(values_[state] * unit_);
      const Action chosen = is_terminal(state) ? graph_.first_action[state]
                            : values_[state] == best_exits_[state].action_value
                                ? best_exits_[state].action
                                : cycle_action_of(state);
      certificate.rows.push_back(
          {entry->second, entry->second, chosen - graph_.first_action[state]});
      if (!is_terminal(state)) set_rewards(state);
      monitor.tick("planting rewards", state, graph_.state_count());
    }
    certificate.numbers = std::move(values).release();
    const Rational value = certificate.lower(game_.initial_state());
    const Property& property = game_.property;
    return {with_rewards(unrewarded, unrewarded.objective(), std::move(builder_).share(),
                         property.targets, property.direction),
            value, std::move(certificate)};
  }

 private:
  struct Exit {
    Action action = none;
    double action_value = 0;
  };

  bool is_cycle_action(Action action) const { return graph_.transitions(action).size() == 1; }

  Action cycle_action_of(State state) const {
    for (const Action action : graph_.actions(state)) {
      if (is_cycle_action(action)) return action;
    }
    return none;
  }

  bool is_terminal(State state) const {
    return game_.property.targets[state] || graph_.all_transitions(state).size() == 1;
  }

  /// A state on no planted cycle is listed as a cycle of one state.
  void find_cycles() {
    for (State first = 0, state = 0; state < graph_.state_count(); ++state) {
      const Action move = cycle_action_of(state);
      if (move == none || graph_.successors_of(move)[0] <= state)
        cycles_.push_back({std::exchange(first, state + 1), state + 1});
    }
  }

  void draw(const Recipe& recipe, std::uint64_t seed) {
    Random random(seed);
    NumberTable numbers;
    RewardRange range(recipe, numbers);
    while (range.high() < 1000 * unit_) unit_ /= 10;
    while (range.high() >= 10'000 * unit_) unit_ *= 10;
    const double low = Rational(range.low() / unit_).get_d();
    const double high = Rational(range.high() / unit_).get_d();
    margin_ = std::max((high - low) / 20, 4.0);
    const double middle = (low + high) / 2;
    const double least = std::min(low + margin_ + 1, middle);
    const double most = std::max(high - margin_ - 1, middle);

    const Rational share = share_of(recipe, "zero-reward-share");
    const FixedProbability idles(share);
    std::vector<double> in_units;
    for (const IndexRange cycle : cycles_) {
      const bool is_free =
          random.happens(idles) && (share == 1 || !cycle.contains(game_.initial_state()));
      for (const State state : cycle) {
        for (const Action action : is_terminal(state) ? IndexRange() : graph_.actions(state)) {
          if (is_cycle_action(action) && (is_free || game_.is_maximizer(state))) continue;
          const ProbabilityId id = range.draw(random);
          while (in_units.size() <= id)
            in_units.push_back(Rational(numbers[size32(in_units)] / unit_).get_d());
          drawn_[action] = std::round(std::clamp(in_units[id], least, most));
        }
      }
    }
  }

  double action_value_of(Action action) const {
    double action_value = drawn_[action];
    for (const Transition transition : graph_.transitions(action))
      action_value += probabilities_[game_.arena.probability_ids[transition]] *
                      values_[graph_.successors[transition]];
    return action_value;
  }

  bool prefers(State state, double first, double second) const {
    return game_.is_maximizer(state) ? first > second : first < second;
  }

  void choose_best_exit(State state) {
    Exit best;
    for (const Action action : graph_.actions(state)) {
      if (is_cycle_action(action)) continue;
      if (const double action_value = action_value_of(action);
          best.action == none || prefers(state, action_value, best.action_value))
        best = {action, action_value};
    }
    best_exits_[state] = best;
  }

  /// A player who leaves the cycle does so within one round, so two backward passes give all
  /// values.
  void solve_cycle(IndexRange cycle) {
    if (cycle_action_of(cycle.first) == none || (cycle.size() == 1 && is_terminal(cycle.first))) {
      values_[cycle.first] = best_exits_[cycle.first].action_value;
      return;
    }
    double next =
        player_who_must_leave(game_.property.objective) == Player::minimizer ? HUGE_VAL : 0;
    for (const State state : cycle) next = drawn_[cycle_action_of(state)] > 0 ? HUGE_VAL : next;
    for (std::uint32_t left = 2 * cycle.size(); left-- > 0;) {
      const State state = cycle.first + left % cycle.size();
      const double moving = drawn_[cycle_action_of(state)] + next;
      next = values_[state] = is_terminal(state) ? 0
                              : prefers(state, moving, best_exits_[state].action_value)
                                  ? moving
                                  : best_exits_[state].action_value;
    }
  }

  void approach_values(const Monitor& monitor) {
    constexpr int iterations_between_leaps = 8;
    constexpr int most_leaps = 40;
    std::vector<double> before;
    double earlier_rise = 0;
    for (int iteration = 1;; ++iteration) {
      monitor.report("planting rewards", iteration, 0);
      before = values_;
      for (const IndexRange cycle : cycles_) {
        for (const State state : cycle) {
          if (!is_terminal(state)) choose_best_exit(state);
        }
        solve_cycle(cycle);
      }
      double rise = 0;
      double largest = 0;
      for (const State state : graph_.states()) {
        rise += values_[state] - before[state];
        largest = std::max(largest, std::abs(values_[state] - before[state]));
      }
      if (largest <= margin_ / 2) return;
      // The remaining increases are nearly a geometric series, so the values are extrapolated.
      const double rate = rise / std::exchange(earlier_rise, rise);
      if (iteration % iterations_between_leaps != 0 ||
          iteration > most_leaps * iterations_between_leaps || !(rate > 0 && rate < 1))
        continue;
      const double leap = std::min(0.9 * rate / (1 - rate), 100.0);
      for (const State state : graph_.states())
        values_[state] += leap * (values_[state] - before[state]);
    }
  }

  void set_rewards(State state) {
    const auto [best, action_value] = best_exits_[state];
    for (const Action action : graph_.actions(state)) {
      const bool is_clearly_worse = action != best &&
                                    prefers(state, action_value, action_value_of(action)) &&
                                    std::abs(action_value_of(action) - action_value) > 1e-3;
      if (is_cycle_action(action) || is_clearly_worse) {
        const auto [entry, is_new] = reward_ids_.try_emplace(drawn_[action]);
        if (is_new) entry->second = builder_.numbers().intern(drawn_[action] * unit_);
        builder_.add_to_action(action, entry->second);
        continue;
      }
      Rational reward = action_value;
      for (const Transition transition : graph_.transitions(action))
        reward -= game_.arena.probability(transition) * values_[graph_.successors[transition]];
      builder_.add_to_action(action, builder_.numbers().intern(reward * unit_));
    }
  }

  const GameData& game_;
  const Graph& graph_;
  RewardsBuilder builder_;
  std::unordered_map<double, ProbabilityId> reward_ids_;
  std::vector<double> probabilities_;
  std::vector<IndexRange> cycles_;
  Rational unit_ = 1;
  double margin_ = 0;
  std::vector<double> drawn_;
  std::vector<double> values_;
  std::vector<Exit> best_exits_;
};

}  // namespace

GeneratedGame plant_rewards(const Game& unrewarded, const Recipe& recipe, std::uint64_t seed,
                            const Monitor& monitor) {
  return Planter(unrewarded, recipe, seed).plant(unrewarded, monitor);
}

}  // namespace ssggen
