#include "harness/comparing/comparison.hpp"

#include <nlohmann/json.hpp>

#include <cmath>

#include "harness/judging/trial.hpp"
#include "harness/solvers/algorithm_solver.hpp"
#include "properties/property_files.hpp"
#include "properties/read_game.hpp"
#include "solver/options.hpp"
#include "support/fail.hpp"
#include "support/hash.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

/// The flags that make `ssggen` read a game as these options do.
std::vector<std::string> input_flags(const ReadOptions& options) {
  std::vector<std::string> words = {fmt::format("--max-states={}", options.max_states)};
  for (const auto& [flag, value] :
       {std::pair<const char*, std::string>("property", options.property),
        {"props", options.props},
        {"const", options.constants},
        {"labels", options.labels},
        {"input-format", options.format},
        {"max-bytes", options.max_bytes ? std::to_string(*options.max_bytes) : ""}}) {
    if (!value.empty()) words.push_back(fmt::format("--{}={}", flag, value));
  }
  if (options.ignore_unknown_constants) words.emplace_back("--ignore-unknown-constants");
  if (options.exact_guards) words.emplace_back("--exact-guards");
  return words;
}

Measurement measurement_of(const Judgement& judgement) {
  return {judgement.verdict,
          judgement.got,
          judgement.process.seconds,
          std::nullopt,
          static_cast<double>(judgement.process.peak_bytes) / 1e6,
          {},
          judgement.detail};
}

}  // namespace

std::vector<ComparedGame> prepare_games(const ModelInstance& instance) {
  if (instance.path == "-")
    fail<UsageError>("a comparison reads each game many times, so it needs files");
  SolveOptions options;
  options.monitor = instance.options.monitor;
  std::vector<ComparedGame> games;
  for (const InstanceGame& asked : read_instance(instance)) {
    const Solution solution = solve(asked.game, options);
    if (!solution.converged)
      fail<NotAchieved>("its value could not be found, so no result can be judged");
    games.push_back(
        {{for_a_solver(instance, asked), {solution.lower, solution.upper}, asked.game.property()},
         survey_game(instance.name, asked.game, {})});
  }
  return games;
}

ComparedSolver ComparedSolver::algorithm(const std::string& spec, const std::string& program) {
  ComparedSolver solver;
  solver.name = spec;
  const AlgorithmSolver algorithm(spec);
  solver.takes_rewards_ = algorithm_for(algorithm.options()).takes_rewards;
  solver.command_ = algorithm.flags();
  solver.command_.insert(solver.command_.begin(),
                         {program, "solve", "--json", "--quiet", "--threads=1"});
  return solver;
}

std::string ComparedSolver::key_of_run(const ComparedGame& game, const Rules& rules) const {
  const std::string text = fmt::format(
      "{}\n{}\n{}\n{} {} {} {} {}", name, solver_ ? solver_->identity() : "",
      std::filesystem::absolute(game.known.game.path).native(), game.survey.fingerprint,
      game.known.answer.lower, rules.limits.seconds, rules.limits.memory_bytes, rules.tolerance);
  return fmt::format("{:016x}", hash_text(rules.is_relative ? text + " relative" : text));
}

Measurement ComparedSolver::run(const ComparedGame& game, const Rules& rules) const {
  Rules timed = rules;
  timed.limits.measures_peak = true;
  // Exporting more than the result would count against its time.
  timed.depth = Depth::result;
  if (solver_) return measurement_of(try_solver(*solver_, game.known, timed));

  if (!takes_rewards_ && is_reward_property(game.known.property))
    return {.verdict = "no-result", .detail = "it does not take rewards"};
  std::vector<std::string> command = command_;
  command.push_back(std::filesystem::absolute(game.known.game.path));
  for (std::string& word : input_flags(game.known.game.options)) command.push_back(std::move(word));
  ProcessResult process = run_process(command, timed.limits);
  const auto result = nlohmann::ordered_json::parse(process.output, nullptr, false);
  if (!result.is_object())
    return measurement_of(judge_result(std::move(process), std::nullopt, game.known.answer, rules));

  Measurement measurement = measurement_of(
      judge_result(std::move(process),
                   result.at("value").is_string() ? HUGE_VAL : result.at("value").get<double>(),
                   game.known.answer, rules, true));
  if (result.at("converged") == false) {
    measurement.verdict = "no-result";
    measurement.detail = "it stalls";
  }
  measurement.solve_seconds = result.at("solve_seconds").get<double>();
  if (result.contains("work")) measurement.work = result.at("work").get<double>();
  for (const auto& counter : result.at("counters").items())
    add_count(measurement.counters, counter.key(), counter.value().get<std::uint64_t>());
  return measurement;
}

Record run_record(const ComparedGame& game, const std::string& solver,
                  const Measurement& measurement) {
  return {{"name", game.known.game.name},
          {"set", game.known.game.set},
          {"algorithm", solver},
          {"verdict", measurement.verdict},
          {"got", cell_of(measurement.got)},
          {"lower", game.known.answer.lower},
          {"upper", game.known.answer.upper},
          {"seconds", measurement.seconds},
          {"solve_seconds", cell_of(measurement.solve_seconds)},
          {"peak_megabytes", measurement.peak_megabytes},
          {"counters", measurement.counters},
          {"detail", measurement.detail},
          {"property", game.known.property},
          field_if_any("constants", game.known.game.options.constants),
          {"work", cell_of(measurement.work), true}};
}

}  // namespace ssggen
