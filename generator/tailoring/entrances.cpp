#include "generator/tailoring/entrances.hpp"

namespace ssggen::tailoring {
namespace {

using enum ValueClass;

// This bounds the time spent on a state with very many actions.
constexpr int most_actions_tried = 8;

/// The player who avoids states of this value class. A further action of that player into one
/// changes no value.
Player loser_in(ValueClass value_class) {
  return value_class == zero ? Player::maximizer : Player::minimizer;
}

}  // namespace

void Entrances::open(const Scc& scc) {
  for (const ValueClass value_class : value_classes) {
    for (const State state : scc.states[value_class]) {
      if (sketch_.states[state].is_target) continue;
      sources_[value_class].push_back(state);
      for (const ValueClass other : {zero, one}) {
        if (other != value_class && (value_class == unknown || sketch_.totals.unknown == 0))
          other_sources_[other].push_back(state);
      }
      for (Action action = state; action != none; action = sketch_.actions[action].next) {
        for (const ValueClass needed : value_classes) {
          if (sketch_.actions[action].needs.has(needed)) needing_[needed].push_back(action);
        }
      }
    }
  }
}

bool Entrances::meet_a_need(State entry) {
  const ValueClass value_class = sketch_.value_class_of(entry);
  for (std::vector<Action>& needing = needing_[value_class]; !needing.empty(); needing.pop_back()) {
    if (meet_need_of(needing.back(), entry)) return true;
  }
  return false;
}

bool Entrances::enter_from_last_level(State entry) {
  const ValueClass value_class = sketch_.value_class_of(entry);
  const auto is_recent = [&](State state) {
    return sketch_.scc_of(state).level + 1 == sketch_.level_ends.size();
  };
  for (std::vector<Action>& needing = needing_[value_class];
       !needing.empty() && is_recent(sketch_.actions[needing.back()].source); needing.pop_back()) {
    if (meet_need_of(needing.back(), entry)) return true;
  }
  // The newest sources come last.
  for (std::vector<State>* sources : {&sources_[value_class], &other_sources_[value_class]}) {
    for (; !sources->empty() && is_recent(sources->back()); sources->pop_back()) {
      if (extend(sources->back(), entry, Effort::within_budget)) return true;
    }
  }
  return false;
}

bool Entrances::enter(State entry) {
  if (sketch_.enters_from_last_level && enter_from_last_level(entry)) return true;
  if (meet_a_need(entry)) return true;
  const ValueClass value_class = sketch_.value_class_of(entry);
  for (std::vector<State>* sources : {&sources_[value_class], &other_sources_[value_class]}) {
    while (!sources->empty()) {
      State& source = random_.any_of(*sources);
      if (extend(source, entry, Effort::within_budget)) return true;
      source = sources->back();
      sources->pop_back();
    }
  }
  return false;
}

bool Entrances::meet_need_of(Action action, State entry) {
  const ValueClass value_class = sketch_.value_class_of(entry);
  if (!sketch_.actions[action].needs.has(value_class)) return false;
  sketch_.actions[action].needs.drop(value_class);
  sketch_.fix(action, entry);
  return true;
}

bool Entrances::enter_from(const Scc& scc, State entry, Effort effort) {
  const auto try_each = [&](bool is_target, const auto& way) {
    for (const ValueClass value_class : value_classes) {
      for (State state = scc.states[value_class].last; state-- > scc.states[value_class].first;) {
        if (sketch_.states[state].is_target == is_target && way(state)) return true;
      }
    }
    return false;
  };
  if (try_each(false, [&](State state) { return meet_need_of(state, entry); }) ||
      try_each(false, [&](State state) { return extend(state, entry, effort); }))
    return true;
  if (!try_each(true, [&](State state) { return leave_target(state, entry, effort); }))
    return false;
  // The SCC gets a second incoming transition, for tools that do not explore beyond targets.
  enter(entry);
  return true;
}

bool Entrances::leave_target(State target, State entry, Effort effort) {
  ActionSketch& sketched = sketch_.actions[target];
  if (sketched.needs.has(one)) {
    sketched.needs = {};
    sketched.reach = Reach::nowhere;
    sketch_.fix(target, entry);
    return true;
  }
  if (effort == Effort::within_budget) return false;
  if (sketch_.totals.max_transitions > 1) {
    sketched.reach = Reach::nowhere;
    sketch_.widen(target);
    sketch_.fix(target, entry);
  } else {
    sketch_.add_action(target, Reach::nowhere, {}, {entry});
  }
  return true;
}

Action Entrances::widenable(State state, ValueClass value_class, Effort effort) const {
  const Budget& budget = sketch_.budget;
  Action action = state;
  for (int tried = 0; action != none && tried < most_actions_tried; ++tried) {
    const ActionSketch& sketched = sketch_.actions[action];
    const bool is_affordable = sketched.width == 1
                                   ? budget.probabilistic_actions > owed_probabilistic_actions
                                   : budget.widths > 0;
    if ((sketched.reach == Reach::anywhere || sketched.reach == within(value_class)) &&
        (effort == Effort::any || sketched.width < sketch_.totals.max_transitions) &&
        (effort != Effort::within_budget || is_affordable))
      return action;
    action = sketched.next;
  }
  return none;
}

bool Entrances::extend(State state, State entry, Effort effort) {
  const Budget& budget = sketch_.budget;
  const ValueClass value_class = sketch_.value_class_of(entry);
  const bool has_same_class = sketch_.value_class_of(state) == value_class;
  const std::optional<Player>& owner = sketch_.states[state].owner;
  const bool may_add = effort == Effort::any
                           ? has_same_class || !owner || *owner == loser_in(value_class)
                           : sketch_.states[state].action_count < sketch_.totals.max_actions &&
                                 (effort == Effort::overspend || budget.actions > 0) &&
                                 (has_same_class || sketch_.may_own(state, loser_in(value_class)));
  const Action wider = widenable(state, value_class, effort);
  const auto left = [](std::int64_t count) { return std::max<std::int64_t>(count, 1); };
  // Towards another value class, a new action is preferred: its owner avoids it, whereas a further
  // successor of an action would change values.
  if (may_add && (wider == none || !has_same_class ||
                  random_.happens(
                      left(budget.actions),
                      left(budget.actions) + left(budget.probabilistic_actions + budget.widths)))) {
    if (!has_same_class) sketch_.own(state, loser_in(value_class));
    sketch_.add_action(state, value_class == unknown ? Reach::anywhere : within(value_class), {},
                       {entry});
    return true;
  }
  if (wider == none) return false;
  sketch_.widen(wider);
  sketch_.fix(wider, entry);
  return true;
}

}  // namespace ssggen::tailoring
