// As in the figures of Azeem et al. (ATVA 2022): Maximizer's states are boxes, Minimizer's circles,
// an action a dot.
#include <fmt/format.h>

#include "formats/dot/game_map.hpp"
#include "formats/writing/probability_texts.hpp"
#include "formats/writing/writers.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {

namespace {

void write_graph(const Game& game, const WriteOptions& options, OutputFile& out) {
  const auto texts = probability_texts(game.data().masked_arena(), exact_text);
  const auto earned = [](const Rational& reward) {
    return (reward > 0 ? "\"+" : "\"") + exact_text(reward) + "\"";
  };
  out << "  rankdir=LR;\n"
      << "  node [fontname=Helvetica, width=0.4, height=0.4];\n"
      << "  edge [fontname=Helvetica, fontsize=10];\n"
      << "  start [shape=none, label=\"\", width=0];\n";
  for (const State state : game.initial_states()) out << "  start -> " << state << ";\n";
  for (const State state : game.states()) {
    out << "  " << state
        << (game.owner(state) == Player::maximizer ? " [shape=box" : " [shape=circle")
        << (game.is_target(state) ? ", peripheries=2, style=filled, fillcolor=palegreen" : "")
        << (game.state_reward(state) != 0 ? ", xlabel=" + earned(game.state_reward(state)) : "")
        << "];\n";
    for (const Action action : game.actions(state)) {
      const IndexRange transitions = game.transitions(action);
      const std::string label =
          game.action_reward(action) != 0 ? "label=" + earned(game.action_reward(action)) : "";
      if (transitions.size() == 1) {
        out << "  " << state << " -> " << game.successor(transitions.first)
            << (label.empty() ? "" : " [" + label + "]") << ";\n";
        continue;
      }
      out << "  a" << action << " [shape=point, width=0.06];\n  " << state << " -> a" << action
          << " [arrowhead=none" << (label.empty() ? "" : ", " + label) << "];\n";
      for (const Transition transition : transitions) {
        out << "  a" << action << " -> " << game.successor(transition) << " [label=\""
            << texts[game.data().masked_arena().probability_ids[transition]] << "\"];\n";
      }
    }
    options.monitor.tick("writing", state, game.state_count());
  }
}

void write_map(const Game& game, const GameMap& map, OutputFile& out) {
  constexpr double inches_per_cell = 0.6;
  const StateSet is_initial = initial_set_of(game);
  out << "  layout=neato;\n"
      << "  node [fontname=Helvetica, fontsize=10, fixedsize=true, width=0.34, height=0.34];\n"
      << "  edge [color=gray40, arrowsize=0.6];\n";
  for (const State state : game.states()) {
    const char* const fill = game.is_target(state) ? "palegreen, peripheries=2"
                             : game.data().masked_arena().graph.is_absorbing(state)
                                 ? "black, fontcolor=white"
                             : is_initial[state] ? "gold"
                                                 : "white";
    out << fmt::format("  {} [pos=\"{:.1f},{:.1f}!\", shape={}, style=filled, fillcolor={}];\n",
                       state, inches_per_cell * map.places[state][0],
                       inches_per_cell * map.places[state][1],
                       game.owner(state) == Player::maximizer ? "box" : "circle", fill);
  }
  for (const auto [from, to, is_one_way] : map.lines)
    out << "  " << from << " -> " << to << (is_one_way ? ";\n" : " [dir=none];\n");
}

}  // namespace

void write_dot(const Game& game, ModelType, const WriteOptions& options, OutputFile& out) {
  out << comments_text(options) << "digraph game {\n";
  const std::optional<GameMap> map = map_of(game, options.names);
  map ? write_map(game, *map, out) : write_graph(game, options, out);
  out << "}\n";
}

}  // namespace ssggen
