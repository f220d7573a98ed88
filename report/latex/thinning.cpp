#include "report/latex/thinning.hpp"

#include <fmt/format.h>

#include <cmath>
#include <set>

namespace ssggen {
namespace {

std::size_t mark_count(const Plot& plot) {
  std::size_t count = 0;
  for (const Plot::Series& series : plot.series) count += series.marks.size();
  return count;
}

/// Keeps of each series the last mark in each cell of a grid, so that a curve keeps its end.
Plot on_a_grid(Plot plot, int cells) {
  const auto cell_of = [&](const Axis& axis, std::optional<double> value) {
    return value ? std::lround(axis.position(*value) * cells) : -1;
  };
  for (Plot::Series& series : plot.series) {
    std::set<std::pair<long, long>> taken;
    std::vector<Plot::Mark> kept;
    for (auto mark = series.marks.rbegin(); mark != series.marks.rend(); ++mark) {
      if (taken.emplace(cell_of(plot.across.axis, mark->across), cell_of(plot.up.axis, mark->up))
              .second)
        kept.push_back(*mark);
    }
    series.marks.assign(kept.rbegin(), kept.rend());
  }
  plot.caption += fmt::format(" Points within 1/{} of the axes are drawn as one.", cells);
  return plot;
}

}  // namespace

Plot thinned_for_tex(Plot plot) {
  // A point of a curve costs less than a mark.
  const std::size_t most_marks = plot.kind == Plot::Kind::curves ? 8000 : 3000;
  if (mark_count(plot) <= most_marks) return plot;
  for (int cells = 400;; cells = cells * 3 / 4) {
    Plot thinned = on_a_grid(plot, cells);
    if (mark_count(thinned) <= most_marks || cells < 10) return thinned;
  }
}

}  // namespace ssggen
