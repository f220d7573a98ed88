#include "cli/inputs.hpp"
#include "cli/outputs.hpp"
#include "cli/solver_setup.hpp"
#include "corpus/feature_report.hpp"
#include "harness/arguments/model_options.hpp"
#include "harness/batch/left_out.hpp"
#include "support/fail.hpp"
#include "support/files/output_file.hpp"
#include "support/text.hpp"

namespace ssggen::cli {
namespace {

/// Proving a game takes several times the memory of drawing it.
double bytes_for_largest_game(const Plan& plan) {
  double largest = 1e6;
  for (const PlannedGame& game : plan.games)
    largest = std::max(largest, game.recipe ? 8 * game.recipe->check() : 0);
  return largest;
}

std::vector<GameSet> sets_beside(Arguments arguments, Console& console) {
  require_for_input_options(arguments, "beside");
  if (!arguments.has("beside")) return {};
  arguments.operands = arguments.texts("beside");
  const std::vector<ModelInstance> games = input_instances(arguments, console);
  std::vector<std::vector<SurveyedGame>> surveyed(games.size());
  const Batch batch =
      for_each_game(games, console, [&](std::size_t index, const ModelInstance& instance) {
        for (const InstanceGame& read : read_instance(instance, WithoutProperty::keep))
          surveyed[index].push_back(survey_instance(instance, read.game));
        return std::string();
      });
  summarise_left_out(games, batch, console);
  std::vector<GameSet> sets = sets_of(games, std::move(surveyed));
  if (sets.empty()) fail<UsageError>("--beside names no game that ssggen can read");
  return sets;
}

Exit run_corpus(const Arguments& arguments, Console& console) {
  if (arguments.has("print")) {
    console.print(named(corpus_files(), arguments.operands[0], "corpus").text);
    return Exit::done;
  }
  arguments.forbid_together("shard", "merge");
  const Shard shard = shard_from(arguments);
  const std::filesystem::path path = arguments.required("output");
  if (arguments.operands[0] == "cover") {
    make_folder(path);
    console.note("choosing the games, which takes some seconds");
  }
  const Plan plan = load_plan(
      arguments.operands[0], arguments.count("seed", 0),
      arguments.has("format") ? split(arguments.text("format"), ',') : std::vector<std::string>(),
      arguments.text("model-type"), sets_beside(arguments, console), arguments.text("dialect"));
  CorpusFolder folder(plan, path, [&](const std::string& line) { console.warn(line); });
  for (const std::string& other : arguments.texts("from")) folder.take_from(other);

  if (!arguments.has("merge")) {
    const std::vector<std::size_t> missing = folder.missing(shard);
    const Batch batch = for_each_job(
        missing.size(), console, [&](std::size_t job) { return plan.games[missing[job]].name; },
        [&](std::size_t job) {
          folder.make(missing[job], console.monitor(missing.size()));
          return std::string();
        },
        jobs_that_fit(bytes_for_largest_game(plan)));
    const std::size_t left = folder.unfinished_count();
    console.note(fmt::format("made and proved {}; the folder has {} of {}",
                             counted(missing.size() - batch.failures.size(), "game"),
                             plan.games.size() - left, plan.games.size()));
    if (left > 0 || batch.status != Exit::done) return batch.status;
  }
  folder.merge();
  console.print((path / manifest_file).native() + "\n");
  return Exit::done;
}

}  // namespace

Command corpus_command() {
  return {
      "corpus",
      "Make a folder of games with proved answers",
      "ssggen corpus smoke -o smoke",
      {"NAME|FILE.yaml", join(names_of(corpus_files()), ", ") + ", or a file of your own", 1, 1},
      Options{{"output", "DIR", "The folder; an unfinished corpus in it is completed"},
              {"seed", "N", "Overrides the file's seed"},
              {"format", "F,G",
               "Overrides the file's formats: prism, explicit, umb, drn, jani, ssg, ggg, npz"},
              model_type_option,
              dialect_option,
              shard_option,
              {"merge", "", "Make no game; check for gaps, and write the manifest and report"},
              {"from", "DIR", "First copy the finished games of another folder; repeatable"},
              {"beside", "SET", "For cover: fill only the gaps of this folder or list; repeatable"},
              {"print", "", "Print the built-in corpus as YAML"}} +
          input_options(),
      run_corpus};
}

}  // namespace ssggen::cli
