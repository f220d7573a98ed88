#include <utility>

#include "cases/disguise.hpp"

namespace ssggen::cases {
namespace {

void redirect(Node& node, const std::function<State(State)>& replace) {
  for (Edges& edges : node.actions) {
    bool has_changed = false;
    for (auto& edge : edges) {
      const State before = std::exchange(edge.successor, replace(edge.successor));
      has_changed |= before != edge.successor;
    }
    if (has_changed) edges = merged(std::move(edges));
  }
}

void put_on_several_targets(TestCase& test, Random& random) {
  EditableGame& game = test.game;
  const bool is_large = game.nodes.size() > 100 && game.nodes.size() < 2000;
  const IndexRange states = game.states();
  for (const bool is_target : {true, false}) {
    const State first = game.find_absorbing(is_target);
    State second = game.add_absorbing(is_target);
    for (const State state : states) {
      if (state == first || (states.size() >= 2000 && !random.happens(most_touched, states.size())))
        continue;
      bool has_taken = false;
      redirect(game.nodes[state], [&](State next) {
        if (next != first || !(is_large || random.happens(1, 2))) return next;
        has_taken = true;
        return second;
      });
      // A large game gets a new one for each predecessor, and so hundreds.
      if (has_taken && is_large) second = game.add_absorbing(is_target);
    }
  }
  game.keep_reached_from({game.initial});
}

void take_off_several_targets(TestCase& test) {
  EditableGame& game = test.game;
  std::array<State, 2> first = {none, none};
  std::vector<State> stands_for;
  std::vector<State> kept;
  for (const State state : game.states()) {
    State& end = first[game.nodes[state].is_target ? 1 : 0];
    const bool is_decided = game.nodes[state].is_target || game.is_absorbing(state);
    if (is_decided && end == none) end = state;
    stands_for.push_back(is_decided ? end : state);
    if (stands_for.back() == state) kept.push_back(state);
  }
  if (kept.size() == game.nodes.size()) return;
  for (Node& node : game.nodes) redirect(node, [&](State next) { return stands_for[next]; });
  game.initial = stands_for[game.initial];
  game.renumber(kept);
}

}  // namespace

Disguise several_targets() {
  return {.name = "several-targets",
          .help = "Several targets and several sinks",
          .put_on = put_on_several_targets,
          .take_off = take_off_several_targets};
}

}  // namespace ssggen::cases
