// Which commands are enabled in a state that fits one word, remembered by the variables that the
// guards read.
//
// Why it is right. Whether a condition holds depends only on the variables that it reads. A guard
// that reads many is split at its Boolean operators into conditions that read few, and its value
// follows from theirs. So states whose conditions all come out alike, a situation, have the same
// enabled commands.
#pragma once

#include <map>

#include "formats/exploring/choice_finder.hpp"
#include "support/word_map.hpp"

namespace ssggen::symbolic {

/// A state's values, packed as in its StateTable.
using StateWord = std::uint64_t;

/// A condition that reads at most so many bits has few cases, which are soon all learnt.
constexpr int few_bits = 12;

class GuardMemory {
 public:
  GuardMemory(const Program& program, const StateTable& layout);

  /// False if the guards differ so much that recalling would be slower than evaluating.
  bool is_promising() const { return groups_.size() <= 100; }

  /// The number of the state's situation, or `none` if that must be learnt first.
  std::uint32_t recall(StateWord state) const {
    std::uint32_t node = 0;
    for (const Group& group : groups_) {
      const std::uint32_t* result = group.results.find(state & group.mask);
      if (result == nullptr) return none;
      if (*result == 0) continue;
      const std::uint32_t* next = steps_.find(std::uint64_t{node} << 32 | *result);
      if (next == nullptr) return none;
      node = *next;
    }
    return node;
  }

  /// The finder must be at this state.
  std::uint32_t learn(StateWord state, const ChoiceFinder& finder);

 private:
  /// Conditions that read much the same variables.
  struct Group {
    StateWord mask;
    /// Those that are parts of guards.
    std::vector<CodeId> parts;
    /// The number of what its conditions come to; 0 if all are false.
    WordMap<std::uint32_t> results;
  };

  void form_groups(const StateTable& layout, int too_many_bits);
  std::uint32_t result_of(std::uint32_t group, const ChoiceFinder& finder);

  const Program& program_;
  std::vector<Group> groups_;
  /// `none` for a guard that is split.
  std::vector<std::uint32_t> group_of_command_;
  std::map<std::vector<std::uint32_t>, std::uint32_t> result_numbers_;
  /// A tree over the results, group by group, whose nodes are the situations.
  WordMap<std::uint32_t> steps_;
  std::uint32_t node_count_ = 1;
};

}  // namespace ssggen::symbolic
