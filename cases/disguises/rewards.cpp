#include "cases/disguise.hpp"
#include "core/game_data.hpp"
#include "core/graph_analysis/mecs.hpp"

namespace ssggen::cases {
namespace {

/// The states in which a play can stay for ever.
StateSet in_end_components(const EditableGame& game) {
  const Game made = game.to_game();
  const Graph& graph = made.data().graph;
  std::vector<State> states;
  for (const State state : graph.states()) {
    if (!made.is_target(state)) states.push_back(state);
  }
  return set_of(find_mecs(graph, Predecessors(graph), states, {}).members, graph.state_count());
}

void choose_property(TestCase& test, Random& random) {
  EditableGame& game = test.game;
  test.form.is_safety = test.form.is_until = false;
  for (Node& node : game.nodes) node.is_stopped = false;
  game.objective = random.happens(3, 5) ? Objective::reward_f : Objective::reward_fc;
  // Other tools know Fc only for games, and C only for the rest.
  test.form.ignores_targets = is_total_reward(game.objective) && test.type != ModelType::smg;
  // Under F the sinks usually become targets, or most values would be infinite.
  if (is_total_reward(game.objective) || random.happens(1, 6)) return;
  for (const State state : game.states()) game.nodes[state].is_target |= game.is_absorbing(state);
}

/// Leads the targets to a state that earns for ever, which a solver must not count.
void earn_behind_targets(EditableGame& game) {
  const StateSet is_reached = game.reachable();
  State behind = none;
  for (const State state : game.states()) {
    if (!game.nodes[state].is_target || !is_reached[state] || !game.is_absorbing(state)) continue;
    if (behind == none) behind = game.add_absorbing(false);
    game.nodes[behind].reward = 1;
    game.nodes[state].actions = {move_to(behind)};
  }
}

void put_on_rewards(TestCase& test, Random& random) {
  choose_property(test, random);
  EditableGame& game = test.game;
  const bool is_total = is_total_reward(game.objective);
  const StateSet is_idle = random.happens(is_total ? 3 : 2, 4) ? in_end_components(game)
                                                               : StateSet(game.nodes.size(), false);
  const bool states_earn = random.happens(1, 2);
  const bool actions_earn = !states_earn || random.happens(1, 2);
  const bool targets_earn = !test.form.ignores_targets && random.happens(1, 3);
  // PRISM-games refuses a game's Fc if only some actions of a state earn.
  const bool goes_by_state = is_total && test.type == ModelType::smg;
  const std::uint64_t quarters = random.one_of({1, 2, 3, 4, 4});
  const Rational scale = draw_reward_scale(random);
  const auto amount = [&] { return Rational(scale * random.in({1, 9})); };

  for (const State state : game.states()) {
    Node& node = game.nodes[state];
    if (node.is_target ? !targets_earn : game.is_absorbing(state) && !random.happens(1, 16))
      continue;
    if (is_idle[state] && !game.is_absorbing(state) && goes_by_state) continue;
    if (states_earn && !is_idle[state] && random.happens(quarters, 4)) node.reward = amount();
    const bool all_earn = random.happens(quarters, 4);
    for (Edges& edges : actions_earn ? std::span(node.actions) : std::span<Edges>()) {
      const bool may_stay = is_idle[state] && std::ranges::all_of(edges, [&](const auto& edge) {
                              return is_idle[edge.successor] && !game.is_absorbing(edge.successor);
                            });
      if (goes_by_state ? all_earn : !may_stay && random.happens(quarters, 4))
        edges.reward = amount();
    }
  }
  if (!test.form.ignores_targets && random.happens(1, 5)) earn_behind_targets(game);
}

void take_off_rewards(TestCase& test) {
  if (is_discounted(test.game.objective)) return;
  test.game.objective = Objective::reachability;
  test.form.ignores_targets = false;
  for (Node& node : test.game.nodes) node.reward = 0;
  for_each_action(test.game, [](Edges& edges) { edges.reward = 0; });
  if (auto& threshold = test.form.threshold; threshold && threshold->value > 1)
    threshold->value = 1;
}

}  // namespace

Disguise rewards() {
  return {.name = "rewards",
          .help = "An expected reward, over F, Fc or C, in place of a probability",
          .put_on = put_on_rewards,
          .take_off = take_off_rewards,
          .formats = {"explicit", "prism", "umb", "drn", "jani"},
          .is_optional = true,
          .least_eighths = 5};
}

}  // namespace ssggen::cases
