#include "core/graph_analysis/mecs.hpp"
#include "core/graph_analysis/qualitative.hpp"
#include "core/graph_analysis/sccs.hpp"
#include "ssggen/error.hpp"
#include "tests/helpers/catch.hpp"
#include "tests/helpers/naive.hpp"
#include "tests/helpers/small_games.hpp"

namespace ssggen::test {
namespace {

Partition partition_of(const StateGroups& groups) {
  Partition partition;
  for (const auto group : groups.groups())
    partition.emplace(groups[group].begin(), groups[group].end());
  return partition;
}

void compare_with_naive(const Game& game) {
  const Graph& graph = game.data().graph;
  const StateGroups sccs = find_sccs(graph, {});
  REQUIRE(partition_of(sccs) == naive_sccs(game));
  const auto scc_of = sccs.group_of_states(game.state_count());
  bool is_ordered = true;
  for (const State state : game.states()) {
    for (const State next : graph.all_successors(state))
      is_ordered &= scc_of[next] <= scc_of[state];
  }
  REQUIRE(is_ordered);

  const Predecessors predecessors(graph);
  const Qualitative found = analyze_graph(game.data(), predecessors, {});
  StateSet positive;
  StateSet sure;
  for (const State state : game.states()) {
    if (found.value_classes[state] != ValueClass::zero) positive.insert(state);
    if (found.value_classes[state] == ValueClass::one) sure.insert(state);
  }
  REQUIRE(positive == naive_positive_states(game));
  REQUIRE(sure == naive_almost_sure_states(game));

  for (const auto& states : {sccs.members, found.unknown_states()}) {
    REQUIRE(partition_of(find_mecs(graph, predecessors, states, {})) ==
            naive_mecs(game, {states.begin(), states.end()}));
  }
}

}  // namespace

TEST_CASE("SCCs, MECs and the values 0 and 1 match naive versions on small games") {
  for (std::uint64_t seed = 0; seed < 4000; ++seed) {
    CAPTURE(seed);
    compare_with_naive(small_game(seed, seed % 4 == 0 ? 25 : 7));
  }
}

TEST_CASE("the local searches for MECs and traps match naive versions on long games") {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    compare_with_naive(banded_game(seed, 200));
  }
}

TEST_CASE("graph analysis agrees with brute-force values") {
  for (std::uint64_t seed = 0; seed < 500; ++seed) {
    CAPTURE(seed);
    const Game game = small_game(seed, 5);
    const auto values = brute_force_values(game);
    const auto value_classes =
        analyze_graph(game.data(), Predecessors(game.data().graph), {}).value_classes;
    for (const State state : game.states()) {
      REQUIRE((value_classes[state] == ValueClass::zero) == (values[state] == 0));
      REQUIRE((value_classes[state] == ValueClass::one) == (values[state] == 1));
    }
  }
}

TEST_CASE("the builder merges successors and refuses what is no game") {
  GameBuilder builder;
  const State state = builder.add_state(Player::minimizer);
  const State target = builder.add_target();
  const auto fault = [&] { return message_of<UsageError>([&] { builder.build(); }); };
  CHECK_CONTAINS(fault(), "state 0 has no action");
  builder.add_action(state, {{target, {1, 4}}, {state, {1, 2}}, {target, {1, 4}}});
  const Game game = builder.build();
  CHECK(game.transitions(0).size() == 2);
  CHECK(game.successor(1) == target);
  CHECK(game.probability(1) == Rational(1, 2));
  builder.add_action(state, {{target, {2, 3}}});
  CHECK_CONTAINS(fault(), "sum to 2/3");
}

}  // namespace ssggen::test
