#include "generator/tailoring/entrances.hpp"

namespace ssggen::tailoring {
namespace {

using enum Verdict;

// So that a state with very many actions costs no more than another.
constexpr int most_actions_tried = 8;

/// The player who avoids states of this verdict. A further action of that player into one changes
/// no value.
Player loser_in(Verdict verdict) { return verdict == zero ? Player::maximizer : Player::minimizer; }

}  // namespace

void Entrances::open(const Scc& scc) {
  for (const Verdict verdict : verdicts) {
    for (const State state : scc.states[verdict]) {
      if (sketch_.sites[state].is_target) continue;
      hosts_[verdict].push_back(state);
      for (const Verdict other : {zero, one}) {
        if (other != verdict && (verdict == unknown || sketch_.totals.unknown == 0))
          other_hosts_[other].push_back(state);
      }
      for (Action action = state; action != none; action = sketch_.moves[action].next) {
        for (const Verdict needed : verdicts) {
          if (sketch_.moves[action].needs.has(needed)) needing_[needed].push_back(action);
        }
      }
    }
  }
}

bool Entrances::meet_a_need(State entry) {
  const Verdict verdict = sketch_.verdict_of(entry);
  for (std::vector<Action>& needing = needing_[verdict]; !needing.empty(); needing.pop_back()) {
    if (meet_need_of(needing.back(), entry)) return true;
  }
  return false;
}

bool Entrances::enter(State entry) {
  if (meet_a_need(entry)) return true;
  const Verdict verdict = sketch_.verdict_of(entry);
  for (std::vector<State>* hosts : {&hosts_[verdict], &other_hosts_[verdict]}) {
    while (!hosts->empty()) {
      State& host = random_.any_of(*hosts);
      if (extend(host, entry, Effort::within_budget)) return true;
      host = hosts->back();
      hosts->pop_back();
    }
  }
  return false;
}

bool Entrances::meet_need_of(Action action, State entry) {
  const Verdict verdict = sketch_.verdict_of(entry);
  if (!sketch_.moves[action].needs.has(verdict)) return false;
  sketch_.moves[action].needs.drop(verdict);
  sketch_.fix(action, entry);
  return true;
}

bool Entrances::enter_from(const Scc& scc, State entry, Effort effort) {
  const auto try_each = [&](bool is_target, const auto& way) {
    for (const Verdict verdict : verdicts) {
      for (State state = scc.states[verdict].last; state-- > scc.states[verdict].first;) {
        if (sketch_.sites[state].is_target == is_target && way(state)) return true;
      }
    }
    return false;
  };
  if (try_each(false, [&](State state) { return meet_need_of(state, entry); }) ||
      try_each(false, [&](State state) { return extend(state, entry, effort); }))
    return true;
  if (!try_each(true, [&](State state) { return leave_target(state, entry, effort); }))
    return false;
  // It gets a second way in, for tools that do not explore beyond targets.
  enter(entry);
  return true;
}

bool Entrances::leave_target(State target, State entry, Effort effort) {
  Move& move = sketch_.moves[target];
  if (move.needs.has(one)) {
    move.needs = {};
    move.reach = Reach::nowhere;
    sketch_.fix(target, entry);
    return true;
  }
  if (effort == Effort::within_budget) return false;
  if (sketch_.totals.max_transitions > 1) {
    move.reach = Reach::nowhere;
    sketch_.widen(target);
    sketch_.fix(target, entry);
  } else {
    sketch_.add_move(target, Reach::nowhere, {}, {entry});
  }
  return true;
}

Action Entrances::widenable(State state, Verdict verdict, Effort effort) const {
  const Budget& budget = sketch_.budget;
  Action action = state;
  for (int tried = 0; action != none && tried < most_actions_tried; ++tried) {
    const Move& move = sketch_.moves[action];
    const bool is_affordable = move.width == 1
                                   ? budget.probabilistic_actions > owed_probabilistic_actions
                                   : budget.widths > 0;
    if ((move.reach == Reach::anywhere || move.reach == within(verdict)) &&
        (effort == Effort::any || move.width < sketch_.totals.max_transitions) &&
        (effort != Effort::within_budget || is_affordable))
      return action;
    action = move.next;
  }
  return none;
}

bool Entrances::extend(State state, State entry, Effort effort) {
  const Budget& budget = sketch_.budget;
  const Verdict verdict = sketch_.verdict_of(entry);
  const bool has_same_verdict = sketch_.verdict_of(state) == verdict;
  const std::optional<Player>& owner = sketch_.sites[state].owner;
  const bool may_add = effort == Effort::any
                           ? has_same_verdict || !owner || *owner == loser_in(verdict)
                           : sketch_.sites[state].action_count < sketch_.totals.max_actions &&
                                 (effort == Effort::overspend || budget.actions > 0) &&
                                 (has_same_verdict || sketch_.may_own(state, loser_in(verdict)));
  const Action wider = widenable(state, verdict, effort);
  const auto left = [](std::int64_t count) { return std::max<std::int64_t>(count, 1); };
  // Towards another verdict, a new action is preferred: its owner avoids it, whereas a further
  // successor of an action would change values.
  if (may_add && (wider == none || !has_same_verdict ||
                  random_.happens(
                      left(budget.actions),
                      left(budget.actions) + left(budget.probabilistic_actions + budget.widths)))) {
    if (!has_same_verdict) sketch_.own(state, loser_in(verdict));
    sketch_.add_move(state, verdict == unknown ? Reach::anywhere : within(verdict), {}, {entry});
    return true;
  }
  if (wider == none) return false;
  sketch_.widen(wider);
  sketch_.fix(wider, entry);
  return true;
}

}  // namespace ssggen::tailoring
