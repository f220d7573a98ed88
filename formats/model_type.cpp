#include "formats/model_type.hpp"

#include <algorithm>

#include "formats/dialect.hpp"
#include "formats/format_table.hpp"
#include "formats/writing/writers.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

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
    if (!are_alike(game.data().masked_arena(), actions.first, action) ||
        game.action_reward(action) != game.action_reward(actions.first))
      return true;
  }
  return false;
}

const std::vector<std::string> type_names = {"smg", "mdp", "dtmc"};

}  // namespace

std::string_view name_of(ModelType type) { return type_names[static_cast<std::size_t>(type)]; }

ModelType model_type_in(const Format& format, std::string_view name) {
  if (name.empty()) return format.has_players ? ModelType::smg : ModelType::mdp;
  const auto found = std::ranges::find(type_names, name);
  if (found == type_names.end()) fail_unknown("model type", name, type_names);
  const auto type = static_cast<ModelType>(found - type_names.begin());
  if (type == ModelType::smg && !format.has_players)
    fail<UsageError>("{} has no players; give --model-type mdp or dtmc", format.name);
  return type;
}

State first_choice_of(const Game& game, Player player) {
  for (const State state : game.states()) {
    if (game.owner(state) == player && has_real_choice(game, state)) return state;
  }
  return none;
}

ModelType model_type_of(const Arena& arena) {
  return arena.player_count > 1                                 ? ModelType::smg
         : arena.player_count == 1 || arena.graph.has_choices() ? ModelType::mdp
                                                                : ModelType::dtmc;
}

bool is_written_in(const Format& format, Dialect dialect) {
  if (is_layout_of_arrays(dialect)) return format.write == write_npz;
  return dialect == Dialect::prism || format.labels_text == nullptr;
}

void require_dialect_in(const Format& format, Dialect dialect) {
  if (is_written_in(format, dialect)) return;
  if (is_layout_of_arrays(dialect))
    fail<UsageError>("the dialect {} is for the format npz, not {}", name_of(dialect), format.name);
  fail<UsageError>(
      "the format {} is written only in PRISM's dialect; for Storm, write prism, umb or drn",
      format.name);
}

}  // namespace ssggen
