// The judge of all our answers. It is exact, and shares no logic with the solvers or with the graph
// analysis, so that one fault cannot fool both.
#include "solver/certificates/checker.hpp"

#include <algorithm>
#include <atomic>

#include "core/game_data.hpp"
#include "core/graph_analysis/predecessors.hpp"
#include "core/slices.hpp"
#include "solver/certificates/exact_sums.hpp"
#include "solver/certificates/reward_rules.hpp"
#include "support/fail.hpp"

namespace ssggen {
namespace {

using Fault = std::optional<Refutation>;

Fault check_rows(const GameData& game, const Certificate& certificate) {
  const auto states = game.graph.state_count();
  if (certificate.rows.size() > states) return Refutation{states, "the game has no such state"};
  const bool is_bounded = is_probability(game.property.objective);
  const bool has_any_sign = is_discounted(game.property.objective);
  std::vector<bool> is_in_range;
  for (const Rational& number : certificate.numbers) {
    const bool is_infinity = certificate.infinity == is_in_range.size();
    is_in_range.push_back(is_infinity
                              ? may_be_infinite(game.property.objective) && number == -1
                              : (has_any_sign || number >= 0) && (!is_bounded || number <= 1));
  }
  for (const State state : game.graph.states()) {
    if (state >= certificate.rows.size())
      return Refutation{state, "the certificate has no row for it"};
    const auto [lower, upper, action] = certificate.rows[state];
    if (std::max(lower, upper) >= is_in_range.size() || !is_in_range[lower] ||
        !is_in_range[upper]) {
      return Refutation{state, is_bounded     ? "a bound is not between 0 and 1"
                               : has_any_sign ? "a bound is infinite"
                                              : "a bound is negative"};
    }
    if (action >= game.graph.actions(state).size())
      return Refutation{state, fmt::format("it has no action {}", action)};
  }
  return std::nullopt;
}

template <class Arithmetic>
CertificateFaults check_steps(const GameData& game, const Certificate& certificate,
                              const Arithmetic& numbers, IndexRange states,
                              const Monitor& monitor) {
  typename Arithmetic::Sum step;
  typename Arithmetic::Sum own;
  // The sign of the action's value minus the state's own bound.
  const auto compare = [&](State state, Action action, std::uint32_t Certificate::Row::*bound) {
    step = 0;
    for (const Transition transition : game.graph.transitions(action)) {
      add_product(step, numbers.probabilities[game.arena.probability_ids[transition]],
                  numbers.bounds[certificate.rows[game.graph.successors[transition]].*bound]);
    }
    own = 0;
    add_product(own, numbers.certain, numbers.bounds[certificate.rows[state].*bound]);
    return cmp(step, own);
  };
  Fault minimizer;
  for (const State state : states) {
    check_between_states(state, monitor);
    if (game.property.targets[state]) {
      if (certificate.upper(state) != 1)
        return {Refutation{state, "it is a target, so its upper bound must be 1"}};
      continue;
    }
    if (game.property.stops_at(state)) continue;
    const IndexRange actions = game.graph.actions(state);
    const bool maximises = game.is_maximizer(state);
    const std::uint32_t chosen = certificate.rows[state].action;
    std::uint32_t raising = 0;
    bool lowers = false;
    for (const Action action : actions) {
      if (compare(state, action, &Certificate::Row::upper) <= 0) continue;
      ++raising;
      if (!maximises && !minimizer && action == actions.first + chosen)
        minimizer = {
            state, fmt::format("Minimizer's action {} has a value above its upper bound", chosen)};
    }
    for (const Action action : open_actions(game, certificate, state, Player::maximizer)) {
      lowers = lowers || compare(state, action, &Certificate::Row::lower) < 0;
    }
    if (maximises ? raising > 0 : raising == actions.size())
      return {Refutation{state, "a Bellman step raises its upper bound"}};
    if (lowers)
      return {Refutation{state,
                         "with Maximizer's strategy fixed, a Bellman step lowers its lower bound"}};
  }
  return {std::nullopt, minimizer};
}

/// Searches back from the targets. A state is reached once all the actions it may take are.
Fault check_progress(const GameData& game, const Certificate& certificate, const Monitor& monitor) {
  WorkMeter meter(monitor);
  const Predecessors predecessors(game.graph);
  std::vector<std::uint32_t> actions_left(game.graph.state_count(), 0);
  std::vector<bool> may_count(game.graph.action_count(), false);
  std::vector<State> reached;
  for (const State state : game.graph.states()) {
    if (game.property.targets[state]) {
      reached.push_back(state);
      continue;
    }
    const IndexRange actions = open_actions(game, certificate, state, Player::maximizer);
    for (const Action action : actions) may_count[action] = !game.property.stops_at(state);
    actions_left[state] = actions.size();
  }
  search_back(predecessors, may_count, actions_left, reached, meter);
  for (const State state : game.graph.states()) {
    if (actions_left[state] == 0 || certificate.lower(state) == 0) continue;
    return Refutation{state,
                      "against Maximizer's strategy the play can be kept from every target, so its "
                      "lower bound must be 0"};
  }
  return std::nullopt;
}

CertificateFaults find_faults_in_probabilities(const GameData& game, const Certificate& certificate,
                                               const Monitor& monitor) {
  CertificateFaults faults = with_exact_arithmetic(
      game.arena.probabilities, certificate.numbers, true, [&](const auto& numbers) {
        return check_in_slices(game.graph.state_count(), monitor, [&](IndexRange states) {
          return check_steps(game, certificate, numbers, states, monitor);
        });
      });
  if (!faults.bounds) faults.bounds = check_progress(game, certificate, monitor);
  return faults;
}

}  // namespace

void search_back(const Predecessors& predecessors, std::vector<bool>& counted,
                 std::vector<std::uint32_t>& needed, std::vector<State>& reached,
                 WorkMeter& meter) {
  for (std::size_t done = 0; done < reached.size(); ++done) {
    meter.add(predecessors.of(reached[done]).size());
    for (const auto [state, action] : predecessors.of(reached[done])) {
      if (!counted[action] || needed[state] == 0) continue;
      counted[action] = false;
      if (--needed[state] == 0) reached.push_back(state);
    }
  }
}

CertificateFaults check_in_slices(std::uint32_t state_count, const Monitor& monitor,
                                  const std::function<CertificateFaults(IndexRange)>& check) {
  std::atomic<std::uint32_t> done = 0;
  Fault other_player;
  for (const CertificateFaults& faults : map_slices(state_count, [&](IndexRange states) {
         if (state_count > slice_size)
           monitor.report("verifying", done += states.size(), state_count);
         return check(states);
       })) {
    if (faults.bounds) return faults;
    if (!other_player) other_player = faults.other_player;
  }
  return {std::nullopt, other_player};
}

std::pair<Amount, Amount> proved_amounts_at(const Game& game, const Certificate& certificate,
                                            State state) {
  if (game.is_complemented())
    return {Rational(1 - certificate.upper(state)), Rational(1 - certificate.lower(state))};
  const auto amount = [&](std::uint32_t index) {
    return index == certificate.infinity ? Amount::infinity() : Amount(certificate.numbers[index]);
  };
  return {amount(certificate.rows[state].lower), amount(certificate.rows[state].upper)};
}

std::pair<Amount, Amount> proved_amounts(const Game& game, const Certificate& certificate) {
  const bool takes_greatest = game.data().property.selection == Property::Selection::greatest;
  auto answer = proved_amounts_at(game, certificate, game.initial_state());
  for (const State state : game.initial_states()) {
    const auto [lower, upper] = proved_amounts_at(game, certificate, state);
    if ((lower > answer.first) == takes_greatest) answer.first = lower;
    if ((upper > answer.second) == takes_greatest) answer.second = upper;
  }
  return answer;
}

std::pair<std::optional<Rational>, std::optional<Rational>> proved_bounds(
    const Game& game, const Certificate& certificate) {
  const auto [lower, upper] = proved_amounts(game, certificate);
  return {lower.if_finite(), upper.if_finite()};
}

std::pair<Rational, Rational> proved_answer(const Game& game, const Certificate& certificate) {
  const auto [lower, upper] = proved_bounds(game, certificate);
  if (!lower || !upper) fail<UsageError>("a bound is infinite; proved_bounds can say so");
  return {*lower, *upper};
}

CertificateFaults find_faults(const Game& game, const Certificate& certificate,
                              const Monitor& monitor) {
  const GameData& data = game.data();
  require_no_step_bound(data.property.objective, "checked by a certificate");
  if (Fault fault = check_rows(data, certificate)) return {fault};
  return match(
      data.property.objective,
      [&](Reachability) { return find_faults_in_probabilities(data, certificate, monitor); },
      [&](AnyOf<ReachabilityReward, TotalReward, DiscountedReward>) {
        return find_faults_in_rewards(data, certificate, monitor);
      },
      [](StepBounded) -> CertificateFaults { refuse_step_bound("checked by a certificate"); });
}

std::optional<Refutation> verify(const Game& game, const Certificate& certificate,
                                 const Monitor& monitor) {
  return find_faults(game, certificate, monitor).bounds;
}

std::optional<Refutation> verify_strategies(const Game& game, const Certificate& certificate,
                                            const Monitor& monitor) {
  const CertificateFaults faults = find_faults(game, certificate, monitor);
  return faults.bounds ? faults.bounds : faults.other_player;
}

void require_valid(const Game& game, const Certificate& certificate, const Monitor& monitor) {
  if (const Fault fault = verify_strategies(game, certificate, monitor))
    fail<Error>("a fault in ssggen: its own certificate fails at state {}: {}", fault->state,
                fault->rule);
}

}  // namespace ssggen
