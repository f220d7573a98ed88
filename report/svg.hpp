#pragma once

#include <cmath>
#include <string>
#include <string_view>
#include <vector>

#include "report/text_fitting.hpp"

namespace ssggen {

/// Any text as the content of an HTML or XML element or attribute.
std::string xml_text(std::string_view text);

struct Point {
  double x;
  double y;

  Point operator+(Point other) const { return {x + other.x, y + other.y}; }
  Point operator-(Point other) const { return {x - other.x, y - other.y}; }
  Point operator*(double factor) const { return {x * factor, y * factor}; }
  double length() const { return std::hypot(x, y); }
  /// It points to the right if this has no length.
  Point unit() const { return length() > 0 ? *this * (1 / length()) : Point{1, 0}; }
  Point sideways() const { return {y, -x}; }
};

struct Figure {
  /// Fit for a file's name.
  std::string name;
  /// A whole SVG document that needs no style sheet.
  std::string svg;
};

/// Draws in pixels, from the top left. `style` holds SVG attributes; all other text is escaped.
class Svg {
 public:
  Svg(double width, double height, std::string_view title);

  void line(Point from, Point to, std::string_view style);
  void rectangle(Point corner, Point opposite, std::string_view style, std::string_view tip = "");
  void circle(Point centre, double radius, std::string_view style, std::string_view tip = "");
  void polyline(const std::vector<Point>& points, std::string_view style,
                std::string_view tip = "");
  void text(Point anchor, std::string_view content, std::string_view style,
            std::string_view tip = "");

  std::string finish() &&;

 private:
  void element(std::string_view tag, std::string_view geometry, std::string_view style,
               std::string_view content, std::string_view tip);

  std::string markup_;
};

}  // namespace ssggen
