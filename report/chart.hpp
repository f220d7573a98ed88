#pragma once

#include <array>
#include <optional>

#include "report/axis.hpp"
#include "report/svg.hpp"

namespace ssggen {

/// The colours of Okabe and Ito, which colour-blind readers can tell apart. Beyond them, lines are
/// dashed and marks hollow.
constexpr std::array<std::string_view, 7> series_colours = {
    "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"};

/// A plot with two axes, and below it a legend of its series.
class Chart {
 public:
  struct Scale {
    Axis axis;
    std::string label;
  };

  Chart(std::string_view title, Scale across, Scale up, const std::vector<std::string>& series);

  void curve(std::size_t series, const std::vector<Point>& values);
  /// A missing value goes into the margin.
  void mark(std::size_t series, std::optional<double> across, std::optional<double> up,
            std::string_view tip);

  /// For missing values, above the plot.
  void top_margin();
  /// For two equal logarithmic axes: the lines of the ratios 1/2, 1 and 2, and both margins.
  void diagonals_and_margins();

  std::string finish() && { return std::move(svg_).finish(); }

 private:
  Point place(std::optional<double> across, std::optional<double> up) const;

  Axis across_;
  Axis up_;
  Svg svg_;
};

}  // namespace ssggen
