#include "corpus/comparing/report.hpp"

#include <algorithm>

#include "analysis/chart.hpp"
#include "analysis/page.hpp"
#include "support/memory.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

// Shorter times are noise, and would only stretch the axes.
constexpr double shortest_seconds = 1e-4;

/// The times of the solved runs. Loading is left out if all contenders can tell it apart.
class Times {
 public:
  explicit Times(const Comparison& comparison)
      : comparison_(comparison),
        excludes_loading_(std::all_of(
            comparison.measurements.begin(), comparison.measurements.end(),
            [](const Measurement& run) { return run.verdict != "ok" || run.solve_seconds; })) {}

  std::optional<double> of(std::size_t game, std::size_t contender) const {
    const Measurement& run = comparison_.at(game, contender);
    if (run.verdict != "ok") return std::nullopt;
    return std::max(excludes_loading_ ? *run.solve_seconds : run.seconds, shortest_seconds);
  }

  std::string label() const {
    return excludes_loading_ ? "seconds to solve" : "seconds from file to answer";
  }

  Axis axis() const {
    std::vector<double> all = {comparison_.rules.limits.seconds};
    for (std::size_t game = 0; game < comparison_.games.size(); ++game) {
      for (std::size_t contender = 0; contender < comparison_.contenders.size(); ++contender)
        all.push_back(of(game, contender).value_or(all[0]));
    }
    return Axis::logarithmic(all);
  }

 private:
  const Comparison& comparison_;
  bool excludes_loading_;
};

struct Set {
  std::string name;
  std::vector<std::size_t> games;
};

std::vector<Set> sets_of(const Comparison& comparison) {
  std::vector<Set> sets;
  for (std::size_t game = 0; game < comparison.games.size(); ++game) {
    const std::string& name = comparison.games[game].known.game.set;
    auto set = std::find_if(sets.begin(), sets.end(),
                            [&](const Set& known) { return known.name == name; });
    if (set == sets.end()) set = sets.insert(set, {name, {}});
    set->games.push_back(game);
  }
  return sets;
}

std::string cactus(const Comparison& comparison, const Times& times, const Set& set) {
  Chart chart(set.name,
              {Axis::linear({1.0 * static_cast<double>(set.games.size())}), "games solved"},
              {times.axis(), times.label()}, names_of(comparison.contenders));
  for (std::size_t contender = 0; contender < comparison.contenders.size(); ++contender) {
    std::vector<double> solved;
    for (const std::size_t game : set.games) {
      if (const auto seconds = times.of(game, contender)) solved.push_back(*seconds);
    }
    std::sort(solved.begin(), solved.end());
    std::vector<Point> points;
    points.reserve(solved.size());
    for (const double seconds : solved)
      points.push_back({static_cast<double>(points.size() + 1), seconds});
    chart.curve(contender, points);
  }
  return std::move(chart).finish();
}

std::string scatter(const Comparison& comparison, const Times& times, const std::vector<Set>& sets,
                    std::size_t across, std::size_t up) {
  const std::string& first = comparison.contenders[across].name;
  const std::string& second = comparison.contenders[up].name;
  Chart chart(second + " against " + first, {times.axis(), shortened(first, 30) + ", seconds"},
              {times.axis(), shortened(second, 30) + ", seconds"}, names_of(sets));
  chart.diagonals_and_margins();
  for (std::size_t index = 0; index < sets.size(); ++index) {
    for (const std::size_t game : sets[index].games) {
      chart.mark(index, times.of(game, across), times.of(game, up),
                 comparison.games[game].known.game.name);
    }
  }
  return std::move(chart).finish();
}

std::string against_feature(const Comparison& comparison, const Times& times,
                            const std::string& feature) {
  std::vector<double> values;
  for (const ComparedGame& game : comparison.games)
    values.push_back(std::get<double>(named(game.survey.fields, feature, "feature").cell));
  Chart chart("time against " + feature, {Axis::fitting(values), feature},
              {times.axis(), times.label()}, names_of(comparison.contenders));
  chart.top_margin();
  for (std::size_t game = 0; game < values.size(); ++game) {
    for (std::size_t contender = 0; contender < comparison.contenders.size(); ++contender) {
      chart.mark(contender, values[game], times.of(game, contender),
                 comparison.games[game].known.game.name);
    }
  }
  return std::move(chart).finish();
}

}  // namespace

std::vector<Record> comparison_summary(const Comparison& comparison) {
  const Times times(comparison);
  std::vector<Record> rows;
  for (const Set& set : sets_of(comparison)) {
    for (std::size_t contender = 0; contender < comparison.contenders.size(); ++contender) {
      Counters verdicts = no_verdicts();
      double seconds = 0;
      for (const std::size_t game : set.games) {
        add_count(verdicts, comparison.at(game, contender).verdict);
        seconds += times.of(game, contender).value_or(0);
      }
      Record& row = rows.emplace_back(
          Record{{"set", set.name}, {"algorithm", comparison.contenders[contender].name}});
      for (const auto& [verdict, count] : verdicts)
        row.push_back({verdict, static_cast<double>(count)});
      row.push_back({times.label(), seconds});
    }
  }
  return rows;
}

ComparisonFigures comparison_figures(const Comparison& comparison, const std::string& feature) {
  const Times times(comparison);
  const std::vector<Set> sets = sets_of(comparison);
  ComparisonFigures figures;
  for (const Set& set : sets) {
    figures.cacti.push_back(
        {fmt::format("cactus-{}", figures.cacti.size() + 1), cactus(comparison, times, set)});
  }
  // All pairs of a few; among many, each against the first, and against its plain algorithm.
  const std::size_t count = comparison.contenders.size();
  for (std::size_t across = 0; across < count; ++across) {
    for (std::size_t up = across + 1; up < count; ++up) {
      const bool is_variant =
          comparison.contenders[up].name.starts_with(comparison.contenders[across].name + "+");
      if (count > 4 && across > 0 && !is_variant) continue;
      figures.scatters.push_back({fmt::format("scatter-{}-{}", across + 1, up + 1),
                                  scatter(comparison, times, sets, across, up)});
    }
  }
  figures.by_feature.push_back({"time-by-" + feature, against_feature(comparison, times, feature)});
  return figures;
}

std::string comparison_page(const Comparison& comparison, const ComparisonFigures& figures) {
  Page page("Comparison on " + shortened(join(names_of(sets_of(comparison)), ", "), 120));
  page.paragraph(fmt::format(
      "Each run had {} s and {}. A result that is off by more than {} counts as unsolved.",
      comparison.rules.limits.seconds,
      bytes_text(static_cast<double>(comparison.rules.limits.memory_bytes)),
      comparison.rules.tolerance));
  page.table(comparison_summary(comparison));
  page.heading("Cactus plots");
  page.paragraph(
      "Each contender's solved games, from its fastest to its slowest. Further right and lower is "
      "better.");
  page.figures(figures.cacti);
  if (!figures.scatters.empty()) {
    page.heading("Scatter plots");
    page.paragraph(
        "A point below the diagonal is a game that the vertical contender solved faster. The "
        "dashed lines mark a factor of 2, "
        "and the margins hold the unsolved games.");
    page.figures(figures.scatters);
  }
  page.heading("Time against a feature");
  page.figures(figures.by_feature);
  page.heading("Runs");
  std::vector<Record> rows;
  for (std::size_t game = 0; game < comparison.games.size(); ++game) {
    for (std::size_t contender = 0; contender < comparison.contenders.size(); ++contender) {
      rows.push_back(run_record(comparison.games[game], comparison.contenders[contender].name,
                                comparison.at(game, contender)));
    }
  }
  page.table(rows);
  return std::move(page).finish();
}

}  // namespace ssggen
