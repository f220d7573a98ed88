// Well-mixed clusters in a row, between a sink and a target. Every action leaves its cluster with
// the probability `leak`, and splits that between the two neighbours in a ratio of its own. So the
// players fight over where in a cluster the play spends its time.
#include <array>

#include "core/assembler.hpp"
#include "generator/constructions.hpp"
#include "generator/geometry/roles.hpp"
#include "support/fail.hpp"
#include "support/numbers.hpp"

namespace ssggen {
namespace {

std::uint32_t cluster_count(const Recipe& recipe) {
  if (const Rational leak = share_of(recipe, "leak"); sgn(leak) == 0 || leak == 1)
    fail<UsageError>("--leak must be above 0 and below 1");
  const std::uint64_t inner = require_states(recipe, 3) - 2;
  const std::uint64_t count = recipe.get("clusters") == "auto"
                                  ? std::min<std::uint64_t>(10, (inner + 2) / 3)
                                  : count_of(recipe, "clusters");
  require_states(recipe, count + 2, "clusters");
  return static_cast<std::uint32_t>(count);
}

/// A probability in two parts, for each number of tenths in the first.
using Splits = std::array<std::array<ProbabilityId, 2>, 10>;

Splits splits_of(const Rational& whole, NumberTable& numbers) {
  Splits splits{};
  for (const std::uint32_t tenths : IndexRange{1, 10}) {
    const Rational part = whole * ratio(tenths, 10);
    splits[tenths] = {numbers.intern(part), numbers.intern(whole - part)};
  }
  return splits;
}

}  // namespace

SizeEstimate estimate_clusters(const Recipe& recipe) {
  cluster_count(recipe);
  const auto states = static_cast<double>(count_of(recipe, "states"));
  return {states, 8 * states, 0};
}

GeneratedGame make_clusters(const Recipe& recipe, std::uint64_t seed, const Monitor& monitor) {
  const std::uint32_t count = cluster_count(recipe);
  const auto sink = static_cast<State>(count_of(recipe, "states") - 2);
  // A cluster's place in the row counts from 1, with the sink at 0. States are numbered from the
  // middle cluster on, so that state 0 lies in it.
  const std::uint32_t middle = (count + 1) / 2;
  const auto cluster_at = [&](std::uint32_t place) -> IndexRange {
    if (place == 0) return {sink, sink + 1};
    if (place > count) return {sink + 1, sink + 2};
    const std::uint64_t index = (std::uint64_t{place} + count - middle) % count;
    return {static_cast<State>(index * sink / count),
            static_cast<State>((index + 1) * sink / count)};
  };

  Random random(seed);
  Roles roles(recipe, random);
  GameAssembler game;
  game.reserve(sink + 2, std::size_t{2} * sink + 2, std::size_t{8} * sink + 2);
  const Splits staying = splits_of(1 - share_of(recipe, "leak"), game.numbers());
  const Splits leaving = splits_of(share_of(recipe, "leak"), game.numbers());
  for (const std::uint32_t index : IndexRange{0, count}) {
    const auto place = static_cast<std::uint32_t>((std::uint64_t{index} + middle - 1) % count + 1);
    const IndexRange own = cluster_at(place);
    const IndexRange before = cluster_at(place - 1);
    const IndexRange behind = cluster_at(place + 1);
    for (const State state : own) {
      for (const std::uint32_t action : IndexRange{0, roles.next_has_choice() ? 2U : 1U}) {
        const auto& stays = staying[random.between(2, 8)];
        const auto& leaves = leaving[random.between(4, 6)];
        // The first actions form a cycle, so that each state is reachable.
        const State next_in_cycle = state + 1 < own.last ? state + 1 : own.first;
        // The items of a braced list are evaluated in order.
        game.add_action({{random.pick(before), leaves[0]},
                         {action == 0 ? next_in_cycle : random.pick(own), stays[0]},
                         {random.pick(own), stays[1]},
                         {random.pick(behind), leaves[1]}});
      }
      game.close_state(roles.next_owner());
      monitor.tick("drawing", state, sink);
    }
  }
  game.close_state(roles.next_owner());
  game.close_state(roles.next_owner(), true);
  return {std::move(game).finish()};
}

}  // namespace ssggen
