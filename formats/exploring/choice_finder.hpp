#pragma once

#include "formats/exploring/command_probabilities.hpp"
#include "formats/exploring/guard_index.hpp"
#include "formats/exploring/state_writer.hpp"

namespace ssggen::symbolic {

/// Runs a program's commands in one state at a time, and adds their successors to the table.
class ChoiceFinder {
 public:
  ChoiceFinder(const Program& program, StateTable& states, NumberTable& numbers, Decider& decider,
               Findings& findings);

  /// In the file's order of their first commands. They last until the next call.
  const std::vector<Choice>& find(State state);

  /// The same without running any update, so the choices have no branches of any meaning.
  const std::vector<Choice>& find_teams(State state);
  /// The merged branches of these commands together, in the state of the last `find_teams`.
  const std::vector<Branch>& run(std::span<const std::uint32_t> commands);

  // Of the state at hand.
  const std::vector<Branch>& branches() const { return branches_; }
  const Valuation& values() const { return values_; }
  const std::vector<std::uint32_t>& enabled_commands() const { return enabled_; }
  /// The commands that move together in the choice.
  std::span<const std::uint32_t> team_of(const Choice& choice) const;
  /// Throws InputError unless there is just one.
  std::uint32_t owner() const {
    return owner_of(program_, choices_, [&](std::uint32_t command) { return where(command); });
  }

 private:
  std::string state_text() const { return describe(program_.variables, values_.data()); }
  std::string where(std::uint32_t command) const;

  void load(State state);
  void find_choices();
  template <class Work>
  void naming_faults(Work work);
  void resolve_successors();
  std::uint32_t add_synchronised_choices(std::uint32_t next);
  void count_branches(double count, std::uint32_t command);
  void add_choice();
  void add_branches();
  std::uint32_t request_successor();
  void assign(const Assignment& assignment, const Valuation& before, std::uint32_t command);

  const Program& program_;
  StateTable& states_;
  NumberTable& numbers_;
  Decider& decider_;
  Findings& findings_;
  GuardIndex guards_;
  CommandProbabilities probabilities_;

  // The state at hand. All of these are members only so that their memory is reused.
  Valuation values_;
  std::vector<std::uint32_t> enabled_;
  /// For each choice as it is made: its first branch, and its team's place in the members.
  std::vector<std::pair<std::uint32_t, IndexRange>> teams_;
  std::vector<std::uint32_t> team_members_;
  /// Vector and command.
  std::vector<std::pair<std::uint32_t, std::uint32_t>> synchronising_;
  std::vector<IndexRange> by_module_;
  std::vector<std::uint32_t> picked_commands_;
  std::vector<Choice> choices_;
  /// Until the table has answered, with requests in the place of successors.
  std::vector<Branch> branches_;
  std::vector<State> successors_;
  double branches_tried_ = 0;
  bool runs_updates_ = true;

  // The choice at hand.
  std::vector<std::uint32_t> partners_;
  std::vector<IndexRange> updates_;
  std::vector<std::uint32_t> first_probabilities_;
  std::vector<std::uint32_t> picked_updates_;
  Valuation next_values_;
  Valuation after_last_level_;
  std::uint64_t step_ = 0;
  std::vector<std::uint64_t> written_in_;
};

}  // namespace ssggen::symbolic
