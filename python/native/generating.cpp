#include "corpus/draw.hpp"
#include "corpus/likeness.hpp"
#include "corpus/plan.hpp"
#include "corpus/recipe_request.hpp"
#include "generator/parameters.hpp"
#include "generator/presets.hpp"
#include "harness/commands/corpus.hpp"
#include "harness/commands/generate.hpp"
#include "harness/commands/search.hpp"
#include "python/native/command_call.hpp"
#include "python/native/module.hpp"
#include "support/text.hpp"

namespace ssggen::python {

namespace {

py::dict fields_of(DrawnGame drawn, const Recipe& recipe) {
  using py::arg;
  return py::dict(
      arg("game") = drawn.made.game, arg("name") = to_text(recipe.game_name(drawn.seed)),
      arg("seed") = recipe.is_random() ? std::optional(drawn.seed) : std::nullopt,
      arg("command") = to_text(recipe.command(drawn.seed)),
      arg("comments") = to_texts(drawn.comments), arg("format") = to_text(recipe.get("format")),
      arg("value") = drawn.made.value ? to_fraction(*drawn.made.value) : py::none(),
      arg("certificate") = std::move(drawn.made.certificate));
}

/// A preset's own `count` is for a folder of games, and is not taken.
py::list generate_games(const std::optional<std::string>& preset,
                        const std::map<std::string, std::string>& settings,
                        const std::optional<Game>& like, const Arguments& flags) {
  const RecipeRequest request{preset, settings, like.has_value()};
  auto made = long_call(flags, [=](LongCall& call) {
    Recipe recipe = recipe_for(request);
    if (like)
      make_like(
          *like, "the model", request, recipe, [&](const std::string& line) { call.warn(line); },
          call.monitor());
    const std::uint64_t count = settings.contains("count") ? game_count(recipe) : 1;
    const std::uint64_t first_seed = first_seed_of(recipe);
    std::vector<DrawnGame> games;
    while (games.size() < count) {
      const DrawnGame& drawn = games.emplace_back(
          draw_game(recipe, derived_seed(first_seed, games.size()), call.monitor()));
      const std::string misses = misses_in(fulfilment_of(recipe, drawn.made.game, call.monitor()),
                                           recipe.game_name(drawn.seed));
      if (!misses.empty()) call.warn(misses);
    }
    return std::pair(std::move(recipe), std::move(games));
  });
  py::list games;
  for (DrawnGame& drawn : made.second) games.append(fields_of(std::move(drawn), made.first));
  return games;
}

py::list generate_to_files(const CommandCall& command) {
  const GenerateResult result = run_command(command, generate_files).first;
  rethrow_first_failure(result.batch);
  return to_paths(result.files);
}

py::dict corpus_in_folder(const CommandCall& command) {
  const auto [result, remarks] = run_command(command, make_corpus);
  rethrow_first_failure(result.batch);
  py::dict fields = row_fields({}, remarks);
  fields["is_complete"] = result.is_complete;
  return fields;
}

py::dict search_for_game(const CommandCall& command) {
  const auto [found, remarks] =
      run_command(command, [](const Arguments& arguments, Frontend& frontend) {
        return GameSearch(arguments, frontend).run();
      });
  if (!found.has_score) throw NotAchieved(found.summary);
  py::dict fields = row_fields({{found.record}, found.summary}, remarks);
  fields["game"] = found.game;
  fields["comments"] = to_texts(found.comments);
  return fields;
}

}  // namespace

void bind_generating(py::module_& module) {
  module.def("generate", generate_games);
  module.def("generate_files", generate_to_files);
  module.def("corpus", corpus_in_folder);
  module.def("search", search_for_game);
  module.def("preset_yaml", [](const std::string& name) {
    return to_text(named(preset_files(), name, "preset").text);
  });
  module.def("corpus_yaml", [](const std::string& name) {
    return to_text(named(corpus_files(), name, "corpus").text);
  });
  module.def("presets", [] {
    py::dict summaries;
    for (const EmbeddedFile& file : preset_files())
      summaries[to_text(file.name)] = summary_of(file);
    return summaries;
  });
  module.def("parameters", [] {
    py::dict helps;
    for (const Parameter& parameter : parameters()) helps[to_text(parameter.name)] = parameter.help;
    return helps;
  });
}

}  // namespace ssggen::python
