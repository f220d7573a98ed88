#include <atomic>
#include <cmath>

#include "cli/inputs.hpp"
#include "cli/output_guard.hpp"
#include "cli/solution_text.hpp"
#include "core/objective.hpp"
#include "harness/inspecting/pictures.hpp"
#include "solver/certificates/checker.hpp"
#include "solver/certificates/file.hpp"
#include "solver/options.hpp"
#include "solver/shortfall.hpp"
#include "solver/values_file.hpp"
#include "support/fail.hpp"
#include "support/stopwatch.hpp"
#include "support/text.hpp"

namespace ssggen::cli {
namespace {

SolveOptions options_from(const Arguments& arguments) {
  SolveOptions options;
  if (arguments.has("algorithm")) options.algorithm = arguments.text("algorithm");
  for (const SolveOption& option : solve_options()) {
    const std::string name(option.name);
    if (arguments.has(name)) option.set_in(options, arguments.text(name));
  }
  if (algorithm_for(options).iterate != nullptr && arguments.has("html")) options.trace = true;
  return options;
}

/// The files that are written for one game. They are opened first, so that a bad path does not cost
/// the whole solution.
class AnswerFiles {
 public:
  AnswerFiles(const Arguments& arguments, const std::vector<ModelInstance>& games,
              bool is_one_game) {
    for (const char* option : {"certificate", "values", "trace", "html"}) {
      if (arguments.has(option) && !is_one_game) fail_for_several(option);
    }
    if (is_one_game)
      OutputGuard(arguments, games).claim_reports({"certificate", "values", "trace", "html"});
    if (arguments.has("certificate")) certificate_.emplace(arguments.required("certificate"));
    if (arguments.has("values")) values_.emplace(arguments.required("values"));
    if (arguments.has("trace")) trace_.emplace(arguments.required("trace"));
    if (arguments.has("html")) page_.emplace(arguments.required("html"));
  }

  /// How many properties `all` stands for shows only when the model is read.
  void require_one_game(std::size_t count) const {
    if (count > 1 && (certificate_ || values_ || trace_ || page_))
      fail_for_several(certificate_ ? "certificate"
                       : values_    ? "values"
                       : trace_     ? "trace"
                                    : "html");
  }

  /// These are wanted most where it has not converged.
  void write_progress(const std::string& name, const Game& game, const SolveOptions& options,
                      const Solution& solution) {
    if (trace_) {
      write_trace(solution.trace, *trace_);
      trace_->commit();
    }
    if (!page_) return;
    GameInterior interior = look_inside(game, {}, {.on_progress = options.monitor.on_progress});
    interior.algorithm = options.algorithm;
    interior.trace = solution.trace;
    (*page_ << interior_page(name, interior)).commit();
  }

  void write(const Game& game, const Solution& solution) {
    if (certificate_) {
      // The time limit is for solving: a proof that has been found is not thrown away.
      require_valid(game, *solution.certificate, {});
      write_certificate(*solution.certificate, *certificate_);
      certificate_->finish();
    }
    if (values_) {
      write_values(game, solution, *values_);
      values_->commit();
    }
    if (certificate_) certificate_->commit();
  }

 private:
  [[noreturn]] static void fail_for_several(std::string_view option) {
    fail<UsageError>("--{} names one file, so it takes one model and one property", option);
  }

  std::optional<OutputFile> certificate_;
  std::optional<OutputFile> values_;
  std::optional<OutputFile> trace_;
  std::optional<OutputFile> page_;
};

/// One for each property, even if the time runs out while the model is read.
std::vector<Solved> answers_for(const ModelInstance& instance, SolveOptions options,
                                AnswerFiles& files) {
  options.monitor = instance.options.monitor;
  std::vector<Solved> answers;
  const Stopwatch loading;
  const auto add_answer = [&](std::string property) -> Solved& {
    return answers.emplace_back(Solved{.name = instance.name,
                                       .property = std::move(property),
                                       .title = instance.title(),
                                       .constants = instance.constants()});
  };
  std::vector<InstanceGame> games;
  try {
    games = read_instance(instance);
  } catch (const ReadingTimeout& timeout) {
    for (const ExpectedProperty& property : timeout.properties) {
      Solution& solution = add_answer(property.text).solution;
      solution.sound = algorithm_for(options).is_sound;
      solution.upper = property.objective && is_probability(*property.objective) ? 1 : HUGE_VAL;
      if (property.objective && is_discounted(*property.objective)) solution.lower = -HUGE_VAL;
    }
  }
  const double load_seconds = loading.seconds();
  files.require_one_game(games.size());
  for (const InstanceGame& asked : games) {
    const Stopwatch solving;
    Solved& answer = add_answer(asked.game.property());
    answer.solution = solve(asked.game, options);
    answer.solve_seconds = solving.seconds();
    answer.is_rounded = asked.game.is_rounded();
    answer.initial_states = asked.game.initial_states().size();
    files.write_progress(instance.name, asked.game, options, answer.solution);
    if (answer.solution.converged) files.write(asked.game, answer.solution);
  }
  for (Solved& answer : answers) answer.load_seconds = load_seconds;
  return answers;
}

Exit run_solve(const Arguments& arguments, Console& console) {
  const RecordStyle style(arguments);
  const SolveOptions options = options_from(arguments);
  const auto games = taking_step_bounds(
      input_instances(arguments, console,
                      options.exact || options.certificate ? Claims::exact : Claims::approximate));
  const bool is_one_game = games.size() == 1 && games[0].further_properties.empty();
  AnswerFiles files(arguments, games, is_one_game);
  std::string streamed;
  for (const char* option : {"values", "trace", "html"}) {
    if (arguments.text(option) != "-") continue;
    if (!style.is_for_people() || !streamed.empty())
      fail<UsageError>("--{} - needs standard output for itself; give it a file, or drop {}",
                       option, streamed.empty() ? "--json and --csv" : "--" + streamed);
    streamed = option;
  }
  std::atomic<bool> all_converged = true;
  const Exit status = print_rows(
      games, style, answer_record({}, options, true), console, [&](const ModelInstance& instance) {
        std::vector<Record> rows;
        const std::vector<Solved> answers = answers_for(instance, options, files);
        for (const Solved& answer : answers) {
          if (!style.is_for_people()) {
            rows.push_back(answer_record(answer, options, arguments.has("csv")));
          } else if (!is_one_game || answers.size() > 1) {
            rows.push_back(answer_summary(answer, options));
          } else if (!streamed.empty()) {
            console.note(trim(answer_text(answer, options)));
          } else {
            console.print(answer_text(answer, options));
          }
          if (answer.solution.converged) continue;
          all_converged = false;
          console.error(fmt::format(
              "{}: not converged: {}",
              is_one_game ? "ssggen"
                          : display_name(instance.path) + printable(instance.constants_suffix()),
              cause_of_shortfall(answer.solution, options, instance.options.monitor)));
        }
        return rows;
      });
  return std::max(status, all_converged ? Exit::done : Exit::negative_finding);
}

}  // namespace

Command solve_command() {
  Options options = {
      {"algorithm", "A", join(names_of(algorithms()), ", ") + "; the first is the default"}};
  for (const SolveOption& option : solve_options())
    options.push_back(
        {std::string(option.name), std::string(option.placeholder), std::string(option.help)});
  return {
      "solve",
      "Compute values and strategies, with bounds that are sound",
      "ssggen solve game.prism --values values.csv --certificate proof.csv",
      several_inputs(),
      options +
          Options{{"html", "FILE", "Write the page of 'ssggen inspect', with this run's bounds"},
                  json_option,
                  csv_option} +
          input_options(),
      run_solve};
}

}  // namespace ssggen::cli
