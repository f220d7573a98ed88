#include "cases/disguise.hpp"
#include "core/objective.hpp"
#include "support/numbers.hpp"

namespace ssggen::cases {
namespace {

/// Targets earn for ever. With no other reward, and a discount near 1, each shape is as tricky as
/// it is for reachability.
void put_on_discount(TestCase& test, Random& random) {
  EditableGame& game = test.game;
  // If `rewards` is on this case already, it stays in half of the runs.
  if (has_rewards(game.objective) && random.happens(1, 2)) return;
  test.form.is_safety = test.form.is_until = test.form.ignores_targets = false;
  game.objective = Objective::reward_discounted;
  game.discount =
      ratio(random.one_of({1000, 5000, 8000, 9000, 9000, 9500, 9900, 9900, 9990}), 10'000);

  const int signs = random.one_of({0, 0, 1, -1});
  const Rational scale = draw_reward_scale(random);
  const auto amount = [&] {
    const int sign = signs != 0 ? signs : random.one_of({1, -1});
    return Rational(scale * sign * random.in({1, 9}));
  };
  const Rational prize = abs(amount());
  const std::uint64_t quarters = random.one_of({0, 0, 1, 2, 4});
  const bool states_earn = random.happens(1, 3);
  for (const State state : game.states()) {
    Node& node = game.nodes[state];
    const bool is_target = std::exchange(node.is_target, false);
    node.is_stopped = false;
    const bool is_absorbing = game.is_absorbing(state);
    // If all rewards are negative, the sinks cost for ever instead.
    node.reward = signs < 0   ? (is_absorbing && !is_target ? Rational(-prize) : 0)
                  : is_target ? prize
                              : 0;
    if (states_earn && !is_absorbing && random.happens(quarters, 4)) node.reward = amount();
    for (Edges& edges : node.actions)
      edges.reward = !is_absorbing && random.happens(quarters, 4) ? amount() : 0;
  }
}

/// The states that earn for ever become targets again.
void take_off_discount(TestCase& test) {
  EditableGame& game = test.game;
  if (!is_discounted(game.objective)) return;
  for (const State state : game.states())
    game.nodes[state].is_target = game.is_absorbing(state) && game.nodes[state].reward > 0;
  game.objective = Objective::reward_fc;
  game.discount = 1;
  disguise_named("rewards").take_off(test);
  if (auto& threshold = test.form.threshold; threshold && threshold->value < 0)
    threshold->value = 0;
}

}  // namespace

Disguise discount() {
  return {.name = "discount",
          .help = "A discounted reward, of either sign, in place of a probability",
          .put_on = put_on_discount,
          .take_off = take_off_discount,
          .formats = {"explicit", "prism", "umb", "drn", "ggg", "npz"},
          .is_optional = true,
          .is_kept = true,
          .least_eighths = 8};
}

}  // namespace ssggen::cases
