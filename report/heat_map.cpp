#include "report/heat_map.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "support/record.hpp"

namespace ssggen {
namespace {

/// From pale yellow to blue, light enough for dark arrows. `share` is from 0 to 1.
std::string heat_colour(double share) {
  constexpr std::array<std::array<double, 3>, 3> stops = {
      {{255, 252, 214}, {140, 210, 185}, {62, 140, 204}}};
  const std::size_t stop = share < 0.5 ? 0 : 1;
  std::string colour = "#";
  for (std::size_t channel = 0; channel < 3; ++channel)
    colour +=
        fmt::format("{:02x}", std::lround(std::lerp(stops[stop][channel], stops[stop + 1][channel],
                                                    2 * share - static_cast<double>(stop))));
  return colour;
}

void draw_arrow(Svg& svg, Point centre, const HeatMap::Cell& cell, double size) {
  const Point along = Point{cell.arrow.x, -cell.arrow.y}.unit() * (0.33 * size);
  const Point tip = centre + along;
  const Point back = centre + along * 0.2;
  svg.polyline(
      {centre - along, tip, back + along.sideways() * 0.55, tip, back - along.sideways() * 0.55},
      fmt::format(
          R"(class="arrow" fill="none" stroke-linejoin="round" stroke="{}" stroke-width="{:.1f}")",
          cell.is_opposed ? "#c4261d" : "#111", std::max(1.0, size / 20)));
}

}  // namespace

std::string heat_map_svg(const HeatMap& map) {
  constexpr double border = 10;
  constexpr double top = 28;
  constexpr int legend_steps = 40;
  Point extent{1, 1};
  double least = HUGE_VAL;
  double greatest = -HUGE_VAL;
  for (const HeatMap::Cell& cell : map.cells) {
    extent = {std::max(extent.x, cell.place.x + 1), std::max(extent.y, cell.place.y + 1)};
    if (!std::isfinite(cell.value)) continue;
    least = std::min(least, cell.value);
    greatest = std::max(greatest, cell.value);
  }
  const double size = std::clamp(std::floor(720 / std::max(extent.x, extent.y)), 11.0, 40.0);
  const double bottom = top + size * extent.y;
  Svg svg(std::max(300.0, size * extent.x + 2 * border), bottom + 46, map.title);
  svg.text({border, 17}, map.title, R"(font-size="13" font-weight="bold")");
  const auto centre_of = [&](const HeatMap::Cell& cell) {
    return Point{border + size * (cell.place.x + 0.5), bottom - size * (cell.place.y + 0.5)};
  };
  const Point half{size / 2, size / 2};
  for (const HeatMap::Cell& cell : map.cells) {
    const std::string colour =
        !std::isfinite(cell.value)
            ? "#bbb"
            : heat_colour(greatest > least ? (cell.value - least) / (greatest - least) : 0.5);
    svg.rectangle(
        centre_of(cell) - half, centre_of(cell) + half,
        fmt::format(R"(class="cell" fill="{}" stroke="white" stroke-width="0.5")", colour),
        cell.tip);
    if (cell.arrow.length() > 0) draw_arrow(svg, centre_of(cell), cell, size);
    if (cell.is_hole && !cell.is_goal)
      svg.circle(centre_of(cell), size / 4, R"(class="hole" fill="#777")", cell.tip);
    if (cell.is_goal)
      svg.circle(centre_of(cell), size / 4, R"(class="goal" fill="white" stroke="#111")", cell.tip);
  }
  for (const HeatMap::Cell& cell : map.cells) {
    if (cell.is_start)
      svg.rectangle(centre_of(cell) - half, centre_of(cell) + half,
                    R"(class="start" fill="none" stroke="#111" stroke-width="2")");
  }
  if (least > greatest) return std::move(svg).finish();
  for (int step = 0; step < legend_steps; ++step) {
    svg.rectangle({border + 6 * step, bottom + 10}, {border + 6 * (step + 1), bottom + 22},
                  fmt::format(R"(fill="{}")", heat_colour(step / (legend_steps - 1.0))));
  }
  svg.text({border, bottom + 36}, short_number(least), R"(font-size="11")");
  svg.text({border + 6 * legend_steps, bottom + 36}, short_number(greatest),
           R"(font-size="11" text-anchor="end")");
  return std::move(svg).finish();
}

}  // namespace ssggen
