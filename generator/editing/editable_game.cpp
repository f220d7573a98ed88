#include "generator/editing/editable_game.hpp"

#include <algorithm>
#include <map>

#include "core/assembler.hpp"

namespace ssggen {

EditableGame::EditableGame(const Game& game)
    : nodes(first_inner), complemented(game.is_complemented()) {
  const auto number_of = [&](State state) {
    const auto next = game.data().unmasked().graph.all_successors(state);
    const bool is_sink =
        std::all_of(next.begin(), next.end(), [&](State successor) { return successor == state; });
    return game.is_target(state) ? target : is_sink ? sink : first_inner + state;
  };
  std::vector<State> numbers;
  for (const State state : game.states()) numbers.push_back(number_of(state));
  for (const State state : game.states()) {
    Node& node = nodes.emplace_back(Node{game.owner(state), {}});
    for (const Action action : game.actions(state)) {
      Outcomes& outcomes = node.actions.emplace_back();
      for (const Transition transition : game.transitions(action))
        outcomes.push_back({numbers[game.successor(transition)], game.probability(transition)});
    }
  }
  initial = numbers[game.initial_state()];
  tidy();
}

void EditableGame::tidy() {
  std::vector<State> numbers(nodes.size(), none);
  std::vector<State> kept = {sink, target};
  const auto number_of = [&](State state) {
    if (state < first_inner || nodes[state].actions.empty()) return state == target ? target : sink;
    if (numbers[state] == none) {
      numbers[state] = size32(kept);
      kept.push_back(state);
    }
    return numbers[state];
  };
  initial = number_of(initial);
  for (std::size_t done = first_inner; done < kept.size();) {
    for (Outcomes& outcomes : nodes[kept[done++]].actions) {
      std::map<State, Rational> merged;
      for (const auto& [successor, probability] : outcomes)
        merged[number_of(successor)] += probability;
      outcomes.clear();
      for (const auto& [successor, probability] : merged)
        outcomes.push_back({successor, probability});
    }
  }
  std::vector<Node> renumbered;
  renumbered.reserve(kept.size());
  for (const State state : kept) renumbered.push_back(std::move(nodes[state]));
  nodes = std::move(renumbered);
}

std::array<std::size_t, 5> EditableGame::size() const {
  std::array<std::size_t, 5> size = {nodes.size()};
  for (const Node& node : nodes) {
    size[1] += node.actions.size();
    for (const Outcomes& outcomes : node.actions) {
      size[2] += outcomes.size();
      for (const auto& outcome : outcomes)
        size[3] += mpz_sizeinbase(outcome.probability.get_den_mpz_t(), 2);
    }
    size[4] += node.owner == Player::minimizer ? 1 : 0;
  }
  return size;
}

Game EditableGame::to_game() const {
  const std::uint32_t inner = size32(nodes) - first_inner;
  std::array<State, first_inner> absorbing = {none, none};
  std::vector<bool> is_target;
  const auto number_of = [&](State state) {
    if (state >= first_inner) return state - first_inner;
    if (absorbing[state] == none) {
      absorbing[state] = inner + size32(is_target);
      is_target.push_back(state == target);
    }
    return absorbing[state];
  };
  GameAssembler assembler;
  const State start = number_of(initial);
  for (const Node& node : std::span(nodes).subspan(first_inner)) {
    for (const Outcomes& outcomes : node.actions) {
      std::vector<Branch> branches;
      for (const auto& [successor, probability] : outcomes)
        branches.push_back({number_of(successor), assembler.numbers().intern(probability)});
      assembler.add_action(branches);
    }
    assembler.close_state(node.owner);
  }
  for (const bool reaches : is_target) assembler.close_state(Player::maximizer, reaches);
  return std::move(assembler).finish(start, complemented);
}

}  // namespace ssggen
