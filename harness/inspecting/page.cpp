#include "report/page.hpp"

#include <fmt/format.h>

#include "harness/inspecting/pictures.hpp"
#include "harness/inspecting/rows.hpp"
#include "report/chart.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

/// The points that `figure_at` gives, which are finite and not negative. Of a long trace, only
/// some.
template <class FigureAt>
Plot::Series trace_series(std::string name, std::size_t number,
                          const std::vector<Solution::Iterate>& trace, FigureAt figure_at) {
  constexpr std::size_t most_points = 600;
  Plot::Series series{std::move(name), SeriesStyle::numbered(number)};
  const std::size_t stride = trace.size() / most_points + 1;
  for (std::size_t iteration = 0; iteration < trace.size(); ++iteration) {
    const std::optional<double> figure = figure_at(trace[iteration]);
    if ((iteration % stride == 0 || iteration + 1 == trace.size()) && figure &&
        std::isfinite(*figure) && *figure >= 0)
      series.marks.push_back({static_cast<double>(iteration), figure,
                              fmt::format("{}: {}", with_commas(iteration), full_number(*figure))});
  }
  return series;
}

}  // namespace

std::vector<CaptionedFigure> trace_plots(const GameInterior& interior) {
  using Iterate = Solution::Iterate;
  const std::vector<Iterate>& trace = interior.trace;
  std::vector<CaptionedFigure> figures;
  if (trace.size() < 2) return figures;
  const auto add = [&](Plot plot, Axis (*scale)(const std::vector<double>&), std::string caption) {
    std::erase_if(plot.series, [](const Plot::Series& series) { return series.marks.empty(); });
    std::vector<double> heights;
    for (const Plot::Series& series : plot.series) {
      for (const Plot::Mark& mark : series.marks) heights.push_back(mark.up.value());
    }
    plot.across = {Axis::linear({static_cast<double>(trace.size() - 1)}),
                   "iterations of " + interior.algorithm};
    plot.up.axis = scale(heights);
    if (!heights.empty()) figures.push_back({chart_of(plot), std::move(caption)});
  };
  // An axis has no negative numbers, so a negative value is turned round.
  const double value = interior.solution.value().value;
  const double sign = value < 0 ? -1 : 1;
  add({.name = "bounds",
       .kind = Plot::Kind::curves,
       .title = "Bounds",
       .up = {.label = value < 0 ? "minus the bound" : "bound"},
       .series = {trace_series("lower", 0, trace,
                               [&](Iterate bounds) { return sign * bounds.lower; }),
                  trace_series("upper", 1, trace,
                               [&](Iterate bounds) { return sign * bounds.upper; })}},
      Axis::linear, "The initial state's bounds after each iteration.");
  const auto distance = [&](double bound) {
    return bound != value ? std::optional(std::abs(bound - value)) : std::nullopt;
  };
  add({.name = "distances",
       .kind = Plot::Kind::curves,
       .title = "Distance from the value",
       .up = {.label = "distance (log scale)"},
       .series = {trace_series("lower", 0, trace,
                               [&](Iterate bounds) { return distance(bounds.lower); }),
                  trace_series("upper", 1, trace,
                               [&](Iterate bounds) { return distance(bounds.upper); })}},
      Axis::logarithmic, "The higher line is the bound that keeps the iteration going.");
  return figures;
}

std::string interior_page(const std::string& name, const GameInterior& interior) {
  constexpr std::size_t most_rows = 100;
  const Game& game = interior.game;
  Page page("Inside " + name);
  page.paragraph(fmt::format(
      "{}, {} and {}. {}", counted(game.state_count(), "state"),
      counted(game.action_count(), "action"), counted(game.transition_count(), "transition"),
      interior.solution ? fmt::format("The value of {} is {}.", game.property(),
                                      full_number(interior.solution->value))
                        : "It has no property."));
  std::vector<CaptionedFigure> pictures = trace_plots(interior);
  pictures.push_back(scc_graph(interior));
  if (std::optional<CaptionedFigure> map = value_map(interior)) pictures.push_back(std::move(*map));
  std::vector<Figure> figures;
  std::vector<std::string> captions;
  for (CaptionedFigure& picture : pictures) {
    figures.push_back(std::move(picture.figure));
    captions.push_back(std::move(picture.caption));
  }
  page.figures(figures, captions);
  if (!interior.slowest.empty()) {
    page.heading("Slowest states");
    page.table(slow_state_table(interior));
  }
  for (const ComponentKind kind : {ComponentKind::mec, ComponentKind::scc}) {
    page.heading(kind == ComponentKind::mec ? "Maximal end components"
                                            : "Strongly connected components");
    const Table table = component_table(interior, kind, most_rows);
    table.groups[0].rows.empty() ? page.paragraph(table.caption) : page.table(table);
  }
  return std::move(page).finish();
}

}  // namespace ssggen
