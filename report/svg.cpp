#include "report/svg.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "support/text.hpp"

namespace ssggen {

std::string xml_text(std::string_view text) {
  std::string escaped;
  for (const char letter : printable(text)) {
    switch (letter) {
      case '&':
        escaped += "&amp;";
        break;
      case '<':
        escaped += "&lt;";
        break;
      case '>':
        escaped += "&gt;";
        break;
      case '"':
        escaped += "&quot;";
        break;
      case '\'':
        escaped += "&#39;";
        break;
      default:
        escaped += letter;
    }
  }
  return escaped;
}

Svg::Svg(double width, double height, std::string_view title)
    : markup_(fmt::format(
          R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}" )"
          R"(role="img" font-family="Helvetica, Arial, sans-serif" font-size="11"><title>{2}</title>)",
          width, height, xml_text(title))) {
  rectangle({0, 0}, {width, height}, R"(fill="white")");
}

void Svg::element(std::string_view tag, std::string_view geometry, std::string_view style,
                  std::string_view content, std::string_view tip) {
  markup_ += fmt::format("\n<{0} {1} {2}>{3}{4}</{0}>", tag, geometry, style, xml_text(content),
                         tip.empty() ? "" : "<title>" + xml_text(tip) + "</title>");
}

void Svg::line(Point from, Point to, std::string_view style) {
  element(
      "line",
      fmt::format(R"(x1="{:.1f}" y1="{:.1f}" x2="{:.1f}" y2="{:.1f}")", from.x, from.y, to.x, to.y),
      style, "", "");
}

void Svg::rectangle(Point corner, Point opposite, std::string_view style, std::string_view tip) {
  element("rect",
          fmt::format(R"(x="{:.1f}" y="{:.1f}" width="{:.1f}" height="{:.1f}")",
                      std::min(corner.x, opposite.x), std::min(corner.y, opposite.y),
                      std::abs(opposite.x - corner.x), std::abs(opposite.y - corner.y)),
          style, "", tip);
}

void Svg::circle(Point centre, double radius, std::string_view style, std::string_view tip) {
  element("circle", fmt::format(R"(cx="{:.1f}" cy="{:.1f}" r="{}")", centre.x, centre.y, radius),
          style, "", tip);
}

void Svg::polyline(const std::vector<Point>& points, std::string_view style, std::string_view tip) {
  std::string list;
  for (const Point point : points) list += fmt::format("{:.1f},{:.1f} ", point.x, point.y);
  element("polyline", fmt::format(R"(points="{}")", trim(list)), style, "", tip);
}

void Svg::text(Point anchor, std::string_view content, std::string_view style,
               std::string_view tip) {
  element("text", fmt::format(R"(x="{:.1f}" y="{:.1f}")", anchor.x, anchor.y), style, content, tip);
}

std::string Svg::finish() && { return std::move(markup_) + "\n</svg>\n"; }

}  // namespace ssggen
