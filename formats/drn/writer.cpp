// drn has no players, so a game in which one side alone chooses becomes that side's MDP.
#include <algorithm>

#include "formats/format_table.hpp"
#include "formats/probability_texts.hpp"
#include "support/fail.hpp"
#include "support/numbers.hpp"

namespace ssggen {
namespace {

bool are_alike(const Arena& moves, Action first, Action second) {
  const IndexRange left = moves.graph.transitions(first);
  const IndexRange right = moves.graph.transitions(second);
  if (left.size() != right.size()) return false;
  for (const std::uint32_t index : IndexRange{0, left.size()}) {
    if (moves.graph.successors[left.first + index] != moves.graph.successors[right.first + index] ||
        moves.probability(left.first + index) != moves.probability(right.first + index))
      return false;
  }
  return true;
}

/// A choice in a target, or between equal actions, changes no value.
bool has_real_choice(const Game& game, State state) {
  if (game.is_target(state)) return false;
  const IndexRange actions = game.actions(state);
  for (const Action action : IndexRange{actions.first + 1, actions.last}) {
    if (!are_alike(game.data().unmasked(), actions.first, action)) return true;
  }
  return false;
}

/// Maximizer if nobody has a real choice. Throws UsageError if both have.
Player chooser_in(const Game& game) {
  State first = none;
  for (const State state : game.states()) {
    if (!has_real_choice(game, state)) continue;
    if (first == none) first = state;
    if (game.owner(state) == game.owner(first)) continue;
    fail<UsageError>(
        "drn holds MDPs and Markov chains, but both players of this game have a choice, in states "
        "{} and {}; write prism, explicit or umb",
        first, state);
  }
  return first == none ? Player::maximizer : game.owner(first);
}

bool is_chain(const Game& game) { return !game.data().graph.has_choices(); }

std::string property_text(std::string_view head, bool is_complemented, bool has_targets) {
  // A label that no state has does not exist in drn.
  return fmt::format("{}=? [ {}{} ]", head, is_complemented ? "G !" : "F ",
                     has_targets ? "\"target\"" : "false");
}

}  // namespace

std::string drn_property(const Game& game) {
  const bool wants_more = (chooser_in(game) == Player::maximizer) != game.is_complemented();
  const StateSet& targets = game.data().question.targets;
  return property_text(is_chain(game) ? "P"
                       : wants_more   ? "Pmax"
                                      : "Pmin",
                       game.is_complemented(),
                       std::find(targets.begin(), targets.end(), true) != targets.end());
}

bool is_drn_property(std::string_view text) {
  const std::string_view head = text.substr(0, text.find('='));
  return (head == "P" || head == "Pmax" || head == "Pmin") &&
         text == property_text(head, text.find('G') != std::string_view::npos,
                               text.find('"') != std::string_view::npos);
}

void write_drn(const Game& game, const WriteOptions& options, OutputFile& out) {
  // A stream has no .props, whose question would have refused the game.
  chooser_in(game);
  const Arena& moves = game.data().unmasked();
  const auto texts = probability_texts(moves, exact_text);
  const StateSet is_initial = initial_set_of(game);
  write_comments(options, out);
  out << (is_chain(game) ? "@type: DTMC" : "@type: MDP")
      << "\n@parameters\n\n@reward_models\n\n@nr_states\n"
      << game.state_count() << "\n@nr_choices\n"
      << game.action_count() << "\n@model\n";
  for (const State state : game.states()) {
    out << "state " << state << (is_initial[state] ? " init" : "")
        << (game.is_target(state) ? " target\n" : "\n");
    const IndexRange actions = game.actions(state);
    for (const Action action : actions) {
      out << "\taction " << action - actions.first << "\n";
      for (const Transition transition : moves.graph.transitions(action)) {
        out << "\t\t" << moves.graph.successors[transition] << " : "
            << texts[moves.probability_ids[transition]] << "\n";
      }
    }
    options.monitor.tick("writing", state, game.state_count());
  }
}

}  // namespace ssggen
