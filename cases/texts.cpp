#include "cases/texts.hpp"

#include <fmt/format.h>

#include "core/random.hpp"

namespace ssggen::cases {

using Node = EditableGame::Node;

std::vector<Label> labels_of(const EditableGame& game, const TestCase& test,
                             std::vector<Label> first) {
  const auto add = [&](const std::string& name, bool Node::*member) {
    StateSet& states = first.emplace_back(Label{name, {}}).states;
    for (const Node& node : game.nodes) states.push_back(node.*member);
  };
  // With these, the labels do not fit a mask of 64 bits.
  for (int number = 0; test.spelling.has_many_labels && number < 60; ++number)
    add(fmt::format("zone{}", number), &Node::has_other_labels);
  add("target", &Node::is_target);
  if (test.form.is_until) add("avoid", &Node::is_stopped);
  // Some names resemble "target" or "init". There are enough for a label's number to have two
  // digits.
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
