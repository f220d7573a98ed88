// Breadth-first search. As in PRISM, choices with the same label and the same distribution count
// once.
#include "formats/prism/explorer.hpp"

#include <algorithm>

#include "formats/prism/choice_finder.hpp"
#include "formats/prism/initial_states.hpp"
#include "support/fail.hpp"
#include "support/numbers.hpp"

namespace ssggen::prism {
namespace {

class Explorer {
 public:
  Explorer(const Program& program, const ReadOptions& options, Findings& findings)
      : program_(program),
        source_(program.syntax.source),
        options_(options),
        findings_(findings),
        found_{StateTable(program.variables)},
        decider_(program.code, program.variables, options, findings),
        finder_(program, found_.states, found_.assembler.numbers(), decider_, findings),
        labels_(program.labels.size(), StateSet()) {}

  Exploration run() && {
    std::vector<State> answered;
    for_each_initial_state(program_, decider_, options_, [&](const Valuation& values) {
      found_.states.request(values);
      found_.states.answer_requests(answered);
    });
    found_.initial_count = found_.states.size();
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
    for (std::size_t index = 0; index < labels_.size(); ++index) {
      if (labels_[index]) found_.labels[program_.labels[index].name] = std::move(*labels_[index]);
    }
    found_.action_names = program_.action_names;
    return std::move(found_);
  }

 private:
  std::uint32_t action_of(const Choice& choice) const {
    return program_.commands[choice.command].action;
  }

  void explore_state(State state) {
    found_.places[state] = found_.assembler.state_count();
    const std::vector<Choice>& choices = finder_.find(state);
    if (found_.states.size() > options_.max_states && !choices.empty()) {
      refuse_as_too_large(source_.place(program_.commands[choices[0].command].offset), options_);
    }
    const std::uint32_t player = program_.syntax.type == ModelType::smg ? owner_of(choices) : 0;
    evaluate_labels();
    if (choices.empty()) {
      findings_.add_deadlock([&] {
        return fmt::format("{}: state {}",
                           source_.place(source_.offset_of(program_.syntax.modules[0].name)),
                           finder_.state_text());
      });
    } else if (program_.syntax.type == ModelType::dtmc) {
      add_average_of(choices);
    } else {
      add_distinct(choices);
    }
    found_.assembler.close_state(player);
    options_.monitor.tick("exploring", found_.places[state], 0);
  }

  std::uint32_t owner_of(const std::vector<Choice>& choices) const {
    std::uint32_t player = none;
    for (const Choice& choice : choices) {
      const std::uint32_t claimant = program_.commands[choice.command].player;
      if (claimant == none) continue;
      if (player != none && player != claimant) {
        fail<InputError>("{}, two players have a choice: {} and {}", finder_.where(choice.command),
                         program_.syntax.players[player].name,
                         program_.syntax.players[claimant].name);
      }
      player = claimant;
    }
    if (player == none && choices.size() > 1) {
      fail<InputError>("{}, there are several choices and no player for them",
                       finder_.where(choices[0].command));
    }
    return player == none ? 0 : player;
  }

  void evaluate_labels() {
    for (std::size_t index = 0; index < labels_.size(); ++index) {
      if (!labels_[index]) continue;
      try {
        labels_[index]->push_back(
            decider_.holds(program_.labels[index].condition, {finder_.values().data()}));
      } catch (const EvaluationFault&) {
        labels_[index].reset();
      }
    }
  }

  void add_choice(const Choice& choice) {
    found_.assembler.add_action(finder_.branches_of(choice));
    found_.assembler.label_action(action_of(choice));
  }

  void add_average_of(const std::vector<Choice>& choices) {
    if (choices.size() == 1) return add_choice(choices[0]);
    NumberTable& numbers = found_.assembler.numbers();
    const ProbabilityId share = numbers.intern(ratio(1, choices.size()));
    std::vector<Branch> branches;
    for (const Choice& choice : choices) {
      for (const auto [successor, probability] : finder_.branches_of(choice))
        branches.push_back({successor, numbers.product(probability, share)});
    }
    found_.assembler.add_action(branches);
  }

  void add_distinct(const std::vector<Choice>& choices) {
    fingerprints_.clear();
    for (const Choice& choice : choices) {
      std::uint64_t hash = action_of(choice);
      for (const Branch branch : finder_.branches_of(choice))
        hash = mix(hash, std::uint64_t{branch.successor} << 32 | branch.probability);
      fingerprints_.emplace_back(hash, size32(fingerprints_));
    }
    std::sort(fingerprints_.begin(), fingerprints_.end());
    is_repeated_.assign(choices.size(), 0);
    for (std::size_t index = 1; index < fingerprints_.size(); ++index) {
      const Choice& earlier = choices[fingerprints_[index - 1].second];
      const Choice& later = choices[fingerprints_[index].second];
      if (action_of(earlier) == action_of(later) &&
          std::ranges::equal(finder_.branches_of(earlier), finder_.branches_of(later))) {
        is_repeated_[fingerprints_[index].second] = 1;
      }
    }
    for (std::size_t index = 0; index < choices.size(); ++index) {
      if (is_repeated_[index] == 0) add_choice(choices[index]);
    }
  }

  const Program& program_;
  const Source& source_;
  const ReadOptions& options_;
  Findings& findings_;
  Exploration found_;
  Decider decider_;
  ChoiceFinder finder_;
  std::vector<std::optional<StateSet>> labels_;
  // Members only so that their memory is reused.
  std::vector<std::pair<std::uint64_t, std::uint32_t>> fingerprints_;
  std::vector<std::uint8_t> is_repeated_;
};

}  // namespace

Exploration explore(const Program& program, const ReadOptions& options, Findings& findings) {
  return Explorer(program, options, findings).run();
}

}  // namespace ssggen::prism
