#include "harness/results/scores.hpp"

#include <algorithm>

#include "support/statistics.hpp"

namespace ssggen {
namespace {

using Values = std::vector<std::optional<double>>;

std::optional<double> least_of(const Values& values) {
  std::optional<double> least;
  for (const std::optional<double>& value : values) {
    if (value && (!least || *value < *least)) least = value;
  }
  return least;
}

/// For each run of a game. Twice the greatest limit or time among them is worse than any success,
/// also where the limits differ, or where threads take more processor time than the limit.
Values penalised_times(const GameRuns& game, const Metric& metric) {
  Values times;
  double greatest = 0;
  for (const std::optional<Run>& run : game.runs) {
    times.push_back(run->is_solved() ? run->metric(metric.is_time() ? metric.key : "seconds")
                                     : std::nullopt);
    greatest = std::max({greatest, times.back().value_or(0), run->setting.timeout.value_or(0)});
  }
  for (std::size_t solver = 0; solver < times.size(); ++solver) {
    const Run& run = *game.runs[solver];
    if (!run.is_solved() && run.setting.timeout) times[solver] = 2 * greatest;
  }
  return times;
}

double arithmetic_mean(const std::vector<double>& values) { return summarise(values).mean; }

/// Of one place in each row. Nothing if a row has no value there, or there are no rows.
std::optional<double> mean_of_column(const std::vector<Values>& rows, std::size_t column,
                                     double (*mean)(const std::vector<double>&)) {
  std::vector<double> values;
  for (const Values& row : rows) {
    if (!row[column]) return std::nullopt;
    values.push_back(*row[column]);
  }
  return values.empty() ? std::nullopt : std::optional(mean(values));
}

std::vector<bool> solvers_with_a_say(const Results& results, const Metric& metric) {
  std::vector<bool> has_a_say;
  for (std::size_t solver = 0; solver < results.solvers().size(); ++solver) {
    bool tells = false;
    bool lacks = false;
    for (const GameRuns& game : results.games()) {
      tells |= metric.positive_of(game.runs[solver]).has_value();
      lacks |= metric.is_lacking_in(game.runs[solver]);
    }
    has_a_say.push_back(tells || !lacks);
  }
  return has_a_say;
}

}  // namespace

std::optional<double> virtual_best_of(const GameRuns& game, const Metric& metric) {
  Values values;
  for (const std::optional<Run>& run : game.runs) values.push_back(metric.positive_of(run));
  return least_of(values);
}

Scores scores_of(const Results& results, const GameSelection& selection, const Metric& metric) {
  const std::size_t count = results.solvers().size();
  const std::vector<bool> has_a_say = solvers_with_a_say(results, metric);
  // The virtual best solver comes last in each.
  std::vector<Score> scores(count + 1);
  std::vector<Values> penalised_rows;
  std::vector<Values> common_rows;
  for (const GameRuns* game : selection.games) {
    Values values;
    bool is_common = true;
    bool is_solved = false;
    for (std::size_t solver = 0; solver < count; ++solver) {
      const std::optional<Run>& run = game->runs[solver];
      values.push_back(metric.positive_of(run));
      is_common &= values.back() || !has_a_say[solver];
      if (!run) continue;
      add_count(scores[solver].verdicts, run->verdict);
      is_solved |= run->is_solved();
    }
    if (is_solved) add_count(scores[count].verdicts, "ok");
    if (std::ranges::all_of(game->runs, &std::optional<Run>::has_value)) {
      Values penalised = penalised_times(*game, metric);
      penalised.push_back(least_of(penalised));
      penalised_rows.push_back(std::move(penalised));
    }
    values.push_back(least_of(values));
    if (is_common) common_rows.push_back(std::move(values));
  }
  for (std::size_t column = 0; column <= count; ++column) {
    scores[column].par2 = mean_of_column(penalised_rows, column, arithmetic_mean);
    scores[column].geometric_mean = mean_of_column(common_rows, column, geometric_mean);
  }
  return {
      {scores.begin(), scores.end() - 1}, scores.back(), common_rows.size(), penalised_rows.size()};
}

}  // namespace ssggen
