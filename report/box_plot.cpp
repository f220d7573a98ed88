#include "report/box_plot.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "report/axis.hpp"
#include "report/text_fitting.hpp"
#include "support/record.hpp"
#include "support/statistics.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

constexpr double box_width = 360;
constexpr double box_left = 112;
constexpr double box_right = box_width - 22;
constexpr double box_top = 28;
constexpr double row_height = 32;

/// The colours of the ATVA 2022 paper's plots.
std::string_view colour_of(std::string_view group) {
  static const std::map<std::string_view, std::string_view> colours = {
      {"states", "#2e8b3d"}, {"actions", "#2456c4"}, {"transitions", "#0a9bb0"},
      {"MECs", "#cf2e2e"},   {"SCCs", "#d97706"},    {"solving", "#6b46a8"}};
  return colours.at(group);
}

void draw_box(Svg& svg, const Axis& axis, const std::vector<double>& values, double y,
              std::string_view colour) {
  const Summary summary = summarise(values);
  const auto x = [&](double value) { return std::lerp(box_left, box_right, axis.position(value)); };
  const std::string stroke = fmt::format(R"(stroke="{}" stroke-width="1.3")", colour);
  for (const auto& [inner, outer] :
       {std::pair(summary.p25, summary.p10), std::pair(summary.p75, summary.p90)}) {
    svg.line({x(inner), y}, {x(outer), y}, R"(class="whisker" )" + stroke);
    svg.line({x(outer), y - 5}, {x(outer), y + 5}, stroke);
  }
  // A box of no width would not be drawn.
  svg.rectangle({x(summary.p25) - 1, y - 9}, {x(summary.p75) + 1, y + 9},
                fmt::format(R"(class="box" fill="{}" fill-opacity="0.15" {})", colour, stroke),
                fmt::format("10%: {}; 25%: {}; median: {}; 75%: {}; 90%: {}; mean: {}",
                            short_number(summary.p10), short_number(summary.p25),
                            short_number(summary.median), short_number(summary.p75),
                            short_number(summary.p90), short_number(summary.mean)));
  // One circle a pixel is enough, even for thousands of games.
  std::set<long> taken;
  for (const double value : values) {
    if ((value >= summary.p10 && value <= summary.p90) ||
        !taken.insert(std::lround(x(value))).second)
      continue;
    svg.circle(
        {x(value), y}, 2.4,
        fmt::format(R"(class="outlier" fill="none" stroke="{}" stroke-opacity="0.7")", colour),
        short_number(value));
  }
  svg.line({x(summary.median), y - 9}, {x(summary.median), y + 9},
           R"(class="median" stroke="#ff7f0e" stroke-width="2.2")");
  const double mean = x(summary.mean);
  svg.polyline({{mean - 3.5, y + 3}, {mean + 3.5, y + 3}, {mean, y - 4}},
               R"(class="mean" fill="#14632a")");
}

Figure box_plot(const Distribution& feature) {
  std::vector<double> all;
  for (const auto& set : feature.sets) all.insert(all.end(), set.values.begin(), set.values.end());
  const Axis axis = feature.is_percentage ? Axis::percentage() : Axis::fitting(all);
  const double bottom = box_top + row_height * static_cast<double>(feature.sets.size());
  Svg svg(box_width, bottom + 24, feature.name);
  svg.text({8, 17}, feature.name,
           fmt::format(R"(font-size="13" font-weight="bold" fill="{}")", colour_of(feature.group)));
  if (axis.is_logarithmic())
    svg.text({box_right, 17}, "log scale", R"(text-anchor="end" fill="#666")");
  for (const Axis::Tick& tick : axis.ticks_across(box_right - box_left, 10)) {
    const double x = std::lerp(box_left, box_right, axis.position(tick.value));
    svg.line({x, box_top}, {x, bottom + 3}, R"(stroke="#ddd")");
    if (!tick.label.empty())
      svg.text({x, bottom + 15}, tick.label, R"(text-anchor="middle" font-size="10" fill="#333")");
  }
  double y = box_top + row_height / 2;
  for (const auto& set : feature.sets) {
    svg.text({box_left - 10, y + 4}, shortened(set.name, 15), R"(text-anchor="end")", set.name);
    if (!set.values.empty()) draw_box(svg, axis, set.values, y, colour_of(feature.group));
    y += row_height;
  }
  return {feature.name, std::move(svg).finish()};
}

}  // namespace

std::vector<Figure> box_plots(const std::vector<Distribution>& distributions) {
  std::vector<Figure> figures;
  figures.reserve(distributions.size());
  for (const Distribution& distribution : distributions) figures.push_back(box_plot(distribution));
  return figures;
}

}  // namespace ssggen
