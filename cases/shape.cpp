#include "cases/shape.hpp"

namespace ssggen::cases {

Shape random_graph(), ties(), near_ties(), end_components(), mixed_components(),
    nested_components(), shifting_exit(), slow_cycle(), hidden_cycle(), random_walk(), tiny_odds(),
    nearly_decided(), value_one_nesting(), self_loops(), dead_ends(), long_decimals(), degenerate(),
    corridor(), cycle_chain(), deep_nesting(), late_switches(), many_states(), many_actions(),
    many_successors(), huge_corridor(), huge_actions(), huge_successors(), lake(),
    coupled_clusters(), ladder(), infinite_choices();

const std::vector<Shape>& shapes() {
  static const std::vector<Shape> table = {random_graph(),      ties(),
                                           near_ties(),         end_components(),
                                           mixed_components(),  nested_components(),
                                           shifting_exit(),     slow_cycle(),
                                           hidden_cycle(),      random_walk(),
                                           tiny_odds(),         nearly_decided(),
                                           value_one_nesting(), self_loops(),
                                           dead_ends(),         long_decimals(),
                                           degenerate(),        lake(),
                                           coupled_clusters(),  ladder(),
                                           infinite_choices(),  corridor(),
                                           cycle_chain(),       deep_nesting(),
                                           late_switches(),     many_states(),
                                           many_actions(),      many_successors(),
                                           huge_corridor(),     huge_actions(),
                                           huge_successors()};
  return table;
}

State ShapeBuilder::add_state(Player owner) { return add_states(1, owner).first; }

IndexRange ShapeBuilder::add_states(std::uint32_t count, Player owner) {
  const State first = size32(game_.nodes);
  game_.nodes.resize(first + count, {.owner = owner});
  return {first, first + count};
}

void ShapeBuilder::add_action(State state, Edges edges) {
  game_.nodes[state].actions.push_back(merged(std::move(edges)));
}

void ShapeBuilder::insert_action(State state, Edges edges) {
  std::vector<Edges>& actions = game_.nodes[state].actions;
  const auto place = static_cast<std::ptrdiff_t>(random.between(0, actions.size()));
  actions.insert(actions.begin() + place, merged(std::move(edges)));
}

State ShapeBuilder::add_probabilistic_state(Edges edges) {
  const State state = add_state();
  add_action(state, std::move(edges));
  return state;
}

State ShapeBuilder::add_target_before(State next) {
  const State state = add_probabilistic_state(move_to(next));
  game_.nodes[state].is_target = true;
  return state;
}

Edges ShapeBuilder::spread(const std::vector<State>& states) {
  std::vector<std::uint32_t> parts(states.size(), 1);
  for (std::size_t given = states.size(); given < 10; ++given) ++random.any_of(parts);
  Edges edges;
  for (std::size_t index = 0; index < states.size(); ++index)
    edges.push_back({states[index], ratio(parts[index], 10)});
  return edges;
}

Edges blend(const Rational& probability, Edges first, const Edges& second) {
  for (auto& edge : first) edge.probability *= probability;
  for (const auto& edge : second)
    first.push_back({edge.successor, edge.probability * (1 - probability)});
  return first;
}

}  // namespace ssggen::cases
