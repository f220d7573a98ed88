#include "harness/inspecting/interior.hpp"

#include <numeric>

#include "core/graph_analysis/mecs.hpp"
#include "core/graph_analysis/qualitative.hpp"
#include "core/graph_analysis/sccs.hpp"
#include "solver/iteration/closing.hpp"
#include "solver/options.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

Components largest_first(const StateGroups& found, std::uint32_t state_count) {
  std::vector<State> least_states;
  for (const std::uint32_t group : found.groups())
    least_states.push_back(std::ranges::min(found[group]));
  std::vector<std::uint32_t> order(found.count());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, [&](std::uint32_t group) {
    return std::pair(-std::ssize(found[group]), least_states[group]);
  });
  Components components{.bottom_up = std::vector<std::uint32_t>(found.count())};
  for (const std::uint32_t group : order) {
    components.bottom_up[group] = components.groups.count();
    components.groups.add(found[group]);
    std::sort(components.groups.members.end() - std::ssize(found[group]),
              components.groups.members.end());
  }
  components.of_states = components.groups.group_of_states(state_count);
  return components;
}

Components mecs_of(const GameData& game, const Monitor& monitor) {
  const Predecessors predecessors(game.graph);
  const std::vector<State> among = game.has_property()
                                       ? analyze_graph(game, predecessors, monitor).unknown_states()
                                       : members_of(StateSet(game.graph.state_count(), true));
  return largest_first(find_mecs(game.graph, predecessors, among, monitor),
                       game.graph.state_count());
}

/// An SCC's bounds cannot close before those of its successors. Its own delay is the number of
/// iterations by which it closes later than they do.
std::vector<SlowState> slowest_states(const GameInterior& interior, const Closings& closings,
                                      std::uint64_t count) {
  const auto lateness = [&](State state) {
    return std::pair(closings.of_states[state].iteration, closings.of_states[state].last_gap);
  };
  const Components& sccs = interior.sccs;
  struct Hold {
    State slowest;
    std::uint32_t holder;
    std::uint64_t delay;
  };
  std::vector<Hold> holds(sccs.groups.count());
  for (const std::uint32_t scc : sccs.bottom_up) {
    const State slowest = std::ranges::max(sccs.groups[scc], {}, lateness);
    const std::uint64_t own = lateness(slowest).first;
    const Hold* latest = nullptr;
    for (const State state : sccs.groups[scc]) {
      for (const State next : lateness(state).first == 0
                                  ? std::span<const State>()
                                  : interior.game.data().graph.all_successors(state)) {
        const Hold& other = holds[sccs.of_states[next]];
        if (sccs.of_states[next] == scc || lateness(next).first == 0) continue;
        if (latest == nullptr || lateness(other.slowest) > lateness(latest->slowest))
          latest = &other;
      }
    }
    const std::uint64_t delay =
        own - std::min(own, latest == nullptr ? 0 : lateness(latest->slowest).first);
    holds[scc] = latest != nullptr && latest->delay > delay
                     ? Hold{slowest, latest->holder, latest->delay}
                     : Hold{slowest, scc, delay};
  }

  std::vector<State> order;
  for (const State state : interior.game.states()) {
    if (lateness(state).first > 0) order.push_back(state);
  }
  std::ranges::stable_sort(order, std::greater(), lateness);
  order.resize(std::min<std::uint64_t>(order.size(), count));
  std::vector<SlowState> slowest;
  for (const State state : order) {
    const Closing& closing = closings.of_states[state];
    const Hold& hold = holds[sccs.of_states[state]];
    slowest.push_back(
        {state,
         closing.iteration <= closings.iterations ? std::optional(closing.iteration) : std::nullopt,
         closing.is_upper_late, hold.holder, interior.mecs.of_states[holds[hold.holder].slowest],
         std::min(hold.delay, closings.iterations)});
  }
  return slowest;
}

}  // namespace

InspectPlan InspectPlan::of(const Arguments& arguments) {
  constexpr std::uint64_t default_most_iterations = 100'000;
  InspectPlan plan{arguments.count("slowest").value_or(0),
                   arguments.has("trace") || arguments.has("html")};
  SolveOptions& options = plan.iteration;
  options.max_iterations = default_most_iterations;
  for (const SolveOption& option : solve_options()) {
    if (const std::string name(option.name); arguments.has(name) && !option.names_a_file())
      option.set_in(options, arguments.text(name));
  }
  if (!arguments.has("algorithm")) return plan;
  options.algorithm = arguments.text("algorithm");
  if (named(algorithms(), options.algorithm, "algorithm").iterate == nullptr)
    fail<UsageError>("{} has no bounds for each iteration; use vi, bvi, ovi or wp",
                     options.algorithm);
  algorithm_for(options);
  return plan;
}

GameInterior look_inside(const Game& game, const InspectPlan& plan, const Monitor& monitor) {
  require_no_step_bound(game.objective(), "inspected");
  const GameData& data = game.data();
  if (plan.slowest > 0 && !data.has_property()) fail<UsageError>("--slowest needs a property");
  GameInterior interior{
      game, mecs_of(data, monitor),
      largest_first(find_sccs(data.masked_arena().graph, monitor), game.state_count())};
  if (!data.has_property()) return interior;
  interior.solution =
      plan.solution ? *plan.solution : solve(game, {.monitor = monitor, .every_state = true});
  monitor.check();
  if (!interior.solution->converged) fail<NotAchieved>("its values could not be found");
  if (plan.slowest == 0 && !plan.wants_trace) return interior;

  SolveOptions options = plan.iteration;
  options.monitor = monitor;
  if (options.algorithm.empty())
    options.algorithm = may_be_infinite(game.objective()) ? "vi" : "bvi";
  interior.algorithm = options.algorithm;
  if (plan.slowest > 0) {
    const Closings closings = closings_under(game, options);
    interior.slowest = slowest_states(interior, closings, plan.slowest);
    interior.iterations = closings.iterations;
  }
  options.trace = plan.wants_trace;
  if (plan.wants_trace) interior.trace = solve(game, options).trace;
  monitor.check();
  return interior;
}

}  // namespace ssggen
