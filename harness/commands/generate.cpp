#include "harness/commands/generate.hpp"

#include <mutex>

#include "corpus/default_name.hpp"
#include "corpus/draw.hpp"
#include "corpus/likeness.hpp"
#include "corpus/recipe_request.hpp"
#include "corpus/requirements.hpp"
#include "corpus/streaming.hpp"
#include "formats/format_table.hpp"
#include "formats/writing/conversion.hpp"
#include "formats/writing/side_files.hpp"
#include "formats/writing/written_property.hpp"
#include "generator/blocks.hpp"
#include "generator/parameters.hpp"
#include "harness/arguments/inputs.hpp"
#include "harness/arguments/model_options.hpp"
#include "harness/arguments/output_guard.hpp"
#include "harness/commands/listing.hpp"
#include "solver/certificates/checker.hpp"
#include "solver/certificates/file.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

/// Where games go: into a folder under their own names, or to one path.
class Destination {
 public:
  Destination(const Recipe& recipe, const fs::path& output, std::uint64_t count) : path_(output) {
    if (!fs::is_directory(output)) refuse_picture(output);
    const bool is_counted = !recipe.get("count").empty();
    const bool names_a_file = output == "-" || format_of_path(output) != nullptr;
    if (count > 1 && names_a_file) {
      fail<UsageError>("with --count, -o names a folder, not {}", quote(output.native()));
    }
    is_folder_ =
        !output.has_filename() || fs::is_directory(output) || (is_counted && !names_a_file);
    format_ = &output_format(recipe.get("format"), is_folder_ ? "" : output);
    if (is_folder_) make_folder(output);
  }

  const Format& format() const { return *format_; }

  fs::path path_for(const std::string& name, const Game* game, const WriteOptions& options,
                    Frontend& frontend) const {
    if (!is_folder_) return path_;
    const fs::path usual = path_ / (name + std::string(format_->extensions.front()));
    fs::path path = name_free_for(game, usual, options);
    if (path != usual)
      frontend.warn(fmt::format(
          "{} has the name {}, so this one is {}",
          game != nullptr ? "another game" : "a file that blocks cannot be compared with",
          printable(name), display_name(path)));
    return path;
  }

 private:
  fs::path path_;
  const Format* format_;
  bool is_folder_;
};

/// `models` has the one of --like, if that is given.
Recipe recipe_from(const Arguments& arguments, const std::vector<ModelInstance>& models,
                   Frontend& frontend) {
  RecipeRequest request{.has_model = !models.empty(), .model_type = arguments.text("model-type")};
  if (arguments.has("preset")) request.preset = arguments.text("preset");
  for (const std::string& key : names_of(parameters())) {
    if (!arguments.has(key)) continue;
    request.settings[key] = key == "require"    ? join(arguments.texts(key), " & ")
                            : key == "features" ? join(arguments.texts(key), ",")
                                                : arguments.text(key);
  }
  Recipe recipe = recipe_for(request);
  if (models.empty()) return recipe;

  const std::vector<InstanceGame> read = read_instance(models[0], WithoutProperty::keep);
  if (read.size() != 1)
    fail<UsageError>("--like takes one property, and there are {}", read.size());
  const Game& model = read[0].game;
  if (model.data().has_property())
    frontend.note(fmt::format("property: {}", printable(model.property())));
  make_like(
      model, display_name(models[0].path), request, recipe,
      [&](const std::string& line) { frontend.warn(line); }, models[0].options.monitor);
  return recipe;
}

/// Shows each feature that was asked for beside the game's, and warns of those that are missed. One
/// of several games has a `name`, and gets only the warning.
void report_features(const Recipe& recipe, const Game& game, const std::string& name,
                     Frontend& frontend) {
  if (frontend.is_quiet()) return;
  const std::vector<Fulfilment> fulfilment = fulfilment_of(recipe, game);
  std::vector<std::vector<std::string>> rows = {{"feature", "asked", "got"}};
  for (const Fulfilment& row : fulfilment)
    rows.push_back({std::string(row.wish.feature->name),
                    short_number(nearest_double(row.wish.value)), short_number(row.got)});
  if (name.empty() && !fulfilment.empty()) frontend.note(trim(text_table(rows)));
  if (const std::string misses = misses_in(fulfilment, name.empty() ? "the game" : name);
      !misses.empty())
    frontend.warn(misses);
}

}  // namespace

GenerateResult generate_files(const Arguments& arguments, Frontend& frontend) {
  const std::vector<ModelInstance> models = model_of_option(arguments, "like", frontend);
  const Recipe recipe = recipe_from(arguments, models, frontend);
  const bool has_blocks = block_count(recipe) > 1;
  double bytes_per_game = has_blocks ? check_in_blocks(recipe) : recipe.check();
  const std::uint64_t count = game_count(recipe);
  if (count > 1 && arguments.has("certificate"))
    fail<UsageError>("--certificate names one file; for several games, use 'ssggen corpus'");
  parse_requirements(recipe.get("require"));
  OutputGuard guard(arguments, models);
  if (arguments.has("output")) guard.claim("output", arguments.text("output"));
  guard.claim_reports({"certificate"});
  std::optional<OutputFile> certificate = output_of(arguments, "certificate");
  const Destination destination(recipe, arguments.text("output"), count);
  if (certificate && !destination.format().holds_any_game) {
    fail<UsageError>(
        "{} may number the states otherwise; 'ssggen solve --certificate' proves the file",
        destination.format().name);
  }
  WriteOptions shared_options = checked_write_options(arguments, destination.format().name);
  if (!models.empty()) shared_options.inputs = guard.inputs();
  const std::string obstacle =
      obstacle_to_streaming(recipe, destination.format(), shared_options, certificate.has_value());
  if (has_blocks && !obstacle.empty()) bytes_per_game = check_whole(recipe, obstacle);
  const std::uint64_t first_seed = first_seed_of(recipe);
  if (recipe.get("seed").empty() && recipe.is_random())
    frontend.note(fmt::format("seed: {}", first_seed));

  const auto write_in_blocks = [&](std::uint64_t seed, WriteOptions& options) {
    options.comments = {maker_of(recipe, seed) + model_type_words(options)};
    return stream_game(recipe, seed,
                       destination.path_for(recipe.game_name(seed), nullptr, options, frontend),
                       options, certificate ? &*certificate : nullptr);
  };
  const auto write_whole = [&](std::uint64_t seed, WriteOptions& options) {
    const DrawnGame drawn = draw_game(recipe, seed, options.monitor);
    if (drawn.seed != seed && count == 1)
      frontend.note(fmt::format("the game that fits has the seed {}", drawn.seed));
    options.comments = drawn.comments;
    options.comments[0] += model_type_words(options);
    if (certificate) {
      Certificate proof = drawn.made.certificate
                              ? *drawn.made.certificate
                              : certificate_for(drawn.made.game, false, options.monitor);
      // A chain keeps the first of a state's equal actions.
      if (options.model_type == "dtmc") {
        written_as(drawn.made.game, destination.format(), options);
        for (Certificate::Row& row : proof.rows) row.action = 0;
      }
      require_valid(drawn.made.game, proof, options.monitor);
      write_certificate(proof, *certificate);
      certificate->finish();
    }
    std::string name = recipe.game_name(drawn.seed);
    if (!models.empty())
      name.replace(0, recipe.name().size(), fit_for_a_file("like-" + models[0].name));
    const fs::path path = destination.path_for(name, &drawn.made.game, options, frontend);
    std::vector<fs::path> paths;
    // Measuring the game takes about as long as writing it.
    parallel_for(2, [&](std::size_t part) {
      if (part == 0) paths = write_game(drawn.made.game, path, options);
      if (part == 1) report_features(recipe, drawn.made.game, count == 1 ? "" : name, frontend);
    });
    return paths;
  };
  std::mutex mutex;
  std::map<std::size_t, std::vector<fs::path>> written;
  const auto make_game = [&](std::size_t index) {
    WriteOptions options = shared_options;
    options.monitor = frontend.monitor(count);
    const std::uint64_t seed = derived_seed(first_seed, index);
    std::vector<fs::path> paths = has_blocks && obstacle.empty() ? write_in_blocks(seed, options)
                                                                 : write_whole(seed, options);
    for (const std::string& line : old_side_files(paths, options)) frontend.warn(line);
    if (certificate) certificate->commit();
    if (certificate && paths[0] != "-") paths.emplace_back(arguments.text("certificate"));
    const std::lock_guard lock(mutex);
    return listing_of(written[index] = std::move(paths));
  };
  // Testing a game against conditions takes several times the memory of drawing it.
  const bool has_conditions = !recipe.get("require").empty() || !recipe.get("hardness").empty();
  GenerateResult result{for_each_job(
      count, frontend, [](std::size_t) { return "ssggen"; }, make_game,
      jobs_that_fit(bytes_per_game * (has_conditions ? 5 : 1)))};
  for (auto& entry : written) std::ranges::move(entry.second, std::back_inserter(result.files));
  return result;
}

}  // namespace ssggen
