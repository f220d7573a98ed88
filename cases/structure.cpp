#include "cases/structure.hpp"

#include "cases/disguise.hpp"
#include "core/graph_analysis/mecs.hpp"
#include "core/graph_analysis/sccs.hpp"

namespace ssggen::cases {
namespace {

/// How an action can keep the play among the states that are neither absorbing nor targets.
enum class Stay { in_mec, on_other_cycle };

/// Makes each such action end the play with probability 1/2.
void leak_from(Stay stay, TestCase& test) {
  EditableGame& game = test.game;
  const Game made = game.to_game();
  const Graph& graph = made.data().graph;
  std::vector<State> inner;
  for (const State state : graph.states()) {
    if (!graph.is_absorbing(state) && !made.is_target(state)) inner.push_back(state);
  }
  const auto mec_of =
      find_mecs(graph, Predecessors(graph), inner, {}).group_of_states(graph.state_count());
  const auto scc_of = find_sccs(graph, inner, {}).group_of_states(graph.state_count());
  Edges ending;
  for (const State state : inner) {
    for (const Action action : graph.actions(state)) {
      const bool is_in_mec =
          mec_of[state] != none && stays_in_group(graph, action, mec_of, mec_of[state]);
      const bool may_return = std::ranges::any_of(
          graph.successors_of(action), [&](State next) { return scc_of[next] == scc_of[state]; });
      if (stay == Stay::in_mec ? !is_in_mec : is_in_mec || !may_return) continue;
      if (ending.empty()) {
        // A sink would make a reward over F infinite.
        const State first = game.find_absorbing(true);
        ending = {{first, {1, 4}},
                  {is_probability(game.objective) ? game.find_absorbing(false) : first, {1, 4}}};
      }
      Edges& edges = game.nodes[state].actions[action - graph.first_action[state]];
      for (auto& edge : edges) edge.probability /= 2;
      edges.insert(edges.end(), ending.begin(), ending.end());
      edges = merged(std::move(edges));
    }
  }
}

void raise_tiny_probabilities(TestCase& test) {
  static const Rational least(1, 1000);
  for_each_action(test.game, [](Edges& edges) {
    const auto likeliest = std::ranges::max_element(edges, {}, &EditableGame::Edge::probability);
    for (auto& edge : edges) {
      if (edge.probability == 0 || edge.probability >= least ||
          likeliest->probability < 100 * least)
        continue;
      likeliest->probability -= 10 * least;
      edge.probability += 10 * least;
    }
  });
}

void make_rewards_positive(TestCase& test) {
  for (Node& node : test.game.nodes) node.reward = abs(node.reward);
  for_each_action(test.game, [](Edges& edges) { edges.reward = abs(edges.reward); });
}

void keep_first_actions(TestCase& test) {
  for (Node& node : test.game.nodes)
    node.actions.resize(std::min<std::size_t>(node.actions.size(), 1));
}

}  // namespace

const std::vector<Structure>& structures() {
  static const std::vector<Structure> table = {
      {"end components", [](TestCase& test) { leak_from(Stay::in_mec, test); }},
      {"long plays", [](TestCase& test) { leak_from(Stay::on_other_cycle, test); }},
      {"tiny probabilities", raise_tiny_probabilities},
      {"negative rewards", make_rewards_positive},
      {"choices", keep_first_actions}};
  return table;
}

}  // namespace ssggen::cases
