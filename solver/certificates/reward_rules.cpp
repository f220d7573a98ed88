// The rules of a certificate for rewards. Like checker.cpp, this shares no logic with the solvers.
//
// Why they suffice. If no step lowers the lower bounds, then a play's reward so far plus its
// present bound does not fall in expectation; so the bound is secured unless a play can end up with
// a positive bound and earn nothing more. Under F such a play has the payoff infinity, and under Fc
// the bound must be 0 wherever Minimizer can hold the play so. If no step raises the upper bounds,
// they limit the reward of any number of steps; under F a target must also be reached. Steps prove
// nothing about infinity, which supports itself: there the graph must show that Minimizer cannot
// end the play almost surely.
//
// Under a discount, steps prove all: repeated from any bounds, they converge to the values. That
// rule is checked on the game itself, so it also checks the reduction that the solvers use.
#include "solver/certificates/reward_rules.hpp"

#include <fmt/format.h>

#include "core/graph_analysis/predecessors.hpp"
#include "core/graph_analysis/sccs.hpp"
#include "solver/certificates/exact_sums.hpp"

namespace ssggen {
namespace {

using Fault = std::optional<Refutation>;
using Bound = std::uint32_t Certificate::Row::*;

class Rules {
 public:
  Rules(const GameData& game, const Certificate& certificate, const Monitor& monitor)
      : game_(game),
        graph_(game.graph),
        certificate_(certificate),
        monitor_(monitor),
        meter_(monitor) {}

  CertificateFaults check() const {
    // The rewards come behind the bounds, to share their denominator.
    std::vector<Rational> amounts = certificate_.numbers;
    amounts.insert(amounts.end(), game_.rewards().numbers.begin(), game_.rewards().numbers.end());
    const ObjectiveData& objective = game_.property.objective;
    std::vector<Rational> weights = game_.arena.probabilities;
    for (Rational& weight : is_discounted(objective) ? std::span(weights) : std::span<Rational>())
      weight *= objective.discount();
    CertificateFaults faults =
        with_exact_arithmetic(weights, amounts, false, [&](const auto& numbers) {
          return check_in_slices(graph_.state_count(), monitor_,
                                 [&](IndexRange states) { return check_steps(numbers, states); });
        });
    if (faults.bounds || is_discounted(objective)) return faults;

    const Predecessors predecessors(graph_);
    if (player_in_proof(game_.property) == Player::maximizer) {
      const StateSet is_reward_free = states_without_reward(predecessors);
      faults.bounds = check_reward_free_states(is_reward_free);
      if (!faults.bounds)
        faults.bounds = check_infinities(predecessors, is_reward_free, Player::maximizer);
      return faults;
    }
    faults.bounds = check_arrival(predecessors);
    const Fault if_held = check_infinities(predecessors, game_.property.targets, Player::maximizer);
    if (!faults.bounds && if_held)
      faults.bounds = check_infinities(predecessors, game_.property.targets, std::nullopt);
    if (!faults.other_player) faults.other_player = if_held;
    return faults;
  }

 private:
  bool is_infinite(State state, Bound bound) const {
    return certificate_.rows[state].*bound == certificate_.infinity;
  }
  bool is_target(State state) const { return game_.property.targets[state]; }
  Action chosen_in(State state) const {
    return graph_.first_action[state] + certificate_.rows[state].action;
  }

  IndexRange open_actions(State state, std::optional<Player> held) const {
    return ssggen::open_actions(game_, certificate_, state, held);
  }

  template <class Arithmetic>
  CertificateFaults check_steps(const Arithmetic& numbers, IndexRange states) const {
    const auto* const rewards = numbers.bounds.data() + certificate_.numbers.size();
    typename Arithmetic::Sum step;
    typename Arithmetic::Sum own;
    // The sign of the action's value minus the state's own bound.
    const auto compare = [&](State state, Action action, Bound bound) {
      const bool is_endless = std::ranges::any_of(
          graph_.successors_of(action), [&](State next) { return is_infinite(next, bound); });
      if (is_endless || is_infinite(state, bound))
        return int{is_endless} - int{is_infinite(state, bound)};
      step = 0;
      add_product(step, numbers.certain, rewards[game_.rewards().id_of_state(state)]);
      add_product(step, numbers.certain, rewards[game_.rewards().id_of_action(action)]);
      for (const Transition transition : graph_.transitions(action)) {
        add_product(step, numbers.probabilities[game_.arena.probability_ids[transition]],
                    numbers.bounds[certificate_.rows[graph_.successors[transition]].*bound]);
      }
      own = 0;
      add_product(own, numbers.certain, numbers.bounds[certificate_.rows[state].*bound]);
      return cmp(step, own);
    };

    CertificateFaults faults;
    for (const State state : states) {
      check_between_states(state, monitor_);
      if (is_target(state)) {
        if (certificate_.lower(state) == 0) continue;
        return {Refutation{state, "it is a target, so its lower bound must be 0"}};
      }
      for (const Player player : {Player::minimizer, Player::maximizer}) {
        const auto secures = [&](Action action) {
          return player == Player::maximizer
                     ? compare(state, action, &Certificate::Row::lower) >= 0
                     : compare(state, action, &Certificate::Row::upper) <= 0;
        };
        check_side(state, player, secures, faults);
        if (faults.bounds) return faults;
      }
    }
    return faults;
  }

  /// The bound that this player secures must stand against all of the other's actions.
  template <class Secures>
  void check_side(State state, Player player, Secures secures, CertificateFaults& faults) const {
    const bool is_own = game_.owners[state] == player;
    if (is_own && secures(chosen_in(state))) return;
    std::uint32_t securing = 0;
    for (const Action action : graph_.actions(state)) securing += secures(action) ? 1 : 0;
    const bool maximises = player == Player::maximizer;
    if (is_own ? securing == 0 : securing < graph_.actions(state).size()) {
      faults.bounds = {state, maximises ? "a Bellman step lowers its lower bound"
                                        : "a Bellman step raises its upper bound"};
    } else if (is_own) {
      Fault& fault =
          player == player_in_proof(game_.property) ? faults.bounds : faults.other_player;
      if (!fault)
        fault = {state, fmt::format("{}'s action {} has a value {}", name_of(player),
                                    certificate_.rows[state].action,
                                    maximises ? "below its lower bound" : "above its upper bound")};
    }
  }

  /// Where Minimizer can avoid all reward against Maximizer's actions.
  StateSet states_without_reward(const Predecessors& predecessors) const {
    std::vector<bool> is_free(graph_.action_count(), false);
    std::vector<std::uint32_t> free_actions(graph_.state_count(), 0);
    std::vector<State> earning;
    for (const State state : graph_.states()) {
      for (const Action action :
           is_target(state) ? IndexRange() : open_actions(state, Player::maximizer)) {
        is_free[action] = !game_.rewards().earns(state, action);
        free_actions[state] += is_free[action] ? 1 : 0;
      }
      if (!is_target(state) && free_actions[state] == 0) earning.push_back(state);
    }
    search_back(predecessors, is_free, free_actions, earning, meter_);
    StateSet is_reward_free = game_.property.targets;
    for (const State state : graph_.states())
      is_reward_free[state] = is_reward_free[state] || free_actions[state] > 0;
    return is_reward_free;
  }

  Fault check_reward_free_states(const StateSet& is_reward_free) const {
    for (const State state : graph_.states()) {
      if (is_reward_free[state] && certificate_.lower(state) != 0)
        return Refutation{
            state,
            "against Maximizer's strategy all reward can be avoided, so its lower bound must be 0"};
    }
    return std::nullopt;
  }

  /// States with a finite upper bound lead to no others, so if each can reach a target, one is
  /// reached almost surely.
  Fault check_arrival(const Predecessors& predecessors) const {
    std::vector<bool> is_open(graph_.action_count(), false);
    std::vector<std::uint32_t> needed(graph_.state_count(), 0);
    std::vector<State> targets;
    for (const State state : graph_.states()) {
      if (is_target(state)) targets.push_back(state);
      for (const Action action :
           is_target(state) ? IndexRange() : open_actions(state, Player::minimizer)) {
        is_open[action] = true;
        ++needed[state];
      }
    }
    search_back(predecessors, is_open, needed, targets, meter_);
    for (const State state : graph_.states()) {
      if (needed[state] > 0 && !is_infinite(state, &Certificate::Row::upper))
        return Refutation{state,
                          "against Minimizer's strategy the play can be kept from every target, so "
                          "its upper bound must be infinite"};
    }
    return std::nullopt;
  }

  /// Drops the states from which Minimizer cannot be sure of an end. A state is dropped if it has
  /// no path out of its SCC, or to an end, by actions that avoid the dropped ones; and so is
  /// one that cannot avoid those. That is right for any groups in the place of SCCs.
  StateSet sure_of_an_end(const Predecessors& predecessors, const StateSet& ends,
                          std::optional<Player> held) const {
    // By state: how many more safe actions must go for it to be dropped.
    std::vector<std::uint32_t> safe_actions(graph_.state_count(), 1);
    std::vector<bool> is_safe(graph_.action_count(), false);
    for (const State state : graph_.states()) {
      const IndexRange actions = ends[state] ? IndexRange() : open_actions(state, held);
      for (const Action action : actions) is_safe[action] = true;
      if (!ends[state] && !game_.is_maximizer(state)) safe_actions[state] = actions.size();
    }

    const StateGroups sccs = find_sccs(graph_, monitor_);
    const std::vector<std::uint32_t> scc_of = sccs.group_of_states(graph_.state_count());
    std::vector<std::uint32_t> needed(graph_.state_count(), 0);
    std::vector<bool> stays(graph_.action_count(), false);
    std::vector<State> found;
    for (std::uint32_t scc = 0; scc < sccs.count(); scc += found.empty() ? 1 : 0) {
      meter_.add(sccs[scc].size());
      const auto is_outside = [&](State next) { return ends[next] || scc_of[next] != scc; };
      found.clear();
      for (const State state : sccs[scc]) {
        if (ends[state] || safe_actions[state] == 0) continue;
        needed[state] = game_.is_maximizer(state) ? open_actions(state, held).size() : 1;
        for (const Action action : open_actions(state, held)) {
          stays[action] =
              is_safe[action] && std::ranges::none_of(graph_.successors_of(action), is_outside);
          if (is_safe[action] && !stays[action] && needed[state] > 0 && --needed[state] == 0)
            found.push_back(state);
        }
      }
      search_back(predecessors, stays, needed, found, meter_);

      found.clear();
      for (const State state : sccs[scc]) {
        if (std::exchange(needed[state], 0) == 0) continue;
        safe_actions[state] = 0;
        found.push_back(state);
      }
      search_back(predecessors, is_safe, safe_actions, found, meter_);
    }
    StateSet is_sure;
    for (const std::uint32_t count : safe_actions) is_sure.push_back(count > 0);
    return is_sure;
  }

  Fault check_infinities(const Predecessors& predecessors, const StateSet& ends,
                         std::optional<Player> held) const {
    if (std::ranges::none_of(certificate_.rows, [&](const Certificate::Row& row) {
          return row.lower == certificate_.infinity;
        }))
      return std::nullopt;
    const StateSet is_sure = sure_of_an_end(predecessors, ends, held);
    for (const State state : graph_.states()) {
      if (is_sure[state] && is_infinite(state, &Certificate::Row::lower))
        return Refutation{
            state,
            fmt::format(
                "{}Minimizer can end the reward almost surely, so its lower bound must be finite",
                held ? "against Maximizer's strategy " : "")};
    }
    return std::nullopt;
  }

  const GameData& game_;
  const Graph& graph_;
  const Certificate& certificate_;
  const Monitor& monitor_;
  /// Only for the searches of the graph, which run on one thread.
  mutable WorkMeter meter_;
};

}  // namespace

CertificateFaults find_faults_in_rewards(const GameData& game, const Certificate& certificate,
                                         const Monitor& monitor) {
  return Rules(game, certificate, monitor).check();
}

}  // namespace ssggen
