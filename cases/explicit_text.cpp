// A test case as .tra, .lab, .srew and .trew.
#include <fmt/format.h>

#include <set>

#include "cases/notation.hpp"
#include "cases/texts.hpp"
#include "core/objective.hpp"
#include "formats/reward_numbers.hpp"
#include "support/numbers.hpp"

namespace ssggen::cases {
namespace {

using Node = EditableGame::Node;

bool has_repeated_successor(const Edges& edges) {
  std::set<State> seen;
  return !std::ranges::all_of(edges,
                              [&](const auto& edge) { return seen.insert(edge.successor).second; });
}

std::string reward_heading(const TestCase& test, std::string_view kind) {
  return test.spelling.has_comments ? fmt::format("# Reward structure\n# {} rewards\n", kind) : "";
}

}  // namespace

std::string transition_file(const TestCase& test) {
  ProbabilityTexts spelt(test.spelling.notation, false);
  const bool has_players = test.type == ModelType::smg;
  const bool has_choices = test.type != ModelType::dtmc;
  std::string rows;
  std::size_t action_count = 0;
  std::size_t row_count = 0;
  for (const State state : test.game.states()) {
    const Node& node = test.game.nodes[state];
    const std::string source = has_players
                                   ? fmt::format("{}:{} ", state, test.player_of(node.owner))
                                   : fmt::format("{} ", state);
    for (const std::uint32_t action : IndexRange{0, size32(node.actions)}) {
      const std::string start = has_choices ? fmt::format("{}{} ", source, action) : source;
      const ActionNames names = test.spelling.action_names;
      const std::string label = names == ActionNames::absent
                                    ? ""
                                    : fmt::format(" {}{}", letter_of_actions(test, node),
                                                  names == ActionNames::shared ? 1 : action + 1);
      // Readers disagree on what a chain's transition earns if it is listed twice.
      const Edges& listed = node.actions[action];
      const bool earns = !has_choices && has_rewards(test.game.objective) && listed.reward != 0;
      const bool is_ambiguous = earns && has_repeated_successor(listed);
      const Edges plain = is_ambiguous ? merged(listed) : Edges();
      const Edges& edges = is_ambiguous ? plain : listed;
      for (const auto& [successor, probability] : edges)
        fmt::format_to(std::back_inserter(rows), "{}{} {}{}\n", start, successor,
                       spelt(probability), label);
      row_count += edges.size();
    }
    action_count += node.actions.size();
  }
  return fmt::format("{}{}{} {}{}\n{}", test.spelling.has_comments ? "# Transitions\n" : "",
                     test.game.nodes.size(), has_players ? ":2" : "",
                     has_choices ? fmt::format("{} ", action_count) : "", row_count, rows);
}

std::string label_file(const TestCase& test) {
  const EditableGame& game = test.game;
  std::vector<Label> built_in = {{"init", {}}, {"deadlock", {}}};
  for (const State state : game.states()) {
    built_in[0].states.push_back(state == game.initial);
    built_in[1].states.push_back(game.nodes[state].actions.empty());
  }
  const std::vector<Label> labels = labels_of(game, test, std::move(built_in));
  std::string text = test.spelling.has_comments ? "# Labels\n" : "";
  for (std::size_t number = 0; number < labels.size(); ++number)
    text += fmt::format("{}=\"{}\"{}", number, labels[number].name,
                        number + 1 < labels.size() ? " " : "\n");
  for (const State state : game.states()) {
    std::string numbers;
    for (std::size_t number = 0; number < labels.size(); ++number) {
      if (labels[number].states[state]) numbers += fmt::format(" {}", number);
    }
    if (!numbers.empty()) text += fmt::format("{}:{}\n", state, numbers);
  }
  return text;
}

std::string state_reward_file(const TestCase& test) {
  std::string rows;
  for (const State state : test.game.states()) {
    if (const Rational& reward = test.game.nodes[state].reward; reward != 0)
      rows += fmt::format("{} {}\n", state, reward_decimal(reward));
  }
  return fmt::format("{}{} {}\n{}", reward_heading(test, "State"), test.game.nodes.size(),
                     std::ranges::count(rows, '\n'), rows);
}

std::string transition_reward_file(const TestCase& test) {
  const bool has_choices = test.type != ModelType::dtmc;
  std::string rows;
  std::size_t action_count = 0;
  for (const State state : test.game.states()) {
    const std::vector<Edges>& actions = test.game.nodes[state].actions;
    action_count += actions.size();
    for (std::size_t action = 0; action < actions.size(); ++action) {
      if (actions[action].reward == 0) continue;
      const std::string start =
          has_choices ? fmt::format("{} {}", state, action) : std::to_string(state);
      const std::string reward = reward_decimal(actions[action].reward);
      for (const auto& edge : merged(actions[action]))
        rows += fmt::format("{} {} {}\n", start, edge.successor, reward);
    }
  }
  return fmt::format("{}{} {}{}\n{}", reward_heading(test, "Transition"), test.game.nodes.size(),
                     has_choices ? fmt::format("{} ", action_count) : "",
                     std::ranges::count(rows, '\n'), rows);
}

}  // namespace ssggen::cases
