// Each law holds for every game whose states can all be reached. So no game meets a request that
// they refuse.
#include "generator/tailoring/laws.hpp"

#include <algorithm>

#include "core/game_data.hpp"

namespace ssggen::tailoring {
namespace {

/// The fewest steps in which one node leads to `count`, itself included, if each step makes the
/// `level` grow by `fan_out`.
double steps_to_reach(double count, double level, double fan_out) {
  double steps = 0;
  for (double reached = 1; reached < count; reached += level *= fan_out) ++steps;
  return steps;
}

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
  const Quantity has_probabilistic_actions = any(c.probabilistic_actions);
  add_sizes(c.states, c.actions, one, c.max_actions);
  at_most(c.probabilistic_actions, c.actions);
  add_sizes(c.probabilistic_actions, c.transitions - c.actions, one, c.max_transitions - one);
  at_most(c.max_transitions, c.states);
  at_most(smallest_probability * c.max_transitions, one);
  at_most(one - has_probabilistic_actions, smallest_probability);
  // An unknown state needs a probabilistic action, a state of value 0 and one of value 1.
  for (const Quantity needed : {c.probabilistic_actions, c.zero, c.one})
    at_most(any(c.unknown), needed);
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
  at_most(c.mec_states - c.mecs, c.cyclic_states - c.cyclic_sccs);
}

/// Returns how many SCCs there are.
Quantity add_sccs(const Counts& c) {
  Network& network = *c.states.network;
  const Quantity has_cyclic_sccs = any(c.cyclic_sccs);
  add_sizes(c.cyclic_sccs, c.cyclic_states, c.smallest_cyclic_scc, c.biggest_cyclic_scc);
  at_most(c.cyclic_states,
          c.smallest_cyclic_scc + (c.cyclic_sccs - has_cyclic_sccs) * c.biggest_cyclic_scc);
  at_most(has_cyclic_sccs + has_cyclic_sccs, c.smallest_cyclic_scc);
  at_most(c.smallest_cyclic_scc, c.biggest_cyclic_scc);
  at_most(c.cyclic_states, c.states);
  // These follow from the rules above, but interval propagation cannot derive them.
  const Quantity merged_states = c.cyclic_states - c.cyclic_sccs;
  add_sizes(c.cyclic_sccs, merged_states, c.smallest_cyclic_scc - has_cyclic_sccs,
            c.biggest_cyclic_scc - has_cyclic_sccs);
  at_most(c.cyclic_sccs, merged_states);
  const Quantity sccs = c.states - merged_states;
  at_most(c.cyclic_sccs, sccs);

  // Only Minimizer can leave the states of value 0, and only by a second action.
  network.add_rule([=](Ranges& at) {
    if (at[c.minimizer].high > 0 && at[c.max_actions].high > 1) return;
    at.narrow(c.biggest_cyclic_scc, 0,
              std::max(at[c.zero].high, at[c.states].high - at[c.zero].low));
  });
  return sccs;
}

void add_depth(const Counts& c, Quantity sccs) {
  Network& network = *c.states.network;
  const Quantity one = network.constant(1);
  at_most(c.depth, sccs);
  // Each state but the first needs a transition into it, and each cyclic SCC one more to close its
  // cycle.
  at_most(c.states + c.cyclic_sccs, c.transitions + one);
  // A spanning tree of the SCCs has at most one leaf, plus one for each transition beyond one a
  // state. Each path to a leaf is within the depth.
  at_most(sccs - one, (c.depth - one) * (c.transitions - c.states + one));
  network.add_rule([=](Ranges& at) {
    const double fan_out = at[c.max_actions].high * at[c.max_transitions].high;
    if (fan_out < 2) return;
    // The states of SCCs with several could all be on the first level.
    const double first_level = std::max(1.0, at[c.cyclic_states].high);
    at.narrow(c.depth, 1 + steps_to_reach(at[sccs].low, first_level, fan_out), largest_game_size);
  });
}

/// Unless the distance is asked for, these rules narrow nothing else.
Quantity add_distance(const Counts& c, Quantity sccs) {
  const Quantity distance = c.states.network->whole();
  at_most(distance + c.states.network->constant(1), c.states);
  c.states.network->add_rule([=](Ranges& at) {
    const bool is_asked = at[distance].low == at[distance].high;
    if (!is_asked) return;
    // A shortest path has one state of each SCC on a chain, and at most all further ones of cycles.
    const double states = at[c.states].high;
    const double longest = std::min(states, at[c.depth].high + states - at[sccs].low) - 1;
    const double fan_out = std::max(2.0, at[c.max_actions].high * at[c.max_transitions].high);
    at.narrow(distance, steps_to_reach(at[c.states].low, 1, fan_out), longest);
  });
  return distance;
}

/// With two levels, only the first SCC can lead to both value 0 and value 1. So the construction
/// needs all unknown states in it.
void add_extra_limits(const Counts& c, Quantity has_extra_limits) {
  c.states.network->add_rule([=](Ranges& at) {
    if (at[has_extra_limits].low == 0 || at[c.depth].high > 2) return;
    at.narrow(c.unknown, 0, std::max(1.0, at[c.biggest_cyclic_scc].high));
    if (at[c.unknown].low > 1)
      at.narrow(c.biggest_cyclic_scc, at[c.unknown].low, largest_game_size);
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
       {&c.states, &c.unknown, &c.zero, &c.one, &c.minimizer, &c.actions, &c.max_actions,
        &c.probabilistic_actions, &c.transitions, &c.max_transitions, &c.mecs, &c.mec_states,
        &c.biggest_mec, &c.cyclic_sccs, &c.cyclic_states, &c.biggest_cyclic_scc,
        &c.smallest_cyclic_scc, &c.depth})
    *quantity = count();
  const Quantity one = network.constant(1);
  const Quantity hundred = network.constant(100);
  const Quantity smallest_probability = network.real();
  equal(c.unknown + c.zero + c.one, c.states);
  add_branching(c, smallest_probability);
  add_mecs(c);
  sccs = add_sccs(c);
  add_depth(c, sccs);
  has_extra_limits = network.whole();
  add_extra_limits(c, has_extra_limits);
  const Quantity biggest_scc = c.biggest_cyclic_scc + (one - any(c.cyclic_sccs));
  at_most(c.biggest_mec, biggest_scc);
  at_most(c.states, sccs * biggest_scc);

  const auto share = [&](Quantity part) { return part * hundred / c.states; };
  const auto mean = [&](Quantity total, Quantity items, Quantity least, Quantity most) {
    const Quantity result = total / items;
    at_most(least, result);
    at_most(result, most);
    return result;
  };
  const Quantity probabilistic_share =
      mean(c.probabilistic_actions, c.actions, network.constant(0), one);
  const Quantity avg_transitions = mean(c.transitions, c.actions, one, c.max_transitions);
  // These redundant rules find a clash of shares and means before the number of actions is fixed.
  const Quantity further_successors = avg_transitions - one;
  at_most(probabilistic_share, further_successors + network.constant(1e-9));
  at_most(further_successors,
          probabilistic_share * (c.max_transitions - one) + network.constant(1e-9));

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
      {"probabilistic_actions_pct", part, probabilistic_share * hundred, "probabilistic_actions"},
      {"actions", whole, c.actions},
      {"probabilistic_actions", whole, c.probabilistic_actions},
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
      {"nonsingleton_sccs", whole, c.cyclic_sccs},
      {"smallest_nonsingleton_scc", whole, c.smallest_cyclic_scc},
      {"avg_nonsingleton_scc_pct", part,
       share(mean(c.cyclic_states, c.cyclic_sccs, c.smallest_cyclic_scc, c.biggest_cyclic_scc))},
      {"biggest_scc", whole, biggest_scc},
      {"max_distance", whole, add_distance(c, sccs)},
  };
}

const Laws& laws() {
  static const Laws all;
  return all;
}

}  // namespace ssggen::tailoring
