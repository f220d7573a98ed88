#include "harness/comparing/runs.hpp"

#include <atomic>

#include "harness/batch/in_order.hpp"
#include "harness/batch/instance_loop.hpp"
#include "harness/batch/left_out.hpp"
#include "harness/comparing/repeats.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

std::string both_ends(std::string log, std::size_t most_bytes) {
  if (log.size() <= most_bytes) return log;
  const std::size_t cut = log.size() - most_bytes;
  return log.replace(most_bytes / 2, cut, fmt::format("\n# {} left out\n", counted(cut, "byte")));
}

void warn_of_solver(const ComparedSolver& solver, const std::vector<RunRow>& rows,
                    const std::string& first_digest, Frontend& frontend) {
  if (solver.digest() != first_digest)
    frontend.warn(fmt::format("{} has changed while it was being timed; run the comparison again",
                              quote(solver.name)));
  if (solver.outside() == nullptr || solver.outside()->definition().is_built_in) return;
  for (const std::string& metric : solver.metric_names()) {
    bool has_solved = false;
    bool has_told = false;
    for (const RunRow& row : rows) {
      has_solved |= row.solver == solver.name && row.run.is_solved();
      has_told |= row.solver == solver.name && row.run.metric(metric);
    }
    if (has_solved && !has_told)
      frontend.warn(fmt::format("the pattern for {} finds no number in the output of {}",
                                quote(metric), quote(solver.name)));
  }
}

}  // namespace

Batch prepare_games(const std::vector<ModelInstance>& instances, Comparison& comparison,
                    Frontend& frontend) {
  const Shard shard = comparison.shard;
  std::vector<ModelInstance> own;
  for (std::size_t index = 0; index < instances.size(); ++index) {
    if (shard.holds(index)) own.push_back(instances[index]);
  }
  std::vector<std::vector<ComparedGame>> prepared(own.size());
  Batch batch = for_each_game(own, frontend, [&](std::size_t index, const ModelInstance& instance) {
    for_each_property(instance, [&](InstanceGame read) {
      ComparedGame game =
          prepare_game(instance, std::move(read), comparison.solvers, comparison.rules);
      game.facts.place = static_cast<double>(index * shard.count + shard.number);
      if (!comparison.skips_trivial || !game.facts.is_trivial)
        prepared[index].push_back(std::move(game));
    });
    return std::string();
  });
  summarise_left_out(own, batch, frontend);
  for (auto& games : prepared) std::ranges::move(games, std::back_inserter(comparison.games));
  ComparisonPart& part = comparison.part;
  if (shard.count > 1) part.shard = fmt::format("{}/{}", shard.number, shard.count);
  part.instances = static_cast<double>(instances.size());
  part.games = static_cast<double>(comparison.games.size());
  for (const auto& entry : batch.failures)
    part.unanswered += entry.second.status == Exit::negative_finding ? 1 : 0;
  return batch;
}

std::vector<RunRow> measure_runs(const Comparison& comparison, Journal& journal, Frontend& frontend,
                                 const std::function<std::string(const Record&)>& line_of) {
  const std::size_t solvers = comparison.solvers.size();
  std::vector<RunRow> rows(comparison.games.size() * solvers);
  std::vector<std::vector<Measurement>> repeats(rows.size());
  std::vector<std::string> first_digests(solvers);
  std::ranges::transform(comparison.solvers, first_digests.begin(), &ComparedSolver::digest);
  std::size_t at_once = rows.size();
  for (const ComparedSolver& solver : comparison.solvers)
    at_once = std::min<std::size_t>(at_once, solver.solver().most_at_once());
  InOrder<std::string> lines([&](const std::string& text) { frontend.print(text); });
  std::atomic<std::size_t> resumed = 0;
  std::atomic<std::size_t> done = 0;
  std::vector<std::atomic<bool>> has_complained(solvers);

  const auto measure = [&](const ComparedGame& game, std::size_t solver, std::size_t round) {
    const std::string key = comparison.key_of_run(game, solver, round);
    if (std::optional<Measurement> earlier = journal.find(key)) {
      ++resumed;
      return std::move(*earlier);
    }
    FinishedRun run =
        comparison.solvers[solver].run(game.inputs[solver].trial, game.objective, comparison.rules);
    frontend.stop_if_cancelled();
    run.measurement.parallel_runs = static_cast<double>(at_once);
    journal.add(key, comparison.row_of(game, solver, run.measurement),
                both_ends(std::move(run.log), comparison.most_log_bytes), run.is_reusable);
    // The cause is often the set-up, which should be mended before the solver is ranked.
    if (!run.complaint.empty() && !has_complained[solver].exchange(true)) {
      frontend.note(fmt::format("{} fails on {}: {}", quote(comparison.solvers[solver].name),
                                quote(game.facts.title()), run.complaint));
    }
    return std::move(run.measurement);
  };
  for (std::size_t round = 0; round < comparison.repeats; ++round) {
    parallel_jobs(
        rows.size(),
        [&](std::size_t index) {
          const ComparedGame& game = comparison.games[index / solvers];
          repeats[index].push_back(measure(game, index % solvers, round));
          if (round + 1 == comparison.repeats) {
            rows[index] =
                comparison.row_of(game, index % solvers, median_of_repeats(repeats[index]));
            lines.put(index, line_of(rows[index].record()));
          }
          frontend.progress("runs", ++done, rows.size() * comparison.repeats);
        },
        at_once);
  }
  if (resumed > 0) frontend.note(fmt::format("{} came from the journal", counted(resumed, "run")));
  if (resumed < done && resumed < journal.earlier_count()) {
    frontend.note(
        fmt::format("{} of the journal did not fit the games, the limits, or the solvers with the "
                    "files that their commands name",
                    counted(journal.earlier_count() - resumed, "run")));
  }
  for (std::size_t solver = 0; solver < solvers; ++solver)
    warn_of_solver(comparison.solvers[solver], rows, first_digests[solver], frontend);
  return rows;
}

}  // namespace ssggen
