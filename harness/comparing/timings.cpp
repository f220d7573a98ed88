#include "harness/comparing/timings.hpp"

#include <algorithm>

#include "report/page.hpp"
#include "support/memory.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

// Shorter times are noise, and would only stretch the axes.
constexpr double shortest_seconds = 1e-4;

std::optional<double> seconds_of(const Measurement& run, bool excludes_loading) {
  if (run.verdict != "ok") return std::nullopt;
  return std::max(excludes_loading ? *run.solve_seconds : run.seconds, shortest_seconds);
}

Record summary_row(const Comparison& comparison, const Timings& timings, const Timings::Set& set,
                   std::size_t solver) {
  Counters verdicts = no_verdicts();
  for (std::size_t game = 0; game < comparison.games.size(); ++game) {
    if (comparison.games[game].instance.set == set.name)
      add_count(verdicts, comparison.at(game, solver).verdict);
  }
  double seconds = 0;
  for (const Timings::Row& row : set.rows) seconds += row.seconds[solver].value_or(0);
  Record record = {{"set", set.name}, {"algorithm", timings.solvers[solver]}};
  for (const auto& [verdict, count] : verdicts)
    record.push_back({verdict, static_cast<double>(count)});
  record.push_back({timings.time_label, seconds});
  return record;
}

}  // namespace

Timings timings_of(const Comparison& comparison, const std::string& feature) {
  // Loading is left out if all solvers can tell it apart.
  const bool excludes_loading =
      std::all_of(comparison.measurements.begin(), comparison.measurements.end(),
                  [](const Measurement& run) { return run.verdict != "ok" || run.solve_seconds; });
  const Rules& rules = comparison.rules;
  Timings timings{
      .solvers = names_of(comparison.solvers),
      .time_label = excludes_loading ? "seconds to solve" : "seconds from file to answer",
      .feature_name = feature,
      .conditions = fmt::format(
          "Each run had {} s and {}. A result that is off by more than {} counts as unsolved.",
          rules.limits.seconds, bytes_text(static_cast<double>(rules.limits.memory_bytes)),
          rules.tolerance)};

  for (std::size_t index = 0; index < comparison.games.size(); ++index) {
    const ComparedGame& game = comparison.games[index];
    const ModelInstance& instance = game.instance;
    auto set = std::find_if(timings.sets.begin(), timings.sets.end(),
                            [&](const Timings::Set& known) { return known.name == instance.set; });
    if (set == timings.sets.end()) set = timings.sets.insert(set, {instance.set, {}});
    Timings::Row& row = set->rows.emplace_back(Timings::Row{
        instance.title(), std::get<double>(named(game.survey.fields, feature, "feature").cell)});
    for (std::size_t solver = 0; solver < timings.solvers.size(); ++solver) {
      const Measurement& run = comparison.at(index, solver);
      row.seconds.push_back(seconds_of(run, excludes_loading));
      timings.runs.push_back(run_record(game, timings.solvers[solver], run));
      put_constants_beside_name(timings.runs.back());
    }
  }
  for (const Timings::Set& set : timings.sets) {
    for (std::size_t solver = 0; solver < timings.solvers.size(); ++solver)
      timings.summary.push_back(summary_row(comparison, timings, set, solver));
  }
  return timings;
}

}  // namespace ssggen
