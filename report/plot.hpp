// A plot as plain data, which is drawn as SVG or written for pgfplots.
#pragma once

#include <array>
#include <optional>

#include "report/axis.hpp"

namespace ssggen {

/// The colours of Okabe and Ito, which colour-blind readers can tell apart.
constexpr std::array<std::string_view, 7> series_colours = {
    "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"};

/// Series differ in their marks and dashes too, so that a plot can be printed in grey.
struct SeriesStyle {
  /// A regular polygon, or with no corners a circle.
  struct Symbol {
    int corners;
    /// How far it is turned from having a corner on top, counter-clockwise.
    int degrees;
    std::string_view name_in_pgf;
  };

  static SeriesStyle numbered(std::size_t number);

  std::string_view colour;
  /// The lengths of dashes and gaps in turn; none for a solid line.
  std::vector<double> dashes;
  Symbol symbol;
  bool is_hollow;
};

struct Plot {
  enum class Kind : std::uint8_t {
    /// Lines with a mark now and then.
    curves,
    /// Lines with a mark at each point.
    lines,
    marks,
    /// Marks between two equal logarithmic axes, with the lines of the ratios 1/2, 1 and 2.
    scatter
  };
  struct Scale {
    Axis axis;
    std::string label;
  };
  struct Mark {
    /// A run that is unsolved has no value, and goes into the margin.
    std::optional<double> across;
    std::optional<double> up;
    std::string tip;

    bool is_solved() const { return across && up; }
  };
  struct Series {
    std::string name;
    SeriesStyle style;
    std::vector<Mark> marks;
  };

  bool has_lines() const { return kind == Kind::curves || kind == Kind::lines; }
  bool has_top_margin() const { return kind != Kind::curves; }
  bool has_right_margin() const { return kind == Kind::scatter; }
  /// Every so many points of a series get a mark.
  std::size_t mark_stride(const Series& marked) const {
    return kind == Kind::curves ? (marked.marks.size() + 7) / 8 : 1;
  }

  /// Fit for a file's name.
  std::string name;
  Kind kind;
  std::string title;
  /// Sentences that say how to read it.
  std::string caption;
  /// Sentences that must stand beside it wherever it is shown.
  std::vector<std::string> caveats;
  Scale across;
  Scale up;
  std::vector<Series> series;
};

}  // namespace ssggen
