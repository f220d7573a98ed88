#include "formats/writing/written_property.hpp"

#include <algorithm>

#include "formats/format_table.hpp"
#include "formats/writing/written_rewards.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

std::string one_player_property(std::string_view head, bool is_complemented, bool has_label) {
  return fmt::format("{}=? [ {} ]", head, reachability_path(is_complemented, has_label));
}

/// True if a play earns nothing more once it has reached a target.
bool ends_in_targets(const Game& game) {
  const GameData& data = game.data();
  for (const State state : game.states()) {
    for (const Action action : game.is_target(state) ? game.actions(state) : IndexRange()) {
      if (data.rewards().earns(state, action) ||
          !std::ranges::all_of(data.graph.successors_of(action),
                               [&](State next) { return game.is_target(next); }))
        return false;
    }
  }
  return true;
}

/// `direction` is `max`, `min` or empty.
std::string property_without_coalition(const Game& game, ModelType type, std::string_view direction,
                                       bool has_label, const WriteOptions& options) {
  const std::string target = has_label ? "\"target\"" : "false";
  const auto reward_of = [&](const std::string& path) {
    return fmt::format("{}{}=? [ {} ]", WrittenRewards(game, options).operator_text(), direction,
                       path);
  };
  return match(
      game.data().property.objective,
      [&](Reachability) {
        return one_player_property(fmt::format("P{}", direction), game.is_complemented(),
                                   has_label);
      },
      [&](AnyOf<ReachabilityReward, DiscountedReward>) {
        return reward_of(path_text(game.data().property.objective, target));
      },
      [](StepBounded) -> std::string { refuse_step_bound("written"); },
      [&](const TotalReward&) {
        // Other tools know `Fc` only for games, so `C` stands for it wherever it means the same.
        return reward_of(type != ModelType::smg && ends_in_targets(game) ? "C" : "Fc " + target);
      });
}

bool is_written_reward_property(std::string_view text) {
  const std::string_view path = text.substr(std::min(text.find("=?"), text.size()));
  return text.starts_with('R') &&
         (path == "=? [ C ]" || path == "=? [ F \"target\" ]" || path == "=? [ Fc \"target\" ]" ||
          path == "=? [ F false ]" || path == "=? [ Fc false ]" ||
          (path.starts_with("=? [ Cdiscount=") && path.ends_with(" ]")));
}

}  // namespace

std::string_view reachability_path(bool is_complemented, bool has_label) {
  // In a model without variables, Storm takes `!false` for an unknown label.
  if (!has_label) return is_complemented ? "G true" : "F false";
  return is_complemented ? "G !\"target\"" : "F \"target\"";
}

WrittenAs written_as(const Game& game, const Format& format, const WriteOptions& options) {
  const std::string_view asked = options.model_type;
  const Dialect dialect = dialect_named(options.dialect);
  require_dialect_in(format, dialect);
  WriteOptions settled{.format = std::string(format.name),
                       .all_rewards = options.all_rewards,
                       .dialect = options.dialect};
  const ModelType type = !asked.empty()                    ? model_type_in(format, asked)
                         : format.has_players              ? ModelType::smg
                         : game.data().graph.has_choices() ? ModelType::mdp
                                                           : ModelType::dtmc;
  if (type == ModelType::smg) {
    return {type, coalition_text(game.is_complemented() ? 2 : 1, dialect) +
                      property_without_coalition(game, type, "max", true, settled)};
  }

  const State of_maximizer = first_choice_of(game, Player::maximizer);
  const State of_minimizer = first_choice_of(game, Player::minimizer);
  const State first = std::min(of_maximizer, of_minimizer);
  const State second = std::max(of_maximizer, of_minimizer);
  if (type == ModelType::dtmc && first != none) {
    fail<UsageError>("a Markov chain has no choices, but state {} of this game has one", first);
  }
  if (second != none && asked.empty()) {
    fail<UsageError>(
        "{} holds MDPs and Markov chains, but both players of this game have a choice, in states "
        "{} and {}; write prism, explicit or umb",
        format.name, first, second);
  }
  if (second != none) {
    fail<UsageError>(
        "an MDP has one player, but both players of this game have a choice, in states {} and {}; "
        "'ssggen --minimizer-share 0' makes games with one, and so does the feature "
        "min_states_pct=0",
        first, second);
  }
  const bool wants_more = (of_minimizer == none) != game.is_complemented();
  const StateSet& targets = game.data().property.targets;
  const bool has_label =
      format.declares_labels || std::ranges::find(targets, true) != targets.end();
  const std::string direction = type == ModelType::dtmc ? "" : wants_more ? "max" : "min";
  // A chain that drops choices keeps only the property's rewards.
  if (type == ModelType::dtmc && game.data().graph.has_choices()) settled.all_rewards = false;
  return {type, property_without_coalition(game, type, direction, has_label, settled)};
}

bool is_written_property(std::string_view text) {
  for (const Dialect dialect : {Dialect::prism, Dialect::storm}) {
    if (text == coalition_text(2, dialect) + one_player_property("Pmax", true, true)) return true;
    if (const std::string first = coalition_text(1, dialect); text.starts_with(first)) {
      text.remove_prefix(first.size());
      return text == one_player_property("Pmax", false, true) || is_written_reward_property(text);
    }
  }
  if (is_written_reward_property(text)) return true;
  // Release 1.1 wrote `G !false`.
  const std::string plain = with_replaced(std::string(text), "G !false", "G true");
  text = plain;
  const std::string_view head = text.substr(0, text.find('='));
  return (head == "P" || head == "Pmax" || head == "Pmin") &&
         text == one_player_property(head, text.find('G') != std::string_view::npos,
                                     text.find('"') != std::string_view::npos);
}

}  // namespace ssggen
