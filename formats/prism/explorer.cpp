// Breadth-first search. A state's choices come in the file's order of their first commands; as in
// PRISM, choices with the same label and the same distribution count once.
#include "formats/prism/explorer.hpp"

#include <algorithm>

#include "formats/prism/command_probabilities.hpp"
#include "formats/prism/guard_index.hpp"
#include "support/fail.hpp"
#include "support/numbers.hpp"

namespace ssggen::prism {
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

class Explorer {
 public:
  Explorer(const Program& program, const ReadOptions& options, Findings& findings)
      : program_(program),
        source_(program.syntax.source),
        options_(options),
        findings_(findings),
        guards_(program),
        found_{StateTable(program.variables)},
        probabilities_(program, found_.assembler.numbers(), findings),
        written_in_(program.variables.size(), 0) {}

  Exploration run() && {
    found_.states.find_or_append(program_.initial_values);
    // Each layer in the order of its values: a flat file is then read front to back, not at random.
    std::vector<std::pair<std::uint64_t, State>> layer;
    while (found_.places.size() < found_.states.size()) {
      layer.clear();
      for (const State state : IndexRange{size32(found_.places), found_.states.size()})
        layer.emplace_back(found_.states.sort_key(state), state);
      std::sort(layer.begin(), layer.end());
      found_.places.resize(found_.states.size());
      for (const auto& entry : layer) explore_state(entry.second);
    }
    return std::move(found_);
  }

 private:
  struct Choice {
    std::uint32_t command;
    IndexRange branches;
  };

  std::string state_text() const { return found_.states.describe(values_); }
  std::string where(std::uint32_t command) const {
    return fmt::format("{}: in state {}", source_.place(program_.commands[command].offset),
                       state_text());
  }
  std::uint32_t action_of(std::uint32_t command) const { return program_.commands[command].action; }
  std::span<const Branch> branches_of(const Choice& choice) const {
    return std::span(branches_).subspan(choice.branches.first, choice.branches.size());
  }

  void explore_state(State state) {
    found_.places[state] = found_.assembler.state_count();
    found_.states.get(state, values_);
    try {
      find_choices();
    } catch (const EvaluationFault& fault) {
      fail<InputError>("{}: in state {}, {}", program_.code.place(fault.code), state_text(),
                       fault.cause);
    }
    if (choices_.empty()) found_.assembler.add_move(state);
    close_state();
    options_.monitor.tick("exploring", found_.places[state], 0);
  }

  void find_choices() {
    choices_.clear();
    branches_.clear();
    branches_tried_ = 0;
    synchronising_.clear();
    guards_.find(values_, candidates_);
    for (const std::uint32_t command : candidates_) {
      if (!program_.code.holds(program_.commands[command].guard, {values_.data()})) continue;
      if (action_of(command) != none && program_.modules_of_action[action_of(command)] > 1) {
        synchronising_.emplace_back(action_of(command), command);
      } else {
        partners_.assign(1, command);
        add_choice();
      }
    }
    if (synchronising_.empty()) return;
    std::sort(synchronising_.begin(), synchronising_.end());
    for (std::uint32_t next = 0; next < synchronising_.size();)
      next = add_synchronised_choices(next);
    std::sort(choices_.begin(), choices_.end(), [](const Choice& left, const Choice& right) {
      return std::tie(left.command, left.branches.first) <
             std::tie(right.command, right.branches.first);
    });
  }

  /// Handles the action whose enabled commands start at `next`, and returns where they end.
  std::uint32_t add_synchronised_choices(std::uint32_t next) {
    const std::uint32_t action = synchronising_[next].first;
    const auto module_at = [&](std::uint32_t index) {
      return program_.commands[synchronising_[index].second].module_index;
    };
    by_module_.clear();
    for (; next < synchronising_.size() && synchronising_[next].first == action; ++next) {
      if (by_module_.empty() || module_at(next) != module_at(next - 1))
        by_module_.push_back({next, next});
      ++by_module_.back().last;
    }
    if (by_module_.size() < program_.modules_of_action[action]) return next;
    start_picks(picked_commands_, by_module_);
    do {
      partners_.clear();
      for (const std::uint32_t index : picked_commands_)
        partners_.push_back(synchronising_[index].second);
      add_choice();
    } while (advance(picked_commands_, by_module_));
    return next;
  }

  /// Adds the choice in which the partners move together.
  void add_choice() {
    updates_.clear();
    first_probabilities_.clear();
    for (const std::uint32_t& command : partners_) {
      updates_.push_back(program_.commands[command].updates);
      first_probabilities_.push_back(
          probabilities_.find(command, values_, [&] { return where(command); }));
    }
    NumberTable& numbers = found_.assembler.numbers();
    distribution_.clear();
    start_picks(picked_updates_, updates_);
    do {
      if (++branches_tried_ > most_branches_of_a_state) {
        fail<InputError>("{}, there are more than {} transitions", where(partners_[0]),
                         most_branches_of_a_state);
      }
      ProbabilityId probability = NumberTable::one;
      for (std::size_t index = 0; index < partners_.size(); ++index) {
        probability = numbers.product(
            probability, probabilities_[first_probabilities_[index] + picked_updates_[index] -
                                        updates_[index].first]);
      }
      if (probability != NumberTable::zero) distribution_.push_back({successor(), probability});
    } while (advance(picked_updates_, updates_));
    merge_branches(distribution_, numbers);
    choices_.push_back(
        {partners_[0], {size32(branches_), size32(branches_) + size32(distribution_)}});
    branches_.insert(branches_.end(), distribution_.begin(), distribution_.end());
  }

  State successor() {
    next_values_ = values_;
    ++step_;
    for (std::size_t index = 0; index < partners_.size(); ++index) {
      for (const std::uint32_t assignment : program_.updates[picked_updates_[index]].assignments) {
        assign(program_.assignments[assignment], partners_[index]);
      }
    }
    const State state = found_.states.find_or_append(next_values_);
    if (state >= options_.max_states) {
      source_.fail_at(program_.commands[partners_[0]].offset, "{}", too_many_states(options_));
    }
    return state;
  }

  void assign(const Assignment& assignment, std::uint32_t command) {
    const auto value =
        static_cast<std::int32_t>(program_.code.value(assignment.value, {values_.data()}));
    const Variable& variable = program_.variables[assignment.variable];
    if (std::exchange(written_in_[assignment.variable], step_) == step_ &&
        next_values_[assignment.variable] != value) {
      fail<InputError>("{}, two synchronised commands give {} different values", where(command),
                       variable.name);
    }
    next_values_[assignment.variable] = value;
    if (value >= variable.low && value <= variable.high) return;
    const auto describe = [&] {
      return fmt::format("{}, {} becomes {}, outside its range {}..{}", where(command),
                         variable.name, value, variable.low, variable.high);
    };
    if (value > variable.high + furthest_out_of_range ||
        value < variable.low - furthest_out_of_range) {
      fail<InputError>("{}; is a guard missing?", describe());
    }
    findings_.add(Findings::out_of_range, describe);
  }

  void close_state() {
    found_.players.push_back(program_.syntax.type == ModelType::smg ? owner() : 0);
    found_.deadlocks.push_back(choices_.empty());
    if (choices_.empty()) {
      findings_.add(Findings::deadlock, [&] {
        return fmt::format("{}: state {} is a deadlock; it gets a self-loop",
                           source_.place(source_.offset_of(program_.syntax.modules[0].name)),
                           state_text());
      });
    } else if (program_.syntax.type == ModelType::dtmc) {
      add_average_of_choices();
    } else {
      add_distinct_choices();
    }
    found_.assembler.close_state(Player::maximizer);
  }

  std::uint32_t owner() const {
    std::uint32_t player = none;
    for (const Choice& choice : choices_) {
      const std::uint32_t claimant = program_.commands[choice.command].player;
      if (claimant == none) continue;
      if (player != none && player != claimant) {
        fail<InputError>("{}, two players have a choice: {} and {}", where(choice.command),
                         program_.syntax.players[player].name,
                         program_.syntax.players[claimant].name);
      }
      player = claimant;
    }
    if (player == none && choices_.size() > 1) {
      fail<InputError>("{}, there are several choices and no player for them",
                       where(choices_[0].command));
    }
    return player == none ? 0 : player;
  }

  void add_average_of_choices() {
    NumberTable& numbers = found_.assembler.numbers();
    if (choices_.size() > 1) {
      const ProbabilityId share = numbers.intern(ratio(1, choices_.size()));
      for (Branch& branch : branches_)
        branch.probability = numbers.product(branch.probability, share);
    }
    found_.assembler.add_action(branches_);
  }

  void add_distinct_choices() {
    fingerprints_.clear();
    for (const Choice& choice : choices_) {
      std::uint64_t hash = action_of(choice.command);
      for (const Branch branch : branches_of(choice))
        hash = mix(hash, std::uint64_t{branch.successor} << 32 | branch.probability);
      fingerprints_.emplace_back(hash, size32(fingerprints_));
    }
    std::sort(fingerprints_.begin(), fingerprints_.end());
    for (std::size_t index = fingerprints_.size(); index-- > 1;) {
      const Choice& earlier = choices_[fingerprints_[index - 1].second];
      Choice& later = choices_[fingerprints_[index].second];
      if (action_of(earlier.command) == action_of(later.command) &&
          std::ranges::equal(branches_of(earlier), branches_of(later))) {
        later.branches = {};
      }
    }
    for (const Choice& choice : choices_) {
      if (!choice.branches.empty()) found_.assembler.add_action(branches_of(choice));
    }
  }

  const Program& program_;
  const Source& source_;
  const ReadOptions& options_;
  Findings& findings_;
  GuardIndex guards_;
  Exploration found_;
  CommandProbabilities probabilities_;

  // The state at hand. All of these are members only so that their memory is reused.
  Valuation values_;
  std::vector<std::uint32_t> candidates_;
  /// Action and command.
  std::vector<std::pair<std::uint32_t, std::uint32_t>> synchronising_;
  std::vector<IndexRange> by_module_;
  std::vector<std::uint32_t> picked_commands_;
  std::vector<Choice> choices_;
  std::vector<Branch> branches_;
  std::size_t branches_tried_ = 0;
  std::vector<std::pair<std::uint64_t, std::uint32_t>> fingerprints_;

  // The choice at hand.
  std::vector<std::uint32_t> partners_;
  std::vector<IndexRange> updates_;
  std::vector<std::uint32_t> first_probabilities_;
  std::vector<std::uint32_t> picked_updates_;
  std::vector<Branch> distribution_;
  Valuation next_values_;
  std::uint64_t step_ = 0;
  std::vector<std::uint64_t> written_in_;
};

}  // namespace

Exploration explore(const Program& program, const ReadOptions& options, Findings& findings) {
  return Explorer(program, options, findings).run();
}

}  // namespace ssggen::prism
