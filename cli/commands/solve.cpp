#include "cli/inputs.hpp"
#include "cli/record_style.hpp"
#include "solver/certificates/file.hpp"
#include "solver/options.hpp"
#include "support/fail.hpp"
#include "support/stopwatch.hpp"
#include "support/text.hpp"

namespace ssggen::cli {
namespace {

SolveOptions options_from(const Arguments& arguments) {
  SolveOptions options;
  if (arguments.has("algorithm")) options.algorithm = arguments.text("algorithm");
  options.epsilon = arguments.positive("epsilon");
  options.exact = arguments.has("exact");
  options.certificate = arguments.has("certificate");
  options.gauss_seidel = arguments.has("gauss-seidel");
  options.deflate_every = arguments.count("deflate-every");
  options.topological = arguments.has("topological");
  options.relative = arguments.has("relative");
  algorithm_for(options);
  return options;
}

/// The value comes last, so that `ssggen test` finds it as it would any solver's.
std::string text_of(const Solution& solution, const std::string& algorithm) {
  std::string counts;
  for (const auto& [name, count] : solution.counters)
    counts += count > 0 ? fmt::format(", {} {}", name, with_commas(count)) : "";
  std::string text = fmt::format("algorithm  {}{}\n", algorithm, counts);
  if (!solution.sound) text += "unsound    nothing says how near the value is\n";
  text += fmt::format("bounds     {} to {}\n", solution.lower, solution.upper);
  if (solution.exact) text += fmt::format("exact      {}\n", solution.exact->get_str());
  return text + (solution.converged ? fmt::format("value      {}\n", solution.value) : "");
}

Exit run(const Arguments& arguments, Console& console) {
  SolveOptions options = options_from(arguments);
  options.monitor = console.monitor();
  // Opened first, so that a bad path does not cost the whole solution.
  std::optional<OutputFile> certificate_file;
  if (options.certificate) {
    refuse_to_replace_input(arguments, "certificate");
    certificate_file.emplace(arguments.required("certificate"));
  }

  const Stopwatch clock;
  std::optional<Game> game;
  try {
    game = read_input(arguments, console, options.monitor);
  } catch (const Timeout&) {
    game.reset();
  }
  const double load_seconds = clock.seconds();
  Solution solution;
  solution.sound = algorithm_for(options).is_sound;
  if (game) solution = solve(*game, options);
  const double solve_seconds = clock.seconds() - load_seconds;
  if (solution.certificate) {
    write_certificate(*solution.certificate, *certificate_file);
    certificate_file->commit();
  }

  Record record = {{"name", name_of_game(arguments.operands[0])},
                   {"algorithm", options.algorithm},
                   {"value", solution.value},
                   {"lower", solution.lower},
                   {"upper", solution.upper}};
  if (solution.exact) record.push_back({"exact", solution.exact->get_str()});
  record.insert(record.end(), {{"sound", solution.sound},
                               {"converged", solution.converged},
                               {"iterations", static_cast<double>(solution.iterations)},
                               {"counters", solution.counters},
                               {"load_seconds", load_seconds},
                               {"solve_seconds", solve_seconds}});
  console.print(arguments.has("json") ? json_line(record) : text_of(solution, options.algorithm));
  if (solution.converged) return Exit::done;
  fail<NotAchieved>("not converged: {}", options.monitor.expired() ? "the time limit has passed"
                                         : algorithm_for(options).iterate != nullptr
                                             ? "the iteration has stalled; try --algorithm auto"
                                             : "an SCC is too large for exact arithmetic");
}

}  // namespace

Command solve_command() {
  return {
      "solve",
      "Compute a game's value, with bounds that are proved",
      "ssggen solve game.prism --exact --certificate proof.csv",
      one_input(),
      Options{{"algorithm", "A", join(names_of(algorithms()), ", ") + "; the first is the default"},
              {"epsilon", "E", "Widest gap between the bounds: 1e-9 for auto, 1e-6 for iteration"},
              {"exact", "", "Give the value as a fraction"},
              {"certificate", "FILE", "Write a proof that 'ssggen verify' checks"},
              {"gauss-seidel", "", "Use new values within a sweep"},
              {"deflate-every", "N", "Deflate after every Nth sweep only"},
              {"topological", "", "Go SCC by SCC"},
              {"relative", "", "Take epsilon as relative to the value"},
              json_option} +
          input_options(),
      run};
}

}  // namespace ssggen::cli
