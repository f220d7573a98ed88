#include "harness/searching/start.hpp"

#include "core/objective.hpp"
#include "harness/arguments/inputs.hpp"
#include "support/fail.hpp"
#include "support/files/source.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {

namespace {

// Each step copies the game.
constexpr std::uint64_t most_states = 100'000;

/// Where the user gives none, `usual` holds.
GameLimits limits_from(const Arguments& arguments, const GameLimits& usual) {
  const auto count = [&](const std::string& name, std::uint64_t least, std::uint32_t otherwise) {
    return static_cast<std::uint32_t>(
        arguments.count(name, least, most_states).value_or(otherwise));
  };
  GameLimits limits{count("states", 3, usual.states), count("max-actions", 1, usual.max_actions),
                    count("max-transitions", 2, usual.max_transitions), usual.min_probability};
  if (arguments.has("min-probability")) {
    const std::optional<Rational> least = parse_rational(arguments.text("min-probability"));
    if (!least || *least <= 0 || *least > Rational(1, 2)) {
      fail<UsageError>("--min-probability cannot be {}: give a number above 0 and up to 1/2",
                       quote(arguments.text("min-probability")));
    }
    limits.min_probability = *least;
  }
  while (limits.max_transitions * limits.min_probability > 1) --limits.max_transitions;
  return limits;
}

void keep_to(ModelType type, Player chooser, GameLimits& limits) {
  if (type != ModelType::smg) limits.sole_owner = chooser;
  if (type == ModelType::dtmc) limits.max_actions = 1;
}

EditableGame start_from(const ModelInstance& instance, const Arguments& arguments, ModelType type,
                        SearchPlan& plan) {
  const Game model = read_only_game(instance);
  const std::string name = display_name(instance.path);
  if (model.initial_states().size() > 1)
    fail<UsageError>("{} has several initial states, and a search starts from one", name);
  if (!is_probability(model.objective()))
    fail<UsageError>("{} has a reward property, and a search is for probabilities", name);
  EditableGame game = EditableGame::of(model);
  game.keep_reached_from({game.initial});
  const GameLimits has = GameLimits::of(game);
  if (has.states > most_states)
    fail<UsageError>("{} has more than {} states", name, with_commas(most_states));
  plan.limits = limits_from(
      arguments, {has.states, std::max(has.max_actions, 2U), std::max(has.max_transitions, 2U),
                  std::min(has.min_probability, Rational(1, 2))});
  const auto require = [&](bool holds, const std::string& option, const std::string& found) {
    if (!holds)
      fail<UsageError>("{} breaks --{} {}, with {}", name, option, arguments.text(option), found);
  };
  require(has.states <= plan.limits.states, "states", with_commas(has.states));
  require(has.min_probability >= plan.limits.min_probability, "min-probability",
          exact_text(has.min_probability));
  require(has.max_actions <= plan.limits.max_actions, "max-actions", with_commas(has.max_actions));
  require(has.max_transitions <= plan.limits.max_transitions, "max-transitions",
          with_commas(has.max_transitions));
  const auto chooser =
      std::ranges::find_if(game.nodes, [](const auto& node) { return node.actions.size() > 1; });
  keep_to(type, chooser == game.nodes.end() ? Player::maximizer : chooser->owner, plan.limits);
  Random random(plan.seed);
  grow(game, plan.limits.states, random);
  if (game.nodes.size() < plan.limits.states)
    fail<UsageError>("{} has no state that leads anywhere, so it cannot grow", name);
  return game;
}

}  // namespace

EditableGame search_start(const Arguments& arguments, const std::vector<ModelInstance>& models,
                          ModelType type, SearchPlan& plan) {
  if (!models.empty()) return start_from(models[0], arguments, type, plan);
  arguments.required("states");
  plan.limits = limits_from(arguments, {0, 2, 2, {1, 10}});
  keep_to(type, Player::maximizer, plan.limits);
  return random_start(plan.limits, plan.seed);
}

}  // namespace ssggen
