#include "formats/exploring/state_writer.hpp"

#include <algorithm>

#include "support/fail.hpp"
#include "support/numbers.hpp"

namespace ssggen::symbolic {

std::uint32_t owner_of(const Program& program, std::span<const Choice> choices,
                       const std::function<std::string(std::uint32_t)>& where) {
  if (program.type != ModelType::smg) return 0;
  std::uint32_t player = none;
  for (const Choice& choice : choices) {
    const std::uint32_t claimant = program.commands[choice.command].player;
    if (claimant == none) continue;
    if (player != none && player != claimant) {
      fail<InputError>("{}, two players have a choice: {} and {}", where(choice.command),
                       program.player_names[player], program.player_names[claimant]);
    }
    player = claimant;
  }
  if (player == none && choices.size() > 1)
    fail<InputError>("{}, there are several choices and no player for them",
                     where(choices[0].command));
  return player == none ? 0 : player;
}

void note_deadlock(const Program& program, const Valuation& values, Findings& findings) {
  findings.add_deadlock([&] {
    return fmt::format("{}: state {}", program.source.place(program.offset),
                       describe(program.variables, values.data()));
  });
}

void StateWriter::add_state(std::uint32_t player, std::span<const Choice> choices,
                            std::span<const Branch> branches) {
  branches_ = branches;
  if (choices.size() > 1 && program_.type == ModelType::dtmc) {
    add_average_of(choices);
  } else if (may_repeat(choices)) {
    add_distinct(choices);
  } else {
    for (const Choice& choice : choices) add_choice(choice);
  }
  assembler_.close_state(player);
}

bool StateWriter::may_repeat(std::span<const Choice> choices) const {
  std::uint64_t seen = 0;
  for (const Choice& choice : choices) {
    const std::uint64_t bit = std::uint64_t{1} << (choice.label % 64);
    if ((seen & bit) != 0) return true;
    seen |= bit;
  }
  return false;
}

void StateWriter::add_choice(const Choice& choice) {
  assembler_.add_action(branches_of(choice));
  assembler_.label_action(choice.label);
}

void StateWriter::add_average_of(std::span<const Choice> choices) {
  NumberTable& numbers = assembler_.numbers();
  const ProbabilityId share = numbers.share(size32(choices));
  averaged_.clear();
  for (const Choice& choice : choices) {
    for (const auto [successor, probability] : branches_of(choice))
      averaged_.push_back({successor, numbers.product(probability, share)});
  }
  assembler_.add_action(averaged_);
  if (!program_.first_blend) return;
  labels_.clear();
  for (const Choice& choice : choices) labels_.push_back(choice.label);
  if (std::ranges::count(labels_, none) < std::ssize(labels_))
    assembler_.label_blend(labels_, *program_.first_blend);
}

bool StateWriter::are_alike(const Choice& left, const Choice& right) const {
  return std::ranges::equal(branches_of(left), branches_of(right)) && left.label == right.label;
}

void StateWriter::add_distinct(std::span<const Choice> choices) {
  constexpr std::size_t most_to_compare_in_pairs = 12;
  if (choices.size() <= most_to_compare_in_pairs) {
    for (auto choice = choices.begin(); choice != choices.end(); ++choice) {
      if (std::none_of(choices.begin(), choice,
                       [&](const Choice& earlier) { return are_alike(earlier, *choice); }))
        add_choice(*choice);
    }
    return;
  }
  fingerprints_.clear();
  for (const Choice& choice : choices) {
    std::uint64_t hash = choice.label;
    for (const Branch branch : branches_of(choice))
      hash = mix(hash, std::uint64_t{branch.successor} << 32 | branch.probability);
    fingerprints_.emplace_back(hash, size32(fingerprints_));
  }
  std::sort(fingerprints_.begin(), fingerprints_.end());
  is_repeated_.assign(choices.size(), 0);
  for (std::size_t index = 1; index < fingerprints_.size(); ++index) {
    const Choice& earlier = choices[fingerprints_[index - 1].second];
    const Choice& later = choices[fingerprints_[index].second];
    if (are_alike(earlier, later)) is_repeated_[fingerprints_[index].second] = 1;
  }
  for (std::size_t index = 0; index < choices.size(); ++index) {
    if (is_repeated_[index] == 0) add_choice(choices[index]);
  }
}

void add_names(const Program& program, StateTable states, Decider& decider, Arena& arena) {
  for (const Label& label : program.labels) {
    StateSet holds(states.size(), false);
    if (!decider.mark_states(label.condition, states, holds))
      arena.labels[label.name] = std::move(holds);
  }
  arena.action_labels.names = program.action_names;
  arena.variables = Lazy<StateTable>(std::move(states));
}

}  // namespace ssggen::symbolic
