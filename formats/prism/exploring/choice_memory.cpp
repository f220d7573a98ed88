#include "formats/prism/exploring/choice_memory.hpp"

#include <algorithm>
#include <bit>

namespace ssggen::prism {

ChoiceMemory::ChoiceMemory(const Program& program, const StateTable& layout, NumberTable& numbers,
                           Decider& decider, Findings& findings)
    : program_(program),
      findings_(findings),
      samples_(layout),
      finder_(program, samples_, numbers, decider, findings),
      group_of_command_(program.commands.size()) {
  // A group that reads no more bits than this is soon learnt.
  constexpr int few_bits = 12;
  std::vector<std::pair<StateWord, std::uint32_t>> guards;
  for (const Command& command : program.commands)
    guards.emplace_back(mask_of(std::span(&command.guard, 1)), size32(guards));
  std::ranges::stable_sort(guards, std::greater<>(),
                           [](const auto& guard) { return std::popcount(guard.first); });
  for (const auto& guard : guards) {
    auto group = std::ranges::find_if(guard_groups_, [&](const GuardGroup& other) {
      return std::popcount(other.mask | guard.first) <=
             std::max(std::popcount(other.mask), few_bits);
    });
    if (group == guard_groups_.end()) group = guard_groups_.insert(group, GuardGroup{});
    group->mask |= guard.first;
    group_of_command_[guard.second] = static_cast<std::uint32_t>(group - guard_groups_.begin());
  }
}

StateWord ChoiceMemory::mask_of(std::span<const CodeId> expressions) const {
  return samples_.mask_of(program_.code.variables_in(expressions));
}

std::uint32_t ChoiceMemory::learn_guards(StateWord state) {
  std::uint32_t node = 0;
  std::vector<std::uint32_t> enabled;
  for (const std::uint32_t index : IndexRange{0, size32(guard_groups_)}) {
    GuardGroup& group = guard_groups_[index];
    if (group.outcomes.find(state & group.mask) == nullptr) {
      enabled = finder_.enabled_commands();
      std::erase_if(enabled,
                    [&](std::uint32_t command) { return group_of_command_[command] != index; });
      group.outcomes[state & group.mask] =
          enabled.empty()
              ? 0
              : enabled_sets_.try_emplace(enabled, size32(enabled_sets_) + 1).first->second;
    }
    const std::uint32_t set = group.outcomes[state & group.mask];
    if (set == 0) continue;
    std::uint32_t& next = steps_[std::uint64_t{node} << 32 | set];
    if (next == 0) {
      next = size32(situations_);
      situations_.emplace_back();
    }
    node = next;
  }
  return node;
}

std::uint32_t ChoiceMemory::team_of(std::span<const std::uint32_t> commands) {
  const auto [entry, is_new] =
      team_numbers_.try_emplace({commands.begin(), commands.end()}, size32(teams_));
  if (!is_new) return entry->second;
  std::vector<CodeId> read;
  std::vector<std::uint32_t> written;
  for (const std::uint32_t command : commands) {
    for (const std::uint32_t update : program_.commands[command].updates) {
      read.push_back(program_.updates[update].probability);
      for (const std::uint32_t assignment : program_.updates[update].assignments) {
        read.push_back(program_.assignments[assignment].value);
        written.push_back(program_.assignments[assignment].variable);
      }
    }
  }
  teams_.push_back({commands[0], mask_of(read) | samples_.mask_of(written), {}});
  return entry->second;
}

bool ChoiceMemory::learn(StateWord state) {
  const std::vector<Choice>& choices = finder_.find(samples_.state_of_word(state));
  if (findings_.has(Findings::out_of_range)) return false;
  effort_ += finder_.branches().size();
  Situation& situation = situations_[learn_guards(state)];
  if (situation.player == none) {
    situation.player = finder_.owner();
    situation.teams.first = size32(teams_of_situations_);
    for (const Choice& choice : choices)
      teams_of_situations_.push_back(team_of(finder_.team_of(choice)));
    situation.teams.last = size32(teams_of_situations_);
  }
  for (std::size_t index = 0; index < choices.size(); ++index) {
    Team& team = teams_[teams_of_situations_[situation.teams.first + index]];
    if (team.outcomes.find(state & team.mask) != nullptr) continue;
    const std::uint32_t first = size32(flips_);
    for (const std::uint32_t place : choices[index].branches) {
      const auto [successor, probability] = finder_.branches()[place];
      flips_.push_back({state ^ samples_.sort_key(successor), probability});
    }
    std::ranges::sort(std::span(flips_).subspan(first), {},
                      [&](const Flip& flip) { return state ^ flip.bits; });
    team.outcomes[state & team.mask] = {first, size32(flips_)};
  }
  return true;
}

}  // namespace ssggen::prism
