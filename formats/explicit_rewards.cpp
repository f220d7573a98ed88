#include "formats/explicit_rewards.hpp"

#include "formats/format_table.hpp"
#include "formats/line_scanner.hpp"
#include "formats/model.hpp"
#include "formats/reward_numbers.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view name_heading = "# Reward structure";

/// file_with_stem would take a base such as `walk.tra` for a model's name.
fs::path file_at(const fs::path& base, std::string_view extension) {
  return file_with_stem(fs::path(base) += ".tra", extension);
}

std::vector<fs::path> files_of_kind(const fs::path& base, std::string_view extension,
                                    std::string_view storms_extension) {
  for (const std::string_view ending : {extension, storms_extension}) {
    if (fs::path single = file_at(base, ending); !single.empty()) return {std::move(single)};
  }
  std::vector<fs::path> numbered;
  for (;;) {
    const fs::path next = fs::path(base) += std::to_string(numbered.size() + 1);
    const fs::path file = file_at(next, extension);
    if (file.empty() || !file_at(next, ".tra").empty()) return numbered;
    numbered.push_back(file);
  }
}

std::string name_in(const Source& source) {
  LineScanner scanner(source);
  scanner.next_row();
  const std::string_view head = source.text().substr(0, scanner.offset());
  const std::size_t heading = head.find(name_heading);
  if (heading == std::string_view::npos) return "";
  const std::vector<std::string> parts =
      split(head.substr(heading, head.find('\n', heading) - heading), '"');
  return parts.size() > 2 ? valid_utf8(parts[1]) : "";
}

/// The rows of one file. PRISM's start with their counts, and Storm's do not.
class Rows {
 public:
  Rows(const Source& source, const Arena& arena, NumberTable& numbers, bool may_lack_counts)
      : scanner(source),
        source_(source),
        states_(arena.graph.state_count()),
        parser_(source, numbers) {
    if (!scanner.next_row()) source.fail_at(0, "the file is empty");
    LineScanner first = scanner;
    if (first.number("the number of states") < states_ && may_lack_counts) return;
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

  /// It ends the row.
  ProbabilityId reward(State state) {
    const ProbabilityId id = parser_.parse(scanner.word("a reward", "#"), state);
    scanner.end_row();
    return id;
  }

  LineScanner scanner;
  std::size_t offset = 0;

 private:
  const Source& source_;
  std::uint32_t states_;
  RewardParser parser_;
  std::optional<std::uint32_t> promised_;
  std::uint32_t found_ = 0;
};

void add_state_rewards(const Source& source, const Arena& arena, bool is_storm,
                       RewardsBuilder& builder) {
  StateSet is_listed(arena.graph.state_count(), false);
  for (Rows rows(source, arena, builder.numbers(), is_storm); rows.next();) {
    const State state = rows.state("a state");
    if (is_listed[state]) source.fail_at(rows.offset, "state {} is listed twice", state);
    is_listed[state] = true;
    builder.add_to_state(state, rows.reward(state));
  }
}

/// An action earns what its transitions do in expectation.
void add_transition_rewards(const Source& source, const Arena& arena, bool is_storm,
                            RewardsBuilder& builder) {
  const Graph& graph = arena.graph;
  NumberTable& numbers = builder.numbers();
  std::vector<ProbabilityId> earned(graph.transition_count(), none);
  for (Rows rows(source, arena, numbers, is_storm); rows.next();) {
    const State state = rows.state("a state");
    const std::uint32_t choice = arena.player_count > 0 ? rows.scanner.number("a choice") : 0;
    if (choice >= graph.actions(state).size())
      source.fail_at(rows.offset, "state {} has no choice {}", state, choice);
    const State successor = rows.state("a successor");
    const ProbabilityId reward = rows.reward(state);
    const auto successors = graph.successors_of(graph.first_action[state] + choice);
    const auto found = std::ranges::lower_bound(successors, successor);
    if (found == successors.end() || *found != successor)
      source.fail_at(rows.offset, "in state {}, the model has no such transition to state {}",
                     state, successor);
    ProbabilityId& known = earned[&*found - graph.successors.data()];
    if (known != none && known != reward)
      source.fail_at(rows.offset,
                     "in state {}, the transition to state {} has another reward already", state,
                     successor);
    known = reward;
  }
  std::ranges::replace(earned, none, NumberTable::zero);
  for (const Action action : IndexRange{0, graph.action_count()}) {
    const IndexRange transitions = graph.transitions(action);
    const auto own = std::span(earned).subspan(transitions.first, transitions.size());
    if (std::ranges::count(own, own[0]) == std::ssize(own)) {
      builder.add_to_action(action, own[0]);
      continue;
    }
    Rational expected;
    for (const Transition transition : transitions)
      expected += arena.probability(transition) * numbers[earned[transition]];
    builder.add_to_action(action, numbers.intern(expected));
  }
}

struct Pair {
  std::string name;
  std::shared_ptr<const Source> of_states;
  std::shared_ptr<const Source> of_transitions;
  bool is_storm = false;

  SharedRewards operator()(const Arena& arena) const {
    RewardsBuilder builder(arena.graph, name);
    if (of_states) add_state_rewards(*of_states, arena, is_storm, builder);
    if (of_transitions) add_transition_rewards(*of_transitions, arena, is_storm, builder);
    return std::move(builder).share();
  }
};

/// The plainest readers know no comments, so there are none where nothing needs a name.
void write_heading(const Rewards& rewards, std::string_view kind, OutputFile& out) {
  if (!rewards.name.empty())
    out << name_heading << " \"" << rewards.name << "\"\n# " << kind << " rewards\n";
}

std::vector<std::string> row_ends(const Rewards& rewards) {
  std::vector<std::string> texts;
  texts.reserve(rewards.numbers.size());
  for (const Rational& number : rewards.numbers)
    texts.push_back(" " + reward_decimal(number) + "\n");
  return texts;
}

}  // namespace

RewardParts<fs::path> reward_files_at(const fs::path& base) {
  return {files_of_kind(base, ".srew", ".state.rew"), files_of_kind(base, ".trew", ".trans.rew")};
}

RewardParts<fs::path> reward_files_of(const fs::path& model) {
  if (model == "-") return {};
  RewardParts<fs::path> files = reward_files_at(model);
  return all_of(files).empty() ? reward_files_at(without_extensions(model)) : files;
}

std::vector<fs::path> all_of(const RewardParts<fs::path>& files) {
  std::vector<fs::path> all = files.of_states;
  all.insert(all.end(), files.of_transitions.begin(), files.of_transitions.end());
  return all;
}

fs::path reward_file_name(fs::path base, std::size_t index, std::size_t count,
                          std::string_view extension) {
  return (base += count > 1 ? std::to_string(index + 1) : "") += extension;
}

std::vector<RewardStructure> read_reward_files(RewardParts<Source> sources, bool is_storm) {
  std::vector<Pair> pairs;
  for (Source& source : sources.of_states) {
    std::string name = name_in(source);
    pairs.push_back({std::move(name), std::make_shared<const Source>(std::move(source))});
  }
  for (std::size_t index = 0; index < sources.of_transitions.size(); ++index) {
    const std::string name = name_in(sources.of_transitions[index]);
    auto pair = name.empty() ? pairs.end() : std::ranges::find(pairs, name, &Pair::name);
    if (pair == pairs.end() && index < pairs.size() && (name.empty() || pairs[index].name.empty()))
      pair = pairs.begin() + static_cast<std::ptrdiff_t>(index);
    Pair& own = pair == pairs.end() || pair->of_transitions ? pairs.emplace_back() : *pair;
    if (!name.empty()) own.name = name;
    own.of_transitions = std::make_shared<const Source>(std::move(sources.of_transitions[index]));
  }
  std::vector<RewardStructure> structures;
  structures.reserve(pairs.size());
  for (Pair& pair : pairs) {
    pair.is_storm = is_storm;
    structures.push_back({pair.name, Lazy<SharedRewards, Arena>(pair)});
  }
  return structures;
}

void write_state_rewards(const Game& game, const Rewards& rewards, OutputFile& out) {
  const std::vector<std::string> texts = row_ends(rewards);
  write_heading(rewards, "State", out);
  out << game.state_count() << " "
      << std::to_string(std::ssize(rewards.of_states) -
                        std::ranges::count(rewards.of_states, NumberTable::zero))
      << "\n";
  for (const State state : IndexRange{0, size32(rewards.of_states)}) {
    if (rewards.of_states[state] != NumberTable::zero)
      out << state << texts[rewards.of_states[state]];
  }
}

void write_transition_rewards(const Game& game, ModelType type, const Rewards& rewards,
                              OutputFile& out) {
  const Graph& graph = game.data().unmasked().graph;
  const std::vector<std::string> texts = row_ends(rewards);
  const auto earning = [&](Action action) {
    return rewards.id_of_action(action) == NumberTable::zero ? std::span<const State>()
                                                             : graph.successors_of(action);
  };
  std::uint32_t rows = 0;
  for (const Action action : IndexRange{0, graph.action_count()}) rows += size32(earning(action));
  write_heading(rewards, "Transition", out);
  out << graph.state_count() << " ";
  if (type != ModelType::dtmc) out << graph.action_count() << " ";
  out << rows << "\n";
  for (const State state : graph.states()) {
    for (const Action action : graph.actions(state)) {
      for (const State successor : earning(action)) {
        out << state << " ";
        if (type != ModelType::dtmc) out << action - graph.first_action[state] << " ";
        out << successor << texts[rewards.of_actions[action]];
      }
    }
  }
}

}  // namespace ssggen
