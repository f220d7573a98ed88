#include "cases/disguise.hpp"

#include <numeric>

#include "support/text.hpp"

namespace ssggen::cases {

Disguise several_targets(), moving_targets(), unreachable(), deadlocks(), idle_owners(),
    repeated_actions(), repeated_successors(), zero_probabilities(), renumbered(), other_initial(),
    shuffled_actions(), shuffled_successors(), extra_labels(), shuffled_labels(), action_labels(),
    number_spellings(), swapped_players(), dual_property(), safety(), until(), rewards(),
    discount(), thresholds(), comments(), crlf(), no_final_newline();

const std::vector<Disguise>& disguises() {
  static const std::vector<Disguise> table = {several_targets(),
                                              moving_targets(),
                                              unreachable(),
                                              deadlocks(),
                                              idle_owners(),
                                              repeated_actions(),
                                              repeated_successors(),
                                              zero_probabilities(),
                                              renumbered(),
                                              other_initial(),
                                              shuffled_actions(),
                                              shuffled_successors(),
                                              extra_labels(),
                                              shuffled_labels(),
                                              action_labels(),
                                              number_spellings(),
                                              swapped_players(),
                                              dual_property(),
                                              safety(),
                                              until(),
                                              rewards(),
                                              discount(),
                                              thresholds(),
                                              comments(),
                                              crlf(),
                                              no_final_newline()};
  return table;
}

const Disguise& disguise_named(std::string_view name) {
  return named(disguises(), name, "disguise");
}

std::vector<State> some_states(const EditableGame& game, Random& random) {
  std::vector<State> states;
  const std::size_t total = std::max(game.nodes.size(), most_touched);
  for (const State state : game.states()) {
    if (random.happens(most_touched / 2, total)) states.push_back(state);
  }
  if (states.empty()) states.push_back(random.pick(game.states()));
  return states;
}

Rational draw_reward_scale(Random& random) {
  return random.one_of({Rational(1), Rational(1), Rational(1), Rational(1, 10), Rational(1000)});
}

void swap_states(EditableGame& game, State first, State second) {
  std::vector<State> order(game.nodes.size());
  std::iota(order.begin(), order.end(), 0);
  std::swap(order[first], order[second]);
  game.renumber(order);
}

void for_each_action(EditableGame& game, const std::function<void(Edges&)>& change) {
  for (Node& node : game.nodes) std::ranges::for_each(node.actions, change);
}

bool ActionLess::operator()(const Edges& left, const Edges& right) const {
  if (left.reward != right.reward) return left.reward < right.reward;
  return std::ranges::lexicographical_compare(left, right, [](const auto& one, const auto& other) {
    return one.successor != other.successor ? one.successor < other.successor
                                            : one.probability < other.probability;
  });
}

}  // namespace ssggen::cases
