#include "harness/comparing/runs.hpp"

#include <atomic>

#include "harness/batch/in_order.hpp"
#include "harness/batch/instance_loop.hpp"
#include "harness/batch/left_out.hpp"
#include "support/text.hpp"

namespace ssggen {

Batch prepare_games(const std::vector<ModelInstance>& instances, Comparison& comparison,
                    Frontend& frontend) {
  std::vector<std::vector<ComparedGame>> prepared(instances.size());
  Batch batch =
      for_each_game(instances, frontend, [&](std::size_t index, const ModelInstance& instance) {
        for_each_property(instance, [&](InstanceGame read) {
          prepared[index].push_back(
              prepare_game(instance, std::move(read), comparison.solvers, comparison.rules));
        });
        return std::string();
      });
  summarise_left_out(instances, batch, frontend);
  for (auto& games : prepared) std::ranges::move(games, std::back_inserter(comparison.games));
  return batch;
}

void measure_runs(Comparison& comparison, Journal& journal, Frontend& frontend,
                  const std::function<std::string(const Record&)>& line_of) {
  const std::size_t count = comparison.solvers.size();
  comparison.measurements.resize(comparison.games.size() * count);
  InOrder<std::string> lines([&](const std::string& text) { frontend.print(text); });
  std::atomic<std::size_t> resumed = 0;
  parallel_jobs(comparison.measurements.size(), [&](std::size_t index) {
    const ComparedGame& game = comparison.games[index / count];
    const ComparedSolver& solver = comparison.solvers[index % count];
    const std::string key = solver.key_of_run(game, comparison.rules);
    const std::optional<Measurement> earlier = journal.find(key);
    const Measurement& measurement = comparison.measurements[index] =
        earlier ? *earlier : solver.run(game, comparison.rules);
    earlier ? void(++resumed) : journal.add(key, measurement);
    frontend.progress("runs", lines.put(index, line_of(run_record(game, solver.name, measurement))),
                      comparison.measurements.size());
  });
  if (resumed > 0) frontend.note(fmt::format("{} came from the journal", counted(resumed, "run")));
}

}  // namespace ssggen
