#include "cli/inputs.hpp"
#include "cli/output_guard.hpp"
#include "cli/outputs.hpp"
#include "cli/signals.hpp"
#include "cli/solver_setup.hpp"
#include "formats/writing/side_files.hpp"
#include "harness/searching/evolution.hpp"
#include "harness/searching/final_proof.hpp"
#include "harness/searching/start.hpp"
#include "ssggen/version.hpp"
#include "support/numbers.hpp"
#include "support/shell_words.hpp"
#include "support/text.hpp"

namespace ssggen::cli {
namespace {

/// Simplifies `type` to what the solver's format can hold.
std::unique_ptr<Scorer> scorer_from(const Arguments& arguments, ModelType& type, Console& console) {
  arguments.forbid_together("against", "solver");
  for (const char* option : {"score", "solver-format"})
    arguments.forbid_together("against", option);
  if (arguments.has("against"))
    return std::make_unique<AlgorithmScorer>(arguments.required("against"));
  if (!arguments.has("solver"))
    fail<UsageError>("there is nothing to search against; give --against or --solver");
  const std::string& spec = arguments.required("solver");
  if (!arguments.has("score") && !SolverDefinition(spec).result_pattern.empty()) {
    fail<UsageError>("what {} gives as its result is no score; find one with --score REGEX",
                     quote(spec));
  }
  OutsideSolver solver(spec, arguments.text("score"));
  for (const std::string& line : solver.likely_mistakes()) console.warn(line);
  const Format* format = solver.format_for(format_from(arguments, "solver-format"));
  const Dialect dialect = solver.dialect().value_or(Dialect::prism);
  if (format == nullptr) format = &default_format_for(dialect);
  Limits limits;
  limits.seconds = console.timeout().value_or(limits.seconds);
  limits.is_cancelled = GentleStop::is_asked;
  type = std::max(type, model_type_in(*format, arguments.text("model-type")));
  WriteOptions writing{.model_type = arguments.text("model-type"), .dialect = name_of(dialect)};
  return std::make_unique<PrintedScorer>(std::move(solver), *format, std::move(writing), limits);
}

/// So that a search is not lost to a path that cannot be written.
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

/// The proof has what is left of --seconds, and at least a moment. Ctrl-C ends it, unless that is
/// what has ended the search.
Monitor proof_monitor(std::optional<double> seconds_left, Console& console) {
  constexpr double least_seconds = 0.25;
  constexpr double seconds_after_cancelling = 1;
  if (GentleStop::is_asked()) return console.monitor().limited_to(seconds_after_cancelling);
  Monitor monitor = console.monitor();
  monitor.is_cancelled = GentleStop::is_asked;
  return seconds_left ? monitor.limited_to(std::max(*seconds_left, least_seconds)) : monitor;
}

Exit run_search(const Arguments& arguments, Console& console) {
  const std::filesystem::path path = arguments.required("output");
  if (path == "-" && arguments.has("json"))
    fail<UsageError>("--json and -o - would share standard output; name a file");
  const Format& format = output_format(arguments.text("format"), path);
  WriteOptions writing = write_options(arguments, format.name);
  ModelType type = model_type_in(format, writing.model_type);
  const std::unique_ptr<Scorer> scorer = scorer_from(arguments, type, console);
  SearchPlan plan;
  plan.seed = arguments.count("seed", 0).value_or(0);
  plan.steps = arguments.count("steps", 0);
  const Stopwatch clock;
  const std::optional<double> seconds = arguments.positive("seconds");
  // The rest is for the proof.
  if (seconds) plan.seconds = 0.95 * *seconds;
  const std::vector<ModelInstance> models = model_of_option(arguments, "from", console);
  OutputGuard guard(arguments, models);
  guard.claim("output", path);
  writing.inputs = guard.inputs();
  const EditableGame start = search_start(arguments, models, type, plan);
  writing.comments = {std::string(maker_comment)};
  check_writable(start.to_game(), path, format, writing);

  if (!plan.steps && !plan.seconds)
    console.note("searching until Ctrl-C; --steps or --seconds sets a limit");
  const GentleStop stop;
  plan.is_cancelled = GentleStop::is_asked;
  plan.on_progress = [&](std::uint64_t steps, double score) {
    console.status(fmt::format("{}, score {}", counted(steps, "step"), short_number(score)));
  };
  const SearchResult found = evolve(start, *scorer, plan);

  const Game game = found.game.to_game();
  writing.comments = {
      fmt::format("{}{}: {}", maker_comment, version(), search_line(arguments, plan, found.steps))};
  if (found.has_score)
    writing.comments.push_back(std::string(score_comment) + full_number(found.score));
  // The game is safe before the proof starts, whatever ends that.
  if (!is_stream(path)) write_game(game, path, writing);
  const std::optional<ProvedValue> value = prove_in_time(
      game, proof_monitor(seconds ? std::optional(*seconds - clock.seconds()) : seconds, console));
  if (value) writing.comments.push_back(std::string(value_comment) + value->text);
  const auto paths = write_game(game, path, writing);
  if (!value) console.warn("its value was not proved in time; 'ssggen solve' finds it");
  for (const std::string& line : old_side_files(paths, writing)) console.warn(line);
  if (found.unscored > 0)
    console.warn(fmt::format("{} had no score; on the last, {}", counted(found.unscored, "game"),
                             scorer->complaint()));
  if (found.met_ceiling)
    console.note("harder games would take too long to confirm; a longer search allows them");
  const Record record = {{"score", found.has_score ? Cell(found.score) : Cell()},
                         {"start_score", found.has_score ? Cell(found.start_score) : Cell()},
                         {"steps", static_cast<double>(found.steps)},
                         {"value", value ? Cell(value->nearest) : Cell()},
                         {"file", paths[0].native()}};
  if (!found.has_score) {
    console.error(
        "ssggen: the search ended before the first game had its score, so that game is written");
  } else if (!arguments.has("json")) {
    console.note(fmt::format("the score went from {} to {} in {}", short_number(found.start_score),
                             short_number(found.score), counted(found.steps, "step")));
  }
  console.print(arguments.has("json") ? json_line(record) : listing_of(paths));
  return found.has_score ? Exit::done : Exit::negative_finding;
}

}  // namespace

Command search_command() {
  return {
      "search",
      "Evolve a game that is as hard as possible for one algorithm or solver",
      "ssggen search --against bvi --states 21 --min-probability 1/2 --seconds 20 -o hard.prism",
      {},
      Options{
          {"against", "A|A/B",
           "An algorithm as in compare, scored by its iterations; or a ratio of two"},
          {"solver", "NAME|FILE.yaml|COMMAND", "An outside solver, as for 'ssggen test'"},
          {"score", "REGEX", "Where it prints its score; by default the last number counts"},
          {"solver-format", "F", "What it is given: explicit (the default), prism, umb or drn"},
          {"states", "N", "Exact number of states"},
          {"min-probability", "P", "Smallest probability allowed (default 0.1)"},
          {"max-transitions", "K", "Most successors of an action (default 2)"},
          {"max-actions", "K", "Most actions of a state (default 2)"},
          {"from", "MODEL", "Start from this game, whose size and limits are then the defaults"},
          {"seed", "N", "With --steps, the same seed gives the same game (default 0)"},
          {"steps", "N", "Stop after trying so many games"},
          {"seconds", "S", "Stop after this time"},
          {"output", "FILE", "Where the best game goes"},
          {"format", "F", "prism, explicit, umb, drn or dot; by default the name tells"},
          {"json", "", "Print the result as one line of JSON"}} +
          output_options() + input_options_beside_parameters(),
      run_search};
}

}  // namespace ssggen::cli
