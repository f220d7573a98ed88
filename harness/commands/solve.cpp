#include "harness/commands/solve.hpp"

#include <cmath>

#include "core/objective.hpp"
#include "harness/arguments/output_guard.hpp"
#include "harness/inspecting/pictures.hpp"
#include "properties/read_game.hpp"
#include "solver/certificates/checker.hpp"
#include "solver/certificates/file.hpp"
#include "solver/options.hpp"
#include "solver/values_file.hpp"
#include "support/fail.hpp"
#include "support/stopwatch.hpp"

namespace ssggen {

std::string exact_answer(const Solution& solution, const SolveOptions& options) {
  if (options.exact && std::isinf(solution.lower)) return full_number(solution.lower);
  return solution.exact ? solution.exact->get_str() : "";
}

Record answer_record(const Solved& answer, const SolveOptions& options, bool has_fixed_columns) {
  const Solution& solution = answer.solution;
  Record record = {{"name", answer.name},
                   {"algorithm", options.algorithm},
                   {"value", solution.value},
                   {"lower", solution.lower},
                   {"upper", solution.upper}};
  if (const std::string exact = exact_answer(solution, options);
      !exact.empty() || (options.exact && has_fixed_columns))
    record.push_back({"exact", exact.empty() ? Cell() : Cell(exact)});
  record.insert(
      record.end(),
      {{"sound", solution.sound},
       {"converged", solution.converged},
       {"iterations", static_cast<double>(solution.iterations)},
       {"counters", solution.counters},
       {"load_seconds", answer.load_seconds},
       {"solve_seconds", answer.solve_seconds},
       {"property", answer.property.empty() ? Cell() : Cell(answer.property)},
       {"rounded", answer.is_rounded},
       {"holds", solution.holds ? Cell(*solution.holds) : Cell(), true},
       {"initial_states",
        answer.initial_states > 1 ? Cell(static_cast<double>(answer.initial_states)) : Cell(),
        true},
       {"value_max", cell_of(solution.value_max), true},
       field_if_any("constants", answer.constants),
       {"work", solution.work ? Cell(static_cast<double>(*solution.work)) : Cell(), true}});
  return record;
}

SolveOptions solve_options_from(const Arguments& arguments) {
  SolveOptions options;
  if (arguments.has("algorithm")) options.algorithm = arguments.text("algorithm");
  for (const SolveOption& option : solve_options()) {
    const std::string name(option.name);
    if (arguments.has(name)) option.set_in(options, arguments.text(name));
  }
  const bool iterates = algorithm_for(options).iterate != nullptr;
  // The page shows an iteration's bounds, and it needs every state's value.
  if (arguments.has("html")) (iterates ? options.trace : options.every_state) = true;
  return options;
}

AnswerFiles::AnswerFiles(const Arguments& arguments, const std::vector<ModelInstance>& instances) {
  const auto options = {"certificate", "values", "trace", "html"};
  for (const char* option : options) {
    if (first_option_.empty() && arguments.has(option)) first_option_ = option;
  }
  if (first_option_.empty()) return;
  std::size_t games = 0;
  for (const ModelInstance& instance : instances) games += instance.properties().size();
  require_one_game(games);
  OutputGuard(arguments, instances).claim_reports(options);
  if (arguments.has("certificate")) certificate_.emplace(arguments.required("certificate"));
  if (arguments.has("values")) values_.emplace(arguments.required("values"));
  if (arguments.has("trace")) trace_.emplace(arguments.required("trace"));
  if (arguments.has("html")) page_.emplace(arguments.required("html"));
}

void AnswerFiles::require_one_game(std::size_t count) const {
  if (count > 1 && !first_option_.empty())
    fail<UsageError>("--{} names one file, so it takes one model and one property", first_option_);
}

void AnswerFiles::write(const Solved& answer, const Game& game, const SolveOptions& options) {
  const Solution& solution = answer.solution;
  if (trace_) {
    write_trace(solution.trace, *trace_);
    trace_->commit();
  }
  if (page_) {
    InspectPlan plan;
    if (solution.converged && algorithm_for(options).iterate == nullptr && !options.epsilon &&
        solution.sound)
      plan.solution = solution;
    GameInterior interior = look_inside(
        game, plan,
        {.on_progress = options.monitor.on_progress, .is_cancelled = options.monitor.is_cancelled});
    interior.algorithm = options.algorithm;
    interior.trace = solution.trace;
    (*page_ << interior_page(answer.name, interior)).commit();
  }
  if (!solution.converged) return;
  if (certificate_) {
    write_certificate(solution.certificate.value(), *certificate_);
    certificate_->finish();
  }
  if (values_) {
    write_values(game, solution, *values_);
    values_->commit();
  }
  if (certificate_) certificate_->commit();
}

std::vector<Solved> solve_instance(const ModelInstance& instance, SolveOptions options,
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
    // Without the time limit, so that a proof that has been found is not thrown away.
    if (answer.solution.converged && options.certificate)
      require_valid(asked.game, answer.solution.certificate.value(), {});
    files.write(answer, asked.game, options);
  }
  for (Solved& answer : answers) answer.load_seconds = load_seconds;
  return answers;
}

}  // namespace ssggen
