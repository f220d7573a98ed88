// Builds a recipe from the user's preset, parameters and model.
#pragma once

#include <functional>

#include "ssggen/generate.hpp"

namespace ssggen {

struct RecipeRequest {
  /// The default is `features` if features or a model are given, and otherwise `random`.
  std::optional<std::string> preset;
  /// By parameter, as typed.
  std::map<std::string, std::string> settings;
  /// True if make_like is to follow.
  bool has_model = false;
  /// The model type of the output; it may be empty.
  std::string model_type;
};

/// The user's features take priority, and the preset's are adjusted to fit. Throws UsageError.
Recipe recipe_for(const RecipeRequest& request);

/// Adds the model's features to the recipe, whose existing features take priority. `name` is the
/// model's, for warnings.
void make_like(const Game& model, const std::string& name, const RecipeRequest& request,
               Recipe& recipe, const std::function<void(const std::string&)>& warn,
               const Monitor& monitor);

/// Throws UsageError for several games of a family, which would all be the same.
std::uint64_t game_count(const Recipe& recipe);

/// The recipe's seed, or a random one if it has none.
std::uint64_t first_seed_of(const Recipe& recipe);

}  // namespace ssggen
