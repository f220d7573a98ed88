// The choices of states that fit one word, remembered by the variables that they depend on.
//
// Why it is right. The enabled commands settle which of them move together. What some commands do
// depends only on the variables that their updates read or write, and changes no other: so they
// flip the same bits in all states that agree on those. A team that touches many variables is
// split into squads that write different ones. Its branches are then all the ways to pick a branch
// of each squad, and no two of them have the same successor. Each fact is learnt from ChoiceFinder,
// in the first state that needs it.
#pragma once

#include "formats/exploring/guard_memory.hpp"

namespace ssggen::symbolic {

class ChoiceMemory {
 public:
  struct Flip {
    StateWord bits;
    ProbabilityId probability;
  };
  using Flips = std::span<const Flip>;

  /// `layout` has the program's variables, and no state.
  ChoiceMemory(const Program& program, const StateTable& layout, NumberTable& numbers,
               Decider& decider, Findings& findings);

  bool is_promising() const { return guards_.is_promising(); }

  /// Calls `visit(command, label, flips)` for each choice, whose flips lead to ascending states.
  /// Returns the player; or `none`, perhaps after some calls, if the state must be learnt first.
  /// Any thread may call it, with a `buffer` of its own.
  template <class Visit>
  std::uint32_t recall(StateWord state, std::vector<Flip>& buffer, Visit visit) const {
    const std::uint32_t node = guards_.recall(state);
    if (node >= situations_.size()) return none;
    for (const std::uint32_t index : situations_[node].teams) {
      const Team& team = teams_of_situations_[index];
      const Flips flips = team.squads.size() == 1
                              ? flips_of(squads_of_teams_[team.squads.first], state)
                              : combine(team, state, buffer, nullptr);
      if (flips.empty()) return none;
      visit(team.command, team.label, flips);
    }
    return situations_[node].player;
  }

  /// False if the state has a fault, or a variable leaves its range. The memory then no longer
  /// serves.
  bool learn(StateWord state);
  /// The choices and transitions that have been learnt.
  std::uint64_t effort() const { return effort_; }

 private:
  struct Squad {
    std::vector<std::uint32_t> commands;
    StateWord mask;
    WordMap<IndexRange> flips;
  };
  struct Team {
    std::uint32_t command;
    std::uint32_t label;
    IndexRange squads;
  };
  /// For a set of enabled commands.
  struct Situation {
    std::uint32_t player = none;
    IndexRange teams;
  };
  struct Footprint {
    StateWord touched = 0;
    StateWord written = 0;
    /// It may then read what another command has just written.
    bool has_later_level = false;
  };
  using Product = std::pair<ProbabilityId, ProbabilityId>;

  /// Empty if they are not known.
  Flips flips_of(std::uint32_t squad, StateWord state) const {
    const IndexRange* flips = squads_[squad].flips.find(state & squads_[squad].mask);
    return flips == nullptr ? Flips() : std::span(flips_).subspan(flips->first, flips->size());
  }
  /// The same for several squads. If a product is not known, it goes to `missing`, if that is
  /// given.
  Flips combine(const Team& team, StateWord state, std::vector<Flip>& buffer,
                std::vector<Product>* missing) const;
  Footprint footprint_of(std::uint32_t command) const;
  std::uint32_t squad_of(std::span<const std::uint32_t> commands, StateWord mask);
  Team team_of(std::span<const std::uint32_t> commands);
  void learn_team(const Team& team, StateWord state);
  void learn_products(const Team& team, StateWord state);

  const Program& program_;
  const Findings& findings_;
  NumberTable& numbers_;
  /// The states that have been learnt, and their successors.
  StateTable samples_;
  ChoiceFinder finder_;
  GuardMemory guards_;
  std::vector<Footprint> footprints_;
  std::vector<Situation> situations_;
  std::vector<Team> teams_of_situations_;
  std::map<std::vector<std::uint32_t>, Team> teams_;
  std::vector<std::uint32_t> squads_of_teams_;
  std::map<std::vector<std::uint32_t>, std::uint32_t> squad_numbers_;
  std::vector<Squad> squads_;
  std::vector<Flip> flips_;
  WordMap<ProbabilityId> products_;
  std::uint64_t effort_ = 0;
};

}  // namespace ssggen::symbolic
