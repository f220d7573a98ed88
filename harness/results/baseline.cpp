#include "harness/results/baseline.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "support/statistics.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

/// A change is beyond the noise if it exceeds both spreads together, a ratio and an amount. Without
/// repeats the noise of a time is unknown, so more is asked of it.
bool is_beyond_noise(const Run& before, const Run& now, const Metric& metric) {
  const bool is_unsure = metric.is_time() && std::min(before.repeats, now.repeats) < 2;
  const double least_ratio = is_unsure ? 1.5 : 1.1;
  const double least_amount = metric.is_time()                 ? (is_unsure ? 0.05 : 0.01)
                              : metric.key == "peak_megabytes" ? 4
                                                               : 0;
  double spreads = 0;
  for (const Run* run : {&before, &now})
    spreads += number_named(run->spread, metric.key).value_or(0);
  const double first = *before.metric(metric.key);
  const double second = *now.metric(metric.key);
  return std::abs(first - second) >
         std::max({spreads, least_amount,
                   (least_ratio - 1) * std::min(std::abs(first), std::abs(second))});
}

struct SolverChanges {
  void add(const GameFacts& game, const Run& before, const Run& now, const Metric& metric) {
    add_count(counts, "games");
    const auto list = [&](const char* kind, const std::string& first, const std::string& second) {
      add_count(counts, kind);
      rows.push_back({{game.title()},
                      {kind, before.is_solved() && kind != std::string("better")},
                      {first},
                      {second}});
    };
    if (before.setting.input != now.setting.input && !before.setting.input.empty())
      differences.insert("the files that were read");
    if (before.machine != now.machine && !before.machine.empty()) differences.insert("the machine");
    if (before.parallel_runs != now.parallel_runs && before.parallel_runs > 0)
      differences.insert("the number of runs at a time");
    if (before.setting.timeout && (before.setting.timeout != now.setting.timeout ||
                                   before.setting.tolerance != now.setting.tolerance ||
                                   before.setting.is_relative != now.setting.is_relative ||
                                   before.setting.memory_megabytes != now.setting.memory_megabytes))
      differences.insert("the limits");
    if (before.verdict != now.verdict) return list("new verdict", before.verdict, now.verdict);
    const auto first = metric.of(before);
    const auto second = metric.of(now);
    if (!first || !second) return;
    if (*first > 0 && *second > 0) ratios.push_back(*second / *first);
    if (is_beyond_noise(before, now, metric))
      list(*second < *first ? "better" : "worse", figure_text(*first), figure_text(*second));
  }

  Counters counts;
  std::vector<double> ratios;
  std::vector<std::vector<Table::Entry>> rows;
  /// What else is not as in the baseline.
  std::set<std::string> differences;
};

/// The one of the same name. Two lone solvers are taken for the same.
std::optional<std::size_t> counterpart_of(const std::string& solver, const Results& results,
                                          const Results& baseline) {
  const auto& earlier = baseline.solvers();
  if (earlier.size() == 1 && results.solvers().size() == 1) return 0;
  const auto found = std::ranges::find(earlier, solver);
  return found != earlier.end() ? std::optional(found - earlier.begin()) : std::nullopt;
}

SolverChanges changes_of(std::size_t solver, const Results& results, const Results& baseline,
                         const Metric& metric) {
  SolverChanges changes;
  const auto counterpart = counterpart_of(results.solvers()[solver], results, baseline);
  for (const GameRuns& game : results.games()) {
    const GameRuns* earlier = baseline.find(game.facts);
    if (!game.runs[solver]) continue;
    if (counterpart && earlier != nullptr && earlier->runs[*counterpart]) {
      changes.add(game.facts, *earlier->runs[*counterpart], *game.runs[solver], metric);
    } else {
      add_count(changes.counts, "unmatched");
    }
  }
  return changes;
}

}  // namespace

std::vector<Table> baseline_tables(const Results& results, const Results& baseline,
                                   const Metric& metric) {
  const std::vector<std::string> counts = {"games", "better", "worse", "new verdict", "unmatched"};
  Table totals{.name = "baseline", .columns = {{"solver", true}}, .groups = {{}}};
  for (const std::string& count : counts) totals.columns.push_back({count});
  totals.columns.push_back({"ratio"});
  Table runs{.name = "changes",
             .caption = fmt::format("The verdicts, and the {}, that have changed.", metric.label),
             .columns = {{"game", true}, {"change", true}, {"baseline"}, {"now"}}};
  std::set<std::string> differences;
  bool has_match = false;
  for (std::size_t solver = 0; solver < results.solvers().size(); ++solver) {
    SolverChanges changes = changes_of(solver, results, baseline, metric);
    const std::string& name = results.solvers()[solver];
    auto& row = totals.groups[0].rows.emplace_back(1, Table::Entry{name});
    for (const std::string& count : counts)
      row.push_back({with_commas(count_in(changes.counts, count))});
    row.push_back({changes.ratios.empty() ? "-" : figure_text(geometric_mean(changes.ratios))});
    if (!changes.rows.empty()) runs.groups.push_back({name, std::move(changes.rows)});
    differences.merge(changes.differences);
    has_match |= count_in(changes.counts, "games") > 0;
  }
  totals.caption = fmt::format(
      "Against the baseline. Better and worse count the games on which the {} changed by more than "
      "the noise. The ratio is the geometric mean of new to old, where both are solved. Unmatched "
      "runs are not in the baseline.",
      metric.label);
  if (!has_match) totals.caption += " It has none of these games with a solver of the same name.";
  if (!differences.empty()) {
    totals.caption += fmt::format(" Not the same as in the baseline: {}.",
                                  listing({differences.begin(), differences.end()}, "and"));
  }
  if (runs.groups.empty()) return {totals};
  return {totals, runs};
}

}  // namespace ssggen
