#pragma once

#include <optional>

#include "report/axis.hpp"
#include "report/svg.hpp"

namespace ssggen {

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
