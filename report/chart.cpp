#include "report/chart.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace ssggen {
namespace {

constexpr double chart_width = 420;
constexpr double left = 62;
constexpr double right = 372;
constexpr double top = 56;
constexpr double bottom = 366;
constexpr double margin = 14;
constexpr double legend_top = bottom + 56;
constexpr double legend_row = 17;

/// Names are never cut: they stand in two columns if all are short, and else on as many lines as
/// they need.
struct Legend {
  explicit Legend(const std::vector<std::string>& series) {
    constexpr std::size_t half_line = 24;
    constexpr std::size_t whole_line = 54;
    const bool has_two_columns = std::ranges::all_of(
        series, [&](const std::string& name) { return lines_of(name, half_line).size() == 1; });
    for (const std::string& name : series) {
      const bool is_beside = has_two_columns && entries.size() % 2 == 1;
      const Entry& entry = entries.emplace_back(
          Entry{{is_beside ? chart_width / 2 : 10, is_beside ? end - legend_row : end},
                lines_of(name, whole_line)});
      end = entry.start.y + legend_row * static_cast<double>(entry.lines.size());
    }
  }

  struct Entry {
    Point start;
    std::vector<std::string> lines;
  };
  std::vector<Entry> entries;
  double end = legend_top;
};

std::string line_style(std::size_t series) {
  constexpr std::array<std::string_view, 3> dashes = {"none", "6 3", "1.5 2.5"};
  return fmt::format(R"(fill="none" stroke="{}" stroke-width="1.7" stroke-dasharray="{}")",
                     series_colours[series % series_colours.size()],
                     dashes[series / series_colours.size() % dashes.size()]);
}

std::string mark_style(std::size_t series) {
  return fmt::format(R"(fill="{0}" fill-opacity="{1}" stroke="{0}")",
                     series_colours[series % series_colours.size()],
                     series < series_colours.size() ? 0.55 : 0);
}

}  // namespace

Chart::Chart(std::string_view title, Scale across, Scale up, const std::vector<std::string>& series)
    : across_(std::move(across.axis)),
      up_(std::move(up.axis)),
      svg_(chart_width, Legend(series).end, title) {
  svg_.text({8, 17}, shortened(title, 50), R"(font-size="13" font-weight="bold")");
  for (const Axis::Tick& tick : across_.ticks()) {
    const double x = place(tick.value, 0).x;
    svg_.line({x, top}, {x, bottom + 3}, R"(stroke="#ddd")");
    svg_.text({x, bottom + 17}, tick.label, R"(text-anchor="middle" font-size="10")");
  }
  for (const Axis::Tick& tick : up_.ticks()) {
    const double y = place(0, tick.value).y;
    svg_.line({left - 3, y}, {right, y}, R"(stroke="#ddd")");
    svg_.text({left - 6, y + 3}, tick.label, R"(text-anchor="end" font-size="10")");
  }
  svg_.text({(left + right) / 2, bottom + 35}, across.label, R"(text-anchor="middle")");
  svg_.text({-(top + bottom) / 2, 16}, up.label,
            R"svg(text-anchor="middle" transform="rotate(-90)")svg");
  const Legend legend(series);
  for (std::size_t index = 0; index < series.size(); ++index) {
    Point start = legend.entries[index].start;
    svg_.line(start, {start.x + 24, start.y}, line_style(index));
    svg_.circle({start.x + 12, start.y}, 2.6, mark_style(index));
    for (const std::string& line : legend.entries[index].lines) {
      svg_.text({start.x + 29, start.y + 4}, line, R"(class="legend")", series[index]);
      start.y += legend_row;
    }
  }
}

Point Chart::place(std::optional<double> across, std::optional<double> up) const {
  return {across ? std::lerp(left, right, across_.position(*across)) : right + margin,
          up ? std::lerp(bottom, top, up_.position(*up)) : top - margin};
}

void Chart::curve(std::size_t series, const std::vector<Point>& values) {
  if (values.empty()) return;
  std::vector<Point> points;
  points.reserve(values.size());
  for (const Point value : values) points.push_back(place(value.x, value.y));
  svg_.polyline(points, R"(class="curve" )" + line_style(series));
  svg_.circle(points.back(), 2.6, mark_style(series));
}

void Chart::mark(std::size_t series, std::optional<double> across, std::optional<double> up,
                 std::string_view tip) {
  svg_.circle(
      place(across, up), 2.6,
      (across && up ? R"(class="mark" )" : R"(class="mark unsolved" )") + mark_style(series), tip);
}

void Chart::top_margin() {
  svg_.line({left, top - margin}, {right + margin, top - margin},
            R"(stroke="#999" stroke-dasharray="2 2")");
  svg_.text({left - 6, top - margin + 3}, "unsolved",
            R"(text-anchor="end" font-size="10" fill="#666")");
}

void Chart::diagonals_and_margins() {
  top_margin();
  svg_.line({right + margin, top - margin}, {right + margin, bottom},
            R"(stroke="#999" stroke-dasharray="2 2")");
  svg_.text({-bottom, right + margin + 15}, "unsolved",
            R"svg(font-size="10" fill="#666" transform="rotate(-90)")svg");
  const double low = across_.ticks().front().value;
  const double high = across_.ticks().back().value;
  svg_.line(place(low, low), place(high, high), R"(stroke="#555")");
  constexpr std::string_view dashed = R"(class="twice" stroke="#888" stroke-dasharray="4 3")";
  svg_.line(place(2 * low, low), place(high, high / 2), dashed);
  svg_.line(place(low, 2 * low), place(high / 2, high), dashed);
}

}  // namespace ssggen
