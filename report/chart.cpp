#include "report/chart.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "support/text.hpp"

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
constexpr double caveat_row = 14;
constexpr std::size_t caveat_width = 74;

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

std::string line_style(const SeriesStyle& style) {
  return fmt::format(
      R"(fill="none" stroke="{}" stroke-width="1.5" stroke-dasharray="{}")", style.colour,
      style.dashes.empty() ? "none" : fmt::format("{}", fmt::join(style.dashes, " ")));
}

class Chart {
 public:
  explicit Chart(const Plot& plot)
      : plot_(plot),
        legend_(names_of(plot.series)),
        caveats_(wrapped_lines(join(plot.caveats, " "), caveat_width)),
        svg_(chart_width, legend_.end + caveat_row * static_cast<double>(caveats_.size()),
             plot.title) {}

  std::string drawn() && {
    svg_.text({8, 17}, shortened(plot_.title, 50), R"(font-size="13" font-weight="bold")");
    draw_axes();
    if (plot_.has_top_margin()) draw_top_margin();
    if (plot_.has_right_margin()) draw_diagonals_and_right_margin();
    for (const Plot::Series& series : plot_.series) draw_series(series);
    draw_legend();
    return std::move(svg_).finish();
  }

 private:
  Point place(std::optional<double> across, std::optional<double> up) const {
    return {across ? std::lerp(left, right, plot_.across.axis.position(*across)) : right + margin,
            up ? std::lerp(bottom, top, plot_.up.axis.position(*up)) : top - margin};
  }

  void draw_axes() {
    for (const Axis::Tick& tick : plot_.across.axis.ticks_across(right - left, 10)) {
      const double x = place(tick.value, 0).x;
      svg_.line({x, top}, {x, bottom + 3}, R"(stroke="#ddd")");
      if (!tick.label.empty())
        svg_.text({x, bottom + 17}, tick.label, R"(text-anchor="middle" font-size="10")");
    }
    for (const Axis::Tick& tick : plot_.up.axis.ticks()) {
      const double y = place(0, tick.value).y;
      svg_.line({left - 3, y}, {right, y}, R"(stroke="#ddd")");
      svg_.text({left - 6, y + 3}, tick.label, R"(text-anchor="end" font-size="10")");
    }
    svg_.text({(left + right) / 2, bottom + 35}, plot_.across.label, R"(text-anchor="middle")");
    svg_.text({-(top + bottom) / 2, 16}, plot_.up.label,
              R"svg(text-anchor="middle" transform="rotate(-90)")svg");
  }

  void draw_top_margin() {
    svg_.line({left, top - margin}, {right + margin, top - margin},
              R"(stroke="#999" stroke-dasharray="2 2")");
    svg_.text({left - 6, top - margin + 3}, "unsolved",
              R"(text-anchor="end" font-size="10" fill="#666")");
  }

  void draw_diagonals_and_right_margin() {
    svg_.line({right + margin, top - margin}, {right + margin, bottom},
              R"(stroke="#999" stroke-dasharray="2 2")");
    svg_.text({-bottom, right + margin + 15}, "unsolved",
              R"svg(font-size="10" fill="#666" transform="rotate(-90)")svg");
    const double low = plot_.across.axis.ticks().front().value;
    const double high = plot_.across.axis.ticks().back().value;
    svg_.line(place(low, low), place(high, high), R"(stroke="#555")");
    constexpr std::string_view dashed = R"(class="twice" stroke="#888" stroke-dasharray="4 3")";
    svg_.line(place(2 * low, low), place(high, high / 2), dashed);
    svg_.line(place(low, 2 * low), place(high / 2, high), dashed);
  }

  void draw_symbol(Point centre, const SeriesStyle& style, std::string_view kind,
                   std::string_view tip = "") {
    const std::string attributes =
        fmt::format(R"(class="{0}" fill="{1}" fill-opacity="{2}" stroke="{1}")", kind, style.colour,
                    style.is_hollow ? 0 : 0.6);
    const int corners = style.symbol.corners;
    if (corners == 0) return svg_.circle(centre, 2.8, attributes, tip);
    std::vector<Point> outline;
    for (int corner = 0; corner <= corners; ++corner) {
      const double angle =
          (style.symbol.degrees / 180.0 + 2.0 * corner / corners) * std::numbers::pi;
      outline.push_back(centre - Point{std::sin(angle), std::cos(angle)} * 3.8);
    }
    svg_.polyline(outline, attributes, tip);
  }

  void draw_series(const Plot::Series& series) {
    std::vector<Point> line;
    for (const Plot::Mark& mark : series.marks) {
      if (mark.is_solved()) line.push_back(place(mark.across, mark.up));
    }
    if (plot_.has_lines() && !line.empty())
      svg_.polyline(line, R"(class="curve" )" + line_style(series.style));
    // From the end, which is the point that a reader looks for.
    for (std::size_t skipped = 0; skipped < series.marks.size();
         skipped += plot_.mark_stride(series)) {
      const Plot::Mark& mark = series.marks[series.marks.size() - 1 - skipped];
      draw_symbol(place(mark.across, mark.up), series.style,
                  mark.is_solved() ? "mark" : "mark unsolved", mark.tip);
    }
  }

  void draw_legend() {
    for (std::size_t index = 0; index < plot_.series.size(); ++index) {
      const Plot::Series& series = plot_.series[index];
      Point start = legend_.entries[index].start;
      if (plot_.has_lines()) svg_.line(start, {start.x + 24, start.y}, line_style(series.style));
      draw_symbol({start.x + 12, start.y}, series.style, "key");
      for (const std::string& line : legend_.entries[index].lines) {
        svg_.text({start.x + 29, start.y + 4}, line, R"(class="legend")", series.name);
        start.y += legend_row;
      }
    }
    Point start = {10, legend_.end + 2};
    for (const std::string& line : caveats_) {
      svg_.text(start, line, R"(class="caveat" font-size="10" fill="#444")");
      start.y += caveat_row;
    }
  }

  const Plot& plot_;
  Legend legend_;
  std::vector<std::string> caveats_;
  Svg svg_;
};

}  // namespace

Figure chart_of(const Plot& plot) { return {plot.name, Chart(plot).drawn()}; }

}  // namespace ssggen
