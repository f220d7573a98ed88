// Why the values stay. In the old game, each player has an optimal strategy that secures the value
// of whatever state the play comes to. So those strategies secure as much if the play ends at the
// rim, with that state's value as its payoff.
#include <algorithm>

#include "core/graph_analysis/distances.hpp"
#include "transform/rewrite.hpp"
#include "transform/steps.hpp"

namespace ssggen {
namespace {

/// The new sink and target, which are added only if a state of the rim leads to them.
class Terminals {
 public:
  explicit Terminals(State first) : first_(first) {}

  State number_of(bool is_target) {
    if (std::ranges::count(added_, is_target) == 0) added_.push_back(is_target);
    return first_ + (added_[0] == is_target ? 0 : 1);
  }
  void add_to(Rewrite& rewrite) const {
    for (const bool is_target : added_) rewrite.close_new_state(Player::maximizer, is_target);
  }

 private:
  State first_;
  std::vector<bool> added_;
};

void add_probability_of_winning(State origin, const Rational& value, Terminals& terminals,
                                Rewrite& rewrite) {
  std::vector<Branch> branches;
  if (value < 1)
    branches.push_back({terminals.number_of(false), rewrite.numbers().intern(1 - value)});
  if (value > 0) branches.push_back({terminals.number_of(true), rewrite.numbers().intern(value)});
  rewrite.add_action(branches);
  rewrite.close_helper_of(origin);
}

void add_final_reward(State origin, const Amount& value, Terminals& terminals, Rewrite& rewrite) {
  // A state that earns and stays for ever has an infinite value under either objective.
  if (!value.is_infinite()) rewrite.add_move(terminals.number_of(true));
  rewrite.close_helper_of(origin, value.if_finite().value_or(1));
}

}  // namespace

Game cut_around(const Game& game, State centre, std::uint64_t radius,
                const std::function<Amount(State)>& value_of) {
  Rewrite rewrite(game);
  const StateGroups layers = layers_from(rewrite.graph(), {centre});
  const auto within = [&](std::uint64_t layer_count) {
    return std::span(layers.members)
        .first(layers.first[std::min<std::uint64_t>(layer_count, layers.count())]);
  };
  const StateSet is_inside = set_of(within(radius + 1), game.state_count());
  const std::vector<State> kept = members_of(set_of(within(radius + 2), game.state_count()));
  std::vector<State> numbers(game.state_count(), none);
  for (const State number : IndexRange{0, size32(kept)}) numbers[kept[number]] = number;

  Terminals terminals(size32(kept));
  for (const State state : kept) {
    if (is_inside[state]) {
      rewrite.copy_state(state, [&](State next) { return numbers[next]; });
    } else if (game.is_target(state)) {
      rewrite.close_helper_of(state);
    } else {
      match(
          game.objective(),
          [&](Reachability) {
            add_probability_of_winning(state, value_of(state).number(), terminals, rewrite);
          },
          [&](AnyOf<ReachabilityReward, TotalReward, DiscountedReward>) {
            add_final_reward(state, value_of(state), terminals, rewrite);
          },
          [](StepBounded) { refuse_step_bound("cut"); });
    }
  }
  terminals.add_to(rewrite);
  return std::move(rewrite).finish({numbers[centre]});
}

}  // namespace ssggen
