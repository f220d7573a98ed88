#include "bench/measure.hpp"
#include "solver/iteration/bellman_operator.hpp"
#include "ssggen/solve.hpp"
#include "support/parallel.hpp"
#include "support/text.hpp"

namespace ssggen::bench {
namespace {

template <class Value>
double iteration_rate(const Game& game, unsigned threads) {
  const Problem problem(game.data());
  SubgameCutter cutter(problem);
  const Subgame& part = cutter.cut(problem.graph_analysis.unknown_states(), SelfLoops::keep);
  const BellmanOperator<Value> bellman(part, BellmanOperator<Value>::Update::simultaneous);
  std::vector<Value> values(part.graph.state_count(), Value{} + 0.5);
  std::vector<Value> next = values;
  const std::uint32_t iterations = 1 + 100'000'000 / game.transition_count();
  const Sample sample = measure([&] {
    with_threads(threads, [&] {
      for (std::uint32_t done = 0; done < iterations; ++done) {
        bellman.apply(values, next);
        values.swap(next);
      }
    });
  });
  return 1.0 * iterations * part.graph.transition_count() / sample.seconds;
}

/// Copies of one game side by side, behind a state that picks one.
Game side_by_side(const Game& game, std::uint32_t copies) {
  GameBuilder builder;
  const State start = builder.add_state(Player::maximizer);
  for (State first = 1; first < copies * game.state_count(); first += game.state_count()) {
    builder.add_action(start, {{first, 1}});
    for (const State state : game.states())
      game.is_target(state) ? builder.add_target() : builder.add_state(game.owner(state));
    for (const State state : game.states()) {
      for (const Action action : game.actions(state)) {
        std::vector<GameBuilder::Outcome> outcomes;
        for (const Transition transition : game.transitions(action))
          outcomes.push_back({first + game.successor(transition), game.probability(transition)});
        builder.add_action(first + state, outcomes);
      }
    }
  }
  return builder.build();
}

}  // namespace

void bench_bellman_operator() {
  print_head("Iterations on `random`, on one core, in million transitions a second.",
             {"States", "Plain loop", "One bound", "Ratio", "Both bounds at once"});
  for (const std::uint64_t states : {10'000, 1'000'000}) {
    const Game game = generate(sized("random", states), 1).game;
    const double plain = plain_iteration_rate(game);
    const double ours = iteration_rate<double>(game, 1);
    print_row({with_commas(states), figure(plain / 1e6), figure(ours / 1e6), figure(ours / plain),
               figure(iteration_rate<BoundPair>(game, 1) / 1e6)});
  }
}

void bench_iteration() {
  print_head("Iterating to 1e-6 on one thread, in multiples of the time of `bvi`.",
             {"Preset", "States", "`bvi`, s", "`bvi` with Gauss-Seidel", "`wp`"});
  for (const auto& [preset, states] : {std::pair("random", 10'000),
                                       {"random", 50'000},
                                       {"randomscc", 10'000},
                                       {"randomtree", 10'000},
                                       {"paper-random", 10'000}}) {
    const Game game = generate(sized(preset, states), 1).game;
    const auto solving = [&](const char* algorithm, bool gauss_seidel) {
      SolveOptions options;
      options.algorithm = algorithm;
      options.gauss_seidel = gauss_seidel;
      return
          [&, options] { return measure([&] { with_threads(1, [&] { solve(game, options); }); }); };
    };
    const auto [bvi, in_place, wp] =
        medians_in_turns(solving("bvi", false), solving("bvi", true), solving("wp", false));
    print_row({preset, with_commas(states), figure(bvi.seconds),
               figure(in_place.seconds / bvi.seconds), figure(wp.seconds / bvi.seconds)});
  }
}

void bench_threads() {
  print_head("Two threads against one.", {"Work", "Speed-up"});
  const Game large = generate(sized("random", 1'000'000), 1).game;
  print_row({"iterations on 1M states",
             figure(iteration_rate<BoundPair>(large, 2) / iteration_rate<BoundPair>(large, 1))});
  const auto compare = [](const std::string& name, const std::function<void()>& work) {
    print_row({name, figure(measure([&] { with_threads(1, work); }).seconds /
                            measure([&] { with_threads(2, work); }).seconds)});
  };
  const Game small = generate(sized("random", 2000), 1).game;
  const Game wide = side_by_side(small, 100);
  compare("solving 100 independent SCCs", [&] { solve(wide); });
  compare("solving a set of 100 games",
          [&] { parallel_jobs(100, [&](std::size_t) { solve(small); }); });
}

}  // namespace ssggen::bench
