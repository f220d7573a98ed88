#include "report/latex/pgfplots.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "report/latex/text.hpp"
#include "report/latex/thinning.hpp"
#include "support/files/unique_names.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

/// Where values stand on an axis of pgfplots, which has no place for 0 if it is logarithmic, and
/// none for a missing value.
class Coordinates {
 public:
  Coordinates(const Axis& axis, bool has_margin) : axis_(axis), has_margin_(has_margin) {}

  double of(std::optional<double> value) const {
    if (!value) return at_share(margin_share);
    if (*value > 0 || !axis_.is_logarithmic()) return *value;
    const auto& ticks = axis_.ticks();
    return ticks[1].value / ticks[2].value * ticks[1].value;
  }
  double low() const { return of(axis_.ticks().front().value); }
  double high() const { return axis_.ticks().back().value; }

  std::string options(char letter, const std::string& label) const {
    std::vector<std::string> places;
    std::vector<std::string> labels;
    for (const Axis::Tick& tick : axis_.ticks()) {
      places.push_back(fmt::format("{:.6g}", of(tick.value)));
      labels.push_back(axis_.is_logarithmic() && tick.value > 0
                           ? fmt::format("$10^{{{}}}$", std::lround(std::log10(tick.value)))
                           : latex_text(tick.label));
    }
    std::string text = fmt::format(
        "  {0}mode={1}, {0}min={2:.6g}, {0}max={3:.6g}, {0}label={{{4}}},\n"
        "  {0}tick={{{5}}}, {0}ticklabels={{{6}}},\n",
        letter, axis_.is_logarithmic() ? "log" : "normal", at_share(-0.02),
        at_share(has_margin_ ? margin_share + 0.04 : 1.02), latex_text(label), join(places, ","),
        join(labels, ","));
    if (!has_margin_) return text;
    return text + fmt::format(
                      "  extra {0} ticks={{{1:.6g}}}, extra {0} tick labels={{{2}}},\n"
                      "  extra {0} tick style={{grid style={{gray, densely dotted}}}},\n",
                      letter, of(std::nullopt), letter == 'x' ? "n/s" : "unsolved");
  }

 private:
  static constexpr double margin_share = 1.12;

  double at_share(double share) const {
    return axis_.is_logarithmic() ? std::exp(std::lerp(std::log(low()), std::log(high()), share))
                                  : share * high();
  }

  const Axis& axis_;
  bool has_margin_;
};

std::string style_options(const SeriesStyle& style) {
  const auto channel = [&](std::size_t start) {
    return std::stoi(std::string(style.colour.substr(start, 2)), nullptr, 16);
  };
  std::string pattern;
  for (std::size_t index = 0; index < style.dashes.size(); ++index)
    pattern +=
        fmt::format(" {} {:.2g}pt", index % 2 == 0 ? "on" : "off", 0.7 * style.dashes[index]);
  return fmt::format(
      "color={{rgb,255:red,{};green,{};blue,{}}}, {}, mark={}, mark size={}pt, "
      "mark options={{solid, thin, fill opacity={}, rotate={}}}",
      channel(1), channel(3), channel(5), pattern.empty() ? "solid" : "dash pattern=" + pattern,
      style.symbol.name_in_pgf, style.symbol.degrees == 45 || style.symbol.corners == 0 ? 1.4 : 1.9,
      style.is_hollow ? 0 : 0.6, style.symbol.corners == 3 ? style.symbol.degrees : 0);
}

class PgfFigure {
 public:
  explicit PgfFigure(const Plot& plot)
      : plot_(plot),
        across_(plot.across.axis, plot.has_right_margin()),
        up_(plot.up.axis, plot.has_top_margin()) {}

  std::vector<LatexFile> files() && {
    std::string plots = plot_.kind == Plot::Kind::scatter ? diagonals() : "";
    for (const Plot::Series& series : plot_.series) plots += series_text(series);
    std::vector<std::string> sentences = plot_.caveats;
    sentences.insert(sentences.begin(), plot_.caption);
    if (plot_.has_right_margin()) sentences[0] += " n/s: not solved.";
    files_.insert(
        files_.begin(),
        {plot_.name + ".tex",
         fmt::format("\\providecommand{{\\ssggenfolder}}{{.}}%\n\\begin{{figure}}[htbp]\n"
                     "\\centering\n\\begin{{tikzpicture}}\n\\begin{{axis}}[\n{}]\n{}\\end{{axis}}\n"
                     "\\end{{tikzpicture}}\n\\caption{{{}}}\\label{{fig:{}}}\n\\end{{figure}}\n",
                     axis_options(), plots, latex_text(join(sentences, " ")), plot_.name)});
    return std::move(files_);
  }

 private:
  static constexpr double legend_width = 68;

  std::string axis_options() const {
    constexpr double width_of_a_symbol = 7;
    double longest = 0;
    for (const Plot::Series& series : plot_.series)
      longest = std::max(longest, printed_width(series.name));
    const bool is_square = plot_.kind == Plot::Kind::scatter;
    return fmt::format(
               "  scale only axis, width={}\\linewidth, height={}\\linewidth,\n"
               "  font=\\scriptsize, scaled ticks=false, grid=major, grid style={{gray!20}},\n"
               "  legend cell align=left, legend columns={},\n"
               "  legend style={{at={{(0.5,0)}}, anchor=north, yshift=-9mm, draw=none,\n"
               "    /tikz/every even column/.append style={{column sep=2mm}}}},\n",
               is_square ? 0.46 : 0.8, is_square ? 0.46 : 0.38,
               std::clamp(std::floor(legend_width / (longest + width_of_a_symbol)), 1.0, 5.0)) +
           across_.options('x', plot_.across.label) + up_.options('y', plot_.up.label);
  }

  std::string diagonals() const {
    const auto line = [&](const char* style, double across, double up) {
      return fmt::format(
          "\\addplot[gray, {}, forget plot] coordinates {{({:.6g},{:.6g}) ({:.6g},{:.6g})}};\n",
          style, across * across_.low(), up * up_.low(), across_.high() / up, up_.high() / across);
    };
    return line("solid", 1, 1) + line("dashed", 2, 1) + line("dashed", 1, 2);
  }

  /// A command that plots the marks, from a new file.
  std::string table_plot(const std::vector<Plot::Mark>& marks, const std::string& name,
                         const std::string& options) {
    std::string text = "% x: " + printable(plot_.across.label) +
                       "; y: " + printable(plot_.up.label) +
                       ". Where `solved` is 0, a coordinate is that of the margin.\nx y solved\n";
    for (const Plot::Mark& mark : marks) {
      text += fmt::format("{:.8g} {:.8g} {:d}\n", across_.of(mark.across), up_.of(mark.up),
                          mark.is_solved());
    }
    files_.push_back(
        {fmt::format("data/{}-{}.dat", plot_.name, data_names_.claim(name_for_a_file(name))),
         text});
    return fmt::format("\\addplot[{}]\n  table[x=x, y=y] {{\\ssggenfolder/{}}};\n", options,
                       files_.back().path);
  }

  std::string series_text(const Plot::Series& series) {
    const std::string style = style_options(series.style) + ", semithick";
    std::vector<Plot::Mark> joined;
    std::vector<Plot::Mark> single;
    for (const Plot::Mark& mark : series.marks)
      (plot_.has_lines() && mark.is_solved() ? joined : single).push_back(mark);
    // The legend has its own images, since pgfplots drops a series without points.
    std::string name = latex_text(series.name);
    if (printed_width(series.name) > legend_width - 8)
      name = "\\parbox{0.7\\linewidth}{\\raggedright " + name + "}";
    std::string text = fmt::format("\\addlegendimage{{{}{}}}\n\\addlegendentry{{{{{}}}}}\n", style,
                                   plot_.has_lines() ? "" : ", only marks", name);
    if (!joined.empty()) {
      const std::size_t stride = plot_.mark_stride(series);
      text += table_plot(joined, series.name,
                         fmt::format("{}, mark repeat={}, mark phase={}, forget plot", style,
                                     stride, (joined.size() - 1) % stride + 1));
    }
    if (!single.empty()) {
      text += table_plot(single, series.name + (plot_.has_lines() ? " unsolved" : ""),
                         style + ", only marks, forget plot");
    }
    return text;
  }

  const Plot& plot_;
  Coordinates across_;
  Coordinates up_;
  UniqueNames data_names_;
  std::vector<LatexFile> files_;
};

}  // namespace

std::vector<LatexFile> pgfplots_files(const Plot& plot) {
  return PgfFigure(thinned_for_tex(plot)).files();
}

}  // namespace ssggen
