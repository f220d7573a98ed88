// Each law holds for every game whose states can all be reached. So what they refuse is a
// contradiction, and no weakness of the construction.
#include "generator/tailoring/laws.hpp"

#include <algorithm>

#include "core/game_data.hpp"

namespace ssggen::tailoring {
namespace {

using Counts = CountsOf<Quantity>;

/// `count` sizes from `least` to `most`, one of which is `most`, add up to `total`.
void add_sizes(Quantity count, Quantity total, Quantity least, Quantity most) {
  const Quantity others = count - any(count);
  equal(any(count), any(most));
  at_most(most + others * least, total);
  at_most(total, count * most);
}

void add_branching(const Counts& c, Quantity smallest_probability) {
  Network& network = *c.states.network;
  const Quantity one = network.constant(1);
  const Quantity has_coins = any(c.coins);
  add_sizes(c.states, c.actions, one, c.max_actions);
  at_most(c.coins, c.actions);
  add_sizes(c.coins, c.transitions - c.actions, one, c.max_transitions - one);
  at_most(c.max_transitions, c.states);
  at_most(smallest_probability * c.max_transitions, one);
  at_most(one - has_coins, smallest_probability);
  // Without chance, and without an end on each side, every value is 0 or 1.
  for (const Quantity needed : {c.coins, c.zero, c.one}) at_most(any(c.unknown), needed);
}

void add_mecs(const Counts& c) {
  const Quantity one = c.states.network->constant(1);
  add_sizes(c.mecs, c.mec_states, one, c.biggest_mec);
  at_most(c.mec_states, c.unknown);
  // In each, Maximizer can stay and can leave; else its value is 0.
  at_most(c.mecs + c.minimizer, c.states);
  at_most(c.mecs + c.states, c.actions);
  at_most(c.mecs + c.states + c.max_actions, c.actions + one + one);
  at_most(one + any(c.mecs), c.max_actions);
  at_most(c.mec_states - c.mecs, c.ring_states - c.rings);
}

/// Returns how many SCCs there are.
Quantity add_sccs(const Counts& c) {
  Network& network = *c.states.network;
  const Quantity has_rings = any(c.rings);
  add_sizes(c.rings, c.ring_states, c.smallest_ring, c.biggest_ring);
  at_most(c.ring_states, c.smallest_ring + (c.rings - has_rings) * c.biggest_ring);
  at_most(has_rings + has_rings, c.smallest_ring);
  at_most(c.smallest_ring, c.biggest_ring);
  at_most(c.ring_states, c.states);
  // These follow from the above, but intervals would not find it out.
  const Quantity joins = c.ring_states - c.rings;
  add_sizes(c.rings, joins, c.smallest_ring - has_rings, c.biggest_ring - has_rings);
  at_most(c.rings, joins);
  const Quantity sccs = c.states - joins;
  at_most(c.rings, sccs);

  // Only Minimizer can leave the states of value 0, and only by a second action.
  network.add_rule([=](Ranges& at) {
    if (at[c.minimizer].high > 0 && at[c.max_actions].high > 1) return;
    at.narrow(c.biggest_ring, 0, std::max(at[c.zero].high, at[c.states].high - at[c.zero].low));
  });
  return sccs;
}

void add_depth(const Counts& c, Quantity sccs) {
  Network& network = *c.states.network;
  const Quantity one = network.constant(1);
  at_most(c.depth, sccs);
  // Each SCC but the first needs a way in, and one of several states a way round.
  at_most(c.states + c.rings, c.transitions + one);
  // A tree that spans the SCCs has a leaf more for each transition beyond one a state.
  at_most(sccs - one, (c.depth - one) * (c.transitions - c.states + one));
  network.add_rule([=](Ranges& at) {
    const double fan_out = at[c.max_actions].high * at[c.max_transitions].high;
    if (fan_out < 2) return;
    // The states of SCCs with several could all be on the first level.
    double level = std::max(1.0, at[c.ring_states].high);
    double depth = 1;
    for (double reached = 1; reached < at[sccs].low; reached += level *= fan_out) ++depth;
    at.narrow(c.depth, depth, largest_game_size);
  });
}

/// With two levels, only the first SCC has both ends after it.
void add_comforts(const Counts& c, Quantity comfort) {
  c.states.network->add_rule([=](Ranges& at) {
    if (at[comfort].low == 0 || at[c.depth].high > 2) return;
    at.narrow(c.unknown, 0, std::max(1.0, at[c.biggest_ring].high));
    if (at[c.unknown].low > 1) at.narrow(c.biggest_ring, at[c.unknown].low, largest_game_size);
  });
}

}  // namespace

Laws::Laws() {
  const auto count = [&] {
    const Quantity quantity = network.whole();
    at_most(quantity, network.constant(largest_game_size));
    return quantity;
  };
  CountsOf<Quantity>& c = counts;
  for (Quantity* quantity :
       {&c.states, &c.unknown, &c.zero, &c.one, &c.minimizer, &c.actions, &c.max_actions, &c.coins,
        &c.transitions, &c.max_transitions, &c.mecs, &c.mec_states, &c.biggest_mec, &c.rings,
        &c.ring_states, &c.biggest_ring, &c.smallest_ring, &c.depth})
    *quantity = count();
  const Quantity one = network.constant(1);
  const Quantity hundred = network.constant(100);
  const Quantity smallest_probability = network.real();
  equal(c.unknown + c.zero + c.one, c.states);
  add_branching(c, smallest_probability);
  add_mecs(c);
  sccs = add_sccs(c);
  add_depth(c, sccs);
  comfort = network.whole();
  add_comforts(c, comfort);
  const Quantity biggest_scc = c.biggest_ring + (one - any(c.rings));
  at_most(c.biggest_mec, biggest_scc);
  at_most(c.states, sccs * biggest_scc);

  const auto share = [&](Quantity part) { return part * hundred / c.states; };
  const auto mean = [&](Quantity total, Quantity items, Quantity least, Quantity most) {
    const Quantity result = total / items;
    at_most(least, result);
    at_most(result, most);
    return result;
  };
  const Quantity coin_share = mean(c.coins, c.actions, network.constant(0), one);
  const Quantity avg_transitions = mean(c.transitions, c.actions, one, c.max_transitions);
  // So that shares and means clash before the number of actions is known.
  const Quantity further_successors = avg_transitions - one;
  at_most(coin_share, further_successors + network.constant(1e-9));
  at_most(further_successors, coin_share * (c.max_transitions - one) + network.constant(1e-9));

  using enum Askable::Kind;
  askables = {
      {"states", whole, c.states},
      {"sinks_pct", part, share(c.zero), "sink_states"},
      {"unknown_pct", part, share(c.unknown), "unknown_states"},
      {"value_one_pct", part, share(c.one), "value_one_states"},
      {"min_states_pct", part, share(c.minimizer), "min_states"},
      {"sink_states", whole, c.zero},
      {"value_one_states", whole, c.one},
      {"unknown_states", whole, c.unknown},
      {"min_states", whole, c.minimizer},
      {"max_actions", whole, c.max_actions},
      {"avg_actions", average, mean(c.actions, c.states, one, c.max_actions), "actions"},
      {"probabilistic_actions_pct", part, coin_share * hundred, "probabilistic_actions"},
      {"actions", whole, c.actions},
      {"probabilistic_actions", whole, c.coins},
      {"max_transitions", whole, c.max_transitions},
      {"avg_transitions", average, avg_transitions, "transitions"},
      {"smallest_probability", probability, smallest_probability},
      {"transitions", whole, c.transitions},
      {"mecs", whole, c.mecs},
      {"biggest_mec_pct", part, share(c.biggest_mec), "biggest_mec"},
      {"avg_mec_pct", part, share(mean(c.mec_states, c.mecs, any(c.mecs), c.biggest_mec))},
      {"biggest_mec", whole, c.biggest_mec},
      {"sccs", whole, sccs, "avg_scc_pct"},
      {"biggest_scc_pct", part, share(biggest_scc), "biggest_scc"},
      {"avg_scc_pct", part, hundred / sccs},
      {"scc_depth", whole, c.depth},
      {"nonsingleton_sccs", whole, c.rings},
      {"smallest_nonsingleton_scc", whole, c.smallest_ring},
      {"avg_nonsingleton_scc_pct", part,
       share(mean(c.ring_states, c.rings, c.smallest_ring, c.biggest_ring))},
      {"biggest_scc", whole, biggest_scc},
  };
}

const Laws& laws() {
  static const Laws all;
  return all;
}

}  // namespace ssggen::tailoring
