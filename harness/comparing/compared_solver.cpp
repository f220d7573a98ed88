#include "harness/comparing/compared_solver.hpp"

#include <nlohmann/json.hpp>

#include <cmath>
#include <csignal>

#include "core/objective.hpp"
#include "formats/writing/overwrite_checks.hpp"
#include "harness/comparing/machine.hpp"
#include "harness/solvers/shell_line.hpp"
#include "solver/iteration/iteration.hpp"
#include "solver/options.hpp"
#include "solver/task.hpp"
#include "ssggen/version.hpp"
#include "support/hash.hpp"
#include "support/stopwatch.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

/// The operand and the flags that make `ssggen` read the files that a command would get.
Words input_words(const Trial& trial) {
  const GameFiles& files = trial.input.files;
  const ReadOptions& options = trial.instance.options;
  Words words = {files.model, fmt::format("--max-states={}", options.max_states)};
  for (const auto& [flag, value] :
       {std::pair<const char*, std::string>("property", files.property),
        {"props", files.props},
        {"const", files.constants},
        {"labels", files.labels},
        {"input-format", options.format},
        {"max-transitions",
         options.max_transitions ? std::to_string(*options.max_transitions) : ""},
        {"max-bytes", options.max_bytes ? std::to_string(*options.max_bytes) : ""}}) {
    if (!value.empty()) words.push_back(fmt::format("--{}={}", flag, value));
  }
  if (options.ignore_unknown_constants) words.emplace_back("--ignore-unknown-constants");
  if (options.exact_guards) words.emplace_back("--exact-guards");
  return words;
}

constexpr double finest_epsilon = 1e-15;

/// Asks of an algorithm at least the precision that it is judged by, unless the user has set one.
Words precision_flags(const SolveOptions& options, const Rules& rules) {
  Words flags;
  if (rules.is_relative && !options.relative) flags.emplace_back("--relative");
  const bool iterates = algorithm_for(options).iterate != nullptr;
  if (options.epsilon || options.exact ||
      rules.tolerance >= (iterates ? default_iteration_epsilon : default_proof_epsilon))
    return flags;
  flags.push_back(rules.tolerance < finest_epsilon && !iterates
                      ? "--exact"
                      : fmt::format("--epsilon={}", std::max(rules.tolerance, finest_epsilon)));
  return flags;
}

/// True for the signals of a batch system that ends a job, or of a shutdown. Such a run says
/// nothing about the solver.
bool was_killed_from_outside(const ProcessResult& process) {
  const int signal = process.end == ProcessResult::End::signalled ? process.code
                     : process.end == ProcessResult::End::exited  ? process.code - 128
                                                                  : 0;
  return signal == SIGTERM || signal == SIGKILL || signal == SIGINT || signal == SIGHUP;
}

FinishedRun finished_run(const Words& command, const Judgement& judgement) {
  const ProcessResult& process = judgement.process;
  Measurement measurement{
      .verdict = judgement.verdict,
      .got = judgement.got,
      .detail = judgement.detail,
      .measured = {{"seconds", process.seconds}, {"cpu_seconds", process.cpu_seconds}}};
  if (process.peak_bytes > 0)
    measurement.measured.emplace_back("peak_megabytes",
                                      static_cast<double>(process.peak_bytes) / 1e6);
  return {std::move(measurement),
          fmt::format("$ {}\n# {}{} after {:.3f} s\n# standard output\n{}\n# standard error\n{}",
                      shell_line(command), judgement.verdict,
                      judgement.detail.empty() ? "" : " (" + judgement.detail + ")",
                      process.seconds, process.output, process.errors),
          !was_killed_from_outside(process), judgement.complaint()};
}

FinishedRun run_outside(const OutsideSolver& solver, Trial trial, const Rules& rules) {
  // On this copy, so that a game that the verdict needs does not stay in memory.
  trial.unload(rules);
  const Judgement judgement =
      judge(solver.answer(trial.input, rules.depth, rules.limits), trial, rules);
  FinishedRun run = finished_run(solver.command_for(trial.input.files), judgement);
  if (judgement.process.end != ProcessResult::End::exited) return run;
  for (auto& metric : solver.metrics_in(judgement.process)) {
    if (metric.first != "solve_seconds") {
      run.measurement.counters.push_back(std::move(metric));
    } else if (metric.second >= 0) {
      run.measurement.measured.push_back(std::move(metric));
    }
  }
  return run;
}

/// Its time includes reading the game, as that of a process does.
FinishedRun run_function(const Solver& function, Trial trial, const Rules& rules) {
  trial.unload(rules);
  const Stopwatch clock;
  trial.input.game.get();
  const double load_seconds = clock.seconds();
  Judgement judgement =
      judge(function.answer(trial.input, rules.depth, rules.limits), trial, rules);
  const double solve_seconds = judgement.process.seconds;
  judgement.process.seconds += load_seconds;
  FinishedRun run = finished_run({function.name()}, judgement);
  run.measurement.measured = {{"seconds", judgement.process.seconds},
                              {"solve_seconds", solve_seconds}};
  // Nothing tells whether it, or what it calls, is the same in a later comparison.
  run.is_reusable = false;
  return run;
}

FinishedRun run_algorithm(const AlgorithmSolver& algorithm, Words command, const Trial& trial,
                          const Rules& rules) {
  for (const Words& more : {Words{"--json", "--quiet", "--threads=1"}, algorithm.flags(),
                            precision_flags(algorithm.options(), rules), input_words(trial)})
    command.insert(command.end(), more.begin(), more.end());
  ProcessResult process = run_process(command, rules.limits);
  const auto result = nlohmann::ordered_json::parse(process.output, nullptr, false);
  if (!result.is_object())
    return finished_run(command,
                        judge_result(std::move(process), std::nullopt, trial.answer, rules));

  const auto& value = result.at("value");
  Judgement judgement =
      judge_result(std::move(process), value.is_string() ? HUGE_VAL : value.get<double>(),
                   trial.answer, rules, true);
  const bool is_asked_too_much =
      judgement.is_wrong() && rules.tolerance < finest_epsilon && judgement.error <= finest_epsilon;
  if (result.at("converged") == false || is_asked_too_much) {
    judgement.verdict = "no-result";
    judgement.detail = is_asked_too_much ? "it cannot be as precise as that" : "it stalls";
  }
  FinishedRun run = finished_run(command, judgement);
  for (const char* name : {"solve_seconds", "work"}) {
    if (result.contains(name)) run.measurement.measured.emplace_back(name, result[name]);
  }
  NamedNumbers& counters = run.measurement.counters;
  for (const auto& counter : result.at("counters").items())
    counters.emplace_back(counter.key(), counter.value());
  if (!number_named(counters, "iterations"))
    counters.emplace_back("iterations", result.at("iterations"));
  return run;
}

}  // namespace

ComparedSolver::ComparedSolver(AlgorithmSolver algorithm, const SolvingProgram& program)
    : name(algorithm.name()),
      solver_(std::move(algorithm)),
      solving_command_(program.command),
      version_(fmt::format("ssggen {}", ssggen::version())) {
  identify(name, {program.code});
}

ComparedSolver::ComparedSolver(std::shared_ptr<const Solver> function)
    : name(function->name()), solver_(std::move(function)) {
  identify(name, {});
}

ComparedSolver::ComparedSolver(OutsideSolver solver)
    : name(solver.name()),
      conversion{.dialect = solver.dialect()},
      solver_(std::move(solver)),
      version_(outside()->version()) {
  identify(outside()->definition().yaml(), program_files_of(*outside()));
}

void ComparedSolver::identify(const std::string& definition,
                              std::vector<std::filesystem::path> files) {
  definition_hash_ = hash_text(definition);
  // A solver may write to a file that its command names, so only programs are watched.
  const auto others = std::partition(files.begin(), files.end(), holds_a_program);
  programs_ = WatchedFiles({files.begin(), others});
  identity_ = fmt::format("{}\n{} {} {}", version_, definition_hash_, programs_.first_hash(),
                          hash_of_files({others, files.end()}));
}

const Solver& ComparedSolver::solver() const {
  if (is_function()) return *std::get<Function>(solver_);
  if (outside() != nullptr) return *outside();
  return std::get<AlgorithmSolver>(solver_);
}

std::vector<std::string> ComparedSolver::metric_names() const {
  std::vector<std::string> names;
  if (const auto* algorithm = std::get_if<AlgorithmSolver>(&solver_)) {
    const auto& counters = algorithm_for(algorithm->options()).counters;
    names.assign(counters.begin(), counters.end());
    names.emplace_back("iterations");
  } else if (outside() != nullptr) {
    for (const auto& metric : outside()->definition().metrics) names.push_back(metric.first);
  }
  return names;
}

std::string ComparedSolver::digest() const {
  return fmt::format("h{:016x}", mix(definition_hash_, programs_.hash_now()));
}

FinishedRun ComparedSolver::run(const Trial& trial, Objective objective, const Rules& rules) const {
  Rules timed = rules;
  timed.limits.measures_peak = true;
  // Exporting more than the result would count against its time.
  timed.depth = Depth::result;
  const auto* algorithm = std::get_if<AlgorithmSolver>(&solver_);
  FinishedRun run;
  if (is_function()) {
    run = run_function(solver(), trial, timed);
  } else if (algorithm == nullptr) {
    run = run_outside(*outside(), trial, timed);
  } else if (algorithm_for(algorithm->options()).takes_rewards || !may_be_infinite(objective)) {
    run = run_algorithm(*algorithm, solving_command_, trial, timed);
  } else {
    run = {{.verdict = "no-result",
            .detail = "it does not take rewards",
            .measured = {{"seconds", 0}, {"cpu_seconds", 0}, {"peak_megabytes", 0}}},
           "# not started, since it does not take rewards\n"};
  }
  run.measurement.machine = machine_summary();
  run.is_reusable &= programs_.hash_now() == programs_.first_hash();
  return run;
}

}  // namespace ssggen
