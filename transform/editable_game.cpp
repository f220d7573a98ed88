#include "transform/editable_game.hpp"

#include <algorithm>

#include "core/assembler.hpp"
#include "support/numbers.hpp"

namespace ssggen {

EditableGame EditableGame::of(const Game& game) {
  require_no_step_bound(game.objective(), "edited");
  const GameData& data = game.data();
  const StateSet& deadlocks = data.arena.labels.at("deadlock");
  EditableGame editable{
      .initial = game.initial_state(), .objective = game.objective(), .discount = game.discount()};
  editable.nodes.reserve(game.state_count());
  for (const State state : game.states()) {
    Node& node = editable.nodes.emplace_back(Node{game.owner(state), {}, game.is_target(state)});
    node.reward = game.state_reward(state);
    for (const Action action : game.actions(state)) {
      Edges& edges = node.actions.emplace_back();
      edges.reward = game.action_reward(action);
      for (const Transition transition : game.transitions(action))
        edges.push_back({game.successor(transition), game.probability(transition)});
    }
    if (deadlocks[state] && editable.is_absorbing(state) && node.actions[0].reward == 0)
      node.actions.clear();
  }
  return editable;
}

Game EditableGame::to_game() const {
  GameAssembler assembler;
  std::vector<Branch> branches;
  for (const Node& node : nodes) {
    for (const Edges& edges : node.actions) {
      branches.clear();
      for (const auto& [successor, probability] : edges) {
        if (probability != 0)
          branches.push_back({successor, assembler.numbers().intern(probability)});
      }
      assembler.add_action(branches);
    }
    assembler.close_state(node.owner, node.is_target);
  }
  return with_rewards(
      std::move(assembler).finish(initial), {objective, nullptr, discount},
      [&](State state) { return nodes[state].reward; },
      [&](State state, std::uint32_t place) {
        const std::vector<Edges>& actions = nodes[state].actions;
        return place < actions.size() ? actions[place].reward : Rational(0);
      });
}

bool EditableGame::is_absorbing(State state) const {
  return std::ranges::all_of(nodes[state].actions, [&](const Edges& edges) {
    return std::ranges::all_of(edges, [&](const Edge& edge) { return edge.successor == state; });
  });
}

State EditableGame::add_absorbing(bool is_target) {
  const State state = size32(nodes);
  const bool earns = is_target && is_discounted(objective);
  nodes.push_back(
      {.actions = {move_to(state)}, .is_target = is_target && !earns, .reward = earns ? 1 : 0});
  return state;
}

State EditableGame::find_absorbing(bool is_target) {
  for (const State state : states()) {
    const bool is_good =
        is_discounted(objective) ? nodes[state].reward > 0 : nodes[state].is_target;
    if (is_good == is_target && is_absorbing(state)) return state;
  }
  return add_absorbing(is_target);
}

std::vector<State> EditableGame::reached_from(std::vector<State> starts) const {
  StateSet is_found = set_of(starts, size32(nodes));
  for (std::size_t done = 0; done < starts.size();) {
    for (const Edges& edges : nodes[starts[done++]].actions) {
      for (const Edge& edge : edges) {
        if (!is_found[edge.successor]) starts.push_back(edge.successor);
        is_found[edge.successor] = true;
      }
    }
  }
  return starts;
}

StateSet EditableGame::reachable() const { return set_of(reached_from({initial}), size32(nodes)); }

void EditableGame::renumber(const std::vector<State>& order) {
  std::vector<State> numbers(nodes.size(), none);
  std::vector<Node> renumbered;
  renumbered.reserve(order.size());
  for (const State state : order) {
    numbers[state] = size32(renumbered);
    renumbered.push_back(std::move(nodes[state]));
  }
  nodes = std::move(renumbered);
  initial = numbers[initial];
  for (Node& node : nodes) {
    for (Edges& edges : node.actions) {
      const bool was_sorted = std::ranges::is_sorted(edges, {}, &Edge::successor);
      for (Edge& edge : edges) edge.successor = numbers[edge.successor];
      if (was_sorted) sort_by_successor(edges);
    }
  }
}

void EditableGame::keep_reached_from(std::vector<State> starts) {
  std::vector<State> kept = reached_from(std::move(starts));
  if (kept.size() == nodes.size()) return;
  std::ranges::sort(kept);
  renumber(kept);
}

void EditableGame::number_by_distance() {
  std::vector<State> order = reached_from({initial});
  const StateSet is_reached = set_of(order, size32(nodes));
  for (const State state : states()) {
    if (!is_reached[state]) order.push_back(state);
  }
  const auto ends = std::stable_partition(order.begin() + 1, order.end(),
                                          [&](State state) { return !is_absorbing(state); });
  std::stable_partition(ends, order.end(), [&](State state) { return !nodes[state].is_target; });
  renumber(order);
}

EditableGame::Size EditableGame::size() const {
  const auto digits_of = [](const Rational& reward) {
    return reward == 0 ? 0 : bits_of(reward) + (reward < 0 ? 1 : 0);
  };
  Size size = {nodes.size(), 0, 0, bits_of(discount)};
  for (const Node& node : nodes) {
    // A state without actions counts as much as one with a self-loop.
    size[1] += std::max<std::size_t>(node.actions.size(), 1);
    size[2] += node.actions.empty() ? 1 : 0;
    for (const Edges& edges : node.actions) {
      size[2] += edges.size();
      size[3] += digits_of(edges.reward);
      for (const Edge& edge : edges)
        size[3] += mpz_sizeinbase(edge.probability.get_den_mpz_t(), 2) - 1;
    }
    size[3] += digits_of(node.reward);
    size[4] += node.owner == Player::minimizer ? 1 : 0;
  }
  return size;
}

void sort_by_successor(Edges& edges) {
  if (!std::ranges::is_sorted(edges, {}, &EditableGame::Edge::successor))
    std::ranges::stable_sort(edges, {}, &EditableGame::Edge::successor);
}

Edges merged(Edges edges) {
  sort_by_successor(edges);
  std::size_t kept = 0;
  for (EditableGame::Edge& edge : edges) {
    if (kept > 0 && edges[kept - 1].successor == edge.successor) {
      edges[kept - 1].probability += edge.probability;
    } else if (edge.probability != 0) {
      edges[kept].successor = edge.successor;
      edges[kept++].probability.swap(edge.probability);
    }
  }
  edges.resize(kept);
  return edges;
}

}  // namespace ssggen
