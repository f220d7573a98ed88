// Which states switch in a round of strategy iteration.
#pragma once

#include <array>
#include <optional>

#include "core/random.hpp"
#include "solver/expectation.hpp"
#include "solver/numbers/long_numbers.hpp"

namespace ssggen {

enum class SwitchRule : std::uint8_t { all, least, best, random };
constexpr std::array<std::string_view, 4> switch_rule_names = {"all", "least", "best", "random"};

template <class Number>
struct Improvement {
  State state;
  Action action;
  Number gain;
};

/// The state's best action, the first among equals, if that improves its value by more than
/// `threshold`, which for rewards is a share of the value.
template <class Number>
std::optional<Improvement<Number>> improvement_at(const Subgame& game, State state, Action present,
                                                  const std::vector<Number>& values,
                                                  const Number& threshold) {
  const int sign = game.is_maximizer(state) ? 1 : -1;
  const Number held = sign * expectation(game, present, values);
  Number to_beat =
      held +
      (game.has_rewards() ? Number(threshold * (held < 0 ? Number(-held) : held)) : threshold);
  Action best = present;
  for (const Action action : game.graph.actions(state)) {
    if (action == present) continue;
    Number action_value = sign * expectation(game, action, values);
    if (!(action_value > to_beat)) continue;
    to_beat = std::move(action_value);
    best = action;
  }
  if (best == present) return std::nullopt;
  return Improvement<Number>{state, best, to_beat - held};
}

template <class Number, class Visit>
void for_each_improvement(const Subgame& game, Player player, const std::vector<Number>& values,
                          const Number& threshold, const Choices& choices, const Monitor& monitor,
                          Visit visit) {
  for (const State state : game.inner()) {
    if (game.owners[state] != player || game.graph.actions(state).size() == 1) continue;
    check_if_long<Number>(monitor);
    if (auto found = improvement_at(game, state, choices[state], values, threshold)) visit(*found);
  }
}

/// Switches all of the player's improvable states. True if there are any.
template <class Number>
bool improve_choices(const Subgame& game, Player player, const std::vector<Number>& values,
                     const Number& threshold, Choices& choices, const Monitor& monitor = {}) {
  bool has_switched = false;
  for_each_improvement(game, player, values, threshold, choices, monitor,
                       [&](const Improvement<Number>& found) {
                         choices[found.state] = found.action;
                         has_switched = true;
                       });
  return has_switched;
}

class Switcher {
 public:
  Switcher(SwitchRule rule, std::uint64_t seed) : rule_(rule), random_(seed) {}

  /// Switches those of Maximizer's improvable states that the rule picks. True if there are any.
  template <class Number>
  bool operator()(const Subgame& game, const std::vector<Number>& values, const Number& threshold,
                  Choices& choices, const Monitor& monitor) {
    if (rule_ == SwitchRule::all)
      return improve_choices(game, Player::maximizer, values, threshold, choices, monitor);
    std::vector<Improvement<Number>> offers;
    for_each_improvement(game, Player::maximizer, values, threshold, choices, monitor,
                         [&](Improvement<Number>& found) { offers.push_back(std::move(found)); });
    if (offers.empty()) return false;
    // The rules go by the states' numbers in the whole game, and an SCC has another order.
    std::ranges::sort(offers, {}, [&](const auto& offer) { return game.states[offer.state]; });
    const Improvement<Number>& taken =
        rule_ == SwitchRule::least ? offers.front()
        : rule_ == SwitchRule::best
            ? *std::ranges::max_element(offers, {}, &Improvement<Number>::gain)
            : random_.any_of(offers);
    choices[taken.state] = taken.action;
    return true;
  }

 private:
  SwitchRule rule_;
  Random random_;
};

}  // namespace ssggen
