#include "core/graph.hpp"

#include <algorithm>
#include <numeric>

namespace ssggen {

StateSet set_of(std::span<const State> states, std::uint32_t state_count) {
  StateSet set(state_count, false);
  for (const State state : states) set[state] = true;
  return set;
}

std::vector<State> members_of(const StateSet& set) {
  std::vector<State> states;
  for (const State state : IndexRange{0, size32(set)}) {
    if (set[state]) states.push_back(state);
  }
  return states;
}

void Graph::clear() {
  first_action.assign(1, 0);
  first_transition.assign(1, 0);
  successors.clear();
}

std::vector<bool> Graph::actions_of(const StateSet& among) const {
  std::vector<bool> marks(among.empty() ? 0 : action_count(), false);
  for (const State state : IndexRange{0, size32(among)}) {
    for (const Action action : among[state] ? actions(state) : IndexRange()) marks[action] = true;
  }
  return marks;
}

std::vector<Transition> Graph::transition_starts() const {
  std::vector<Transition> starts;
  starts.reserve(first_action.size());
  for (const Action action : first_action) starts.push_back(first_transition[action]);
  return starts;
}

std::vector<std::uint32_t> StateGroups::group_of_states(std::uint32_t state_count) const {
  std::vector<std::uint32_t> group_of(state_count, none);
  for (const std::uint32_t group : groups()) {
    for (const State state : (*this)[group]) group_of[state] = group;
  }
  return group_of;
}

StateGroups grouped_by(const std::vector<std::uint32_t>& keys) {
  StateGroups groups;
  groups.first.assign(*std::ranges::max_element(keys) + 3, 0);
  for (const std::uint32_t key : keys) ++groups.first[key + 2];
  std::partial_sum(groups.first.begin(), groups.first.end(), groups.first.begin());
  groups.members.resize(keys.size());
  for (const std::uint32_t item : IndexRange{0, size32(keys)})
    groups.members[groups.first[keys[item] + 1]++] = item;
  groups.first.pop_back();
  return groups;
}

}  // namespace ssggen
