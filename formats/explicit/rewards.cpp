#include "formats/explicit/rewards.hpp"

#include "formats/format_table.hpp"
#include "formats/reading/findings.hpp"
#include "formats/reading/line_scanner.hpp"
#include "formats/reward_numbers.hpp"

namespace ssggen {
namespace {

std::string name_in(const Source& source) {
  LineScanner scanner(source);
  scanner.next_row();
  const std::string_view head = source.text().substr(0, scanner.offset());
  const std::size_t heading = head.find(reward_name_heading);
  if (heading == std::string_view::npos) return "";
  const std::vector<std::string> parts =
      split(head.substr(heading, head.find('\n', heading) - heading), '"');
  return parts.size() > 2 ? valid_utf8(parts[1]) : "";
}

/// The rows of one file. PRISM's start with their counts. Storm's do not, but may start with a
/// line that is no row, such as `mdp`.
class Rows {
 public:
  Rows(const Source& source, const Arena& arena, RewardsBuilder& builder,
       const TransitionFile& model)
      : scanner(source),
        source_(source),
        is_storm_(model.is_storm || is_storm_reward_file(source.name())),
        states_(arena.graph.state_count()),
        parser_(source, builder) {
    if (!scanner.next_row()) source.fail_at(0, "the file is empty");
    if (is_storm_ && is_letter(source.text()[scanner.offset()])) {
      scanner.rest_of_row();
      return;
    }
    LineScanner first = scanner;
    if (first.number("the number of states") < states_ && is_storm_) return;
    offset = scanner.offset();
    if (scanner.number("the number of states") != states_)
      source.fail_at(offset, "expected the counts, with the model's {} first",
                     counted(states_, "state"));
    do {
      promised_ = scanner.number("the number of rewards");
    } while (!scanner.at_row_end());
  }

  bool next() {
    if (scanner.next_row()) {
      offset = scanner.offset();
      ++found_;
      return true;
    }
    if (promised_.value_or(found_) != found_)
      source_.fail_at(scanner.offset(), "the header promises {}, but the file has {}{}",
                      counted(promised_.value_or(0), "reward"), with_commas(found_),
                      found_ < promised_ ? "; is it truncated?" : "");
    return false;
  }

  State state(std::string_view meaning) { return scanner.state(meaning, states_, "the model has"); }

  /// It ends the row, though in Storm's dialect an action's label may follow, as in the .tra.
  ProbabilityId reward(State state) {
    const ProbabilityId id = parser_.parse(scanner.word("a reward", "#"), state);
    if (is_storm_ && !scanner.at_row_end() && !is_digit(source_.text()[scanner.offset()]))
      scanner.word("an action");
    scanner.end_row();
    return id;
  }

  LineScanner scanner;
  std::size_t offset = 0;

 private:
  const Source& source_;
  bool is_storm_;
  std::uint32_t states_;
  RewardParser parser_;
  std::optional<std::uint32_t> promised_;
  std::uint32_t found_ = 0;
};

void add_state_rewards(const Source& source, const Arena& arena, const TransitionFile& model,
                       RewardsBuilder& builder) {
  StateSet is_listed(arena.graph.state_count(), false);
  for (Rows rows(source, arena, builder, model); rows.next();) {
    const State state = rows.state("a state");
    if (is_listed[state]) source.fail_at(rows.offset, "state {} is listed twice", state);
    is_listed[state] = true;
    builder.add_to_state(state, rows.reward(state));
  }
}

/// Reads a .trew. An action earns what its transitions do in expectation.
class TransitionRewards {
 public:
  TransitionRewards(const Source& source, const Arena& arena, const TransitionFile& model,
                    RewardsBuilder& builder)
      : source_(source),
        arena_(arena),
        model_(model),
        builder_(builder),
        earned_(arena.graph.transition_count(), none) {}

  /// Returns the warnings.
  std::vector<std::string> add() && {
    for (Rows rows(source_, arena_, builder_, model_); rows.next();) read_row(rows);
    for (const auto& [key, listed] : of_merged_rows_) {
      if (const Transition transition = transition_of(key.first, key.second); transition != none)
        earned_[transition] = average_of(listed, model_.merged_rows.at(key));
    }
    std::ranges::replace(earned_, none, NumberTable::zero);
    for (const Action action : IndexRange{0, arena_.graph.action_count()})
      builder_.add_to_action(action, expectation_of(action));
    return findings_.warnings(false);
  }

 private:
  /// The rewards for a transition that the .tra has in several rows.
  struct Listed {
    std::size_t offset;
    State state;
    State successor;
    std::vector<ProbabilityId> rewards;
  };

  /// `none` if the arena has no such transition.
  Transition transition_of(Action action, State successor) const {
    const auto successors = arena_.graph.successors_of(action);
    const auto found = std::ranges::lower_bound(successors, successor);
    return found == successors.end() || *found != successor
               ? none
               : static_cast<Transition>(&*found - arena_.graph.successors.data());
  }

  void read_row(Rows& rows) {
    const Graph& graph = arena_.graph;
    const State state = rows.state("a state");
    const std::uint32_t choice = arena_.player_count > 0 ? rows.scanner.number("a choice") : 0;
    if (choice >= graph.actions(state).size())
      source_.fail_at(rows.offset, "state {} has no choice {}", state, choice);
    const Action action = graph.first_action[state] + choice;
    const State successor = rows.state("a successor");
    const ProbabilityId reward = rows.reward(state);
    if (const std::pair key(action, successor); model_.merged_rows.contains(key)) {
      of_merged_rows_.try_emplace(key, Listed{rows.offset, state, successor})
          .first->second.rewards.push_back(reward);
      return;
    }
    const Transition transition = transition_of(action, successor);
    if (transition == none)
      source_.fail_at(rows.offset, "in state {}, the model has no such transition to state {}",
                      state, successor);
    if (earned_[transition] != none && earned_[transition] != reward)
      source_.fail_at(rows.offset,
                      "in state {}, the transition to state {} has another reward already", state,
                      successor);
    earned_[transition] = reward;
  }

  /// The rows of the two files pair up by their positions, if they are equally many.
  ProbabilityId average_of(const Listed& listed, std::vector<MergedRow> rows) {
    if (rows.size() != listed.rewards.size())
      std::erase_if(rows, [](MergedRow row) { return row.probability == NumberTable::zero; });
    if (rows.size() != listed.rewards.size()) return shared_reward(listed, rows);
    Rational weighted;
    Rational total;
    for (std::size_t index = 0; index < rows.size(); ++index) {
      const Rational& probability = arena_.probabilities[rows[index].probability];
      weighted += probability * numbers_[listed.rewards[index]];
      total += probability;
    }
    return numbers_.intern(weighted / total);
  }

  /// Fewer rewards than rows are ambiguous: they may be meant for all rows, but PRISM exports a row
  /// for each action of a chain, and leaves out the rewards that are 0.
  ProbabilityId shared_reward(const Listed& listed, const std::vector<MergedRow>& rows) {
    const ProbabilityId first = listed.rewards[0];
    const bool are_equal = std::ranges::count(listed.rewards, first) == std::ssize(listed.rewards);
    if (are_equal && (first == NumberTable::zero || listed.rewards.size() > rows.size()))
      return first;
    const std::string mismatch = fmt::format(
        "in state {}, the model has {} to state {}, and this file has {}", listed.state,
        counted(rows.size(), "row"), listed.successor, with_commas(listed.rewards.size()));
    if (!are_equal ||
        std::ranges::count(rows, rows[0].label, &MergedRow::label) != std::ssize(rows)) {
      source_.fail_at(listed.offset,
                      "{}, so it is unclear which of them earns what; give each row a reward, "
                      "also if it is 0",
                      mismatch);
    }
    findings_.add(Findings::of_rewards, [&] {
      return fmt::format("{}: {}; the reward is taken for all of them",
                         source_.place(listed.offset), mismatch);
    });
    return first;
  }

  ProbabilityId expectation_of(Action action) {
    const IndexRange transitions = arena_.graph.transitions(action);
    const auto own = std::span(earned_).subspan(transitions.first, transitions.size());
    if (std::ranges::count(own, own[0]) == std::ssize(own)) return own[0];
    Rational expected;
    for (const Transition transition : transitions)
      expected += arena_.probability(transition) * numbers_[earned_[transition]];
    return numbers_.intern(expected);
  }

  const Source& source_;
  const Arena& arena_;
  const TransitionFile& model_;
  RewardsBuilder& builder_;
  NumberTable& numbers_ = builder_.numbers();
  Findings findings_;
  std::vector<ProbabilityId> earned_;
  std::map<std::pair<Action, State>, Listed> of_merged_rows_;
};

/// The two files of one reward structure. Either may be missing.
struct StructureFiles {
  std::string name;
  std::shared_ptr<const Source> of_states;
  std::shared_ptr<const Source> of_transitions;
  std::shared_ptr<const TransitionFile> model;

  SharedRewards operator()(const Arena& arena) const {
    RewardsBuilder builder(arena.graph, name);
    std::vector<std::string> warnings;
    if (of_states) add_state_rewards(*of_states, arena, *model, builder);
    if (of_transitions) warnings = TransitionRewards(*of_transitions, arena, *model, builder).add();
    Rewards rewards = std::move(builder).finish();
    rewards.warnings = std::move(warnings);
    return std::make_shared<const Rewards>(std::move(rewards));
  }
};

}  // namespace

bool is_storm_reward_file(const std::filesystem::path& path) {
  return extension_of(path) == ".rew";
}

std::vector<RewardStructure> read_reward_files(RewardParts<Source> sources,
                                               const std::shared_ptr<const TransitionFile>& model) {
  std::vector<StructureFiles> pairs;
  for (Source& source : sources.of_states) {
    std::string name = name_in(source);
    pairs.push_back({std::move(name), std::make_shared<const Source>(std::move(source))});
  }
  for (std::size_t index = 0; index < sources.of_transitions.size(); ++index) {
    const std::string name = name_in(sources.of_transitions[index]);
    auto pair = name.empty() ? pairs.end() : std::ranges::find(pairs, name, &StructureFiles::name);
    if (pair == pairs.end() && index < pairs.size() && (name.empty() || pairs[index].name.empty()))
      pair = pairs.begin() + static_cast<std::ptrdiff_t>(index);
    StructureFiles& own =
        pair == pairs.end() || pair->of_transitions ? pairs.emplace_back() : *pair;
    if (!name.empty()) own.name = name;
    own.of_transitions = std::make_shared<const Source>(std::move(sources.of_transitions[index]));
  }
  std::vector<RewardStructure> structures;
  structures.reserve(pairs.size());
  for (StructureFiles& pair : pairs) {
    pair.model = model;
    structures.push_back({pair.name, Lazy<SharedRewards, Arena>(pair)});
  }
  return structures;
}

}  // namespace ssggen
