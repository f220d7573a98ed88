#include "harness/results/plots.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <span>

#include "harness/results/caveats.hpp"
#include "harness/results/scaling.hpp"
#include "harness/results/scores.hpp"
#include "report/svg.hpp"
#include "support/files/unique_names.hpp"
#include "support/statistics.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

using Coordinate = std::optional<double> Plot::Mark::*;

std::vector<double> values_in(const Plot& plot, std::initializer_list<Coordinate> coordinates) {
  std::vector<double> values;
  for (const Plot::Series& series : plot.series) {
    for (const Plot::Mark& mark : series.marks) {
      for (const Coordinate coordinate : coordinates) {
        if (mark.*coordinate) values.push_back(*(mark.*coordinate));
      }
    }
  }
  return values;
}

Plot::Series& add_series(Plot& plot, const std::string& name) {
  return plot.series.emplace_back(Plot::Series{name, SeriesStyle::numbered(plot.series.size())});
}

/// True for a run that has a figure, or is unsolved.
bool has_a_place(const std::optional<Run>& run, const Metric& metric) {
  return run && !metric.is_lacking_in(run);
}

template <class Value>
void add_cactus_curve(Plot& plot, const std::string& name, const GameSelection& selection,
                      Value value_of) {
  std::vector<Plot::Mark>& marks = add_series(plot, name).marks;
  for (const GameRuns* game : selection.games) {
    if (const auto value = value_of(*game)) marks.push_back({0, value, game->facts.title()});
  }
  std::ranges::stable_sort(marks, {}, [](const Plot::Mark& mark) { return *mark.up; });
  double rank = 0;
  for (Plot::Mark& mark : marks) mark.across = ++rank;
}

Plot cactus_plot(const Results& results, const GameSelection& selection, const Metric& metric) {
  Plot plot{.name = fmt::format("cactus-{}-{}", name_for_a_file(selection.name),
                                name_for_a_file(metric.short_name)),
            .kind = Plot::Kind::curves,
            .title = selection.name,
            .caption = fmt::format("Cactus plot of {} ({}): each solver's solved games, from its "
                                   "best to its worst. Further right and lower is better.",
                                   selection.name, counted(selection.games.size(), "game")),
            .caveats = caveats_for(results, selection, metric)};
  for (std::size_t solver = 0; solver < results.solvers().size(); ++solver) {
    add_cactus_curve(plot, results.solvers()[solver], selection,
                     [&](const GameRuns& game) { return metric.positive_of(game.runs[solver]); });
  }
  if (results.solvers().size() > 1) {
    add_cactus_curve(plot, "virtual best", selection,
                     [&](const GameRuns& game) { return virtual_best_of(game, metric); });
    plot.series.back().style.colour = "#888888";
  }
  plot.across = {Axis::linear({static_cast<double>(selection.games.size())}), "games solved"};
  plot.up = {Axis::logarithmic(values_in(plot, {&Plot::Mark::up})), metric.label};
  return plot;
}

Plot scatter_plot(const Results& results, const Metric& metric, std::size_t across,
                  std::size_t up) {
  const std::string& first = results.solvers()[across];
  const std::string& second = results.solvers()[up];
  Plot plot{.name = fmt::format("scatter-{}-vs-{}-{}", name_for_a_file(first),
                                name_for_a_file(second), name_for_a_file(metric.short_name)),
            .kind = Plot::Kind::scatter,
            .title = metric.label,
            .caption = fmt::format("{0} against {1}, in {2}. Below the diagonal, {0} is better. "
                                   "The dashed lines mark a factor of 2.",
                                   second, first, metric.label),
            .caveats = caveats_for(results, results.all(), metric, {across, up})};
  for (const GameSelection& set : results.sets()) {
    Plot::Series& series = add_series(plot, set.name);
    for (const GameRuns* game : set.games) {
      if (!has_a_place(game->runs[across], metric) || !has_a_place(game->runs[up], metric))
        continue;
      series.marks.push_back({metric.positive_of(game->runs[across]),
                              metric.positive_of(game->runs[up]), game->facts.title()});
    }
  }
  const Axis axis = Axis::logarithmic(values_in(plot, {&Plot::Mark::across, &Plot::Mark::up}));
  plot.across = {axis, shortened(first, 40)};
  plot.up = {axis, shortened(second, 40)};
  return plot;
}

/// An unsolved game counts as worse than any, so a step is unsolved unless most of its games are
/// solved.
void add_median_line(Plot& plot, const std::string& name, const ScalingLine& line,
                     std::size_t solver, const Metric& metric) {
  Plot::Series& series = add_series(plot, name);
  for (const ScalingLine::Step& step : line.steps) {
    std::vector<double> values;
    for (const GameRuns* game : step.games) {
      if (has_a_place(game->runs[solver], metric))
        values.push_back(metric.positive_of(game->runs[solver]).value_or(HUGE_VAL));
    }
    if (values.empty()) continue;
    const double middle = median(values);
    series.marks.push_back({step.across, std::isinf(middle) ? std::nullopt : std::optional(middle),
                            counted(values.size(), "game")});
  }
}

class ScalingPlots {
 public:
  ScalingPlots(const Results& results, const Metric& metric, const std::string& key,
               std::span<const ScalingLine> all_lines)
      : results_(results),
        metric_(metric),
        key_(key),
        off_the_lines_(results.games().size() - games_of(all_lines).games.size()) {}

  Plot of_all_runs() const {
    Plot plot{.kind = Plot::Kind::marks,
              .title = metric_.short_name + " against " + key_,
              .caption = fmt::format("The {} of each run against {}.", metric_.label, key_)};
    for (std::size_t solver = 0; solver < results_.solvers().size(); ++solver) {
      Plot::Series& series = add_series(plot, results_.solvers()[solver]);
      for (const GameRuns& game : results_.games()) {
        const auto figure = game.facts.figure(key_);
        if (figure >= 0.0 && has_a_place(game.runs[solver], metric_))
          series.marks.push_back(
              {figure, metric_.positive_of(game.runs[solver]), game.facts.title()});
      }
    }
    return finished(std::move(plot), "", results_.all());
  }

  Plot of_solver(std::size_t solver, std::span<const ScalingLine> lines) const {
    const std::string& name = results_.solvers()[solver];
    Plot plot = with_lines(name, "a line for each family");
    for (const ScalingLine& line : lines) add_median_line(plot, line.name, line, solver, metric_);
    return finished(std::move(plot), name, games_of(lines));
  }

  Plot of_family(const ScalingLine& line) const {
    Plot plot = with_lines(line.name, "a line for each solver");
    for (std::size_t solver = 0; solver < results_.solvers().size(); ++solver)
      add_median_line(plot, results_.solvers()[solver], line, solver, metric_);
    return finished(std::move(plot), line.name, games_of({&line, 1}));
  }

 private:
  static GameSelection games_of(std::span<const ScalingLine> lines) {
    GameSelection selection;
    for (const ScalingLine& line : lines) {
      for (const ScalingLine::Step& step : line.steps)
        std::ranges::copy(step.games, std::back_inserter(selection.games));
    }
    return selection;
  }

  Plot with_lines(const std::string& subject, std::string_view what_lines_are) const {
    return {.kind = Plot::Kind::lines,
            .title = subject,
            .caption = fmt::format("Scaling of {} with {}: {}, and the median over seeds.", subject,
                                   key_, what_lines_are)};
  }

  Plot finished(Plot plot, const std::string& subject, const GameSelection& shown) const {
    plot.name = fmt::format("{}{}-by-{}",
                            subject.empty() ? "" : "scaling-" + name_for_a_file(subject) + "-",
                            name_for_a_file(metric_.short_name), name_for_a_file(key_));
    plot.caveats = caveats_for(results_, shown, metric_);
    if (plot.has_lines() && off_the_lines_ > 0)
      plot.caption += fmt::format(" On no line of any plot: {}.", counted(off_the_lines_, "game"));
    const std::vector<double> figures = values_in(plot, {&Plot::Mark::across});
    // Sizes that grow by factors give straight lines on logarithmic axes.
    const bool spans_a_decade = plot.has_lines() && !figures.empty() &&
                                std::ranges::min(figures) > 0 &&
                                std::ranges::max(figures) >= 10 * std::ranges::min(figures);
    plot.across = {spans_a_decade ? Axis::logarithmic(figures) : Axis::fitting(figures), key_};
    plot.up = {Axis::logarithmic(values_in(plot, {&Plot::Mark::up})), metric_.label};
    return plot;
  }

  const Results& results_;
  const Metric& metric_;
  const std::string& key_;
  std::size_t off_the_lines_;
};

}  // namespace

std::vector<Plot> cactus_plots(const Results& results, const Metric& metric) {
  std::vector<Plot> plots;
  for (const GameSelection& selection : results.all_and_sets())
    plots.push_back(cactus_plot(results, selection, metric));
  return plots;
}

std::vector<Plot> scatter_plots(const Results& results, const Metric& metric) {
  constexpr std::size_t most_for_all_pairs = 4;
  const std::vector<std::string>& solvers = results.solvers();
  std::vector<Plot> plots;
  for (std::size_t across = 0; across < solvers.size(); ++across) {
    for (std::size_t up = across + 1; up < solvers.size(); ++up) {
      if (solvers.size() <= most_for_all_pairs || across == 0 ||
          solvers[up].starts_with(solvers[across] + "+"))
        plots.push_back(scatter_plot(results, metric, across, up));
    }
  }
  return plots;
}

std::vector<Plot> scaling_plots(const Results& results, const Metric& metric,
                                const std::string& key) {
  constexpr std::size_t most_lines = 14;
  if (std::ranges::none_of(results.games(), [&](const GameRuns& game) {
        return game.facts.figure(key).has_value();
      }))
    return {};
  const std::vector<ScalingLine> lines = scaling_lines(results, key);
  const ScalingPlots maker(results, metric, key, lines);
  const std::size_t solvers = results.solvers().size();
  std::vector<Plot> plots = {maker.of_all_runs()};
  // A plot of one line says nothing that the other kind does not.
  for (std::size_t solver = 0; solver < solvers && (solvers == 1 || lines.size() > 1); ++solver) {
    for (std::size_t first = 0; first < lines.size(); first += most_lines) {
      plots.push_back(maker.of_solver(
          solver, std::span(lines).subspan(first, std::min(most_lines, lines.size() - first))));
    }
  }
  for (std::size_t line = 0; line < lines.size() && solvers > 1; ++line)
    plots.push_back(maker.of_family(lines[line]));
  return plots;
}

}  // namespace ssggen
