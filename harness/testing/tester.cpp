#include "harness/testing/tester.hpp"

#include <algorithm>

#include "core/objective.hpp"
#include "harness/batch/in_order.hpp"
#include "harness/batch/instance_loop.hpp"
#include "harness/batch/left_out.hpp"
#include "harness/testing/advice.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

/// The games of failures stay in memory until they are shrunk, up to so many bytes of files.
constexpr std::uintmax_t most_kept_model_bytes = 500'000'000;

bool can_be_shrunk(const Judgement& judgement) {
  return judgement.is_wrong() || judgement.verdict == "crash";
}

/// Under an absolute tolerance, the answer 0 would pass for it.
bool is_too_small_a_reward(const Trial& trial, const Rules& rules) {
  if ((trial.answer.lower <= 0 && trial.answer.upper >= 0) || rules.excess({0, 0}, trial.answer))
    return false;
  return !refusal_in([&] { trial.input.game.get(); }) &&
         has_rewards(trial.input.game.get().objective());
}

}  // namespace

Tester::Run Tester::try_game(const SourceGame& source, const KnownGame* known) {
  const Rules& rules = reporter_.rules;
  InputConversion conversion = plan_.conversion;
  conversion.rewrites = conversion.format != nullptr && known == nullptr;
  Trial trial = make_trial(source, reporter_.solver, conversion, rules);
  Run run{{source.instance.title(), source.instance.options.property}};
  Judgement& judgement = run.outcome.judgement;
  try {
    judgement = try_solver(reporter_.solver, trial, rules);
  } catch (const UsageError&) {
    throw FatalToBatch{std::current_exception()};
  }
  if (is_too_small_a_reward(trial, rules))
    judgement.absent.emplace_back("the reward is so small that it needs --relative");
  if (plan_.most_shrunk == 0 || !can_be_shrunk(judgement)) return run;

  const std::uintmax_t bytes = std::filesystem::file_size(source.instance.path);
  if ((kept_model_bytes_ += bytes) > most_kept_model_bytes) trial.unload(rules);
  const bool is_as_written = known != nullptr && trial.instance.path == source.instance.path;
  run.evidence = {std::move(trial), is_as_written ? known->swarm : std::nullopt, bytes};
  return run;
}

void Tester::try_instance(const ModelInstance& instance, const KnownGame* known,
                          std::vector<Run>& runs) {
  if (known != nullptr)
    return runs.push_back(try_game(SourceGame::of(*known, reporter_.rules), known));
  for_each_property(instance, [&](InstanceGame read) {
    runs.push_back(try_game(SourceGame::of(instance, std::move(read)), nullptr));
  });
}

Batch Tester::run(const Suite& suite) {
  std::vector<std::vector<Run>> runs(suite.instances.size());
  Adviser adviser(reporter_.solver, frontend_);
  InOrder<std::vector<Run>*> finished([&](std::vector<Run>* of_instance) {
    for (auto& [outcome, evidence] : *of_instance) {
      adviser.see(outcome);
      // Only a failure that is shrunk needs its output again.
      ProcessResult& process = outcome.judgement.process;
      if (!can_be_shrunk(outcome.judgement)) process = {.seconds = process.seconds};
      if (evidence) evidence_.emplace(outcomes_.size(), std::move(*evidence));
      outcomes_.push_back(std::move(outcome));
    }
  });
  Batch batch = for_each_game(
      suite.instances, frontend_,
      [&](std::size_t index, const ModelInstance& instance) {
        try {
          try_instance(instance, suite.is_corpus() ? &suite.known[index] : nullptr, runs[index]);
        } catch (...) {
          finished.put(index, &runs[index]);
          throw;
        }
        finished.put(index, &runs[index]);
        return std::string();
      },
      reporter_.solver.most_at_once());
  adviser.finish();
  summarise_left_out(suite.instances, batch, frontend_);
  return batch;
}

void Tester::shrink_failures() {
  std::vector<std::size_t> failures;
  failures.reserve(evidence_.size());
  for (const auto& entry : evidence_) failures.push_back(entry.first);
  std::ranges::stable_sort(failures, {},
                           [&](std::size_t index) { return evidence_.at(index).model_bytes; });
  failures.resize(std::min<std::size_t>(failures.size(), plan_.most_shrunk));
  std::atomic<std::size_t> done = 0;
  parallel_jobs(
      failures.size(),
      [&](std::size_t job) {
        frontend_.stop_if_cancelled();
        frontend_.progress("shrinking", done, failures.size());
        TestOutcome& outcome = outcomes_[failures[job]];
        const Evidence evidence = std::move(evidence_.at(failures[job]));
        const auto give_up = [&](const Error& error) {
          frontend_.warn(
              fmt::format("{} gets no bug report: {}", printable(outcome.name), error.what()));
        };
        try {
          outcome.shrunk = reporter_.report(evidence.trial, evidence.swarm,
                                            plan_.conversion.dialect, outcome.judgement);
        } catch (const InputError& error) {
          give_up(error);
        } catch (const Timeout& error) {
          give_up(error);
        }
        ++done;
      },
      reporter_.solver.most_at_once());
  evidence_.clear();
}

}  // namespace ssggen
