// A test case in the PRISM language.
#include <fmt/format.h>

#include <numeric>

#include "cases/notation.hpp"
#include "cases/texts.hpp"
#include "core/objective.hpp"
#include "formats/prism/writing/spelling.hpp"
#include "support/numbers.hpp"

namespace ssggen::cases {
namespace {

using Node = EditableGame::Node;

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

}  // namespace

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

}  // namespace ssggen::cases
