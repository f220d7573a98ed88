#include "harness/commands/corpus.hpp"

#include "corpus/feature_report.hpp"
#include "harness/arguments/inputs.hpp"
#include "harness/arguments/model_options.hpp"
#include "harness/batch/instance_loop.hpp"
#include "harness/batch/left_out.hpp"
#include "support/fail.hpp"
#include "support/files/output_file.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

/// Proving a game takes several times the memory of drawing it.
double bytes_for_largest_game(const Plan& plan) {
  double largest = 1e6;
  for (const PlannedGame& game : plan.games)
    largest = std::max(largest, game.recipe ? 8 * game.recipe->check() : 0);
  return largest;
}

std::vector<GameSet> sets_beside(Arguments arguments, Frontend& frontend) {
  require_for_input_options(arguments, "beside");
  if (!arguments.has("beside")) return {};
  arguments.operands = arguments.texts("beside");
  const std::vector<ModelInstance> games = input_instances(arguments, frontend);
  std::vector<std::vector<SurveyedGame>> surveyed(games.size());
  const Batch batch =
      for_each_game(games, frontend, [&](std::size_t index, const ModelInstance& instance) {
        for (const InstanceGame& read : read_instance(instance, WithoutProperty::keep))
          surveyed[index].push_back(survey_instance(instance, read.game));
        return std::string();
      });
  summarise_left_out(games, batch, frontend);
  std::vector<GameSet> sets = sets_of(games, std::move(surveyed));
  if (sets.empty()) fail<UsageError>("--beside names no game that ssggen can read");
  return sets;
}

}  // namespace

CorpusResult make_corpus(const Arguments& arguments, Frontend& frontend) {
  arguments.forbid_together("shard", "merge");
  const Shard shard = shard_from(arguments);
  const std::filesystem::path path = arguments.required("output");
  if (arguments.operands[0] == "cover") {
    make_folder(path);
    frontend.note("choosing the games, which takes some seconds");
  }
  const Plan plan = load_plan(
      arguments.operands[0], arguments.count("seed", 0),
      arguments.has("format") ? split(arguments.text("format"), ',') : std::vector<std::string>(),
      arguments.text("model-type"), sets_beside(arguments, frontend), arguments.text("dialect"));
  CorpusFolder folder(plan, path, [&](const std::string& line) { frontend.warn(line); });
  for (const std::string& other : arguments.texts("from")) folder.take_from(other);

  if (!arguments.has("merge")) {
    const std::vector<std::size_t> missing = folder.missing(shard);
    const Batch batch = for_each_job(
        missing.size(), frontend, [&](std::size_t job) { return plan.games[missing[job]].name; },
        [&](std::size_t job) {
          folder.make(missing[job], frontend.monitor(missing.size()));
          return std::string();
        },
        jobs_that_fit(bytes_for_largest_game(plan)));
    const std::size_t left = folder.unfinished_count();
    frontend.note(fmt::format("made and proved {}; the folder has {} of {}",
                              counted(missing.size() - batch.failures.size(), "game"),
                              plan.games.size() - left, plan.games.size()));
    if (left > 0 || batch.status != Exit::done) return {batch};
  }
  folder.merge();
  return {.is_complete = true};
}

}  // namespace ssggen
