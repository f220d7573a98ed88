// The choices of states that fit one word, remembered by the variables that they depend on.
//
// Why it is right. Whether a guard holds depends only on the variables that it reads. The guards
// that hold settle which commands move together. What such a team does depends only on the
// variables that its updates read or write, and changes no other: so it flips the same bits in all
// states that agree on those. Each fact is learnt from ChoiceFinder, in the first state that needs
// it.
#pragma once

#include <map>

#include "formats/prism/exploring/choice_finder.hpp"
#include "support/word_map.hpp"

namespace ssggen::prism {

/// A state's values, packed as in its StateTable.
using StateWord = std::uint64_t;

class ChoiceMemory {
 public:
  struct Flip {
    StateWord bits;
    ProbabilityId probability;
  };

  /// `layout` has the program's variables, and no state.
  ChoiceMemory(const Program& program, const StateTable& layout, NumberTable& numbers,
               Decider& decider, Findings& findings);

  /// False if the guards differ so much that recalling would be slower than evaluating.
  bool is_promising() const { return guard_groups_.size() <= 100; }

  /// Calls `visit(command, flips)` for each choice, whose flips lead to ascending states. Returns
  /// the player; or `none`, perhaps after some calls, if the state must be learnt first.
  template <class Visit>
  std::uint32_t recall(StateWord state, Visit visit) const {
    std::uint32_t node = 0;
    for (const GuardGroup& group : guard_groups_) {
      const std::uint32_t* enabled = group.outcomes.find(state & group.mask);
      if (enabled == nullptr) return none;
      if (*enabled == 0) continue;
      const std::uint32_t* next = steps_.find(std::uint64_t{node} << 32 | *enabled);
      if (next == nullptr) return none;
      node = *next;
    }
    for (const std::uint32_t index : situations_[node].teams) {
      const Team& team = teams_[teams_of_situations_[index]];
      const IndexRange* flips = team.outcomes.find(state & team.mask);
      if (flips == nullptr) return none;
      visit(team.command, std::span(flips_).subspan(flips->first, flips->size()));
    }
    return situations_[node].player;
  }

  /// False if a variable leaves its range, after which the words no longer serve.
  bool learn(StateWord state);
  /// The transitions of the states that have been learnt.
  std::uint64_t effort() const { return effort_; }

 private:
  /// Guards that read much the same variables.
  struct GuardGroup {
    StateWord mask;
    /// The number of the set of those that hold; 0 for none.
    WordMap<std::uint32_t> outcomes;
  };
  struct Team {
    std::uint32_t command;
    StateWord mask;
    WordMap<IndexRange> outcomes;
  };
  /// For a set of enabled commands.
  struct Situation {
    std::uint32_t player = none;
    IndexRange teams;
  };

  StateWord mask_of(std::span<const CodeId> expressions) const;
  std::uint32_t learn_guards(StateWord state);
  std::uint32_t team_of(std::span<const std::uint32_t> commands);

  const Program& program_;
  const Findings& findings_;
  /// The states that have been learnt, and their successors.
  StateTable samples_;
  ChoiceFinder finder_;
  std::vector<GuardGroup> guard_groups_;
  std::vector<std::uint32_t> group_of_command_;
  std::map<std::vector<std::uint32_t>, std::uint32_t> enabled_sets_;
  /// A tree over those sets, group by group, whose nodes are the situations.
  WordMap<std::uint32_t> steps_;
  std::vector<Situation> situations_{1};
  std::vector<std::uint32_t> teams_of_situations_;
  std::map<std::vector<std::uint32_t>, std::uint32_t> team_numbers_;
  std::vector<Team> teams_;
  std::vector<Flip> flips_;
  std::uint64_t effort_ = 0;
};

}  // namespace ssggen::prism
