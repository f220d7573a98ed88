#include "generator/constructions.hpp"

#include "generator/draw_settings.hpp"
#include "generator/rewards/rewards.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen {

using CheckGuideline = void(const Recipe&);
using EstimateSize = SizeEstimate(const Recipe&);
using MakeGame = GeneratedGame(const Recipe&, std::uint64_t, const Monitor&);
using MakeBlock = GeneratedGame(const Recipe&, std::uint64_t, const BlockLink&, const Monitor&);

CheckGuideline check_random, check_tree, check_scc, check_mec, check_planted;
EstimateSize estimate_features, estimate_grid, estimate_queues, estimate_clusters, estimate_condon;
MakeGame make_random, make_tree, make_mec, make_features, make_grid, make_queues, make_clusters,
    make_condon;
MakeBlock make_scc, make_planted;
MakeFamily make_haddad_monmege, make_bigmec, make_mulmec, make_tvi_chain, make_ovi_chain,
    make_slow_chain, make_scc_trees, make_ladder, make_friedmann;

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
  // The forward procedure adds about one action for every two incoming transitions that it ensures.
  actions += settings.states * range_of(recipe, "incoming").mean() / 2;
  if (recipe.get("guideline") == "tree")
    actions += static_cast<double>(count_of(recipe, "children"));
  const double transitions = actions * settings.expected_transitions();
  return {1.0 * settings.states, transitions,
          std::min(transitions, static_cast<double>(settings.grid))};
}

Guideline with_geometry(std::string_view name, std::vector<std::string> keys,
                        EstimateSize* estimate, MakeGame* make) {
  keys.insert(keys.begin(), {"minimizer-share", "choice-share"});
  return {name, std::move(keys), estimate, make, nullptr, {"choice-share", "0"}};
}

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
      with_geometry("grid", {"dimensions", "slip", "holes", "walls"}, estimate_grid, make_grid),
      with_geometry("queues", {"queues", "load"}, estimate_queues, make_queues),
      with_geometry("clusters", {"clusters", "leak"}, estimate_clusters, make_clusters),
      {.name = "condon",
       .keys = {"minimizer-share", "average-share"},
       .estimate = estimate_condon,
       .make = make_condon,
       .chain_setting = {"average-share", "1"}},
  };
  return table;
}

const std::vector<Family>& families() {
  static const std::vector<Family> table = {
      {"haddad-monmege", make_haddad_monmege, [](double n) { return 2 * n + 1; }},
      {"bigmec", make_bigmec, [](double n) { return 2 * n + 3; }},
      {"mulmec", make_mulmec, [](double n) { return 3 * n + 2; }},
      {"tvi-chain", make_tvi_chain, [](double n) { return n + 3; }},
      {"ovi-chain", make_ovi_chain, [](double n) { return n + 3; }},
      {"slow-chain", make_slow_chain, [](double n) { return n + 3; }},
      {"scc-trees", make_scc_trees, [](double n) { return n; }, {"sccs"}, a_state_per_tree},
      {"ladder", make_ladder, [](double n) { return 2 * n + 3; }},
      {.name = "friedmann",
       .make = make_friedmann,
       .states = [](double n) { return 14 * n + 9; },
       .probability_bits = [](double n) { return 800 * n * n; }},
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
  // These keys identify a corpus, so optional ones are listed only if they are set.
  if (takes_blocks(recipe) && !recipe.get("block-size").empty()) keys.emplace_back("block-size");
  if (has_rewards(recipe))
    keys.insert(keys.end(), {"rewards", "zero-reward-share",
                             recipe.get("discount").empty() ? "objective" : "discount"});
  return keys;
}

std::uint32_t family_size(const Recipe& recipe) {
  const Family& family = family_of(recipe);
  const std::uint64_t least = family.least_size(recipe);
  std::uint64_t size = 0;
  if (!recipe.get("size").empty()) {
    size = count_of(recipe, "size");
  } else {
    const auto states = static_cast<double>(count_of(recipe, "states"));
    for (std::uint64_t bit = std::uint64_t{1} << 31; bit > 0; bit /= 2)
      size += family.states(static_cast<double>(size + bit)) <= states ? bit : 0;
  }
  if (size < least) {
    fail<UsageError>("{} needs at least --size {}, which is --states {:.0f}", family.name, least,
                     family.states(static_cast<double>(least)));
  }
  return static_cast<std::uint32_t>(size);
}

bool is_tailored(const Recipe& recipe) {
  return recipe.is_random() && recipe.get("guideline") == "features";
}

void fit_to_model_type(Recipe& recipe, std::string_view model_type,
                       const std::vector<std::string>& given) {
  if (!recipe.is_random() || guideline_of(recipe).chain_setting.first.empty()) return;
  const auto set_unless_given = [&](std::string_view key, std::string_view value) {
    if (std::ranges::find(given, key) == given.end()) recipe.set(key, value);
  };
  const auto [key, value] = guideline_of(recipe).chain_setting;
  if (model_type == "dtmc") set_unless_given(key, value);
  if (model_type == "mdp" && share_of(recipe, "minimizer-share") != 1)
    set_unless_given("minimizer-share", "0");
}

SizeEstimate estimate_size(const Recipe& recipe) {
  if (const double blocks = block_count(recipe); blocks > 1) {
    check_in_blocks(recipe);
    const SizeEstimate block = estimate_size(recipe_of_block(recipe, 0));
    return {blocks * block.states, blocks * block.transitions, block.probabilities};
  }
  if (recipe.is_random()) return guideline_of(recipe).estimate(recipe);
  const Family& family = family_of(recipe);
  const double size = family_size(recipe);
  // A probability of the usual length takes about 200 bytes, with its texts.
  return {family.states(size), 3 * family.states(size), family.probability_bits(size) / 200};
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
