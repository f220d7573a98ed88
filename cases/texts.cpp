#include "cases/texts.hpp"

#include <fmt/format.h>

#include <numeric>
#include <set>

#include "cases/notation.hpp"
#include "core/objective.hpp"
#include "core/random.hpp"
#include "formats/prism/writing/spelling.hpp"
#include "formats/reward_numbers.hpp"
#include "support/numbers.hpp"

namespace ssggen::cases {
namespace {

using Node = EditableGame::Node;

struct Label {
  std::string name;
  StateSet states;
};

/// `first` are those that the format has of itself.
std::vector<Label> labels_of(const EditableGame& game, const TestCase& test,
                             std::vector<Label> first) {
  const auto add = [&](const std::string& name, bool Node::*member) {
    StateSet& states = first.emplace_back(Label{name, {}}).states;
    for (const Node& node : game.nodes) states.push_back(node.*member);
  };
  // More than a mask of 64 bits holds.
  for (int number = 0; test.spelling.has_many_labels && number < 60; ++number)
    add(fmt::format("zone{}", number), &Node::has_other_labels);
  add("target", &Node::is_target);
  if (test.form.is_until) add("avoid", &Node::is_stopped);
  // Some are near misses, and with so many a label's number may have two digits.
  if (std::ranges::any_of(game.nodes, &Node::has_other_labels)) {
    for (const char* name : {"target2", "no_target", "Target", "initial", "goal", "done", "safe",
                             "left", "right", "top"})
      add(name, &Node::has_other_labels);
  }
  if (test.spelling.label_order != 0) Random(test.spelling.label_order).shuffle(first);
  return first;
}

char letter_of_actions(const TestCase& test, const Node& node) {
  return test.type == ModelType::smg && test.player_of(node.owner) == 1 ? 'b' : 'a';
}

std::string player_blocks(const EditableGame& game, const TestCase& test) {
  std::string text = "\n";
  for (const char letter : {'a', 'b'}) {
    std::size_t most = 0;
    for (const Node& node : game.nodes) {
      if (letter_of_actions(test, node) == letter) most = std::max(most, node.actions.size());
    }
    text += fmt::format("player P{}", letter - 'a' + 1);
    for (std::size_t label = 1; label <= most; ++label)
      text += fmt::format("{} [{}{}]", label > 1 ? "," : "", letter, label);
    // Storm refuses an empty block. The module has no unlabelled command, so it gives no state.
    if (most == 0 && test.dialect == Dialect::storm) text += " game";
    text += " endplayer\n";
  }
  return text;
}

/// The language has no unreachable states. With those last, `s` is the number of each other state.
EditableGame with_reachable_first(EditableGame game) {
  const StateSet is_reached = game.reachable();
  std::vector<State> order(game.nodes.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_partition(order.begin(), order.end(), [&](State state) { return is_reached[state]; });
  game.renumber(order);
  return game;
}

std::string reward_block(const EditableGame& game, const TestCase& test) {
  std::string items;
  for (const State state : game.states()) {
    const Node& node = game.nodes[state];
    if (node.reward != 0)
      items += fmt::format("  s={} : {};\n", state, prism::number_text(node.reward));
    for (std::size_t action = 0; action < node.actions.size(); ++action) {
      if (const Rational& reward = node.actions[action].reward; reward != 0)
        items += fmt::format("  [{}{}] s={} : {};\n", letter_of_actions(test, node), action + 1,
                             state, prism::number_text(reward));
    }
  }
  // PRISM refuses an empty block.
  return "\nrewards\n" + (items.empty() ? "  true : 0;\n" : items) + "endrewards\n";
}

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

std::string prism_file(const TestCase& test) {
  ProbabilityTexts spelt(test.spelling.notation, true);
  const EditableGame game = with_reachable_first(test.game);
  const bool has_comments = test.spelling.has_comments;
  std::string text =
      fmt::format("{}{}\n", has_comments ? "// module, player and label \"target\" = true;\n" : "",
                  name_of(test.type));
  if (test.type == ModelType::smg) text += player_blocks(game, test);
  // PRISM refuses a range of one value.
  text += fmt::format("\nmodule game\n  s : [0..{}] init {};\n\n",
                      std::max(size32(game.nodes) - 1, 1U), game.initial);
  for (const State state : game.states()) {
    std::uint32_t label = 0;
    for (const Edges& edges : game.nodes[state].actions) {
      text += fmt::format("  [{}{}] s={} ->", letter_of_actions(test, game.nodes[state]), ++label,
                          state);
      for (const auto& edge : edges) {
        text += fmt::format("{} {}:(s'={})", &edge == edges.data() ? "" : " +",
                            spelt(edge.probability), edge.successor);
      }
      text += has_comments ? "; // + 1:(s'=0);\n" : ";\n";
    }
  }
  text += "endmodule\n\n";
  for (const auto& [name, states] : labels_of(game, test, {}))
    text += fmt::format("label \"{}\" = {};\n", name, prism::condition_text(states));
  return has_rewards(game.objective) ? text + reward_block(game, test) : text;
}

std::string with_line_ends(std::string text, const Spelling& spelling) {
  if (!spelling.has_final_newline) text.pop_back();
  if (!spelling.has_carriage_returns) return text;
  std::string converted;
  for (const char letter : text) {
    if (letter == '\n') converted += '\r';
    converted += letter;
  }
  return converted;
}

}  // namespace ssggen::cases
