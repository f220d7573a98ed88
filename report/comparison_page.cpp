#include "report/comparison_page.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <span>

#include "report/chart.hpp"
#include "report/page.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

/// Fits the solved runs of these solvers, or of all. The unsolved ones have the margins.
Axis time_axis(std::span<const Timings::Set> sets, const std::vector<std::size_t>& only = {}) {
  std::vector<double> solved;
  for (const Timings::Set& set : sets) {
    for (const Timings::Row& row : set.rows) {
      for (std::size_t solver = 0; solver < row.seconds.size(); ++solver) {
        const std::optional<double> seconds = row.seconds[solver];
        if (seconds && (only.empty() || std::ranges::count(only, solver) > 0))
          solved.push_back(*seconds);
      }
    }
  }
  return Axis::logarithmic(solved);
}

std::string cactus(const Timings& timings, const Timings::Set& set) {
  Chart chart(set.name, {Axis::linear({static_cast<double>(set.rows.size())}), "games solved"},
              {time_axis({&set, 1}), timings.time_label}, timings.solvers);
  for (std::size_t solver = 0; solver < timings.solvers.size(); ++solver) {
    std::vector<double> solved;
    for (const Timings::Row& row : set.rows) {
      if (const auto seconds = row.seconds[solver]) solved.push_back(*seconds);
    }
    std::sort(solved.begin(), solved.end());
    std::vector<Point> points;
    points.reserve(solved.size());
    for (const double seconds : solved)
      points.push_back({static_cast<double>(points.size() + 1), seconds});
    chart.curve(solver, points);
  }
  return std::move(chart).finish();
}

std::string scatter(const Timings& timings, std::size_t across, std::size_t up) {
  const std::string& first = timings.solvers[across];
  const std::string& second = timings.solvers[up];
  const Axis axis = time_axis(timings.sets, {across, up});
  Chart chart(second + " against " + first, {axis, shortened(first, 44) + ", seconds"},
              {axis, shortened(second, 44) + ", seconds"}, names_of(timings.sets));
  chart.diagonals_and_margins();
  for (std::size_t index = 0; index < timings.sets.size(); ++index) {
    for (const Timings::Row& row : timings.sets[index].rows)
      chart.mark(index, row.seconds[across], row.seconds[up], row.game);
  }
  return std::move(chart).finish();
}

std::string against_feature(const Timings& timings) {
  std::vector<double> values;
  for (const Timings::Set& set : timings.sets) {
    for (const Timings::Row& row : set.rows) values.push_back(row.feature);
  }
  Chart chart("time against " + timings.feature_name, {Axis::fitting(values), timings.feature_name},
              {time_axis(timings.sets), timings.time_label}, timings.solvers);
  chart.top_margin();
  for (const Timings::Set& set : timings.sets) {
    for (const Timings::Row& row : set.rows) {
      for (std::size_t solver = 0; solver < row.seconds.size(); ++solver)
        chart.mark(solver, row.feature, row.seconds[solver], row.game);
    }
  }
  return std::move(chart).finish();
}

}  // namespace

ComparisonFigures comparison_figures(const Timings& timings) {
  ComparisonFigures figures;
  for (const Timings::Set& set : timings.sets)
    figures.cacti.push_back(
        {fmt::format("cactus-{}", figures.cacti.size() + 1), cactus(timings, set)});
  // All pairs of a few; among many, each against the first, and against its plain algorithm.
  const std::size_t count = timings.solvers.size();
  for (std::size_t across = 0; across < count; ++across) {
    for (std::size_t up = across + 1; up < count; ++up) {
      const bool is_variant = timings.solvers[up].starts_with(timings.solvers[across] + "+");
      if (count > 4 && across > 0 && !is_variant) continue;
      figures.scatters.push_back(
          {fmt::format("scatter-{}-{}", across + 1, up + 1), scatter(timings, across, up)});
    }
  }
  figures.by_feature.push_back({"time-by-" + timings.feature_name, against_feature(timings)});
  return figures;
}

std::string comparison_page(const Timings& timings, const ComparisonFigures& figures) {
  Page page("Comparison on " + shortened(join(names_of(timings.sets), ", "), 120));
  page.paragraph(timings.conditions);
  page.table(timings.summary);
  page.heading("Cactus plots");
  page.paragraph(
      "Each solver's solved games, from its fastest to its slowest. Further right and lower is "
      "better.");
  page.figures(figures.cacti);
  if (!figures.scatters.empty()) {
    page.heading("Scatter plots");
    page.paragraph(
        "A point below the diagonal is a game that the vertical solver solved faster. The "
        "dashed lines mark a factor of 2, "
        "and the margins hold the unsolved games.");
    page.figures(figures.scatters);
  }
  page.heading("Time against a feature");
  page.figures(figures.by_feature);
  page.heading("Runs");
  page.table(timings.runs);
  return std::move(page).finish();
}

}  // namespace ssggen
