// RandomSCC: consecutive segments of states, each made by Algorithm 3 and then joined into one SCC.
// Actions lead only into their own segment or beyond it, so that no two segments ever merge.
#include <algorithm>
#include <numeric>

#include "core/graph_analysis/sccs.hpp"
#include "generator/constructions.hpp"
#include "generator/procedures.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

/// How many SCCs with sizes in the range can add up to `total`; empty if low > high.
CountRange scc_counts(std::uint64_t total, CountRange sizes) {
  return {(total + sizes.high - 1) / sizes.high, total / sizes.low};
}

CountRange scc_sizes(const Recipe& recipe, const DrawSettings& settings) {
  const CountRange sizes = range_of(recipe, "scc-size");
  const CountRange counts = scc_counts(settings.inner.size(), sizes);
  if (counts.low > counts.high) {
    fail<UsageError>(
        "SCCs of {} to {} states cannot add up to the {} beside {}; widen --scc-size, "
        "or use --states {} --sinks {} --targets {}",
        sizes.low, sizes.high, counted(settings.inner.size(), "state"),
        counted(settings.absorbing().size(), "absorbing one"),
        counts.low * sizes.low + settings.absorbing().size(), settings.sinks.size(),
        settings.targets.size());
  }
  return sizes;
}

/// The first state of each segment, and the end of the last.
std::vector<State> draw_scc_bounds(std::uint32_t total, CountRange sizes, Random& random) {
  const CountRange possible = scc_counts(total, sizes);
  const std::uint64_t count =
      std::clamp(2 * std::uint64_t{total} / (sizes.low + sizes.high), possible.low, possible.high);
  std::vector<State> bounds(count + 1, 0);
  std::uint64_t left = total;
  for (std::uint64_t later = count; later-- > 0;) {
    const std::uint64_t must_take = left - std::min(left, later * sizes.high);
    const std::uint32_t size =
        random.in({std::max(sizes.low, must_take), std::min(sizes.high, left - later * sizes.low)});
    // The last draws are the most constrained, so each goes to a random place.
    const std::uint64_t drawn = count - later;
    bounds[drawn] = size;
    std::swap(bounds[drawn], bounds[random.between(1, drawn)]);
    left -= size;
  }
  std::partial_sum(bounds.begin(), bounds.end(), bounds.begin());
  return bounds;
}

/// The SCCs that the actions from `first_action` on form in the segment, counted from its start.
StateGroups sccs_within(Draft& draft, IndexRange segment, std::uint32_t first_action) {
  draft.sort_branches_from(first_action);
  const auto for_each_edge = [&](auto visit) {
    for (const std::uint32_t action : IndexRange{first_action, draft.actions_added()}) {
      for (const Branch branch : draft.branches_of(action)) {
        if (!segment.contains(branch.successor)) continue;
        visit(draft.source_of(action) - segment.first, branch.successor - segment.first);
      }
    }
  };
  std::vector<std::uint32_t> first_edge(segment.size() + 2, 0);
  for_each_edge([&](State from, State) { ++first_edge[from + 2]; });
  std::partial_sum(first_edge.begin(), first_edge.end(), first_edge.begin());
  std::vector<State> heads(first_edge.back());
  for_each_edge([&](State from, State to) { heads[first_edge[from + 1]++] = to; });

  StateGroups sccs;
  SccFinder(segment.size())
      .run(
          IndexRange{0, segment.size()},
          [&](State state, auto visit) {
            for (const std::uint32_t edge : IndexRange{first_edge[state], first_edge[state + 1]})
              visit(heads[edge]);
          },
          [&](std::span<const State> component) { sccs.add(component); });
  return sccs;
}

void make_one_scc(Generation& generation, IndexRange segment) {
  const auto pool = SuccessorPool::from(segment);
  const auto connect = [&](State from, State to) {
    generation.filler.add_action(from, pool, {to});
  };
  const std::uint32_t first_action = generation.draft.actions_added();
  forward_procedure(generation, {segment.first + 1, segment.last}, segment.first, connect);
  backward_procedure(generation, segment,
                     [&](State state) { generation.filler.add_action(state, pool); });

  const StateGroups sccs = sccs_within(generation.draft, segment, first_action);
  if (sccs.count() == 1) return;
  const auto any_state_of = [&](std::uint32_t scc) {
    return segment.first + sccs[scc][generation.random.pick({0, size32(sccs[scc])})];
  };
  for (const std::uint32_t scc : sccs.groups()) {
    const State from = any_state_of(scc);
    connect(from, any_state_of((scc + 1) % sccs.count()));
  }
}

}  // namespace

void check_scc(const Recipe& recipe) { scc_sizes(recipe, DrawSettings(recipe)); }

GeneratedGame make_scc(const Recipe& recipe, std::uint64_t seed, const BlockLink& link,
                       const Monitor& monitor) {
  DrawSettings settings(recipe);
  // Drawn uniformly, nearly all successors would lie in later segments.
  if (!settings.exit_share) settings.exit_share = Rational(2, 5);
  settings.has_next_block = link.next_seed.has_value();
  Generation generation(std::move(settings), seed, monitor);
  const std::vector<State> bounds = draw_scc_bounds(
      generation.settings.inner.size(), scc_sizes(recipe, generation.settings), generation.random);

  const auto connect = [&](State parent, State child) {
    const auto end = std::upper_bound(bounds.begin(), bounds.end(), parent);
    generation.filler.add_action(parent, SuccessorPool::from({end[-1], end[0]}), {child});
  };
  for (std::size_t index = 0; index + 1 < bounds.size(); ++index) {
    const IndexRange segment{bounds[index], bounds[index + 1]};
    if (index > 0)
      forward_procedure(generation, {segment.first, segment.first + 1}, bounds[index - 1], connect);
    make_one_scc(generation, segment);
  }
  if (!generation.settings.inner.empty())
    forward_procedure(generation, generation.settings.absorbing(), 0, connect);
  if (link.next_seed)
    connect(generation.random.pick({bounds.end()[-2], bounds.back()}), generation.settings.states);
  return {std::move(generation.draft).finish()};
}

}  // namespace ssggen
