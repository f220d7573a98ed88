#include "generator/constructions.hpp"

#include "generator/draw_settings.hpp"
#include "generator/rewards/rewards.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

std::vector<std::string> with_settings(std::vector<std::string> keys) {
  keys.insert(keys.begin(), {"minimizer-share", "actions", "max-transitions", "min-probability",
                             "sinks", "targets"});
  return keys;
}

std::vector<std::string> with_fill_action(std::vector<std::string> keys) {
  keys.insert(keys.begin(), {"probabilistic-share", "max-absorption", "exit-share"});
  return with_settings(std::move(keys));
}

template <void (*Check)(const Recipe&)>
SizeEstimate estimate_drawn_size(const Recipe& recipe) {
  Check(recipe);
  const DrawSettings settings(recipe);
  double actions = settings.inner.size() * std::max(1.0, settings.actions.mean());
  // On the plain guideline, an action serves more than one of the states that need a way in.
  actions += settings.states * range_of(recipe, "incoming").mean() / 2;
  if (recipe.get("guideline") == "tree")
    actions += static_cast<double>(count_of(recipe, "children"));
  const double transitions = actions * settings.expected_transitions();
  return {1.0 * settings.states, transitions,
          std::min(transitions, static_cast<double>(settings.grid))};
}

std::uint64_t any_size(const Recipe&) { return 1; }
std::uint64_t a_state_per_tree(const Recipe& recipe) { return count_of(recipe, "sccs") + 2; }

template <auto make_block>
GeneratedGame alone(const Recipe& recipe, std::uint64_t seed, const Monitor& monitor) {
  return make_block(recipe, seed, {}, monitor);
}

const Family& family_of(const Recipe& recipe) {
  return named(families(), recipe.get("family"), "family");
}

}  // namespace

const std::vector<Guideline>& guidelines() {
  static const std::vector<Guideline> table = {
      {"random", with_fill_action({"incoming", "aim", "dead-ends"}),
       estimate_drawn_size<check_random>, make_random},
      {"tree", with_fill_action({"children"}), estimate_drawn_size<check_tree>, make_tree},
      {"scc", with_fill_action({"scc-size"}), estimate_drawn_size<check_scc>, alone<make_scc>,
       make_scc},
      {"mec", with_fill_action({"mecs", "mec-size"}), estimate_drawn_size<check_mec>, make_mec},
      {"planted", with_settings({"gap", "tie-share"}), estimate_drawn_size<check_planted>,
       alone<make_planted>, make_planted},
      {"features", {"features", "max-absorption"}, estimate_features, make_features},
  };
  return table;
}

const std::vector<Family>& families() {
  static const std::vector<Family> table = {
      {"haddad-monmege", {}, 2, 1, any_size, make_haddad_monmege},
      {"bigmec", {}, 2, 3, any_size, make_bigmec},
      {"mulmec", {}, 3, 2, any_size, make_mulmec},
      {"tvi-chain", {}, 1, 3, any_size, make_tvi_chain},
      {"ovi-chain", {}, 1, 3, any_size, make_ovi_chain},
      {"slow-chain", {}, 1, 3, any_size, make_slow_chain},
      {"scc-trees", {"sccs"}, 1, 0, a_state_per_tree, make_scc_trees},
  };
  return table;
}

const Guideline& guideline_of(const Recipe& recipe) {
  return named(guidelines(), recipe.get("guideline"), "guideline");
}

bool takes_blocks(const Recipe& recipe) {
  return recipe.is_random() && guideline_of(recipe).make_block != nullptr;
}

std::vector<std::string> keys_used_by(const Recipe& recipe) {
  std::vector<std::string> keys = {"family", "size", "states"};
  if (recipe.is_random()) keys = {"guideline", "states"};
  const auto& own = recipe.is_random() ? guideline_of(recipe).keys : family_of(recipe).keys;
  keys.insert(keys.end(), own.begin(), own.end());
  // Only where they are set, since corpora are known by these keys.
  if (takes_blocks(recipe) && !recipe.get("block-size").empty()) keys.emplace_back("block-size");
  if (has_rewards(recipe)) keys.insert(keys.end(), {"rewards", "zero-reward-share", "objective"});
  return keys;
}

std::uint32_t family_size(const Recipe& recipe) {
  const Family& family = family_of(recipe);
  const std::uint64_t least = family.least_size(recipe);
  std::uint64_t size = 0;
  if (!recipe.get("size").empty()) {
    size = count_of(recipe, "size");
  } else if (const auto states = count_of(recipe, "states"); states > family.extra_states) {
    size = (states - family.extra_states) / family.states_per_unit;
  }
  if (size < least) {
    fail<UsageError>("{} needs at least --size {}, which is --states {}", family.name, least,
                     least * family.states_per_unit + family.extra_states);
  }
  return static_cast<std::uint32_t>(size);
}

bool is_tailored(const Recipe& recipe) {
  return recipe.is_random() && recipe.get("guideline") == "features";
}

SizeEstimate estimate_size(const Recipe& recipe) {
  if (const double blocks = block_count(recipe); blocks > 1) {
    check_in_blocks(recipe);
    const SizeEstimate block = estimate_size(recipe_of_block(recipe, 0));
    return {blocks * block.states, blocks * block.transitions, block.probabilities};
  }
  if (recipe.is_random()) return guideline_of(recipe).estimate(recipe);
  const double states = 1.0 * family_of(recipe).states_per_unit * family_size(recipe);
  return {states, 3 * states, 0};
}

GeneratedGame generate(const Recipe& recipe, std::uint64_t seed, const Monitor& monitor) {
  recipe.check();
  GeneratedGame made = block_count(recipe) > 1 ? join_blocks(recipe, seed, monitor)
                       : recipe.is_random()    ? guideline_of(recipe).make(recipe, seed, monitor)
                                            : family_of(recipe).make(recipe, family_size(recipe));
  if (!has_rewards(recipe)) return made;
  return add_rewards(made.game, recipe, seed, monitor);
}

}  // namespace ssggen
