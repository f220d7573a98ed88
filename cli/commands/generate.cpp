#include "cli/output_guard.hpp"
#include "cli/outputs.hpp"
#include "cli/to_order.hpp"
#include "corpus/default_name.hpp"
#include "corpus/draw.hpp"
#include "corpus/recipe_request.hpp"
#include "corpus/requirements.hpp"
#include "corpus/streaming.hpp"
#include "formats/format_table.hpp"
#include "formats/writing/conversion.hpp"
#include "formats/writing/side_files.hpp"
#include "generator/blocks.hpp"
#include "generator/parameters.hpp"
#include "harness/batch/batch.hpp"
#include "solver/certificates/checker.hpp"
#include "solver/certificates/file.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen::cli {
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
                    Console& console) const {
    if (!is_folder_) return path_;
    const fs::path usual = path_ / (name + std::string(format_->extensions.front()));
    fs::path path = name_free_for(game, usual, options);
    if (path != usual)
      console.warn(fmt::format(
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

Exit run_generate(const Arguments& arguments, Console& console) {
  const std::vector<ModelInstance> models = model_of_option(arguments, "like", console);
  const Recipe recipe = recipe_from(arguments, models, console);
  const bool has_blocks = block_count(recipe) > 1;
  double bytes_per_game = has_blocks ? check_in_blocks(recipe) : recipe.check();
  const std::uint64_t count = game_count(recipe);
  if (count > 1 && arguments.has("certificate"))
    fail<UsageError>("--certificate names one file; for several games, use 'ssggen corpus'");
  parse_requirements(recipe.get("require"));
  OutputGuard guard(arguments, models);
  if (arguments.has("output")) guard.claim("output", arguments.text("output"));
  guard.claim_reports({"certificate"});
  std::optional<OutputFile> certificate;
  if (arguments.has("certificate")) certificate.emplace(arguments.required("certificate"));
  const Destination destination(recipe, arguments.text("output"), count);
  if (certificate && !destination.format().holds_any_game) {
    fail<UsageError>(
        "{} may number the states otherwise; 'ssggen solve --certificate' proves the file",
        destination.format().name);
  }
  WriteOptions shared_options = write_options(arguments, destination.format().name);
  if (!models.empty()) shared_options.inputs = guard.inputs();
  const std::string obstacle =
      obstacle_to_streaming(recipe, destination.format(), shared_options, certificate.has_value());
  if (has_blocks && !obstacle.empty()) bytes_per_game = check_whole(recipe, obstacle);
  const std::uint64_t first_seed = first_seed_of(recipe);
  if (recipe.get("seed").empty() && recipe.is_random())
    console.note(fmt::format("seed: {}", first_seed));

  const auto write_in_blocks = [&](std::uint64_t seed, WriteOptions& options) {
    options.comments = {maker_of(recipe, seed) + model_type_words(options)};
    return stream_game(recipe, seed,
                       destination.path_for(recipe.game_name(seed), nullptr, options, console),
                       options, certificate ? &*certificate : nullptr);
  };
  const auto write_whole = [&](std::uint64_t seed, WriteOptions& options) {
    const DrawnGame drawn = draw_game(recipe, seed, options.monitor);
    if (drawn.seed != seed && count == 1)
      console.note(fmt::format("the game that fits has the seed {}", drawn.seed));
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
    const fs::path path = destination.path_for(name, &drawn.made.game, options, console);
    std::vector<fs::path> paths;
    // Measuring the game takes about as long as writing it.
    parallel_for(2, [&](std::size_t part) {
      if (part == 0) paths = write_game(drawn.made.game, path, options);
      if (part == 1) report_features(recipe, drawn.made.game, count == 1 ? "" : name, console);
    });
    return paths;
  };
  const auto make_game = [&](std::size_t index) {
    WriteOptions options = shared_options;
    options.monitor = console.monitor(count);
    const std::uint64_t seed = derived_seed(first_seed, index);
    std::vector<fs::path> paths = has_blocks && obstacle.empty() ? write_in_blocks(seed, options)
                                                                 : write_whole(seed, options);
    for (const std::string& line : old_side_files(paths, options)) console.warn(line);
    if (certificate) certificate->commit();
    if (certificate && paths[0] != "-") paths.emplace_back(arguments.text("certificate"));
    return listing_of(paths);
  };
  // Testing a game against conditions takes several times the memory of drawing it.
  const bool has_conditions = !recipe.get("require").empty() || !recipe.get("hardness").empty();
  return for_each_job(
             count, console, [](std::size_t) { return "ssggen"; }, make_game,
             jobs_that_fit(bytes_per_game * (has_conditions ? 5 : 1)))
      .status;
}

}  // namespace

Command generate_command() {
  Options options = {
      {"preset", "NAME|FILE.yaml", "What to start from; 'ssggen presets' lists them"},
      {"like", "MODEL", "Build games with this model's features; by default of its size too"},
      {"output", "PATH", "A file, a folder, or - for standard output"},
      {"certificate", "FILE",
       "Write a proof of the values too; for planted, that takes no solving"}};
  for (const Parameter& parameter : parameters()) {
    const bool has_default = !parameter.default_value.empty();
    options.push_back({std::string(parameter.name), std::string(parameter.placeholder),
                       has_default
                           ? fmt::format("{} (default {})", parameter.help, parameter.default_value)
                           : std::string(parameter.help)});
  }
  return {"generate",
          "Make random or handcrafted games",
          "ssggen --preset randomscc --states 10000",
          {},
          options + output_options() + input_options_beside_parameters(),
          run_generate};
}

}  // namespace ssggen::cli
