#include "corpus/plan.hpp"

#include <algorithm>

#include "cases/stream.hpp"
#include "corpus/covering/cover.hpp"
#include "corpus/requirements.hpp"
#include "formats/dialect.hpp"
#include "formats/format_table.hpp"
#include "generator/constructions.hpp"
#include "generator/presets.hpp"
#include "support/fail.hpp"
#include "support/hash.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t most_games = 1'000'000;

/// Every setting that a recipe's game depends on, except the seed.
std::string description_of(const Recipe& recipe) {
  std::string text;
  std::vector<std::string> keys = keys_used_by(recipe);
  keys.insert(keys.end(), {"require", "hardness"});
  for (const std::string& key : keys) text += fmt::format("{}={}\n", key, recipe.get(key));
  return text;
}

/// A list is an axis of the parameter grid, except for `require` and `transform`, whose entries all
/// apply to every game.
bool spans_grid(const YamlNode& setting) {
  return setting.kind == YamlNode::Kind::list && setting.name != "require" &&
         setting.name != "transform";
}

/// One recipe for each combination of the entry's lists.
std::vector<Recipe> grid_of(const YamlNode& entry, const fs::path& folder) {
  std::vector<Recipe> recipes;
  const YamlNode* presets = find_named(entry.entries(), "preset");
  if (presets == nullptr)
    entry.fail("an entry needs a 'preset' or a 'model', or 'fuzz' or 'cover'");
  for (const std::string& preset : presets->texts())
    recipes.push_back(PresetLoader::load(preset, folder));
  for (const YamlNode& setting : entry.entries()) {
    if (setting.name == "preset" || setting.name == "name" || setting.name == "transform") continue;
    if (setting.name == "format")
      setting.fail("formats are set for the whole corpus, with 'formats'");
    std::vector<Recipe> product;
    for (const Recipe& recipe : recipes) {
      for (YamlNode choice : spans_grid(setting) ? setting.children : std::vector{setting}) {
        choice.name = setting.name;
        set_from_yaml(product.emplace_back(recipe), choice);
      }
    }
    recipes = std::move(product);
  }
  if (recipes.empty()) entry.fail("an empty list leaves no game");
  return recipes;
}

std::uint64_t game_count_of(const Recipe& recipe) {
  return recipe.get("count").empty() || !recipe.is_random() ? 1 : count_of(recipe, "count");
}

std::uint64_t count_in(const YamlNode& runs) {
  const auto count = parse_count(runs.text());
  if (!count || *count == 0)
    runs.fail(runs.name == "fuzz" ? "'fuzz' takes a number of runs"
                                  : "'cover' takes a number of games");
  return std::min<std::uint64_t>(*count, most_games + 1);
}

void require_keys(const YamlNode& entry, const std::vector<std::string>& keys) {
  for (const YamlNode& setting : entry.entries()) {
    if (std::count(keys.begin(), keys.end(), setting.name) == 0) setting.fail_unknown_key(keys);
  }
}

/// How many games an entry has, without expanding it. It stops counting past the limit.
std::uint64_t size_of(YamlNode entry, const fs::path& folder) {
  if (const YamlNode* runs = find_named(entry.entries(), "fuzz")) return count_in(*runs);
  if (const YamlNode* games = find_named(entry.entries(), "cover")) return count_in(*games);
  if (models_of_entry(entry) != nullptr) return planned_models(entry, folder).size();
  std::uint64_t grid = 1;
  std::uint64_t repeats = 1;
  for (YamlNode& setting : entry.children) {
    if (!spans_grid(setting) || setting.children.empty()) continue;
    grid *= setting.children.size();
    if (grid > most_games) setting.fail("the grid has more than a million games");
    const std::string& key = setting.name;
    if (key == "preset" || key == "count" || key == "family" || key == "guideline") continue;
    // The other keys do not change how many games a recipe has, so one value stands for all.
    repeats *= setting.children.size();
    setting.children.resize(1);
  }
  std::uint64_t size = 0;
  for (const Recipe& recipe : grid_of(entry, folder))
    size += repeats * std::min<std::uint64_t>(game_count_of(recipe), most_games + 1);
  return size;
}

/// Runs `work`, and reports a UsageError at the entry's position in the file.
template <class Work>
auto at_position_of(const YamlNode& entry, Work work) {
  try {
    return work();
  } catch (const UsageError& error) {
    entry.fail(error.what());
  }
}

class Planner {
 public:
  Planner(Plan& plan, std::uint64_t seed, fs::path folder, const YamlNode* shared_steps)
      : plan_(plan), seed_(seed), folder_(std::move(folder)), shared_steps_(shared_steps) {}

  void add(const YamlNode& entry) {
    // The entry's own steps come before those of the whole file.
    std::vector<TransformWord> words;
    for (const YamlNode* steps : {find_named(entry.entries(), "transform"), shared_steps_}) {
      if (steps != nullptr)
        std::ranges::move(transform_words_in(*steps), std::back_inserter(words));
    }
    transformation_ = Transformation(words, folder_);
    if (const YamlNode* games = find_named(entry.entries(), "cover"))
      return add_cover(entry, count_in(*games));
    if (!plan_.beside.empty())
      entry.fail("--beside is for a corpus of 'cover' entries, such as 'ssggen corpus cover'");
    if (const YamlNode* runs = find_named(entry.entries(), "fuzz"))
      return add_runs(entry, count_in(*runs));
    models_of_entry(entry) != nullptr ? add_models(entry) : add_recipes(entry);
  }

 private:
  PlannedGame& add_game(const YamlNode& entry, const std::string& default_name,
                        const std::string& suffix) {
    const YamlNode* name = find_named(entry.entries(), "name");
    PlannedGame& game = plan_.games.emplace_back();
    game.name = fit_for_a_file(fmt::format("{:03}-{}{}", plan_.games.size(),
                                           name != nullptr ? name->text() : default_name, suffix));
    game.transformation = transformation_;
    return game;
  }

  void add_models(const YamlNode& entry) {
    require_keys(entry, {"name", "model", "models", "constants", "property", "props", "transform"});
    for (PlannedModel& model : planned_models(entry, folder_)) {
      PlannedGame& game = add_game(entry, model.instance.name, "");
      game.model = std::move(model);
    }
  }

  void add_runs(const YamlNode& entry, std::uint64_t count) {
    require_keys(entry, {"name", "fuzz", "with", "without", "only"});
    if (!transformation_.empty())
      entry.fail("runs of the fuzzer take no 'transform', which would undo their disguises");
    const auto names = [&](std::string_view key) {
      const YamlNode* list = find_named(entry.entries(), key);
      return list != nullptr ? list->texts() : std::vector<std::string>();
    };
    const cases::Stream stream(seed_, {names("with"), names("without"), names("only")},
                               plan_.type_of_runs(), nullptr);
    for (std::uint64_t run = 1; run <= count; ++run) {
      const cases::Swarm swarm = stream[run];
      PlannedGame& game = add_game(
          entry, swarm.shapes.empty() ? "coin" : std::string(swarm.shapes.back()->name), "");
      game.swarm = swarm;
      game.seed = swarm.seed;
    }
  }

  void add_cover(const YamlNode& entry, std::uint64_t count) {
    require_keys(entry, {"name", "cover", "transform"});
    const std::uint64_t seed = mix(seed_, plan_.games.size());
    const ModelType type = plan_.type_of_runs();
    const tailoring::Request fixed(type == ModelType::smg   ? ""
                                   : type == ModelType::mdp ? "min_states=0"
                                                            : "min_states=0,max_actions=1");
    GameSet present;
    for (const GameSet& set : plan_.beside)
      present.games.insert(present.games.end(), set.games.begin(), set.games.end());
    for (covering::SeededRecipe& found :
         plan_.beside.empty()
             ? covering::cover(count, seed, fixed)
             : covering::fill_gaps(present, covering::OpenEnds::enter, seed, fixed)) {
      PlannedGame& game = add_game(entry, "cover", "-" + found.recipe.get("states"));
      game.recipe = std::move(found.recipe);
      game.seed = found.seed;
    }
  }

  void add_recipes(const YamlNode& entry) {
    for (Recipe& recipe : grid_of(entry, folder_)) {
      fit_to_model_type(recipe, name_of(plan_.type_of_runs()), names_of(entry.entries()));
      recipe.check();
      parse_requirements(recipe.get("require"));
      const std::uint64_t count = game_count_of(recipe);
      // Seeds depend on the entry's settings and not on its position, so adding an entry changes no
      // other game.
      const std::uint64_t hash = hash_text(description_of(recipe));
      for (std::uint64_t index = 0; index < count; ++index) {
        const std::string size =
            recipe.is_random() ? recipe.get("states") : std::to_string(family_size(recipe));
        PlannedGame& game = add_game(entry, recipe.name(), "-" + size);
        game.recipe = recipe;
        game.seed = recipe.get("seed").empty()
                        ? derived_seed(mix(seed_, hash), ++games_by_recipe_hash_[hash])
                        : derived_seed(count_of(recipe, "seed"), index);
      }
    }
  }

  Plan& plan_;
  std::uint64_t seed_;
  fs::path folder_;
  const YamlNode* shared_steps_;
  Transformation transformation_;
  std::map<std::uint64_t, std::uint64_t> games_by_recipe_hash_;
};

void check_formats(const std::vector<std::string>& names) {
  if (names.empty()) fail<UsageError>("a corpus needs a format");
  for (const std::string& name : names) {
    const Format& format = named(formats(), name, "format");
    if (!format.is_read_and_written())
      fail<UsageError>(
          "a corpus cannot be in {}; use prism, explicit, umb, drn, jani, ssg, ggg or npz", name);
    if (std::count(names.begin(), names.end(), name) > 1)
      fail<UsageError>("the format {} is named twice", name);
  }
}

}  // namespace

std::string Plan::identity() const {
  std::uint64_t hash = hash_text(join(formats, ",") + model_type +
                                 (dialect_named(dialect) == Dialect::prism ? "" : dialect));
  for (const PlannedGame& game : games) {
    std::string content = game.recipe  ? description_of(*game.recipe)
                          : game.swarm ? game.swarm->text()
                                       : game.model.value().description();
    content += game.transformation.text();
    for (const ModelInstance& front : game.transformation.models()) content += contents_of(front);
    hash = mix(mix(hash, hash_text(game.name + "\n" + content)), game.seed);
  }
  return fmt::format("{:016x}", hash);
}

ModelType Plan::type_of_runs() const {
  ModelType type = ModelType::smg;
  for (const std::string& format : formats)
    type = std::max(type, model_type_in(named(ssggen::formats(), format, "format"), model_type));
  return type;
}

Plan load_plan(const std::string& name_or_path, std::optional<std::uint64_t> seed,
               const std::vector<std::string>& formats, const std::string& model_type,
               std::vector<GameSet> beside, const std::string& dialect) {
  dialect_named(dialect);
  const fs::path path = name_or_path;
  const YamlNode file =
      parse_yaml(names_yaml_file(name_or_path)
                     ? Source::read(path)
                     : Source(name_or_path + ".yaml",
                              std::string(named(corpus_files(), name_or_path, "corpus").text)));
  Plan plan{path.stem(), formats, {}, model_type, std::move(beside), dialect};
  check_formats(formats.empty() ? std::vector<std::string>{"prism"} : formats);
  for (const YamlNode& setting : file.entries()) {
    if (setting.name == "seed") {
      if (!parse_count(setting.text())) setting.fail("the seed must be a whole number");
      if (!seed) seed = parse_count(setting.text());
    } else if (setting.name == "formats") {
      at_position_of(setting, [&] { check_formats(setting.texts()); });
      if (plan.formats.empty()) plan.formats = setting.texts();
    } else if (setting.name == "model-type") {
      at_position_of(setting,
                     [&] { return model_type_in(ssggen::formats().front(), setting.text()); });
      if (model_type.empty()) plan.model_type = setting.text();
    } else if (setting.name == "dialect") {
      at_position_of(setting, [&] { return dialect_named(setting.text()); });
      if (dialect.empty()) plan.dialect = setting.text();
    } else if (setting.name != "games" && setting.name != "transform") {
      setting.fail_unknown_key({"games", "formats", "model-type", "dialect", "seed", "transform"});
    }
  }
  if (plan.formats.empty()) plan.formats = {"prism"};
  // Throws if a format cannot store the model type.
  plan.type_of_runs();
  for (const std::string& format : plan.formats)
    require_dialect_in(named(ssggen::formats(), format, "format"), dialect_named(plan.dialect));
  const YamlNode* games = find_named(file.entries(), "games");
  if (games == nullptr || games->kind != YamlNode::Kind::list || games->children.empty()) {
    file.fail("a corpus needs 'games:' with a list of entries such as '- preset: random'");
  }
  std::uint64_t size = 0;
  for (const YamlNode& entry : games->children) {
    size += at_position_of(entry, [&] { return size_of(entry, path.parent_path()); });
    if (size > most_games) entry.fail("the corpus has more than a million games");
  }
  Planner planner(plan, seed.value_or(0), path.parent_path(),
                  find_named(file.entries(), "transform"));
  for (const YamlNode& entry : games->children) at_position_of(entry, [&] { planner.add(entry); });
  return plan;
}

}  // namespace ssggen
