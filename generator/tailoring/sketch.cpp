#include "generator/tailoring/sketch.hpp"

#include <utility>

namespace ssggen::tailoring {

Sketch::Sketch(const Totals& wanted, ValueClass first)
    : totals(wanted),
      budget{std::int64_t{wanted.actions} - wanted.states,
             wanted.probabilistic_actions,
             std::int64_t{wanted.transitions} - wanted.actions - wanted.probabilistic_actions,
             {}},
      states(wanted.states),
      actions(wanted.states) {
  budget.owners[static_cast<std::size_t>(Player::minimizer)] = wanted.minimizer;
  budget.owners[static_cast<std::size_t>(Player::maximizer)] = wanted.states - wanted.minimizer;
  const ByValueClass<std::uint32_t> counts{{wanted.zero, wanted.unknown, wanted.one}};
  all[first] = {0, counts[first]};
  State next = counts[first];
  for (const ValueClass value_class : value_classes) {
    if (value_class == first) continue;
    all[value_class] = {next, next + counts[value_class]};
    next += counts[value_class];
  }
  actions.reserve(wanted.actions + wanted.actions / 64);
  fixed.reserve(wanted.states + wanted.states / 8);
}

IndexRange Sketch::forward_in_scc(State state) const {
  const State first = states[state].mec == none ? state + 1 : mecs[states[state].mec].last;
  return {first, std::max(first, scc_of(state).forward_end)};
}

std::uint32_t Sketch::room_of(const ActionSketch& sketched) const {
  std::uint32_t room = 0;
  if (sketched.reach == Reach::mec) room = mecs[states[sketched.source].mec].size();
  for (const ValueClass value_class : value_classes) {
    if (sketched.reach == Reach::anywhere || sketched.reach == within(value_class))
      room += reachable_count(scc_of(sketched.source), value_class);
  }
  return std::max(sketched.width, std::min(room, totals.max_transitions));
}

Action Sketch::add_action(State source, Reach reach, Needs needs,
                          std::initializer_list<State> known) {
  Action action = source;
  Action next = none;
  if (states[source].action_count++ > 0) {
    --budget.actions;
    action = size32(actions);
    next = std::exchange(actions[source].next, action);
    actions.emplace_back();
  }
  actions[action] = {source, 1, none, next, reach, needs};
  for (const State successor : known) fix(action, successor);
  widen(action, size32(known) + needs.count() - 1);
  return action;
}

void Sketch::fix(Action action, State successor) {
  fixed.push_back({successor, std::exchange(actions[action].first_fixed, size32(fixed))});
}

void Sketch::widen(Action action, std::uint32_t by) {
  if (by == 0) return;
  const std::uint32_t newly_probabilistic = actions[action].width == 1 ? 1 : 0;
  budget.probabilistic_actions -= newly_probabilistic;
  budget.widths -= by - newly_probabilistic;
  actions[action].width += by;
}

bool Sketch::may_own(State state, Player player) const {
  const std::optional<Player>& owner = states[state].owner;
  return owner ? *owner == player : budget.owners[static_cast<std::size_t>(player)] > 0;
}

void Sketch::own(State state, Player player) {
  if (!states[state].owner) --budget.owners[static_cast<std::size_t>(player)];
  states[state].owner = player;
}

}  // namespace ssggen::tailoring
