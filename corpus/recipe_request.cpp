#include "corpus/recipe_request.hpp"

#include <random>

#include "core/game_data.hpp"
#include "corpus/likeness.hpp"
#include "generator/constructions.hpp"
#include "generator/parameters.hpp"
#include "generator/tailoring/totals.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen {

namespace {

tailoring::Request typed_features(const RecipeRequest& request) {
  const auto found = request.settings.find("features");
  return tailoring::Request(found != request.settings.end() ? found->second : "");
}

void put_typed_features_first(const RecipeRequest& request, Recipe& recipe) {
  tailoring::Request typed = typed_features(request);
  typed.remove("states");
  if (typed.wishes().empty() || !is_tailored(recipe)) return;
  const tailoring::Request all(recipe.get("features"));
  recipe.set("features", nearest_possible(all.wishes(), count_of(recipe, "states"), typed).text());
}

}  // namespace

Recipe recipe_for(const RecipeRequest& request) {
  for (const std::string conflicting : {"preset", "guideline", "family", "size"}) {
    if (request.has_model && (conflicting == "preset" ? request.preset.has_value()
                                                      : request.settings.contains(conflicting)))
      fail<UsageError>("--like and --{} contradict each other; give one of them", conflicting);
  }
  for (const auto& setting : request.settings) named(parameters(), setting.first, "parameter");

  const bool has_target_features = request.has_model || request.settings.contains("features");
  Recipe recipe(request.preset.value_or(has_target_features ? "features" : "random"));
  // In the table's order, so that the order of the user's words changes no game.
  std::vector<std::string> given = names_of(parameters());
  std::erase_if(given, [&](const std::string& key) { return !request.settings.contains(key); });
  for (const std::string& key : given) recipe.set(key, request.settings.at(key));
  fit_to_model_type(recipe, request.model_type, given);
  put_typed_features_first(request, recipe);
  return recipe;
}

void make_like(const Game& model, const std::string& name, const RecipeRequest& request,
               Recipe& recipe, const std::function<void(const std::string&)>& warn,
               const Monitor& monitor) {
  if (!model.data().has_property()) {
    warn(name +
         " has no property that ssggen can answer, so the values, owners and MECs are not its own; "
         "--property gives one");
  } else if (has_rewards(model.objective()) && !request.settings.contains("rewards")) {
    warn("the features are copied, but no rewards; --rewards 1..10 gives some");
  }
  if (!request.settings.contains("states") && typed_features(request).find("states") == nullptr)
    recipe.set("states", std::to_string(model.state_count()));
  const tailoring::Request fixed(recipe.get("features"));
  recipe.set("features",
             request_like(analyze(model, monitor), count_of(recipe, "states"), fixed).text());
}

std::uint64_t game_count(const Recipe& recipe) {
  const std::uint64_t count = recipe.get("count").empty() ? 1 : count_of(recipe, "count");
  if (count > 1 && !recipe.is_random()) {
    fail<UsageError>("{} has one game of each size; drop --count", recipe.get("family"));
  }
  return count;
}

std::uint64_t first_seed_of(const Recipe& recipe) {
  return recipe.get("seed").empty() ? std::random_device()() : count_of(recipe, "seed");
}

}  // namespace ssggen
