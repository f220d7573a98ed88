#include <atomic>

#include "cli/command.hpp"
#include "cli/printing.hpp"
#include "cli/solution_text.hpp"
#include "harness/arguments/inputs.hpp"
#include "solver/options.hpp"
#include "solver/shortfall.hpp"
#include "support/fail.hpp"
#include "support/files/source.hpp"
#include "support/text.hpp"

namespace ssggen::cli {
namespace {

Exit run_solve(const Arguments& arguments, Console& console) {
  const RecordStyle style(arguments);
  const SolveOptions options = solve_options_from(arguments);
  const auto games = input_instances(
      arguments, console,
      {.is_exact = options.exact || options.certificate, .takes_step_bounds = true});
  const bool is_one_game = games.size() == 1 && games[0].further_properties.empty();
  AnswerFiles files(arguments, games);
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
        const std::vector<Solved> answers = solve_instance(instance, options, files);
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
  Options options = {{"algorithm", "A",
                      join(names_of(algorithms()), ", ") +
                          "; the first is the default, bvi is interval "
                          "iteration, and si Hoffman-Karp strategy iteration"}};
  for (const SolveOption& option : solve_options()) options.push_back(option_of(option));
  return {
      "solve",
      "Compute values and strategies, with bounds that are sound",
      "ssggen solve game.prism --values values.csv --certificate proof.csv",
      several_inputs,
      options +
          Options{{"html", "FILE", "Write the page of 'ssggen inspect', with this run's bounds"},
                  json_option,
                  csv_option} +
          input_options(),
      run_solve};
}

}  // namespace ssggen::cli
