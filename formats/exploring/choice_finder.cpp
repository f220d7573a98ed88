#include "formats/exploring/choice_finder.hpp"

#include <algorithm>

#include "support/fail.hpp"

namespace ssggen::symbolic {
namespace {

// Synchronisation multiplies choices and updates, so a short file can ask for too many.
constexpr std::size_t most_branches_of_a_state = 10'000'000;
// A variable this far out of its range is counting without end.
constexpr std::int64_t furthest_out_of_range = 1'000'000;

/// Steps through all ways to pick one index from each range; false after the last.
bool advance(std::vector<std::uint32_t>& picks, const std::vector<IndexRange>& ranges) {
  for (std::size_t index = picks.size(); index-- > 0;) {
    if (++picks[index] < ranges[index].last) return true;
    picks[index] = ranges[index].first;
  }
  return false;
}

void start_picks(std::vector<std::uint32_t>& picks, const std::vector<IndexRange>& ranges) {
  picks.clear();
  for (const IndexRange range : ranges) picks.push_back(range.first);
}

}  // namespace

ChoiceFinder::ChoiceFinder(const Program& program, StateTable& states, NumberTable& numbers,
                           Decider& decider, Findings& findings)
    : program_(program),
      states_(states),
      numbers_(numbers),
      decider_(decider),
      findings_(findings),
      guards_(program),
      probabilities_(program, numbers, decider, findings),
      written_in_(program.variables.size() + program.transients.size(), 0) {}

std::string ChoiceFinder::where(std::uint32_t command) const {
  return fmt::format("{}: in state {}", program_.source.place(program_.commands[command].offset),
                     state_text());
}

template <class Work>
void ChoiceFinder::naming_faults(Work work) {
  try {
    work();
  } catch (const EvaluationFault& fault) {
    program_.code.fail_in(state_text(), fault);
  }
}

void ChoiceFinder::load(State state) {
  states_.get(state, values_);
  for (const std::int32_t value : program_.transient_defaults) values_.push_back(value);
}

void ChoiceFinder::resolve_successors() {
  states_.answer_requests(successors_);
  for (Branch& branch : branches_) branch.successor = successors_[branch.successor];
}

const std::vector<Choice>& ChoiceFinder::find_teams(State state) {
  load(state);
  runs_updates_ = false;
  naming_faults([&] { find_choices(); });
  return choices_;
}

const std::vector<Branch>& ChoiceFinder::run(std::span<const std::uint32_t> commands) {
  partners_.assign(commands.begin(), commands.end());
  branches_.clear();
  naming_faults([&] { add_branches(); });
  resolve_successors();
  branches_.resize(merge_branches(branches_, numbers_));
  return branches_;
}

const std::vector<Choice>& ChoiceFinder::find(State state) {
  load(state);
  runs_updates_ = true;
  naming_faults([&] { find_choices(); });
  resolve_successors();
  for (Choice& choice : choices_) {
    const auto branches =
        std::span(branches_).subspan(choice.branches.first, choice.branches.size());
    choice.branches.last = choice.branches.first + merge_branches(branches, numbers_);
  }
  return choices_;
}

std::span<const std::uint32_t> ChoiceFinder::team_of(const Choice& choice) const {
  const IndexRange places =
      std::ranges::lower_bound(teams_, choice.branches.first, {}, [](const auto& team) {
        return team.first;
      })->second;
  return std::span(team_members_).subspan(places.first, places.size());
}

void ChoiceFinder::find_choices() {
  choices_.clear();
  branches_.clear();
  branches_tried_ = 0;
  synchronising_.clear();
  teams_.clear();
  team_members_.clear();
  guards_.find(values_, enabled_);
  for (std::uint32_t& candidate : enabled_) {
    const std::uint32_t command = candidate;
    if (!decider_.holds(program_.commands[command].guard, {values_.data()})) {
      candidate = none;
      continue;
    }
    const std::uint32_t vector = program_.commands[command].sync_vector;
    if (vector != none && program_.sync_vectors[vector].modules > 1) {
      synchronising_.emplace_back(vector, command);
    } else {
      count_branches(program_.commands[command].updates.size(), command);
      partners_.assign(1, command);
      add_choice();
    }
  }
  std::erase(enabled_, none);
  if (synchronising_.empty()) return;
  std::sort(synchronising_.begin(), synchronising_.end());
  for (std::uint32_t next = 0; next < synchronising_.size();) next = add_synchronised_choices(next);
  std::sort(choices_.begin(), choices_.end(), [](const Choice& left, const Choice& right) {
    return std::tie(left.command, left.branches.first) <
           std::tie(right.command, right.branches.first);
  });
}

/// Handles the vector whose enabled commands start at `next`, and returns where they end.
std::uint32_t ChoiceFinder::add_synchronised_choices(std::uint32_t next) {
  const std::uint32_t vector = synchronising_[next].first;
  const auto module_at = [&](std::uint32_t index) {
    return program_.commands[synchronising_[index].second].module_index;
  };
  by_module_.clear();
  for (; next < synchronising_.size() && synchronising_[next].first == vector; ++next) {
    if (by_module_.empty() || module_at(next) != module_at(next - 1))
      by_module_.push_back({next, next});
    ++by_module_.back().last;
  }
  if (by_module_.size() < program_.sync_vectors[vector].modules) return next;
  double branches = 1;
  for (const IndexRange commands : by_module_) {
    double updates = 0;
    for (const std::uint32_t index : commands)
      updates += program_.commands[synchronising_[index].second].updates.size();
    branches *= updates;
  }
  count_branches(branches, synchronising_[by_module_[0].first].second);
  start_picks(picked_commands_, by_module_);
  do {
    partners_.clear();
    for (const std::uint32_t index : picked_commands_)
      partners_.push_back(synchronising_[index].second);
    add_choice();
  } while (advance(picked_commands_, by_module_));
  return next;
}

/// Branches are counted before they are made, so that too many are refused at once.
void ChoiceFinder::count_branches(double count, std::uint32_t command) {
  branches_tried_ += count;
  if (branches_tried_ <= most_branches_of_a_state) return;
  throw Refusal(Cause::too_large, fmt::format("{}, there are more than {} transitions",
                                              where(command), most_branches_of_a_state));
}

void ChoiceFinder::add_branches() {
  updates_.clear();
  first_probabilities_.clear();
  for (const std::uint32_t& command : partners_) {
    updates_.push_back(program_.commands[command].updates);
    first_probabilities_.push_back(
        probabilities_.find(command, values_, [&] { return where(command); }));
  }
  start_picks(picked_updates_, updates_);
  do {
    ProbabilityId probability = NumberTable::one;
    for (std::size_t index = 0; index < partners_.size(); ++index) {
      probability = numbers_.product(
          probability, probabilities_[first_probabilities_[index] + picked_updates_[index] -
                                      updates_[index].first]);
    }
    if (probability != NumberTable::zero) branches_.push_back({request_successor(), probability});
  } while (advance(picked_updates_, updates_));
}

/// Adds the choice in which the partners move together.
void ChoiceFinder::add_choice() {
  const std::uint32_t first_branch = size32(branches_);
  // A choice is known by its first branch, so it gets one in any case.
  runs_updates_ ? add_branches() : branches_.push_back({none, none});
  choices_.push_back(
      {partners_[0], program_.label_of(partners_), {first_branch, size32(branches_)}});
  teams_.emplace_back(first_branch,
                      IndexRange{size32(team_members_), size32(team_members_) + size32(partners_)});
  for (const std::uint32_t command : partners_) team_members_.push_back(command);
}

std::uint32_t ChoiceFinder::request_successor() {
  next_values_ = values_;
  for (const std::uint32_t level : IndexRange{0, program_.levels}) {
    const Valuation& before = level == 0 ? values_ : after_last_level_ = next_values_;
    ++step_;
    for (std::size_t index = 0; index < partners_.size(); ++index) {
      for (const std::uint32_t place : program_.updates[picked_updates_[index]].assignments) {
        const Assignment& assignment = program_.assignments[place];
        if (assignment.level == level) assign(assignment, before, partners_[index]);
      }
    }
  }
  return states_.request(next_values_);
}

void ChoiceFinder::assign(const Assignment& assignment, const Valuation& before,
                          std::uint32_t command) {
  if (assignment.condition != none && !decider_.holds(assignment.condition, {before.data()}))
    return;
  const std::int32_t value =
      assignment.value == none
          ? assignment.constant
          : static_cast<std::int32_t>(decider_.value(assignment.value, {before.data()}));
  const std::uint32_t of_state = size32(program_.variables);
  const Variable& variable = assignment.variable < of_state
                                 ? program_.variables[assignment.variable]
                                 : program_.transients[assignment.variable - of_state];
  if (std::exchange(written_in_[assignment.variable], step_) == step_ &&
      next_values_[assignment.variable] != value) {
    fail<InputError>("{}, two {} give {} different values", where(command),
                     partners_.size() > 1 ? "synchronised commands" : "assignments", variable.name);
  }
  next_values_[assignment.variable] = value;
  if (value >= variable.low && value <= variable.high) return;
  const auto describe = [&] {
    return fmt::format("{}, {} becomes {}, outside its range {}..{}", where(command), variable.name,
                       value, variable.low, variable.high);
  };
  if (value > variable.high + furthest_out_of_range ||
      value < variable.low - furthest_out_of_range) {
    fail<InputError>("{}; is a guard missing?", describe());
  }
  findings_.add(Findings::out_of_range, describe);
}

}  // namespace ssggen::symbolic
