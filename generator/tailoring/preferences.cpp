// A released preference never changes: requests and seeds must keep their games.
#include "generator/tailoring/preferences.hpp"

#include <algorithm>
#include <cmath>

namespace ssggen::tailoring {
namespace {

using S = const Situation&;
using Number = std::optional<double>;
using CountMember = Quantity CountsOf<Quantity>::*;
using C = CountsOf<Quantity>;

double least(S s, CountMember count) { return s.ranges[laws().counts.*count].low; }
double most(S s, CountMember count) { return s.ranges[laws().counts.*count].high; }

bool asks(S s, std::initializer_list<std::string_view> names) {
  return std::ranges::any_of(names, [&](auto name) { return s.request.find(name) != nullptr; });
}

Number times(S s, std::string_view name, double factor) {
  const Wish* wish = s.request.find(name);
  return wish != nullptr ? Number(nearest_double(wish->value) * factor) : std::nullopt;
}

Number of_states(S s, std::string_view name, double items = 1) {
  return times(s, name, least(s, &C::states) / 100 * items);
}

Number never(S) { return std::nullopt; }

/// The size of an SCC that allows the `max_distance` of the request; 0 if it has none.
double room_for_distance(S s) { return times(s, "max_distance", 1.5).value_or(0); }

/// How many states the cycles are spread over, unless a request says otherwise.
double states_for_cycles(S s) {
  return least(s, &C::unknown) > 0 ? least(s, &C::unknown) : least(s, &C::states) / 2;
}

Number asked_unknown(S s) {
  const Number zero = of_states(s, "sinks_pct");
  const Number one = of_states(s, "value_one_pct");
  if (zero && one && !asks(s, {"unknown_pct"})) return least(s, &C::states) - *zero - *one;
  return of_states(s, "unknown_pct");
}

double usual_unknown(S s) {
  const double room = most(s, &C::unknown);
  const double needed =
      std::max({2 * least(s, &C::mec_states), 1.25 * least(s, &C::biggest_cyclic_scc),
                1.25 * room_for_distance(s)});
  return std::clamp(needed, 0.4 * room, 0.95 * room);
}

Number asked_zero(S s) {
  const Number one = of_states(s, "value_one_pct");
  if (one && !asks(s, {"sinks_pct"})) return least(s, &C::states) - least(s, &C::unknown) - *one;
  return of_states(s, "sinks_pct");
}

double usual_actions(S s) {
  const double states = least(s, &C::states);
  const Number distance = times(s, "max_distance", 1);
  if (!distance) return 1.6 * states;
  // A short distance needs many successors. Roots are taken of integers, to be the same everywhere.
  mpz_class fan_out(states);
  mpz_root(fan_out.get_mpz_t(), fan_out.get_mpz_t(),
           static_cast<unsigned>(std::clamp(*distance * 2 / 3, 1.0, 64.0)));
  return std::clamp(fan_out.get_d(), 1.6, 100.0) * states;
}

double usual_probabilistic_actions(S s) {
  const double actions = least(s, &C::actions);
  if (!asks(s, {"avg_transitions", "transitions"})) return 0.3 * actions;
  return std::min((least(s, &C::transitions) - actions) / 1.5, 0.9 * actions);
}

double usual_max_transitions(S s) {
  const double further = least(s, &C::transitions) - least(s, &C::actions);
  return std::max(4.0, 2 + 1.5 * further / std::max(1.0, least(s, &C::probabilistic_actions)));
}

double usual_transitions(S s) {
  const double further = 1 + std::clamp((least(s, &C::max_transitions) - 2) / 3, 0.0, 3.0);
  return least(s, &C::actions) + further * least(s, &C::probabilistic_actions);
}

double usual_mecs(S s) {
  const Number size = of_states(s, "avg_mec_pct");
  if (size && *size > 0) return std::max(1.0, states_for_cycles(s) / 4 / std::max(*size, 1.0));
  if (least(s, &C::biggest_mec) == 0) return asks(s, {"biggest_mec_pct"}) ? 3 : 0;
  return std::clamp(states_for_cycles(s) / 4 / least(s, &C::biggest_mec), 1.0, 10.0);
}

double usual_mec_states(S s) {
  const double others = std::max(0.0, least(s, &C::mecs) - 1);
  const double biggest = least(s, &C::biggest_mec);
  const double size = asks(s, {"biggest_mec_pct", "biggest_mec"}) ? (biggest + 1) / 2 : 5;
  const double spare =
      std::max(0.0, std::min(states_for_cycles(s), most(s, &C::cyclic_states)) - biggest);
  return std::max(biggest, size) + std::min(others * size, std::max(others, spare / 2));
}

bool asks_for_biggest_scc(S s) { return asks(s, {"biggest_scc_pct", "biggest_scc"}); }

double usual_cyclic_sccs(S s) {
  const Interval sccs = s.ranges[laws().sccs];
  const double states = least(s, &C::states);
  const Number size = of_states(s, "avg_nonsingleton_scc_pct");
  if (asks(s, {"sccs", "avg_scc_pct"})) {
    const double merged_states = states - sccs.low;
    if (size) return merged_states / std::max(1.0, *size - 1);
    if (asks_for_biggest_scc(s))
      return 1.5 * merged_states / std::max(1.0, least(s, &C::biggest_cyclic_scc) - 1);
    return std::min(sccs.low / 2, merged_states / 4);
  }
  // Each needs a probabilistic action of its own, if it is unknown.
  const double affordable = least(s, &C::probabilistic_actions) / 2;
  const double filled = std::max(states_for_cycles(s) / 2, 1.5 * least(s, &C::mec_states));
  if (size) return std::max(1.0, std::min(affordable, filled / std::max(*size, 2.0)));
  if (!asks_for_biggest_scc(s))
    return std::min(affordable, room_for_distance(s) > filled / 5 ? 1.0 : 5.0);
  return std::max(
      1.0, std::min(affordable, 1.5 * filled / std::max(2.0, least(s, &C::biggest_cyclic_scc))));
}

Number asked_cyclic_states(S s) {
  const Wish* average = s.request.find("avg_scc_pct");
  if (average != nullptr && average->value > 0)
    return least(s, &C::states) + least(s, &C::cyclic_sccs) - 100 / nearest_double(average->value);
  return of_states(s, "avg_nonsingleton_scc_pct", least(s, &C::cyclic_sccs));
}

double usual_cyclic_states(S s) {
  const double cyclic_sccs = least(s, &C::cyclic_sccs);
  const double filled = std::min(
      states_for_cycles(s), std::max(states_for_cycles(s) / 2, 1.5 * least(s, &C::mec_states)));
  if (!asks_for_biggest_scc(s)) return std::max({filled, 3 * cyclic_sccs, room_for_distance(s)});
  const double biggest = of_states(s, "biggest_scc_pct").value_or(least(s, &C::biggest_cyclic_scc));
  const double others = (cyclic_sccs - 1) * std::max(2.0, 0.6 * biggest);
  return biggest + std::min(others, (least(s, &C::states) - biggest) / 2);
}

double mean_cyclic_scc(S s) {
  return least(s, &C::cyclic_states) / std::max(1.0, least(s, &C::cyclic_sccs));
}

double usual_depth(S s) {
  const double sccs = s.ranges[laws().sccs].low;
  const double spare_successors = least(s, &C::transitions) - least(s, &C::states) + 1;
  const double roomy =
      std::max(std::sqrt(sccs) / 2, 4 * sccs / spare_successors) + std::ilogb(sccs);
  const double usual = std::min(roomy, 2 + sccs / 2);
  // A distance that the biggest SCC has no room for must come from a chain of SCCs.
  const double distance = times(s, "max_distance", 1).value_or(0);
  return distance > least(s, &C::biggest_cyclic_scc) ? std::max(usual, 1.25 * distance) : usual;
}

}  // namespace

double Preference::value_in(const Situation& situation) const {
  const Interval open = situation.ranges[count];
  double value = 0;
  if (const Number wanted = asked(situation)) {
    value = *wanted;
  } else {
    // A value at the very end of its range would leave no choice for the counts that are fixed
    // later.
    const double middle = (open.low + open.high) / 2;
    value = usual(situation);
    if (value < open.low) value = std::min(1.25 * open.low, middle);
    if (value > open.high) value = std::max(0.8 * open.high, middle);
  }
  return std::clamp(std::round(value), open.low, open.high);
}

const std::vector<Preference>& preferences() {
  const C& c = laws().counts;
  static const std::vector<Preference> table = {
      {c.unknown, asked_unknown, usual_unknown},
      {c.zero, asked_zero, [](S s) { return most(s, &C::zero) / 2; }},
      {c.minimizer, [](S s) { return of_states(s, "min_states_pct"); },
       [](S s) { return least(s, &C::states) / 2; }},
      {c.actions, [](S s) { return times(s, "avg_actions", least(s, &C::states)); }, usual_actions},
      {c.max_actions, never,
       [](S s) { return std::max(4.0, 2 * least(s, &C::actions) / least(s, &C::states)); }},
      {c.probabilistic_actions,
       [](S s) { return times(s, "probabilistic_actions_pct", least(s, &C::actions) / 100); },
       usual_probabilistic_actions},
      {c.max_transitions, never, usual_max_transitions},
      {c.transitions, [](S s) { return times(s, "avg_transitions", least(s, &C::actions)); },
       usual_transitions},
      {c.mecs, never, usual_mecs},
      {c.mec_states, [](S s) { return of_states(s, "avg_mec_pct", least(s, &C::mecs)); },
       usual_mec_states},
      {c.biggest_mec, [](S s) { return of_states(s, "biggest_mec_pct"); },
       [](S s) { return 2 * least(s, &C::mec_states) / std::max(1.0, least(s, &C::mecs)); }},
      {c.cyclic_sccs, never, usual_cyclic_sccs},
      {c.cyclic_states, asked_cyclic_states, usual_cyclic_states},
      {c.biggest_cyclic_scc, [](S s) { return of_states(s, "biggest_scc_pct"); },
       [](S s) { return 2 * mean_cyclic_scc(s); }},
      {c.smallest_cyclic_scc, never, [](S s) { return mean_cyclic_scc(s) / 4; }},
      {c.depth, never, usual_depth},
  };
  return table;
}

}  // namespace ssggen::tailoring
