#include "harness/commands/search.hpp"

#include "formats/writing/side_files.hpp"
#include "formats/writing/written_property.hpp"
#include "harness/arguments/inputs.hpp"
#include "harness/arguments/model_options.hpp"
#include "harness/arguments/output_guard.hpp"
#include "harness/arguments/solver_setup.hpp"
#include "harness/searching/final_proof.hpp"
#include "harness/searching/start.hpp"
#include "harness/solvers/outside_solver.hpp"
#include "ssggen/version.hpp"
#include "support/numbers.hpp"
#include "support/shell_words.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

/// Simplifies `type` to what the solver's format can hold.
std::unique_ptr<Scorer> scorer_from(const Arguments& arguments, ModelType& type,
                                    Frontend& frontend) {
  arguments.forbid_together("against", "solver");
  for (const char* option : {"score", "solver-format"})
    arguments.forbid_together("against", option);
  if (arguments.has("against"))
    return std::make_unique<AlgorithmScorer>(arguments.required("against"));
  if (!arguments.has("solver"))
    fail<UsageError>("there is nothing to search against; give --against or --solver");
  Limits limits{.is_cancelled = frontend.cancellation()};
  limits.seconds = frontend.timeout().value_or(limits.seconds);
  if (auto function = given_solver(arguments))
    return std::make_unique<SolverScorer>(std::move(function), nullptr, WriteOptions(), limits);
  const std::string& spec = arguments.required("solver");
  if (!arguments.has("score") && !SolverDefinition(spec).result_pattern.empty()) {
    fail<UsageError>("what {} gives as its result is no score; find one with --score REGEX",
                     quote(spec));
  }
  OutsideSolver solver(spec, arguments.text("score"));
  for (const std::string& line : solver.likely_mistakes()) frontend.warn(line);
  const Format* format = solver.format_for(format_from(arguments, "solver-format"));
  const Dialect dialect = solver.dialect().value_or(Dialect::prism);
  if (format == nullptr) format = &default_format_for(dialect);
  type = std::max(type, model_type_in(*format, arguments.text("model-type")));
  WriteOptions writing{.model_type = arguments.text("model-type"), .dialect = name_of(dialect)};
  solver.expect_scores();
  return std::make_unique<SolverScorer>(std::make_shared<OutsideSolver>(std::move(solver)), format,
                                        std::move(writing), limits);
}

/// Called before the search, so that its result is not lost to a path that cannot be written.
void check_writable(const Game& game, const std::filesystem::path& path, const Format& format,
                    const WriteOptions& options) {
  if (!format.holds_any_game)
    fail<UsageError>("{} cannot hold every game; write another format, and transform that",
                     format.name);
  const std::string property = written_as(game, format, options).property;
  if (is_stream(path)) return;
  plan_side_files(labels_in(format, game, options), property, path, format, options);
  const OutputFile trial(path);
}

/// The command that finds the game again, unless the time or Ctrl-C cut a run short.
std::string search_line(const Arguments& arguments, const SearchPlan& plan, std::uint64_t steps) {
  std::string command = "ssggen search";
  for (const char* option : {"against", "solver", "score", "solver-format", "model-type", "dialect",
                             "from", "property", "props", "const"}) {
    for (const std::string& text : arguments.texts(option))
      command += fmt::format(" --{} {}", option, printable(shell_word(text)));
  }
  const GameLimits& limits = plan.limits;
  return fmt::format(
      "{} --states {} --min-probability {} --max-transitions {} --max-actions {} --seed {} --steps "
      "{}",
      command, limits.states, exact_text(limits.min_probability), limits.max_transitions,
      limits.max_actions, plan.seed, steps);
}

/// The proof has what is left of --seconds, and at least a moment. Cancelling ends it, unless that
/// is what has ended the search.
Monitor proof_monitor(std::optional<double> seconds_left, Frontend& frontend) {
  constexpr double least_seconds = 0.25;
  constexpr double seconds_after_cancelling = 1;
  Monitor monitor = frontend.monitor();
  if (frontend.is_cancelled()) {
    monitor.is_cancelled = nullptr;
    return monitor.limited_to(seconds_after_cancelling);
  }
  return seconds_left ? monitor.limited_to(std::max(*seconds_left, least_seconds)) : monitor;
}

}  // namespace

GameSearch::GameSearch(const Arguments& arguments, Frontend& frontend)
    : arguments_(arguments), frontend_(frontend), path_(arguments.text("output")) {
  const Format& format = output_format(arguments.text("format"), path_);
  writing_ = checked_write_options(arguments, format.name);
  ModelType type = model_type_in(format, writing_.model_type);
  scorer_ = scorer_from(arguments, type, frontend);
  plan_.seed = arguments.count("seed", 0).value_or(0);
  plan_.steps = arguments.count("steps", 0);
  // The rest of the time is for the proof.
  if (const auto seconds = arguments.positive("seconds")) plan_.seconds = 0.95 * *seconds;
  plan_.is_cancelled = frontend.cancellation();
  plan_.on_progress = [&frontend](std::uint64_t steps, double score) {
    frontend.status(fmt::format("{}, score {}", counted(steps, "step"), short_number(score)));
  };
  const std::vector<ModelInstance> models =
      model_of_option(arguments, "from", frontend, {.takes_step_bounds = true});
  OutputGuard guard(arguments, models);
  if (!path_.empty()) guard.claim("output", path_);
  writing_.inputs = guard.inputs();
  start_ = search_start(arguments, models, type, plan_);
  writing_.comments = {std::string(maker_comment)};
  if (!path_.empty()) check_writable(start_.to_game(), path_, format, writing_);
}

std::vector<std::filesystem::path> GameSearch::write(const Game& game) const {
  return path_.empty() ? std::vector<std::filesystem::path>() : write_game(game, path_, writing_);
}

FoundGame GameSearch::run() {
  const SearchResult found = evolve(start_, *scorer_, plan_);
  const Game game = found.game.to_game();
  writing_.comments = {fmt::format("{}{}: {}", maker_comment, version(),
                                   search_line(arguments_, plan_, found.steps))};
  if (found.has_score)
    writing_.comments.push_back(std::string(score_comment) + full_number(found.score));
  // Written before the proof too, so that the game is kept if the process is killed during it.
  if (!is_stream(path_)) write(game);
  std::optional<double> seconds_left = arguments_.positive("seconds");
  if (seconds_left) *seconds_left -= clock_.seconds();
  const auto value = prove_in_time(game, proof_monitor(seconds_left, frontend_));
  if (value) writing_.comments.push_back(std::string(value_comment) + value->text);
  const std::vector<std::filesystem::path> files = write(game);

  if (!value) frontend_.warn("its value was not proved in time; 'ssggen solve' finds it");
  if (!files.empty()) {
    for (const std::string& line : old_side_files(files, writing_)) frontend_.warn(line);
  }
  if (found.unscored > 0)
    frontend_.warn(fmt::format("{} had no score; on the last, {}", counted(found.unscored, "game"),
                               scorer_->complaint()));
  if (found.met_ceiling)
    frontend_.note("harder games would take too long to confirm; a longer search allows them");
  return {game,
          writing_.comments,
          files,
          found.has_score,
          {{"score", found.has_score ? Cell(found.score) : Cell()},
           {"start_score", found.has_score ? Cell(found.start_score) : Cell()},
           {"steps", static_cast<double>(found.steps)},
           {"value", value ? Cell(value->nearest) : Cell()},
           {"file", files.empty() ? Cell() : Cell(files[0].native())}},
          found.has_score
              ? fmt::format("the score went from {} to {} in {}", short_number(found.start_score),
                            short_number(found.score), counted(found.steps, "step"))
              : "the search ended before the first game had its score"};
}

}  // namespace ssggen
