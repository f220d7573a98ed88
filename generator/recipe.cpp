#include <algorithm>

#include "core/game_data.hpp"
#include "generator/constructions.hpp"
#include "generator/presets.hpp"
#include "generator/rewards/rewards.hpp"
#include "generator/tailoring/request.hpp"
#include "support/fail.hpp"
#include "support/memory.hpp"
#include "support/shell_words.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

bool contains(const std::vector<std::string>& keys, std::string_view key) {
  return std::find(keys.begin(), keys.end(), key) != keys.end();
}

/// The key that this one replaces.
std::string_view key_replaced_by(std::string_view key) {
  if (key == "size") return "states";
  if (key == "states") return "size";
  return key == "guideline" ? "family" : "";
}

/// Merges these features into the recipe's, and returns the result. It also switches the guideline
/// `random` to `features`, and moves the feature `states` to that parameter.
std::string added_features(Recipe& recipe, std::string_view text,
                           const std::vector<std::string>& overridden) {
  tailoring::Request request(recipe.get("features"));
  request.add(tailoring::Request(text));
  if (const tailoring::Wish* states = request.find("states")) {
    const std::string count = states->value.get_str();
    if (contains(overridden, "states") && recipe.get("states") != count)
      fail<UsageError>("--states {} and {} clash", recipe.get("states"), states->text());
    recipe.set("states", count);
    request.remove("states");
  }
  if (recipe.is_random() && recipe.get("guideline") == "random" &&
      !contains(overridden, "guideline"))
    recipe.set("guideline", "features");
  return request.text();
}

const std::vector<Recipe>& built_in_recipes() {
  static const std::vector<Recipe> recipes = [] {
    std::vector<Recipe> loaded;
    for (const EmbeddedFile& file : preset_files()) loaded.emplace_back(file.name);
    return loaded;
  }();
  return recipes;
}

/// The flags that turn `base` into `recipe`. The size is always among them.
std::vector<std::string> flags_between(const Recipe& base, const Recipe& recipe) {
  std::vector<std::string> flags;
  if (!recipe.is_random()) flags.push_back(fmt::format("--size {}", family_size(recipe)));
  for (const std::string& key : keys_used_by(recipe)) {
    const bool is_size = key == "size" || key == "states";
    if (is_size ? recipe.is_random() : base.get(key) != recipe.get(key)) {
      flags.push_back(fmt::format(
          "--{} {}", key, key == "features" ? shell_word(recipe.get(key)) : recipe.get(key)));
    }
  }
  return flags;
}

}  // namespace

Recipe::Recipe(std::string_view preset) : Recipe(PresetLoader::load(preset)) {}

Recipe::Recipe(std::string name, std::nullptr_t) : name_(std::move(name)) {
  for (const Parameter& parameter : parameters()) {
    values_.emplace(parameter.name, parameter.default_value);
  }
}

Recipe& Recipe::set(std::string_view key, std::string_view value) {
  const Parameter& parameter = named(parameters(), key, "parameter");
  const std::string_view rival = key_replaced_by(key);
  if (!rival.empty() && contains(overridden_, rival)) {
    fail<UsageError>("--{} and --{} contradict each other; give one of them", rival, key);
  }
  std::string standard;
  try {
    standard = parameter.standardise(trim(value));
  } catch (const UsageError& error) {
    fail<UsageError>("--{} cannot be {}: {}", key, quote(value), error.what());
  }
  if (key == "features") standard = added_features(*this, standard, overridden_);
  values_.find(key)->second = std::move(standard);
  // `states` always has a value and is ignored while `size` is set, so it is not cleared.
  if (!rival.empty() && key != "size") values_.find(rival)->second.clear();
  if (parameter.describes_game) overridden_.emplace_back(key);
  return *this;
}

const std::string& Recipe::get(std::string_view key) const {
  return values_.find(named(parameters(), key, "parameter").name)->second;
}

bool Recipe::is_random() const { return get("family").empty(); }

double Recipe::check() const {
  const std::vector<std::string> used = keys_used_by(*this);
  for (const std::string& key : overridden_) {
    if (contains(used, key)) continue;
    if (key == "objective" && has_rewards(*this))
      fail<UsageError>("--objective and --discount contradict each other; give one of them");
    if (key == "zero-reward-share" || key == "objective" || key == "discount")
      fail<UsageError>("--{} is for rewards; add --rewards 1..10, say", key);
    fail<UsageError>("--{} has no meaning for the {} {}, which takes --{}", key,
                     is_random() ? "guideline" : "family",
                     get(is_random() ? "guideline" : "family"),
                     join({used.begin() + 1, used.end()}, ", --"));
  }
  check_rewards(*this);
  const SizeEstimate size = estimate_size(*this);
  const double bytes = (has_rewards(*this) ? 2 : 1) * (20 * size.states + 24 * size.transitions) +
                       200 * size.probabilities;
  if (const auto limit = static_cast<double>(memory_limit()); bytes > limit) {
    fail<UsageError>(
        "the game needs about {} of memory, and there is {}; ask for a smaller one{}",
        bytes_text(bytes), bytes_text(limit),
        takes_blocks(*this) && get("block-size").empty() ? ", or add --block-size 1M" : "");
  }
  if (size.transitions > largest_game_size) {
    fail<UsageError>("the game would pass the limit of {} transitions; ask for a smaller one",
                     with_commas(largest_game_size));
  }
  return bytes;
}

std::string Recipe::command(std::uint64_t seed) const {
  // From the nearest built-in preset, so that the command needs no file of the user's.
  const Recipe* nearest = nullptr;
  std::vector<std::string> flags;
  for (const Recipe& base : built_in_recipes()) {
    // A preset with a hardness class might reject this seed and draw another.
    if (base.get("family") != get("family") || !base.get("hardness").empty()) continue;
    if (base.get("guideline") != get("guideline") && base.get("guideline") != "random") continue;
    // The features stand in full, and not as changes to a preset's.
    if (is_tailored(base) != is_tailored(*this) || !base.get("features").empty()) continue;
    auto needed = flags_between(base, *this);
    if (nearest == nullptr || needed.size() < flags.size() + (base.name_ == name_ ? 1 : 0)) {
      nearest = &base;
      flags = std::move(needed);
    }
  }
  if (is_random()) flags.push_back(fmt::format("--seed {}", seed));
  return fmt::format("ssggen --preset {} {}", nearest != nullptr ? nearest->name_ : name_,
                     join(flags, " "));
}

std::string Recipe::game_name(std::uint64_t seed) const {
  return is_random() ? fmt::format("{}-{}-{}", name_, get("states"), seed)
                     : fmt::format("{}-{}", name_, family_size(*this));
}

}  // namespace ssggen
