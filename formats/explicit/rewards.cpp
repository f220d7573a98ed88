#include "formats/explicit/rewards.hpp"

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

}  // namespace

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

}  // namespace ssggen
