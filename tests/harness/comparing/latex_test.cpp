#include "report/latex/thinning.hpp"
#include "tests/harness/comparing/helpers.hpp"

namespace ssggen::test {

TEST_CASE("the tables and plots compile within the page, and names stay text") {
  const std::vector<std::string> names = {"a_b&c%d#e$f", "\\input{x}",     "[1]*{y}^~",
                                          "<p>|--q",     "Křetínský ε 中", std::string(90, 'W'),
                                          "one,two=3",   "nothing"};
  const Sandbox box;
  std::string rows;
  for (std::size_t game = 0; game < 48; ++game) {
    for (std::size_t solver = 0; solver < names.size(); ++solver) {
      const double seconds =
          solver + 1 == names.size() ? 0 : 1e-4 * static_cast<double>((game + 1) * (solver + 1));
      rows +=
          saved_row(fmt::format("{} {}", names[game % names.size()], game), names[solver], seconds,
                    {{"set", names[game % 2]},
                     {"family", names[game % 2]},
                     {"spread", {{"seconds", seconds / 3}}},
                     {"features", {{"states", game * game * game * 50}}}});
    }
  }
  box.write("r.json", rows);
  box.write("old.json", saved_row(names[0] + " 0", names[0], 5));
  REQUIRE(box.run("ssggen compare --from r.json --baseline old.json --feature states --latex tex")
              .status == 0);
  CHECK_CONTAINS(box.read("tex/instances-time.tex"), "\\textbf{0.00100}");
  if (skipped_without(
          "pdflatex",
          box.run("kpsewhich pgfplots.sty booktabs.sty lmodern.sty && command -v pdftotext")
                  .status != 0))
    return;
  const RunResult compiled = box.run("cd tex; pdflatex -halt-on-error comparison");
  CAPTURE(last_bytes(compiled.out, 2000));
  REQUIRE(compiled.status == 0);
  CHECK(box.run("grep -E 'Overfull|Float too large|Missing character' tex/comparison.log")
            .out.empty());
  const std::string printed = box.run("pdftotext -l 1 tex/comparison.pdf -").out;
  for (const char* part : {"a_b&c%d#e$f", "\\input{x}", "[1]*{y}", "<p>|--q", "[U+4E2D]"})
    CHECK_CONTAINS(printed, part);

  box.write("paper.tex",
            "\\documentclass{article}\\input{tex/ssggen-preamble}\\newcommand{\\ssggenfolder}{tex}"
            "\\begin{document}\\input{tex/cactus-all-sets-time}\\end{document}");
  CHECK(box.run("pdflatex -halt-on-error paper").status == 0);
}

TEST_CASE("a LaTeX file that the user has taken over is not replaced") {
  const Sandbox box;
  box.write("r.json", saved_row("g", "x", 1));
  const std::string command = "ssggen compare --from r.json --latex tex";
  REQUIRE(box.run(command + " && " + command).status == 0);
  CHECK_CONTAINS(box.run(command + " --metric seconds").err,
                 "3 files of an earlier report, such as tex/cactus-set-time.tex");
  box.write("tex/summary-time.tex", "mine");
  CHECK(box.run(command).status == 2);
  CHECK(box.read("tex/summary-time.tex") == "mine");
}

TEST_CASE("a plot with too many marks for TeX keeps its outliers, and says that it is thinned") {
  Plot plot{.kind = Plot::Kind::marks,
            .across = {Axis::linear({1})},
            .up = {Axis::linear({1})},
            .series = {{}}};
  std::vector<Plot::Mark>& marks = plot.series[0].marks;
  marks = {{1, 1, "far"}, {0, std::nullopt, "unsolved"}};
  for (int index = 0; index < 2000; ++index) marks.push_back({index / 1e4, index % 97 / 1e3});
  CHECK(thinned_for_tex(plot).series[0].marks.size() == marks.size());
  for (int index = 0; index < 20'000; ++index) marks.push_back({index / 1e5, index % 89 / 1e3});
  const Plot thinned = thinned_for_tex(plot);
  CHECK(thinned.series[0].marks.size() <= 3000);
  CHECK((thinned.series[0].marks[0].tip == "far" && thinned.series[0].marks[1].tip == "unsolved"));
  CHECK_CONTAINS(thinned.caption, "drawn as one");
}

TEST_CASE("sixteen series differ without their colours") {
  for (std::size_t first = 0; first < 16; ++first) {
    for (std::size_t second = 0; second < first; ++second) {
      const SeriesStyle one = SeriesStyle::numbered(first);
      const SeriesStyle other = SeriesStyle::numbered(second);
      CHECK(std::tuple(one.symbol.corners, one.symbol.degrees, one.is_hollow) !=
            std::tuple(other.symbol.corners, other.symbol.degrees, other.is_hollow));
    }
  }
}

}  // namespace ssggen::test
